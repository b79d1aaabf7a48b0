import type { Outline } from '../outline/outline';
import type { LineRange } from '../text/changed-lines';
import { quotePrefix } from './margin';
import { blankLine, type Splice } from './splice';

/** A span is a run of subtrees with nothing but blank lines between them. */
export interface Span extends LineRange {
	lastItem: number;
}

export function spansOf(outline: Outline, items: readonly number[]): Span[] {
	const spans: Span[] = [];
	for (const item of items) {
		const last = spans.at(-1);
		const isAdjacent = last && outline.gapEnd(last.to) === item;
		if (isAdjacent) spans.pop();
		spans.push({ from: isAdjacent ? last.from : item, to: outline.end(item), lastItem: item });
	}
	return spans;
}

/** Returns the splice that removes a span. Of two gaps that would meet it keeps one, and at the note's edge none. */
export function removal(outline: Outline, span: Span): Splice {
	const { from, to } = span;
	const { lineCount } = outline;
	const gapFrom = outline.gapStart(from);
	const gapTo = outline.gapEnd(to);
	const withGapAbove = { from: gapFrom, to, lines: [] };
	const withGapBelow = { from, to: gapTo, lines: [] };
	if (gapTo === lineCount) return withGapAbove;
	if (from === 0) return withGapBelow;
	if (gapFrom < from && gapTo > to) {
		const deeperBelow = leastQuotes(outline, to, gapTo) - leastQuotes(outline, gapFrom, from);
		const listGoesOn = outline.sibling(span.lastItem, 'down') !== null;
		return deeperBelow > 0 || (deeperBelow === 0 && listGoesOn) ? withGapBelow : withGapAbove;
	}
	// Two quotes that only the span kept apart must not become one.
	const parting = leastQuotes(outline, from, to);
	const wouldMerge = Math.min(outline.at(from - 1).quotes, outline.at(to).quotes) > parting;
	return { from, to, lines: wouldMerge ? [blankLine(quotePrefix(outline.lineText(to), parting))] : [] };
}

function leastQuotes(outline: Outline, from: number, to: number): number {
	let least = Infinity;
	for (let line = from; line < to && least > 0; line++) least = Math.min(least, outline.at(line).quotes);
	return least;
}
