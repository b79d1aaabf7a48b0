import { ascending, countWhile } from '../util/sorted';
import type { RowIndex } from './row-index';

/** This is a collapsed row that no other collapsed row hides. */
interface Collapse {
	/** The row has this number when nothing is collapsed. */
	index: number;
	hides: number;
	/** This counts the rows hidden by it and by all the collapsed rows above. */
	hiddenThrough: number;
}

/** These are the rows that are left when some are collapsed. */
export class VisibleRows {
	readonly count: number;
	private readonly skipped: number;
	private readonly collapses: Collapse[] = [];

	constructor(
		readonly all: RowIndex,
		collapsed: Iterable<number>,
		/** This heading would have the first row, but the note's own row stands for it. */
		readonly title: number | null = null,
	) {
		let hiddenThrough = 0;
		this.skipped = title === null ? 0 : 1;
		const measure = all.walker();
		let end = 0;
		for (const node of ascending(collapsed)) {
			if (node === title || node < end) continue;
			const { index, size, end: next } = measure(node);
			const hides = size - 1;
			end = next;
			if (hides > 0) this.collapses.push({ index, hides, hiddenThrough: (hiddenThrough += hides) });
		}
		this.count = all.count - hiddenThrough - this.skipped;
	}

	lineOf(shownAt: number): number {
		const position = shownAt + this.skipped;
		const above = countWhile(
			this.collapses,
			({ index, hides, hiddenThrough }) => index + hides - hiddenThrough < position,
		);
		return this.all.lineOf(position + (this.collapses[above - 1]?.hiddenThrough ?? 0));
	}

	/** Returns the position of a node's row, or of the collapsed row that hides it. */
	positionOf(node: number): number {
		return this.positionOfIndex(this.all.indexOf(node));
	}

	/** Returns the position of the last row in sight in a node's subtree. */
	lastPositionIn(node: number): number {
		return this.positionOfIndex(this.all.indexOf(node) + this.all.sizeOf(node) - 1);
	}

	private positionOfIndex(index: number): number {
		const above = this.collapses[countWhile(this.collapses, (collapse) => collapse.index < index) - 1];
		return (above ? Math.max(index, above.index + above.hides) - above.hiddenThrough : index) - this.skipped;
	}
}
