// Unindented text directly below a list is the note's own. This file tells its prose from its markup.
import { isOneLineComment } from '../parse/leaves';
import { NOTES_OWN_RANK, TOP_ITEM_RANK } from '../parse/line';
import type { Outline } from './outline';

const FIELD = /^(?:[^:`]{1,80}::(?:\s|$)|[[(]?[\p{L}\p{N}_-]+::)/u;
const BARE_BLOCK_ID = /^\^[a-z\d-]+\s*$/i;
const TEMPLATE_TAG = /^(?:<%|\{\{)/;

export const isBareBlockId = (text: string): boolean => BARE_BLOCK_ID.test(text);

export const isNotesOwn = (outline: Outline, line: number): boolean =>
	line < outline.lineCount && outline.at(line).rank === NOTES_OWN_RANK;

/** Tells whether a line of the note's own is prose, such as a label, and no field, id, template tag or comment. */
export function isOwnProse(outline: Outline, line: number): boolean {
	if (!isNotesOwn(outline, line)) return false;
	const text = outline.lineText(line).replace(/^[>\s]+/, '');
	return !isOneLineComment(text) && ![FIELD, BARE_BLOCK_ID, TEMPLATE_TAG].some((markup) => markup.test(text));
}

/** Returns the first line from `from` on that is not such prose. */
export function ownProseEnd(outline: Outline, from: number): number {
	let line = from;
	while (isOwnProse(outline, line)) line++;
	return line;
}

/**
 * Returns the first line of prose amid an item, as in a diary with indented points of its own. Markdown gives all that to
 * the item. It is the note's, unless a subtask is among it. `to` is the line after the item's last.
 */
export function proseAmid(outline: Outline, item: number, to: number): number | null {
	const first = to > item + 2 ? outline.lines.findNext(item + 1, ({ listBreaks }) => listBreaks > 0) : null;
	if (first === null || first >= to || !isOwnProse(outline, first)) return null;
	return outline.lines.countTodos(first, to).total ? null : first;
}

/** Tells whether a line is indented below such prose. */
export function isBelowOwnProse(outline: Outline, line: number): boolean {
	const { rank } = outline.at(line);
	if (rank <= TOP_ITEM_RANK || rank >= NOTES_OWN_RANK) return false;
	const above = outline.lines.findPrevious(line, ({ listBreaks }) => listBreaks > 0);
	if (above === null || !isNotesOwn(outline, above)) return false;
	const top = outline.lines.findPrevious(line, ({ nodeRank }) => nodeRank <= TOP_ITEM_RANK);
	return top !== null && top < above && !outline.contains(top, line);
}

/** Returns the first line from `from` on that is neither blank nor indented below such prose. */
export function pastPoints(outline: Outline, from: number): number {
	let line = outline.gapEnd(from);
	while (line < outline.lineCount && isBelowOwnProse(outline, line)) line = outline.gapEnd(line + 1);
	return line;
}
