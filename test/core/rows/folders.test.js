import { expect, test } from 'vitest';
import { obstacleInView } from '../../../src/core/rows/obstacles';
import { NoteForest } from '../../../src/core/rows/note-forest';
import { textOfRow } from '../../../src/core/rows/row-id';
import { RowRule } from '../../../src/core/rows/row-rule';
import { TreeModel } from '../../../src/core/rows/tree-model';
import { outlineOf } from '../../support/core.js';
import { rowsOf } from '../../support/grouped.js';

const NOTES = { 'A.md': '- [ ] a', 'P/B.md': '- [x] b\n- [ ] c', 'P/Q/D.md': '- [ ] d', 'R/E.md': 'no todo' };

function forestOf(notes, foldersIn) {
	const forest = new NoteForest(true, foldersIn);
	for (const [path, text] of Object.entries(notes))
		forest.add({ note: { path }, model: new TreeModel(outlineOf(text), new RowRule()) });
	return forest;
}

const rowNamed = (forest, text) => [...forest.idsFrom(0)].find((row) => textOfRow(row) === text);

test('folders come before the notes beside them, and one without todos has no row', () => {
	const forest = forestOf(NOTES, '');
	expect(rowsOf(forest)).toBe('P >Q >>P/Q/D >>>d >P/B >>b >>c A >a');
	expect(forest.rowAt(0)).toMatchObject({ progress: { closed: 1, total: 3 }, ordinal: 1, siblings: 2 });
});

test('one folder alone has no row of its own', () =>
	expect(rowsOf(forestOf({ 'P/B.md': '- [ ] b', 'P/Q/D.md': '- [ ] d' }, 'P'))).toBe('Q >P/Q/D >>d P/B >b'));

test.each([[[]], [['Q']], [['P/B']], [['Q', 'P']]])('with %j collapsed, rows and positions agree', (names) => {
	const forest = forestOf(NOTES, '');
	for (const name of names) forest.setExpanded(rowNamed(forest, name), false);
	const rows = [...forest.idsFrom(0)];
	expect(rows.map((row) => forest.positionOf(row))).toEqual([...Array(forest.count).keys()]);
	for (const position of rows.keys()) expect([...forest.idsFrom(position)]).toEqual(rows.slice(position));
});

test('a collapsed folder takes the active row, and opens when a row in it becomes active', () => {
	const forest = forestOf(NOTES, '');
	const deep = rowNamed(forest, 'd');
	forest.activate(deep);
	forest.selection.add(deep);
	forest.setExpanded(rowNamed(forest, 'P'), false);
	expect([rowsOf(forest), textOfRow(forest.active), forest.hasSelection]).toEqual(['P A >a', 'P', false]);
	forest.activate(deep);
	expect(forest.activePosition).toBe(3);
});

test.each([
	['a', 'at-end', 'other-note'],
	['a', 'at-start', 'at-start'],
	['b', 'at-start', 'other-note'],
	['b', 'nothing-above', 'nothing-above'],
	['d', 'at-end', 'at-end'],
])('at %s, the obstacle %s is seen as %s', (row, obstacle, seen) => {
	const forest = forestOf(NOTES, null);
	forest.activate(rowNamed(forest, row));
	expect(obstacleInView(forest, obstacle)).toBe(seen);
});
