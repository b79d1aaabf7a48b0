// The lines that close a section or a note belong to the note: they stay in place, and arrivals go above them.
import { COMMENT, isOneLineComment } from '../parse/leaves';
import { NOTES_OWN_RANK, TOP_ITEM_RANK } from '../parse/line';
import type { Outline } from './outline';

/** Returns the line after a section's content. `to` is the next heading, or the line count. */
export type Closing = (outline: Outline, to: number) => number;

/** Passes over the `%%` blocks that end the note, and the rules that end the section. */
export const aboveClosingLines: Closing = (outline, to) => {
	let end = outline.contentEnd(to);
	for (let start; to === outline.lineCount && end > 0 && (start = commentStart(outline, end - 1)) !== null;)
		end = outline.contentEnd(start);
	while (end > 0 && isTopLevel(outline, end - 1) && outline.at(end - 1).kind === 'rule')
		end = outline.contentEnd(end - 1);
	return end;
};

export function isTopLevel(outline: Outline, line: number): boolean {
	const { rank, quotes } = outline.at(line);
	return rank === TOP_ITEM_RANK && !quotes;
}

/** Returns the first line of the `%%` block that ends on `last`, if one does. */
function commentStart(outline: Outline, last: number): number | null {
	const { kind, leaf, rank, isGenerated } = outline.at(last);
	const isOwn = rank === NOTES_OWN_RANK;
	if (!(isOwn || isTopLevel(outline, last)) || isGenerated || outline.isGenerated(last)) return null;
	if (isOwn || kind === 'paragraph') return isOneLineComment(outline.lineText(last)) ? last : null;
	if (kind !== 'raw') return null;
	let start = last;
	while (start > 0 && outline.at(start - 1).leaf === COMMENT && !outline.at(start - 1).containers.length) start--;
	return start < last || leaf === COMMENT ? start : null;
}
