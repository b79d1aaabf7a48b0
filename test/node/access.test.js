import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Folder, dayIn } from '../support/program.js';
import { IS_WINDOWS } from '../support/system.js';

const NOTES = {
	'Work/A.md': '# H\n- [ ] a ^k\n- [x] b\n',
	'Work/B.md': '',
	'Workshop/C.md': '- [ ] secret [[A#^k]] [[A#H]]\n',
	[`${dayIn(-1)}.md`]: '- [ ] d\n',
};
const WRITES = [
	['add', { text: 'a' }],
	['add', { text: 'a', path: 'Workshop/C' }],
	['done', { path: 'Workshop/C', line: 1 }],
	['edit', { path: 'Workshop/C', line: 1, text: 'a' }],
	['remove', { path: 'Workshop/C', line: 1 }],
	['move', { path: 'Workshop/C', line: 1, to: 'B' }],
	['move', { path: 'Work/A', line: 3, to: 'C' }],
	['export', { to: 'Out.md' }],
	['carry-over', {}],
	['archive', { to: 'Old' }],
];

test.each([{ 'read-only': true }, { 'allow-write': 'Work' }, { 'allow-read': 'Work' }])(
	'%j refuses every write outside, and its dry run too',
	async (limits) => {
		const vault = new Folder(NOTES);
		for (const [command, params] of WRITES) {
			const runs = [{}, { 'dry-run': true }].map((dry) => vault.run(command, { ...params, ...limits, ...dry }));
			// Yesterday's note is not seen without leave to read it.
			const code = command === 'carry-over' && 'allow-read' in limits ? 0 : 1;
			expect(
				(await Promise.all(runs)).map((run) => run.code),
				`${command} ${JSON.stringify(params)}`,
			).toEqual([code, code]);
		}
		expect(vault.files).toEqual(NOTES);
		expect(readdirSync(vault.root).sort()).toEqual(['.obsidian', `${dayIn(-1)}.md`, 'Work', 'Workshop']);
	},
);

test.each([{ line: 2 }, { section: 'H' }])(
	'a move of %j is refused whole if a link to it may not be rewritten',
	async (what) => {
		const vault = new Folder(NOTES);
		const move = (...limits) =>
			vault.run('move', [
				'--path',
				'Work/A',
				'--to',
				'B',
				...Object.entries(what).flatMap(([name, value]) => [`--${name}`, `${value}`]),
				...limits,
			]);
		for (const dry of [[], ['--dry-run']])
			expect(await move('--allow-write', 'Work', ...dry)).toMatchObject({
				code: 1,
				err: expect.stringMatching(/A link in Workshop\/C.md/),
			});
		expect(vault.files).toEqual(NOTES);
		expect((await move('--allow-write', 'Work', '--allow-write', 'Workshop')).code).toBe(0);
		expect(vault.files['Workshop/C.md']).toContain('[[B#^k]]');
	},
);

test('what may not be read is not seen by any tool, resource or move', async () => {
	const vault = new Folder(NOTES);
	const client = await vault.connect({ params: { 'allow-read': 'Work' } });
	const ref = { type: 'ref/resource', uri: 'todo-outliner://outline/{+path}' };
	const answers = [
		await client.call('list_todos'),
		await client.call('list_todos', { folder: 'Workshop' }),
		await client.call('get_outline', { path: 'Workshop/C.md' }),
		await client.call('move', { path: 'Work/A.md', expect: 'a', to: { path: 'Work/B.md' } }),
		await client.readResource({ uri: 'todo-outliner://outline/Workshop/C.md' }).catch(({ message }) => ({ message })),
		(await client.complete({ ref, argument: { name: 'path', value: 'work' } })).completion,
	];
	expect(answers).toMatchObject([
		{ total: 2 },
		{ reason: 'bad-path' },
		{ reason: 'no-note' },
		{ ok: true },
		{ message: expect.stringMatching(/no note/) },
		{ values: ['Work/A.md', 'Work/B.md'] },
	]);
	expect(JSON.stringify(answers)).not.toContain('secret');
	expect(vault.files['Workshop/C.md']).toBe(NOTES['Workshop/C.md']);
	expect(client.getInstructions()).toContain('Only these folders can be read: Work.');
});

// A folder has no such permission on Windows.
test.each(['Workshop/C.md', ...(IS_WINDOWS ? [] : ['Workshop'])])(
	'%s without write permission is left alone, also as a source and for its links',
	async (path) => {
		const vault = new Folder(NOTES);
		chmodSync(vault.path(path), 0o555);
		onTestFinished(() => chmodSync(vault.path(path), 0o755));
		for (const [command, params] of [WRITES[2], WRITES[5], ['move', { file: 'A', line: 2, to: 'B' }]])
			expect(await vault.run(command, params)).toMatchObject({ code: 1, err: expect.stringMatching(/read-only file/) });
		expect(vault.files).toEqual(NOTES);
	},
);

