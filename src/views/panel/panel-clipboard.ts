import { Component, Notice, Platform, type TFile } from 'obsidian';
import { targetOfPaste } from '../../core/operations/paste';
import type { Nodes, Outline } from '../../core/outline/outline';
import { NOTE_ROW, type Branch, type RowId } from '../../core/rows/forest';
import { locate } from '../../core/tracking/locate';
import { contentOf } from '../../obsidian/system-clipboard';
import type { ClipboardContent } from '../../ui/clipboard/html-list';
import { isKey } from '../../ui/key-events';
import { atEnd, byNode, type FindTarget } from '../../vault/destination';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import { COPIES, COPY, CUT } from '../clipboard/copies';
import type { RowClipboard } from '../clipboard/row-clipboard';
import type { Panel } from './panel';
import type { ActionHost } from './row-actions';

/** Gives a panel its keys for the clipboard, and pastes at its rows. */
export class PanelClipboard extends Component {
	private listeners: AbortController | undefined;

	constructor(
		private readonly needs: { clipboard: RowClipboard; dailyNotes: DailyNotes },
		private readonly panel: Panel,
		private readonly host: ActionHost,
	) {
		super();
	}

	override onload(): void {
		const { tree } = this.panel;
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
		if (copy) return () => this.panel.actions?.copy(copy);
		return Platform.isMobile && isKey(event, 'Mod-v') ? () => this.paste() : undefined;
	}

	/** Pastes at the active row, or into the note's list. Without content, it asks the system for that. */
	paste(content?: ClipboardContent): Promise<boolean> {
		return this.pasteHere()(content);
	}

	/** Returns the way to paste later at the row that is active now. */
	pasteHere(): (content?: ClipboardContent) => Promise<boolean> {
		const { current: branch, active } = this.panel.forest;
		if (!branch) return () => Promise.resolve(!new Notice('Go to a todo or a note first, and paste there.'));
		const seen = { outline: branch.model.outline, nodes: !active || active.line === NOTE_ROW ? [] : [active.line] };
		const inList = (outline: Outline) => this.needs.dailyNotes.endOfTodos(outline);
		const targetFor = (areItems: boolean) =>
			seen.nodes.length
				? byNode(seen, (node, outline) => targetOfPaste(outline, node, areItems))
				: areItems
					? inList
					: atEnd;
		return (content) => this.pasteInto(branch, content, seen, targetFor);
	}

	/**
	 * Takes a paste into an empty field for a new todo, if it is several lines or rows that were cut, and says whether
	 * it did. `onPasted` is called once they have arrived.
	 */
	takeFromField(event: ClipboardEvent, onPasted: () => void, findTarget?: FindTarget): boolean {
		const { clipboard } = this.needs;
		const content = { ...clipboard.expect(contentOf(event))(), areTodos: true };
		const branch = this.panel.forest.current;
		const isRows = /\S\s*[\r\n]\s*\S/.test(content.text) || clipboard.cutOf(content) !== null;
		if (!branch || !isRows || (event.target as HTMLInputElement).value) return false;
		event.preventDefault();
		const seen = { outline: branch.model.outline, nodes: [] };
		const paste = () =>
			findTarget
				? this.pasteInto(branch, content, seen, (areItems) => (areItems ? findTarget : atEnd))
				: this.paste(content);
		this.panel.inTurn(async () => (await paste()) && onPasted());
		return true;
	}

	/** These events go to where the selection is, which may still be the editor. So they are taken on their way there. */
	private listen(): void {
		const { tree } = this.panel;
		this.listeners?.abort();
		const { signal } = (this.listeners = new AbortController());
		const take = (type: 'copy' | 'cut' | 'paste', run: (event: ClipboardEvent) => unknown) => {
			const onEvent = (event: ClipboardEvent) => {
				if (!tree.hasFocus) return;
				event.preventDefault();
				event.stopPropagation();
				if (!tree.isDragging) run(event);
			};
			tree.el.win.addEventListener(type, onEvent, { capture: true, signal });
		};
		for (const [type, copy] of [
			['copy', COPY],
			['cut', CUT],
		] as const)
			take(type, () => this.panel.inTurn(() => this.panel.actions?.copy(copy)));
		take('paste', (event) => this.panel.input.press(event, tree.el));
	}

	private async pasteInto(
		branch: Branch<TFile>,
		given: ClipboardContent | undefined,
		seen: Nodes,
		targetFor: (areItems: boolean) => FindTarget,
	): Promise<boolean> {
		const { clipboard } = this.needs;
		const { note } = branch;
		const content = given ?? (await clipboard.read());
		const destination = (areItems: boolean) => ({ note, findTarget: targetFor(areItems) });
		if (!content) return false;
		const arrived = await clipboard.paste(content, {
			at: { note, seen },
			destination,
			run: (work) => this.host.asOneStep(work),
		});
		if (arrived) this.goTo(branch, arrived);
		return arrived !== null;
	}

	/** The last row that was pasted becomes active, so that the next paste follows it. */
	private goTo(branch: Branch<TFile>, arrived: Nodes): void {
		const { forest } = this.panel;
		const { model, note } = branch;
		const located = locate(arrived, model.outline);
		if (!located.ok || !forest.branches.includes(branch)) return;
		const rows = located.nodes.flatMap((line): RowId<TFile> | [] => (model.hasRow(line) ? { branch, line } : []));
		const last = rows.at(-1);
		if (rows.length < located.nodes.length)
			new Notice(`Pasted into ${note.basename}, but this view does not show ${last ? 'all of it' : 'it'}.`);
		if (last) forest.activate(last);
		this.host.done(last && 'Pasted. The last row is');
	}
}
