import { describe, expect, test } from 'vitest';
import { readAsRows } from '../../src/core/clipboard/pasted-text';
import { paste } from '../../src/core/operations/paste';
import { sortByText } from '../../src/core/operations/sort';
import { toggleTodos } from '../../src/core/operations/tick';
import { outlineOf, resultOf } from '../support/core.js';
import { vaultOf } from '../support/todos.js';

const { todos } = vaultOf({});
const upTo = (count) => Array.from({ length: count }, (_, index) => index);
/** The prime shares no factor with any count here, so each number comes once. */
const shuffled = (count) => upTo(count).map((index) => (index * 7919) % count);
const listOf = (numbers) => numbers.map((number) => `- [ ] todo ${number}\n\t- child ${number}`).join('\n');

function changeCount({ changes }) {
	let count = 0;
	changes.iterChangedRanges(() => count++, true);
	return count;
}

describe('a long sort', () => {
	const around = (list) => `---\na: b\n---\n# Title\n${list}\n\nThe end\n`;

	test.each([
		['an item', 4],
		['its heading', 3],
	])('from %s makes few changes', (_, node) => {
		const edit = todos.outcomeOf('A.md', outlineOf(around(listOf(shuffled(30_000)))), [node], sortByText);
		expect(resultOf(edit)).toBe(around(listOf(upTo(30_000))));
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
	])('of %s arrives whole', (_, text, written) => {
		const pasting = paste(readAsRows({ text }), { place: 'after', item: 0 });
		expect(resultOf(todos.outcomeOf('A.md', outlineOf('- a\n- z'), [], pasting))).toBe(`- a\n${written}\n- z`);
	});

	test.each([
		['goes below the notes of a task', 'Tasks/A.md', '- [ ] X\n\nnotes\n', list, `- [ ] X\n\nnotes\n\n${list}\n`],
		['is refused if a board would lose it', 'B.md', '---\nkanban-plugin: board\n---\n- [ ] X\n', list, 'board'],
	])('%s', async (_, path, before, text, after) => {
		const vault = vaultOf({ [path]: before });
		expect(await vault.after(path, vault.todos.paste(vault.at(path, 'after X'), readAsRows({ text })))).toBe(after);
	});
});
