import { Notice, type TFile } from 'obsidian';
import type { Refusal } from '../core/edit/refusal';
import type { Sighting } from '../core/locate';
import { withoutExtension } from '../core/paths';
import { commonKind, outermost } from '../core/operations/nodes';
import { MESSAGES } from '../core/edit/refusal-messages';
import { UNTIL_DISMISSED, messageOf, offerUndo } from '../editor/notices';
import type { Moved } from '../vault/moves/mover';
import type { Services } from '../vault/services';
import { headingPicker } from './heading-picker';
import { NotePicker, type NoteChoice } from './note-picker';

export const MOVE_TO_NOTE = { id: 'move-to-note', name: 'Move to note…', icon: 'file-output' };

export function canMoveToNote({ outline, nodes }: Sighting): boolean {
	return commonKind(outline, outermost(outline, nodes)) !== null;
}

/** Asks for a note and a heading, then moves the items or sections there. */
export function moveToNote(services: Services, source: TFile, seen: Sighting): void {
	const { app, notes, filing } = services;

	async function choosePlace(choice: NoteChoice): Promise<void> {
		if ('newPath' in choice) return reportMove(source, filing.move(source, seen, choice));
		const { file } = choice;
		const outline = await notes.read(file);
		if (!outline.ok) return reportRefusal(outline);
		services.open(
			headingPicker(app, file, outline, (place) => void reportMove(source, filing.move(source, seen, { file, place }))),
		);
	}

	services.open(new NotePicker(app, source, (choice) => void choosePlace(choice).catch(reportFailure)));
}

const reportRefusal = ({ reason }: Refusal) => void new Notice(MESSAGES[reason]);
const reportFailure = (error: unknown) => void new Notice(`Nothing was moved. ${messageOf(error)}`);

/** Says how a move went, and offers to undo it. */
export async function reportMove(source: TFile, move: Promise<Moved | Refusal>): Promise<void> {
	const result = await move.catch(reportFailure);
	if (!result?.ok) return result && reportRefusal(result);
	const { file, isCopy, unlinked, record } = result;
	if (file === source) return;
	const name = withoutExtension(file.path);
	const sentences = [
		isCopy
			? `Copied to ${name}. ${source.basename} changed meanwhile or could not be written, so it was left as it is.`
			: `Moved to ${name}.`,
		unlinked.length ? `The links in ${unlinked.map(({ basename }) => basename).join(', ')} could not be updated.` : '',
	];
	offerUndo(sentences.join(' ').trim(), () => record.undo(), isCopy || unlinked.length ? UNTIL_DISMISSED : undefined);
}
