import { firstChild, ownTextEnd, textLineAt } from '../outline/item-text';
import { listAround } from '../outline/lists';
import type { Outline } from '../outline/outline';
import { lineAt } from '../text/changed-lines';
import { enclosingNode } from './selection';

export interface Extent {
	from: number;
	to: number;
}

/**
 * Returns the next larger extent, or null if there is none.
 * The steps are an item's text, that text with its children, the whole list, and each enclosing section.
 */
export function growSelection(outline: Outline, { from, to }: Extent): Extent | null {
	const node = enclosingNode(outline, lineAt(outline.doc, from));
	if (node === null) return null;
	const isLarger = (extent: Extent) => extent.from <= from && extent.to >= to && extent.to - extent.from > to - from;
	for (const extent of extentsAround(outline, node)) if (isLarger(extent)) return extent;
	return null;
}

function* extentsAround(outline: Outline, node: number): Generator<Extent> {
	const { doc } = outline;
	const lines = (from: number, to: number, column = 0) => ({
		from: doc.line(from + 1).from + column,
		to: doc.line(to).to,
	});
	const path = [node, ...outline.ancestors(node)];
	const top = path.filter((each) => outline.isItem(each)).at(-1);
	if (top !== undefined) {
		const column = textLineAt(outline, node)?.textFrom;
		yield lines(node, ownTextEnd(outline, node), column);
		if (firstChild(outline, node) !== null) yield lines(node, outline.end(node), column);
		const list = listAround(outline, top);
		const [first = top, last = top] = [list[0], list.at(-1)];
		yield lines(first, outline.end(last));
	}
	for (const heading of path) if (!outline.isItem(heading)) yield lines(heading, outline.end(heading));
}
