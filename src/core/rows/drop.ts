import type { Target } from '../edit/slot';
import type { Outline } from '../outline';

export type DropZone = 'above' | 'inside' | 'below';

export interface Drop {
	node: number;
	zone: DropZone;
}

/** The drop at `share` of the way down a row, or null over the dragged subtree. Past 1 is below the last row. */
export function dropOn(outline: Outline, dragged: readonly number[], row: number, share: number): Drop | null {
	const node =
		share > 1
			? (outline
					.ancestors(row)
					.filter((each) => outline.isItem(each))
					.at(-1) ?? row)
			: row;
	if (dragged.some((item) => outline.contains(item, node))) return null;
	if (!outline.isItem(node)) return { node, zone: 'inside' };
	return { node, zone: share < 1 / 3 ? 'above' : share > 2 / 3 ? 'below' : 'inside' };
}

export function dropTarget(outline: Outline, { node, zone }: Drop): Target {
	if (!outline.isItem(node)) return { place: 'list-end', heading: node };
	return { place: ({ above: 'before', inside: 'last-child', below: 'after' } as const)[zone], item: node };
}
