// Real models and clients send more, and other things, than the schemas ask for.
import { describe, expect, test } from 'vitest';
import { Folder } from '../support/program.js';

const TEXT = 'ash ⏫ 🔁 every day ⏳ 2030-01-30 📅 2030-01-31';
const NOTES = { 'A.md': `# H\n- [ ] ${TEXT}\n`, 'B.md': '- [ ] bud\n' };
const ASH = { path: 'A.md', line: 2, expect: TEXT };
const CALLS = {
	list_todos: {},
	list_notes: {},
	get_outline: { path: 'A.md' },
	add_todo: { text: 'oak' },
	update_todo: { ...ASH, status: '/' },
	move: { ...ASH, to: { path: 'B.md' } },
	remove: { path: 'B.md', expect: 'bud' },
	carry_over: {},
	undo: {},
};

/** Gives each parameter that a call leaves out, at any depth, as `blank`. */
function filled({ properties }, input, blank) {
	const entries = Object.entries(properties).map(([name, schema]) => {
		if (!(name in input)) return [name, blank];
		return [name, schema.properties ? filled(schema, input[name], blank) : input[name]];
	});
	return Object.fromEntries(entries);
}

describe.each(['stdio', 'http'])('over %s', (transport) => {
	async function outcomeOf(dress) {
		const vault = new Folder(NOTES);
		const client = await vault.connect({ transport });
		const answers = [];
		for (const { name, inputSchema } of (await client.listTools()).tools) {
			const { notes, ...answer } = await client.call(name, dress(inputSchema, CALLS[name]));
			answers.push({ ...answer, notes: notes?.length });
			// The later calls name the todo as it was.
			if (name === 'update_todo') await client.call('undo');
		}
		return { answers, files: vault.files };
	}

	test.each([
		['""', (schema, input) => filled(schema, input, '')],
		['null', (schema, input) => filled(schema, input, null)],
		['"null"', (schema, input) => filled(schema, input, 'null')],
		['wait_for_previous', (_, input) => ({ ...input, wait_for_previous: true })],
	])('every tool does the same with %s as without', async (_, dress) => {
		const plain = await outcomeOf((_, input) => input);
		expect(plain.answers.filter(({ ok }) => !ok)).toEqual([]);
		expect(await outcomeOf(dress)).toEqual(plain);
	});

	test('bad input gets a short answer, changes nothing, and the server lives on', async () => {
		const vault = new Folder(NOTES);
		const { call } = await vault.connect({ transport });
		const refusals = [
			['add_todo', { text: 'a\ud83d b' }, /lone surrogate/],
			['update_todo', { ...ASH, text: '\udc00' }, /lone surrogate/],
			['add_todo', { text: 'a', path: 'A\ud83d', create: true }, /lone surrogate/],
			['add_todo', { text: 'a', status: ']' }, /between the brackets/],
			['update_todo', { ...ASH, status: ']' }, /between the brackets/],
			['add_todo', { text: 'a', path: `${'a/'.repeat(20_000)}b`, create: true }, /too long/],
			['list_todos', { folder: 'a/'.repeat(20_000) }, /too long/],
			['move', { ...ASH, to: { path: 'a'.repeat(20_000) } }, /too long/],
			['remove', { ...ASH, expect: 'a'.repeat(500_000) }, /That line holds/],
			['remove', { ...ASH, wait_for_previos: true }, /no parameter "wait_for_previos"/],
			['remove', { ...ASH, dry_run: null }, /no parameter "dry_run"/],
			['move', { ...ASH, to: { heding: 'H' } }, /no parameter "heding"/],
			['move', { ...ASH, to: { path: '', heading: null } }, /Give "to"/],
			['add_todo', { text: '' }, /"text" as text that is not empty\.$/],
		];
		for (const [tool, input, pattern] of refusals) {
			const answer = await call(tool, input);
			expect([answer.ok, answer.message], tool).toEqual([false, expect.stringMatching(pattern)]);
			expect(JSON.stringify(answer).length).toBeLessThan(3000);
		}
		const huge = await call('add_todo', { text: 'a'.repeat(12_000_000) }).catch(({ message }) => ({ message }));
		expect(huge.message).toMatch(/larger than 1 MB/);
		expect([(await call('list_todos')).total, vault.files]).toEqual([2, NOTES]);
	});
});

