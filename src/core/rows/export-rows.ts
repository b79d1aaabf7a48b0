import type { ExportRow } from './export';
import { textOfRow, type Forest } from './forest';
import { NOTE_ROW } from './tree-model';

/** Returns the rows as they are shown: filtered, and without what is collapsed. */
export function rowsInSight(forest: Forest): ExportRow[] {
	return Array.from(forest.idsFrom(0), (rowId) => {
		const { branch, line } = rowId;
		const scanned = line === NOTE_ROW ? null : branch.model.outline.at(line);
		let depth = 0;
		for (let parent = forest.parentOf(rowId); parent; parent = forest.parentOf(parent)) depth++;
		return {
			path: branch.note.path,
			line: scanned && line + 1,
			kind:
				!scanned && !branch.group
					? 'note'
					: !scanned || scanned.kind === 'heading'
						? 'heading'
						: scanned.todos
							? 'todo'
							: 'item',
			depth,
			status: scanned?.status ?? null,
			text: textOfRow(rowId),
		};
	});
}
