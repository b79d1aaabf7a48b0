import type { TFile } from 'obsidian';
import { refuse } from '../../core/edit/refusal';
import { orThrow } from '../../core/edit/refusal-messages';
import { commonKind, outermost } from '../../core/operations/nodes';
import type { Nodes } from '../../core/outline/outline';
import type { Notes } from '../../obsidian/notes';
import { isOutsideVault } from '../../obsidian/private-api';
import { ProgressNotice, explain } from '../../ui/notices';
import type { UndoControls } from '../../ui/undo-controls';
import type { MoveDestination } from '../../vault/destination';
import type { NoteNodes } from '../../vault/note-writer';
import type { Todos } from '../../vault/todos';
import type { Dialogs } from './dialogs';
import { headingPicker } from './heading-picker';
import { reportMoves, reportNoMove } from './move-report';
import { NotePicker, type NoteChoice } from './note-picker';

export const MOVE_TO_NOTE = { id: 'move-to-note', name: 'Move to note…', icon: 'file-output' };

export function canMoveToNote({ outline, nodes }: Nodes): boolean {
	return commonKind(outline, outermost(outline, nodes)) !== null;
}

/** Leads the user through a move to a note: the questions, the progress and the report. */
export class MoveToNote {
	constructor(
		private readonly dialogs: Dialogs,
		private readonly notes: Pick<Notes, 'read'>,
		private readonly undo: UndoControls,
	) {}

	/** Asks for a note and a heading. */
	pickDestination(current: TFile, onChoice: (to: MoveDestination) => unknown): void {
		if (isOutsideVault(current)) return explain(refuse('outside'));
		const { dialogs } = this;
		const choosePlace = async (choice: NoteChoice) => {
			if ('newPath' in choice) return onChoice(choice);
			const { note } = choice;
			const outline = orThrow(await this.notes.read(note));
			return dialogs.open(headingPicker(dialogs.app, note, outline, (findTarget) => onChoice({ note, findTarget })));
		};
		dialogs.open(new NotePicker(dialogs.app, current, (choice) => void choosePlace(choice).catch(reportNoMove)));
	}

	/** Moves items or sections, and says how it went. */
	async move(todos: Todos, sources: NoteNodes[], to: MoveDestination): Promise<void> {
		const progress = new ProgressNotice({ canCancel: true });
		const moved = await todos.moveMany(sources, to, (done) =>
			progress.show(`Moved from ${done} of ${sources.length} notes.`),
		);
		progress.hide();
		reportMoves(this.undo, moved, sources);
	}
}
