// This file chooses the todos that are filed into another note.
import { fieldValues } from '../dates/fields';
import type { Edit } from '../edit/edit';
import { foreignKind } from '../kinds/recognise';
import { outermost } from '../operations/nodes';
import { isOpenTodo } from '../operations/tick';
import type { Outline } from '../outline/outline';

/** Bulk commands leave another plugin's note alone. */
const movableTodos = (outline: Outline) =>
	foreignKind(outline)
		? []
		: [...outline.nodes()].filter((node) => outline.at(node).todos && !outline.at(node).isGenerated);

/** Returns the closed todos with nothing open beneath them. A subtask stays with its task. */
export function completedTodos(outline: Outline): number[] {
	return outermost(outline, movableTodos(outline)).filter((todo) => {
		const { closed, total } = outline.progress(todo);
		return outline.at(todo).closedTodos && closed === total;
	});
}

/** Returns the new lines of the todos that an edit closed, but not subtasks or those with an open recurring subtask. */
export function closedTasks({ before, after, lines }: Edit): number[] {
	const rewritten = lines.pieces.flatMap(({ from, count, isRewritten }) =>
		isRewritten ? [...before.nodes(from, from + count)] : [],
	);
	return rewritten.flatMap((node) => {
		const now = isOpenTodo(before, node) ? lines.map(node) : null;
		if (now === null || !after.at(now).closedTodos || after.ancestors(now).some((each) => after.at(each).todos))
			return [];
		const isNextOccurrence = (subtask: number) =>
			isOpenTodo(after, subtask) && fieldValues(after.nodeText(subtask)).repeat !== undefined;
		return [...after.nodes(now + 1, after.end(now))].some(isNextOccurrence) ? [] : now;
	});
}

/** Returns the outermost open todos. An empty one is a template's placeholder, and is left out. */
export function openTodos(outline: Outline): number[] {
	const open = movableTodos(outline).filter((todo) => !outline.at(todo).closedTodos && outline.nodeText(todo));
	return outermost(outline, open);
}
