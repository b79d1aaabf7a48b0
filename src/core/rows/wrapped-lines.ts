import { quotePrefix } from '../edit/margin';
import type { Outline } from '../outline/outline';

/** No more lines than this are read, which bounds the work for a keystroke in a todo. */
const MAX_WRAPPED_LINES = 200;
/** This matches a code span, which stays, or a comment, which may run over several lines. */
const CODE_OR_COMMENT = /(`[^`]*`)|%%[^]*?%%/g;

/** Returns the line after a node's first paragraph. */
export function wrappedEnd(outline: Outline, node: number): number {
	const bodyRank = outline.at(node).rank + 1;
	const limit = Math.min(outline.lineCount, node + 1 + MAX_WRAPPED_LINES);
	let end = node + 1;
	while (end < limit && outline.at(end).kind === 'continuation' && outline.at(end).rank === bodyRank) end++;
	return end;
}

/** Returns a node's text and the lines that it wraps on to, without their margins. */
export function paragraphLines(outline: Outline, node: number): string[] {
	const lines = [outline.nodeText(node)];
	const end = wrappedEnd(outline, node);
	if (end === node + 1) return lines;
	for (let line = node + 1; line < end; line++) {
		const text = outline.lineText(line);
		lines.push(text.slice(quotePrefix(text, outline.at(line).quotes).length).trim());
	}
	return lines.join('\n').replace(CODE_OR_COMMENT, '$1').split('\n');
}
