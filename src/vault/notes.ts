import type { ChangeSet, Extension } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { App, TFile } from 'obsidian';
import type { Edit, Outcome } from '../core/edit/edit';
import { refuse } from '../core/edit/refusal';
import { transitionOfChanges, transitionOfEdit, type Transition } from '../core/follow';
import { locate, type Sighting } from '../core/locate';
import { applyToStored, toDoc } from '../core/note-text';
import { Outline } from '../core/outline';
import { transactionFor } from '../editor/apply-edit';
import { editAnnotation } from '../editor/edit-annotation';
import { fileOf, isNoteEditor } from '../editor/note-editor';
import { outlineOf } from '../editor/outline-field';
import { FileHistory, type HistoryDirection } from './file-history';
import { liveEditorOf, viewsOf } from './open-notes';

/** The transition is worked out only for a listener that asks for it. */
type ChangeListener = (file: TFile, transition: () => Transition) => void;

/** The one way to read and change a note: through its editor if it has a live one, else through the vault. */
export class Notes {
	private readonly listeners = new Set<ChangeListener>();
	private readonly queues = new WeakMap<TFile, Promise<unknown>>();
	private readonly histories = new WeakMap<TFile, FileHistory>();

	readonly editorExtension: Extension = EditorView.updateListener.of((update) => this.onEditorUpdate(update));

	constructor(private readonly app: App) {}

	/** Tells of typing and of the plugin's own edits. Returns the way to stop. */
	onChange(listener: ChangeListener): () => void {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	}

	exists(file: TFile): boolean {
		return this.app.vault.getFileByPath(file.path) === file;
	}

	/** The outline that an editor holds now, unsaved typing included, or null if none does. */
	peek(file: TFile): Outline | null {
		const live = liveEditorOf(this.app, file);
		return live && outlineOf(live.cm.state);
	}

	read(file: TFile): Promise<Outline> {
		return this.inTurn(file, async () => {
			const stored = liveEditorOf(this.app, file) ? '' : await this.app.vault.cachedRead(file);
			// An editor may have opened during the read.
			return this.peek(file) ?? Outline.of(toDoc(stored));
		});
	}

	/** Runs an operation on the note's text as it is at the moment of writing. Rejects if the write fails. */
	edit(file: TFile, operation: (outline: Outline) => Outcome): Promise<Outcome> {
		return this.inTurn(file, async () => {
			if (!this.exists(file)) return refuse('gone');
			const cm = liveEditorOf(this.app, file)?.cm;
			if (!cm) return this.editStored(file, operation);
			const outcome = operation(outlineOf(cm.state));
			if (outcome.ok) cm.dispatch(transactionFor(cm.state, outcome));
			return outcome;
		});
	}

	/** Finds the nodes again in the current text, and runs an operation on them. */
	editNodes(file: TFile, seen: Sighting, operation: (outline: Outline, nodes: number[]) => Outcome): Promise<Outcome> {
		return this.edit(file, (outline) => {
			const located = locate(seen, outline);
			return located.ok ? operation(outline, located.nodes) : located;
		});
	}

	/** Resolves to false if the note was changed elsewhere since the step, which is then not taken. */
	travel(file: TFile, direction: HistoryDirection): Promise<boolean> {
		return this.inTurn(file, async () => {
			const live = liveEditorOf(this.app, file);
			if (live) {
				live.view.editor[direction]();
				return true;
			}
			const history = this.histories.get(file);
			const step = history?.next(direction);
			if (!step) return true;
			const isTaken = await this.process(file, (stored) => (toDoc(stored).eq(step.doc) ? step.changes : null));
			if (!isTaken) return false;
			history?.advance(direction);
			this.emit(file, () => {
				const before = Outline.of(step.doc);
				return transitionOfChanges(before, before.apply(step.changes), step.changes);
			});
			return true;
		});
	}

	private async editStored(file: TFile, operation: (outline: Outline) => Outcome): Promise<Outcome> {
		let outcome = refuse('gone') as Outcome;
		const isWritten = await this.process(file, (stored) => {
			outcome = operation(Outline.of(toDoc(stored)));
			return outcome.ok ? outcome.changes : null;
		});
		if (!outcome.ok) return outcome;
		const edit: Edit = outcome;
		if (isWritten) this.historyOf(file).record(edit);
		this.emit(file, () => transitionOfEdit(edit));
		return edit;
	}

	/** `Vault.process`, but with no write at all where there is nothing to change. */
	private async process(file: TFile, changesFor: (stored: string) => ChangeSet | null): Promise<boolean> {
		await this.saveReadingViews(file);
		const unchanged = new Error('Nothing to write');
		try {
			await this.app.vault.process(file, (stored) => {
				const changes = changesFor(stored);
				if (!changes || changes.empty) throw unchanged;
				return applyToStored(stored, changes);
			});
			return true;
		} catch (error) {
			if (error === unchanged) return false;
			throw error;
		}
	}

	/** Typing from just before a switch to reading mode may still wait to be saved, over our write. */
	private async saveReadingViews(file: TFile): Promise<void> {
		for (const view of viewsOf(this.app, file)) {
			if (view.getMode() === 'source') continue;
			const stored = toDoc(await this.app.vault.read(file));
			if (view.file === file && !stored.eq(toDoc(view.getViewData()))) await view.save();
		}
	}

	private historyOf(file: TFile): FileHistory {
		const history = this.histories.get(file) ?? new FileHistory();
		this.histories.set(file, history);
		return history;
	}

	/** Runs a task once the note's earlier ones are over, and at once if there are none. */
	private inTurn<T>(file: TFile, task: () => Promise<T>): Promise<T> {
		const result = this.queues.get(file)?.then(task) ?? task();
		const leave = () => this.queues.get(file) === turn && this.queues.delete(file);
		const turn: Promise<unknown> = result.then(leave, leave);
		this.queues.set(file, turn);
		return result;
	}

	private onEditorUpdate({ docChanged, view, startState, state, changes, transactions }: ViewUpdate): void {
		const edit = transactions.length === 1 ? transactions[0]?.annotation(editAnnotation) : undefined;
		// Swapping two equal lines changes no text, but their rows still trade places.
		if (!this.listeners.size || !(docChanged || edit)) return;
		const file = fileOf(state);
		if (!file || !isNoteEditor(view)) return;
		this.emit(file, () => {
			if (edit) return transitionOfEdit(edit, outlineOf(state));
			return transitionOfChanges(outlineOf(startState), outlineOf(state), changes);
		});
	}

	private emit(file: TFile, transition: () => Transition): void {
		for (const listener of this.listeners) listener(file, transition);
	}
}
