import { expect, test, vi } from 'vitest';
import { toggleTodos } from '../../../src/core/operations/tick';
import { vaultOf } from '../../support/todos.js';

const START = { 'A.md': '- [ ] a\n- [ ] X ^k\n', 'B.md': '- [ ] b\n', 'C.md': '- [ ] c\n', 'Log.md': '[[A#^k]]' };
const MOVED = { ...START, 'A.md': '- [ ] a\n', 'B.md': '- [ ] b\n- [ ] X ^k\n', 'Log.md': '[[B#^k]]' };

function journalOf(texts = START, maxSize = undefined) {
	const vault = vaultOf(texts, {}, { maxSize });
	const { todos, journal, store } = vault;
	const next = (direction) => journal.next(direction, () => true);
	return {
		...vault,
		next,
		revert: (direction) => journal.revert(next(direction)),
		tick: async (path, word, by = todos) => by.run(await vault.source(path, word), toggleTodos),
		move: async (from, to, by = todos) =>
			by.move(await vault.source(from), store.find(to) ? vault.at(to, 'note-end') : { newPath: to }),
	};
}

test.each([
	['undo', 'A.md', START],
	['redo', 'B.md', MOVED],
])('the %s of a move first saves the note that gains the text', async (direction, gaining, result) => {
	const { store, move, revert } = journalOf();
	await move('A.md', 'B.md');
	if (direction === 'redo') await revert('undo');
	const writes = [];
	store.beforeWrite = (path, { isDurable }) => void writes.push([path, isDurable]);
	await revert(direction);
	expect([writes.length, writes[0]]).toEqual([3, [gaining, true]]);
	expect(writes.filter(([, isDurable]) => isDurable)).toHaveLength(1);
	expect(await store.texts()).toEqual(result);
});

test('a write to one more note is added without a look at all the others', async () => {
	const { journal, tick } = journalOf();
	const [edit, origin] = [await tick('C.md', 'c'), { kind: 'bulk' }];
	journal.add(origin, { note: { path: 'First.md' }, edit, gain: -1 });
	const looks = vi.spyOn(journal.entryOf(origin).writes[0], 'note', 'get');
	for (let count = 1; count < 100; count++) journal.add(origin, { note: { path: `${count}.md` }, edit, gain: -1 });
	expect(journal.entryOf(origin).writes).toHaveLength(100);
	expect(looks).not.toHaveBeenCalled();
});

test('every write is checked before any is made', async () => {
	const { store, move, revert } = journalOf();
	await move('A.md', 'B.md');
	await store.changeOutside('Log.md', () => 'gone');
	store.beforeWrite = (path) => expect.unreachable(path);
	expect(await revert('undo')).toEqual({
		ok: false,
		message: expect.stringMatching(/^Log has been edited.*Nothing was changed/),
	});
});

test('if one of several notes cannot get its text back, the others give theirs up again, and a second try works', async () => {
	const texts = { ...START, 'C.md': '- [ ] X2\n' };
	const { store, todos, move, revert } = journalOf(texts);
	await todos.asOneStep({ kind: 'bulk' }, (by) => move('A.md', 'B.md', by).then(() => move('C.md', 'B.md', by)));
	const moved = await store.texts();
	store.fail('A.md');
	expect(await revert('undo')).toEqual({ ok: false, message: 'Disk full. Nothing was changed.' });
	expect(await store.texts()).toEqual(moved);
	store.fail(null);
	await revert('undo');
	expect(await store.texts()).toEqual(texts);
});

test('a rollback that fails too is told', async () => {
	const { store, todos, tick, revert } = journalOf();
	await todos.asOneStep({ kind: 'edit' }, (by) => tick('A.md', 'a', by).then(() => tick('B.md', 'b', by)));
	let writes = 0;
	store.beforeWrite = () => (writes++ ? Promise.reject(new Error('Disk full.')) : null);
	expect(await revert('undo')).toEqual({ ok: false, message: 'Disk full. Some notes were changed all the same.' });
});

