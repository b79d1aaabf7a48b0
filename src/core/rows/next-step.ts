import { fieldsOf } from '../dates/fields';
import { DATE_SIGNS } from '../inline/field';
import type { Outline } from '../outline/outline';
import { wrappedEnd } from '../outline/paragraph';
import { TOP_ITEM_RANK, type Summary } from '../parse/line';

const hasOpenTodo = ({ todos, closedTodos, emptyTodos }: Summary) => todos > closedTodos + emptyTodos;

/** A line without this holds no start date, in the spelling of Tasks or of Dataview, and is not read into spans. */
const START_MARK = new RegExp([...DATE_SIGNS.start, '::'].join('|'));

/** Only a todo with a start date after today has not started. Where the day is not known, every todo has. */
export function hasStarted(outline: Outline, line: number, today: string): boolean {
	if (!today || !outline.at(line).todos) return true;
	if (!START_MARK.test(outline.lineText(line)) && wrappedEnd(outline, line) === line + 1) return true;
	const { start = today } = fieldsOf(outline, line);
	return start <= today;
}

/** Tells whether an open todo has started, with nothing open beneath it, and nothing closed or yet to start above it. */
function isActionable(outline: Outline, todo: number, today: string): boolean {
	const { closed, total } = outline.shownProgress(todo);
	if (closed < total || !hasStarted(outline, todo, today)) return false;
	return outline.ancestors(todo).every((node) => !outline.at(node).closedTodos && hasStarted(outline, node, today));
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
export function isNextStep(outline: Outline, line: number, today: string): boolean {
	if (!hasOpenTodo(outline.at(line)) || !isActionable(outline, line, today)) return false;
	const project = projectOf(outline, line);
	const start = project ?? outline.previousHeading(line) ?? 0;
	const previous = (to: number) => outline.lines.findPrevious(to, hasOpenTodo) ?? -1;
	for (let earlier = previous(line); earlier >= start;) {
		const other = projectOf(outline, earlier);
		if (other === project && isActionable(outline, earlier, today)) return false;
		earlier = previous(other === project ? earlier : (other ?? earlier));
	}
	return true;
}
