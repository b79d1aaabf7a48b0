// Which status each way of ticking gives to which todos.
import type { Outcome } from '../edit/edit';
import { refuse } from '../edit/refusal';
import type { Sighting } from '../locate';
import type { Outline } from '../outline';
import { ascending } from '../sorted';
import { DONE, OPEN } from '../status';
import { nextStatus, type TasksPlugin } from '../tasks/tasks-plugin';
import { todoTextOf, writeStatuses } from './set-status';

export interface Ticking {
	/** Completes children with their parent, and a parent with its last child. */
	cascades?: boolean;
	tasks?: TasksPlugin;
}

export type StatusOperation = (outline: Outline, nodes: readonly number[], context?: { ticking?: Ticking }) => Outcome;

export const isOpenTodo = (outline: Outline, node: number): boolean =>
	outline.at(node).todos > outline.at(node).closedTodos;

/** Gives the items among the nodes that very status. */
export function setStatus(status: string): StatusOperation {
	return (outline, nodes, context) =>
		give(
			outline,
			nodes.filter((node) => outline.isItem(node)),
			() => status,
			context?.ticking,
		);
}

/** Marks the open todos as done, and leaves the closed ones as they are. */
export const completeTodos: StatusOperation = (outline, nodes, context) =>
	setStatus(DONE)(
		outline,
		nodes.filter((node) => isOpenTodo(outline, node)),
		context,
	);

/** Opens the closed todos, and leaves the open ones as they are. */
export const reopenTodos: StatusOperation = (outline, nodes, context) =>
	setStatus(OPEN)(
		outline,
		nodes.filter((node) => outline.at(node).closedTodos),
		context,
	);

/** Takes each todo to its next status. If there are none, the plain items become open todos. */
const stepTodos: StatusOperation = (outline, nodes, context) => {
	const todos = nodes.filter((node) => outline.at(node).todos);
	if (!todos.length) return setStatus(OPEN)(outline, nodes, context);
	const ticking = context?.ticking;
	return give(
		outline,
		todos,
		(todo) => nextStatus(todoTextOf(outline, todo), outline.statuses, ticking?.tasks),
		ticking,
	);
};

/** What ticking does to a selection, which may span notes. One with both open and closed todos is completed. */
export function tickFor(selection: readonly Sighting[]): StatusOperation {
	const hasOpen = selection.some(({ outline, nodes }) => nodes.some((node) => isOpenTodo(outline, node)));
	const hasClosed = selection.some(({ outline, nodes }) => nodes.some((node) => outline.at(node).closedTodos));
	return hasOpen && hasClosed ? completeTodos : toggleTodos;
}

export const toggleTodos: StatusOperation = (outline, nodes, context) =>
	(tickFor([{ outline, nodes }]) === completeTodos ? completeTodos : stepTodos)(outline, nodes, context);

function give(
	outline: Outline,
	items: readonly number[],
	statusOf: (item: number) => string,
	ticking?: Ticking,
): Outcome {
	if (!items.length) return refuse('not-applicable');
	const wanted = new Map(items.map((item) => [item, statusOf(item)]));
	if (ticking?.cascades) cascade(outline, wanted);
	return writeStatuses(outline, wanted, ticking?.tasks);
}

/** Adds the todos that are done along with those in `wanted`. */
function cascade(outline: Outline, wanted: Map<number, string>): void {
	const { statuses } = outline;
	const wasOpen = (node: number) => isOpenTodo(outline, node);
	const staysOpen = (node: number) => {
		const status = wanted.get(node);
		return status === undefined ? wasOpen(node) : statuses.kindOf(status) === 'open';
	};
	const beneath = (node: number) => [...outline.nodes(node + 1, outline.end(node))];
	const done = [...wanted].flatMap(([todo, status]) =>
		wasOpen(todo) && statuses.kindOf(status) === 'done' ? todo : [],
	);
	for (const child of done.flatMap(beneath)) if (staysOpen(child)) wanted.set(child, DONE);
	for (const parent of ascending(done.flatMap((todo) => outline.ancestors(todo))).reverse())
		if (staysOpen(parent) && !beneath(parent).some(staysOpen)) wanted.set(parent, DONE);
}
