import { bodyEnd } from '../edit/slot';
import type { Outline } from '../outline/outline';
import { aboveFooter } from './footer';
import { isNonTodo } from './loose-body';

/** Tells whether a task file holds text that is neither a task, a task's body, a heading nor a property. */
export function hasTextOutsideTasks(outline: Outline): boolean {
	for (const node of outline.matching(({ nonTodos }) => nonTodos > 0)) if (isNonTodo(outline, node)) return true;
	return [null, ...outline.headings()].some((heading) => {
		const end = bodyEnd(outline, heading);
		const first = outline.gapEnd(outline.bodyStart(heading));
		if (first >= end) return false;
		const hasRow = outline.isItem(first) && outline.holdsTodos(first);
		return !hasRow || outline.gapEnd(aboveFooter(outline, end)) < end;
	});
}
