// This file defines the operations that the API, both command lines and the MCP server share. Each throws to refuse.
import { fieldsOf } from '../core/dates/fields';
import { orThrow } from '../core/edit/refusal-messages';
import type { Outline } from '../core/outline/outline';
import { topOfList } from '../core/tasks/todo-list';
import type { Placement } from '../vault/destination';
import type { NoteWrite, Origin } from '../vault/journal/entry';
import { Journal } from '../vault/journal/journal';
import { MemoryStore } from '../vault/memory-store';
import type { NoteSettings } from '../vault/note-rules';
import type { Note, NoteStore } from '../vault/note-store';
import type { NodeOutcome, NoteNodes } from '../vault/note-writer';
import { SerialQueue } from '../vault/serial-queue';
import type { TaskFiles } from '../vault/tasks/task-files';
import { Todos } from '../vault/todos';
import { checkHasNode, findNode, findSection, isTodo, isTodoOrHeading } from './addresses';
import { answerTo, subjectAt, whereAfter, type Answer, type Subject } from './answers';
import type { ApiVault, MakeNote } from './api-vault';
import { fieldsToAdd, updateFor, warningsAbout } from './changes';
import { destinationAt, placementOf } from './destinations';
import { listTodos, type Listed, type ListOptions } from './list';
import { todoAt } from './node-json';
import { RequestError, findNote, readNewStatus, readNote, readText } from './requests';
import type {
	MoveTarget,
	AddRequest,
	Arrival,
	SectionAddress,
	Todo,
	TodoAddress,
	TodoChanges,
	TodoQuery,
	Write,
} from './todo-outliner';

/** `answer` is what the API gives. The writes are those that were made, or that a dry run would have made. */
export interface Done<About = Subject> {
	answer: Answer<About>;
	origin: Origin;
	writes: readonly NoteWrite[];
}

export type MoveRequest = Write & Arrival & (TodoAddress | SectionAddress) & { to: MoveTarget };

export interface Requests {
	list(this: void, query: TodoQuery, options?: ListOptions): Promise<Listed>;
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

function warning<About>(answer: Answer<About>, more: readonly string[]): Answer<About> {
	return more.length ? { ...answer, warnings: [...(answer.warnings ?? []), ...more] } : answer;
}

/** All that `write` does is one entry in the journal. */
async function asOneStep<About>(
	{ todos, journal }: Writer,
	write: (todos: Todos) => Promise<Answer<About>>,
): Promise<Done<About>> {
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
			const note = request.path === undefined ? null : findNote(vault, request.path);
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

	/** A missing note is made only once a dry run has gone well, so that a bad request does not leave it behind. */
	async function made(to: Note | MakeNote, writer: Writer, dryRun: () => Promise<unknown>): Promise<Note> {
		if (typeof to !== 'function') return to;
		if (writer.store === store) await dryRun();
		return to(writer.store);
	}

	async function add(request: Write & AddRequest): Promise<Done<{ todo: Todo }>> {
		const { path } = request;
		const status = request.status === undefined ? undefined : readNewStatus(request.status);
		const text = readText(request.text, 'text');
		const fields = await fieldsToAdd(request);
		const placement = placeToAdd(request);
		const writer = writerFor(request, path === undefined ? taskFiles.areOnForInbox : undefined);
		const to = path === undefined ? inboxFor(request) : destinationAt(vault, path, request);
		const note = await made(await to, writer, () => add({ ...request, dryRun: true }));
		return asOneStep(writer, async (todos) => {
			const { after, arrived } = orThrow(await todos.add({ note, ...placement }, { text, status, fields }));
			return warning({ todo: todoAt(after, arrived[0] ?? 0, note.path) }, warningsAbout(text));
		});
	}

	/** Without a position, `expect` only checks that the note has that todo or heading. */
	function placeToAdd(request: AddRequest): Placement {
		const { path, heading, position, expect, joinTodos } = request;
		const place = position === undefined ? { heading } : request;
		const placement: Placement =
			(path ?? heading ?? position) === undefined && !joinTodos
				? { findTarget: topOfList }
				: placementOf(vault, place, request, { list: 'list-end', isItem: true });
		if (position !== undefined || expect === undefined) return placement;
		const findTarget = (outline: Outline) => {
			checkHasNode(outline, request);
			return placement.findTarget(outline);
		};
		return { ...placement, findTarget };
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
		const destination = to.path === undefined ? source.note : destinationAt(vault, to.path, request);
		const note = await made(destination, writer, () => move({ ...request, dryRun: true }));
		const isItem = source.seen.outline.isItem(source.seen.nodes[0] ?? 0);
		const placement = placementOf(vault, to, request, { list: 'under-heading', isItem });
		return asOneStep(writer, async (todos) => {
			if (note === source.note) {
				const outcome = await todos.place(source, placement);
				if (!outcome.ok && outcome.reason === 'blocked')
					throw new RequestError('blocked', 'It cannot go beside itself, or into what is beneath it.');
				return subjectAt(...whereAfter(outcome), note.path);
			}
			const moved = orThrow(await todos.move(source, { note, ...placement }, { isAllOrNothing: true }));
			if (moved.isLeftBehind)
				throw new Error(`It was copied, but could not be removed from ${source.note.path}. Remove one of the two.`);
			return {
				...subjectAt(moved.edit.after, moved.edit.arrived[0] ?? 0, note.path),
				...(moved.unlinked.length > 0 && { unlinked: moved.unlinked.map(({ path }) => path) }),
			};
		});
	}

	return {
		async list(query, options) {
			await refresh?.();
			return listTodos(vault, query, options);
		},

		add: writing(add),

		update: writing(async (request) => {
			const source = await todoOf(request);
			const operation = await updateFor(request, fieldsOf(source.seen.outline, source.seen.nodes[0] ?? 0));
			const done = await change(request, source, (todos) => todos.run(source, operation));
			// Tasks may delete a task once it is done. The result still reports the status that was set.
			done.answer.todo.status = request.status ?? done.answer.todo.status;
			return { ...done, answer: warning(done.answer, warningsAbout(request.text)) };
		}),

		remove: writing(async (request) => {
			const source = await todoOf(request);
			return change(request, source, (todos) => todos.remove(source));
		}),

		move: writing(move),
	};
}
