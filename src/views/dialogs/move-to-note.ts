import type { TFile } from 'obsidian';
import { orThrow } from '../../core/edit/refusal-messages';
import { commonKind, outermost } from '../../core/operations/nodes';
import type { Nodes } from '../../core/outline/outline';
import { ProgressNotice } from '../../ui/notices';
import type { MoveDestination } from '../../vault/destination';
import type { MoveRecord } from '../../vault/moves/move-log';
import { moveMany } from '../../vault/moves/move-many';
import type { NoteNodes } from '../../vault/note-store';
import type { Services } from '../../vault/services';
import { headingPicker } from './heading-picker';
import { reportMoves, reportNoMove } from './move-report';
import { NotePicker, type NoteChoice } from './note-picker';

export const MOVE_TO_NOTE = { id: 'move-to-note', name: 'Move to note…', icon: 'file-output' };

export function canMoveToNote({ outline, nodes }: Nodes): boolean {
	return commonKind(outline, outermost(outline, nodes)) !== null;
}

/** Asks for a note and a heading. */
export function pickDestination(services: Services, current: TFile, onChoice: (to: MoveDestination) => unknown): void {
	const { app, notes } = services;

	async function choosePlace(choice: NoteChoice): Promise<unknown> {
		if ('newPath' in choice) return onChoice(choice);
		const { file } = choice;
		const outline = orThrow(await notes.read(file));
		return services.open(headingPicker(app, file, outline, (place) => onChoice({ note: file, findTarget: place })));
	}

	services.open(new NotePicker(app, current, (choice) => void choosePlace(choice).catch(reportNoMove)));
}

/** Moves items or sections, and says how it went. Resolves to null if none moved. */
export async function moveTo(
	services: Services,
	sources: NoteNodes[],
	to: MoveDestination,
): Promise<MoveRecord | null> {
	const progress = new ProgressNotice();
	const moved = await moveMany(services, sources, to, (done) =>
		progress.show(`Moved from ${done} of ${sources.length} notes.`),
	);
	progress.hide();
	reportMoves(moved, sources);
	return moved.moves.at(-1)?.record ?? null;
}
