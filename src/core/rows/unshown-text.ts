import type { Outline } from '../outline/outline';
import { NO_RANK } from '../parse/line';
import type { NodeRowId } from './row-id';

/** A todo with more subtasks than this is not searched to its end, since every drawing asks. */
const MAX_SUBTASKS = 100;

/** Tells whether a todo has notes, or plain children that have no rows. */
export function hasUnshownText({ branch: { model }, line: todo }: NodeRowId): boolean {
	const { outline, rule } = model;
	const end = outline.end(todo);
	for (let line = todo + 1, seen = 0; line < end && seen < MAX_SUBTASKS; line = outline.end(line), seen++) {
		line = outline.gapEnd(line);
		if (line >= end) break;
		if (!outline.isItem(line)) return true;
		if (rule.options.content !== 'outline' && !outline.holdsTodos(line)) return true;
	}
	return false;
}

/** Counts the lines with content in a todo's subtree that are no todos: its notes, and those of its subtasks. */
export function countNoteLines(outline: Outline, todo: number): number {
	const lines = outline.matching(({ rank }) => rank < NO_RANK, todo + 1, outline.end(todo));
	return [...lines].filter((line) => !outline.at(line).todos).length;
}
