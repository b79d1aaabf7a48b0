// This file plans the fold commands, for the editor's folds and the sidebar's collapsed rows alike.
import type { Outline } from '../outline/outline';
import { NO_RANK } from '../parse/line';

export interface Folding {
	readonly outline: Outline;
	/** These are the nodes at the cursors, or those in the selection. */
	readonly nodes: readonly number[];
	readonly isRange: boolean;
	canFold(this: void, node: number): boolean;
	isFolded(this: void, node: number): boolean;
}

export interface FoldChanges {
	fold?: readonly number[];
	unfold?: readonly number[];
}

export type FoldPlan = (folding: Folding) => FoldChanges;

const descendants = (outline: Outline, node: number) => [...outline.nodes(node + 1, outline.end(node))];

function visible({ outline, isFolded }: Folding, nodes: readonly number[]): number[] {
	return nodes.filter((node) => !outline.ancestors(node).some(isFolded));
}

function atRank(outline: Outline, nodes: readonly number[], pick: (a: number, b: number) => number): number[] {
	const ranks = nodes.map((node) => outline.at(node).rank);
	const rank = ranks.reduce((a, b) => pick(a, b), ranks[0] ?? 0);
	return nodes.filter((_, index) => ranks[index] === rank);
}

export const fold: FoldPlan = (folding) => ({ fold: visible(folding, folding.nodes) });
export const unfold: FoldPlan = (folding) => ({ unfold: visible(folding, folding.nodes) });

/** Folds the node at each cursor, or else its nearest open ancestor. In a range, the deepest open level folds. */
export const foldMore: FoldPlan = (folding) => {
	const { outline, nodes, isRange, canFold, isFolded } = folding;
	const isOpen = (node: number) => canFold(node) && !isFolded(node);
	if (isRange) return { fold: atRank(outline, visible(folding, nodes).filter(isOpen), Math.max) };
	return { fold: nodes.flatMap((node) => [node, ...outline.ancestors(node)].find(isOpen) ?? []) };
};

/** Unfolds the node at each cursor, or else the next folded level in it. In a range, the top folded level opens. */
export const foldLess: FoldPlan = (folding) => {
	const { outline, nodes, isRange, isFolded } = folding;
	const groups = isRange
		? [nodes]
		: nodes.map((node) => (isFolded(node) ? [node] : [node, ...descendants(outline, node)]));
	return { unfold: groups.flatMap((group) => atRank(outline, visible(folding, group.filter(isFolded)), Math.min)) };
};

/** Steps a node from folded, to showing only its children, to showing everything. The first node decides for all. */
export const cycleFold: FoldPlan = (folding) => {
	const { outline, isFolded } = folding;
	const selected = new Set(folding.nodes);
	const roots = folding.nodes.filter((node) => !outline.ancestors(node).some((each) => selected.has(each)));
	const inside = roots.flatMap((root) => descendants(outline, root));
	if (roots.slice(0, 1).some(isFolded)) {
		const parents = new Set<number | null>(roots);
		return { unfold: roots, fold: inside.filter((node) => parents.has(outline.parent(node))) };
	}
	return inside.some(isFolded) ? { unfold: inside } : { fold: roots };
};

/** Shows the note down to `level`. An item is one level below whatever holds it. */
export function foldToLevel(level: number): FoldPlan {
	return ({ outline }) => {
		const changes = { fold: [] as number[], unfold: [] as number[] };
		// This holds the ranks and levels of the nodes that are open above the line.
		const open: { rank: number; level: number }[] = [];
		outline.lines.forEach(({ kind, rank, nodeRank }, line) => {
			while ((open[open.length - 1]?.rank ?? 0) >= rank) open.pop();
			const above = open[open.length - 1]?.level ?? 0;
			if (nodeRank === NO_RANK || above >= level) return;
			const own = kind === 'item' ? above + 1 : rank;
			open.push({ rank, level: own });
			(own < level ? changes.unfold : changes.fold).push(line);
		});
		return changes;
	};
}

export const foldCompleted: FoldPlan = ({ outline }) => ({
	fold: [...outline.matching(({ closedTodos }) => closedTodos > 0)],
});
