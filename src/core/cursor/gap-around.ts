import type { Outline } from '../outline/outline';
import { countWhile } from '../util/sorted';

/** These dragged nodes follow each other, with only blank lines between them. */
interface Stretch {
	first: number;
	last: number;
}

/** A drag asks with the same nodes in every frame, and they may be thousands. */
const known = new WeakMap<readonly number[], readonly Stretch[]>();

const afterGapBelow = (outline: Outline, node: number) =>
	outline.isItem(node) ? outline.gapEnd(outline.end(node)) : outline.boundary(node);

function stretchesOf(outline: Outline, nodes: readonly number[]): Stretch[] {
	const stretches: Stretch[] = [];
	for (const node of nodes) {
		const open = stretches.at(-1);
		if (open && node <= afterGapBelow(outline, open.last)) open.last = node;
		else stretches.push({ first: node, last: node });
	}
	return stretches;
}

/** The gaps inside and around dragged nodes count as one. This returns its first line, and the line below it. */
export function gapAround(outline: Outline, leaving: readonly number[], gap: number): { gap: number; below: number } {
	const stretches = known.get(leaving) ?? stretchesOf(outline, leaving);
	known.set(leaving, stretches);
	const above = stretches[countWhile(stretches, ({ first }) => first < gap) - 1];
	const next = outline.gapEnd(gap);
	const reached = stretches[countWhile(stretches, ({ first }) => first <= next) - 1];
	return {
		gap: above && gap <= afterGapBelow(outline, above.last) ? above.first : gap,
		below: reached ? Math.max(gap, outline.end(reached.last)) : gap,
	};
}