test('a note that keeps its copy is named, and the move then has no redo', async () => {
	const { store, move, revert, next } = journalOf();
	await move('A.md', 'B.md');
	store.fail('B.md');
	expect((await revert('undo')).skipped).toEqual([store.find('B.md')]);
	expect(await store.texts()).toEqual({ ...START, 'B.md': MOVED['B.md'] });
	expect([next('undo'), next('redo')]).toEqual([undefined, undefined]);
});

test('the undo of a move whose todo has moved on says where it found nothing to remove', async () => {
	const { store, journal, move } = journalOf({ ...START, 'Log.md': '' });
	const { origin } = await move('A.md', 'B.md');
	await move('B.md', 'C.md');
	expect((await journal.revert(origin)).skipped).toEqual([store.find('B.md')]);
});

test('a note that was made for a move goes with its undo and returns with its redo, unless it has been added to', async () => {
	const { store, move, revert } = journalOf();
	await move('A.md', 'New.md');
	await revert('undo');
	expect(await store.texts()).toEqual(START);
	await revert('redo');
	expect(await store.text('New.md')).toBe('- [ ] X ^k\n');
	await store.changeOutside('New.md', (text) => `${text}- [ ] mine\n`);
	for (const direction of ['undo', 'redo', 'undo']) await revert(direction);
	expect(await store.texts()).toEqual({ ...START, 'New.md': '- [ ] mine\n' });
});

test('a redo into a note that the user has made meanwhile uses that note, and its undo leaves it', async () => {
	const { store, move, revert } = journalOf();
	await move('A.md', 'New.md');
	await revert('undo');
	await store.create('New.md');
	expect([await revert('redo'), await revert('undo')]).toMatchObject([{ ok: true }, { ok: true }]);
	expect(await store.texts()).toEqual({ ...START, 'New.md': '' });
});

test.each([
	['is undone while its source is as it was', (text) => text, START['B.md']],
	['stays once the original has been deleted', () => MOVED['A.md'], MOVED['B.md']],
])('a copy %s', async (_, change, result) => {
	const { store, move, revert } = journalOf();
	store.fail('A.md');
	expect(await move('A.md', 'B.md')).toMatchObject({ isLeftBehind: true });
	store.fail(null);
	await store.changeOutside('A.md', change);
	await revert('undo');
	expect(await store.text('B.md')).toBe(result);
});

test('a new action ends the redo of what was undone before it', async () => {
	const { store, tick, revert, next } = journalOf();
	await tick('A.md', 'a');
	await revert('undo');
	await tick('B.md', 'b');
	expect(next('redo')).toBeUndefined();
	await revert('undo');
	await revert('redo');
	expect(next('redo')).toBeUndefined();
	expect(await store.texts()).toEqual({ ...START, 'B.md': '- [x] b\n' });
});

test('size bounds the journal: it keeps hundreds of small edits, and the last few of large ones', async () => {
	const countUndos = async (text) => {
		const { tick, revert, next } = journalOf({ 'A.md': text }, 500_000);
		for (let count = 0; count < 300; count++) await tick('A.md', 0);
		let count = 0;
		for (; next('undo'); count++) expect(await revert('undo')).toMatchObject({ ok: true });
		return count;
	};
	expect(await countUndos('- [ ] a')).toBe(300);
	const large = await countUndos(`- [ ] ${'a'.repeat(50_000)}`);
	expect([large > 3, large < 12]).toEqual([true, true]);
});

test('the versions of a long note count once for the text that they share', async () => {
	const { journal, todos, tick } = journalOf({ 'A.md': '- [ ] some words in a line\n'.repeat(10_000) }, 500_000);
	const first = { kind: 'edit' };
	await todos.asOneStep(first, (by) => tick('A.md', 0, by));
	for (let line = 1; line < 30; line++) await tick('A.md', line * 300);
	expect(journal.isUndone(first)).toBe(false);
});

