// These are the disks, names and files of people's own machines. Windows is imitated by `windows-faults.cjs`.
import { describe, expect, test } from 'vitest';
import { Folder, dayIn } from '../support/program.js';

const NOTES = { 'A.md': '- [ ] ash\n', 'P/B.md': '- [ ] bud\n' };
const onWindows = (windows = {}) => ({ fault: { windows } });
const MOVE = { path: 'A.md', expect: 'ash', to: 'B' };
const MOVED = { 'A.md': '', 'P/B.md': '- [ ] bud\n- [ ] ash\n' };

describe.each(['EPERM', 'EBUSY'])('a file that is held with %s', (code) => {
	test.each([
		['renameSync', 'B.md'],
		['renameSync', 'A.md'],
		['openSync', 'A.md'],
		['openSync', '.tmp'],
		['mkdir', '.lock'],
		['readdirSync', 'P'],
	])('at %s of %s is written once it is free', async (call, ending) => {
		const vault = new Folder(NOTES);
		const { code: exit, err } = await vault.run('move', MOVE, onWindows({ held: { call, ending, code, times: 4 } }));
		expect([exit, err.replace(/^.*…\n/gm, ''), vault.files]).toEqual([0, '', MOVED]);
	});

	test('keeps what its holder wrote meanwhile', async () => {
		const vault = new Folder(NOTES);
		const meanwhile = { file: vault.path('A.md'), text: '- [ ] synced\n' };
		const held = { call: 'renameSync', ending: 'A.md', code, times: 2, meanwhile };
		await vault.run('done', { path: 'A.md', expect: 'ash' }, onWindows({ held }));
		expect(vault.files).toEqual({ ...NOTES, 'A.md': '- [x] ash\n- [ ] synced\n' });
	});

	test('is read for its links and its settings once it is free', async () => {
		const notes = { 'A.md': '- [ ] ash ^k\n', 'L.md': '[[A#^k]]\n' };
		for (const ending of ['L.md', 'daily-notes.json']) {
			const vault = new Folder(notes, { 'daily-notes.json': { folder: 'D' } });
			const held = { call: 'openSync', ending, code, times: 2 };
			const { err } = await vault.run('move', { ...MOVE, to: `D/${dayIn(0)}` }, onWindows({ held }));
			expect([err, vault.files['L.md']]).toEqual([expect.not.stringContaining('could not'), `[[${dayIn(0)}#^k]]\n`]);
		}
	});

	test('for good fails the move, which is taken back', async () => {
		const vault = new Folder(NOTES);
		const held = { call: 'renameSync', ending: 'A.md', code, times: 1000 };
		const { code: exit, err } = await vault.run('move', MOVE, onWindows({ held }));
		expect([exit, vault.files]).toEqual([3, NOTES]);
		expect(err).toMatch(/A\.md could not be written: .*another program holds it/);
	});
});

describe('settings that cannot be read', () => {
	const NOTE = { 'D/1.1.2020.md': '- [x] a\n' };
	const run = async (command, code) => {
		const vault = new Folder(NOTE, { 'daily-notes.json': { format: 'D.M.YYYY' } });
		const held = { call: 'openSync', ending: 'daily-notes.json', code, times: 1000 };
		return { ...(await vault.run(command, {}, onWindows({ held }))), files: vault.files };
	};

	test('stop a command while another program holds them', async () => {
		expect(await run('archive', 'EBUSY')).toMatchObject({ code: 3, files: NOTE });
	});

	test('are a warning if they are denied', async () => {
		expect(await run('due', 'EPERM')).toMatchObject({ code: 0, err: expect.stringContaining('default settings') });
	});
});

test("a cloud drive's files and folders are read and written, and a true link among them is not", async () => {
	const vault = new Folder({ ...NOTES, '../Out/S.md': '- [ ] secret\n' });
	vault.link('Linked', '../Out');
	const cloud = onWindows({ isCloud: true });
	const { out, err } = await vault.run('list', {}, cloud);
	expect(out).toBe('A.md:1: [ ] ash\nP/B.md:1: [ ] bud\n');
	expect(err).toContain('Skipped Linked: It is a symbolic link');
	await vault.run('move', MOVE, cloud);
	expect(vault.files).toMatchObject(MOVED);
});

