import { Component, Notice, Platform, type TFile } from 'obsidian';
import { outermost } from '../../core/operations/nodes';
import { targetOfPaste } from '../../core/operations/paste';
import type { StructureOperation } from '../../core/operations/structure';
import type { Nodes } from '../../core/outline/outline';
import { groupOfRow, type Branch } from '../../core/rows/row-id';
import type { TreeModel } from '../../core/rows/tree-model';
import { locate } from '../../core/tracking/locate';
import { contentOf } from '../../obsidian/system-clipboard';
import type { ClipboardContent } from '../../ui/clipboard/html-list';
import type { InputQueue } from '../../ui/input/queue';
import { isKey } from '../../ui/key-events';
import { atEnd, byNode, type FindTarget } from '../../vault/destination';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import { hasSeveralLines } from '../../vault/typed-todos';
import { COPIES, COPY, CUT } from '../clipboard/copy-actions';
import type { RowClipboard } from '../clipboard/row-clipboard';
import type { Tree } from '../tree/tree';
import type { ActionHost } from './action-host';
import type { FinishAt } from './finish-todo';
import type { NewTodoPlace } from './new-todo-place';
import type { PanelTurns } from './panel-turns';
import type { RowCommands } from './row-commands';
import type { FinishTodo } from './row-source';

const NO_PLACE = 'Go to a todo or a note first, and paste there.';

/** Under a day or a tag, a heading or a plain item has no row. The last of the outermost rows beneath it stands in. */
function lastShownIn(model: TreeModel, root: number): number | null {
	const { outline } = model;
	const shown = [...outline.nodes(root, outline.end(root))].filter((node) => model.hasRow(node));
	return outermost(outline, shown).at(-1) ?? null;
}

/** Gives a panel its keys for the clipboard, and pastes at its rows. */
export class PanelClipboard extends Component {
	private listeners: AbortController | undefined;

	constructor(
		private readonly needs: { clipboard: RowClipboard; dailyNotes: DailyNotes; input: InputQueue },
		private readonly tree: Tree,
		private readonly turns: Pick<PanelTurns, 'add'>,
		private readonly commands: Pick<RowCommands, 'onSelected'>,
		private readonly host: ActionHost,
		private readonly finishAt: FinishAt,
	) {
		super();
	}

	override onload(): void {
		const { tree } = this;
		this.registerDomEvent(tree.el, 'focus', () => this.listen());
		this.registerDomEvent(tree.el, 'blur', () => this.listeners?.abort());
		this.register(() => this.listeners?.abort());
		// On Linux, the middle button would paste whatever text is selected anywhere.
		this.registerDomEvent(tree.el, 'mouseup', (event) => event.button === 1 && event.preventDefault());
		this.register(this.needs.clipboard.mark.onChange(() => tree.redraw()));
	}

	/** A desktop sends a paste event for its key, which needs no permission. A tablet sends none outside a field. */
	bindingFor(event: KeyboardEvent): (() => unknown) | undefined {
		const copy = COPIES.find(({ key }) => key && isKey(event, key));
		if (copy) return () => this.commands.onSelected?.copy(copy);
		return Platform.isMobile && isKey(event, 'Mod-v') ? () => this.paste() : undefined;
	}

	/** Pastes at the active row, or into the note's list. Without content, it asks the system for that. */
	paste(content?: ClipboardContent): Promise<boolean> {
		return this.pasteHere()(content);
	}

	/** Returns the way to paste later at the row that is active now. */
	pasteHere(): (content?: ClipboardContent) => Promise<boolean> {
		const { forest } = this.tree;
		const { current: branch, active } = forest;
		if (!branch) return () => Promise.resolve(!new Notice(NO_PLACE));
		const seen = { outline: branch.model.outline, nodes: active?.type === 'node' ? [active.line] : [] };
		const isBeneathTodo = active !== null && forest.parentOf(active)?.type === 'node';
		const finish = this.finishAt(active, () => isBeneathTodo)(branch.note.path);
		return (content) => this.pasteInto(branch, content, seen, (areItems) => this.targetAt(seen, areItems), finish);
	}

	/**
	 * Takes a paste into an empty field for a new todo, if it is several lines or rows that were cut, and says whether
	 * it did. `onPasted` is called once they have arrived.
	 */
	takeFromField(event: ClipboardEvent, onPasted: () => void, findTarget: FindTarget): boolean {
		const branch = this.tree.forest.current;
		const content = branch && this.takeRows(event);
		if (!branch || !content) return false;
		const seen = { outline: branch.model.outline, nodes: [] };
		const paste = () => this.pasteInto(branch, content, seen, (areItems) => (areItems ? findTarget : atEnd));
		this.turns.add(async () => (await paste()) && onPasted());
		return true;
	}

