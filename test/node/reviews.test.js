// These are the tools with which an assistant makes a review in a few calls.
import { utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Folder, dayIn } from '../support/program.js';

describe('list_notes', () => {
	function connect() {
		const vault = new Folder({
			'P/Shed.md': '- [x] old ➕ 2001-01-01\n- [ ] ash\n- [ ] elm #out 📅 2030-01-31\n- [/] fir ➕ 2029-05-01\n',
			'P/Empty shed.md': 'prose\n',
			'Done.md': '- [-] gone\n',
			'Z.md': '- [ ] \n- [ ] yew #out\n',
		});
		for (const [path, day] of Object.entries({ 'P/Shed.md': 1, 'Done.md': 3, 'Z.md': 2 }))
			utimesSync(vault.path(path), new Date(2030, 0, day, 9, 5), new Date(2030, 0, day, 9, 5));
		return vault.connect();
	}

	test('gives the counts, the last change and the oldest open todo of each note with todos', async () => {
		expect((await (await connect()).call('list_notes')).notes).toEqual([
			{ path: 'Done.md', open: 0, done: 1, modified: '2030-01-03 09:05' },
			{
				path: 'P/Shed.md',
				open: 3,
				done: 1,
				modified: '2030-01-01 09:05',
				oldest: { line: 4, text: 'fir ➕ 2029-05-01' },
			},
			{ path: 'Z.md', open: 2, done: 0, modified: '2030-01-02 09:05', oldest: { line: 2, text: 'yew #out' } },
		]);
	});

	test.each([
		[{ sort: 'open' }, ['P/Shed.md 3', 'Z.md 2', 'Done.md 0']],
		[{ sort: 'modified' }, ['Done.md 0', 'Z.md 2', 'P/Shed.md 3']],
		[{ folder: 'P' }, ['P/Shed.md 3']],
		[{ query: '#out' }, ['P/Shed.md 1', 'Z.md 1']],
		[{ name: 'SHED' }, ['P/Empty shed.md 0', 'P/Shed.md 3']],
	])('with %j gives %j, a page at a time', async (input, wanted) => {
		const { call } = await connect();
		const notes = [];
		for (let cursor = ''; cursor !== undefined;) {
			const page = await call('list_notes', { ...input, limit: 1, cursor });
			notes.push(...page.notes.map(({ path, open }) => `${path} ${open}`));
			cursor = page.nextCursor;
		}
		expect(notes).toEqual(wanted);
	});
});

test('list_notes leaves daily notes out on request', async () => {
	const { call } = await new Folder({ '2020-01-01.md': '- [ ] a\n', 'P.md': '- [ ] b\n' }).connect();
	expect([(await call('list_notes')).total, await call('list_notes', { noDailyNotes: true })]).toMatchObject([
		2,
		{ notes: [{ path: 'P.md' }] },
	]);
});

describe('a list', () => {
	const NOTES = {
		'A.md': '# H\n- [ ] ash\n  wrapped\n\n  Call first.\n  - plain\n  - [x] sub ✅ 2030-01-15\n\nProse\n## I\n',
		'Tasks/B.md': '- [/] bud\n\nLoose notes\n',
	};
	const vaultOf = () => new Folder(NOTES, { 'plugins/todo-outliner/data.json': { taskLists: true } });

	test("has a todo's notes on request, without its text and its subtasks", async () => {
		const { call } = await vaultOf().connect();
		const notesOf = async (input) => (await call('list_todos', input)).todos.map(({ notes }) => notes);
		expect(await notesOf({ withNotes: true })).toEqual(['Call first.\n- plain', undefined, 'Loose notes']);
		expect(await notesOf({ withNotes: false })).toEqual([undefined, undefined, undefined]);
	});

	test.each([
		['text', 'Tasks/B.md:1: [/] bud\n    Loose notes\n'],
		['md', '- [/] bud\n\n  Loose notes\n'],
		['csv', 'path,line,status,text,notes\nTasks/B.md,1,/,bud,Loose notes\n'],
	])('prints notes as %s', async (format, printed) => {
		expect(await vaultOf().print('list', { file: 'B', 'with-notes': true, format })).toBe(printed);
	});

	test.each(['done-from', 'doneFrom'])('takes --%s', async (flag) => {
		const printed = await vaultOf().print('list', { [flag]: '2030-01-15', 'done-until': '2030-01-15' });
		expect(printed).toBe('A.md:7: [x] sub ✅ 2030-01-15\n');
	});

	test('is brief on request, and its entries still name their todos', async () => {
		const { call } = await vaultOf().connect();
		const { byNote } = await call('list_todos', { brief: true, status: 'open' });
		expect(byNote).toEqual({
			'A.md': [{ line: 2, text: 'ash wrapped' }],
			'Tasks/B.md': [{ line: 1, text: 'bud', status: '/' }],
		});
		expect((await call('update_todo', { path: 'A.md', line: 2, expect: 'ash wrapped', status: 'x' })).ok).toBe(true);
		const { nodes } = await call('get_outline', { path: 'A.md', onlyHeadings: true });
		expect(nodes.map(({ headingPath }) => headingPath)).toEqual(['H', 'H > I']);
	});
});

