import * as z from 'zod';
import type { Done } from '../../api/operations';
import { ADD, ARRIVAL, CHANGES, NODE, PATH, SECTION, TARGET } from '../../api/parameters';
import { requestOf, required, toggle, words, type TargetRequest } from '../../api/parameters';
import { RequestError } from '../../api/requests';
import type { AddRequest, Arrival, SectionAddress, Todo, TodoAddress, TodoChanges } from '../../api/todo-outliner';
import type { Origin } from '../../vault/journal/entry';
import type { FolderVault, Writer } from '../vault/folder-vault.mjs';
import { runJob } from '../vault/run-job.mjs';
import { MAX_PAGE_LENGTH } from './bounds.mjs';
import { MANY, many } from './brief.mjs';
import type { History } from './history.mjs';
import { CHANGED, SUBJECT } from './schemas.mjs';
import type { Step } from './several.mjs';
import type { Input, Nested, Tool, ToolParameters } from './tool.mjs';
import { Writes } from './writes.mjs';

const ADDRESS = { path: PATH, ...NODE };
const SOURCE = { ...ADDRESS, section: SECTION };
const DRY_RUN = { dryRun: toggle('Show the result without writing') };
const WRITTEN = { todo: SUBJECT, ...CHANGED };
const PATHS = z.array(z.string());

/** Within `todos`, a parameter means what it means outside. */
const undescribed = (parameters: ToolParameters): ToolParameters =>
	Object.fromEntries(Object.entries(parameters).map(([name, each]) => [name, { ...each, description: '' }]));

const todosWith = (own: ToolParameters): Nested => ({
	kind: 'list',
	description:
		'Several todos instead of one, with their lines as listed. All are written or none, as one undo. ' +
		'What an entry lacks, it takes from the other parameters',
	parameters: undescribed({ ...ADDRESS, expect: required(NODE.expect), ...own }),
});

const addressOf = (input: Input) => requestOf<TodoAddress>(ADDRESS, input) as TodoAddress;

/** Returns the input for each todo of a call that names several, or else null. */
function entriesOf({ todos, ...common }: Input): Input[] | null {
	if (!todos) return null;
	const single = ['line', 'expect', 'section', 'text'].find((name) => name in common);
	if (single) throw new RequestError('bad-request', `Leave "${single}" out beside "todos": it is for one todo.`);
	return (todos as Input[]).map((entry) => {
		const [shared, own] = [common.to, entry.to] as (Input | undefined)[];
		// A heading of its own is in the note that they all go to.
		const to = own && Object.keys(own).length ? { path: shared?.path, ...own } : shared;
		return { ...common, ...entry, to };
	});
}

function addTodo(vault: FolderVault, writes: Writes): Tool {
	return {
		name: 'add_todo',
		title: 'Add a todo',
		description:
			"Adds one todo. Without a path it goes to the top of the user's inbox. With a path it goes to the end of that note, " +
			"or of a heading's list. The inbox and daily notes are made as needed: list_todos gives their paths. " +
			'For a subtask, give the parent\'s text as expect, and position "inside". ' +
			'Without a position, expect only checks that the note has that todo or heading.',
		effect: 'adds',
		parameters: { ...ADD, ...DRY_RUN },
		result: WRITTEN,
		async run(input) {
			const dryRun = input.dryRun === true;
			const done = await vault.requests.add({ text: '', ...requestOf<AddRequest>(ADD, input), dryRun });
			return writes.one('add_todo', done, dryRun);
		},
	};
}

function updateTodo(vault: FolderVault, writes: Writes): Tool {
	const stepOf = (input: Input) => ({ address: addressOf(input), changes: requestOf<TodoChanges>(CHANGES, input) });
	const write = ({ requests }: Writer, { address, changes }: ReturnType<typeof stepOf>, dryRun = false) =>
		requests.update({ ...address, ...changes, dryRun });
	return {
		name: 'update_todo',
		title: 'Update todos',
		description:
			'Changes the status, dates, priority, repeat or text of one todo, or of several. Block ids and subtasks stay. ' +
			'Status "x" completes it, and " " opens it again. To change a date, give that date and no text. ' +
			'Completing a todo that has a "repeat" writes its next occurrence, so do not add one yourself.',
		effect: 'changes',
		parameters: { ...ADDRESS, ...CHANGES, todos: todosWith(CHANGES), ...DRY_RUN },
		needs: ['path', 'expect'],
		result: { ...WRITTEN, next: SUBJECT.describe('Its next occurrence'), ...MANY },
		async run(input) {
			const [entries, dryRun] = [entriesOf(input), input.dryRun === true];
			if (!entries) return writes.one('update_todo', await write(vault.writer(false), stepOf(input), dryRun), dryRun);
			return writes.several('update_todo', { steps: entries.map(stepOf), effect: 'changes', write }, dryRun);
		},
	};
}

