import { Platform } from 'obsidian';
import { branchOfRow, isTodoRow, labelOfRow, type Branch, type RowId } from '../../core/rows/row-id';
import type { Size } from '../../core/rows/map/layout';

const TODO_WIDTH = 280;
const GROUP_WIDTH = 190;
/** These are about right for Obsidian's own theme. A node is measured once it is drawn. */
const GUESS = Platform.isMobile
	? { letter: 8, line: 20, padding: 24, beside: 100 }
	: { letter: 6.6, line: 17, padding: 10, beside: 56 };
const MAX_LINES = 12;

/** Returns the width at which a node's text wraps. */
export function widthLimit(rowId: RowId | null, widthLeft?: number): number {
	return widthLeft ?? (rowId && isTodoRow(rowId) ? TODO_WIDTH : GROUP_WIDTH);
}

/** A note's own node, like the root, has no line. */
const keyOf = (rowId: RowId | null) => (rowId?.type === 'node' ? rowId.line : null);

/** Knows how large each node was when it was last drawn, and guesses for the others. */
export class NodeSizes {
	private measured = new WeakMap<Branch | NodeSizes, Map<number | null, Size>>();

	constructor(private readonly title: () => string) {}

	of(rowId: RowId | null, widthLeft?: number): Size {
		const known = this.linesOf(rowId).get(keyOf(rowId));
		if (known) return known;
		const limit = widthLimit(rowId, widthLeft);
		const text = (rowId ? labelOfRow(rowId, ({ value }) => value) : this.title()).length * GUESS.letter;
		const lines = Math.min(MAX_LINES, Math.ceil(text / (limit - GUESS.beside)) || 1);
		return { width: Math.min(limit, text + GUESS.beside), height: lines * GUESS.line + GUESS.padding };
	}

	/** Returns whether the size is not the one that was known. */
	measure(rowId: RowId | null, { offsetWidth: width, offsetHeight: height }: HTMLElement): boolean {
		const known = this.linesOf(rowId).get(keyOf(rowId));
		if (!height || (known?.width === width && known.height === height)) return false;
		this.linesOf(rowId).set(keyOf(rowId), { width, height });
		return true;
	}

	forget(): void {
		this.measured = new WeakMap();
	}

	private linesOf(rowId: RowId | null): Map<number | null, Size> {
		const lines = this.measured.get(branchOfRow(rowId) ?? this) ?? new Map<number | null, Size>();
		this.measured.set(branchOfRow(rowId) ?? this, lines);
		return lines;
	}
}
