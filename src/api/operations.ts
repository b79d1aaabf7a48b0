// The one table of operations. It knows no transport and no user interface.
import { Text } from '@codemirror/state';
import type { Edit } from '../core/edit/edit';
import { RefusalError, orThrow } from '../core/edit/refusal-messages';
import type { Target } from '../core/edit/slot';
import { topOfList } from '../core/kinds/task-file';
import { setStatus } from '../core/operations/tick';
import { Outline } from '../core/outline/outline';
import { messageOf } from '../core/util/error-message';
import { atEnd, type FindTarget } from '../vault/destination';
import type { NodeOutcome, NoteNodes } from '../vault/note-store';
import { SerialQueue } from '../vault/serial-queue';
import type { Services } from '../vault/services';
import type { Todos } from '../vault/todos';
import { listTodos } from './list';
import { todoAt } from './node-json';
import { RequestError, findNamedHeading, findTodo, readNote, readStatusParameter, readText } from './requests';
import type { MoveTarget, Operations, Result, Todo, TodoAddress, Write } from './todo-outliner';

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

const arrivalIn = ({ after, arrived }: Edit, path: string) => ({ todo: todoAt(after, arrived[0] ?? 0, path) });

export function operations(services: Services): Operations {
	const { app, store, statuses, taskFiles } = services;
	const queue = new SerialQueue<object>();
	const todosFor = ({ dryRun }: Write) => (dryRun ? services.dryRun() : services).todos;

	function answering<Request, Value>(
		run: (request: Request) => Promise<Value>,
	): (request?: Request) => Promise<Result<Value>> {
		return async (request) => {
			try {
				await statuses.refresh();
				return { ok: true, ...(await run({ ...request } as Request)) };
			} catch (error) {
				const reason =
					error instanceof RequestError
						? error.reason
						: error instanceof RefusalError
							? error.refusal.reason
							: 'failed';
				return { ok: false, reason, message: messageOf(error) };
			}
		};
	}

	/** A script need not wait for one write to send the next, whose `expect` is checked once that one is done. */
	function writing<Request extends { path?: string }, Value>(run: (request: Request) => Promise<Value>) {
		return answering((request: Request) =>
			queue.run(request.path === undefined ? taskFiles : readNote(app, request.path), () => run(request)),
		);
	}

	async function sourceOf(address: TodoAddress): Promise<NoteNodes> {
		const file = readNote(app, address.path);
		const outline = orThrow(await store.read(file));
		return { note: file, seen: { outline, nodes: [findTodo(outline, address)] } };
	}

	/** Gives the todo as it is after a change in its note, or as it was if it is gone. */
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

	/** An inbox that does not exist yet is tried as an empty note first, so that a bad request makes none. */
	async function inboxFor({ dryRun }: Write, place: FindTarget) {
		const path = taskFiles.inboxPath;
		if (!store.find(path)) place(Outline.of(Text.empty));
		if (!dryRun) return { todos: services.todos, file: await taskFiles.inbox() };
		const dry = services.dryRun(taskFiles.areOnForInbox);
		return { todos: dry.todos, file: dry.store.find(path) ?? (await dry.store.create(path)) };
	}

	return {
		list: answering((query) => listTodos(services, query ?? {})),

		add: writing(async (request) => {
			const { path, heading } = request;
			const status = request.status === undefined ? undefined : readStatusParameter(request.status);
			const text = readText(request.text, 'text');
			const underHeading: FindTarget = (outline) => ({
				place: 'list-end',
				heading: findNamedHeading(outline, heading),
			});
			const place = heading !== undefined ? underHeading : path === undefined ? topOfList : atEnd;
			const { todos, file } =
				path === undefined ? await inboxFor(request, place) : { todos: todosFor(request), file: readNote(app, path) };
			return arrivalIn(orThrow(await todos.add({ note: file, findTarget: place }, { text, status })), file.path);
		}),

		setStatus: writing(async (request) => {
			const status = readStatusParameter(request.status);
			const { todo } = await change(request, (todos, source) => todos.run(source, setStatus(status)));
			// A task that Tasks deletes once it is done has had the status all the same.
			return { todo: { ...todo, status } };
		}),

		edit: writing((request) =>
			change(request, (todos, source) => todos.edit(source, { title: readText(request.text, 'text') })),
		),

		remove: writing((request) => change(request, (todos, source) => todos.remove(source))),

		move: writing(async (request) => {
			const { to } = request;
			if (typeof to !== 'object' || !to)
				throw new RequestError('bad-request', 'Give "to" as an object that names a note, a heading or a todo.');
			const from = readNote(app, request.path);
			const file = to.path === undefined ? from : readNote(app, to.path);
			const place: FindTarget = (outline) => moveTarget(outline, to);
			if (file === from) return change(request, (todos, source) => todos.place(source, place));
			const { edit, isCopy } = orThrow(
				await todosFor(request).move(
					await sourceOf(request),
					{ note: file, findTarget: place },
					{ isAllOrNothing: true },
				),
			);
			if (isCopy)
				throw new Error(`The todo was copied, but could not be removed from ${from.path}. Remove one of the two.`);
			return arrivalIn(edit, file.path);
		}),
	};
}
