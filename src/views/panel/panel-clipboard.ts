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
import { startOf } from '../../vault/yield-when-busy';
import { COPIES, COPY, CUT } from '../clipboard/copies';
import type { PastePlace, RowClipboard } from '../clipboard/row-clipboard';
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
	paste(content?: ClipboardContent): Promise<unknown> {
		return this.pasteHere()(content);
	}

	/** Returns the way to paste later at the row that is active now. */
	pasteHere(): (content?: ClipboardContent) => Promise<unknown> {
		const { current: branch, active } = this.panel.forest;
		if (!branch) return () => Promise.resolve(new Notice('Go to a todo or a note first, and paste there.'));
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

	/** Takes a paste into an empty field for a new todo, if it is several lines or rows that were cut. Else gives null. */
	takeFromField(event: ClipboardEvent, findTarget?: FindTarget): Promise<unknown> | null {
		const content = { ...contentOf(event), areTodos: true };
		const branch = this.panel.forest.current;
		const isRows = /\S\s*[\r\n]\s*\S/.test(content.text) || this.needs.clipboard.cutOf(content) !== null;
		if (!branch || !isRows || (event.target as HTMLInputElement).value) return null;
		event.preventDefault();
		if (!findTarget) return this.paste(content);
		const seen = { outline: branch.model.outline, nodes: [] };
		return this.pasteInto(branch, content, seen, (areItems) => (areItems ? findTarget : atEnd));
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
		take('copy', () => this.panel.actions?.copy(COPY));
		take('cut', () => this.panel.actions?.copy(CUT));
		take('paste', (event) => {
			const content = contentOf(event);
			if (!this.needs.clipboard.isMoving) this.panel.waitingKeys.add({ run: () => this.paste(content) });
		});
	}

	private async pasteInto(
		branch: Branch<TFile>,
		given: ClipboardContent | undefined,
		seen: Nodes,
		targetFor: (areItems: boolean) => FindTarget,
	): Promise<void> {
		const { clipboard } = this.needs;
		const { note } = branch;
		const content = given ?? (await clipboard.read());
		const destination = (areItems: boolean) => ({ note, findTarget: targetFor(areItems) });
		if (!content) return;
		const run: PastePlace['run'] = (work) => this.host.asOneStep(work);
		const place: PastePlace = { at: { note, seen }, destination, run };
		// The rows of a cut are here well before their move is over, so the keys need not wait for a slow disk.
		const early = new Promise<Nodes>((resolve) => {
			if (clipboard.cutOf(content)?.parts.size === 1)
				place.onEdit = ({ after, arrived }) => arrived.length && resolve({ outline: after, nodes: arrived });
		});
		const pasting = clipboard.paste(content, place);
		await this.panel.waitingKeys.during(async () => {
			const arrived = await Promise.race([early, pasting]);
			await startOf(arrived?.nodes.length ?? 0);
			return arrived !== null && this.goTo(branch, arrived);
		});
		await pasting;
	}

	/** The last row that was pasted becomes active, so that the next paste follows it. Returns whether there is one. */
	private goTo(branch: Branch<TFile>, arrived: Nodes): boolean {
		const { forest } = this.panel;
		const { model, note } = branch;
		const located = locate(arrived, model.outline);
		if (!located.ok || !forest.branches.includes(branch)) return false;
		const rows = located.nodes.flatMap((line): RowId<TFile> | [] => (model.hasRow(line) ? { branch, line } : []));
		const last = rows.at(-1);
		if (rows.length < located.nodes.length)
			new Notice(`Pasted into ${note.basename}, but this view does not show ${last ? 'all of it' : 'it'}.`);
		if (last) forest.activate(last);
		this.host.done(last && 'Pasted. The last row is');
		return last !== undefined;
	}
}
