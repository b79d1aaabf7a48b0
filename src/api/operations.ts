// This file defines the operations that the API and the command line share. It has no user interface.
import { Text } from '@codemirror/state';
import type { FieldChanges } from '../core/dates/write-fields';
import type { Edit } from '../core/edit/edit';
import { orThrow } from '../core/edit/refusal-messages';
import type { Target } from '../core/edit/slot';
import { topOfList } from '../core/kinds/task-file';
import { setFields } from '../core/operations/set-fields';
import { setStatus } from '../core/operations/tick';
import { Outline } from '../core/outline/outline';
import { atEnd, type FindTarget } from '../vault/destination';
import { Journal } from '../vault/journal/journal';
import { MemoryStore } from '../vault/memory-store';
import type { NoteSettings } from '../vault/note-rules';
import type { NoteStore } from '../vault/note-store';
import type { NodeOutcome, NoteNodes } from '../vault/note-writer';
import { SerialQueue } from '../vault/serial-queue';
import type { TaskFiles } from '../vault/tasks/task-files';
import { Todos } from '../vault/todos';
import type { ApiVault } from './api-vault';
import { listTodos } from './list';
import { todoAt } from './node-json';
import {
	RequestError,
	findNamedHeading,
	findTodo,
	readDay,
	readNote,
	readPriority,
	readStatusParameter,
	readText,
	refusalOf,
} from './requests';
import type { DateChanges, MoveTarget, Operations, Result, Todo, TodoAddress, Write } from './todo-outliner';

const PLACES = { before: 'before', after: 'after', inside: 'last-child' } as const;

function moveTarget(outline: Outline, to: MoveTarget): Target {
	if (!('line' in to))
		return to.heading === undefined
			? { place: 'note-end' }
			: { place: 'under-heading', heading: findNamedHeading(outline, to.heading) };
	if (!Object.keys(PLACES).includes(to.position))
		throw new RequestError('bad-request', 'Give "position" as before, after or inside.');
	return { place: PLACES[to.position], item: findTodo(outline, to) };
}

async function readDateChanges(request: DateChanges): Promise<FieldChanges> {
	const changes: FieldChanges = {};
	const { priority } = request;
	if (priority !== undefined) changes.priority = priority === null ? null : readPriority(priority);
	for (const key of ['start', 'scheduled', 'due'] as const)
		if (request[key] !== undefined) changes[key] = request[key] === null ? null : await readDay(request[key], key);
	if (!Object.keys(changes).length)
		throw new RequestError('bad-request', 'Give at least one of "due", "scheduled", "start" and "priority".');
	return changes;
}

const arrivalIn = ({ after, arrived }: Edit, path: string) => ({ todo: todoAt(after, arrived[0] ?? 0, path) });

export interface OperationsSetUp {
	vault: ApiVault;
	todos: Todos;
	taskFiles: TaskFiles;
	/** Returns a note's settings. A dry run passes `areTaskListsOn` to act as if it had turned task lists on. */
	settingsFor(this: void, path: string, areTaskListsOn?: boolean): NoteSettings;
	/** Reads again what other plugins say of statuses. Each request waits for it. */
	refresh(this: void): Promise<void>;
}

