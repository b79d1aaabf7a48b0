// Enter inside a formula, comment, fence, table or quote of an item continues that block, and makes no new item.
import type { SelectionRange } from '@codemirror/state';
import { enclosingNode, isTableHeader } from '../cursor/selection';
import { editOfChanges } from '../edit/from-changes';
import { contentIndent, readMargin } from '../edit/margin';
import type { Outline } from '../outline/outline';
import { PARAGRAPH_IN_MATH } from '../parse/leaves';
import type { Typed } from './typing';

const MARGIN = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))*/;
const CODE_SPAN = /(`+)[^`]+\1/g;
/** Obsidian takes no `$` with a space inside it, or a digit after it, for the edge of a formula. */
const FORMULA_OR_COMMENT = /\\.|%%.*?%%|\$\$|\$(?!\s)[^$]*[^\s$\\]\$(?!\d)/g;

/** Starts a new line of the block at the cursor. The result is null if the cursor is in no such block. */
export function continueBlock(outline: Outline, range: SelectionRange): Typed | null {
	const { from, to, text, number } = outline.doc.lineAt(range.from);
	const line = number - 1;
	const { kind, leaf, containers, isLazy } = outline.at(line);
	const innermost = containers.at(-1);
	if (!innermost?.nodes || range.to > to) return null;
	const column = range.from - from;
	const margin = kind === 'item' ? (MARGIN.exec(text)?.[0] ?? '') : (/^[ \t>]*/.exec(text)?.[0] ?? '');
	const isCode = leaf.kind === 'fence' || leaf.end !== undefined;
	const isQuoted = innermost.isQuote && !isLazy;
	const isBlock = isCode || ['fence', 'raw', 'table', 'indented'].includes(kind) || isTableHeader(outline, line);
	if (column < margin.length || !(isQuoted || isBlock || isInFormulaOrComment(outline, line, column))) return null;
	if (kind === 'blank' && isQuoted && !isCode) return typeAt(outline, from, to, text.slice(0, text.lastIndexOf('>')));
	return typeAt(outline, range.from, range.to, `\n${marginBelow(outline, line, margin)}`);
}

function typeAt(outline: Outline, from: number, to: number, insert: string): Typed {
	return { ok: true, edit: editOfChanges(outline, { from, to, insert }), cursor: from + insert.length };
}

function isInFormulaOrComment(outline: Outline, line: number, column: number): boolean {
	const { kind } = outline.at(line);
	let isOpen = kind === 'continuation' && outline.at(line - 1).leaf === PARAGRAPH_IN_MATH;
	const text = outline.lineText(line).replace(CODE_SPAN, (code) => '`'.repeat(code.length));
	for (const { 0: found, index } of text.matchAll(FORMULA_OR_COMMENT)) {
		if (index >= column) break;
		if (found === '$$' && index + 1 < column) isOpen = !isOpen;
		else if (!found.startsWith('\\') && column < index + found.length) return true;
	}
	return isOpen;
}

/** Returns the line's own margin with its markers blanked out, or its item's where the line has too little. */
function marginBelow(outline: Outline, line: number, margin: string): string {
	const { kind, quotes, leaf, isLazy } = outline.at(line);
	if (kind === 'item') return margin.replace(/[^ \t>]/g, ' ');
	const item = enclosingNode(outline, line);
	const own = item !== null && outline.isItem(item) ? readMargin(outline, item) : null;
	// In code, a `>` beyond the line's quotes is text.
	const marks = leaf.kind === 'fence' ? margin.split('>', quotes + 1).join('>') : margin;
	return own && !isLazy && !marks ? own.quote + contentIndent(own) : marks;
}
