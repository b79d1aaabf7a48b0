import { describe, expect, test } from 'vitest';
import { extendBy, selectAll, selectTo, toggleSelected } from '../../../src/core/rows/multi-select';
import {
	collapseOrLeave,
	expandOrEnter,
	expandSiblings,
	setAllExpanded,
	stepBy,
	typeAhead,
} from '../../../src/core/rows/navigation';
import { NoteForest } from '../../../src/core/rows/note-forest';
import { textOfRow } from '../../../src/core/rows/row-id';
import { RowRule } from '../../../src/core/rows/row-rule';
import { TreeModel } from '../../../src/core/rows/tree-model';
import { transitionSince } from '../../../src/core/tracking/transition';
import { outlineOf } from '../../support/core.js';

const NOTE = '- [ ] a\n\t- [ ] b\n\t\t- [ ] c\n- [ ] d\n\t- [ ] e';
const VAULT = { 'A.md': '- [ ] x\n\t- [ ] y', 'B.md': '- [ ] z' };

/** Returns the rows in sight after some steps: ‸ is on the active one, «» on the selected and ⌄ on the collapsed. */
function rowsAfter(notes, steps) {
	const forest = new NoteForest(Object.keys(notes).length > 1);
	for (const [path, text] of Object.entries(notes))
		forest.add({ note: { path }, model: new TreeModel(outlineOf(text), new RowRule()) });
	for (const step of steps) step(forest);
	return Array.from(forest.idsFrom(0), (rowId, position) => {
		const text = textOfRow(rowId) + (position === forest.activePosition ? '‸' : '');
		const folded = forest.rowOf(rowId).isExpanded === false ? '⌄' : '';
		return (forest.selection.has(rowId) ? `«${text}»` : text) + folded;
	}).join(' ');
}

const examples = (notes, rows) =>
	test.each(rows)('%s', (_, steps, after) => expect(rowsAfter(notes, steps)).toBe(after));

const rowNamed = (forest, text) => [...forest.idsFrom(0)].find((rowId) => textOfRow(rowId) === text);
const on = (text, action) => (forest) => action(forest, rowNamed(forest, text));
const click = (text) => on(text, (forest, rowId) => forest.activate(rowId));
const collapse = (text) => on(text, (forest, rowId) => forest.setExpanded(rowId, false));
const step = (rows) => (forest) => stepBy(forest, rows);
const extend = (rows) => (forest) => extendBy(forest, rows);
const left = (forest) => collapseOrLeave(forest, forest.active);
const right = (forest) => expandOrEnter(forest, forest.active);

const rewrite = (text) => (forest) => {
	const { model } = forest.current;
	model.follow(transitionSince(model.outline, outlineOf(text)));
};

describe('in one note', () =>
	examples({ 'A.md': NOTE }, [
		['no row is active at first', [], 'a b c d e'],
		['the first step lands on the first todo', [step(-1)], 'a‸ b c d e'],
		['a step passes hidden rows', [collapse('a'), click('a'), step(1)], 'a⌄ d‸ e'],
		['a step stops at the last row', [click('d'), step(5)], 'a b c d e‸'],
		['left goes to the parent, and then collapses it', [click('c'), left, left], 'a b‸⌄ d e'],
		['right expands, and then enters', [collapse('a'), click('a'), right, right], 'a b‸ c d e'],
		[
			'siblings expand, but not their children',
			[...['b', 'a', 'd'].map(collapse), on('a', expandSiblings)],
			'a b⌄ d e',
		],
		['everything collapses', [(forest) => setAllExpanded(forest, false)], 'a⌄ d⌄'],
		['a letter finds its row, from the top if need be', [click('d'), (forest) => typeAhead(forest, 'B')], 'a b‸ c d e'],
	]));

describe('in several notes', () =>
	examples(VAULT, [
		['no row is active at first', [], 'A x y B z'],
		['the first step passes the row of the note', [step(1)], 'A x‸ y B z'],
		['left goes from an item to its note', [click('z'), left], 'A x y B‸ z'],
		['and no further once that is collapsed', [click('A'), left, left], 'A‸⌄ B z'],
		['a note that goes hands on the active row', [click('y'), (forest) => forest.remove(forest.current)], 'B‸ z'],
		['a range passes over the row of a note', [click('y'), on('z', selectTo)], 'A x «y» B «z‸»'],
		['so does a selection of everything', [selectAll], 'A‸ «x» «y» B «z»'],
	]));

test('the row of a note has no parent', () => {
	const forest = new NoteForest(true);
	forest.add({ note: { path: 'A.md' }, model: new TreeModel(outlineOf(NOTE), new RowRule()) });
	expect(forest.parentOf(forest.idAt(0))).toBe(null);
});

describe('a selection', () =>
	examples({ 'A.md': NOTE }, [
		['reaches from the active row to another', [click('d'), on('b', selectTo)], 'a «b‸» «c» «d» e'],
		['grows and shrinks at its far end', [click('b'), extend(2), extend(-1)], 'a «b» «c‸» d e'],
		['takes in the active row with the first toggle', [click('a'), on('d', toggleSelected)], '«a» b c «d‸» e'],
		['gives up a row that is toggled', [click('a'), extend(2), on('b', toggleSelected)], '«a» b‸ «c» d e'],
		['loses the rows that a collapse hides, and no others', [selectAll, collapse('b')], '«a‸» «b»⌄ «d» «e»'],
		['ends with a click', [selectAll, click('b')], 'a b‸ c d e'],
	]));

describe('after an edit', () =>
	examples({ 'A.md': NOTE }, [
		['the active row stays on its todo', [click('b'), rewrite(`- [ ] new\n${NOTE}`)], 'new a b‸ c d e'],
		[
			'a range keeps its start',
			[click('b'), extend(1), rewrite(`- [ ] new\n${NOTE}`), extend(1)],
			'new a «b» «c» «d‸» e',
		],
		['a row takes the place of the active one', [click('c'), rewrite(NOTE.replace('\t\t- [ ] c\n', ''))], 'a b d‸ e'],
		[
			'what hides the active row expands',
			[collapse('a'), click('d'), rewrite(NOTE.replace('- [ ] d\n', '\t- [ ] d\n'))],
			'a b c d‸ e',
		],
		['no row becomes active if none was', [rewrite(`- [ ] new\n${NOTE}`)], 'new a b c d e'],
	]));

test.each([
	['izm', 'İzmir'],
	['ost', 'Ost'],
	['ö', 'O\u0308l'],
	['ol', 'O\u0308l'],
	['îz', 'İzmir'],
	['pdf a', 'ＰＤＦ\u00a0a'],
	['か', 'かき'],
])('typing %s goes to %s', (typed, row) => {
	const note = ['İzmir', 'Ost', 'O\u0308l', 'ＰＤＦ\u00a0a', 'がき', 'かき'].map((text) => `- [ ] ${text}`).join('\n');
	expect(rowsAfter({ 'A.md': note }, [(forest) => typeAhead(forest, typed)])).toContain(`${row}‸`);
});
