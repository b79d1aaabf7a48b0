import { Component, type App, type TFile } from 'obsidian';
import type { Forest } from '../../core/rows/forest';
import { transitionOfChanges, transitionOfEdit } from '../../core/tracking/transition';
import { nextOwnStep, tagOf } from '../../editor/history/steps';
import { outlineOf } from '../../editor/state/outline-field';
import { liveEditorOf } from '../../obsidian/open-notes';
import { hint } from '../../ui/notices';
import type { UndoControls } from '../../ui/undo-controls';
import { concerns, type Entry, type Origin, type UndoDirection } from '../../vault/journal/entry';
import type { Journal } from '../../vault/journal/journal';
import type { Tree } from '../tree/tree';
import { keepRows, restoreRows, returnedRows, type KeptRows } from './kept-rows';

export interface PanelHistoryNeeds {
	app: App;
	undo: UndoControls;
	journal: Pick<Journal, 'onRevert'>;
}

/** Undoes and redoes for a panel, and puts the keys back on the rows that they were on. */
export class PanelHistory extends Component {
	/** An undo goes back to the rows that its action began on, and a redo to those that the undo has left. */
	private readonly rowsFor = { undo: new WeakMap<Origin, KeptRows>(), redo: new WeakMap<Origin, KeptRows>() };
	/** The keys were on these rows when the undo or redo that is under way was asked for. */
	private left: KeptRows | undefined;
	/** This counts the journal's undos and redos. */
	private reverts = 0;

	constructor(
		private readonly needs: PanelHistoryNeeds,
		private readonly tree: Tree,
	) {
		super();
	}

	override onload(): void {
		const onRevert = (entry: Entry) => {
			this.reverts++;
			// An editor tells of its undo before the rows have followed it.
			queueMicrotask(() => this.onRevert(entry));
		};
		this.register(this.needs.journal.onRevert(onRevert));
	}

	/** Names an action that is about to begin in this panel. */
	begin(): Origin {
		const origin: Origin = { kind: 'edit', view: this };
		this.rowsFor.undo.set(origin, keepRows(this.forest));
		return origin;
	}

	/** A view of many notes takes its own actions, and a view of one note takes whatever last changed that note. */
	async revert(direction: UndoDirection): Promise<void> {
		const { forest } = this;
		const file = forest.spansNotes ? undefined : forest.current?.note;
		const isOwn = (entry: Entry) => (file ? concerns(entry, file) : entry.origin.view === this && forest.spansNotes);
		this.left = keepRows(forest);
		const isDone = file && this.revertInEditor(file, direction);
		await (isDone || this.needs.undo.inView(direction, isOwn));
		this.left = undefined;
	}

	private get forest(): Forest<TFile> {
		return this.tree.forest;
	}

	/** Returns false if there is nothing to take there. An editor knows nothing of what was done before it was opened. */
	private revertInEditor(note: TFile, direction: UndoDirection): boolean {
		const live = liveEditorOf(this.needs.app, note);
		const step = live && nextOwnStep(live.cm.state, direction);
		if (!live || !step) return false;
		const before = outlineOf(live.cm.state);
		const reverts = this.reverts;
		live.view.editor[direction]();
		// The journal knows nothing of what was done in the editor, such as typing or deleting a line.
		if (tagOf(step) || this.reverts > reverts || !live.cm.state.doc.eq(step.newDoc)) return true;
		const transition = transitionOfChanges(before, outlineOf(live.cm.state), step.changes);
		if (!restoreRows(this.forest, returnedRows([{ note, transition }])))
			hint(`A change in the editor was ${direction === 'undo' ? 'undone' : 'redone'}.`);
		return true;
	}

	private onRevert({ origin, writes, isUndone }: Entry): void {
		const { forest, tree } = this;
		const kept = this.rowsFor[isUndone ? 'undo' : 'redo'].get(origin);
		if (isUndone && this.left) this.rowsFor.redo.set(origin, this.left);
		if (!(origin.view === this || tree.hasFocus) || !tree.el.isShown() || origin.kind === 'bulk') return;
		const gains = writes.filter(({ gain }) => gain > 0);
		const changes = (gains.length ? gains : writes).map(({ note, edit }) => ({
			note,
			transition: transitionOfEdit(edit),
		}));
		const toReturned = () => restoreRows(forest, returnedRows(changes));
		const toKept = () => kept !== undefined && restoreRows(forest, kept);
		// What has come back from another note is what the user looks for.
		const attempts = gains.length ? [toReturned, toKept] : [toKept, toReturned];
		if (attempts.some((attempt) => attempt())) tree.revealActive();
		else if (isUndone && this.left && origin.kind === 'edit' && kept?.active.length)
			hint('That was undone, on a row that this view does not show.');
	}
}
