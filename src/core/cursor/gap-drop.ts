// This file finds where a drop between two lines lands. The pointer's sideways movement picks the level.
import { belowLabel, findSlot, type Target } from '../edit/slot';
import { findSectionSlot } from '../operations/sections';
import type { Outline } from '../outline/outline';
import { isBelowOwnProse, isNotesOwn } from '../outline/own-lines';
import { TOP_ITEM_RANK } from '../parse/line';
import { enclosingNode } from './selection';

export interface GapDrop {
	target: Target;
	/** The drop lands above this line. */
	line: number;
	/** The dragged nodes get this rank. */
	rank: number;
}

export interface Hover {
	/** The pointer is nearest to the gap above this line. */
	gap: number;
	/** The pointer's sideways position asks for this rank. */
	rank: number;
	isFolded(this: void, node: number): boolean;
}

/**
 * Returns where the drop lands, or null if it has nowhere to go.
 * The `dragged` nodes must be in order, of one kind, and not inside each other.
 */
export function dropInGap(outline: Outline, dragged: readonly number[], hover: Hover): GapDrop | null {
	const [first = 0] = dragged;
	const isItem = outline.isItem(first);
	let { gap } = hover;
	let below = gap;
	// The gaps inside and around the dragged nodes count as one gap.
	for (const node of [...dragged].reverse()) if (node < gap && gap <= afterGapBelow(outline, node)) gap = node;
	for (const node of dragged) if (node <= outline.gapEnd(below) && below < outline.end(node)) below = outline.end(node);
	const isPoint = isBelowOwnProse(outline, first);
	// A label's first point has no item above it that could keep it indented.
	const isFirstPoint = isPoint && isNotesOwn(outline, outline.gapStart(first) - 1);
	if (isFirstPoint && gap === first && hover.rank >= outline.at(first).rank) return null;
	const amongPoints = isItem && !isPoint && isAmongPoints(outline, gap);
	const findTarget = isItem ? itemTarget : sectionTarget;
	const target = amongPoints ? belowLabel(outline, gap) : findTarget(outline, { ...hover, gap }, outline.gapEnd(below));
	if (!target || ('item' in target && dragged.some((node) => outline.contains(node, target.item)))) return null;
	if (!isItem) {
		const { line, level } = findSectionSlot(outline, target);
		return { target, line, rank: level };
	}
	const { line, parent } = findSlot(outline, target);
	return { target, line, rank: parent === null ? TOP_ITEM_RANK : outline.at(parent).rank + 1 };
}

/** Tells whether a gap lies beside something that is indented below a label. */
const isAmongPoints = (outline: Outline, gap: number) =>
	[outline.gapStart(gap) - 1, outline.gapEnd(gap)].some(
		(line) => line >= 0 && line < outline.lineCount && isBelowOwnProse(outline, line),
	);

const afterGapBelow = (outline: Outline, node: number) =>
	outline.isItem(node) ? outline.gapEnd(outline.end(node)) : outline.boundary(node);

/** Returns a target inside `above`, after it, or after one of its ancestors that ends at the same gap. */
function targetAfter(outline: Outline, above: number, next: number | null, rank: number): Target {
	const nextRank = next === null ? 0 : outline.at(next).rank;
	const ownRank = outline.at(above).rank;
	if (next !== null && nextRank > ownRank) return { place: 'before', item: next };
	if (rank > ownRank) return { place: 'last-child', item: above };
	const least = Math.max(rank, nextRank, outline.isItem(above) ? TOP_ITEM_RANK : 0);
	const ancestors = outline.ancestors(above).filter((each) => outline.at(each).rank >= least);
	return { place: 'after', item: ancestors.at(-1) ?? above };
}

/** Returns the outermost folded ancestor that hides a node, or else the node itself. */
function inSight(outline: Outline, node: number, { isFolded }: Hover): number {
	return outline.ancestors(node).filter(isFolded).at(-1) ?? node;
}

function itemTarget(outline: Outline, hover: Hover, below: number): Target {
	const last = outline.gapStart(hover.gap) - 1;
	const owner = last < 0 ? null : enclosingNode(outline, last);
	const above = owner === null ? null : inSight(outline, owner, hover);
	if (above !== null && outline.isItem(above)) {
		const [next = null] = outline.nodes(below);
		return targetAfter(outline, above, next !== null && outline.isItem(next) ? next : null, hover.rank);
	}
	if (below < outline.lineCount && outline.isItem(below)) return { place: 'before', item: below };
	const label = above === owner ? belowLabel(outline, hover.gap) : null;
	return label ?? { place: above === last ? 'list-start' : 'list-end', heading: above };
}

function sectionTarget(outline: Outline, hover: Hover, below: number): Target | null {
	const previous = outline.previousHeading(hover.gap);
	const next = outline.nextHeading(below);
	if (previous !== null) return targetAfter(outline, inSight(outline, previous, hover), next, hover.rank);
	return next === null ? null : { place: 'before', item: next };
}