test.each([
	[{ due: null }, 'ash ⏫ 🔁 every day ⏳ 2030-01-30'],
	[{ due: 'null', status: '/' }, TEXT],
	[{ due: null, text: '', status: '/' }, TEXT],
	[{ due: null, todos: [], status: '/' }, TEXT],
	[{ due: null, scheduled: null, start: null, priority: null, repeat: null }, 'ash'],
	[{ due: 'none', scheduled: 'none', priority: 'none', repeat: 'none', text: null, dryRun: null }, 'ash'],
	[{ due: '', priority: '', scheduled: 'none' }, 'ash ⏫ 🔁 every day 📅 2030-01-31'],
	[{ due: null, priority: 'none', text: null }, 'ash 🔁 every day ⏳ 2030-01-30 📅 2030-01-31'],
	[{ due: null, priority: 'low', line: null }, TEXT.replace('⏫', '🔽')],
	[{ due: 'null', priority: 'low', text: 'null' }, TEXT.replace('⏫', '🔽')],
	[{ text: 'null' }, 'null'],
	[{ due: null, wait_for_previous: null }, 'ash ⏫ 🔁 every day ⏳ 2030-01-30'],
])('an update with %j gives "%s"', async (changes, text) => {
	const { call } = await new Folder(NOTES).connect();
	expect((await call('update_todo', { ...ASH, ...changes })).todo.text).toBe(text);
});

test('a null beside several todos removes nothing', async () => {
	const vault = new Folder(NOTES);
	const { call } = await vault.connect();
	await call('update_todo', { todos: [{ ...ASH, due: null, status: null }], status: '/', priority: null });
	await call('update_todo', { todos: [{ ...ASH, due: null }], due: '2030-01-31' });
	expect(vault.files['A.md']).toBe(`# H\n- [/] ${TEXT}\n`);
	expect((await call('update_todo', { ...ASH, due: null, text: null })).message).toContain('"none" removes');
});

test('an empty todo is still named by an empty expect', async () => {
	const vault = new Folder({ 'A.md': '- [ ] a\n- [ ] \n' });
	const { call } = await vault.connect();
	await call('add_todo', { path: 'A.md', line: 2, expect: '', position: 'inside', text: 'b' });
	await call('move', { path: 'A.md', line: 2, expect: '', to: { expect: 'a', position: 'before' } });
	await call('update_todo', { path: 'A.md', expect: '', text: 'c' });
	expect(vault.files['A.md']).toBe('- [ ] c\n\t- [ ] b\n- [ ] a\n');
});

test('a refusal says that a parameter may be left out, if it may', async () => {
	const { call } = await new Folder(NOTES).connect();
	const hintOf = async (tool, input) => /"(\w+)" may be left out/.exec((await call(tool, input)).message)?.[1] ?? null;
	const optional = { folder: 'all', path: '*', status: 'any', day: 'any', until: 'never', cursor: 'first', limit: 0 };
	for (const [name, value] of Object.entries(optional))
		expect(await hintOf('list_todos', { [name]: value })).toBe(name);
	expect(await hintOf('add_todo', { text: 'a', priority: 'normal' })).toBe('priority');
	expect(await hintOf('update_todo', { ...ASH, line: 0, status: 'x' })).toBe('line');
	expect((await call('move', { ...ASH, to: { heading: 'None' } })).message).toContain('Leave it out');
	expect(await hintOf('get_outline', { path: '*' })).toBeNull();
	expect(await hintOf('remove', { path: '*', expect: 'a' })).toBeNull();
});

test('the lines of a text are joined, with a warning', async () => {
	const vault = new Folder({ 'A.md': '- [ ] a\n' });
	const { call } = await vault.connect();
	const answers = [
		await call('add_todo', { path: 'A.md', text: 'b\n# c' }),
		await call('update_todo', { path: 'A.md', expect: 'a', text: 'd\r\n- [ ] e' }),
	];
	for (const { warnings } of answers) expect(warnings).toEqual([expect.stringContaining('line breaks')]);
	expect(vault.files['A.md']).toBe('- [ ] d - [ ] e\n- [ ] b # c\n');
});

