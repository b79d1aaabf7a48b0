import { nodesIn } from '../operations/nodes';
import type { Nodes, Outline } from '../outline/outline';
import type { TreeModel } from './tree-model';

/** These nodes go with some rows, although the view does not show them beneath those rows. */
export interface TakenUnseen {
	/** The view's options or its filter hide these. */
	hidden: number[];
	/** These have rows that look unrelated, as in a flat list or under another day. */
	elsewhere: number[];
}

/**
 * Finds what would surprise a user who takes the rows of `chosen`. A collapsed row's arrow is warning enough.
 * `subtrees` are theirs as the note's kind reads them, with the same lines as the model's outline.
 */
export function takenUnseen(model: TreeModel, chosen: readonly number[], subtrees: Nodes): TakenUnseen {
	const unseen: TakenUnseen = { hidden: [], elsewhere: [] };
	const expected = new Set<number | null>(chosen);
	for (const node of nodesIn(subtrees)) {
		if (expected.has(node)) continue;
		if (!model.hasRow(node)) {
			if (isWorthNaming(model, subtrees.outline, node)) unseen.hidden.push(node);
		} else if (expected.has(model.parentRow(node))) expected.add(node);
		else unseen.elsewhere.push(node);
	}
	return unseen;
}

/** Nobody misses an empty checkbox. Outside the full outline, a todo's plain items are notes, which its row marks. */
function isWorthNaming(model: TreeModel, outline: Outline, node: number): boolean {
	const { todos, emptyTodos } = outline.at(node);
	if (todos) return !emptyTodos;
	if (model.rule.options.content === 'outline') return true;
	const owner = outline.ancestors(node).find((each) => outline.at(each).todos || model.hasRow(each));
	return owner === undefined || !outline.at(owner).todos;
}
