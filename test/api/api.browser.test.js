import { beforeEach, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const NOTES = { 'A.md': '# H\r\n- [ ] a #t ^k\r\n- [x] b\r\n', 'P/B.md': '# Later\n- [/] c #t/u\n' };
const A = { path: 'A.md', line: 1, expect: 'a #t' };
const call = (name, request) => user.api(name, request);

beforeEach(() => user.configure({ notes: NOTES }));

test.each([
	[undefined, ['a #t ^k', 'b', 'c #t/u']],
	[{ path: 'A' }, ['a #t ^k', 'b']],
	[{ folder: 'P/' }, ['c #t/u']],
	[{ status: 'open', tag: 't', limit: 1 }, ['a #t ^k']],
	[{ status: '/', text: 'C' }, ['c #t/u']],
])('list(%j)', async (query, texts) =>
	expect((await call('list', query)).todos.map(({ text }) => text)).toEqual(texts),
);

test.each([
	[
		'add',
		{ path: 'A.md', heading: 'h', text: 'one\n# two' },
		{ line: 3, text: 'one # two' },
		{ 'A.md': `${NOTES['A.md']}- [ ] one # two\r\n` },
	],
	['add', { text: 'in' }, { path: 'Tasks/Inbox.md' }, { 'Tasks/Inbox.md': '- [ ] in\n' }],
	['setStatus', { ...A, status: '-' }, { status: '-' }, { 'A.md': '# H\r\n- [-] a #t ^k\r\n- [x] b\r\n' }],
	['edit', { ...A, text: 'new' }, { text: 'new ^k' }, { 'A.md': '# H\r\n- [ ] new ^k\r\n- [x] b\r\n' }],
	[
		'edit',
		{ ...A, text: 'new ^k', due: '2030-01-31' },
		{ text: 'new ^k' },
		{ 'A.md': '# H\r\n- [ ] new ^k\r\n- [x] b\r\n' },
	],
	[
		'update',
		{ path: 'A.md', expect: 'a #t', text: 'new', due: '2030-01-31', status: '/' },
		{ line: 1, due: '2030-01-31' },
		{ 'A.md': '# H\r\n- [/] new 📅 2030-01-31 ^k\r\n- [x] b\r\n' },
	],
	[
		'add',
		{ ...A, text: 'c', position: 'before' },
		{ line: 1 },
		{ 'A.md': '# H\r\n- [ ] c\r\n- [ ] a #t ^k\r\n- [x] b\r\n' },
	],
	['remove', A, { line: 1, heading: 'H' }, { 'A.md': '# H\r\n- [x] b\r\n' }],
	[
		'move',
		{ ...A, to: { line: 2, expect: 'b', position: 'inside' } },
		{ line: 2, parent: 1 },
		{ 'A.md': '# H\r\n- [x] b\r\n\t- [ ] a #t ^k\r\n' },
	],
	[
		'move',
		{ ...A, to: { path: 'P/B.md', heading: 'Later' } },
		{ path: 'P/B.md', line: 2 },
		{ 'A.md': '# H\r\n- [x] b\r\n', 'P/B.md': '# Later\n\n- [ ] a #t ^k\n- [/] c #t/u\n' },
	],
])('%s(%j), first as a dry run', async (name, request, todo, files) => {
	const dry = await call(name, { ...request, dryRun: true });
	await user.idle();
	await user.expectFiles({ ...NOTES, 'Tasks/Inbox.md': null });
	expect(dry).toMatchObject({ ok: true, todo });
	expect(await call(name, request)).toEqual(dry);
	await user.expectFiles({ ...NOTES, ...files });
});

test.each([
	['remove', { ...A, expect: 'b' }, 'mismatch'],
	['remove', { ...A, line: 99 }, 'mismatch'],
	['remove', { ...A, expect: undefined }, 'bad-request'],
	['remove', null, 'bad-request'],
	['setStatus', { ...A, status: '\n' }, 'bad-request'],
	['add', { path: 'None', text: 'a' }, 'no-note'],
	['add', { path: 'A', text: 'a', heading: 'None' }, 'no-heading'],
	['add', { path: 'P/../../A.md', text: 'a' }, 'bad-path'],
	['add', { path: 'P/../.Obsidian/x.md', text: 'a' }, 'bad-path'],
	['move', { ...A, to: { ...A, position: 'inside' } }, 'blocked'],
	['list', { limit: -1 }, 'bad-request'],
])('%s(%j) is refused as %s', async (name, request, reason) => {
	expect(await call(name, request)).toEqual({ ok: false, reason, message: expect.any(String) });
	await user.idle();
	await user.expectFiles(NOTES);
});

test('a section moves by its path, in one step of undo', async () => {
	expect(await call('move', { path: 'P/B.md', section: 'later', to: { path: 'A.md', heading: 'H' } })).toEqual({
		ok: true,
		section: { path: 'A.md', line: 4, text: 'Later', parent: 0, level: 2 },
	});
	await user.expectFiles({ 'A.md': `${NOTES['A.md']}\r\n## Later\r\n- [/] c #t/u\r\n`, 'P/B.md': '' });
	await user.command('undo-move');
	await user.expectFiles(NOTES);
});

test('a move names the notes whose links could not follow', FAULT_HOOKS, async () => {
	await user.configure({ notes: { 'C.md': '[[A#^k]]' } });
	await user.run(() => void host.failWrites('C.md'));
	expect(await call('move', { ...A, to: { path: 'P/B.md' } })).toMatchObject({ ok: true, unlinked: ['C.md'] });
});

test('writes that are sent without waiting are made in their order', async () => {
	await user.run(() => {
		const { api } = app.plugins.plugins['todo-outliner'];
		api.edit({ path: 'A.md', line: 2, expect: 'b', text: 'bee' });
		api.add({ path: 'A.md', text: 'c' });
		api.setStatus({ path: 'A.md', line: 2, expect: 'bee', status: '/' });
		api.setStatus({ path: 'A.md', line: 3, expect: 'c', status: 'x' });
	});
	await user.expectFiles({ 'A.md': '# H\r\n- [ ] a #t ^k\r\n- [/] bee\r\n- [x] c\r\n' });
});

test('a failed write is a refusal, and leaves no copy', FAULT_HOOKS, async () => {
	await user.run(() => void host.failWrites('A.md'));
	expect(await call('move', { ...A, to: { path: 'P/B.md' } })).toMatchObject({ ok: false, reason: 'failed' });
	await user.idle();
	await user.expectFiles(NOTES);
});

test('events tell of edits from every surface, and a listener that throws harms nothing', async () => {
	await user.run(() => {
		const { api } = app.plugins.plugins['todo-outliner'];
		window.heard = [];
		api.on('added', () => Promise.reject(new Error('mine')));
		window.stops = ['added', 'changed', 'moved', 'removed'].map((type) =>
			api.on(type, ({ todo, previous }) => window.heard.push([type, previous?.path, todo.path, todo.text].join())),
		);
	});
	await call('add', { path: 'P/B.md', text: 'n' });
	await user.open('- [ ] x\n- [ ] y‸', { path: 'C.md' });
	await user.type('z');
	await user.press('Tab');
	await user.tick('x');
	await call('move', { ...A, to: { path: 'C.md' } });
	await call('remove', { path: 'A.md', line: 1, expect: 'b' });
	await user.run(() => window.stops.forEach((stop) => stop()));
	await user.tick('x');
	await user.expectRows('[ ] x', '  [ ] yz', '[ ] a #t');
	await user.idle();
	expect(await user.run(() => window.heard)).toEqual([
		'added,,P/B.md,n',
		'moved,C.md,C.md,yz',
		'changed,C.md,C.md,x',
		'moved,A.md,C.md,a #t ^k',
		'removed,,A.md,b',
	]);
	expect(user.page.problems.splice(0)).toEqual([expect.stringMatching(/listener/)]);
});

test('a note and a heading are made on request, a todo joins a list, and a list has notes', async () => {
	await user.configure({ notes: { 'C.md': '- [ ] d\n\tCall first.\n\n\tThen write.\n\nProse\n' } });
	await call('add', { path: 'New/N', heading: 'Soon', text: 'n', create: true });
	await call('move', { path: 'A.md', expect: 'b', to: { path: 'C' }, joinTodos: true });
	await user.cli('move', { path: 'P/B.md', expect: 'c #t/u', to: 'N', heading: 'Then', create: 'true' });
	const placed = async (path) => (await call('list', { path, withNotes: true })).todos;
	expect(await placed('New/N.md')).toMatchObject([{ heading: 'Soon' }, { heading: 'Then', text: 'c #t/u' }]);
	expect(await placed('C.md')).toMatchObject([{ notes: 'Then write.' }, { text: 'b', line: 4 }]);
});

test('a daily note that another device named in its language has its day', async () => {
	await user.page.evaluate(() => {
		const weekdays = 'Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag'.split(' ');
		window.moment.updateLocale('de', { weekdays });
		window.moment.locale('en');
	});
	const notes = { '2030-01-15 Dienstag.md': '- [x] e\n', '2030-01-15 Treffen.md': '- [x] f\n' };
	await user.configure({ notes, settings: { dailyFormat: 'YYYY-MM-DD dddd' } });
	expect((await call('list', { doneFrom: '2030-01-15' })).todos).toMatchObject([{ text: 'e' }]);
});
