// This file defines the operations that the API, both command lines and the MCP server share. Each throws to refuse.
import { fieldsOf } from '../core/dates/fields';
import { orThrow } from '../core/edit/refusal-messages';
import type { Outline } from '../core/outline/outline';
import { describeEnded } from '../core/repeats/ended-series';
import { topOfList } from '../core/tasks/todo-list';
import { notePath } from '../core/text/paths';
import type { FindTarget } from '../vault/destination';
import type { NoteWrite, Origin } from '../vault/journal/entry';
import { Journal } from '../vault/journal/journal';
import { MemoryStore } from '../vault/memory-store';
import type { NoteSettings } from '../vault/note-rules';
import type { Note, NoteStore } from '../vault/note-store';
import type { NodeOutcome, NoteNodes } from '../vault/note-writer';
import { SerialQueue } from '../vault/serial-queue';
import type { TaskFiles } from '../vault/tasks/task-files';
import { Todos } from '../vault/todos';
import { checkHasNode, findNode, findPlace, findSection, isTodo, isTodoOrHeading } from './addresses';
import type { ApiVault, MakeNote } from './api-vault';
import { fieldsToAdd, updateFor } from './changes';
import { listTodos, type Listed } from './list';
import { todoAt } from './node-json';
import { RequestError, readNote, readPath, readStatusParameter, readText } from './requests';
import type {
	MoveTarget,
	AddRequest,
	Section,
	SectionAddress,
	Todo,
	TodoAddress,
	TodoChanges,
	TodoQuery,
	Write,
} from './todo-outliner';

export type Subject = { todo: Todo } | { section: Section };

/** `answer` is what the API gives. The writes are those that were made, or that a dry run would have made. */
export interface Done<Answer = Subject> {
	answer: Answer & { unlinked?: string[]; next?: Todo; warnings?: string[] };
	origin: Origin;
	writes: readonly NoteWrite[];
}

export type MoveRequest = Write & (TodoAddress | SectionAddress) & { to: MoveTarget };

export interface Requests {
	list(this: void, query: TodoQuery): Promise<Listed>;
	add(this: void, request: Write & AddRequest): Promise<Done<{ todo: Todo }>>;
	update(this: void, request: Write & TodoAddress & TodoChanges): Promise<Done<{ todo: Todo }>>;
	remove(this: void, request: Write & TodoAddress): Promise<Done<{ todo: Todo }>>;
	move(this: void, request: MoveRequest): Promise<Done>;
}

export interface OperationsSetUp {
	vault: ApiVault;
	todos: Todos;
	journal: Journal;
	taskFiles: TaskFiles;
	/** Returns a note's settings. A dry run passes `areTaskListsOn` to act as if it had turned task lists on. */
	settingsFor(this: void, path: string, areTaskListsOn?: boolean): NoteSettings;
	/** Reads again what other plugins say of statuses. Each request waits for it. */
	refresh?(this: void): Promise<void>;
}

interface Writer {
	store: NoteStore;
	todos: Todos;
	journal: Journal;
}

function subjectAt(outline: Outline, line: number, path: string): Subject {
	if (outline.isItem(line)) return { todo: todoAt(outline, line, path) };
	const [text, parent, level] = [outline.nodeText(line), outline.parent(line), outline.at(line).rank];
	return { section: { path, line, text, parent, level } };
}

/** With the cascade, a parent may repeat too. Only the todo's own next occurrence, beside it or in its place, is named. */
function answerTo(outcome: NodeOutcome, path: string): Done<{ todo: Todo }>['answer'] {
	const { after, lines, nodes, arrived, ended } = orThrow(outcome);
	const line = lines.map(nodes[0] ?? 0);
	const next = arrived.find((node) => line === null || after.parent(node) === after.parent(line));
	return {
		todo: todoAt(...whereAfter(outcome), path),
		...(next !== undefined && { next: todoAt(after, next, path) }),
		...(ended.length > 0 && { warnings: describeEnded(ended) }),
	};
}

/** Returns where the node of an edit is afterwards, or where it was if it is gone. */
function whereAfter(outcome: NodeOutcome): [Outline, number] {
	const { before, after, lines, nodes } = orThrow(outcome);
	const [was = 0] = nodes;
	const line = lines.map(was);
	return line === null ? [before, was] : [after, line];
}

/** All that `write` does is one entry in the journal. */
async function asOneStep<Answer>(
	{ todos, journal }: Writer,
	write: (todos: Todos) => Promise<Done<Answer>['answer']>,
): Promise<Done<Answer>> {
	const origin: Origin = { kind: 'edit' };
	const answer = await todos.asOneStep(origin, write);
	return { answer, origin, writes: journal.entryOf(origin)?.writes ?? [] };
}

