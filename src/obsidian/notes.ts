import { redo, undo } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { App, TFile } from 'obsidian';
import type { Edit, Outcome } from '../core/edit/edit';
import { editOfChanges } from '../core/edit/from-changes';
import { refuse, type Refusal } from '../core/edit/refusal';
import type { Operation } from '../core/kinds/note-kind';
import type { Outline } from '../core/outline/outline';
import { transitionOfChanges, transitionOfEdit, type Transition } from '../core/tracking/transition';
import { nextStep } from '../editor/history';
import { applyEdit } from '../editor/state/apply-edit';
import { editAnnotation } from '../editor/state/edit-annotation';
import { REPLACEMENT_CHARACTER, checkEncoding, isMisdecoded, isUtf8 } from '../editor/state/encoding';
import { fileOf, isNoteEditor } from '../editor/state/note-editor';
import { checkedOutlineOf } from '../editor/state/outline-field';
import { FileHistory, type HistoryDirection } from '../vault/file-history';
import type { EditOptions, NoteNodes } from '../vault/note-store';
import { SerialQueue } from '../vault/serial-queue';
import { SharedSteps, type SharedStep } from '../vault/shared-steps';
import type { NewNotes } from './new-notes';
import { liveEditorOf } from './open-notes';
import type { StatusSource } from './status-source';
import { processStored, readStored, saveOtherViews } from './stored-note';

/** The transition is worked out only for a listener that asks. It is null for a note beyond the limits. */
type ChangeListener = (file: TFile, transition: () => Transition | null) => void;

/** The one way to read and change a note: through its editor if it has a live one, else through the vault. */
export class Notes {
	private readonly listeners = new Set<ChangeListener>();
	private readonly editorListeners = new Set<(file: TFile, update: ViewUpdate) => void>();
	private readonly queue = new SerialQueue<TFile>();
	private readonly histories = new WeakMap<TFile, FileHistory>();
	private readonly sharedSteps = new SharedSteps();
	/** What waiting edits are about. It follows the edits before them exactly, as when a key is held down. */
	private readonly waiting = new Set<NoteNodes>();

	readonly editorExtension: Extension = [
		EditorView.updateListener.of((update) => this.onEditorUpdate(update)),
		this.sharedSteps.extension,
	];

	constructor(
		private readonly app: App,
		private readonly statuses: StatusSource,
		private readonly newNotes: NewNotes,
	) {}

	/** Tells of typing and of the plugin's own edits. Returns the way to stop. */
	onChange(listener: ChangeListener): () => void {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	}

	/** Tells of every update of a note's editor. Returns the way to stop. */
	onEditor(listener: (file: TFile, update: ViewUpdate) => void): () => void {
		this.editorListeners.add(listener);
		return () => this.editorListeners.delete(listener);
	}

	/** Tells when the same text would give another outline, since statuses mean something else. Returns the way to stop. */
	onReread(listener: () => void): () => void {
		return this.statuses.onChange(listener);
	}

	exists(file: TFile): boolean {
		return this.app.vault.getFileByPath(file.path) === file;
	}

	/** The outline that an editor holds now, unsaved typing included, or null if none does. */
	peek(file: TFile): Outline | Refusal | null {
		const live = liveEditorOf(this.app, file);
		return live && checkedOutlineOf(live.cm.state);
	}

	/** Rejects if the file cannot be read. If its text is that of `known`, it is not parsed again. */
	read(file: TFile, known?: Outline): Promise<Outline | Refusal> {
		return this.queue.run(file, async () => {
			const stored = this.exists(file)
				? (this.peek(file) ?? (await readStored(this.app, file, this.statuses.current, known)))
				: refuse('gone');
			// An editor may have opened during the read.
			return this.peek(file) ?? stored;
		});
	}

	/** Like `read`, but with the text that a write would find, and refusing a note that a write would refuse. */
	async readForEdit(file: TFile): Promise<Outline | Refusal> {
		if (this.exists(file)) await saveOtherViews(this.app, file);
		const outline = await this.read(file);
		const isInDoubt = outline.ok && outline.doc.toJSON().some((text) => text.includes(REPLACEMENT_CHARACTER));
		return isInDoubt && !(await isUtf8(file)) ? refuse('not-utf8') : outline;
	}

