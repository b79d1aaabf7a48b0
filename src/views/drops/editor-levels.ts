// This file turns the pointer's sideways position in an editor into a level.
import type { EditorView } from '@codemirror/view';
import type { Outline } from '../../core/outline/outline';
import { isRightToLeft, LEVEL_WIDTH, levelOf } from '../../editor/drag/gap-geometry';

const NARROWEST_LEVEL = 10;
/** A pointer on a bullet, its checkbox or its first letters asks for that item's level. */
const SAME_LEVEL = { before: 8, after: 44 };
/** A pointer this near to the bullets is choosing a level, and once it has stayed so long it still is further in. */
const NEAR_BULLETS = { pixels: 112, ms: 250 };

export interface Levels {
	/** Returns the rank that a pointer at `x` asks for, just below a node. */
	rankBelow(outline: Outline, above: number, x: number): number;
	/** Says whether the pointer is still choosing a level, even if it has left the editor for that. */
	reaches(x: number): boolean;
}

/** In the editor where a drag began, the level follows how far the pointer has gone since the press. */
export class LevelsByTravel implements Levels {
	private readonly sign: number;
	private readonly outwardStep: number;

	constructor(
		view: EditorView,
		private readonly pressed: { line: number; rank: number; x: number },
	) {
		this.sign = isRightToLeft(view, pressed.line) ? -1 : 1;
		// A heading's handle may lie near the window's edge. Its levels then share the room that there is.
		const room = this.sign < 0 ? view.dom.win.innerWidth - pressed.x : pressed.x;
		this.outwardStep = Math.max(NARROWEST_LEVEL, Math.min(LEVEL_WIDTH, room / Math.max(1, levelOf(pressed.rank))));
	}

	rankBelow(_outline: Outline, _above: number, x: number): number {
		const inwards = (x - this.pressed.x) * this.sign;
		return this.pressed.rank + Math.round(inwards / (inwards < 0 ? this.outwardStep : LEVEL_WIDTH));
	}

	reaches(x: number): boolean {
		const outwards = (this.pressed.x - x) * this.sign;
		return outwards > 0 && outwards <= (levelOf(this.pressed.rank) + 1) * LEVEL_WIDTH;
	}
}

/** For what comes from elsewhere, the level follows where the pointer is beside the node above it. */
export class LevelsBeside implements Levels {
	/** A pointer that merely comes to the middle of a line, from either side, must not nest by that. */
	private isChoosing = false;
	private nearSince: number | undefined;

	constructor(private readonly view: EditorView) {}

	rankBelow(outline: Outline, above: number, x: number): number {
		const { view } = this;
		const { rank, markerFrom } = outline.at(above);
		const { left, right } = view.contentDOM.getBoundingClientRect();
		const sign = isRightToLeft(view, above) ? -1 : 1;
		const isItem = outline.isItem(above);
		// A line that is out of sight has no place yet.
		const drawn = isItem ? view.coordsAtPos(outline.doc.line(above + 1).from + markerFrom) : null;
		const start = drawn?.left ?? (sign < 0 ? right : left) + (isItem ? sign * levelOf(rank) * LEVEL_WIDTH : 0);
		const inwards = (x - start) * sign;
		const isNear = inwards <= NEAR_BULLETS.pixels;
		this.nearSince = isNear ? (this.nearSince ?? performance.now()) : undefined;
		this.isChoosing ||= performance.now() - (this.nearSince ?? Infinity) > NEAR_BULLETS.ms;
		if (inwards > SAME_LEVEL.after) return isNear || this.isChoosing ? rank + 1 : rank;
		// Headings are not indented, so their outer levels share the margin.
		const pane = view.scrollDOM.getBoundingClientRect();
		const room = (start - (sign < 0 ? pane.right : pane.left)) * sign - SAME_LEVEL.before;
		const step = Math.max(1, Math.min(LEVEL_WIDTH, room / Math.max(1, levelOf(rank))));
		return rank + Math.min(0, Math.floor((inwards + SAME_LEVEL.before) / step));
	}

	reaches(): boolean {
		return false;
	}
}
