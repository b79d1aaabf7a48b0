// In a task file, all that follows a task up to the next task or heading is its body, indented or not.
// Operations know only subtrees, so an unindented ("loose") body is indented for them, and put back afterwards.
import { Edit, inSequence, type Outcome } from '../edit/edit';
import { childStep } from '../edit/indent-step';
import { readMargin } from '../edit/margin';
import { nestedLines } from '../edit/nest';
import { applySplices, blankLine, keptLines } from '../edit/splice';
import { DEFINITION } from '../move/definitions';
import { isTopLevel } from '../outline/closing-lines';
import type { Outline } from '../outline/outline';
import { NOTES_OWN_RANK, TOP_ITEM_RANK } from '../parse/line';
import type { LineRange } from '../text/changed-lines';
import { aboveFooter } from './footer';

/** Returns the first line after a task that starts another task, a list around one, or a heading. */
export function nextRowLine(outline: Outline, task: number): number {
	const next = outline.lines.findNext(task + 1, ({ todos, nodeRank }) => todos > 0 || nodeRank < TOP_ITEM_RANK);
	if (next === null) return outline.lineCount;
	let first =
		outline
			.ancestors(next)
			.filter((node) => node > task)
			.at(-1) ?? next;
	// A callout's title belongs to the tasks inside it.
	while (outline.at(first).quotes && outline.at(first - 1).quotes > outline.at(task).quotes) first--;
	return first;
}

/** Tells whether a line is a top-level item whose checkbox makes it no todo. It is never part of a task's body. */
export function isNonTodo(outline: Outline, line: number): boolean {
	const { status, todos } = outline.at(line);
	return status !== null && !todos && isTopLevel(outline, line);
}

/** Returns the part of a task's body that lies outside every list item around the task, or null if there is none. */
export function looseBody(outline: Outline, task: number): LineRange | null {
	const from = outline.boundary(task);
	if (from === outline.lineCount || outline.at(from).rank !== TOP_ITEM_RANK || outline.at(task).quotes) return null;
	const next = nextRowLine(outline, outline.lines.findPrevious(from, ({ todos }) => todos > 0) ?? task);
	const isLastOfSection = next === outline.lineCount || outline.at(next).kind === 'heading';
	const limit = isLastOfSection && from < next ? aboveFooter(outline, next) : next;
	// If several tasks end there, the body belongs to the innermost.
	const last = outline.gapStart(from) - 1;
	const hasInnerTask = [last, ...outline.ancestors(last)].some(
		(node) => node > task && outline.at(node).todos && !outline.at(node).quotes,
	);
	if (from >= limit || hasInnerTask || outline.at(last).rank === NOTES_OWN_RANK) return null;
	let to = from;
	// Footnotes, generated lists and items whose status makes them no todo belong to the file.
	while (to < limit && !DEFINITION.test(outline.lineText(to)) && !outline.at(to).isGenerated && !isNonTodo(outline, to))
		to++;
	to = outline.contentEnd(to);
	return from < to ? { from, to } : null;
}

function looseBlocks(outline: Outline, { from, to }: LineRange): { task: number; body: LineRange }[] {
	return [...outline.nodes(from, to)].flatMap((task) => {
		const body = outline.at(task).todos ? looseBody(outline, task) : null;
		return body ? { task, body } : [];
	});
}

/** Indents the loose bodies of the tasks in some subtrees, or in the whole note. No line moves. */
export function absorbBodies(outline: Outline, roots?: readonly number[]): Outcome {
	const ranges = roots?.map((from) => ({ from, to: outline.end(from) })) ?? [{ from: 0, to: outline.lineCount }];
	const blocks = new Map(ranges.flatMap((range) => looseBlocks(outline, range)).map(({ task, body }) => [task, body]));
	const splices = [...blocks].map(([task, body]) => {
		const owner = { margin: readMargin(outline, task), rank: outline.at(task).rank };
		return { ...body, lines: nestedLines(outline, body, owner, childStep(outline, task) ?? '\t') };
	});
	return applySplices(outline, splices);
}

/** Runs an operation so that each task owns its loose body. A body stays unindented wherever that still reads right. */
export function withLooseBodies(outline: Outline, operation: (outline: Outline) => Outcome): Outcome {
	const absorbed = absorbBodies(outline);
	if (!absorbed.ok) return absorbed;
	const blocks = looseBlocks(outline, { from: 0, to: outline.lineCount });
	const outcome = operation(absorbed.after);
	if (!outcome.ok) return outcome;
	const moved = new Set(outcome.placed.flatMap((node) => [...outcome.before.nodes(node, outcome.before.end(node))]));
	return inSequence(
		absorbed.placing(outcome.placed).andThen(() => outcome),
		blocks,
		({ task, body }, { after, lines, arrived }) => {
			const from = lines.map(body.from);
			const original = keptLines(outline, body);
			const isUnchanged = (at: number) =>
				original.every(
					(_, offset) =>
						lines.map(body.from + offset) === at + offset &&
						after.lineText(at + offset) === absorbed.after.lineText(body.from + offset),
				);
			if (from === null || !isUnchanged(from)) return Edit.none(after);
			const to = from + original.length;
			const unindented = original.map((line, offset) => ({ ...line, origin: from + offset }));
			// A new task keeps its distance from unindented text, unless the file is written without such gaps.
			const needsGap = arrived.includes(to) && (body.to === outline.lineCount || outline.gapEnd(body.to) > body.to);
			const restored = applySplices(after, [{ from, to, lines: needsGap ? [...unindented, blankLine()] : unindented }]);
			if (!restored.ok) return Edit.none(after);
			// If a task is moved to the end, an unindented rule or query in its body would become the file's footer.
			const isDisowned =
				moved.has(task) &&
				looseBody(restored.after, restored.track(lines.map(task) ?? 0))?.to !== restored.track(to - 1) + 1;
			return isDisowned ? Edit.none(after) : restored;
		},
	);
}
