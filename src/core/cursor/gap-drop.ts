// This file finds where a drop between two lines lands. The pointer's sideways movement picks the level.
import { belowLabel, bodyEnd, findSlot, type Target } from '../edit/slot';
import { ORDINARY_NOTE, type NoteKind } from '../kinds/note-kind';
import { within } from '../operations/nodes';
import { findSectionSlot } from '../operations/sections';
import type { Outline } from '../outline/outline';
import { isBareBlockId, isBelowOwnProse, isNotesOwn } from '../outline/own-lines';
import { TOP_ITEM_RANK } from '../parse/line';
import { gapAround } from './gap-around';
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
	/** Returns the rank that the pointer's sideways position asks for, just below a node. */
	rankBelow(this: void, node: number): number;
	isFolded(this: void, node: number): boolean;
	kind: NoteKind;
}

export interface Carried {
	areItems: boolean;
	/** These nodes would leave their place in this note. They are in order, and not inside each other. */
	leaving: readonly number[];
}

/** A drop in a longer paragraph, table or code block joins the list of its section. */
const MAX_BLOCK_LINES = 200;

/** Returns where the drop lands, or null if the nodes would stay where they are. */
export function dropInGap(outline: Outline, { areItems, leaving }: Carried, hover: Hover): GapDrop | null {
	const [first] = leaving;
	const { gap, below } = gapAround(outline, leaving, hover.gap);
	const isPoint = first !== undefined && isBelowOwnProse(outline, first);
	// A label's first point has no item above it that could keep it indented.
	const isFirstPoint = isPoint && isNotesOwn(outline, outline.gapStart(first) - 1);
	if (isFirstPoint && gap === first && hover.rankBelow(first) >= outline.at(first).rank) return null;
	const amongPoints = areItems && !isPoint && isAmongPoints(outline, gap);
	const findTarget = areItems ? itemTarget : sectionTarget;
	const target = amongPoints ? belowLabel(outline, gap) : findTarget(outline, { ...hover, gap }, outline.gapEnd(below));
	const isOnlySection = target?.place === 'note-end' && first !== undefined;
	if (!target || isOnlySection || ('item' in target && within(outline, leaving)(target.item))) return null;
	if (!areItems) {
		const { line, level } = findSectionSlot(outline, target);
		return { target, line, rank: level };
	}
	return dropAt(outline, target, hover.kind);
}

/** Returns the drop of items at a target, with the line that the note's kind sends them to, such as a board's lane. */
export function dropAt(outline: Outline, target: Target, kind: NoteKind): GapDrop {
	const aimed = kind.aim(outline, target);
	const { line, parent } = findSlot(outline, 'place' in aimed ? aimed : target);
	return { target, line, rank: parent === null ? TOP_ITEM_RANK : outline.at(parent).rank + 1 };
}

/** Tells whether a gap lies beside something that is indented below a label. */
const isAmongPoints = (outline: Outline, gap: number) =>
	[outline.gapStart(gap) - 1, outline.gapEnd(gap)].some(
		(line) => line >= 0 && line < outline.lineCount && isBelowOwnProse(outline, line),
	);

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
	const isOrdinary = hover.kind === ORDINARY_NOTE;
	if (above !== null && outline.isItem(above)) {
		const isPastQuote = outline.at(above).quotes > 0 && hover.gap > last + 1 && !outline.at(hover.gap - 1).quotes;
		const outside = isPastQuote && isOrdinary && belowBlock(outline, outline.previousHeading(above), below);
		if (outside) return outside;
		const [next = null] = outline.nodes(below);
		return targetAfter(outline, above, next !== null && outline.isItem(next) ? next : null, hover.rankBelow(above));
	}
	if (below < outline.lineCount && outline.isItem(below)) return { place: 'before', item: below };
	const amidText =
		above === owner && (belowLabel(outline, hover.gap) ?? (isOrdinary && belowBlock(outline, above, hover.gap)));
	const isAtStart = above === last || (above === null && !isOrdinary);
	return amidText || { place: isAtStart ? 'list-start' : 'list-end', heading: above };
}

/**
 * Returns the target below the paragraph, table, quote or code block that a gap is in, under a heading. It is not for
 * a task file, where two paragraphs may be the notes of one task.
 */
function belowBlock(outline: Outline, heading: number | null, gap: number): Target | null {
	const [from, to] = [outline.bodyStart(heading), outline.sectionEnd(bodyEnd(outline, heading))];
	for (let line = Math.max(gap, from); line < gap + MAX_BLOCK_LINES && from < to; line++) {
		const next = outline.gapEnd(line);
		if (next >= to) return { place: 'above-line', line: to };
		const isOwnItem = outline.isItem(next) && !outline.at(next).quotes;
		if ((next === from || isOwnItem || isAfterBreak(outline, next)) && startsBlock(outline, next))
			return isOwnItem ? { place: 'before', item: next } : { place: 'above-line', line: next };
	}
	return null;
}

/** A blank line inside a quote, code, a comment or a formula leaves that open. */
function isAfterBreak(outline: Outline, line: number): boolean {
	const { kind, quotes, leaf } = outline.at(line - 1);
	return kind === 'blank' && !quotes && leaf.kind !== 'fence' && leaf.kind !== 'raw';
}

/** A block id on a line of its own belongs to the table or quote above it. */
function startsBlock(outline: Outline, line: number): boolean {
	const { rank, kind } = outline.at(line);
	return rank === TOP_ITEM_RANK && kind !== 'indented' && !isBareBlockId(outline.lineText(line));
}

function sectionTarget(outline: Outline, hover: Hover, below: number): Target {
	const previous = outline.previousHeading(hover.gap);
	const next = outline.nextHeading(below);
	if (previous === null) return next === null ? { place: 'note-end' } : { place: 'before', item: next };
	const above = inSight(outline, previous, hover);
	return targetAfter(outline, above, next, hover.rankBelow(above));
}
