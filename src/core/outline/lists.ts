// This file says where a list ends to the eye. Markdown reads on past a label, and `Outline.sibling` past a new marker.
import type { Direction, Outline } from './outline';
import { isNotesOwn, isOwnProse } from './own-lines';

function isNumbered(outline: Outline, item: number): boolean {
	const { markerFrom, markerTo } = outline.at(item);
	return markerTo - markerFrom > 1;
}

/** Tells whether one of two nodes has a bullet, and the other a number. */
export const differInMarker = (outline: Outline, a: number, b: number): boolean =>
	isNumbered(outline, a) !== isNumbered(outline, b);

/** Tells whether a label, or a parent's text, stands between two adjacent siblings. A field does not part them. */
export function areParted(outline: Outline, a: number, b: number): boolean {
	const [upper, lower] = [Math.min(a, b), Math.max(a, b)];
	if (!outline.isItem(upper) || outline.gapStart(lower) === upper + 1) return false;
	const end = outline.end(upper);
	return outline.gapEnd(end) < lower && (!isNotesOwn(outline, end) || isOwnProse(outline, end));
}

/** Tells whether two adjacent siblings look like one list. */
export const areInOneList = (outline: Outline, a: number, b: number): boolean =>
	!differInMarker(outline, a, b) && !areParted(outline, a, b);

export function nextInList(outline: Outline, node: number, direction: Direction): number | null {
	const sibling = outline.sibling(node, direction);
	return sibling !== null && areInOneList(outline, node, sibling) ? sibling : null;
}

/** Returns, in order, a node and the others of its list, as far as they are in reach. */
export function listAround(outline: Outline, node: number, isInReach = (_: number) => true): number[] {
	const towards = (direction: Direction) => {
		const found = [];
		let next = nextInList(outline, node, direction);
		while (next !== null && isInReach(next)) {
			found.push(next);
			next = nextInList(outline, next, direction);
		}
		return found;
	};
	return [...towards('up').reverse(), node, ...towards('down')];
}
