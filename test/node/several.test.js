// One call of a tool changes, moves or removes several todos.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Folder } from '../support/program.js';
import { checkAsync } from '../support/property.js';

const NOTES = {
	'A.md': '# H\n- [ ] a 🔁 every day 📅 2030-01-30\n- [ ] twin\n- [ ] twin\n- [ ] p ^k\n\t- [ ] q\n',
	'B.md': '# I\n- [ ] b\n- [ ] c [[A#^k]]\n',
};
const [A, TWIN_1, TWIN_2, P, Q] = NOTES['A.md']
	.split('\n')
	.slice(1)
	.map((text, index) => ({ path: 'A.md', line: index + 2, expect: text.replace(/^\s*- \[ \] /, '') }));
const [B, C] = [
	{ path: 'B.md', line: 2, expect: 'b' },
	{ path: 'B.md', line: 3, expect: 'c [[A#^k]]' },
];

describe.each(['stdio', 'http'])('over %s', (transport) => {
	test.each([
		[
			'lines are those of the list, though a next occurrence shifts them',
			['update_todo', { status: 'x', todos: [A, TWIN_2, { ...B, status: '-', priority: 'high' }] }],
			'# H\n- [ ] a 🔁 every day 📅 2030-01-31\n- [x] a 🔁 every day 📅 2030-01-30\n- [ ] twin\n- [x] twin\n- [ ] p ^k\n\t- [ ] q\n',
			'# I\n- [-] b ⏫\n- [ ] c [[A#^k]]\n',
		],
		[
			'todos arrive in their order, and a subtask stays with its parent',
			['move', { todos: [Q, TWIN_2, P, TWIN_2], to: { path: 'B.md', heading: 'I' } }],
			'# H\n- [ ] a 🔁 every day 📅 2030-01-30\n- [ ] twin\n',
			'# I\n\n- [ ] twin\n- [ ] p ^k\n\t- [ ] q\n- [ ] b\n- [ ] c [[B#^k]]\n',
		],
		[
			'todos swap notes, and one whose link has been updated is still found',
			[
				'move',
				{ todos: [P, { ...C, to: { path: 'A' } }, { ...Q, to: { path: 'A', heading: 'H' } }], to: { path: 'B' } },
			],
			'# H\n\n- [ ] q\n- [ ] a 🔁 every day 📅 2030-01-30\n- [ ] twin\n- [ ] twin\n- [ ] c [[B#^k]]\n',
			'# I\n- [ ] b\n- [ ] p ^k\n',
		],
		[
			'the line of a target is that of the list too',
			['move', { todos: [{ ...A, to: { path: 'B' } }, B, TWIN_1], to: { ...TWIN_2, position: 'inside' } }],
			'# H\n- [ ] twin\n\t- [ ] b\n\t- [ ] twin\n- [ ] p ^k\n\t- [ ] q\n',
			'# I\n- [ ] c [[A#^k]]\n- [ ] a 🔁 every day 📅 2030-01-30\n',
		],
		[
			"an entry's heading is in the note of the call, and a subtask that leaves first keeps its turn",
			[
				'move',
				{
					todos: [TWIN_1, { ...P, to: { path: 'A', heading: 'H' } }, { ...Q, to: { heading: 'i' } }, A],
					to: { path: 'B', heading: 'I' },
				},
			],
			'# H\n\n- [ ] p ^k\n- [ ] twin\n',
			'# I\n\n- [ ] twin\n- [ ] q\n- [ ] a 🔁 every day 📅 2030-01-30\n- [ ] b\n- [ ] c [[A#^k]]\n',
		],
		[
			'a removal takes a subtask once',
			['remove', { todos: [A, P, Q, TWIN_1, B] }],
			'# H\n- [ ] twin\n',
			'# I\n- [ ] c [[A#^k]]\n',
		],
	])('%s', async (_, [tool, input], a, b) => {
		const vault = new Folder(NOTES);
		const { call } = await vault.connect({ transport });
		const dry = await call(tool, { ...input, dryRun: true });
		expect([dry.message, dry.changes?.length > 0, vault.files]).toEqual([undefined, true, NOTES]);
		const { byNote } = await call(tool, input);
		expect([vault.files, byNote]).toEqual([{ 'A.md': a, 'B.md': b }, dry.byNote]);
		const files = tool === 'remove' ? NOTES : vault.files;
		for (const [path, todos] of Object.entries(byNote))
			for (const { line, text } of todos) expect(files[path].split('\n')[line - 1]).toContain(text);
		expect(await call('undo')).toMatchObject({ ok: true, undone: { tool } });
		expect([vault.files, (await call('undo')).reason]).toEqual([NOTES, 'not-applicable']);
	});
});

