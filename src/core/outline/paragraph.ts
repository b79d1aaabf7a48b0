// A node's text is its first paragraph: its own line, and the lines that this wraps on to.
import { leadingSpace, quotePrefix } from '../edit/margin';
import { mayHoldComment } from '../inline/read-literal';
import type { Inline } from '../inline/span';
import { tokenize } from '../inline/tokenize';
import { withoutComments } from '../inline/without';
import { cardDatesOf } from '../kinds/board-settings';
import { NO_RANK } from '../parse/line';
import { runningCommentFrom } from './comments';
import type { Outline } from './outline';

/** No more lines than this are read, which bounds the work for a keystroke in a todo. */
const MAX_WRAPPED_LINES = 200;

/** Returns the line after a node's first paragraph. */
export function wrappedEnd(outline: Outline, node: number): number {
	const bodyRank = outline.at(node).rank + 1;
	const limit = Math.min(outline.lineCount, node + 1 + MAX_WRAPPED_LINES);
	let end = node + 1;
	while (end < limit && outline.at(end).kind === 'continuation' && outline.at(end).rank === bodyRank) end++;
	return end;
}

/** Returns the node whose first paragraph holds a line, or null. */
export function nodeWrapping(outline: Outline, line: number): number | null {
	if (outline.isNode(line)) return line;
	if (outline.at(line).kind !== 'continuation') return null;
	const above = outline.lines.findPrevious(line, ({ nodeRank }) => nodeRank < NO_RANK);
	return above !== null && line < wrappedEnd(outline, above) ? above : null;
}

/** Returns the column at which the text of a wrapped line starts. */
export function wrappedFrom(outline: Outline, line: number): number {
	const text = outline.lineText(line);
	const quote = quotePrefix(text, outline.at(line).quotes).length;
	return quote + leadingSpace(text.slice(quote)).length;
}

/** Reads a node's text, whose lines have no margins. It ends where a comment starts that runs on past it. */
export function paragraphOf(outline: Outline, node: number): Inline {
	const end = wrappedEnd(outline, node);
	let text = outline.nodeText(node);
	for (let line = node + 1; line < end; line++)
		text += `\n${outline.lineText(line).slice(wrappedFrom(outline, line)).trimEnd()}`;
	const cards = cardDatesOf(outline);
	const whole = tokenize(text, cards);
	const commentFrom = runningCommentFrom(outline, node, end, whole);
	return commentFrom === null ? whole : tokenize(text.slice(0, commentFrom).trimEnd(), cards);
}

/** Tells, without reading it into spans, that a node's text is just that of its line. */
export function isOneLineOnly(outline: Outline, node: number, text = outline.nodeText(node)): boolean {
	return !mayHoldComment(text) && wrappedEnd(outline, node) === node + 1;
}

/** Returns a node's Markdown on one line, without its comments. */
export function wholeText(outline: Outline, node: number, text = outline.nodeText(node)): string {
	if (isOneLineOnly(outline, node, text)) return text;
	return withoutComments(paragraphOf(outline, node))
		.split(/\\?\n/)
		.map((line) => line.trim())
		.filter(Boolean)
		.join(' ');
}

/** Returns a node's first line up to the comment, code or link that runs on past that line, if one does. */
export function closedPartOfLine(outline: Outline, node: number): string {
	const line = outline.nodeText(node);
	if (isOneLineOnly(outline, node, line)) return line;
	const { text, spans } = paragraphOf(outline, node);
	const openLinks: number[] = [];
	for (const { kind, from, to } of spans) {
		if (to > line.length)
			return line.slice(0, openLinks[0] ?? (kind === 'comment' || kind === 'code' ? from : undefined)).trimEnd();
		if (kind === 'link-start') openLinks.push(from);
		if (kind === 'link-end') openLinks.pop();
	}
	return text;
}
