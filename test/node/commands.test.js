import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { FAST_CLOCK, Folder, PROGRAM, dayIn, outcomeOf, runProgram, scratchFolder } from '../support/program.js';
import { IS_WINDOWS } from '../support/system.js';

const NOTES = {
	'A.md': '# Work\n## Later\n- [ ] ash #t ^k\n\t- [x] bud\n# Home\n## Later\n- [x] elm\n',
	'P/B.md': '# Shed\n- [/] fir [[A#^k]] [[A#Home]]\n',
};
const COMMANDS = 'due list outline add done edit set-dates move remove export carry-over archive mcp'.split(' ');

describe('finding the vault', () => {
	const FIR = 'P/B.md:2: [/] fir [[A#^k]] [[A#Home]]\n';
	const list = async (args, options) => (await runProgram(['list', '--text', 'fir', ...args], options)).out;

	test('takes the flag, then the variable, then the vault around the current folder', async () => {
		const [vault, other] = [new Folder(NOTES), new Folder()];
		const env = { TODO_OUTLINER_VAULT: vault.root };
		expect(await list([], { cwd: vault.path('P') })).toBe(FIR);
		expect(await list([], { cwd: other.root, env })).toBe(FIR);
		expect(await list(['--vault', other.root], { cwd: vault.root, env })).toBe('No todos found.\n');
		expect(await list(['--vault', '~/Vault'], { env: { HOME: vault.outside, USERPROFILE: vault.outside } })).toBe(FIR);
	});

	test('reads a plain folder, but writes there only to a note that is named', async () => {
		const { outside, root } = new Folder({ '../C.md': '- [x] c\n' });
		const codeOf = async (...args) => (await runProgram(args, { cwd: outside })).code;
		const unnamed = [codeOf('add', '--text', 'a'), codeOf('archive'), codeOf('mcp')];
		expect(await Promise.all(unnamed)).toEqual([2, 2, 2]);
		expect([await codeOf('list'), await codeOf('add', '--text', 'd', '--file', 'C')]).toEqual([0, 0]);
		expect(readFileSync(`${root}/../C.md`, 'utf8')).toBe('- [x] c\n- [ ] d\n');
	});

	test.each(['', '/no/such/folder'])('--vault "%s" is wrong usage, and is not repeated', async (path) => {
		expect(await runProgram(['list', '--vault', path], { cwd: scratchFolder() })).toEqual({
			code: 2,
			out: '',
			err: 'todo-outliner: --vault does not name a folder.\n',
		});
	});
});

test('help needs no vault, and names every command with an example that its flags allow', async () => {
	const { out } = await runProgram(['--help'], { cwd: scratchFolder() });
	expect(Array.from(out.matchAll(/^ {2}([a-z-]+) {2,}[A-Z]/gm), ([, name]) => name).slice(0, 13)).toEqual(COMMANDS);
	for (const name of COMMANDS) {
		const [flags, example] = (await runProgram([name, '-h'])).out.split('Example:');
		const used = example.match(/--[a-z-]+/g);
		expect(
			flags.match(/^ {2}--[a-z-]+/gm).map((flag) => flag.trim()),
			name,
		).toEqual(expect.arrayContaining(used));
	}
	expect((await runProgram(['--version'])).out.trim()).toBe(JSON.parse(readFileSync('package.json')).version);
});

