import type { Leaf } from './leaves';

/** Headings rank 1 to 6, a top-level item ranks 7, and each level of nesting adds one. */
export const TOP_ITEM_RANK = 7;
/** The rank of a blank line, which ends nothing. */
export const NO_RANK = 1 << 29;
/** The rank of a line of the note's own directly below a list. It ends no item, and is in one only if more of it follows. */
export const NOTES_OWN_RANK = NO_RANK - 1;

/** The rank of a line once its subtree is that many levels deeper. */
export const shiftedRank = (rank: number, levels: number): number => (rank >= NOTES_OWN_RANK ? rank : rank + levels);

/** Lists are not read any deeper, which bounds the work for one line. */
export const MAX_NESTING = 200;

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

/** An open quote or list item. Columns count from the start of the innermost quote's content. */
export interface Container {
	readonly isQuote: boolean;
	/** False for a quote, and for the second marker in `- - text`: a line is at most one node. */
	readonly isNode: boolean;
	readonly markerColumn: number;
	readonly contentColumn: number;
	/** How many quotes and nodes are open, up to and including this one. */
	readonly quotes: number;
	readonly nodes: number;
}

/** What a search needs to know of one line, or of a stretch of lines. */
export interface Summary {
	/** The least rank. A line ends every open node whose rank is not below its own. */
	readonly rank: number;
	/** The least rank of a heading or item. */
	readonly nodeRank: number;
	/** The greatest depth of an item, 1 being top level. Past `MAX_NESTING` where the note nests too deeply. */
	readonly depth: number;
	/** Lines with content outside any list. */
	readonly listBreaks: number;
	readonly todos: number;
	readonly closedTodos: number;
}

/** All that the scanner carries from one line to the next. */
export interface ScanState {
	readonly kind: LineKind;
	readonly rank: number;
	readonly containers: readonly Container[];
	readonly leaf: Leaf;
	/** The next line lies in a block that the Waypoint plugin overwrites. */
	readonly isGenerated: boolean;
}

/** A scanned line. It holds no line number and no text, so edits elsewhere leave it valid. */
export interface Line extends Summary, ScanState {
	/** The quotes around the line, or around the marker of an item. */
	readonly quotes: number;
	/** Continues the block above without the indentation or quote marks that it should have. */
	readonly isLazy: boolean;
	/** An item with an earlier item in the same list. */
	readonly continuesList: boolean;
	readonly status: string | null;
	readonly markerFrom: number;
	readonly markerTo: number;
	/** Where an item's checkbox or text starts. */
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
		a.markerFrom === b.markerFrom &&
		a.markerTo === b.markerTo &&
		a.contentFrom === b.contentFrom &&
		(a.leaf === b.leaf || (a.leaf.fence !== undefined && a.leaf.fence === b.leaf.fence)) &&
		sameContainers(a.containers, b.containers)
	);
}

/** Lazy lines share their containers, so the last pair that matched is likely to come again. */
let lastMatch: readonly (readonly Container[])[] = [];

function sameContainers(a: readonly Container[], b: readonly Container[]): boolean {
	if (a === b || (a === lastMatch[0] && b === lastMatch[1])) return true;
	if (a.length !== b.length || !a.every((container, index) => sameContainer(container, b[index]))) return false;
	lastMatch = [a, b];
	return true;
}
