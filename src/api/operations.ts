// The one table of operations. It knows no transport and no user interface.
import { Text } from '@codemirror/state';
import type { TFile } from 'obsidian';
import type { Edit, Outcome } from '../core/edit/edit';
import { RefusalError, orThrow } from '../core/edit/refusal-messages';
import type { Target } from '../core/edit/slot';
import { addItem } from '../core/operations/add-item';
import { placeNodes } from '../core/operations/place';
import { setStatus } from '../core/operations/set-status';
import { oneLine, setText } from '../core/operations/set-text';
import { toggleTodos } from '../core/operations/tick';
import { cargoOf, extractNodes, insertNodes } from '../core/operations/transfer';
import { Outline } from '../core/outline';
import { DONE, OPEN, isClosed } from '../core/status';
import { withLooseNotes } from '../core/tasks/loose-notes';
import { topOfList } from '../core/tasks/task-text';
import { messageOf } from '../editor/notices';
import type { Operation } from '../vault/notes';
import { indentUnitOf } from '../vault/private-api';
import type { Services } from '../vault/services';
import { todoAt } from './describe';
import { listTodos } from './list';
import { RequestError, findHeading, findTodo, readNote, readStatus, readText } from './requests';
import type { MoveTarget, Operations, Result, Todo, TodoAddress, Write } from './todo-outliner';

const PLACES = { before: 'before', after: 'after', inside: 'last-child' } as const;

function answering<Request, Value>(
	run: (request: Request) => Promise<Value>,
): (request?: Request) => Promise<Result<Value>> {
	return async (request) => {
		try {
			return { ok: true, ...(await run({ ...request } as Request)) };
		} catch (error) {
			const reason =
				error instanceof RequestError ? error.reason : error instanceof RefusalError ? error.refusal.reason : 'failed';
			return { ok: false, reason, message: messageOf(error) };
		}
	};
}

function moveTarget(outline: Outline, to: MoveTarget): Target {
	if (!('line' in to))
		return to.heading === undefined
			? { place: 'note-end' }
			: { place: 'under-heading', heading: findHeading(outline, to.heading) };
	if (!Object.keys(PLACES).includes(to.position))
		throw new RequestError('bad-request', 'Give "position" as before, after or inside.');
	return { place: PLACES[to.position], item: findTodo(outline, to) };
}

export function operations(services: Services): Operations {
	const { app, notes, taskFiles, filing } = services;

	async function write(file: TFile, { dryRun }: Write, operation: Operation): Promise<Edit> {
		const run: Operation = (outline) =>
			taskFiles.includes(file.path) ? withLooseNotes(outline, operation) : operation(outline);
		return orThrow(dryRun ? run(orThrow(await notes.readForEdit(file))) : await notes.edit(file, run));
	}

	/** The todo is checked in the very text that is written. */
	async function change(
		request: Write & TodoAddress,
		operation: (outline: Outline, todo: number, file: TFile) => Outcome,
	): Promise<{ todo: Todo }> {
		const file = readNote(app, request.path);
		const { before, after, lines } = await write(file, request, (outline) =>
			operation(outline, findTodo(outline, request), file),
		);
		const line = lines.map(request.line);
		return { todo: line === null ? todoAt(before, request.line, file.path) : todoAt(after, line, file.path) };
	}

	return {
		list: answering((query) => listTodos(services, query ?? {})),

		add: answering(async (request) => {
			const { heading, status = OPEN, dryRun } = request;
			const content = `[${readStatus(status)}] ${oneLine(readText(request.text, 'text'))}`;
			const inbox = request.path === undefined ? taskFiles.inboxPath : null;
			const add: Operation = (outline) => {
				const target: Target =
					heading !== undefined
						? { place: 'list-end', heading: findHeading(outline, heading) }
						: inbox
							? topOfList(outline)
							: { place: 'note-end' };
				return addItem(outline, target, content, indentUnitOf(app));
			};
			// An inbox that does not exist yet is tried as an empty note first.
			const trial = inbox && !app.vault.getFileByPath(inbox) ? orThrow(add(Outline.of(Text.empty))) : null;
			const file = trial && dryRun ? null : inbox ? await taskFiles.inbox() : readNote(app, request.path);
			const { after, arrived } = file ? await write(file, request, add) : (trial as Edit);
			return { todo: todoAt(after, arrived[0] ?? 0, file?.path ?? taskFiles.inboxPath) };
		}),

		setStatus: answering((request) =>
			change(request, (outline, todo, file) => {
				const status = readStatus(request.status);
				const isTick = status === DONE && !isClosed(outline.at(todo).status);
				return isTick
					? toggleTodos(outline, [todo], services.contextFor(file))
					: setStatus(outline, [todo], () => status);
			}),
		),

		edit: answering((request) =>
			change(request, (outline, todo) => setText(outline, todo, readText(request.text, 'text'))),
		),

		remove: answering((request) => change(request, (outline, todo) => extractNodes(cargoOf(outline, [todo])))),

		move: answering(async (request) => {
			if (typeof request.to !== 'object' || !request.to)
				throw new RequestError('bad-request', 'Give "to" as an object that names a note, a heading or a todo.');
			const source = readNote(app, request.path);
			const file = request.to.path === undefined ? source : readNote(app, request.to.path);
			if (file === source)
				return change(request, (outline, todo) =>
					placeNodes(outline, [todo], moveTarget(outline, request.to), indentUnitOf(app)),
				);
			const outline = orThrow(await notes.readForEdit(source));
			const seen = { outline, nodes: [findTodo(outline, request)] };
			const destination = { file, place: (current: Outline) => moveTarget(current, request.to) };
			const arrival = ({ after, arrived }: Edit) => ({ todo: todoAt(after, arrived[0] ?? 0, file.path) });
			if (request.dryRun) {
				const cargo = cargoOf(outline, seen.nodes);
				orThrow(extractNodes(cargo));
				return arrival(
					await write(file, request, (current) =>
						insertNodes(current, cargo, destination.place(current), indentUnitOf(app)),
					),
				);
			}
			const { edit, isCopy } = orThrow(await filing.move(source, seen, destination, { isAllOrNothing: true }));
			if (isCopy)
				throw new Error(`The todo was copied, but could not be removed from ${source.path}. Remove one of the two.`);
			return arrival(edit);
		}),
	};
}
