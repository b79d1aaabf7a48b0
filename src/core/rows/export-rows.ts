import type { ExportRow } from '../export';
import { NOTE_ROW, textOfRow, type Forest } from './forest';

/** The rows as they are shown: filtered, and without what is collapsed. */
export function rowsInSight(forest: Forest): ExportRow[] {
	return Array.from(forest.placesFrom(0), (place) => {
		const { branch, line } = place;
		const scanned = line === NOTE_ROW ? null : branch.model.outline.at(line);
		let depth = 0;
		for (let parent = forest.parentOf(place); parent; parent = forest.parentOf(parent)) depth++;
		return {
			path: branch.note.path,
			line: scanned && line + 1,
			kind: !scanned ? 'note' : scanned.kind === 'heading' ? 'heading' : scanned.todos ? 'todo' : 'item',
			depth,
			status: scanned?.status ?? null,
			text: textOfRow(place),
		};
	});
}
