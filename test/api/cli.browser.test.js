import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const NOTES = { 'P/A.md': '# H\n- [ ] =a\n- plain\n\t- [x] b\n', 'B.md': '# Later\n' };
const cli = (action, params) => user.cli(action, params);

beforeEach(() => user.configure({ notes: NOTES }));

test('list prints each format, with lines from 1', async () => {
	expect(JSON.parse(await cli('list', { format: 'json' }))).toMatchObject([
		{ path: 'P/A.md', line: 2, text: '=a', status: ' ' },
		{ path: 'P/A.md', line: 4, text: 'b', status: 'x', parent: 3 },
	]);
	expect(await cli('list', { file: 'a', status: 'done' })).toBe('P/A.md:4: [x] b');
	expect(await cli('list', { format: 'csv', limit: 1 })).toBe("path,line,status,text\nP/A.md,2, ,'=a");
	expect(await cli('list', { format: 'md' })).toBe('- [ ] =a\n- [x] b');
	expect(await cli('list', { path: 'B.md', format: 'json' })).toBe('[]');
});

test('outline and export keep the tree', async () => {
	await user.switchTo('P/A.md');
	expect(await cli('outline', { format: 'md' })).toBe(NOTES['P/A.md'].trim());
	expect(JSON.parse(await cli('outline', { format: 'json' }))[0]).toEqual({
		kind: 'heading',
		line: 1,
		parent: null,
		text: 'H',
		level: 1,
	});
	expect(await cli('export', { to: 'Out/all.md', 'dry-run': true })).toMatch(/^Dry run/);
	expect(await cli('export', { to: 'Out/all.md' })).toBe('Exported: Out/all.md');
	await user.expectFiles({ 'Out/all.md': `# P/A\n\n#${NOTES['P/A.md']}` });
});

test('add, done and move write, unless it is a dry run', async () => {
	expect(await cli('done', { path: 'P/A.md', line: 2, 'dry-run': true })).toBe(
		'Dry run, nothing written: P/A.md:2: [x] =a',
	);
	await user.idle();
	await user.expectFiles(NOTES);
	await cli('add', { path: './P//A', heading: 'H', text: 'new\n- [ ] not two' });
	await cli('done', { file: 'A', line: 2, expect: '=a' });
	expect(await cli('move', { file: 'A', expect: 'b', to: 'B', heading: 'Later' })).toBe('Moved: B.md:3: [x] b');
	await user.expectFiles({
		'P/A.md': '# H\n- [x] =a\n- plain\n- [ ] new - [ ] not two\n',
		'B.md': '# Later\n\n- [x] b\n',
	});
});

test.each([
	['done', { file: 'A', line: 2, expect: 'b' }, /holds "=a", not "b".*List the todos again/],
	['done', { file: 'A', line: 0 }, /from 1 up/],
	['done', { file: 'A' }, /line= or expect=/],
	['done', { line: 2 }, /Give path= or file=/],
	['add', { path: '../x.md', text: 'a' }, /outside the vault/],
	['add', { file: 'B', text: 'a', heading: 'Soon' }, /Use one of "Later"/],
	['move', { file: 'A', line: 2 }, /to=, heading=/],
	['list', { format: 'xml' }, /one of text, json/],
	['export', { to: '.obsidian/app.json' }, /configuration/],
	['export', { to: 'B.md' }, /exists already/],
])('%s %j says what to do', async (action, params, message) => {
	const answer = await cli(action, params);
	expect([answer.slice(0, 6), answer]).toEqual(['Error:', expect.stringMatching(message)]);
	await user.expectFiles(NOTES);
});

const WRITES = [
	['add', { path: 'B.md', text: 'a' }],
	['done', { file: 'A', expect: '=a' }],
	['move', { file: 'A', expect: 'b', to: 'B' }],
	['edit', { file: 'A', expect: 'b', text: 'c' }],
	['remove', { file: 'A', expect: 'b' }],
	['export', { to: 'Out.md' }],
];

async function expectDry(run) {
	for (const [action, params] of WRITES) expect(await run(action, params), action).toMatch(/^Dry run/);
	await user.idle();
	await user.expectFiles({ ...NOTES, 'Out.md': null });
}

test.each(['--dry-run', '--dryrun', '--dryRun', '--dry_run', '-dry-run', '—dry-run', 'dryRun', 'dry_run'])(
	'%s is a dry run too',
	(spelling) => expectDry((action, params) => cli(action, { ...params, [spelling]: true })),
);

test('one spelling that asks for a dry run is enough, and `dry-run=false` alone writes', async () => {
	await expectDry((action, params) => cli(action, { ...params, 'dry-run': 'false', '--dry-run': true }));
	expect(await cli('done', { file: 'A', line: 2, 'dry-run': 'false' })).toMatch(/^Set/);
});

test('a parameter with dashes counts if Obsidian passes it on', async () => {
	const direct = (action, params) =>
		user.run(([id, params]) => app.cli.handlers.get(id).handler(params), [`todo-outliner:${action}`, params]);
	await expectDry((action, params) => direct(action, { ...params, '--DRY-RUN': 'true' }));
	await user.switchTo('B.md');
	expect(await direct('done', { '--path': 'P/A.md', '--line': '2' })).toBe('Set: P/A.md:2: [x] =a');
});

test.each([
	['done', { file: 'A', line: 2, expect: 'b' }, 'mismatch'],
	['done', { file: 'A', expect: 'nothing' }, 'mismatch'],
	['done', { file: 'A' }, 'bad-request'],
	['done', { line: 2 }, 'no-note'],
	['add', { file: 'B' }, 'bad-request'],
	['add', { file: 'B', text: 'a', heading: 'Soon' }, 'no-heading'],
	['move', { file: 'A', line: 2 }, 'bad-request'],
	['list', { path: '../x.md' }, 'bad-path'],
	['list', { limit: 'some' }, 'bad-request'],
	['outline', { path: 'Missing.md' }, 'no-note'],
	['export', { to: 'B.md' }, 'bad-path'],
])('with format=json, %s %j is refused in JSON', async (action, params, reason) => {
	const answer = JSON.parse(await cli(action, { ...params, format: 'json' }));
	expect(answer).toEqual({ ok: false, reason, message: expect.stringMatching(/\w+ \w+/) });
});

test('so is a note beyond the limits', async () => {
	await user.configure({ notes: { 'Deep.md': `${'- '.repeat(300)}a` } });
	expect(JSON.parse(await cli('outline', { file: 'Deep', format: 'json' }))).toMatchObject({ reason: 'too-deep' });
});
