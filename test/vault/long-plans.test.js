// Sorting and pasting thousands of lines go in steps. They must end as they would in one go.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readingAsRows } from '../../src/core/clipboard/pasted-text';
import { isReady } from '../../src/core/edit/plan';
import { paste } from '../../src/core/operations/paste';
import { sortByText, sortDoneLast } from '../../src/core/operations/sort';
import { toggleTodos } from '../../src/core/operations/tick';
import { Outline } from '../../src/core/outline/outline';
import { atOnce, sortInSteps } from '../../src/core/util/steps';
import { outlineOf, resultOf } from '../support/core.js';
import { readAsRows } from '../support/pasted.js';
import { vaultOf } from '../support/todos.js';

const { todos } = vaultOf({});
const upTo = (count) => Array.from({ length: count }, (_, index) => index);
/** The prime shares no factor with any count here, so each number comes once. */
const shuffled = (count) => upTo(count).map((index) => (index * 7919) % count);
const listOf = (numbers) => numbers.map((number) => `- [ ] todo ${number}\n\t- child ${number}`).join('\n');

/** Gives the result of some steps, and the most lines that one of them looked at. */
function stepThrough(steps) {
	const { at } = Outline.prototype;
	onTestFinished(() => void (Outline.prototype.at = at));
	let [looks, most] = [0, 0];
	// A spy would keep the arguments of a million calls.
	Outline.prototype.at = function (line) {
		most = Math.max(most, ++looks);
		return at.call(this, line);
	};
	for (; ; looks = 0) {
		const { done, value } = steps.next();
		if (done) return { value, most };
	}
}

function changeCount({ changes }) {
	let count = 0;
	changes.iterChangedRanges(() => count++, true);
	return count;
}

test.each([0, 999, 1000, 4321])('%i entries are sorted in steps as they are at once, ties in their order', (count) => {
	const entries = shuffled(count).map((number, index) => ({ key: number % 50, index }));
	const byKey = (a, b) => a.key - b.key;
	expect(atOnce(sortInSteps([...entries], byKey))).toEqual(entries.toSorted(byKey));
});

test('short work is ready at once', () => {
	const outline = outlineOf(listOf(shuffled(300)));
	const pasting = paste(readAsRows({ text: listOf(upTo(300)) }), { place: 'after', item: 0 });
	expect([sortByText, pasting].map((each) => isReady(todos.plan('A.md', outline, [0], each)))).toEqual([true, true]);
});

describe('a long sort', () => {
	const around = (list) => `---\na: b\n---\n# Title\n${list}\n\nThe end\n`;

	test.each([
		['an item', 4],
		['its heading', 3],
	])('from %s looks at a small part of the list in each step, and makes few changes', (_, node) => {
		const plan = todos.plan('A.md', outlineOf(around(listOf(shuffled(30_000)))), [node], sortByText);
		const { value: edit, most } = stepThrough(plan);
		expect(resultOf(edit)).toBe(around(listOf(upTo(30_000))));
		expect(most).toBeLessThan(70_000);
		expect(changeCount(edit)).toBeLessThan(10);
		expect(edit.changes.touchesRange(0, around('').indexOf('Title'))).toBe(false);
		expect(edit.after.lineText(edit.track(6))).toBe('- [ ] todo 7919');
	});

	test('keeps numbers in their places, and the notes of a task with it', async () => {
		const tasks = (numbers) => numbers.map((each, at) => `${at + 1}. [ ] X ${each}\n\nNotes ${each}\n`).join('\n');
		const vault = vaultOf({ 'Tasks/A.md': tasks(shuffled(1200)) });
		const sorting = vault.todos.run(await vault.source('Tasks/A.md'), sortByText);
		expect(await vault.after('Tasks/A.md', sorting)).toBe(tasks(upTo(1200)));
	});

	test('is planned again if the note changes meanwhile, and a later edit waits for it', async () => {
		const vault = vaultOf({ 'A.md': `- [x] X\n${listOf(upTo(2000))}` });
		const source = await vault.source('A.md');
		vault.store.afterWrite = vi
			.fn()
			.mockImplementationOnce(() => vault.store.changeOutside('A.md', (text) => `${text}\n- [ ] synced`));
		await Promise.all([vault.todos.run(source, sortDoneLast), vault.todos.run(source, toggleTodos)]);
		expect(await vault.text('A.md')).toBe(`${listOf(upTo(2000))}\n- [ ] synced\n- [ ] X`);
	});
});

test('thousands of ticks stay separate changes, so that they can be undone beside later typing', () => {
	const outline = outlineOf(listOf(upTo(2000)));
	const nodes = upTo(2000).map((index) => 2 * index);
	expect(changeCount(toggleTodos(outline, nodes))).toBe(2000);
});

describe('a long paste', () => {
	const list = listOf(upTo(10_000));

	test.each([
		['a list', list, list],
		['plain lines', upTo(20_000).join('\n'), upTo(20_000).join('\n').replace(/^/gm, '- [ ] ')],
	])('of %s looks at a small part of it in each step', (_, text, written) => {
		const reading = stepThrough(readingAsRows({ text }));
		const pasting = paste(reading.value, { place: 'after', item: 0 });
		const planning = stepThrough(todos.plan('A.md', outlineOf('- a\n- z'), [], pasting));
		expect(resultOf(planning.value)).toBe(`- a\n${written}\n- z`);
		expect(Math.max(reading.most, planning.most)).toBeLessThan(110_000);
	});

	test.each([
		['goes below the notes of a task', 'Tasks/A.md', '- [ ] X\n\nnotes\n', list, `- [ ] X\n\nnotes\n\n${list}\n`],
		['is refused if a board would lose it', 'B.md', '---\nkanban-plugin: board\n---\n- [ ] X\n', list, 'board'],
	])('%s', async (_, path, before, text, after) => {
		const vault = vaultOf({ [path]: before });
		expect(await vault.after(path, vault.todos.paste(vault.at(path, 'after X'), readAsRows({ text })))).toBe(after);
	});
});