function move(vault: FolderVault, writes: Writes): Tool {
	function stepOf(input: Input) {
		if (!input.to)
			throw new RequestError('bad-request', 'Give "to" as an object that names a note, a heading or a todo.');
		return {
			address: requestOf<SectionAddress>(SOURCE, input) as TodoAddress,
			to: requestOf<TargetRequest>(TARGET, input.to as Input),
			arrival: requestOf<Arrival>(ARRIVAL, input),
		};
	}
	const write = ({ requests }: Writer, { address, to, arrival }: ReturnType<typeof stepOf>, dryRun = false) =>
		requests.move({ ...address, ...arrival, to, dryRun }) as Promise<Done<{ todo: Todo }>>;
	const to: Nested = { kind: 'object', description: 'Where it goes', parameters: TARGET };
	const ownTarget = { ...to, parameters: undescribed({ path: TARGET.path, heading: TARGET.heading }) };
	return {
		name: 'move',
		title: 'Move todos or a section',
		description:
			'Moves one or several todos with their notes and subtasks, or a heading with its section, within a note or to another. ' +
			'Footnotes go along, and links to them are updated. Name a todo by expect and line, or a section by section. ' +
			'In "to", give a path alone for the end of a note; a heading for the start of what is under it; ' +
			'expect and position to put a todo by another; or heading and position to put a section by another. ' +
			'To file a todo, a path and joinTodos are enough. The inbox and daily notes are made as needed.',
		effect: 'changes',
		parameters: { ...SOURCE, to, ...ARRIVAL, todos: todosWith({ to: ownTarget }), ...DRY_RUN },
		needs: ['path', 'expect', 'to'],
		result: { ...WRITTEN, section: SUBJECT, ...MANY, unlinked: PATHS.describe('Their links could not be updated') },
		async run(input) {
			const [entries, dryRun] = [entriesOf(input), input.dryRun === true];
			if (!entries) return writes.one('move', await write(vault.writer(false), stepOf(input), dryRun), dryRun);
			return writes.several('move', { steps: entries.map(stepOf), effect: 'moves', write }, dryRun);
		},
	};
}

function remove(vault: FolderVault, writes: Writes): Tool {
	const stepOf = (input: Input) => ({ address: addressOf(input) });
	const write = ({ requests }: Writer, { address }: Step, dryRun = false) => requests.remove({ ...address, dryRun });
	return {
		name: 'remove',
		title: 'Remove todos',
		description:
			'Deletes one or several todos, each with its notes and all its subtasks. A dry run shows those lines. ' +
			'To complete or cancel a todo, use update_todo instead.',
		effect: 'changes',
		parameters: { ...ADDRESS, todos: todosWith({}), ...DRY_RUN },
		needs: ['path', 'expect'],
		result: { ...WRITTEN, ...MANY },
		async run(input) {
			const [entries, dryRun] = [entriesOf(input), input.dryRun === true];
			if (!entries) return writes.one('remove', await write(vault.writer(false), stepOf(input), dryRun), dryRun);
			return writes.several('remove', { steps: entries.map(stepOf), effect: 'removes', write }, dryRun);
		},
	};
}

function carryOver(vault: FolderVault, history: History): Tool {
	return {
		name: 'carry_over',
		title: 'Carry todos over to today',
		description:
			"Moves the leftover open todos of the latest earlier daily note that has any to today's note, under the same " +
			'headings, as one undo. A dry run lists them. To carry over only some, use move.',
		effect: 'changes',
		parameters: { all: toggle('Take those of every earlier daily note'), ...DRY_RUN },
		result: { to: z.string(), ...MANY, byNote: MANY.byNote.describe('Where they were'), dryRun: z.boolean() },
		async run(input) {
			const [origin, dryRun]: [Origin, boolean] = [{ kind: 'bulk' }, input.dryRun === true];
			const options = { isDry: dryRun, takesAll: input.all === true, origin };
			const { job, todos, warnings } = await runJob(vault, (jobs) => jobs.carryOver(), options);
			history.add({ tool: 'carry_over', subjects: todos.flat(), origins: [origin] });
			const listed = many(todos.flat(), MAX_PAGE_LENGTH);
			return { to: job.destinationPath, ...listed, dryRun, ...(warnings.length > 0 && { warnings }) };
		},
	};
}

function undo(history: History): Tool {
	return {
		name: 'undo',
		title: 'Undo a write',
		description:
			'Takes back the latest write of this server, in every note that it touched. Call it again for the one before. ' +
			'Edits that others have made since then stay; if they touch the same text, it is refused. There is no redo.',
		effect: 'changes',
		parameters: {
			expect: words('<text>', 'Undo the latest write whose result had this text, and no other'),
			...DRY_RUN,
		},
		result: {
			undone: z.object({ tool: z.string(), path: z.string(), text: z.string() }),
			...CHANGED,
			skipped: PATHS.describe('Notes that could not be changed back, and may hold a duplicate'),
			deleted: PATHS.describe('Notes that the write had made'),
		},
		run: ({ expect, dryRun }) => history.undo(expect as string | undefined, dryRun === true),
	};
}

export function writingTools(vault: FolderVault, history: History): Tool[] {
	const writes = new Writes(vault, history);
	const ofTodos = [addTodo, updateTodo, move, remove].map((toolOf) => toolOf(vault, writes));
	return [...ofTodos, carryOver(vault, history), undo(history)];
}
