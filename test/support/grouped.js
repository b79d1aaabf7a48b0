// A grouped forest over some notes, and its rows as one line of text.
import { addDays } from '../../src/core/dates/days';
import { GroupedForest } from '../../src/core/rows/grouped/grouped-forest';
import { GroupedModel } from '../../src/core/rows/grouped/grouped-model';
import { textOfRow } from '../../src/core/rows/row-id';
import { RowRule } from '../../src/core/rows/row-rule';
import { outlineOf } from './core.js';

export const TODAY = '2030-01-10';

/** `+1` is a due date of tomorrow, and `✅-1` a done date of yesterday. */
export const withDates = (text) =>
	text.replace(/ (✅|❌)?([+-]\d+)$/gm, (_, sign = '📅', days) => ` ${sign} ${addDays(TODAY, Number(days))}`);

/** A note named `+1` is tomorrow's daily note. */
export function groupedForest(grouping, notes, query = '') {
	const forest = new GroupedForest(grouping);
	for (const [path, text] of Object.entries(notes)) {
		const noteDay = /^[+-]\d+$/.test(path) ? addDays(TODAY, Number(path)) : null;
		const context = { grouping: () => grouping, noteDay: () => noteDay };
		const rule = new RowRule({ query }).forNote({ words: path, path });
		forest.add({ note: { path }, model: new GroupedModel(outlineOf(withDates(text)), rule, context) });
	}
	return forest;
}

/** Each row is its first word, with a `>` for each level. */
export const rowsOf = (forest) =>
	Array.from(forest.idsFrom(0), (row) => '>'.repeat(forest.rowOf(row).depth) + textOfRow(row).split(' ')[0]).join(' ');
