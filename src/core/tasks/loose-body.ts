// In a task file, all that follows a task up to the next task or heading is its body, indented or not.
import type { Outcome } from '../edit/edit';
import { childStep } from '../edit/indent-step';
import { readMargin } from '../edit/margin';
import { nestedLines } from '../edit/nest';
import { applySplices } from '../edit/splice';
import { DEFINITION } from '../move/definitions';
import { isTopLevel } from '../outline/closing-lines';
import type { Outline } from '../outline/outline';
import { isNotesOwn, ownProseEnd } from '../outline/own-lines';
import { TOP_ITEM_RANK, rankByIndentation } from '../parse/line';
import type { LineRange } from '../text/changed-lines';
import { aboveFooter } from './footer';

/** Returns the first line after a task that starts another task, a list around one, or a heading. */
export function nextRowLine(outline: Outline, task: number): number {
	const next = outline.lines.findNext(task + 1, ({ todos, nodeRank }) => todos > 0 || nodeRank < TOP_ITEM_RANK);
	if (next === null) return outline.lineCount;
	let first = outline.ancestors(next).findLast((node) => node > task) ?? next;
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
	const from = outline.gapEnd(outline.end(task));
	if (from === outline.lineCount || outline.at(task).quotes) return null;
	if (rankByIndentation(outline.at(from).rank) !== TOP_ITEM_RANK) return null;
	const next = nextRowLine(outline, outline.lines.findPrevious(from, ({ todos }) => todos > 0) ?? task);
	const isLastOfSection = next === outline.lineCount || outline.at(next).kind === 'heading';
	const limit = isLastOfSection && from < next ? aboveFooter(outline, next) : next;
	// If several tasks end there, the body belongs to the innermost.
	const last = outline.gapStart(from) - 1;
	const hasInnerTask = [last, ...outline.ancestors(last)].some(
		(node) => node > task && outline.at(node).todos && !outline.at(node).quotes,
	);
	if (from >= limit || hasInnerTask) return null;
	// A field directly below a task is the file's, and so is all after it.
	const proseEnd = ownProseEnd(outline, from);
	if (isNotesOwn(outline, proseEnd)) return from < proseEnd ? { from, to: proseEnd } : null;
	let to = from;
	// Footnotes, generated lists and items whose status makes them no todo belong to the file.
	while (to < limit && !DEFINITION.test(outline.lineText(to)) && !outline.at(to).isGenerated && !isNonTodo(outline, to))
		to++;
	to = outline.contentEnd(to);
	return from < to ? { from, to } : null;
}

export interface LooseBlock {
	task: number;
	body: LineRange;
}

export function looseBlocks(outline: Outline, { from, to }: LineRange): LooseBlock[] {
	return [...outline.matching(({ todos }) => todos > 0, from, to)].flatMap((task) => {
		const body = looseBody(outline, task);
		return body ? { task, body } : [];
	});
}

/** Indents loose bodies under their tasks. No line moves. */
export function absorb(outline: Outline, blocks: readonly LooseBlock[]): Outcome {
	const splices = blocks.map(({ task, body }) => {
		const owner = { margin: readMargin(outline, task), rank: outline.at(task).rank };
		return { ...body, lines: nestedLines(outline, body, owner, childStep(outline, task) ?? '\t') };
	});
	return applySplices(outline, splices);
}

/** Indents the loose bodies of a task and its subtasks. */
export const absorbBodies = (outline: Outline, task: number): Outcome =>
	absorb(outline, looseBlocks(outline, { from: task, to: outline.end(task) }));

/** Returns the top-level item that a line is in, or else the line. */
export function outermostItem(outline: Outline, line: number): number {
	const items = outline.at(line).kind === 'blank' ? [] : outline.ancestors(line);
	return items.findLast((node) => outline.isItem(node)) ?? line;
}
