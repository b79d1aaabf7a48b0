import type { Leaf } from './leaves';

/** Headings rank 1 to 6, a top-level item ranks 7, and each level of nesting adds one. */
export const TOP_ITEM_RANK = 7;
/** A blank line has this rank, so it ends nothing. */
export const NO_RANK = 1 << 29;
/** Lists are not read any deeper, which bounds the work for one line. */
export const MAX_NESTING = 200;

/**
 * Text directly below an item, but not indented under it, is "outdented". Markdown gives it to that item. To a person it
 * belongs to the item that its indentation reaches, or to the note, and so it does here. Its rank ends no item, since a
 * child below it is still that item's. Instead the rank counts the items that own the line, down from this one for none.
 */
export const NOTES_OWN_RANK = NO_RANK - 1;
export const outdentedRank = (owners: number): number => NOTES_OWN_RANK - owners;
export const isOutdented = (rank: number): boolean => rank < NO_RANK && rank >= outdentedRank(MAX_NESTING + 1);

/** Returns the rank that a line would have with a blank line above it. */
export const rankByIndentation = (rank: number): number =>
	isOutdented(rank) ? TOP_ITEM_RANK + NOTES_OWN_RANK - rank : rank;

/** Returns the rank of outdented text that belongs to an item of this rank. */
export const outdentedRankIn = (itemRank: number): number => outdentedRank(itemRank + 1 - TOP_ITEM_RANK);

/** Returns the rank of a line once its subtree is that many levels deeper. */
export function shiftedRank(rank: number, levels: number): number {
	if (rank >= NOTES_OWN_RANK) return rank;
	return isOutdented(rank) ? Math.min(NOTES_OWN_RANK, rank - levels) : rank + levels;
}

export type LineKind =
	| 'blank'
	| 'heading'
	| 'underline'
	| 'item'
	| 'paragraph'
	| 'continuation'
	| 'table'
	| 'rule'
	| 'fence'
	| 'fenced'
	| 'indented'
	| 'raw'
	| 'frontmatter';

/** A container is an open quote or list item. Its columns count from the start of the innermost quote's content. */
export interface Container {
	readonly isQuote: boolean;
	/** This is false for a quote, and for the second marker in `- - text`: a line is at most one node. */
	readonly isNode: boolean;
	readonly markerColumn: number;
	readonly contentColumn: number;
	/** These count the open quotes and nodes, up to and including this container. */
	readonly quotes: number;
	readonly nodes: number;
}

/** A summary holds what a search needs to know of one line, or of a stretch of lines. */
export interface Summary {
	/** This is the least rank. A line ends every open node whose rank is not below its own. */
	readonly rank: number;
	/** This is the least rank of a heading or item. */
	readonly nodeRank: number;
	/** This is the greatest depth of an item, where the top level is 1. It passes `MAX_NESTING` in a note too deep. */
	readonly depth: number;
	/** This counts the lines with content outside any list. */
	readonly listBreaks: number;
	readonly todos: number;
	readonly closedTodos: number;
	/** This counts the open todos that have no text. */
	readonly emptyTodos: number;
	/** This counts the items whose checkbox makes them no todo. */
	readonly nonTodos: number;
}

/** This is all that the scanner carries from one line to the next. */
export interface ScanState {
	readonly kind: LineKind;
	readonly rank: number;
	readonly containers: readonly Container[];
	readonly leaf: Leaf;
	/** The next line lies in a block that the Waypoint plugin overwrites. */
	readonly isGenerated: boolean;
}

/** This is a scanned line. It holds no line number and no text, so edits elsewhere leave it valid. */
export interface Line extends Summary, ScanState {
	/** This counts the quotes around the line, or around the marker of an item. */
	readonly quotes: number;
	/** A lazy line continues the block above without the indentation or quote marks that it should have. */
	readonly isLazy: boolean;
	/** This is true for an item that follows another in the same list. */
	readonly continuesList: boolean;
	readonly status: string | null;
	readonly markerFrom: number;
	readonly markerTo: number;
	/** An item's checkbox or text starts at this column. */
	readonly contentFrom: number;
}

function sameContainer(a: Container, b: Container | undefined): boolean {
	return (
		a.isQuote === b?.isQuote &&
		a.isNode === b.isNode &&
		a.markerColumn === b.markerColumn &&
		a.contentColumn === b.contentColumn
	);
}

export function sameLine(a: Line, b: Line): boolean {
	return (
		a.kind === b.kind &&
		a.rank === b.rank &&
		a.depth === b.depth &&
		a.quotes === b.quotes &&
		a.isGenerated === b.isGenerated &&
		a.isLazy === b.isLazy &&
		a.continuesList === b.continuesList &&
		a.status === b.status &&
		a.emptyTodos === b.emptyTodos &&
		a.markerFrom === b.markerFrom &&
		a.markerTo === b.markerTo &&
		a.contentFrom === b.contentFrom &&
		(a.leaf === b.leaf || (a.leaf.fence !== undefined && a.leaf.fence === b.leaf.fence)) &&
		sameContainers(a.containers, b.containers)
	);
}

function sameContainers(a: readonly Container[], b: readonly Container[]): boolean {
	if (a === b) return true;
	return a.length === b.length && a.every((container, index) => sameContainer(container, b[index]));
}