test('a job that is larger than the journal is still undone whole, and forgotten whole', async () => {
	const texts = { ...START, 'C.md': '- [ ] X2\n' };
	const { store, todos, journal, move, tick, revert } = journalOf(texts, 1);
	const job = { kind: 'bulk' };
	await todos.asOneStep(job, (by) => move('A.md', 'B.md', by).then(() => move('C.md', 'B.md', by)));
	await revert('undo');
	expect(await store.texts()).toEqual(texts);

	const interrupted = { kind: 'bulk' };
	await todos.asOneStep(interrupted, async (by) => {
		await move('A.md', 'B.md', by);
		await tick('A.md', 'a');
		await move('C.md', 'B.md', by);
	});
	expect(await journal.revert(interrupted)).toEqual({ ok: false, message: 'The plugin no longer remembers it.' });
});

test.each([
	['its source', 'A.md'],
	['its destination', 'B.md'],
	['a note that links to it', 'Log.md'],
])('a move is not undone, and no note is made again, once %s is deleted', async (_, path) => {
	const { store, move, revert } = journalOf();
	await move('A.md', 'B.md');
	await store.changeOutside(path, () => null);
	store.beforeWrite = (path) => expect.unreachable(path);
	expect((await revert('undo')).message).toBe(`${path.slice(0, -3)} has been deleted. Nothing was changed.`);
});

test('a note that cannot be read, or changes after the check, stops the undo', async () => {
	const { store, move, revert } = journalOf();
	await move('A.md', 'B.md');
	vi.spyOn(store, 'read').mockResolvedValueOnce({ ok: false, reason: 'not-utf8' });
	expect((await revert('undo')).message).toMatch(/^A: .*UTF-8/);
	store.beforeWrite = (path) => store.changeOutside(path, () => '```\n');
	expect((await revert('undo')).message).toMatch(/^A has been edited/);
	expect(await store.text('B.md')).toBe(MOVED['B.md']);
});

test('a source that got its text back by other means still loses it in the redo', async () => {
	const { store, move, revert } = journalOf();
	await move('A.md', 'B.md');
	await store.changeOutside('A.md', () => START['A.md']);
	await revert('undo');
	await revert('redo');
	expect(await store.texts()).toEqual(MOVED);
});

test('two writes to one line, with typing elsewhere between them, are checked one on top of the other', async () => {
	const { store, todos, source, revert } = journalOf();
	await todos.asOneStep({ kind: 'edit' }, async (by) => {
		await by.edit(await source('A.md', 0), { title: 'one' });
		await store.changeOutside('A.md', (text) => `${text}- new`);
		await by.edit(await source('A.md', 0), { title: 'two' });
	});
	await revert('undo');
	expect(await store.text('A.md')).toBe(`${START['A.md']}- new`);
});

test('a revert tells its progress, is in neither state meanwhile, and is told to listeners until they stop', async () => {
	const { journal, move } = journalOf();
	const { origin } = await move('A.md', 'B.md');
	const heard = [];
	const stop = journal.onRevert(({ isUndone }) => heard.push(isUndone));
	await journal.revert(origin, (done, total) => heard.push(`${done} of ${total}: ${journal.isUndone(origin)}`));
	stop();
	await journal.revert(origin);
	expect(heard).toEqual(['0 of 3: undefined', '1 of 3: undefined', '2 of 3: undefined', true]);
});

test("the journal follows an editor's own undo of an entry's only write, once", async () => {
	const { store, todos, journal, tick, revert } = journalOf();
	const [single, double] = [{ kind: 'edit' }, { kind: 'edit' }];
	await todos.asOneStep(double, (by) => tick('B.md', 'b', by).then(() => tick('C.md', 'c', by)));
	await todos.asOneStep(single, (by) => tick('A.md', 'a', by));
	await store.changeOutside('A.md', () => START['A.md']);
	for (const origin of [single, single, double, { kind: 'edit' }]) journal.follow({ origin, isUndone: true, gain: 0 });
	expect([journal.isUndone(single), journal.isUndone(double)]).toEqual([true, false]);
	await revert('redo');
	expect(await store.text('A.md')).toBe('- [x] a\n- [ ] X ^k\n');
});
