import type { Direction, Outline } from '../outline/outline';
import { Edit, andThen, inSequence, type Outcome } from './edit';
import { markerNumber, overhang, readMargin, sameStyle, withNumber } from './margin';
import { reshape } from './reshape';
import { applySplices, keptLine, rewriteLines, rewrites, type Splice } from './splice';

export function markerOf(outline: Outline, item: number): string {
	const { markerFrom, markerTo } = outline.at(item);
	return outline.lineText(item).slice(markerFrom, markerTo);
}

/** Returns the adjacent sibling, if its marker has the same style. */
function listNeighbour(outline: Outline, item: number, direction: Direction): number | null {
	const sibling = outline.sibling(item, direction);
	return sibling !== null && sameStyle(markerOf(outline, item), markerOf(outline, sibling)) ? sibling : null;
}

/** Returns what each number adds to the one before it: 0 in a list written `1. 1. 1.`, and otherwise 1. */
export function incrementAt(outline: Outline, item: number): number {
	if (markerNumber(markerOf(outline, item)) === null) return 1;
	const neighbours = (['up', 'down'] as const).flatMap((direction) => listNeighbour(outline, item, direction) ?? []);
	return neighbours.length && neighbours.every((each) => markerOf(outline, each) === markerOf(outline, item)) ? 0 : 1;
}

/** Gives an item another marker in place. Its body is touched only if the width changes. */
export function remark(outline: Outline, item: number, marker: string): Splice[] {
	const { markerFrom, markerTo } = outline.at(item);
	if (marker.length !== markerTo - markerFrom) return rewrites(outline, reshape(outline, item, { marker }));
	const text = outline.lineText(item);
	return rewrites(outline, [keptLine(outline, item, text.slice(0, markerFrom) + marker + text.slice(markerTo))]);
}

/**
 * Numbers the siblings below `item` from `number` on, and stops at one that is right already.
 * It passes over the items in `skipped`, and deletes each from that set as it does.
 */
export function renumberAfter(outline: Outline, item: number, number: number, skipped = new Set<number>()): Outcome {
	const splices: Splice[][] = [];
	for (let next = listNeighbour(outline, item, 'down'); next !== null; next = listNeighbour(outline, next, 'down')) {
		if (skipped.delete(next)) continue;
		const marker = markerOf(outline, next);
		if (markerNumber(marker) === number) break;
		splices.push(remark(outline, next, withNumber(marker, number++)));
	}
	return applySplices(outline, splices.flat());
}

/** Gives an item a numbered marker, and numbers the siblings below it from there on. */
export function numberFrom(outline: Outline, item: number, marker: string, number: number): Outcome {
	const marked = applySplices(outline, remark(outline, item, withNumber(marker, number)));
	return andThen(marked, (after) => renumberAfter(after, item, number + 1));
}

/**
 * Renumbers and realigns the lists that `items` are about to leave, and moves no line. It runs before the removal,
 * because a list below a paragraph that started at 2 even for a moment would stop being a list.
 */
export function closeRanks(outline: Outline, items: readonly number[]): Outcome {
	const leaving = new Set(items);
	const unhandled = new Set(items);
	const renumbered = inSequence(Edit.none(outline), unhandled, (item, { after }) => {
		const number = markerNumber(markerOf(after, item));
		return number === null || !incrementAt(after, item)
			? Edit.none(after)
			: renumberAfter(after, item, number, unhandled);
	});
	return inSequence(renumbered, items, (item, { after }) => keepFollowerOut(after, item, leaving));
}

/** In an unevenly indented list, the item after a removed one could slip under the item before it. */
function keepFollowerOut(outline: Outline, item: number, leaving: ReadonlySet<number>): Outcome {
	const follower = outline.sibling(item, 'down');
	if (follower === null || leaving.has(follower)) return Edit.none(outline);
	let previous: number | null = item;
	while (previous !== null && leaving.has(previous)) previous = outline.sibling(previous, 'up');
	const margin = previous === null ? null : readMargin(outline, previous);
	if (!margin || overhang(margin, readMargin(outline, follower).indent) < 0) return Edit.none(outline);
	return rewriteLines(outline, reshape(outline, follower, { indent: margin.indent }));
}
