import { Notice, type App, type TFile } from 'obsidian';
import type { Sighting } from '../core/locate';
import { commonKind, outermost } from '../core/operations/nodes';
import { explain, messageOf } from '../editor/notices';
import { Mover, type Destination } from '../vault/move';
import type { Notes } from '../vault/notes';
import { HeadingPicker } from './heading-picker';
import { NotePicker, type NoteChoice } from './note-picker';

export const MOVE_TO_NOTE = { id: 'move-to-note', name: 'Move to note…', icon: 'file-output' };

/** A notice that the user must act on stays until it is dismissed. */
const UNTIL_DISMISSED = 0;

export function canMoveToNote({ outline, nodes }: Sighting): boolean {
	return commonKind(outline, outermost(outline, nodes)) !== null;
}

/** Asks for a note and a heading, then moves the items or sections there and says how it went. */
export function moveToNote(app: App, notes: Notes, source: TFile, items: Sighting): void {
	const failed = (error: unknown) => new Notice(`Nothing was moved. ${messageOf(error)}`);

	async function move(destination: Destination): Promise<void> {
		const result = await new Mover(app, notes).move(source, items, destination);
		if (!result.ok) return explain(result);
		const name = result.file.basename;
		if (result.status === 'copied') {
			const problem = `${source.basename} changed meanwhile or could not be written, so it was left as it is.`;
			new Notice(`Copied to ${name}. ${problem}`, UNTIL_DISMISSED);
		} else if (result.file !== source) new Notice(`Moved to ${name}.`);
	}

	async function choosePlace(choice: NoteChoice): Promise<void> {
		if ('newPath' in choice) return move(choice);
		const { file } = choice;
		new HeadingPicker(app, file, await notes.read(file), (place) => void move({ file, place }).catch(failed)).open();
	}

	new NotePicker(app, source, (choice) => void choosePlace(choice).catch(failed)).open();
}