	/** Runs an operation on the note's text as it is at the moment of writing. Rejects if the write fails. */
	edit(file: TFile, operation: Operation, { isUndoable = true, travels }: EditOptions = {}): Promise<Outcome> {
		return this.queue.run(file, async () => {
			const templates = this.newNotes.turnOfTemplates(file);
			if (templates) await templates;
			const state = liveEditorOf(this.app, file)?.cm.state;
			if (state && isMisdecoded(state) && !(await checkEncoding(state))) return refuse('not-utf8');
			if (!this.exists(file)) return refuse('gone');
			const cm = liveEditorOf(this.app, file)?.cm;
			const guarded: Operation = (outline) => {
				const outcome = operation(outline);
				if (outcome.ok && !isUndoable) this.sharedSteps.guard(file, outcome);
				return outcome;
			};
			const outcome = cm
				? editLive(cm, guarded, { isUndoable, travels })
				: await processStored(this.app, file, this.statuses.current, guarded);
			if (!outcome.ok) return outcome;
			this.followWaiting(file, outcome);
			if (cm) return outcome;
			if (isUndoable && !outcome.changes.empty) this.historyOf(file).record(outcome, travels);
			this.emit(file, () => transitionOfEdit(outcome));
			return outcome;
		});
	}

	/** Keeps each `seen` on its nodes through the plugin's edits, until `work` is over. */
	following<T>(sources: readonly NoteNodes[], work: () => Promise<T>): Promise<T> {
		for (const source of sources) this.waiting.add(source);
		return work().finally(() => sources.forEach((source) => this.waiting.delete(source)));
	}

	/** Makes the note's next undo that of a step which spans notes. */
	recordShared(file: TFile, step: SharedStep): void {
		const live = liveEditorOf(this.app, file);
		if (live) this.sharedSteps.markIn(live.cm, step);
		else this.historyOf(file).record(step);
	}

	/** Resolves to false if the note was changed elsewhere since the step, which is then not taken. */
	travel(file: TFile, direction: HistoryDirection): Promise<boolean> {
		return this.queue.run(file, async () => {
			const live = liveEditorOf(this.app, file);
			live?.view.editor[direction]();
			return live ? true : this.travelStored(file, direction);
		});
	}

	private async travelStored(file: TFile, direction: HistoryDirection): Promise<boolean> {
		const history = this.historyOf(file);
		let step = history.next(direction);
		for (; step && 'undo' in step; step = history.next(direction)) {
			history.advance(direction);
			if (!step.isOpen) continue;
			void step.undo();
			return true;
		}
		if (!step) return true;
		const { doc, changes } = step;
		const outcome = await processStored(this.app, file, this.statuses.current, (outline) =>
			outline.doc.eq(doc) ? editOfChanges(outline, changes) : refuse('gone'),
		);
		if (!outcome.ok) return false;
		history.advance(direction);
		this.emit(file, () => transitionOfChanges(outcome.before, outcome.after, changes));
		return true;
	}

	private followWaiting(file: TFile, { before, after, lines }: Edit): void {
		for (const entry of this.waiting) {
			if (entry.note !== file || !entry.seen.outline.doc.eq(before.doc)) continue;
			const nodes = entry.seen.nodes.flatMap((node) => lines.map(node) ?? []);
			if (nodes.length === entry.seen.nodes.length) entry.seen = { outline: after, nodes };
		}
	}

	private historyOf(file: TFile): FileHistory {
		const history = this.histories.get(file) ?? new FileHistory();
		this.histories.set(file, history);
		return history;
	}

	private onEditorUpdate(update: ViewUpdate): void {
		const { docChanged, view, startState, state, changes, transactions } = update;
		const file = transactions.length && this.listeners.size ? fileOf(state) : null;
		if (!file || !isNoteEditor(view)) return;
		const edit = transactions.length === 1 ? transactions[0]?.annotation(editAnnotation) : undefined;
		// Swapping two equal lines changes no text, but their rows still trade places.
		if (docChanged || edit) {
			this.emit(file, () => {
				const [before, after] = [checkedOutlineOf(startState), checkedOutlineOf(state)];
				if (!before.ok || !after.ok) return null;
				return edit ? transitionOfEdit(edit, after) : transitionOfChanges(before, after, changes);
			});
		}
		for (const listener of this.editorListeners) listener(file, update);
	}

	private emit(file: TFile, transition: () => Transition | null): void {
		for (const listener of this.listeners) listener(file, transition);
	}
}

function editLive(cm: EditorView, operation: Operation, { isUndoable, travels }: EditOptions): Outcome {
	const outline = checkedOutlineOf(cm.state);
	const outcome = outline.ok ? operation(outline) : outline;
	if (!outcome.ok) return outcome;
	const step = travels && nextStep(cm.state, travels === 'undo' ? undo : redo);
	if (step?.docChanged && step.newDoc.eq(outcome.after.doc)) cm.dispatch(step);
	else if (!travels || !outcome.changes.empty) applyEdit(cm, outcome, { isUndoable });
	return outcome;
}
