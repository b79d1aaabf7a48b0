// This file turns the pointer's sideways position in an editor into a level.
import type { EditorView } from '@codemirror/view';
import type { Outline } from '../../core/outline/outline';
import { isRightToLeft, LEVEL_WIDTH, levelOf } from '../../editor/drag/gap-geometry';

const NARROWEST_LEVEL = 10;
/** A pointer on a bullet, its checkbox or its first letters asks for that item's level. */
const SAME_LEVEL = { before: 8, after: 64 };

const inwardsFrom = (view: EditorView, from: number, x: number) => (isRightToLeft(view) ? from - x : x - from);

/** Within the editor where a drag began, the level follows how far the pointer has gone since the press. */
export function rankByTravel(view: EditorView, rank: number, pressX: number, x: number): number {
	const inwards = inwardsFrom(view, pressX, x);
	// A heading's handle may lie near the window's edge. Its levels then share the room that there is.
	const room = isRightToLeft(view) ? view.dom.win.innerWidth - pressX : pressX;
	const outwardStep = Math.max(NARROWEST_LEVEL, Math.min(LEVEL_WIDTH, room / Math.max(1, levelOf(rank))));
	return rank + Math.round(inwards / (inwards < 0 ? outwardStep : LEVEL_WIDTH));
}

/** The pointer may leave that editor sideways, as far as it takes to choose a level. */
export function isChoosingLevel(view: EditorView, rank: number, pressX: number, x: number): boolean {
	const outwards = -inwardsFrom(view, pressX, x);
	return outwards > 0 && outwards <= (levelOf(rank) + 1) * LEVEL_WIDTH;
}

/** For what comes from elsewhere, the level follows where the pointer is beside the node above it. */
export function rankBeside(view: EditorView, outline: Outline, above: number, x: number): number {
	const { rank, markerFrom } = outline.at(above);
	const { left, right } = view.contentDOM.getBoundingClientRect();
	const indent = outline.isItem(above) ? levelOf(rank) * LEVEL_WIDTH : 0;
	// A line that is out of sight has no place yet.
	const drawn = outline.isItem(above) ? view.coordsAtPos(outline.doc.line(above + 1).from + markerFrom) : null;
	const start = drawn?.left ?? (isRightToLeft(view) ? right - indent : left + indent);
	const inwards = inwardsFrom(view, start, x);
	if (inwards > SAME_LEVEL.after) return rank + 1;
	return rank + Math.min(0, Math.floor((inwards + SAME_LEVEL.before) / LEVEL_WIDTH));
}
