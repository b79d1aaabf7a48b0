import { Edit, inSequence, type Outcome } from '../edit/edit';
import { markerNumber, withNumber } from '../edit/margin';
import { incrementAt, markerOf, remark, renumberAfter } from '../edit/numbering';
import { applySplices, keptLine } from '../edit/splice';
import type { Outline } from '../outline';
import { readStatus } from '../parse/checkbox';
import { ascending } from '../sorted';
import { DONE, OPEN, isClosed, ticked } from '../status';
import { setStatus } from './set-status';
import { cargoOf, extractNodes } from './transfer';

export interface Ticking {
	/** Completes children with their parent, and a parent with its last child. */
	cascades?: boolean;
	/** Another plugin's way to tick a line. It gives the lines to stand in its place, or null to decline. */
	toggleLine?: (text: string) => string[] | null;
}

/** Ticks the todos among `nodes`. If there are none, the plain items become open todos. */
export function toggleTodos(
	outline: Outline,
	nodes: readonly number[],
	{ ticking = {} }: { ticking?: Ticking } = {},
): Outcome {
	const { cascades, toggleLine } = ticking;
	const chosen = nodes.filter((node) => outline.at(node).status !== null);
	if (!chosen.length) return setStatus(outline, nodes, () => OPEN);
	const todos = ascending(cascades ? withCascade(outline, chosen) : chosen);
	if (!toggleLine) return setStatus(outline, todos, (old) => ticked(old ?? DONE));
	// From the last, so that lines that come or go leave the others' numbers as they are.
	return inSequence(Edit.none(outline), todos.reverse(), (todo, { after }) => {
		const outcome = replaceTodo(after, todo, toggleLine(after.lineText(todo)));
		return outcome?.ok ? outcome : setStatus(after, [todo], (old) => ticked(old ?? DONE));
	});
}

function withCascade(outline: Outline, todos: readonly number[]): number[] {
	const isOpen = (node: number) => outline.at(node).todos > outline.at(node).closedTodos;
	const closing = new Set(
		todos.filter(isOpen).flatMap((todo) => [...outline.nodes(todo, outline.end(todo))].filter(isOpen)),
	);
	const reopening = new Set(todos.filter((todo) => !isOpen(todo)));
	const parents = ascending([...closing].flatMap((todo) => outline.ancestors(todo))).filter(isOpen);
	for (const parent of parents.reverse()) {
		const inside = [...outline.nodes(parent + 1, outline.end(parent))];
		if (inside.every((node) => (isOpen(node) ? closing.has(node) : !reopening.has(node)))) closing.add(parent);
	}
	return [...closing, ...reopening];
}

/** Null where the lines cannot be used. A new occurrence of a recurring task is the edit's arrival. */
function replaceTodo(outline: Outline, todo: number, texts: string[] | null): Outcome | null {
	// Deleting on completion must not take, or orphan, what is beneath the task.
	if (!texts?.length) return texts && outline.end(todo) === todo + 1 ? extractNodes(cargoOf(outline, [todo])) : null;
	const statuses = texts.map((text) => readStatus(text, text.indexOf('[')));
	if (statuses.includes(null)) return null;
	const own = Math.max(0, statuses.findIndex(isClosed));
	const lines = texts.map((text, index) => ({ ...keptLine(outline, todo, text), origin: index === own ? todo : null }));
	// What is beneath the task stays with it, so later lines go below that.
	const end = outline.end(todo);
	const outcome = applySplices(outline, [
		{ from: todo, to: todo + 1, lines: lines.slice(0, own + 1) },
		{ from: end, to: end, lines: lines.slice(own + 1) },
	]);
	if (!outcome.ok || texts.length === 1) return outcome;
	const marker = markerOf(outline, todo);
	const number = markerNumber(marker);
	return outcome.withArrivals([own ? todo : end]).andThen((after) => {
		if (number === null || !incrementAt(outline, todo)) return Edit.none(after);
		const first = applySplices(after, remark(after, todo, withNumber(marker, number)));
		return first.ok ? first.andThen((next) => renumberAfter(next, todo, number + 1)) : first;
	});
}
