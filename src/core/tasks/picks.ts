// Which todos the bulk commands take.
import { outermost } from '../operations/nodes';
import type { Outline } from '../outline';

const movableTodos = (outline: Outline) =>
	[...outline.nodes()].filter((node) => outline.at(node).todos && !outline.at(node).isGenerated);

/** Closed, with nothing open beneath them. A subtask stays with its task. */
export function completedTodos(outline: Outline): number[] {
	return outermost(outline, movableTodos(outline)).filter((todo) => {
		const { closed, total } = outline.progress(todo);
		return outline.at(todo).closedTodos && closed === total;
	});
}

/** An empty one is a template's placeholder. */
export function openTodos(outline: Outline): number[] {
	const open = movableTodos(outline).filter((todo) => !outline.at(todo).closedTodos && outline.nodeText(todo));
	return outermost(outline, open);
}
