import type { Outline } from '../outline/outline';
import { TOP_ITEM_RANK, type Summary } from '../parse/line';

const hasOpenTodo = ({ todos, closedTodos, emptyTodos }: Summary) => todos > closedTodos + emptyTodos;

/** Tells whether an open todo has nothing open beneath it and nothing closed above it. */
function isActionable(outline: Outline, todo: number): boolean {
	const { closed, total } = outline.shownProgress(todo);
	return closed === total && !outline.ancestors(todo).some((node) => outline.at(node).closedTodos);
}

/**
 * Returns a todo's project: its top-level item, if that has todos beneath it.
 * The result is null for the other todos of a heading, which together count as one more project.
 */
function projectOf(outline: Outline, todo: number): number | null {
	const top = [todo, ...outline.ancestors(todo)].find((node) => outline.at(node).rank === TOP_ITEM_RANK) ?? todo;
	return outline.shownProgress(top).total ? top : null;
}

/** Tells whether a line is the first todo of its project that can be done now. */
export function isNextStep(outline: Outline, line: number): boolean {
	if (!hasOpenTodo(outline.at(line)) || !isActionable(outline, line)) return false;
	const project = projectOf(outline, line);
	const start = project ?? outline.previousHeading(line) ?? 0;
	const previous = (to: number) => outline.lines.findPrevious(to, hasOpenTodo) ?? -1;
	for (let earlier = previous(line); earlier >= start;) {
		const other = projectOf(outline, earlier);
		if (other === project && isActionable(outline, earlier)) return false;
		earlier = previous(other === project ? earlier : (other ?? earlier));
	}
	return true;
}
