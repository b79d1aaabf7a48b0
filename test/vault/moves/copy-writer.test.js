import { expect, test } from 'vitest';
import { onCopies } from '../../../src/core/operations/duplicate';
import { planFor } from '../../../src/core/operations/set-fields';
import { vaultOf } from '../../support/todos.js';

async function copy(texts, where, from = Object.keys(texts)[0]) {
	const vault = vaultOf(texts);
	const to = typeof where === 'string' ? { newPath: where } : vault.at(...where);
	const { moves, error } = await vault.todos.copyMany([await vault.source(from)], to, () => true);
	return { ...vault, origin: moves[0]?.origin, error, texts: await vault.store.texts() };
}

test.each([
	[
		'has no ids, and leaves the links to them alone',
		{ 'A.md': '- [ ] X 🆔 ab ^k\n\t- [ ] y [[#^k]]\n', 'B.md': '- [ ] b [[A#^k]]\n' },
		['B.md', 'after b'],
		{ 'B.md': '- [ ] b [[A#^k]]\n- [ ] X\n\t- [ ] y [[A#^k]]\n' },
	],
	[
		'brings its footnote, and its relative link still leads to the same file',
		{ 'In/A.md': '- [ ] X[^1] [m](./M.md)\n\n[^1]: a\n', 'In/M.md': '', 'B.md': '- [ ] b[^1]\n\n[^1]: b\n' },
		['B.md', 'after b'],
		{ 'B.md': '- [ ] b[^1]\n- [ ] X[^1-2] [m](./In/M.md)\n\n[^1]: b\n\n[^1-2]: a\n' },
	],
	[
		'of a section takes no link away from the original',
		{ 'A.md': '# X\ntext\n', 'B.md': '[[A#X]]\n', 'Log.md': '[[A#X]]' },
		['B.md', 'note-end'],
		{ 'B.md': '[[A#X]]\n# X\ntext\n' },
	],
	[
		'of a task has its notes',
		{ 'Tasks/A.md': '- [ ] X\n\nnotes\n\n- [ ] y\n', 'B.md': '- [ ] b\n' },
		['B.md', 'after b'],
		{ 'B.md': '- [ ] b\n- [ ] X\n\n  notes\n' },
	],
	[
		'may go into its original',
		{ 'A.md': '- [ ] X ^k\n' },
		['A.md', 'last-child X'],
		{ 'A.md': '- [ ] X ^k\n\t- [ ] X\n' },
	],
	['may go to a new note', { 'A.md': '- [ ] X\n' }, 'New.md', { 'New.md': '- [ ] X\n' }],
])('a copy %s, and can be undone and redone', async (_, before, where, changed) => {
	const { texts, journal, store, origin } = await copy(before, where);
	expect(texts).toEqual({ ...before, ...changed });
	await journal.revert(origin);
	expect(await store.texts()).toEqual(before);
	await journal.revert(origin);
	expect(await store.texts()).toEqual(texts);
});

test('a board refuses the copy of a section', async () => {
	const before = { 'A.md': '# X\n', 'B.md': '---\nkanban-plugin: board\n---\n## h\n' };
	const { texts, error } = await copy(before, ['B.md', 'note-end']);
	expect([texts, error.refusal.reason]).toEqual([before, 'board']);
});

test('an operation on copies leaves the originals, and the subtasks that were not chosen', async () => {
	const { todos, source, after } = vaultOf({ 'A.md': '- [ ] X ^k\n\t- [ ] y\n\t- [ ] z\n- [ ] w\n' });
	const { note, seen } = await source('A.md');
	const write = todos.run({ note, seen: { ...seen, nodes: [0, 2] } }, onCopies(planFor('2030-01-01')));
	expect(await after('A.md', write)).toBe(
		'- [ ] X ^k\n\t- [ ] y\n\t- [ ] z\n- [ ] X ⏳ 2030-01-01\n\t- [ ] y\n\t- [ ] z ⏳ 2030-01-01\n- [ ] w\n',
	);
});
