import type { Target } from '../edit/slot';
import { nextInList } from '../outline/lists';
import type { Nodes, Outline } from '../outline/outline';
import { ascending, countWhile } from '../util/sorted';

/** A run is a series of adjacent nodes of one list, which move as one. */
export interface Run {
	nodes: number[];
	first: number;
	last: number;
}

/** Returns `nodes` in order, without those that lie inside another of them. */
export function outermost(outline: Outline, nodes: Iterable<number>): number[] {
	let coveredTo = 0;
	return ascending(nodes).filter((node) => {
		if (node < coveredTo) return false;
		coveredTo = outline.end(node);
		return true;
	});
}

/** Returns the outermost of all the nodes in a range of lines. */
export function rootsBetween(outline: Outline, from: number, to: number): number[] {
	const roots: number[] = [];
	for (let [node] = outline.nodes(from, to); node !== undefined; [node] = outline.nodes(outline.end(node), to))
		roots.push(node);
	return roots;
}

export const hasItems = ({ outline, nodes }: Nodes): boolean => nodes.some((node) => outline.isItem(node));

/** Returns all the nodes in some subtrees. */
export function nodesIn({ outline, nodes }: Nodes): number[] {
	return nodes.flatMap((node) => [...outline.nodes(node, outline.end(node))]);
}

/** Returns a test for whether a line lies in the subtree of one of these roots. */
export function within(outline: Outline, roots: readonly number[]): (line: number) => boolean {
	return (line) => {
		const root = roots[countWhile(roots, (each) => each <= line) - 1];
		return root !== undefined && outline.contains(root, line);
	};
}

export function runsOf(outline: Outline, roots: readonly number[]): Run[] {
	const runs: Run[] = [];
	for (const node of roots) {
		const run = runs.at(-1);
		if (run && nextInList(outline, run.last, 'down') === node) {
			run.nodes.push(node);
			run.last = node;
		} else runs.push({ nodes: [node], first: node, last: node });
	}
	return runs;
}

/** Returns the kind that all roots share, or null if there are none or they are mixed and cannot move together. */
export function commonKind(outline: Outline, roots: readonly number[]): 'item' | 'heading' | null {
	const items = roots.filter((root) => outline.isItem(root)).length;
	return items ? (items === roots.length ? 'item' : null) : roots.length ? 'heading' : null;
}

export function suits(outline: Outline, target: Target, kind: 'item' | 'heading'): boolean {
	return !('item' in target) || outline.at(target.item).kind === kind;
}

/** Tells whether a node or the target is in a generated list, where the next rewrite would undo any change. */
export function touchesGenerated(outline: Outline, nodes: readonly number[], target?: Target): boolean {
	return [...nodes, ...(target && 'item' in target ? [target.item] : [])].some((node) => outline.at(node).isGenerated);
}
