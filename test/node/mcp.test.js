import { mkdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Folder, dayIn } from '../support/program.js';

const NOTES = {
	'A.md': '# Work\n## Later\n- [ ] ash ^k\n\t- [ ] bud\n# Home\n## Later\n- [ ] elm 📅 2020-01-31\n',
	'P/B c.md': '# Shed\n- [ ] fir [[A#^k]]\n',
};
const ASH = { path: 'A.md', line: 3, expect: 'ash' };
const WAYS = ['stdio', 'http'].flatMap((transport) =>
	['2025-11-25', '2026-07-28'].map((revision) => ({ transport, revision })),
);

describe.each(WAYS)('the official client over $transport, with $revision', (way) => {
	test('finds nine described tools, each with schemas and honest hints', async () => {
		const client = await new Folder(NOTES).connect(way);
		const { tools } = await client.listTools();
		expect(client.getNegotiatedProtocolVersion()).toBe(way.revision);
		expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint, annotations.destructiveHint])).toEqual(
			[
				['list_todos', true, false],
				['list_notes', true, false],
				['get_outline', true, false],
				['add_todo', false, false],
				['update_todo', false, true],
				['move', false, true],
				['remove', false, true],
				['carry_over', false, true],
				['undo', false, true],
			],
		);
		for (const { name, inputSchema, outputSchema, annotations } of tools) {
			const undescribed = Object.entries(inputSchema.properties).filter(([, { description }]) => !description);
			expect([undescribed, outputSchema.type, annotations.openWorldHint], name).toEqual([[], 'object', false]);
			expect('dryRun' in inputSchema.properties, name).toBe(!annotations.readOnlyHint);
			// Some clients refuse a union of types.
			expect(JSON.stringify(inputSchema), name).not.toMatch(/anyOf|oneOf|"type":\[|\$ref/);
		}
		expect(JSON.stringify(tools).length).toBeLessThan(25_000);
	});

	test('makes each write, first as a dry run, and undoes them all', async () => {
		const vault = new Folder(NOTES);
		const { call } = await vault.connect(way);
		const writes = [
			[
				'add_todo',
				{ path: 'A.md', heading: 'Home > Later', text: 'oak', expect: 'Later' },
				{ todo: { line: 8, parent: 6 } },
			],
			[
				'update_todo',
				{ ...ASH, text: 'yew', due: '2030-01-31', status: 'x' },
				{ todo: { text: 'yew 📅 2030-01-31 ^k', status: 'x' } },
			],
			[
				'update_todo',
				{ path: 'A.md', expect: 'elm 📅 2020-01-31', due: null, priority: 'high' },
				{ todo: { text: 'elm ⏫' } },
			],
			[
				'move',
				{ path: 'A.md', section: 'Work > Later', to: { path: 'P/B c' } },
				{ section: { path: 'P/B c.md', level: 1 } },
			],
			[
				'remove',
				{ path: 'A.md', line: 5, expect: 'oak' },
				{ changes: [{ path: 'A.md', line: 5, removed: ['- [ ] oak'], added: [] }] },
			],
		];
		const states = [];
		for (const [tool, input, result] of writes) {
			states.push(vault.files);
			const dry = await call(tool, { ...input, dryRun: true });
			expect([dry, vault.files]).toMatchObject([{ ok: true, dryRun: true, ...result }, states.at(-1)]);
			expect(await call(tool, input)).toEqual({ ...dry, dryRun: false });
		}
		expect(vault.files).toEqual({
			'A.md': '# Work\n# Home\n## Later\n- [ ] elm ⏫\n',
			'P/B c.md': '# Shed\n- [ ] fir [[B c#^k]]\n# Later\n- [x] yew 📅 2030-01-31 ^k\n\t- [ ] bud\n',
		});
		for (const [tool] of writes.reverse()) {
			const [before, dry] = [vault.files, await call('undo', { dryRun: true })];
			expect([dry.undone.tool, vault.files]).toEqual([tool, before]);
			expect([await call('undo'), vault.files]).toEqual([{ ...dry, dryRun: false }, states.pop()]);
		}
		expect(await call('undo')).toMatchObject({ ok: false, message: expect.stringMatching(/nothing to undo/) });
	});

	test('reads the lists, the resources and the prompts', async () => {
		const client = await new Folder(NOTES).connect(way);
		const read = async (uri) => JSON.parse((await client.readResource({ uri })).contents[0].text);
		expect(await client.call('list_todos', { status: 'open', until: 'today' })).toMatchObject({
			today: dayIn(0),
			todos: [{ path: 'A.md', line: 7, day: '2020-01-31' }],
		});
		const { ok, ...outline } = await client.call('get_outline', { path: 'P/B c.md' });
		expect([ok, outline.nodes[0]]).toMatchObject([true, { kind: 'heading', line: 1, headingPath: 'Shed' }]);
		expect((await client.listResourceTemplates()).resourceTemplates).toHaveLength(1);
		for (const path of ['P/B%20c.md', 'P%2FB%20c'])
			expect(await read(`todo-outliner://outline/${path}`)).toEqual(outline);
		expect(await read((await client.listResources()).resources[0].uri)).toMatchObject({
			todos: [{ line: 7, group: 'overdue' }],
		});
		await expect(read('todo-outliner://outline/None.md')).rejects.toThrow(/no note at None.md/);
		const { prompts } = await client.listPrompts();
		expect(prompts.map(({ name }) => name)).toEqual(['daily_review', 'weekly_review']);
		for (const { name } of prompts)
			expect((await client.getPrompt({ name })).messages[0].content.text).toContain(dayIn(0));
	});
});