describe('a reserved name', () => {
	test.each(['CON', 'nul.md', 'Aux.old', 'COM1', 'lpt9/A', 'Dot./A', 'Space /A', 'a:b', 'why?'])(
		'%s is refused on Windows',
		async (name) => {
			const vault = new Folder({ 'A.md': '- [x] ash\n' });
			const outcomes = [
				await vault.run('archive', { to: name }, onWindows()),
				await vault.run('export', { to: name }, onWindows()),
			];
			expect([outcomes.map(({ code }) => code), vault.files]).toEqual([[1, 1], { 'A.md': '- [x] ash\n' }]);
		},
	);

	test('is refused for a note made on request on any system, and its look-alikes are not', async () => {
		const vault = new Folder();
		for (const path of ['CON', 'Console', 'COM10', 'P/Prn']) await vault.run('add', { path, text: 'a', create: true });
		expect(Object.keys(vault.files).sort()).toEqual(['COM10.md', 'Console.md']);
	});
});

describe('what is skipped is named', () => {
	function vaultOfLinks(config) {
		const vault = new Folder({ '../Out/S.md': '- [x] secret\n', 'P/.Plan.md.icloud': '', 'Q/A.md': 'prose\n' }, config);
		vault.link('Linked', '../Out');
		return vault;
	}

	test.each([
		['list', 'No todos found in the notes that could be read.\n'],
		['due', 'Nothing is due in the notes that could be read.\n'],
		['export', ''],
		['archive', 'There is nothing to move.\n'],
		['carry-over', 'There is nothing to move.\n'],
	])('by %s', async (command, printed) => {
		const { out, err } = await vaultOfLinks().run(command);
		expect(out).toBe(printed);
		expect(err).toMatch(/Skipped Linked: It is a symbolic link[^]*Skipped P\/Plan\.md: iCloud has not downloaded it/);
	});

	test('to an assistant, in a list and when it asks for that path', async () => {
		const { call } = await vaultOfLinks().connect();
		for (const tool of ['list_todos', 'list_notes'])
			expect((await call(tool)).skipped.map(({ path }) => path)).toEqual(['Linked', 'P/Plan.md']);
		expect((await call('get_outline', { path: 'Linked/S.md' })).message).toContain('symbolic link');
		expect((await call('list_todos', { folder: 'Linked' })).message).toContain('symbolic link');
		const made = await call('add_todo', { path: 'P/Plan.md', text: 'a', create: true });
		expect([made.ok, made.message]).toEqual([false, expect.stringContaining('iCloud')]);
	});

	test('unless it lies outside what was asked for, what may be read or what the user has excluded', async () => {
		const settings = { 'plugins/todo-outliner/data.json': { excludedFolders: 'Linked\nP' } };
		await vaultOfLinks().print('list', { folder: 'Q' });
		await vaultOfLinks().print('list', { 'allow-read': 'Q' });
		expect(await vaultOfLinks(settings).print('list')).toBe('No todos found.\n');
	});

	test.each([
		['readdirSync', 'P', 'P'],
		['readdirSync', 'Vault', ''],
		['openSync', 'B.md', 'P/B.md'],
	])('if %s fails for %s', async (call, ending, path) => {
		const windows = { held: { call, ending, code: 'UNKNOWN', times: 1000 } };
		const client = await new Folder(NOTES).connect({ fault: { windows } });
		expect((await client.call('list_todos')).skipped).toEqual([{ path, message: expect.stringContaining('UNKNOWN') }]);
	});
});