test.each([
	['update_todo', { status: 'x', todos: [A, { ...B, expect: 'c' }] }, /^Entry 2 of "todos": That line holds "b"/],
	[
		'update_todo',
		{
			todos: [
				{ ...A, status: 'x' },
				{ ...B, due: 'soon' },
			],
		},
		/^Entry 2 .*"due" may be left out/,
	],
	['update_todo', { todos: [{ ...A, status: 'x' }, B] }, /^Entry 2 .*Say what to change/],
	['update_todo', { text: 'same', todos: [A, B] }, /Leave "text" out/],
	['update_todo', { status: 'x', todos: Array(101).fill(A) }, /at most 100/],
	['remove', { ...B, todos: [A] }, /Leave "line" out/],
	['remove', { todos: [{ path: 'A.md', line: 2 }] }, /^Entry 1 of "todos": Give "expect"/],
	['remove', { todos: [{ path: 'A.md', line: 1, expect: 'H' }] }, /holds no todo/],
	['move', { todos: [{ ...A, to: { path: 'New' } }, B], create: true }, /Give "to"/],
	[
		'move',
		{
			todos: [
				{ ...A, to: { path: 'New' } },
				{ ...B, to: { path: 'a?' } },
			],
			create: true,
		},
		/^Entry 2/,
	],
	['move', { todos: [B, P], to: { ...Q, position: 'after' } }, /^Entry 2 .*beneath it/],
])('%s with %j is refused whole', async (tool, input, pattern) => {
	const vault = new Folder(NOTES);
	const { message } = await (await vault.connect()).call(tool, input);
	expect([message, vault.files]).toEqual([expect.stringMatching(pattern), NOTES]);
});

test('a note that may not be written stops the call before any is', async () => {
	const notes = { 'P/A.md': '- [ ] a\n', 'B.md': '- [ ] b\n' };
	const vault = new Folder(notes);
	const { call } = await vault.connect({ params: { 'allow-write': 'P' } });
	const todos = [
		{ path: 'P/A.md', expect: 'a' },
		{ path: 'B.md', expect: 'b' },
	];
	expect([(await call('update_todo', { todos, status: 'x' })).reason, vault.files]).toEqual(['not-allowed', notes]);
});

const SWAP = {
	todos: [
		{ path: 'A.md', expect: 'ash', to: { path: 'B.md' } },
		{ path: 'B.md', expect: 'bud', to: { path: 'A.md' } },
	],
};

test.each(['fail', 'full', 'kill'])('a fault (%s) at any step of a swap or its undo loses no todo', async (kind) => {
	const notes = { 'A.md': '- [ ] ash\n', 'B.md': '- [ ] bud\n' };
	let at = 1;
	for (let isStruck = true; isStruck; at += 3) {
		const vault = new Folder(notes);
		const { call } = await vault.connect({ fault: { at, kind } });
		const moved = await call('move', SWAP).catch(() => null);
		if (/^(?!.*copied).*as they were/.test(moved?.message)) expect(vault.files, moved.message).toEqual(notes);
		const undone = moved?.ok && (await call('undo').catch(() => null));
		const text = vault.files['A.md'] + vault.files['B.md'];
		expect([text.includes('ash'), text.includes('bud')], `step ${at}`).toEqual([true, true]);
		isStruck = !undone?.ok || at < 40;
	}
	expect(at).toBeGreaterThan(40);
});

test('an undo is all or nothing, and is found by any of its todos', async () => {
	const vault = new Folder(NOTES);
	const { call } = await vault.connect();
	await call('update_todo', { todos: [B, Q], status: '/' });
	const after = vault.files;
	vault.write({ 'B.md': '# I\n' });
	expect([(await call('undo')).reason, vault.files['A.md']]).toEqual(['unsafe', after['A.md']]);
	vault.write(after);
	expect((await call('undo', { expect: 'q' })).undone).toMatchObject({ text: 'b', total: 2 });
	expect(vault.files).toEqual(NOTES);
});

test('any todos moved to any places are each there once, and come back by one undo', async () => {
	const vault = new Folder();
	const { call } = await vault.connect();
	const depths = fc.array(fc.nat(2), { minLength: 2, maxLength: 6 });
	const target = fc.record({ path: fc.constantFrom('A', 'B', 'New'), heading: fc.constantFrom('', 'H', 'Made') });
	const picks = fc.uniqueArray(fc.tuple(fc.nat(), target), { minLength: 2, maxLength: 6, selector: ([at]) => at });
	const textOf = (name, levels) => {
		let depth = -1;
		const lineAt = (wanted, index) => `${'\t'.repeat((depth = Math.min(wanted, depth + 1)))}- [ ] ${name}${index}\n`;
		return `# H\n\n${levels.map(lineAt).join('')}`;
	};
	await checkAsync(60, depths, depths, picks, fc.boolean(), async (a, b, chosen, joinTodos) => {
		const notes = { 'A.md': textOf('a', a), 'B.md': textOf('b', b) };
		vault.write(notes);
		const { todos: before } = await call('list_todos');
		const wanted = new Map(chosen.map(([at, to]) => [before[at % before.length], to]));
		const todos = Array.from(wanted, ([{ path, line, text }, to]) => ({ path, line, expect: text, to }));
		expect((await call('move', { todos, create: true, joinTodos })).message).toBeUndefined();
		const { todos: after } = await call('list_todos');
		expect(after.map(({ text }) => text).sort()).toEqual(before.map(({ text }) => text));
		for (const [{ text }, { path, heading }] of wanted)
			expect(after.find((todo) => todo.text === text)).toMatchObject({
				path: `${path}.md`,
				...(heading && { heading }),
			});
		await call('undo');
		expect(vault.files).toEqual(notes);
	});
});
