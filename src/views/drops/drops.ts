import type { App, TFile } from 'obsidian';
import type { Edit } from '../../core/edit/edit';
import { addStandIn } from '../../editor/history/stand-in-steps';
import { liveEditorOf } from '../../obsidian/open-notes';
import type { Cargo } from '../../ui/drag/cargo';
import type { Carrying, Pane } from '../../ui/drag/surfaces';
import type { InputQueue } from '../../ui/input/queue';
import { explain, hint, reportAs } from '../../ui/notices';
import type { Destination } from '../../vault/destination';
import { writesTo, type Origin } from '../../vault/journal/entry';
import type { Journal } from '../../vault/journal/journal';
import type { NoteNodes } from '../../vault/note-writer';
import type { Todos } from '../../vault/todos';
import type { MoveRequest, MoveToNote } from '../filing/move-to-note';
import { giveFocus, paneAfterDropOnNote } from './drop-focus';

export interface DropNeeds {
	app: App;
	input: Pick<InputQueue, 'add'>;
	todos: Todos;
	journal: Pick<Journal, 'entryOf'>;
	moveToNote: Pick<MoveToNote, 'move' | 'to'>;
}

/** This is what a drop brings in its turn. */
export interface Load {
	cargo: Cargo;
	isCopy: boolean;
}

/** Carries out drops, as the same moves that a dialog makes. */
export class Drops {
	constructor(readonly needs: DropNeeds) {}

	/** Runs a drop in its turn, with `anchors` kept on their nodes until then. The pane gets the focus at once. */
	inTurn(drag: Carrying, pane: Pane, anchors: readonly NoteNodes[], drop: () => unknown): void {
		const { app, input, todos } = this.needs;
		const untilTurn = (begin: () => void) =>
			input.add(() => {
				begin();
				return drop();
			});
		void todos.following(anchors, () => new Promise<void>(untilTurn));
		giveFocus(app, pane, drag);
	}

	/** The note at the path may be the inbox, which has yet to be made. */
	joinNote(drag: Carrying, path: string): void {
		const { app, moveToNote } = this.needs;
		const pane = paneAfterDropOnNote(app, drag, app.vault.getFileByPath(path));
		this.inTurn(drag, pane, [], () => moveToNote.to(this.requestFor(drag, pane), { path }));
	}

	/** Resolves to the edits of the destination, one for each note that has given to it. */
	async bringTo(load: Load, pane: Pane, destination: Destination & { note: TFile }): Promise<Edit[]> {
		const { note, findTarget } = destination;
		const source = load.cargo.byNote.get(note);
		if (load.isCopy || !source || !load.cargo.isAllFrom(note)) {
			const { moves } = await this.needs.moveToNote.move(this.requestFor(load, pane), destination);
			return moves.map(({ edit }) => edit);
		}
		const outcome = await this.asOneStep(pane, (todos) => todos.place(source, findTarget)).catch(
			reportAs(`Could not write to ${note.basename}.`),
		);
		if (outcome?.ok === false) explain(outcome);
		return outcome?.ok ? [outcome] : [];
	}

	private requestFor({ cargo, isCopy }: Load, pane: Pane): MoveRequest {
		const { sources, warning } = cargo;
		if (warning) hint(warning);
		return {
			sources,
			current: cargo.firstNote,
			isCopy,
			inTurn: (act) => act(sources),
			run: (work) => this.asOneStep(pane, work),
		};
	}

	private asOneStep<T>(pane: Pane, work: (todos: Todos) => Promise<T>): Promise<T> {
		const workAndMark = async (todos: Todos, origin: Origin) => {
			const result = await work(todos);
			this.letUndoIn(pane.note(), origin);
			return result;
		};
		if (pane.asOneStep) return pane.asOneStep(workAndMark);
		const origin: Origin = { kind: 'edit' };
		return this.needs.todos.asOneStep(origin, (todos) => workAndMark(todos, origin));
	}

	/** Mod-Z in a note that the drop has not changed would take back something older. */
	private letUndoIn(note: TFile | null, origin: Origin): void {
		const entry = this.needs.journal.entryOf(origin);
		if (!note || !entry || writesTo(entry, note)) return;
		const editor = liveEditorOf(this.needs.app, note);
		origin.undoneIn = note;
		if (editor) addStandIn(editor.cm, origin);
	}
}
