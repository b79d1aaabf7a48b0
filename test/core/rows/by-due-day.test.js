import { ChangeSet } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { addDays } from '../../../src/core/dates/days';
import { fieldValues } from '../../../src/core/dates/fields';
import { planFor } from '../../../src/core/operations/set-fields';
import { ByDueDay } from '../../../src/core/rows/groupings/by-due-day';
import { nodesToActOn, selectAll } from '../../../src/core/rows/multi-select';
import { textOfRow } from '../../../src/core/rows/row-id';
import { transitionOfChanges, transitionOfEdit } from '../../../src/core/tracking/transition';
import { TODAY, groupedForest, rowsOf, withDates } from '../../support/grouped.js';
import { messyNote } from '../../support/notes.js';
import { Tally, check, pick } from '../../support/property.js';
import { randomStep, runStep } from '../../support/random-operations.js';

vi.mock('../../../src/core/dates/fields', { spy: true });

const grouping = new ByDueDay(TODAY, (key) => ({ name: key.replace('2030-01-', '') }));
const forestOf = (notes, query) => groupedForest(grouping, notes, query);

test.each([
	[
		'by day, and then by note',
		{ B: '- [ ] a -1\n- [ ] b +7\n- [ ] c +6', A: '- [ ] d -1\n- [ ] e -9' },
		'overdue >e >d >a 16 >c later >b',
	],
	[
		'a day by priority, with none between medium and low',
		{ A: '- [ ] a 🔽 +0\n- [ ] b +0\n\t- [ ] c 🔺 +0\n- [ ] d 🔺 -1', B: '- [ ] e 🔼 +0\n- [ ] f 🔽 -2' },
		'overdue >f >d 10 >e >b >>c >a',
	],
	[
		'a coming daily note under its day, but no earlier one',
		{ '+2': '- [ ] a', '+9': '- [ ] b', '-1': '- [ ] c' },
		'12 >a later >b',
	],
	['what was done today, collapsed', { A: '- [x] a ✅+0\n- [ ] b +0\n- [ ] c +1' }, '10 >b done-today 11 >c'],
	['only open todos with a day', { A: '- [x] a +0\n- b +0\n- [ ] c\n# d +0\n```\n- [ ] e +0\n```' }, ''],
	['with open subtasks', { A: '- [ ] a +0\n\t- [x] b\n\t- c\n\t\t- [ ] d +0\n\t- note' }, '10 >a >>c >>>d'],
	['a subtask of another day apart', { A: '- [ ] a +1\n\t- [ ] b +0\n\t\t- [ ] c\n\t- [ ] d' }, '10 >b >>c 11 >a >>d'],
	['a dated subtask without its parent', { A: '- [x] a +0\n\t- [ ] b +1\n\t- [ ] c' }, '11 >b'],
	["today's note, where a date counts first", { '+0': '- [ ] a\n- [ ] \n- [ ] b +1\n\t- [ ] c' }, '10 >a 11 >b >>c'],
	[
		"no board's archive",
		{ A: '---\nkanban-plugin: board\n---\n## A\n- [ ] a +0\n\n***\n\n## Archive\n- [ ] b +0' },
		'10 >a',
	],
])('the Due view shows %s', (_, notes, rows) => expect(rowsOf(forestOf(notes))).toBe(rows));

test.each([
	['a heading', '# h #t\n- [ ] a +0\n# i\n- [ ] b +0', '10 >a'],
	['a parent without a day', '- [ ] p #t\n\t- [ ] a +0\n- [ ] b +0', '10 >a'],
	['a parent of another day', '- [ ] p #t +1\n\t- [ ] a +0\n- [ ] b +0', '10 >a 11 >p'],
	['a wrapped line', '- [ ] a +0\n  #t\n- [ ] b +0', '10 >a'],
])('the filter of the Due view finds a tag in %s', (_, A, rows) => expect(rowsOf(forestOf({ A }, '#t'))).toBe(rows));

test.each([
	['ash', '10 >ash >>elm >>fir'],
	['fir', '10 >ash >>fir'],
	['shed', 'overdue >oak'],
	['overdue', 'overdue >oak'],
])('the filter %j leaves %j', (query, rows) =>
	expect(rowsOf(forestOf({ A: '- [ ] ash +0\n\t- [ ] elm\n\t- [ ] fir', Shed: '- [ ] oak -1' }, query))).toBe(rows),
);

test('a row that is activated before the rows are laid out anew is the active one', () => {
	const forest = forestOf({ A: '- [ ] a +0', B: '- [ ] b +0', C: '- [ ] c +0' });
	const [a, b, c] = forest.branches;
	forest.activate(forest.rowFor(a, 0));
	forest.remove(c);
	forest.activate(forest.rowFor(b, 0));
	expect(textOfRow(forest.active)).toMatch(/^b/);
});

test('rows that follow edits are those of a fresh forest, and the active row is always one of them', () => {
	const tally = new Tally();
	const dating = fc.record({ node: fc.nat(), days: fc.integer({ min: -2, max: 8 }) });
	const steps = fc.array(fc.oneof(randomStep, dating, dating), { minLength: 3, maxLength: 10 });
	check(150, messyNote, steps, fc.constantFrom('A', '+0'), (text, steps, path) => {
		const forest = forestOf({ [path]: text });
		const [{ model }] = forest.branches;
		for (const step of steps) {
			const { outline } = model;
			const todos = [...outline.nodes()].filter((node) => outline.at(node).todos);
			if (!todos.length) return;
			if (forest.count) forest.activate(forest.idAt(forest.count - 1));
			const outcome =
				'days' in step
					? planFor(addDays(TODAY, step.days))(outline, [pick(todos, step.node)], {})
					: runStep(outline, step, 1000).outcome;
			if (outcome.ok) model.follow(transitionOfEdit(outcome));
			model.endLingering();
			expect(rowsOf(forest)).toBe(rowsOf(forestOf({ [path]: model.outline.doc.toString() })));
			if (tally.count('a row is active', forest.active !== null))
				expect(forest.idAt(forest.activePosition)).toMatchObject(forest.active);
		}
	});
	tally.expectShares({ 'a row is active': 0.4 });
});

test('in 20,000 lines, typing lays out nothing and a new line reads few dates', () => {
	const forest = forestOf({ A: '- [ ] a +1\n- [ ] b\n'.repeat(10_000) });
	const [{ model }] = forest.branches;
	const type = (insert) => {
		const { outline } = model;
		const changes = ChangeSet.of({ from: outline.doc.line(10_000).to, insert }, outline.doc.length);
		model.follow(transitionOfChanges(outline, outline.apply(changes), changes));
	};
	const { version } = forest;
	type('c');
	expect(forest.version).toBe(version);
	fieldValues.mockClear();
	type(withDates('\n- [ ] d +1'));
	expect(forest.count).toBe(10_002);
	expect(fieldValues).toHaveBeenCalled();
	expect(fieldValues.mock.calls.length).toBeLessThan(200);
});

test('rows that a collapsed day hides are not acted on, even before the next drawing', () => {
	const forest = forestOf({ A: '- [ ] a -1\n- [ ] b -1' });
	const overdue = forest.idAt(0);
	selectAll(forest);
	expect(nodesToActOn(forest).map(({ seen }) => seen.nodes)).toEqual([[0, 1]]);
	forest.setExpanded(overdue, false);
	expect(nodesToActOn(forest)).toEqual([]);
});
