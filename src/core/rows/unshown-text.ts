import type { RowId } from './forest';

/** A todo with more subtasks than this is not searched to its end, since every drawing asks. */
const MAX_SUBTASKS = 100;

/** Tells whether a todo has notes, or plain children that have no rows. */
export function hasUnshownText({ branch: { model }, line: todo }: RowId): boolean {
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