export function operations({ vault, todos, taskFiles, settingsFor, refresh }: OperationsSetUp): Operations {
	const { store } = vault;
	const queue = new SerialQueue<object>();
	const todosFor = ({ dryRun }: Write) => (dryRun ? inMemory().todos : todos);

	/** Returns `Todos` over a store in memory, so that a dry run uses the real code but writes nothing. */
	function inMemory(areTaskListsOn?: boolean): { todos: Todos; store: NoteStore } {
		const memory = new MemoryStore(vault.statuses(), store);
		const journal = new Journal(memory);
		return {
			store: memory,
			todos: new Todos({ store: memory, journal, settingsFor: (path) => settingsFor(path, areTaskListsOn) }),
		};
	}

	function answering<Request, Value>(
		run: (request: Request) => Promise<Value>,
	): (request?: Request) => Promise<Result<Value>> {
		return async (request) => {
			try {
				await refresh();
				return { ok: true, ...(await run({ ...request } as Request)) };
			} catch (error) {
				return refusalOf(error);
			}
		};
	}

	/** Queues the writes to each note, so that a script can send the next without waiting for the last. */
	function writing<Request extends { path?: string }, Value>(run: (request: Request) => Promise<Value>) {
		return answering((request: Request) =>
			queue.run(request.path === undefined ? taskFiles : readNote(vault, request.path), () => run(request)),
		);
	}

	async function sourceOf(address: TodoAddress): Promise<NoteNodes> {
		const note = readNote(vault, address.path);
		const outline = orThrow(await store.read(note));
		return { note, seen: { outline, nodes: [findTodo(outline, address)] } };
	}

	/** Changes a todo within its note. Returns it as it is afterwards, or as it was if it is gone. */
	async function change(
		request: Write & TodoAddress,
		write: (todos: Todos, source: NoteNodes) => Promise<NodeOutcome>,
	): Promise<{ todo: Todo }> {
		const source = await sourceOf(request);
		const {
			before,
			after,
			lines,
			nodes: [was = 0],
		} = orThrow(await write(todosFor(request), source));
		const line = lines.map(was);
		return { todo: line === null ? todoAt(before, was, source.note.path) : todoAt(after, line, source.note.path) };
	}

	/** Returns the inbox. A missing one is first tried as an empty note, so that a bad request does not create it. */
	async function inboxFor({ dryRun }: Write, findTarget: FindTarget) {
		const path = taskFiles.inboxPath;
		if (!store.find(path)) findTarget(Outline.of(Text.empty));
		if (!dryRun) return { todos, note: await taskFiles.inbox() };
		const dry = inMemory(taskFiles.areOnForInbox);
		return { todos: dry.todos, note: dry.store.find(path) ?? (await dry.store.create(path)) };
	}

	return {
		list: answering((query) => listTodos(vault, query ?? {})),

		add: writing(async (request) => {
			const { path, heading } = request;
			const status = request.status === undefined ? undefined : readStatusParameter(request.status);
			const text = readText(request.text, 'text');
			const due = request.due === undefined ? undefined : await readDay(request.due, 'due');
			const underHeading: FindTarget = (outline) => ({
				place: 'list-end',
				heading: findNamedHeading(outline, heading),
			});
			const findTarget = heading !== undefined ? underHeading : path === undefined ? topOfList : atEnd;
			const { todos: writer, note } =
				path === undefined
					? await inboxFor(request, findTarget)
					: { todos: todosFor(request), note: readNote(vault, path) };
			return arrivalIn(orThrow(await writer.add({ note, findTarget }, { text, status, due })), note.path);
		}),

		setStatus: writing(async (request) => {
			const status = readStatusParameter(request.status);
			const { todo } = await change(request, (todos, source) => todos.run(source, setStatus(status)));
			// Tasks may delete a task once it is done. The result still reports the status that was set.
			return { todo: { ...todo, status } };
		}),

		setDates: writing(async (request) => {
			const operation = setFields(await readDateChanges(request));
			return change(request, (todos, source) => todos.run(source, operation));
		}),

		edit: writing((request) =>
			change(request, (todos, source) => todos.edit(source, { title: readText(request.text, 'text') })),
		),

		remove: writing((request) => change(request, (todos, source) => todos.remove(source))),

		move: writing(async (request) => {
			const { to } = request;
			if (typeof to !== 'object' || !to)
				throw new RequestError('bad-request', 'Give "to" as an object that names a note, a heading or a todo.');
			const from = readNote(vault, request.path);
			const note = to.path === undefined ? from : readNote(vault, to.path);
			const findTarget: FindTarget = (outline) => moveTarget(outline, to);
			if (note === from) return change(request, (todos, source) => todos.place(source, findTarget));
			const { edit, isCopy } = orThrow(
				await todosFor(request).move(await sourceOf(request), { note, findTarget }, { isAllOrNothing: true }),
			);
			if (isCopy)
				throw new Error(`The todo was copied, but could not be removed from ${from.path}. Remove one of the two.`);
			return arrivalIn(edit, note.path);
		}),
	};
}
