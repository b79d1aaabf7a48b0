import { isTopLevel } from '../outline/closing-lines';
import type { Outline } from '../outline/outline';
import { isBelowOwnProse, isNotesOwn, isOwnProse, pastPoints } from '../outline/own-lines';
import { TOP_ITEM_RANK } from '../parse/line';
import { quotePrefix } from './margin';

/**
 * A target says where nodes are to go: beside or inside a node of their own kind, or under a heading.
 * A null heading stands for the part of the note above its first heading.
 */
export type Target =
	| { place: 'before' | 'after' | 'first-child' | 'last-child'; item: number }
	/** These are in a heading's own list. `under-heading` is its start, or just below a heading that has no list. */
	| { place: 'list-start' | 'list-end' | 'under-heading'; heading: number | null }
	| { place: 'note-end' }
	/** This is just below the last content above `line`. Only a `NoteKind` aims there. `isSetOff` asks for a gap. */
	| { place: 'above-line'; line: number; isSetOff?: boolean }
	/** This starts a list directly below the content above `line`, even if that is a label below another list. */
	| { place: 'below-text'; line: number }
	/** This starts a list at the end of a quote that has none. The quote ends above `line`, and has this prefix. */
	| { place: 'quote-end'; line: number; quote: string };

/** Returns the node that a target is named by, if there is one. */
export function anchorOf(target: Target): number | null {
	if ('item' in target) return target.item;
	return 'heading' in target ? target.heading : null;
}

/** A slot is a target that has been worked out for one text. */
export interface Slot {
	/** The items go above this line. */
	line: number;
	parent: number | null;
	/** They join the list of this item, on this side of it. */
	beside: { item: number; side: 'before' | 'after' } | null;
	/** They copy the indentation and the marker of this item. */
	model: number | null;
	/** A blank line must come before them. */
	isSetOff: boolean;
	/** With neither a model nor a parent, they take this prefix. */
	quote?: string;
}

export function findSlot(outline: Outline, target: Target): Slot {
	const slot = nearestSlot(outline, target);
	if ('item' in target || !outline.isGenerated(slot.line)) return slot;
	let { line } = slot;
	while (line < outline.lineCount && outline.isGenerated(line) && outline.at(line).kind !== 'heading') line++;
	return newList(line, true);
}

function nearestSlot(outline: Outline, target: Target): Slot {
	switch (target.place) {
		case 'before':
		case 'after':
			return beside(outline, target.item, target.place);
		case 'first-child':
			return firstChildSlot(outline, target.item);
		case 'last-child':
			return lastChildSlot(outline, target.item);
		case 'list-start':
			return listStartSlot(outline, target.heading);
		case 'list-end':
			return listEndSlot(outline, target.heading);
		case 'under-heading':
			return underHeadingSlot(outline, target.heading);
		case 'note-end':
			return endSlot(outline, outline.sectionEnd(outline.lineCount));
		case 'above-line':
			return endSlot(outline, target.line, target.isSetOff);
		case 'below-text':
			return belowTextSlot(outline, outline.gapStart(target.line));
		case 'quote-end':
			return { ...newList(outline.gapStart(target.line), false), quote: target.quote };
	}
}

function beside(outline: Outline, item: number, side: 'before' | 'after'): Slot {
	const line = side === 'before' ? item : outline.end(item);
	return { line, parent: outline.parentItem(item), beside: { item, side }, model: item, isSetOff: false };
}

function newList(line: number, isSetOff: boolean): Slot {
	return { line, parent: null, beside: null, model: null, isSetOff };
}

function belowTextSlot(outline: Outline, line: number): Slot {
	const quote = quotePrefix(outline.lineText(line - 1), outline.at(line - 1).quotes);
	return { ...newList(line, false), quote };
}

