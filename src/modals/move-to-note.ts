import type { TFile } from 'obsidian';
import { orThrow } from '../core/edit/refusal-messages';
import type { Sighting } from '../core/locate';
import { commonKind, outermost } from '../core/operations/nodes';
import { ProgressNotice } from '../editor/notices';
import { gather } from '../vault/moves/gather';
import type { MoveRecord } from '../vault/moves/move-log';
import type { Destination } from '../vault/moves/places';
import type { Source } from '../vault/note-store';
import type { Services } from '../vault/services';
import { headingPicker } from './heading-picker';
import { reportMoves, reportNoMove } from './move-report';
import { NotePicker, type NoteChoice } from './note-picker';

export const MOVE_TO_NOTE = { id: 'move-to-note', name: 'Move to note…', icon: 'file-output' };

export function canMoveToNote({ outline, nodes }: Sighting): boolean {
	return commonKind(outline, outermost(outline, nodes)) !== null;
}

/** Asks for a note and a heading. */
export function pickDestination(services: Services, current: TFile, onChoice: (to: Destination) => unknown): void {
	const { app, notes } = services;

	async function choosePlace(choice: NoteChoice): Promise<unknown> {
		if ('newPath' in choice) return onChoice(choice);
		const { file } = choice;
		const outline = orThrow(await notes.read(file));
		return services.open(headingPicker(app, file, outline, (place) => onChoice({ file, place })));
	}

	services.open(new NotePicker(app, current, (choice) => void choosePlace(choice).catch(reportNoMove)));
}

/** Moves items or sections, and says how it went. Resolves to null if none moved. */
export async function moveTo(services: Services, sources: Source[], to: Destination): Promise<MoveRecord | null> {
	const progress = new ProgressNotice();
	const gathered = await gather(services, sources, to, (done) =>
		progress.show(`Moved from ${done} of ${sources.length} notes.`),
	);
	progress.hide();
	reportMoves(gathered, sources);
	return gathered.moves.at(-1)?.record ?? null;
}
