import { spawn } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FAST_CLOCK, Folder, PROGRAM, outcomeOf } from '../support/program.js';
import { IS_WINDOWS } from '../support/system.js';

const LOCK = '.todo-outliner.lock';
const notesOf = ({ files }) => Object.fromEntries(Object.entries(files).filter(([path]) => path.endsWith('.md')));

/** Windows has no signals: a process that is sent one ends at once, with the exit code 1. */
const testWithSignals = test.skipIf(IS_WINDOWS);
const KILLED = IS_WINDOWS ? 1 : 'SIGKILL';

/** Windows cannot replace a file that is open, so there the program cannot see a change in the instant of its rename. */
const testWithOpenFile = test.skipIf(IS_WINDOWS);
const BLIND_STEPS = IS_WINDOWS ? 1 : 0;

function setAge(path, seconds) {
	const time = new Date(Date.now() - seconds * 1000);
	utimesSync(path, time, time);
}

test('a write keeps line ends, byte-order mark, permissions and the stored form of the name', async () => {
	const name = 'Cafe\u0301.md';
	const vault = new Folder({ [name]: '\ufeff# H\r\n- [ ] a \r\n- [ ] b\ntext', 'B.md': '# K\r\n' });
	chmodSync(vault.path(name), 0o660);
	const { mode } = statSync(vault.path(name));
	await vault.print('move', { path: name.normalize(), line: 2, to: 'B' });
	expect(vault.files).toEqual({ [name]: '\ufeff# H\r\n- [ ] b\ntext', 'B.md': '# K\r\n- [ ] a \r\n' });
	expect(statSync(vault.path(name)).mode).toBe(mode);
});

test('an edit that changes nothing writes nothing', async () => {
	const vault = new Folder({ 'A.md': '- [x] a\n' });
	const { ino, mtimeMs } = statSync(vault.path('A.md'));
	await vault.print('done', { path: 'A', line: 1 });
	expect(statSync(vault.path('A.md'))).toMatchObject({ ino, mtimeMs });
});

test.each([
	['not UTF-8', Buffer.from('- [ ] caf\xe9\n', 'latin1'), /not valid UTF-8/],
	['too large', `- [ ] a\n${'x'.repeat(10.5 * 1024 * 1024)}`, /larger than 10 MB/],
])('a note that is %s is never written', async (_, content, message) => {
	const vault = new Folder({ 'A.md': content });
	const { ino } = statSync(vault.path('A.md'));
	expect(await vault.run('add', { path: 'A', text: 'b' })).toMatchObject({
		code: 1,
		err: expect.stringMatching(message),
	});
	expect(statSync(vault.path('A.md')).ino).toBe(ino);
});

test.each([511, 512, 1024, 65_535, 65_536, 200_000])('a note of %i bytes is read to its end', async (size) => {
	const vault = new Folder({ 'A.md': '\n\n- [ ] \ufffd'.padStart(size - 2, 'x') });
	await vault.print('done', { path: 'A', expect: '\ufffd' });
	expect(vault.files['A.md']).toBe('\n\n- [x] \ufffd'.padStart(size - 2, 'x'));
});