test('a refusal changes nothing, and shows what is there now', async () => {
	const vault = new Folder(NOTES);
	const { call } = await vault.connect();
	const refusals = [
		[
			'remove',
			{ ...ASH, expect: 'bud' },
			{
				reason: 'mismatch',
				now: [
					{ line: 3, text: 'ash ^k' },
					{ line: 4, text: 'bud' },
				],
			},
		],
		['remove', { ...ASH, line: 1, expect: 'Work' }, { reason: 'mismatch', now: [{ kind: 'heading', line: 1 }] }],
		['update_todo', { path: 'A.md', expect: 'elm', status: 'x' }, { reason: 'mismatch', now: [{ line: 7 }] }],
		['add_todo', { path: 'A.md', text: 'a', expect: 'gone' }, { reason: 'mismatch' }],
		[
			'move',
			{ ...ASH, to: { heading: 'later' } },
			{ reason: 'ambiguous', now: [{ headingPath: 'Work > Later' }, { headingPath: 'Home > Later' }] },
		],
		['move', { path: 'A.md', section: 'Later', to: {} }, { reason: 'ambiguous' }],
		['move', { path: 'A.md', section: 'Home', expect: 'Work', to: {} }, { reason: 'mismatch', now: [{ line: 5 }] }],
		[
			'move',
			{ ...ASH, to: { path: 'P/B c.md', line: 2, expect: 'oak', position: 'after' } },
			{ reason: 'mismatch', now: [{ text: 'fir [[A#^k]]' }] },
		],
		['move', { ...ASH, to: { line: 7, expect: 'elm 📅 2020-01-31' } }, { reason: 'bad-request' }],
		['move', { ...ASH, to: { heading: 'Home', position: 'before' } }, { reason: 'not-applicable' }],
		['move', { path: 'A.md', section: 'Work', to: { heading: 'Work > Later' } }, { reason: 'blocked' }],
		['remove', { ...ASH, dry_run: true }, { reason: 'bad-request', message: expect.stringContaining('dry_run') }],
		['remove', { ...ASH, dryRun: 'true' }, { reason: 'bad-request' }],
		['remove', { path: 'A.md', line: 3 }, { reason: 'bad-request', message: expect.stringContaining('expect') }],
		['remove', { ...ASH, line: 0 }, { reason: 'bad-request' }],
		['list_todos', { cursor: 'next' }, { reason: 'bad-request' }],
	];
	for (const [tool, input, refusal] of refusals)
		expect(await call(tool, input), JSON.stringify(input)).toMatchObject(refusal);
	expect(vault.files).toEqual(NOTES);
});

test("the inbox and a day's note are made when a todo is sent there, and no other note is", async () => {
	const notes = { 'A.md': '- [ ] a\n- [ ] b\n', 'T.md': '## Plan\n' };
	const vault = new Folder(notes, { 'daily-notes.json': { folder: 'Days', template: 'T' } });
	const { call } = await vault.connect();
	const { dailyNote, inbox } = await call('list_todos');
	const tomorrow = `Days/${dayIn(1)}.md`;
	const unwritten = [
		await call('move', { path: 'A.md', expect: 'a', to: { path: dailyNote, heading: 'None' } }),
		await call('add_todo', { path: inbox, text: 'c', heading: 'None' }),
		await call('add_todo', { path: `Days/Old/${dayIn(0)}.md`, text: 'c' }),
		await call('add_todo', { path: tomorrow, text: 'c', dryRun: true }),
	];
	expect([unwritten.map(({ reason }) => reason), vault.files]).toEqual([
		['no-heading', 'no-heading', 'no-note', undefined],
		notes,
	]);
	await call('move', { path: 'A.md', expect: 'a', to: { path: dailyNote, heading: 'Plan' } });
	await call('move', { path: 'A.md', expect: 'b', to: { path: inbox } });
	await call('add_todo', { path: tomorrow, text: 'c' });
	expect(vault.files).toEqual({
		...notes,
		'A.md': '',
		[`Days/${dayIn(0)}.md`]: '## Plan\n\n- [ ] a\n',
		[tomorrow]: '## Plan\n- [ ] c\n',
		'Tasks/Inbox.md': '- [ ] b\n',
	});
});

