import { Notice, type App, type TFile } from 'obsidian';
import type { Edit } from '../../core/edit/edit';
import { historyPointOf } from '../../editor/history/asked-here';
import { liveEditorOf } from '../../obsidian/open-notes';
import type { Carrying, Load, Pane } from '../../ui/drag/surfaces';
import { explain, hint, reportAs } from '../../ui/notices';
import type { FindTarget } from '../../vault/destination';
import type { Origin } from '../../vault/journal/entry';
import type { Todos } from '../../vault/todos';
import type { MoveRequest, MoveToNote } from '../filing/move-to-note';
import { paneAfterDropOnNote } from './drop-focus';

interface DropMoveNeeds {
	app: App;
	todos: Pick<Todos, 'asOneStep'>;
	moveToNote: Pick<MoveToNote, 'move' | 'to' | 'toInbox'>;
}

/** Carries out drops, as the same moves that a dialog makes. */
export class DropMoves {
	constructor(private readonly needs: DropMoveNeeds) {}

	/** Null stands for an inbox that has yet to be made. */
	joinNote(drag: Carrying, note: TFile | null): void {
		const { app, moveToNote } = this.needs;
		drag.dropInTurn({ pane: paneAfterDropOnNote(app, drag, note) }, (pane) => {
			if (!note) moveToNote.toInbox(this.requestFor(drag, pane));
			else if (app.vault.getFileByPath(note.path) === note)
				moveToNote.to(this.requestFor(drag, pane), { path: note.path });
			else new Notice(`${note.basename} has been deleted. Nothing was changed.`);
		});
	}

	/** Resolves to the edits of the destination, one for each note that has given to it. */
	async bringTo(load: Load, pane: Pane, note: TFile, findTarget: FindTarget): Promise<Edit[]> {
		const source = load.cargo.byNote.get(note);
		if (load.isCopy || !source || !load.cargo.isAllFrom(note)) {
			const { moves } = await this.needs.moveToNote.move(this.requestFor(load, pane), { note, findTarget });
			return moves.map(({ edit }) => edit);
		}
		// Within a note it is an ordinary edit, which "Undo the last move to a note" passes over.
		const placing = this.asOneStep(pane, (todos) => todos.place(source, { findTarget }));
		const outcome = await placing.catch(reportAs(`Could not write to ${note.basename}.`));
		if (outcome?.ok === false) explain(outcome);
		return outcome?.ok ? [outcome] : [];
	}

	private requestFor({ cargo, isCopy }: Load, pane: Pane): MoveRequest {
		const sources = [...cargo.byNote.values()];
		if (cargo.warning) hint(cargo.warning);
		return {
			sources,
			current: cargo.firstNote,
			isCopy,
			inTurn: (act) => act(sources),
			run: (work) => this.asOneStep(pane, work),
		};
	}

	private asOneStep<T>(pane: Pane, work: (todos: Todos) => Promise<T>): Promise<T> {
		const { app, todos } = this.needs;
		const note = pane.note();
		const start = (step: Todos, origin: Origin) => {
			const state = note ? liveEditorOf(app, note)?.cm.state : undefined;
			if (note) origin.askedIn = { note, editor: state && historyPointOf(state) };
			return work(step);
		};
		if (pane.asOneStep) return pane.asOneStep(start);
		const origin: Origin = { kind: 'edit' };
		return todos.asOneStep(origin, (step) => start(step, origin));
	}
}