describe('an unusual name', () => {
	test('A.MD is a note for a list, a name, a path, a link and a move', async () => {
		const vault = new Folder({ 'A.MD': '- [ ] ash ^k\n- [x] elm\n', 'B.md': '[[A#^k]]\n', 'C.Md': '' });
		expect(await vault.print('list')).toBe('A.MD:1: [ ] ash ^k\nA.MD:2: [x] elm\n');
		for (const note of [{ file: 'A' }, { path: 'A.MD' }, { path: 'A.md' }, { path: 'A' }])
			expect(await vault.print('list', { ...note, status: 'open' })).toBe('A.MD:1: [ ] ash ^k\n');
		await vault.print('move', { path: 'A.MD', expect: 'ash', to: 'C' });
		await vault.print('add', { path: 'C.md', text: 'oak', create: true });
		expect(vault.files).toEqual({ 'A.MD': '- [x] elm\n', 'B.md': '[[C#^k]]\n', 'C.Md': '- [ ] ash ^k\n- [ ] oak\n' });
	});

	test.each(['\u00a0', '\u202f'])('with %j is found by the plain space that Obsidian writes', async (space) => {
		const [path, hidden] = [`My${space}work/A${space}b.md`, `Old${space}work/C.md`];
		const today = `My${space}days/${dayIn(0)}.md`;
		const vault = new Folder(
			{ [path]: '- [ ] ash ^k\n', [hidden]: '- [ ] old\n', 'L.md': '[[A b#^k]]\n', [`My${space}days/x.txt`]: '' },
			{ 'daily-notes.json': { folder: 'My days' }, 'app.json': { userIgnoreFilters: ['Old work/'] } },
		);
		for (const given of [
			{},
			{ path },
			{ path: 'My work/A b' },
			{ folder: 'My work' },
			{ 'allow-read': 'My work' },
			{ file: 'A b' },
		])
			expect(await vault.print('list', given)).toBe(`${path}:1: [ ] ash ^k\n`);
		await vault.print('move', { path, expect: 'ash', to: `My days/${dayIn(0)}` });
		expect(vault.files).toMatchObject({ [today]: '- [ ] ash ^k\n', 'L.md': `[[${dayIn(0)}#^k]]\n` });
	});
});

test('a note that is not UTF-8 is listed with a warning', async () => {
	const vault = new Folder({ ...NOTES, 'Old.md': Buffer.from('- [ ] café\n', 'latin1') });
	const { call } = await vault.connect();
	for (const [command, params] of [['list'], ['list', { file: 'Old' }], ['outline', { file: 'Old' }], ['export']]) {
		const { code, out, err } = await vault.run(command, params);
		expect([code, out, err]).toEqual([
			0,
			expect.stringContaining('caf'),
			expect.stringMatching(/Old\.md is not UTF-8/),
		]);
	}
	// A server tells of it in each answer that it concerns.
	for (const tool of ['list_todos', 'list_todos', 'list_notes'])
		expect((await call(tool)).warnings).toEqual([expect.stringMatching(/^Old\.md is not UTF-8/)]);
	expect((await call('list_todos', { path: 'A.md' })).warnings).toBeUndefined();
});

describe("a note's control codes", () => {
	const CODES = '\u001b[2J\u0007\u009b31m\u007f\u0008';
	const TEXT = `# H${CODES}\n- [ ] a${CODES} &#27; \`${CODES}\` [l](u${CODES})[^1] 📅 2020-01-31\n\t- n${CODES}\n- [\u001b] b\n- [x] c${CODES}\n\n[^1]: f${CODES}\n`;
	const CONTROL = /[^\P{Cc}\n\t]/u;

	test.each(['text', 'json', 'csv', 'tsv', 'md', 'html'])('are not printed as %s', async (format) => {
		const vault = new Folder({ 'A.md': TEXT });
		const runs = [
			['list', { 'with-notes': true }],
			['due'],
			['export'],
			['outline', { file: 'A' }],
			['archive', { 'dry-run': true }],
			['done', { file: 'A', line: 2, expect: 'other' }],
			['remove', { file: 'A', line: 2 }],
		];
		for (const [command, params] of runs) {
			const { out, err } = await vault.run(command, { ...params, format });
			expect(out + err, command).toContain('[2J');
			expect(out + err, command).not.toMatch(CONTROL);
		}
	});

	test('stay in the data of JSON and of a tool, as escapes', async () => {
		const vault = new Folder({ 'A.md': `- [ ] a${CODES}\n` });
		const { content } = await (await vault.connect()).callTool({ name: 'list_todos', arguments: {} });
		expect(content[0].text).not.toMatch(CONTROL);
		const texts = [JSON.parse(content[0].text).todos, JSON.parse(await vault.print('list', { format: 'json' }))];
		expect(texts.map(([{ text }]) => text)).toEqual([`a${CODES}`, `a${CODES}`]);
	});
});