test('a section is also named by its line, and goes beside another', async () => {
	const vault = new Folder({ 'A.md': '# A\na\n# B\nb\n' });
	const { call } = await vault.connect();
	const moved = await call('move', { path: 'A.md', line: 3, expect: 'B', to: { expect: 'A', position: 'before' } });
	expect([moved.section.line, vault.files['A.md']]).toEqual([1, '# B\nb\n# A\na\n']);
});

test('pages cover a list once, also while its todos are being completed', async () => {
	const text = Array.from({ length: 70 }, (_, index) => `- [ ] t${index}\n`).join('');
	const { call } = await new Folder({ 'A.md': text, 'B.md': text }).connect();
	const first = await call('list_todos', { status: 'open' });
	await call('update_todo', { path: 'A.md', expect: 't0', status: 'x' });
	const second = await call('list_todos', { status: 'open', cursor: first.nextCursor });
	expect([first.total, first.todos.length, second.todos.length, second.nextCursor]).toEqual([140, 100, 40, undefined]);
	expect(second.todos[0]).toMatchObject({ path: 'B.md', text: 't30' });
	const { nextCursor: cursor } = await call('get_outline', { path: 'B.md', limit: 69 });
	expect((await call('get_outline', { path: 'B.md', cursor })).nodes).toMatchObject([{ line: 70 }]);
});

test('undo keeps later edits, is refused where they touch, and can then take an earlier write', async () => {
	const vault = new Folder({ 'A.md': '- [ ] a\n', 'B.md': '- [ ] b\n' });
	const { call } = await vault.connect();
	await call('update_todo', { path: 'A.md', expect: 'a', status: 'x' });
	await call('update_todo', { path: 'B.md', expect: 'b', text: 'bee' });
	vault.write({ 'A.md': '# New\n\n- [x] a\n', 'B.md': '- [ ] wasp\n' });
	expect(await call('undo', { expect: 'c' })).toMatchObject({
		reason: 'mismatch',
		now: [{ text: 'bee' }, { text: 'a' }],
	});
	expect(await call('undo')).toMatchObject({ reason: 'unsafe', message: expect.stringMatching(/B has been edited/) });
	expect(await call('undo', { expect: 'a' })).toMatchObject({ ok: true, undone: { path: 'A.md' } });
	expect(vault.files).toEqual({ 'A.md': '# New\n\n- [ ] a\n', 'B.md': '- [ ] wasp\n' });
});

test('calls that are sent together are made in their order', async () => {
	const vault = new Folder({ 'A.md': '# H\n' });
	const { call } = await vault.connect();
	await Promise.all([...[...'abc'].map((text) => call('add_todo', { path: 'A.md', text })), call('undo')]);
	expect(vault.files['A.md']).toBe('# H\n- [ ] a\n- [ ] b\n');
});

test('a call that is cancelled while another process has the lock is not made later', async () => {
	const vault = new Folder({ 'A.md': '# H\n' });
	const [client, cancel] = [await vault.connect(), new AbortController()];
	mkdirSync(vault.path('.todo-outliner.lock'));
	const waiting = client.callTool(
		{ name: 'add_todo', arguments: { path: 'A.md', text: 'a' } },
		{ signal: cancel.signal },
	);
	await client.ping();
	cancel.abort();
	await expect(waiting).rejects.toThrow();
	await client.ping();
	rmSync(vault.path('.todo-outliner.lock'), { recursive: true });
	await client.call('add_todo', { path: 'A.md', text: 'b' });
	expect(vault.files['A.md']).toBe('# H\n- [ ] b\n');
});

test('a repeated list reads only what changed, and misses no change', async () => {
	const vault = new Folder({ 'A.md': '- [ ] a\n', 'B.md': '- [ ] b\n', 'C.md': 'prose\n', 'D.md': '- [ ] d\n' });
	const log = join(vault.outside, 'log');
	const { call } = await vault.connect({ fault: { log } });
	async function list() {
		writeFileSync(log, '');
		const { todos } = await call('list_todos');
		const read = readFileSync(log, 'utf8').split('\n').filter(Boolean);
		return { texts: todos.map(({ text }) => text).join(''), read: read.map((path) => basename(path)) };
	}
	const backdate = () => utimesSync(vault.path('B.md'), 1000.5, 1000.5);
	backdate();
	await expect.poll(list, { timeout: 10_000 }).toEqual({ texts: 'abd', read: [] });
	// A sync may keep both the size and the time.
	vault.write({ 'B.md': '- [ ] B\n', 'P/E.md': '- [ ] e\n' });
	backdate();
	rmSync(vault.path('D.md'));
	expect(await list()).toEqual({ texts: 'aBe', read: ['B.md', 'E.md'] });
	vault.write({ '.obsidian/plugins/todo-outliner/data.json': '{ "excludedFolders": "P" }' });
	expect((await list()).texts).toBe('aB');
});
