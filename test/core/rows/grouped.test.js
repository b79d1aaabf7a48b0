import { ChangeSet } from '@codemirror/state';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { setDoneDay } from '../../../src/core/operations/set-fields';
import { giveTags, swapTag } from '../../../src/core/operations/set-tags';
import { isOpenTodo, toggleTodos } from '../../../src/core/operations/tick';
import { extractNodes } from '../../../src/core/operations/transfer';
import { byDoneDay } from '../../../src/core/rows/groupings/by-done-day';
import { BY_TAG } from '../../../src/core/rows/groupings/by-tag';
import { nodesToActOn, selectAll, toggleSelected } from '../../../src/core/rows/multi-select';
import { textOfRow } from '../../../src/core/rows/row-id';
import { inheritedTags, ownTags } from '../../../src/core/tags/todo-tags';
import { transitionOfChanges, transitionOfEdit } from '../../../src/core/tracking/transition';
import { outlineOf } from '../../support/core.js';
import { groupedForest, rowsOf, withDates } from '../../support/grouped.js';
import { messyNote } from '../../support/notes.js';
import { Tally, check, pick } from '../../support/property.js';
import { randomStep, runStep } from '../../support/random-operations.js';

const BY_DONE_DAY = byDoneDay((day) => ({ name: day.slice(-2) }));

function run(forest, operation, line) {
	const [{ model }] = forest.branches;
	model.follow(transitionOfEdit(operation(model.outline, [line], {})));
}

const activeOf = (forest) => `${forest.active.group.name} ${textOfRow(forest.active).split(' ')[0]}`;

describe('by tag', () => {
	test.each([
		['a todo under each of its tags', '- [ ] a #y #x\n- [ ] b #z\n- [ ] c\n- [x] d #x', '#x >a #y >a #z >b'],
		['one tag in any case, and a nested one apart', '- [ ] a #X #x\n- [ ] b #x/y\n- [ ] c #x', '#X >a >c #x/y >b'],
		['tags in the order of people', '- [ ] a #z #Ä #q10 #q2', '#Ä >a #q2 >a #q10 >a #z >a'],
		['a subtask beneath its todo, and under its own tag', '- [ ] a #x\n\t- [ ] b #y\n\t- [x] c', '#x >a >>b #y >b'],
		['the tag of a heading or a plain item', '# h #x\n- [ ] a\n# i\n- p #y\n\t- [ ] b\n- [ ] c', '#x >a #y >b'],
		['the tag of a closed parent, without that parent', '- [x] a #x\n\t- [ ] b', '#x >b'],
		["the tags of the note's properties", '---\ntags: [x]\n---\n- [ ] a\n- [ ] ', '#x >a'],
		['no tag in code or a comment', '- [ ] a `#x` %% #y %%\n- [ ] b\n  #z', '#z >b'],
	])('shows %s', (_, A, rows) => expect(rowsOf(groupedForest(BY_TAG, { A }))).toBe(rows));

	test('a todo with two rows is counted and acted on once', () => {
		const forest = groupedForest(BY_TAG, { A: '- [ ] a #x #y' });
		selectAll(forest);
		expect([forest.selection.size, forest.progress.total]).toEqual([2, 1]);
		expect(nodesToActOn(forest).map(({ seen }) => seen.nodes)).toEqual([[0]]);
	});

	test('only the row that was chosen is selected, and not the others of its todo', () => {
		const forest = groupedForest(BY_TAG, { A: '- [ ] a #x #y' });
		toggleSelected(forest, forest.idAt(3));
		expect([1, 3].map((position) => forest.selection.has(forest.idAt(position)))).toEqual([false, true]);
		expect(forest.activePosition).toBe(3);
	});

	test.each([
		['goes with a swapped tag', swapTag('#m', '#z'), '#z a'],
		['stays where it is if the todo gains a tag', giveTags(['#b']), '#m a'],
		['stays on its todo if that had the other tag already', swapTag('#m', '#a'), '#a a'],
	])('the active row %s', (_, operation, active) => {
		const forest = groupedForest(BY_TAG, { A: '- [ ] a #a #m\n- [ ] b #m' });
		forest.activate(forest.idAt(3));
		run(forest, operation, 0);
		expect(activeOf(forest)).toBe(active);
	});

	test('the next row under the same tag takes over from a todo that is deleted', () => {
		const forest = groupedForest(BY_TAG, { A: '- [ ] a #a #m\n- [ ] b #m\n- [ ] c #m' });
		forest.activate(forest.idAt(3));
		run(forest, (outline, nodes) => extractNodes({ outline, nodes }), 0);
		expect(activeOf(forest)).toBe('#m b');
	});

	test('when several ticked rows go at once, the cursor skips no todo', () => {
		const forest = groupedForest(BY_TAG, { A: '- [ ] a #m\n- [ ] b #m\n- [ ] c #m\n- [ ] d #m' });
		forest.activate(forest.idAt(2));
		for (const line of [0, 1]) run(forest, toggleTodos, line);
		forest.endLingering();
		expect(activeOf(forest)).toBe('#m c');
	});

	test.each([
		['a nested tag is another', '- [ ] a #x/y', swapTag(null, '#x'), '- [ ] a #x/y #x'],
		["Tasks' global filter stays", '- [ ] #task a', swapTag('#task', '#x'), '- [ ] #task a #x'],
	])('for a todo that goes under a tag, %s', (_, before, operation, after) => {
		const context = { ticking: { tasks: { settings: { globalFilter: '#task' } } } };
		expect(operation(outlineOf(before), [0], context).after.doc.toString()).toBe(after);
	});

	test("a group's todos are those that the filter finds, without a parent that only leads to one", () => {
		const forest = groupedForest(BY_TAG, { A: '- [ ] ash #m\n\t- [ ] bud\n- [ ] bug #m\n\t- [ ] elm' }, 'bu');
		expect(forest.todosUnder(forest.idAt(0).group).map(({ line }) => line)).toEqual([1, 2]);
	});

	test('typing in the properties changes the rows', () => {
		const forest = groupedForest(BY_TAG, { A: '---\ntags: x\n---\n- [ ] a' });
		const [{ model }] = forest.branches;
		const changes = ChangeSet.of({ from: 11, insert: 'y' }, model.outline.doc.length);
		expect(rowsOf(forest)).toBe('#x >a');
		model.follow(transitionOfChanges(model.outline, model.outline.apply(changes), changes));
		expect(rowsOf(forest)).toBe('#xy >a');
	});

	test('through any edits, each open todo has one row under each of its tags', () => {
		const tally = new Tally();
		const tagging = fc.record({ node: fc.nat(), tag: fc.constantFrom('#x', '#y', '#z') });
		const steps = fc.array(fc.oneof(randomStep, tagging, tagging), { minLength: 3, maxLength: 10 });
		check(120, messyNote, steps, (A, steps) => {
			const forest = groupedForest(BY_TAG, { A });
			const [{ model }] = forest.branches;
			for (const step of steps) {
				const todos = [...model.outline.nodes()].filter((node) => model.outline.at(node).todos);
				if (!todos.length) return;
				if (forest.count) forest.activate(forest.idAt(forest.count - 1));
				const outcome =
					'tag' in step
						? giveTags([step.tag])(model.outline, [pick(todos, step.node)], {})
						: runStep(model.outline, step, 1000).outcome;
				if (outcome.ok) model.follow(transitionOfEdit(outcome));
				forest.endLingering();
				const { outline } = model;
				const isListed = (line) => isOpenTodo(outline, line) && outline.nodeText(line) !== '';
				const tagsOf = (line) => new Set([...inheritedTags(outline, line), ...ownTags(outline, line)]);
				const expected = [...outline.nodes()]
					.filter(isListed)
					.flatMap((line) => [...tagsOf(line)].map((tag) => `${tag} ${line}`));
				const rows = [...forest.idsFrom(0)].filter((row) => row.type === 'node' && isListed(row.line));
				expect(rows.map(({ group, line }) => `${group.name} ${line}`).sort()).toEqual(expected.sort());
				tally.count('a todo has two rows', new Set(rows.map(({ line }) => line)).size < rows.length);
				if (forest.active) expect(forest.idAt(forest.activePosition)).toEqual(forest.active);
			}
		});
		tally.expectShares({ 'a todo has two rows': 0.15 });
	});
});