/** Returns the target for a point below the note's prose, where the user means that very place, or else null. */
export function belowLabel(outline: Outline, point: number): Target | null {
	const last = outline.gapStart(point) - 1;
	if (last < 0 || !(isOwnProse(outline, last) || isBelowOwnProse(outline, last))) return null;
	// A todo among the label's indented points would be a subtask of the item above the label.
	const next = pastPoints(outline, point);
	if (next < outline.lineCount && outline.isItem(next)) return { place: 'before', item: next };
	return isOwnProse(outline, last) && isNotesOwn(outline, last + 1) ? null : { place: 'below-text', line: next };
}

/** Returns the last item of that rank between two lines, passing over those inside further quotes. */
function lastItem(outline: Outline, from: number, to: number, rank: number, quotes: number): number | null {
	let item = outline.lines.findPrevious(to, ({ nodeRank }) => nodeRank <= rank);
	if (item === null || item < from || outline.at(item).rank !== rank) return null;
	while (item !== null && outline.at(item).quotes !== quotes) item = outline.peer(item, 'up');
	return item;
}

function lastChildSlot(outline: Outline, parent: number): Slot {
	const { rank, quotes } = outline.at(parent);
	const end = outline.end(parent);
	const last = lastItem(outline, parent + 1, end, rank + 1, quotes);
	if (last !== null && outline.end(last) === end) return beside(outline, last, 'after');
	const { kind, leaf } = outline.at(end - 1);
	return { line: end, parent, beside: null, model: last, isSetOff: kind === 'table' || leaf.kind === 'raw' };
}

function firstChildSlot(outline: Outline, parent: number): Slot {
	const [first] = outline.nodes(parent + 1, outline.end(parent));
	const isJoinable = first !== undefined && outline.at(first).quotes === outline.at(parent).quotes;
	return isJoinable ? beside(outline, first, 'before') : lastChildSlot(outline, parent);
}

/** Returns the slot below the last content above `to`, in the list that ends there or in a new one. */
function endSlot(outline: Outline, to: number, isSetOff = false): Slot {
	const line = outline.contentEnd(to);
	const last = lastItem(outline, 0, to, TOP_ITEM_RANK, 0);
	if (last !== null && outline.boundary(last) >= line) return beside(outline, last, 'after');
	const isBelowText = line > 0 && !['heading', 'underline', 'frontmatter'].includes(outline.at(line - 1).kind);
	return newList(line, isSetOff || isBelowText);
}

/** Returns the line that ends a heading's own text: the next heading, or the line count. */
export function bodyEnd(outline: Outline, heading: number | null): number {
	return outline.nextHeading(heading === null ? 0 : heading + 1) ?? outline.lineCount;
}

function listEndSlot(outline: Outline, heading: number | null): Slot {
	const to = bodyEnd(outline, heading);
	const last = lastItem(outline, heading ?? 0, to, TOP_ITEM_RANK, 0);
	return last === null ? endSlot(outline, outline.sectionEnd(to)) : beside(outline, last, 'after');
}

function listStartSlot(outline: Outline, heading: number | null): Slot {
	const from = outline.bodyStart(heading);
	const [first] = outline.nodes(from, bodyEnd(outline, heading));
	if (first === undefined) return listEndSlot(outline, heading);
	return outline.at(first).quotes ? newList(from, false) : beside(outline, first, 'before');
}

/** Yields the top-level items under a heading, passing over those in a quote or in a generated block. */
export function* ownItems(outline: Outline, heading: number | null): Generator<number> {
	for (const item of outline.nodes(outline.bodyStart(heading), bodyEnd(outline, heading)))
		if (isTopLevel(outline, item) && !outline.at(item).isGenerated) yield item;
}

function underHeadingSlot(outline: Outline, heading: number | null): Slot {
	const from = outline.bodyStart(heading);
	const [first = null] = ownItems(outline, heading);
	const isSetOff = heading !== null;
	const hasLeadIn = first !== outline.gapEnd(from);
	// With no heading, items go to the very top, even if text stands between there and the first list.
	if (first === null || (hasLeadIn && heading === null)) return newList(from, isSetOff);
	const slot = beside(outline, first, 'before');
	return hasLeadIn || !isSetOff ? slot : { ...slot, line: Math.min(first, from + 1), isSetOff };
}