describe('a fault at each step of a move', () => {
	const BEFORE = { 'A.md': '- [x] ash ^k\n\t- [x] bud\n- [ ] elm\n', 'B.md': '- [ ] fir\n', 'C.md': 'See [[A#^k]].\n' };
	const MOVES = {
		move: {
			params: { file: 'A', line: 1, to: 'B' },
			after: { 'A.md': '- [ ] elm\n', 'B.md': '- [ ] fir\n- [x] ash ^k\n\t- [x] bud\n', 'C.md': 'See [[B#^k]].\n' },
		},
		archive: {
			params: { file: 'A', to: 'N/New' },
			after: {
				...BEFORE,
				'A.md': '- [ ] elm\n',
				'N/New.md': '- [[A]]\n\t- [x] ash ^k\n\t\t- [x] bud\n',
				'C.md': 'See [[New#^k]].\n',
			},
		},
	};

	/** Runs the command with the fault at step 1, 2 and so on, until it is over before the fault. */
	async function atEachStep(command, faultFor, check) {
		for (let at = 1; ; at++) {
			const vault = new Folder(BEFORE);
			const outcome = await vault.run(command, MOVES[command].params, { fault: { at, ...faultFor(vault) } });
			if (!outcome.err.includes('fault')) return expect(at).toBeGreaterThan(15);
			await check(vault, outcome, `step ${at}: ${outcome.err}`);
		}
	}

	const cases = Object.keys(MOVES).flatMap((command) => ['kill', 'full', 'fail'].map((kind) => [command, kind]));
	test.each(cases)('%s, %s: each note is whole, and the worst is a duplicate', async (command, kind) => {
		const { after } = MOVES[command];
		const copies = new Set();
		await atEachStep(
			command,
			() => ({ kind }),
			(vault, { code }, step) => {
				const notes = notesOf(vault);
				for (const [path, text] of Object.entries(notes))
					expect([BEFORE[path] ?? '', after[path]], step).toContain(text);
				copies.add(Object.values(notes).filter((text) => text.includes('bud')).length);
				if (kind === 'kill') return expect(code, step).toBe(KILLED);
				if (code === 0) expect(notes, step).toEqual(after);
				else expect(code, step).toBe(3);
				if (kind === 'full') expect(vault.files, step).toEqual(notes);
			},
		);
		expect([...copies].sort()).toEqual([1, 2]);
	});

	testWithSignals('Ctrl-C lets the move finish', () =>
		atEachStep(
			'move',
			() => ({ kind: 'interrupt' }),
			(vault, { code }, step) => expect([code, vault.files], step).toEqual([0, MOVES.move.after]),
		),
	);

	test.each(['A.md', 'B.md', 'C.md'])('a line that someone adds to %s meanwhile stays', async (path) => {
		const lostAt = [];
		await atEachStep(
			'move',
			(vault) => ({ kind: 'append', file: vault.path(path), text: '\n# Theirs\n' }),
			(vault, { code }, step) => {
				const { files } = vault;
				expect(code, step).toBe(0);
				if (!files[path].includes('# Theirs')) lostAt.push(step);
				const wordsOf = (text) => text.match(/ash|bud|elm|fir|B#/g).sort();
				expect(Object.values(files).map(wordsOf), step).toEqual(Object.values(MOVES.move.after).map(wordsOf));
			},
		);
		expect(lostAt, lostAt.join()).toHaveLength(BLIND_STEPS);
	});

	test('a todo that someone changes before it leaves stays, and its copy goes', async () => {
		const vault = new Folder(BEFORE);
		const text = BEFORE['A.md'].replace('bud', 'bud, changed');
		const fault = { at: 'renameSync', kind: 'replace', file: vault.path('A.md'), text };
		expect(await vault.run('move', MOVES.move.params, { fault })).toMatchObject({
			code: 3,
			err: expect.stringMatching(/changed meanwhile/),
		});
		expect(vault.files).toEqual({ ...BEFORE, 'A.md': text });
	});

	test('the next write clears away what a killed one left', async () => {
		const vault = new Folder(BEFORE);
		await vault.run('move', MOVES.move.params, { fault: { at: 'renameSync', kind: 'kill' } });
		expect(readdirSync(vault.root).filter((name) => name.startsWith('.todo-outliner'))).toHaveLength(2);
		await vault.print('move', MOVES.move.params);
		expect(readdirSync(vault.root).sort()).toEqual(['.obsidian', ...Object.keys(BEFORE)]);
	});
});

testWithOpenFile(
	'a change in the instant of the write, which cannot be put back, is kept beside the note',
	async () => {
		const vault = new Folder({ 'A.md': '- [ ] a\n' });
		await vault.run(
			'done',
			{ path: 'A', line: 1 },
			{ fault: { at: 'renameSync', lasts: true, kind: 'append', file: vault.path('A.md'), text: '!' } },
		);
		expect(Object.entries(vault.files)).toEqual([
			[expect.stringMatching(/^A \(conflict \d+\).md$/), '- [ ] a\n!'],
			['A.md', expect.stringMatching(/^- \[x\] a\n!+$/)],
		]);
	},
);

testWithOpenFile.each([
	['fills it a moment later', '- [ ] a\n- [ ] typed\n', '- [ ] a\n- [ ] typed\n- [ ] new\n'],
	['never fills it', '', '- [ ] a\n- [ ] new\n'],
])('a note is whole if an editor empties it in the instant of the write, and %s', async (_, text, after) => {
	const vault = new Folder({ 'A.md': '- [ ] a\n' });
	const fault = { at: 'renameSync', kind: 'save', file: vault.path('A.md'), text };
	expect([(await vault.run('add', { path: 'A', text: 'new' }, { fault })).code, vault.files]).toEqual([
		0,
		{ 'A.md': after },
	]);
});

testWithSignals('Ctrl-C stops a bulk command between two notes', async () => {
	const vault = new Folder({ 'A.md': '- [x] a\n', 'B.md': '- [x] b\n' });
	const outcome = await vault.run('archive', { to: 'Old' }, { fault: { at: 1, kind: 'interrupt' }, env: FAST_CLOCK });
	expect(outcome).toMatchObject({
		code: 3,
		out: expect.stringMatching(/^A.md:1.*\nMoved 1 todo/),
		err: expect.stringMatching(/Stopped/),
	});
	expect(vault.files).toEqual({ 'A.md': '', 'B.md': '- [x] b\n', 'Old.md': '- [[A]]\n\t- [x] a\n' });
});

// Windows has no limit on the size of a process's files.
test.skipIf(IS_WINDOWS)('a write that the system cuts short leaves both notes as they were', async () => {
	const notes = { 'A.md': '- [ ] a\n', 'B.md': '- [ ] b\n'.repeat(2000) };
	const vault = new Folder(notes);
	const script = 'ulimit -f 8; exec "$0" "$1" move --file A --line 1 --to B';
	const outcome = await outcomeOf(spawn('sh', ['-c', script, process.execPath, PROGRAM], { cwd: vault.root }));
	expect(outcome).toMatchObject({ code: 3, err: expect.stringMatching(/B.md could not be written/) });
	expect(vault.files).toEqual(notes);
});

describe('several processes', () => {
	test('lose no write, also where each would make the inbox', async () => {
		const vault = new Folder();
		const texts = Array.from({ length: 12 }, (_, index) => `todo ${index}`);
		await Promise.all(texts.map((text) => vault.print('add', { text })));
		expect(vault.files['Tasks/Inbox.md'].split('\n').sort()).toEqual([
			'',
			...texts.map((text) => `- [ ] ${text}`).sort(),
		]);
	});

	test('move one todo once', async () => {
		const targets = ['B', 'C', 'D', 'E', 'F', 'G'];
		const vault = new Folder({
			'A.md': '- [ ] a\n',
			...Object.fromEntries(targets.map((name) => [`${name}.md`, '# H\n'])),
		});
		const runs = await Promise.all(targets.map((to) => vault.run('move', { file: 'A', expect: 'a', to })));
		expect(runs.map(({ code }) => code).sort()).toEqual([0, 1, 1, 1, 1, 1]);
		expect(Object.values(vault.files).join().match(/\] a/g)).toHaveLength(1);
	});

	test.each([
		['old', (vault) => (mkdirSync(vault.path(LOCK)), setAge(vault.path(LOCK), 60))],
		['from the future', (vault) => (mkdirSync(vault.path(LOCK)), setAge(vault.path(LOCK), -3600))],
		['a file', (vault) => vault.write({ [LOCK]: '' })],
		['old and not empty', (vault) => (vault.write({ [`${LOCK}/.DS_Store`]: '' }), setAge(vault.path(LOCK), 60))],
	])('pass over a lock that is %s', async (_, leave) => {
		const vault = new Folder();
		leave(vault);
		await vault.print('add', { text: 'a' });
		expect(existsSync(vault.path(LOCK))).toBe(false);
	});

	test('read, and make dry runs, without the lock', async () => {
		const vault = new Folder({ 'A.md': '- [ ] a\n', [LOCK]: '' });
		await vault.print('list');
		await vault.print('add', { text: 'b', 'dry-run': true });
		await vault.run('add', { text: 'b', 'read-only': true });
		expect(vault.files[LOCK]).toBe('');
	});
});
