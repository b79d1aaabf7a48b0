import type { Outline } from '../outline/outline';
import { keptLines, type NewLine, type Splice } from './splice';

/** A reordering lists consecutive siblings in their old order and in their new one. */
export interface Reordering {
	before: number[];
	after: number[];
	moved: ReadonlySet<number>;
}

/** Plans to put `nodes` on one side of `anchor`. The result is null unless they are all its siblings. */
export function planReordering(
	outline: Outline,
	nodes: readonly number[],
	anchor: number,
	side: 'before' | 'after',
): Reordering | null {
	const last = Math.max(anchor, nodes.at(-1) ?? anchor);
	const before: number[] = [];
	let sibling: number | null = Math.min(anchor, nodes[0] ?? anchor);
	for (; sibling !== null && sibling <= last; sibling = outline.sibling(sibling, 'down')) before.push(sibling);

	const moved = new Set(nodes);
	const staying = before.filter((node) => !moved.has(node));
	if (before.length - staying.length < nodes.length || !staying.includes(anchor)) return null;
	const split = staying.indexOf(anchor) + (side === 'after' ? 1 : 0);
	return { before, after: [...staying.slice(0, split), ...nodes, ...staying.slice(split)], moved };
}

/** Returns splices that move siblings past each other while each gap keeps its place in the sequence. */
export function reorderSplices(
	outline: Outline,
	{ before, after, moved }: Reordering,
	linesOf: (node: number, position: number) => NewLine[],
): Splice[] {
	const splices: Splice[] = [];
	let from = before[0] ?? 0;
	let lines: NewLine[] = [];
	const write = (more: readonly NewLine[]) => more.forEach((line) => lines.push(line));
	after.forEach((node, position) => {
		const seat = before[position] ?? node;
		if (position > 0) write(keptLines(outline, { from: outline.end(before[position - 1] ?? seat), to: seat }));
		if (moved.has(node)) return write(linesOf(node, position));
		splices.push({ from, to: node, lines });
		from = outline.end(node);
		lines = [];
	});
	return [...splices, { from, to: outline.end(before.at(-1) ?? 0), lines }];
}