describe('an arrival', () => {
	const PLAN = '# Plan\n## Work\n- [ ] w\n## Notes\nProse\n';
	const BOARD =
		'---\nkanban-plugin: board\n---\n\n## To do\n\n- [ ] c\n\n***\n\n## Archive\n\n- [x] d\n\n%% kanban:settings\n```\n{}\n```\n%%';

	describe.each([
		['add_todo', ({ to, ...rest }) => ({ text: 'a', ...to, ...rest })],
		['move', (input) => ({ path: 'A.md', expect: 'a', ...input })],
	])('by %s', (tool, inputOf) => {
		test.each([
			[{ to: { path: 'New/Note' }, create: true }, /^- \[ \] a\n?$/],
			[{ to: { path: 'New.md', heading: 'Later' }, create: true }, /^## Later\n+- \[ \] a\n?$/],
			[{ to: { path: 'Plan', heading: '# Later' }, create: true }, /Prose\n\n# Later\n+- \[ \] a\n$/],
			[
				{ to: { path: 'Plan', heading: 'work > Soon > Now' }, create: true },
				/w\n+### Soon\n+#### Now\n+- \[ \] a\n+## Notes/,
			],
			[
				{ to: { path: 'Plan', heading: 'notes' }, create: true },
				/^# Plan\n## Work\n- \[ \] w\n## Notes\n[^#]*\[ \] a[^#]*$/,
			],
			[{ to: { path: 'C#/New' }, create: true }, /^- \[ \] a\n?$/],
			[{ to: { path: 'Plan' }, joinTodos: true }, /w\n- \[ \] a\n## Notes/],
			[{ to: { path: 'Plan' }, joinTodos: false }, /Prose\n+- \[ \] a\n$/],
			[{ to: { path: 'Plan', heading: 'Notes' }, joinTodos: true }, /## Notes\n[^#]*\[ \] a/],
			[{ to: { path: 'Board', heading: 'Doing' }, create: true }, /c\n+## Doing\n+- \[ \] a\n\n\*\*\*\n\n## Archive/],
		])('with %j gives %s, and one undo takes it all back', async (input, pattern) => {
			const notes = { 'A.md': '- [ ] a\n', 'Plan.md': PLAN, 'Board.md': BOARD, 'C#/B.md': '' };
			const vault = new Folder(notes);
			const { call } = await vault.connect();
			const dry = await call(tool, { ...inputOf(input), dryRun: true });
			expect([dry.message, vault.files]).toEqual([undefined, notes]);
			const { todo } = await call(tool, inputOf(input));
			expect([todo, vault.files[todo.path]]).toEqual([dry.todo, expect.stringMatching(pattern)]);
			await call('undo');
			expect(vault.files).toEqual(notes);
		});

		test.each([
			[{ to: { path: 'New' } }, /give "create"/],
			[{ to: { path: 'plan' }, create: true }, /Plan\.md already/],
			[{ to: { path: 'c#/New' }, create: true }, /cannot be the name/],
			[{ to: { path: 'old/New' }, create: true }, /has Old already/],
			[{ to: { path: 'a#b' }, create: true }, /cannot be the name/],
			[{ to: { path: 'New', heading: '###### a > b' }, create: true }, /levels run from 1 to 6/],
			[{ to: { path: 'New', heading: 'H', position: 'before' }, create: true }, /no heading/],
			[{ to: { path: 'Plan', heading: 'Twin' }, create: true }, /more than one heading/],
		])('with %j is refused, and makes nothing', async (input, pattern) => {
			const notes = { 'A.md': '- [ ] a\n', 'Plan.md': '# Twin\n# Twin\n', 'Old/B.md': '' };
			const vault = new Folder(notes);
			const { message } = await (await vault.connect()).call(tool, inputOf(input));
			expect([message, vault.files]).toEqual([expect.stringMatching(pattern), notes]);
		});
	});

	test('makes a heading in its own note too, from a command line', async () => {
		const vault = new Folder({ 'A.md': '# H\n- [ ] a\n- [ ] b\n', 'Plan.md': PLAN });
		await vault.print('move', { file: 'A', expect: 'a', heading: 'Later', create: true });
		await vault.print('move', { file: 'A', expect: 'b', to: 'Plan', 'join-todos': true });
		expect(vault.files).toEqual({
			'A.md': expect.stringMatching(/^# H\n+## Later\n+- \[ \] a\n$/),
			'Plan.md': PLAN.replace('w\n', 'w\n- [ ] b\n'),
		});
	});

	test('keeps its new note on an undo if someone has written in it', async () => {
		const vault = new Folder({ 'A.md': '- [ ] a\n' });
		const { call } = await vault.connect();
		await call('move', { path: 'A.md', expect: 'a', to: { path: 'New' }, create: true });
		vault.write({ 'New.md': `Mine\n\nMore\n\n${vault.files['New.md']}` });
		await call('undo');
		expect(vault.files).toEqual({ 'A.md': '- [ ] a\n', 'New.md': expect.stringMatching(/^Mine\n\nMore\s*$/) });
	});
});

describe('carry_over', () => {
	const [earlier, yesterday, today] = [-3, -1, 0].map((days) => `${dayIn(days)}.md`);
	const NOTES = {
		[earlier]: '- [ ] old\n',
		[yesterday]: '## Plan\n- [ ] ash ^k\n- [x] elm\n',
		'L.md': `[[${dayIn(-1)}#^k]]`,
	};

	test.each([
		[false, { [yesterday]: [{ line: 2, text: 'ash ^k' }] }],
		[true, { [earlier]: [{ line: 1, text: 'old' }], [yesterday]: [{ line: 2, text: 'ash ^k' }] }],
	])('with all: %s does what the command does, as one undo', async (all, byNote) => {
		const [vault, other] = [new Folder(NOTES), new Folder(NOTES)];
		const { call } = await vault.connect();
		const dry = await call('carry_over', { all, dryRun: true });
		expect([dry, vault.files]).toMatchObject([{ to: today, byNote }, NOTES]);
		expect(await call('carry_over', { all })).toEqual({ ...dry, dryRun: false });
		await other.print('carry-over', all ? { all } : {});
		expect([vault.files, vault.files[today]]).toEqual([other.files, expect.stringContaining('ash')]);
		expect(await call('undo')).toMatchObject({ undone: { tool: 'carry_over' }, deleted: [today] });
		expect(vault.files).toEqual(NOTES);
	});

	test('with nothing left over makes no note, and is refused where it may not write', async () => {
		const empty = new Folder();
		expect([await (await empty.connect()).call('carry_over'), empty.files]).toMatchObject([{ ok: true, total: 0 }, {}]);
		const { call } = await new Folder(NOTES).connect({ params: { 'read-only': true } });
		expect((await call('carry_over')).reason).toBe('not-allowed');
	});
});

test('the prompts name the calls of a review, and only the notes that exist', async () => {
	const vault = new Folder();
	const client = await vault.connect();
	const textOf = async (name) => (await client.getPrompt({ name })).messages[0].content.text;
	expect(await textOf('weekly_review')).toMatch(new RegExp(`doneFrom "${dayIn(-7)}"[^]*list_notes`));
	expect(await textOf('daily_review')).toMatch(/carry_over with dryRun/);
	expect(await textOf('daily_review')).not.toContain('.md');
	vault.write({ 'Tasks/Inbox.md': '', [`${dayIn(0)}.md`]: '' });
	expect(await textOf('daily_review')).toMatch(new RegExp(`3\\. .*${dayIn(0)}\\.md.*\n4\\. .*Tasks/Inbox\\.md`));
});
