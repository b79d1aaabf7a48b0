// Counts the calls and characters of a daily and a weekly review, which a script makes as the server's prompts ask.
// It works on a copy: node test/bench/reviews.js VAULT --today 2030-01-31 [--program FILE]
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

const { values, positionals } = parseArgs({
	allowPositionals: true,
	options: {
		today: { type: 'string', default: new Date().toLocaleDateString('sv') },
		program: { type: 'string', default: join(import.meta.dirname, '../../bin/todo-outliner.cjs') },
	},
});
const dayIn = (days) => new Date(Date.parse(values.today) + days * 86_400_000).toISOString().slice(0, 10);

/** Few public vaults have an inbox, so each review starts with this one. */
const INBOX = ['Call the plumber', 'Renew the passport', 'Order printer ink', 'Book the dentist', 'Back up the laptop'];

const CLOCK = `const Real = Date, shift = new Real('${values.today}T12:00') - Real.now();
globalThis.Date = class extends Real {
	constructor(...parts) { super(...(parts.length ? parts : [Real.now() + shift])); }
	static now() { return Real.now() + shift; }
};`;

async function listAll(call, query) {
	const todos = [];
	for (let page = {}, isFirst = true; isFirst || page.nextCursor; isFirst = false) {
		page = await call('list_todos', { ...query, cursor: page.nextCursor });
		const brief = Object.entries(page.byNote ?? {}).flatMap(([path, own]) => own.map((todo) => ({ path, ...todo })));
		todos.push(...(page.todos ?? brief));
	}
	return todos;
}

const addressOf = ({ path, line, text }) => ({ path, line, expect: text });

/** These use only what lists whole todos, and changes one at a time. They work upwards, so that no line shifts. */
const ONE_BY_ONE = {
	async daily(call, { overdue, inbox, dailyNote, leftovers }) {
		await listAll(call, { status: 'open', until: dayIn(0) });
		// The script is spared the search for the latest daily note.
		const left = leftovers ? await listAll(call, { status: 'open', path: leftovers }) : [];
		await call('list_todos', { status: 'open', path: dailyNote }, { mayFail: true });
		await listAll(call, { status: 'open', path: inbox });
		for (const todo of overdue.toReversed()) await call('update_todo', { ...addressOf(todo), due: dayIn(1) });
		const outermost = left.filter(({ parent }) => !left.some(({ line }) => line === parent));
		for (const todo of outermost.toReversed()) await call('move', { ...addressOf(todo), to: { path: dailyNote } });
	},
	async weekly(call, { overdue, inbox, projects }) {
		await listAll(call, { doneFrom: dayIn(-7) });
		await listAll(call, { status: 'open', until: dayIn(7) });
		await listAll(call, { status: 'open' });
		const unfiled = await listAll(call, { status: 'open', path: inbox });
		for (const todo of overdue.toReversed()) await call('update_todo', { ...addressOf(todo), due: dayIn(1) });
		for (const [index, todo] of unfiled.toReversed().entries()) {
			const path = projects[index % projects.length];
			const { nodes } = await call('get_outline', { path });
			const heading = nodes.find(({ kind }) => kind === 'heading')?.headingPath;
			await call('move', { ...addressOf(todo), to: { path, heading } });
		}
	},
};

const AS_PROMPTED = {
	async daily(call, { overdue, inbox, dailyNote, hasDailyNote }) {
		await listAll(call, { status: 'open', until: dayIn(0), brief: true });
		const { total } = await call('carry_over', { dryRun: true });
		if (hasDailyNote) await listAll(call, { status: 'open', path: dailyNote, brief: true });
		await listAll(call, { status: 'open', path: inbox, brief: true });
		if (overdue.length) await call('update_todo', { todos: overdue.map(addressOf), due: dayIn(1) });
		if (total) await call('carry_over', {});
	},
	async weekly(call, { overdue, inbox, projects }) {
		await listAll(call, { doneFrom: dayIn(-7), brief: true });
		await listAll(call, { status: 'open', until: dayIn(7), brief: true });
		await call('list_notes', { noDailyNotes: true, sort: 'open', limit: 20 });
		const unfiled = await listAll(call, { status: 'open', path: inbox, brief: true });
		if (overdue.length) await call('update_todo', { todos: overdue.map(addressOf), due: dayIn(1) });
		const todos = unfiled.map((todo, index) => ({
			...addressOf(todo),
			to: { path: projects[index % projects.length] },
		}));
		await call('move', { todos, joinTodos: true });
	},
};

/** Runs `work` with a server on a copy of the vault. It resolves to what `work` gives, and to what its calls cost. */
async function withServer(program, work) {
	const root = mkdtempSync(join(tmpdir(), 'review-'));
	cpSync(positionals[0], root, { recursive: true, preserveTimestamps: true });
	const client = new Client({ name: 'review', version: '1' });
	const args = ['--import', `data:text/javascript,${encodeURIComponent(CLOCK)}`, program, 'mcp', '--vault', root];
	await client.connect(new StdioClientTransport({ command: process.execPath, args }));
	try {
		for (const text of INBOX) await client.callTool({ name: 'add_todo', arguments: { text } });
		const cost = { calls: 0, characters: 0 };
		const result = await work(async (name, input, { mayFail = false } = {}) => {
			const { content, structuredContent, isError } = await client.callTool({ name, arguments: input });
			if (isError && !mayFail) throw new Error(`${name}: ${content[0].text}`);
			cost.calls++;
			cost.characters += JSON.stringify(input).length + content[0].text.length;
			return structuredContent;
		});
		return { result, cost, toolList: JSON.stringify((await client.listTools()).tools).length };
	} finally {
		await client.close();
		rmSync(root, { recursive: true });
	}
}

/** Both ways make the same decisions: each overdue todo gets a new date, and the inbox goes to the three fullest notes. */
async function decisions(call) {
	const { inbox, dailyNote } = await call('list_todos', { limit: 1 });
	const { notes } = await call('list_notes', { noDailyNotes: true, sort: 'open', limit: 3 });
	return {
		inbox,
		dailyNote,
		hasDailyNote: (await call('get_outline', { path: dailyNote }, { mayFail: true })).ok,
		leftovers: Object.keys((await call('carry_over', { dryRun: true })).byNote)[0],
		overdue: await listAll(call, { status: 'open', until: dayIn(-1) }),
		projects: notes.map(({ path }) => path),
	};
}

const own = join(import.meta.dirname, '../../bin/todo-outliner.cjs');
const { result: known } = await withServer(own, decisions);
const rows = [];
for (const review of ['daily', 'weekly'])
	for (const [way, script, program] of [
		['one by one', ONE_BY_ONE, values.program],
		['as prompted', AS_PROMPTED, own],
	]) {
		const { cost, toolList } = await withServer(program, (call) => script[review](call, known));
		rows.push({ review, way, overdue: known.overdue.length, ...cost, toolList });
	}
console.table(rows);