test.each([
	['add', ['--text', 'a', '--dryrun'], 2, /no flag --dryrun/],
	['add', ['--text', 'a', '-n'], 2, /no flag -n/],
	['add', ['--text', 'a', '--constructor'], 2, /no flag --constructor/],
	['add', ['--text', 'a', '--dry-run=false'], 2, /takes no value/],
	['add', ['--text', '--dry-run'], 2, /--text needs a value/],
	['add', ['--text', 'a', 'dry-run'], 2, /needs a flag/],
	['add', ['--text', 'a', '--text', 'b'], 2, /twice/],
	['add', ['--text', 'a', '--due', 'some day'], 2, /YYYY-MM-DD/],
	['add', ['--text', 'a', '--file', ''], 2, /not empty/],
	['add', [], 2, /"text"/],
	['list', ['--to', 'A'], 2, /list has no flag --to/],
	['list', ['--limit', ''], 2, /whole number/],
	['mcp', ['--dry-run'], 2, /no flag/],
	['add', ['--text', 'a', '--due', '03/04/2030'], 2, /two ways, as 2030-03-04 .* or 2030-04-03 /],
	['lsit', [], 2, /one of the commands due, list/],
	['done', ['--line', '3'], 2, /Give --path or --file/],
	['done', ['--file', 'A'], 2, /--line or --expect/],
	['edit', ['--file', 'A', '--line', '3'], 2, /what to change/],
	['archive', ['--file', 'A', '--folder', 'P'], 2, /not both/],
	['done', ['--file', 'None', '--line', '3'], 1, /no note at None.md/],
	['done', ['--file', 'A', '--expect', 'ash'], 1, /just that text.*\n {2}line 3: \[ \] ash #t \^k\n$/],
	['done', ['--file', 'A', '--line', '3', '--expect', 'elm'], 1, /line 3: \[ \] ash #t \^k\n {2}line 7: \[x\] elm/],
	['move', ['--file', 'A', '--line', '1', '--to', 'B'], 1, /holds no todo/],
	['move', ['--file', 'A', '--expect', 'Home', '--to', 'B'], 1, /no todo with just that text/],
	['move', ['--file', 'A', '--line', '3', '--heading', 'Later'], 1, /"Work > Later", "Home > Later"/],
	['list', ['--allow-read', '/P'], 2, /from the vault's root/],
	['list', ['--config-folder', '.none'], 2, /no folder .none/],
	['list', ['--status', 'todo'], 2, /open, done or one character/],
	['move', ['--file', 'A', '--section', 'Work', '--heading', 'Work > Later'], 1, /beneath it/],
	['export', ['--to', 'A.md'], 1, /exists already/],
	['archive', ['--to', 'What?'], 1, /cannot be the name/],
])('%s %j exits with %i, says why on stderr and changes nothing', async (command, args, code, message) => {
	const vault = new Folder(NOTES);
	expect(await vault.run(command, args)).toEqual({ code, out: '', err: expect.stringMatching(message) });
	expect(vault.files).toEqual(NOTES);
});

test('with --format json, an error is JSON on stderr', async () => {
	const { out, err } = await new Folder(NOTES).run('remove', { file: 'A', line: 3, expect: 'x', format: 'json' });
	expect([out, JSON.parse(err)]).toMatchObject(['', { ok: false, reason: 'mismatch', now: [{ line: 3 }] }]);
});

test('list, outline and export print as in Obsidian, and flags may come before the command', async () => {
	const vault = new Folder(NOTES);
	expect(JSON.parse(await vault.print('list', { tag: 't', format: 'json' }))).toEqual([
		{ path: 'A.md', line: 3, text: 'ash #t ^k', status: ' ', parent: 2, heading: 'Later' },
	]);
	expect((await runProgram(['--vault', vault.root, '--status', 'done', 'list'])).out).toBe(
		'A.md:4: [x] bud\nA.md:7: [x] elm\n',
	);
	expect(await vault.print('outline', { file: 'b' })).toMatch(/^P\/B.md:1: # Shed\nP\/B.md:2: {3}\[\/\] fir/);
	expect(await vault.print('export', { folder: 'P', to: 'Out/b.md' })).toBe('Exported: Out/b.md\n');
	expect(vault.files['Out/b.md']).toBe(`# P/B\n\n#${NOTES['P/B.md']}`);
});

test('a name that could mean several notes is refused, unless it is a whole path or the others may not be read', async () => {
	const notes = { 'P/N.md': '- [ ] p\n', 'Q/N.md': '- [ ] q\n', 'P/R.md': '- [x] s\n', 'R.md': '- [ ] r\n' };
	const vault = new Folder(notes);
	for (const [command, params] of [
		['remove', { file: 'N', line: 1 }],
		['move', { file: 'R', line: 1, to: 'N' }],
		['archive', { to: 'N' }],
	])
		expect(await vault.run(command, params)).toMatchObject({ code: 1, err: expect.stringContaining('P/N.md, Q/N.md') });
	expect(vault.files).toEqual(notes);
	expect(await vault.print('list', { file: 'r' })).toBe('R.md:1: [ ] r\n');
	expect(await vault.print('list', { file: 'N', 'allow-read': 'Q' })).toBe('Q/N.md:1: [ ] q\n');
});

test("an export takes its format from the new file's name", async () => {
	const vault = new Folder(NOTES);
	await vault.print('export', { to: 'a.html' });
	await vault.print('export', { to: 'b.html', format: 'csv' });
	expect(vault.files).toMatchObject({
		'a.html': expect.stringMatching(/^<!doctype/),
		'b.html': expect.stringMatching(/^path,/),
	});
});

test("a note's text cannot steer the terminal", async () => {
	const vault = new Folder({ 'A.md': '- [ ] a\x1b[2Jb\n\t- \x1b[31m\n' });
	const runs = [['list'], ['done', { file: 'A', expect: 'a' }], ['remove', { file: 'A', line: 1 }]];
	for (const [command, params] of runs) {
		const { out, err } = await vault.run(command, params);
		expect([(out + err).includes('[2Jb'), (out + err).includes('\x1b')]).toEqual([true, false]);
	}
});

const LONG_AND_UNREADABLE = { 'A.md': '- [ ] a\n'.repeat(20_000), 'Wide.md': Buffer.from('\ufeff- [ ] b', 'utf16le') };

test('a note that cannot be read is skipped with a warning, and a reader that leaves early is no error', async () => {
	const vault = new Folder(LONG_AND_UNREADABLE);
	const child = spawn(process.execPath, [PROGRAM, 'list'], { cwd: vault.root });
	child.stdout.destroy();
	const [err, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
	expect([code, err]).toEqual([0, expect.stringMatching(/Skipped Wide.md: .*UTF-8.*\n$/)]);
});

// Windows has neither `sh` nor `head`.
test.skipIf(IS_WINDOWS)('a list can be piped into `head`', async () => {
	const vault = new Folder(LONG_AND_UNREADABLE);
	const child = spawn('sh', ['-c', '{ "$0" "$1" list; echo "exit $?" >&2; } | head -1', process.execPath, PROGRAM], {
		cwd: vault.root,
	});
	const { out, err } = await outcomeOf(child);
	expect([out, err]).toEqual(['A.md:1: [ ] a\n', expect.stringMatching(/Skipped Wide.md: .*UTF-8.*\nexit 0\n$/)]);
});

test('a dry run and a removal show the lines', async () => {
	const vault = new Folder(NOTES);
	expect(await vault.print('move', { file: 'A', line: 3, to: 'B', 'dry-run': true })).toMatch(
		/^Dry run.*\n@@ P\/B.md:2\n- - \[\/\] fir \[\[A#\^k\]\].*\n\+ - \[\/\] fir \[\[B#\^k\]\][^]*@@ A.md:3\n- - \[ \] ash/,
	);
	expect(vault.files).toEqual(NOTES);
	expect(await vault.print('remove', { file: 'A', line: 3 })).toBe(
		'Removed: A.md:3: [ ] ash #t ^k\n@@ A.md:3\n- - [ ] ash #t ^k\n- \t- [x] bud\n',
	);
});

test('edit, add and move take text with dashes, dates, subtasks and sections', async () => {
	const vault = new Folder(NOTES);
	await vault.print('edit', { file: 'A', line: 3, text: 'oak ^k', due: '2030-01-31', status: '-' });
	await vault.print('add', { file: 'A', text: '- [ ] -5 degrees', expect: 'elm', position: 'inside' });
	await vault.print('move', { file: 'A', section: 'Home', to: 'B', heading: 'Shed' });
	expect(vault.files).toEqual({
		'A.md': '# Work\n## Later\n- [-] oak 📅 2030-01-31 ^k\n\t- [x] bud\n',
		'P/B.md': '# Shed\n- [/] fir [[A#^k]] [[B#Home]]\n\n## Home\n### Later\n- [x] elm\n\t- [ ] -5 degrees\n',
	});
});

test("due has the Due view's todos by day, without closed ones, templates or a board's archive", async () => {
	const vault = new Folder({
		'A.md': `- [ ] far 📅 ${dayIn(30)}\n- [ ] late ⏳ ${dayIn(-2)}\n\t- [ ] part\n- [x] done 📅 ${dayIn(0)}\n- [ ] undated\n`,
		'Board.md': `---\nkanban-plugin: board\n---\n## Now\n- [ ] card @{${dayIn(1)}}\n\n***\n\n## Archive\n- [ ] old @{${dayIn(1)}}\n`,
		'Templates/T.md': `- [ ] sample 📅 ${dayIn(0)}\n`,
		[`${dayIn(0)}.md`]: '- [ ] daily\n- [ ] \n',
	});
	const listed = JSON.parse(await vault.print('due', { format: 'json' }));
	expect(listed.map(({ text, group }) => `${text.split(' ')[0]} ${group}`)).toEqual([
		'late overdue',
		'part overdue',
		`daily ${dayIn(0)}`,
		`card ${dayIn(1)}`,
		'far later',
	]);
	expect(await vault.print('due', { until: 'today' })).toBe(
		`Overdue\nA.md:2: [ ] late ⏳ ${dayIn(-2)}\nA.md:3: [ ] part\n\nToday, ${dayIn(0)}\n${dayIn(0)}.md:1: [ ] daily\n`,
	);
});

describe('bulk commands', () => {
	const [earlier, yesterday, today] = [-5, -1, 0].map((days) => `${dayIn(days)}.md`);
	const DAYS = { [earlier]: '- [ ] ash\n', [yesterday]: '## Work\n- [ ] elm\n- [>] fir\n- [x] oak\n' };

	test('carry-over takes the latest day, or with --all each, and a dry run makes no note', async () => {
		const vault = new Folder(DAYS);
		expect(await vault.print('carry-over', { all: true, 'dry-run': true })).toMatch(
			/ash\n.*elm\nDry run.*2 todos from 2/,
		);
		expect(vault.files).toEqual(DAYS);
		expect(await vault.print('carry-over')).toBe(`${yesterday}:2: [ ] elm\nMoved 1 todo from 1 note to ${dayIn(0)}.\n`);
		expect(vault.files).toEqual({
			...DAYS,
			[yesterday]: '## Work\n- [>] fir\n- [x] oak\n',
			[today]: '## Work\n- [ ] elm\n',
		});
	});

	test.each([
		['a link may not follow', 'carry-over', { 'allow-write': 'Days' }],
		['the destination is a board', 'archive', { to: 'Board' }],
	])('nothing of a note moves, and no note is made, if %s', async (_, command, params) => {
		const notes = {
			[`Days/${yesterday}`]: '## A\n- [ ] one\n\n## B\n- [ ] two ^b\n',
			'Board.md': `---\nkanban-plugin: board\n---\n## Now\n- [ ] [[${dayIn(-1)}#^b]]\n`,
			'C.md': '- [x] c\n',
		};
		const vault = new Folder(notes, { 'daily-notes.json': { folder: 'Days' } });
		expect([(await vault.run(command, params)).code, vault.files]).toEqual([1, notes]);
	});

	test('archive makes its note, goes on past a note that fails, and then exits with 3', async () => {
		const vault = new Folder({ 'P/A.md': '- [x] a\n', 'Q/B.md': '- [x] b\n', 'P/C.md': '- [ ] c\n- [-] d\n' });
		expect(await vault.run('archive', { to: 'P/Old', 'allow-write': 'P' })).toEqual({
			code: 3,
			out: 'P/A.md:1: [x] a\nP/C.md:2: [-] d\nMoved 2 todos from 2 notes to P/Old.\n',
			err: expect.stringMatching(/Q\/B.md may not be written/),
		});
		expect(vault.files).toEqual({
			'P/A.md': '',
			'P/C.md': '- [ ] c\n',
			'P/Old.md': '- [[A]]\n\t- [x] a\n- [[C]]\n\t- [-] d\n',
			'Q/B.md': '- [x] b\n',
		});
		expect(await vault.print('archive', { folder: 'P', to: 'Old' })).toBe('There is nothing to move.\n');
	});

	test.each([
		['y', 0, ''],
		['', 1, '- [x] a\n'],
	])('in a terminal they ask first: "%s"', async (answer, code, left) => {
		const vault = new Folder({ 'A.md': '- [x] a\n' });
		const asTerminal = 'data:text/javascript,process.stdin.isTTY = process.stderr.isTTY = true';
		const child = spawn(process.execPath, ['--import', asTerminal, PROGRAM, 'archive'], { cwd: vault.root });
		child.stdin.end(`${answer}\n`);
		expect(await outcomeOf(child)).toMatchObject({ code, err: expect.stringContaining('Move 1 todo from 1 note to') });
		expect(vault.files['A.md']).toBe(left);
	});

	test('long work shows its progress on stderr', async () => {
		const vault = new Folder({ 'A.md': '- [x] a\n', 'B.md': '- [x] b\n' });
		const run = (command) => vault.run(command, {}, { env: FAST_CLOCK });
		expect(await run('list')).toMatchObject({
			out: expect.not.stringContaining('…'),
			err: expect.stringContaining('Read 1 of 2 notes…'),
		});
		expect((await run('archive')).err).toContain('Moved the todos of 1 of 2 notes…');
	});
});