describe('by the day on which it was done', () => {
	test.each([
		['the latest first', { A: '- [x] a ✅-2\n- [ ] b ✅+0\n- [x] c ✅+0\n- [x] d' }, '10 >c 08 >a'],
		['a cancelled todo by its own date', { A: '- [-] a ❌-1' }, '09 >a'],
		["a daily note's day, unless there is a date", { '-3': '- [x] a\n- [x] b ✅-1\n- [ ] c' }, '09 >b 07 >a'],
		[
			'a subtask beneath its todo, unless it has another day',
			{ A: '- [x] a ✅+0\n\t- [x] b\n\t- [x] c ✅-1' },
			'10 >a >>b 09 >c',
		],
		['a subtask without its open parent', { '+0': '- [ ] a\n\t- [x] b' }, '10 >b'],
	])('shows %s', (_, notes, rows) => expect(rowsOf(groupedForest(BY_DONE_DAY, notes))).toBe(rows));

	test('a todo that is unticked keeps its row for a moment', () => {
		const forest = groupedForest(BY_DONE_DAY, { '+0': '- [x] a\n- [x] b' });
		run(forest, toggleTodos, 0);
		expect([rowsOf(forest), forest.progress]).toEqual(['10 >a >b', { closed: 1, total: 2 }]);
		forest.endLingering();
		expect(rowsOf(forest)).toBe('10 >b');
	});

	test.each([
		['- [x] a ✅-3', '- [x] a ✅+0'],
		['- [x] a', '- [x] a ✅+0'],
		['- [-] a', '- [-] a ❌+0'],
		['- [ ] a', '- [ ] a'],
		['- [x] a ✅-3\n\t- [x] b ✅-3\n\t- [x] c ✅-4', '- [x] a ✅+0\n\t- [x] b ✅+0\n\t- [x] c ✅-4'],
	])('a move to today makes %j into %j', (before, after) =>
		expect(setDoneDay('2030-01-10')(outlineOf(withDates(before)), [0], {}).after.doc.toString()).toBe(withDates(after)),
	);
});