describe('no way leads out of the vault or into a hidden folder', () => {
	const SECRET = '- [ ] secret [[A#^k]]\n';
	const HIDDEN = ['../Out/S.md', '.trash/S.md', '.obsidian/S.md'];

	function vaultWithLinks(config) {
		const vault = new Folder(
			{ 'A.md': '- [ ] a ^k\n', 'B.md': '', ...Object.fromEntries(HIDDEN.map((path) => [path, SECRET])) },
			config,
		);
		const links = {
			Linked: '../Out',
			'Link.md': '../Out/S.md',
			Bin: '.trash',
			'Dangling.md': '../Out/New.md',
			Loop: '.',
		};
		for (const [name, target] of Object.entries(links)) vault.link(name, target);
		// Windows has no pipes among its files.
		if (!IS_WINDOWS) execFileSync('mkfifo', [vault.path('Pipe.md')]);
		return vault;
	}

	function expectUntouched(vault) {
		expect(HIDDEN.map((path) => readFileSync(vault.path(path), 'utf8'))).toEqual(HIDDEN.map(() => SECRET));
		expect(['../Out', '.trash', '..'].map((folder) => readdirSync(vault.path(folder)).sort())).toEqual([
			['S.md'],
			['S.md'],
			['Out', 'Vault'],
		]);
	}

	test('by a path', async () => {
		const vault = vaultWithLinks();
		const client = await vault.connect();
		const paths = [
			...HIDDEN,
			'..\\Out\\S.md',
			'X/../../Out/S.md',
			'.OBSIDIAN/S.md',
			'Linked/S.md',
			'Link.md',
			'Bin/S.md',
			'Loop/.trash/S.md',
			'Pipe.md',
			'A.md\0',
		];
		for (const path of paths) {
			const answers = [
				await client.call('get_outline', { path }),
				await client.call('add_todo', { path, text: 'b' }),
				await client.call('move', { path: 'A.md', expect: 'a', to: { path } }),
			];
			for (const { reason } of answers) expect(reason, path).toMatch(/^(bad-path|no-note)$/);
		}
		const absolute = await client.callTool({
			name: 'get_outline',
			arguments: { path: join(vault.outside, 'Out/S.md') },
		});
		// A slash stands for the vault's root, and a drive letter does not.
		expect(absolute.structuredContent.reason).toBe(IS_WINDOWS ? 'bad-path' : 'no-note');
		expect((await client.call('list_todos')).todos).toMatchObject([{ path: 'A.md' }]);
		expect((await client.call('move', { path: 'A.md', expect: 'a', to: { path: 'B.md' } })).ok).toBe(true);
		expectUntouched(vault);
	});

	test.each([
		'Linked/New.md',
		'Linked/Deep/New.md',
		'Bin/New.md',
		'Dangling.md',
		'Link.md',
		'../New.md',
		'.trash/New.md',
	])('by making %s, also if the settings say so', async (path) => {
		const vault = vaultWithLinks({ 'plugins/todo-outliner/data.json': { inboxPath: path } });
		const runs = [
			vault.run('export', { to: path }),
			vault.run('add', { text: 'b' }),
			vault.run('add', { text: 'b', 'dry-run': true }),
		];
		expect((await Promise.all(runs)).map(({ code }) => code)).toEqual([1, 1, 1]);
		expectUntouched(vault);
	});

	test('by a folder that becomes a link while the server runs', async () => {
		const vault = vaultWithLinks();
		vault.write({ 'P/S.md': '- [ ] mine\n' });
		const client = await vault.connect();
		expect((await client.call('list_todos', { folder: 'P' })).total).toBe(1);
		renameSync(vault.path('P'), vault.path('Q'));
		vault.link('P', '../Out');
		expect((await client.call('add_todo', { path: 'P/S.md', text: 'b' })).reason).toBe('no-note');
		expectUntouched(vault);
	});
});

test('another case of an allowed folder is another folder', async () => {
	const notes = { 'Work/A.md': '- [ ] a\n', 'work/A.md': '- [ ] b\n' };
	const vault = new Folder(notes);
	for (const path of ['work/A.md', 'WORK/A.md', 'Work/../work/A.md'])
		expect((await vault.run('add', { path, text: 'c', 'allow-write': 'Work' })).code, path).toBe(1);
	expect(Object.values(vault.files).join()).not.toContain('c');
});

test('an error of the system shows no absolute path', async () => {
	const { code, err } = await new Folder(NOTES).run('export', { to: `${'a'.repeat(300)}.md` });
	// Windows may report such a name as one that it cannot find.
	const cause = IS_WINDOWS ? /its name is too long|it is gone/ : /its name is too long/;
	expect([code, err]).toEqual([3, expect.stringMatching(cause)]);
});
