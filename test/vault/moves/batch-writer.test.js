import fc from 'fast-check';
import moment from 'moment';
import { expect, test, vi } from 'vitest';
import { Outline } from '../../../src/core/outline/outline';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings';
import { BulkJobs } from '../../../src/vault/tasks/bulk-jobs';
import { findTodos, moveTodos } from '../../../src/vault/tasks/bulk-run';
import { DailyNotes } from '../../../src/vault/tasks/daily-notes';
import { messyNote } from '../../support/notes.js';
import { Tally, checkAsync } from '../../support/property.js';
import { NO_EXCLUSIONS, vaultOf } from '../../support/todos.js';

const GOING_ON = { goesOn: () => true, failed: (_, error) => expect.unreachable(error.message) };
const THREE = { 'A.md': '- [x] a\n', 'B.md': '- [x] b\n- [ ] open\n', 'C.md': '- [x] c\n', 'Log.md': '' };
const logOf = (...names) => names.map((name) => `- [[${name}]]\n\t- [x] ${name.toLowerCase()}\n`).join('');

/** `inBatches` archives into Log.md, so many notes at a time, and resolves to the message of each note that failed. */
async function archiveOf(texts, options) {
	const vault = vaultOf(texts, {}, options);
	const { store, todos } = vault;
	const plugin = { pluginOptions: () => ({}), pluginNote: () => null };
	const dailyNotes = new DailyNotes({ store, settings: { current: DEFAULT_SETTINGS }, readDate: moment, ...plugin });
	const jobs = new BulkJobs({
		store,
		dailyNotes,
		exclusions: NO_EXCLUSIONS,
		linkTo: ({ basename }) => `[[${basename}]]`,
	});
	const job = jobs.archive('', { newPath: 'Log.md' });
	const [found, origin] = [await findTodos(job, GOING_ON), { kind: 'bulk' }];
	const inBatches = (size) =>
		todos.asOneStep(origin, (todos) =>
			todos.following(found, async () => {
				const results = [];
				while (results.length < found.length)
					results.push(...(await todos.moveBatch({ ...job, sources: found.slice(results.length).slice(0, size) })));
				return results.flatMap(({ error }) => error?.message ?? []);
			}),
		);
	return { ...vault, job, found, origin, inBatches };
}

test('a batch writes what its notes would one by one, and is undone whole', async () => {
	const tails = fc.constantFrom(
		'',
		'',
		'\n\n- [x] ^k\n',
		'\n\n- [x] [[N0#^k]] [[#^id]]\n',
		'\n\n- [x] f[^1]\n\n[^1]: g\n',
	);
	const notes = fc.array(fc.tuple(messyNote, tails), { minLength: 2, maxLength: 4 });
	const tally = new Tally();
	await checkAsync(60, notes, messyNote, async (parts, log) => {
		const texts = { ...Object.fromEntries(parts.map((each, index) => [`N${index}.md`, each.join('')])), 'Log.md': log };
		const [single, batch] = [await archiveOf(texts), await archiveOf(texts)];
		expect(await batch.inBatches(9)).toEqual(await single.inBatches(1));
		expect(await batch.store.texts()).toEqual(await single.store.texts());
		if (!tally.count('several notes give todos', batch.found.length > 1 && (await batch.text('Log.md')) !== log))
			return;
		expect(await batch.journal.revert(batch.origin)).toMatchObject({ ok: true });
		expect(await batch.store.texts()).toEqual(texts);
	});
	tally.expectShares({ 'several notes give todos': 0.4 });
});

test('the destination is on the disk before any source is touched', async () => {
	const { store, inBatches } = await archiveOf(THREE);
	const writes = [];
	store.beforeWrite = (path, { isDurable }) => writes.push(isDurable ? `${path}, durably` : path);
	await inBatches(3);
	expect(writes).toEqual(['Log.md, durably', 'A.md', 'B.md', 'C.md']);
});

test('if the destination cannot be written, every note fails and stays as it is', async () => {
	const { store, inBatches } = await archiveOf(THREE);
	store.fail('Log.md');
	expect(await inBatches(3)).toEqual(Array(3).fill('Disk full.'));
	expect(await store.texts()).toEqual(THREE);
});

test.each([
	['cannot be written', (store) => store.fail('B.md'), THREE['B.md'], /^B could not be written/],
	[
		'gains a subtask after it was copied',
		(store) =>
			(store.afterWrite = (path) => path === 'A.md' && store.changeOutside('B.md', () => '- [x] b\n\t- [x] new\n')),
		'- [x] b\n\t- [x] new\n',
		/^B changed meanwhile/,
	],
])('a note that %s keeps its todos, the others move, and the undo is exact', async (_, disturb, left, message) => {
	const { store, journal, origin, inBatches } = await archiveOf(THREE);
	disturb(store);
	expect(await inBatches(3)).toEqual([expect.stringMatching(message)]);
	store.afterWrite = () => {};
	expect(await store.texts()).toEqual({ 'A.md': '', 'B.md': left, 'C.md': '', 'Log.md': logOf('A', 'C') });
	expect(await journal.revert(origin)).toMatchObject({ ok: true, skipped: [] });
	expect(await store.texts()).toEqual({ ...THREE, 'B.md': left });
});

test('what is written elsewhere in a note between the plan and the write stays', async () => {
	const { store, inBatches } = await archiveOf(THREE);
	const typeOnce = new Set(['Log.md', 'B.md']);
	store.beforeWrite = (path) => typeOnce.delete(path) && store.changeOutside(path, (text) => `Typed\n\n${text}`);
	expect(await inBatches(3)).toEqual([]);
	expect(await store.texts()).toMatchObject({
		'B.md': 'Typed\n\n- [ ] open\n',
		'Log.md': `Typed\n\n${logOf('A', 'B', 'C')}\n`,
	});
});

test('each note is announced with the lines that its todos have in the end', async () => {
	const onDelivery = vi.fn();
	const { inBatches } = await archiveOf({ ...THREE, 'Log.md': '- [[C]]\n- [[A]]\n' }, { onDelivery });
	await inBatches(3);
	const arrivals = onDelivery.mock.calls.map(([{ edit }]) => edit.arrived.map((line) => edit.after.nodeText(line)));
	expect(arrivals).toEqual([['a'], ['b'], ['c']]);
});

test('a large archive writes its destination a few dozen times, and reads a few of its lines for each note', async () => {
	const texts = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`N${index}.md`, '- [x] a [[B]]\n']));
	const { store, todos, job, found, origin, text } = await archiveOf({ ...texts, 'Log.md': '' });
	let writes = 0;
	store.beforeWrite = (path) => (writes += path === 'Log.md' ? 1 : 0);
	const reads = vi.spyOn(Outline.prototype, 'lineText');
	await todos.asOneStep(origin, (todos) => moveTodos(job, found, todos, GOING_ON));
	const { length } = reads.mock.calls;
	reads.mockRestore();
	expect((await text('Log.md')).match(/\[x\]/g)).toHaveLength(1000);
	expect(writes).toBeLessThan(40);
	expect(length / 1000).toBeLessThan(60);
});
