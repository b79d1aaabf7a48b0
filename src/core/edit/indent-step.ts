import type { Outline } from '../outline/outline';
import type { Search } from '../parse/line-tree';
import type { LineRange } from '../text/changed-lines';
import { readMargin, stepBetween } from './margin';

const hasNestedItem: Search = ({ depth }) => depth > 1;
const hasListBreak: Search = ({ listBreaks }) => listBreaks > 0;

/**
 * Returns the indentation that an item adds to its parent's.
 * The result is null if it adds none, has no parent item, or lies in another quote.
 */
export function stepOf(outline: Outline, item: number): string | null {
	const parent = outline.parentItem(item);
	if (parent === null || outline.at(parent).quotes !== outline.at(item).quotes) return null;
	return stepBetween(readMargin(outline, parent), readMargin(outline, item)) || null;
}

function stepNear(outline: Outline, line: number, { from, to }: LineRange): string | null {
	const { lines } = outline;
	for (const item of [lines.findPrevious(line + 1, hasNestedItem), lines.findNext(line + 1, hasNestedItem)]) {
		const step = item !== null && item >= from && item < to ? stepOf(outline, item) : null;
		if (step) return step;
	}
	return null;
}

export function subtreeStep(outline: Outline, item: number): string | null {
	const [nested] = outline.matching(hasNestedItem, item + 1, outline.end(item));
	return nested === undefined ? null : stepOf(outline, nested);
}

export function listStep(outline: Outline, item: number): string | null {
	const from = outline.lines.findPrevious(item, hasListBreak) ?? 0;
	return stepNear(outline, item, { from, to: outline.lines.findNext(item, hasListBreak) ?? outline.lineCount });
}

export function noteStep(outline: Outline, line: number): string | null {
	return stepNear(outline, line, { from: 0, to: outline.lineCount });
}

/** Returns the indentation step of an item's last child, or else the step that the note uses. */
export function childStep(outline: Outline, item: number): string | null {
	const { rank } = outline.at(item);
	const last = outline.lines.findPrevious(outline.end(item), ({ nodeRank }) => nodeRank <= rank + 1) ?? item;
	return (last > item ? stepOf(outline, last) : null) ?? noteStep(outline, item);
}
