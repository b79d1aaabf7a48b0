// Unindented text directly below a list is the note's own. This file tells its prose from its markup.
import { NOTES_OWN_RANK } from '../parse/line';
import type { Outline } from './outline';

const FIELD = /^(?:[^:`]{1,80}::(?:\s|$)|[[(]?[\p{L}\p{N}_-]+::)/u;
const BARE_BLOCK_ID = /^\^[a-z\d-]+\s*$/i;
const TEMPLATE_TAG = /^(?:<%|\{\{)/;
const ONE_LINE_COMMENT = /^%%(?:(?!%%).)*%%\s*$/;

export const isOneLineComment = (text: string): boolean => ONE_LINE_COMMENT.test(text);

export const isNotesOwn = (outline: Outline, line: number): boolean =>
	line < outline.lineCount && outline.at(line).rank === NOTES_OWN_RANK;

/** Tells whether a line of the note's own is prose, such as a label, and no field, id, template tag or comment. */
export function isOwnProse(outline: Outline, line: number): boolean {
	if (!isNotesOwn(outline, line)) return false;
	const text = outline.lineText(line).replace(/^[>\s]+/, '');
	return ![FIELD, BARE_BLOCK_ID, TEMPLATE_TAG, ONE_LINE_COMMENT].some((markup) => markup.test(text));
}

/** Returns the first line from `from` on that is not such prose. */
export function ownProseEnd(outline: Outline, from: number): number {
	let line = from;
	while (isOwnProse(outline, line)) line++;
	return line;
}