describe('no result is longer than a client passes on', () => {
	const LONG = Array.from({ length: 120 }, (_, index) => `- [ ] ${index} ${'"é\\ '.repeat(150)}end\n`).join('');
	const HUGE = `- [ ] picture ${'😀'.repeat(100_000)}\n\t${'note '.repeat(50_000)}\n`;

	async function connect(notes) {
		const vault = new Folder(notes);
		const client = await vault.connect();
		const call = async (name, input) => {
			const result = await client.callTool({ name, arguments: input });
			expect(result.content[0].text.length + JSON.stringify(result.structuredContent).length).toBeLessThan(40_000);
			expect(result.content[0].text).not.toMatch(/\\ud[89a-f]/);
			return result.structuredContent;
		};
		return { vault, call };
	}

	test.each([
		['list_todos', { withNotes: true }, ({ todos }) => todos],
		['list_todos', { brief: true }, ({ byNote }) => Object.values(byNote).flat()],
		['get_outline', { path: 'A.md' }, ({ nodes }) => nodes],
	])('the pages of %s with %j have each todo once', async (tool, input, entriesOf) => {
		const { call } = await connect({ 'A.md': LONG + HUGE });
		const lines = [];
		for (let cursor = ''; cursor !== undefined;) {
			const page = await call(tool, { ...input, limit: 1000, cursor });
			lines.push(...entriesOf(page).map(({ line }) => line));
			cursor = page.nextCursor;
		}
		expect(lines).toEqual(Array.from({ length: 121 }, (_, index) => index + 1));
	});

	test('a text that was cut still names its todo, but cannot be sent back as its new text', async () => {
		const { vault, call } = await connect({ 'A.md': HUGE, 'B.md': '' });
		const [{ text }] = (await call('list_todos', {})).todos;
		const address = { path: 'A.md', line: 1, expect: text };
		expect((await call('update_todo', { ...address, text: `${text}!` })).reason).toBe('mismatch');
		expect((await call('update_todo', { todos: [{ ...address, text: `${text}!` }] })).reason).toBe('mismatch');
		const { todo } = await call('move', { ...address, to: { path: 'B.md' } });
		expect(vault.files).toEqual({ 'A.md': '', 'B.md': expect.stringContaining(HUGE.trimEnd()) });
		expect((await call('undo', { expect: todo.text })).ok).toBe(true);
	});

	test('a cut text that fits two todos names neither', async () => {
		const start = 'a'.repeat(200);
		const { call } = await connect({ 'A.md': `- [ ] ${start}1\n- [ ] ${start}2\n` });
		const [{ oldest }] = (await call('list_notes', {})).notes;
		expect((await call('remove', { path: 'A.md', line: 1, expect: oldest.text })).reason).toBe('ambiguous');
	});

	test('nor is a page of control codes, which are sent as escapes', async () => {
		const { call } = await connect({ 'A.md': `- [ ] a${'\u009b'.repeat(120)}\n`.repeat(100) });
		expect((await call('list_todos', {})).nextCursor).toBeDefined();
	});

	test('nor is that of a large write, of its undo or of a refusal', async () => {
		const { vault, call } = await connect({ 'A.md': `# H\n${LONG}`, 'B.md': '' });
		const todos = LONG.split('\n', 100).map((line) => ({ expect: line.slice(6) }));
		expect((await call('remove', { path: 'A.md', expect: 'end' })).reason).toBe('mismatch');
		expect((await call('update_todo', { path: 'A.md', todos, status: 'x', dryRun: true })).moreChanges).toBeGreaterThan(
			0,
		);
		expect((await call('remove', { path: 'A.md', todos })).total).toBe(100);
		await call('undo', {});
		await call('move', { path: 'A.md', section: 'H', to: { path: 'B.md' } });
		expect(vault.files['B.md']).toContain(LONG.trimEnd());
	});
});
