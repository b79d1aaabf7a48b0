import type { Outline } from '../outline/outline';
import { NOTES_OWN_RANK, outdentedRankIn, rankByIndentation, shiftedRank } from '../parse/line';
import {
	childIndent,
	contentIndent,
	fitsInside,
	leadingSpace,
	lengthToColumn,
	markerNumber,
	overhang,
	quotePrefix,
	readMargin,
	stepBetween,
	width,
	type Margin,
} from './margin';
import { keptLine, type NewLine } from './splice';

/** A shape says how an item is to be written. A part that is left out stays as it is. */
export interface Shape extends Partial<Omit<Margin, 'spacing'>> {
	rank?: number;
	/** The item's descendants are indented by this step. */
	step?: string | null;
}

/** A frame holds the old and the new margin of one item of the subtree. */
interface Frame {
	rank: number;
	old: Margin;
	now: Margin;
	/** This is the item's latest child so far. */
	child?: Frame;
}

/** Returns the lines of an item's subtree, rewritten for a new margin. Its body and children stay inside it. */
export function reshape(outline: Outline, item: number, shape: Shape): NewLine[] {
	const info = outline.at(item);
	const old = readMargin(outline, item);
	const { quote = old.quote, indent = old.indent, marker = old.marker, rank = info.rank, step = null } = shape;
	const root: Frame = { rank: info.rank, old, now: { quote, indent, marker, spacing: old.spacing } };
	const first = keptLine(outline, item);
	first.text = quote + indent + marker + first.text.slice(info.markerTo);
	first.rank = rank;
	const end = outline.end(item);
	if (end === item + 1) return [first];
	const keepsBody = quote === old.quote && contentIndent(old) === contentIndent(root.now) && step === null;
	const open: Frame[] = [];

	const rewrite = (line: number, text: string): string => {
		const { kind, rank, quotes, isLazy } = outline.at(line);
		const oldQuote = quotePrefix(text, info.quotes);
		const space = leadingSpace(text.slice(oldQuote.length));
		const content = text.slice(oldQuote.length + space.length);
		if ((kind === 'blank' && quotes <= info.quotes) || (isLazy && kind === 'fenced') || rank === NOTES_OWN_RANK) {
			if (quote === old.quote) return text;
			return space || content ? spaced(quote) + space + content : quote.trimEnd();
		}
		while (kind !== 'blank' && (open.at(-1)?.rank ?? 0) >= rank) open.pop();
		const owner = open.findLast((frame) => frame.rank < rankByIndentation(rank)) ?? root;
		let newSpace;
		if (kind === 'item' && quotes === info.quotes) {
			const child = readMargin(outline, line);
			newSpace = step === null ? shiftChild(owner, child) : childIndent(owner.now, step);
			owner.child = { rank, old: child, now: { ...child, quote, indent: newSpace } };
			open.push(owner.child);
		} else if (kind === 'paragraph' || kind === 'continuation') newSpace = shiftText(owner, space);
		else newSpace = kind === 'fenced' ? shiftCode(owner, space) : shiftBody(owner, space);
		const newQuote = quote === old.quote ? oldQuote : quote;
		return (newSpace.startsWith(' ') || !indent ? spaced(newQuote) : newQuote) + newSpace + content;
	};

	const lines = [first];
	for (let line = item + 1; line < end; line++) {
		const kept = keptLine(outline, line);
		if (!keepsBody) kept.text = rewrite(line, kept.text);
		// Text of an outer item that stands amid this one goes along, and is indented as this one's.
		if (!keepsBody && kept.rank < NOTES_OWN_RANK) kept.rank = Math.min(kept.rank, outdentedRankIn(info.rank));
		kept.rank = shiftedRank(kept.rank, rank - info.rank);
		lines.push(kept);
	}
	return lines;
}

/** Without its space, `>` would take the first column of the indentation. */
function spaced(quote: string): string {
	return quote.endsWith('>') ? `${quote} ` : quote;
}

function shiftChild({ old, now }: Frame, child: Margin): string {
	const step = stepBetween(old, child);
	const isRenumbered =
		old.indent === now.indent && markerNumber(old.marker) !== null && markerNumber(now.marker) !== null;
	const growth = isRenumbered && step !== '\t' ? now.marker.length - old.marker.length : 0;
	return childIndent(now, growth ? ' '.repeat(Math.max(0, step.length + growth)) : step);
}

/** Text below an item's children stays out of the last of them. */
function shiftText(owner: Frame, space: string): string {
	const { child } = owner;
	const shifted = shiftBody(owner, space);
	if (!child || width(space) > width(child.old.indent)) return shifted;
	return space === child.old.indent || width(shifted) > width(child.now.indent) ? child.now.indent : shifted;
}

function shiftBody({ old, now }: Frame, space: string): string {
	const columns = Math.max(0, overhang(old, space));
	if (space.startsWith(old.indent)) {
		const swapped = now.indent + space.slice(old.indent.length);
		const isExact = overhang(now, swapped) === columns && !(now.quote && swapped.includes('\t'));
		if (isExact || (space.endsWith('\t') && fitsInside(old, space) && fitsInside(now, swapped))) return swapped;
	}
	return contentIndent(now) + ' '.repeat(columns);
}

/** Only the list's part of the indentation changes. The rest belongs to the code, tabs included. */
function shiftCode(owner: Frame, space: string): string {
	const split = lengthToColumn(space, width(contentIndent(owner.old)));
	return shiftBody(owner, space.slice(0, split)) + space.slice(split);
}
