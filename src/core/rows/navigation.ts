import type { TreeModel } from './tree-model';

function activateAt(model: TreeModel, position: number): void {
	const { rows } = model;
	if (rows.count) model.activate(rows.lineOf(Math.max(0, Math.min(position, rows.count - 1))));
}

/** With no active row, any step lands on the first todo. */
export function stepBy(model: TreeModel, rows: number): void {
	const position = model.activePosition;
	if (position !== null) return activateAt(model, position + rows);
	const firstTodo = model.outline.lines.findNext(0, ({ todos }) => todos > 0);
	activateAt(model, firstTodo === null ? 0 : model.rows.positionOf(firstTodo));
}

export function goToFirst(model: TreeModel): void {
	activateAt(model, 0);
}

export function goToLast(model: TreeModel): void {
	activateAt(model, Infinity);
}

export function expandOrEnter(model: TreeModel, node: number): void {
	const { isExpanded } = model.rowOf(node);
	if (isExpanded) stepBy(model, 1);
	else model.setExpanded(node, true);
}

export function collapseOrLeave(model: TreeModel, node: number): void {
	if (model.rowOf(node).isExpanded) model.setExpanded(node, false);
	else model.activate(model.outline.parent(node) ?? node);
}

export function expandSiblings(model: TreeModel, node: number): void {
	const { outline } = model;
	const parent = outline.parent(node);
	const [from, to] = parent === null ? [0, outline.lineCount] : [parent + 1, outline.end(parent)];
	for (let [child] = outline.nodes(from, to); child !== undefined; [child] = outline.nodes(outline.end(child), to))
		model.setExpanded(child, true);
}
