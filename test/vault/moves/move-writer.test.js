import { expect, test, vi } from 'vitest';
import { vaultOf } from '../../support/todos.js';

const START = { 'A.md': '- [ ] X ^k\n- [ ] Y\n', 'B.md': '# h\n', 'Log.md': '[[A#^k]]', 'Plain.md': 'text' };

/** Sets up the move of some lines of A to the list under h, and collects the deliveries. */
async function moveOf(nodes = [0], texts = START) {
	const deliveries = [];
	const vault = vaultOf(texts, {}, { onDelivery: (delivery) => deliveries.push(delivery) });
	const { note, seen } = await vault.source('A.md');
	const move = (to = vault.at('B.md', 'list-end h'), options = {}, todos = vault.todos) =>
		todos.move({ note, seen: { ...seen, nodes } }, to, options);
	return { ...vault, deliveries, move };
}

test('a move makes an edit a move, leaves a bulk job one, and writes only the notes that it changes', async () => {
	const { store, todos, move } = await moveOf();
	const written = [];
	store.afterWrite = (path) => written.push(path);
	const { origin } = await todos.asOneStep({ kind: 'bulk' }, (by) => move(undefined, {}, by));
	expect([origin.kind, written]).toEqual(['bulk', ['B.md', 'A.md', 'Log.md']]);
	expect((await (await moveOf()).move()).origin.kind).toBe('move');
});

test('a move with no block id or heading looks for no links', async () => {
	const { store, move } = await moveOf([1]);
	const search = vi.spyOn(store, 'linkingNotes');
	expect(await move()).toMatchObject({ ok: true });
	expect(search).not.toHaveBeenCalled();
});

test.each([
	['its note is deleted', () => null],
	['its todo is gone', () => '- [ ] Y\n'],
])('a move is refused, and writes nothing, if %s', async (_, change) => {
	const { store, move } = await moveOf();
	await store.changeOutside('A.md', change);
	store.beforeWrite = (path) => expect.unreachable(path);
	expect(await move({ newPath: 'New.md' })).toEqual({ ok: false, reason: 'gone' });
});

test.each([
	['nothing', []],
	['an item with a section', [0, 1]],
])('no note is made for %s', async (_, nodes) => {
	const { store, move } = await moveOf(nodes, { 'A.md': '- [ ] X\n# h\n' });
	expect(await move({ newPath: 'New.md' })).toMatchObject({ ok: false });
	expect(store.find('New.md')).toBe(null);
});

test('a move that is all or nothing takes its copy back, and says why', async () => {
	const { store, move } = await moveOf();
	store.fail('A.md');
	await expect(move(undefined, { isAllOrNothing: true })).rejects.toThrow('A could not be written. Disk full.');
	expect(await store.texts()).toEqual(START);
});

test('a note whose links cannot be written is named', async () => {
	const { store, move } = await moveOf();
	store.fail('Log.md');
	expect((await move()).unlinked).toEqual([store.find('Log.md')]);
});

test('a copy is no delivery, and can be undone if its source was edited before the move ended', async () => {
	const { store, journal, move, deliveries } = await moveOf();
	store.afterWrite = () => store.changeOutside('A.md', (text) => text.replace('X ^k', 'X! ^k'));
	const { isLeftBehind, origin } = await move();
	await journal.revert(origin);
	expect([isLeftBehind, deliveries, await store.text('B.md')]).toEqual([true, [], START['B.md']]);
});

test.each([
	['in its place', '# T\n# h\n# i\n', '# T\n# h\n- [ ] X ^k\n# i\n'],
	['at the end, if its place is gone', '1. [ ] t\n', '1. [ ] t\n2. [ ] X ^k\n'],
])('what a template overwrote is written again %s, and the move can still be undone', async (_, template, result) => {
	const { store, journal, move, deliveries } = await moveOf();
	const { origin, edit } = await move();
	await store.changeOutside('B.md', () => template);
	await deliveries[0].repeat({ outline: edit.after, nodes: edit.arrived });
	expect(await store.text('B.md')).toBe(result);
	expect(await journal.revert(origin)).toMatchObject({ ok: true, skipped: [] });
	expect(await store.texts()).toEqual({ ...START, 'B.md': template });
});

test('a delivery that cannot be repeated says so', async () => {
	const { store, move, deliveries } = await moveOf();
	const { edit } = await move();
	await store.changeOutside('B.md', () => null);
	expect(await deliveries[0].repeat({ outline: edit.after, nodes: edit.arrived })).toEqual({
		ok: false,
		reason: 'gone',
	});
});