	/** Does the same for a field among the rows. The next todo then follows the last row that has arrived. */
	takeFromDraft(event: ClipboardEvent, place: NewTodoPlace, finishFor: FinishTodo): void {
		// Directly under a group, other text goes into the field. Rows that were cut would be copied that way, and not moved.
		if (!place.branch && !this.needs.clipboard.cutOf(this.needs.clipboard.expect(contentOf(event))())) return;
		const content = this.takeRows(event);
		if (!content) return;
		this.turns.add(async () => {
			const { branch, node, findTarget } = place;
			if (!branch) return void new Notice(NO_PLACE);
			const seen = { outline: branch.model.outline, nodes: node === null ? [] : [node] };
			const targetFor = (areItems: boolean) => (areItems && findTarget) || this.targetAt(seen, areItems);
			const hasArrived = await this.pasteInto(branch, content, seen, targetFor, finishFor(branch.note.path));
			const { active } = this.tree.forest;
			if (hasArrived && active?.type === 'node' && active.branch === branch) place.follow(active);
		});
	}

	private takeRows(event: ClipboardEvent): ClipboardContent | null {
		const { clipboard } = this.needs;
		const content = { ...clipboard.expect(contentOf(event))(), areTodos: true };
		const isRows = hasSeveralLines(content.text) || clipboard.cutOf(content) !== null;
		if (!isRows || (event.target as HTMLInputElement).value) return null;
		event.preventDefault();
		return content;
	}

	/** With no node, items join the note's list, and sections go last. */
	private targetAt(seen: Nodes, areItems: boolean): FindTarget {
		if (seen.nodes.length) return byNode(seen, (node, outline) => targetOfPaste(outline, node, areItems));
		return areItems ? (outline) => this.needs.dailyNotes.endOfTodos(outline) : atEnd;
	}

	/** These events go to where the selection is, which may still be the editor. So they are taken on their way there. */
	private listen(): void {
		const { tree } = this;
		this.listeners?.abort();
		const { signal } = (this.listeners = new AbortController());
		const take = (type: 'copy' | 'cut' | 'paste', run: (event: ClipboardEvent) => unknown) => {
			const onEvent = (event: ClipboardEvent) => {
				if (!tree.hasFocus) return;
				event.preventDefault();
				event.stopPropagation();
				run(event);
			};
			tree.el.win.addEventListener(type, onEvent, { capture: true, signal });
		};
		for (const [type, copy] of [
			['copy', COPY],
			['cut', CUT],
		] as const)
			take(type, () => this.turns.add(() => this.commands.onSelected?.copy(copy)));
		take('paste', (event) => this.needs.input.press(event, tree.el));
	}

	private async pasteInto(
		branch: Branch<TFile>,
		given: ClipboardContent | undefined,
		seen: Nodes,
		targetFor: (areItems: boolean) => FindTarget,
		finish?: StructureOperation,
	): Promise<boolean> {
		const { clipboard } = this.needs;
		const { note } = branch;
		const content = given ?? (await clipboard.read());
		const destination = (areItems: boolean) => ({ note, findTarget: targetFor(areItems) });
		if (!content) return false;
		const arrived = await clipboard.paste(content, {
			at: { note, seen },
			destination,
			finish,
			run: (work) => this.host.asOneStep(work),
		});
		if (arrived) this.goTo(branch, arrived);
		return arrived !== null;
	}

	/** The last row that was pasted becomes active, so that the next paste follows it. */
	private goTo(branch: Branch<TFile>, arrived: Nodes): void {
		const { forest } = this.tree;
		const { model, note } = branch;
		const located = locate(arrived, model.outline);
		if (!located.ok || !forest.branches.includes(branch)) return;
		const shown = located.nodes.map((root) => lastShownIn(model, root));
		const rows = shown.flatMap(
			(line) => (line === null ? null : forest.rowFor(branch, line, groupOfRow(forest.active))) ?? [],
		);
		const last = rows.at(-1);
		if (rows.length < located.nodes.length)
			new Notice(`Pasted into ${note.basename}, but this view does not show ${last ? 'all of it' : 'it'}.`);
		if (last) forest.activate(last);
		this.host.done(last && 'Pasted. The last row is');
	}
}