export function operations({ vault, todos, journal, taskFiles, settingsFor, refresh }: OperationsSetUp): Requests {
	const { store } = vault;
	const queue = new SerialQueue<object>();

	/** A dry run uses the real code over a store in memory. */
	function writerFor({ dryRun }: Write, areTaskListsOn?: boolean): Writer {
		if (!dryRun) return { store, todos, journal };
		const memory = new MemoryStore(vault.dialect(), store);
		const dry = { store: memory, journal: new Journal(memory) };
		return { ...dry, todos: new Todos({ ...dry, settingsFor: (path) => settingsFor(path, areTaskListsOn) }) };
	}

	/** Queues the writes to each note, so that a script can send the next without waiting for the last. */
	function writing<Request extends { path?: string }, Value>(run: (request: Request) => Promise<Value>) {
		return async (request: Request) => {
			await refresh?.();
			const note = request.path === undefined ? null : store.find(notePath(readPath(vault, request.path)));
			return queue.run(note ?? taskFiles, () => run(request));
		};
	}

	async function sourceOf(path: unknown, find: (outline: Outline) => number): Promise<NoteNodes> {
		const note = readNote(vault, path);
		const outline = orThrow(await store.read(note));
		return { note, seen: { outline, nodes: [find(outline)] } };
	}

	const todoOf = (address: TodoAddress) => sourceOf(address.path, (outline) => findNode(outline, address, isTodo));

	function change(
		request: Write,
		source: NoteNodes,
		write: (todos: Todos) => Promise<NodeOutcome>,
	): Promise<Done<{ todo: Todo }>> {
		return asOneStep(writerFor(request), async (todos) => answerTo(await write(todos), source.note.path));
	}

	/** Returns a note that exists, or else the way to make it. */
	function destinationAt(path: unknown): Note | MakeNote {
		const clean = notePath(readPath(vault, path));
		return store.find(clean) ?? vault.makerOf?.(clean) ?? readNote(vault, path);
	}

	/** A missing note is made only once a dry run has gone well, so that a bad request does not leave it behind. */
	async function made(to: Note | MakeNote, writer: Writer, dryRun: () => Promise<unknown>): Promise<Note> {
		if (typeof to !== 'function') return to;
		if (writer.store === store) await dryRun();
		return to(writer.store);
	}

	async function add(request: Write & AddRequest): Promise<Done<{ todo: Todo }>> {
		const { path, heading, position } = request;
		const status = request.status === undefined ? undefined : readStatusParameter(request.status);
		const text = readText(request.text, 'text');
		const fields = await fieldsToAdd(request);
		const findTarget: FindTarget = (outline) => {
			if (position !== undefined) return findPlace(outline, request, 'list-end', true);
			if (request.expect !== undefined) checkHasNode(outline, request);
			return (path ?? heading) === undefined ? topOfList(outline) : findPlace(outline, { heading }, 'list-end', true);
		};
		const writer = writerFor(request, path === undefined ? taskFiles.areOnForInbox : undefined);
		const to = path === undefined ? inboxFor(request) : destinationAt(path);
		const note = await made(await to, writer, () => add({ ...request, dryRun: true }));
		return asOneStep(writer, async (todos) => {
			const { after, arrived } = orThrow(await todos.add({ note, findTarget }, { text, status, fields }));
			return { todo: todoAt(after, arrived[0] ?? 0, note.path) };
		});
	}

	/** Using the inbox turns task lists on, even if it exists. */
	function inboxFor({ dryRun }: Write): Note | MakeNote | Promise<Note> {
		const { inboxPath } = taskFiles;
		if (dryRun) return store.find(inboxPath) ?? ((memory) => memory.create(inboxPath));
		return store.find(inboxPath) ? taskFiles.inbox() : () => taskFiles.inbox();
	}

	async function move(request: MoveRequest): Promise<Done> {
		const { to } = request;
		if (typeof to !== 'object' || !to)
			throw new RequestError('bad-request', 'Give "to" as an object that names a note, a heading or a todo.');
		const source = await sourceOf(request.path, (outline) =>
			'section' in request && request.section !== undefined
				? findSection(outline, request)
				: findNode(outline, request, isTodoOrHeading),
		);
		const writer = writerFor(request);
		const destination = to.path === undefined ? source.note : destinationAt(to.path);
		const note = await made(destination, writer, () => move({ ...request, dryRun: true }));
		const isItem = source.seen.outline.isItem(source.seen.nodes[0] ?? 0);
		const findTarget: FindTarget = (outline) => findPlace(outline, to, 'under-heading', isItem);
		return asOneStep(writer, async (todos) => {
			if (note === source.note) {
				const outcome = await todos.place(source, findTarget);
				if (!outcome.ok && outcome.reason === 'blocked')
					throw new RequestError('blocked', 'It cannot go beside itself, or into what is beneath it.');
				return subjectAt(...whereAfter(outcome), note.path);
			}
			const moved = orThrow(await todos.move(source, { note, findTarget }, { isAllOrNothing: true }));
			if (moved.isLeftBehind)
				throw new Error(`It was copied, but could not be removed from ${source.note.path}. Remove one of the two.`);
			return {
				...subjectAt(moved.edit.after, moved.edit.arrived[0] ?? 0, note.path),
				...(moved.unlinked.length > 0 && { unlinked: moved.unlinked.map(({ path }) => path) }),
			};
		});
	}

	return {
		async list(query) {
			await refresh?.();
			return listTodos(vault, query);
		},

		add: writing(add),

		update: writing(async (request) => {
			const source = await todoOf(request);
			const operation = await updateFor(request, fieldsOf(source.seen.outline, source.seen.nodes[0] ?? 0));
			const done = await change(request, source, (todos) => todos.run(source, operation));
			// Tasks may delete a task once it is done. The result still reports the status that was set.
			done.answer.todo.status = request.status ?? done.answer.todo.status;
			return done;
		}),

		remove: writing(async (request) => {
			const source = await todoOf(request);
			return change(request, source, (todos) => todos.remove(source));
		}),

		move: writing(move),
	};
}
