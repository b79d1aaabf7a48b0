// This file reads what is pasted as subtrees.
import { Text } from '@codemirror/state';
import { stepOf } from '../edit/indent-step';
import { leadingSpace, lengthToColumn, overhang, quotePrefix, readMargin, width, withoutQuotes } from '../edit/margin';
import { refuse, type Refusal } from '../edit/refusal';
import { rootsBetween } from '../operations/nodes';
import { MAX_NOTE_SIZE } from '../outline/limits';
import { Outline, type Nodes } from '../outline/outline';
import { atxLevel } from '../parse/leaves';
import { MAX_NESTING, NOTES_OWN_RANK, TOP_ITEM_RANK } from '../parse/line';
import { CODE_INDENT } from '../parse/scan-line';
import { lostIndentation } from './first-line';
import { readListLine, type ListLine } from './list-line';
import { readCertainLines, readListLines } from './list-lines';
import { rebuildList } from './rebuild-list';

export interface Pasted {
	text: string;
	/** The text was converted from another app's HTML, so its bullets are no choice of the user's. */
	isConverted?: boolean;
	/** The plugin itself has copied the text, so its markers and indentation are as they are meant. */
	isOwn?: boolean;
	/** The items of a list without checkboxes are to be todos. */
	areTodos?: boolean;
}

/** A line takes this many characters more as a todo. */
const TODO_MARGIN = '- [ ] '.length;
/** This many characters show whether a text starts as a list. */
const HEAD_LENGTH = 10_000;

/** Reads a paste into the sidebar or a task list, where a line that is no item becomes a todo. Sections stay whole. */
export const readAsRows = (pasted: Pasted, noteLength = 0): Nodes | Refusal => read(pasted, noteLength, true);

/** Reads a paste into the editor. It does not apply unless it is a list, with at most a line of prose at each end. */
export const readAsList = (pasted: Pasted, noteLength = 0): Nodes | Refusal => read(pasted, noteLength, false);

/** Only the start is looked at, which costs nothing for a text of any size. */
const firstLine = (text: string) => /[^\s>][^\r\n]{0,99}/.exec(text)?.[0] ?? '';

/** Tells whether a text starts as a Markdown list or section. A tab after the marker is a word processor's. */
export function isOutlineText(text: string): boolean {
	const { isMarkdown, hasTab } = readListLine(firstLine(text));
	return (isMarkdown && !hasTab) || atxLevel(firstLine(text)) > 0;
}

export const linesOf = (text: string): string[] => text.replace(/^\ufeff/, '').split(/\r\n?|[\n\v\u2028\u2029]/);

/** Tells whether one of a text's first two lines is an item. */
function startsWithList(text: string): boolean {
	const head = readListLines(fromTheMargin(linesOf(text.slice(0, HEAD_LENGTH))));
	const [first, second] = head.filter((line) => line.marker !== null || line.text);
	return (first?.marker ?? second?.marker ?? null) !== null;
}

/** Tells whether a paste into an item is meant as a list. One line may be words that only start like one, as in `1. May`. */
export function isListPaste({ text }: Pasted, { isInSentence }: { isInSentence: boolean }): boolean {
	if (/[\r\n]/.test(text.trim())) return startsWithList(text);
	return (
		!isInSentence && /^(?! \S)[>\s]*(?:[-*+•◦▪●☐☑\uf020-\uf0ff]\s+\S|\d{1,9}[.)]\s+(?:\[.\] |.*[\r\n]))/.test(text)
	);
}

function read(pasted: Pasted, noteLength: number, makesTodos: boolean): Nodes | Refusal {
	const { text, isConverted = false, areTodos = false } = pasted;
	if (isTooLarge(text, noteLength)) return refuse('too-much');
	const { lines, listLines } = readLines(pasted);
	if (!lines.length || (!makesTodos && mayBeProse(listLines))) return refuse('not-applicable');
	const asWritten = Outline.of(Text.of(lines));
	const sectionsFrom = firstSection(asWritten);
	if (!makesTodos && sectionsFrom < lines.length) return refuse('not-applicable');
	let outline = asWritten;
	const isForeign = isConverted || (areTodos && !asWritten.lines.todos);
	if (isForeign || !isEvenList(asWritten, listLines.slice(0, sectionsFrom))) {
		const list = rebuildList(lines.slice(0, sectionsFrom), listLines.slice(0, sectionsFrom), { makesTodos, isForeign });
		if ('reason' in list) return list;
		outline = Outline.of(Text.of([...list, '', ...lines.slice(sectionsFrom)]));
	}
	if (outline.lines.depth > MAX_NESTING) return refuse('too-much');
	// In a note, a rule or a comment that ends a section is not part of it. Here every line is.
	outline = outline.closedBy((read, to) => read.contentEnd(to));
	const nodes = rootsBetween(outline, 0, outline.lineCount);
	const isWhole = [0, ...nodes.map((node) => outline.end(node))].every(
		(end, index) => outline.gapEnd(end) === (nodes[index] ?? outline.lineCount),
	);
	if (!isWhole) return refuse('unsafe');
	return nodes.length ? { outline, nodes } : refuse('not-applicable');
}

/** Returns a text's lines from the margin, and how each reads as part of a list. */
function readLines({ text, isConverted, isOwn }: Pasted): { lines: string[]; listLines: ListLine[] } {
	const lines = fromTheMargin(linesOf(text));
	if (isOwn) return { lines, listLines: readCertainLines(lines) };
	const listLines = readListLines(lines);
	const [first = '', ...rest] = lines;
	const lost = isConverted || atxLevel(first) ? '' : lostIndentation(lines, listLines);
	if (!lost) return { lines, listLines };
	const restored = fromTheMargin([lost + first, ...rest]);
	return { lines: restored, listLines: readListLines(restored) };
}

/** Among prose, numbers that do not count up are words, as the days are in `3. März` and `17. April`. */
function mayBeProse(lines: readonly ListLine[]): boolean {
	const atMargin = lines.filter(({ indent, marker, text }) => !indent && (marker !== null || text));
	const numbers = atMargin.flatMap(({ ordinal }) => ordinal?.value ?? []);
	const skips = numbers.some((number, index) => number > (numbers[index - 1] ?? number) + 1);
	return skips && atMargin.some(({ marker }) => marker === null);
}

/** This is asked before any parsing. A line that is no item counts with the margin that it may get. */
function isTooLarge(text: string, noteLength: number): boolean {
	let size = noteLength + text.length;
	for (const unlisted = /^[ \t]*(?![-*+] |\d{1,9}[.)] )\S/gm; size <= MAX_NOTE_SIZE && unlisted.test(text);)
		size += TODO_MARGIN;
	return size > MAX_NOTE_SIZE;
}

/** Underlined text is taken for a heading only at the start: in plain text, such a line is as likely a rule. */
function firstSection(outline: Outline): number {
	for (const heading of outline.headings()) if (heading === 0 || !outline.isSetext(heading)) return heading;
	return outline.lineCount;
}

/** Drops the blank lines at both ends, and the quote marks and indentation that all lines share. */
function fromTheMargin(lines: readonly string[]): string[] {
	const hasText = (line: string) => /[^\s>]/.test(line);
	const kept = lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
	const least = (texts: string[], measure: (line: string) => number) =>
		texts.reduce((known, line) => (known && hasText(line) ? Math.min(known, measure(line)) : known), Infinity);
	const quotes = least(kept, (line) => quotePrefix(line, Infinity).split('>').length - 1);
	const unquoted = quotes ? kept.map((line) => withoutQuotes(line, quotes)) : kept;
	const indent = least(unquoted, (line) => width(leadingSpace(line)));
	return indent ? unquoted.map((line) => line.slice(lengthToColumn(leadingSpace(line), indent))) : unquoted;
}

/** Tells whether an outline's first lines are a Markdown list that nests as it looks, and so can be taken as it is. */
function isEvenList(outline: Outline, lines: readonly ListLine[]): boolean {
	for (const [line, { marker, isMarkdown }] of lines.entries()) {
		const { kind, rank, quotes } = outline.at(line);
		if (kind === 'blank' || kind === 'fenced') continue;
		const text = outline.lineText(line);
		if (marker === null ? kind === 'item' && rank === TOP_ITEM_RANK : !isMarkdown) return false;
		if (kind !== 'item') {
			if (rank <= TOP_ITEM_RANK || rank === NOTES_OWN_RANK || !leadingSpace(text)) return false;
		} else if (rank === TOP_ITEM_RANK ? outline.at(line).markerFrom > 0 : !quotes && !isEvenChild(outline, line))
			return false;
	}
	return true;
}

function isEvenChild(outline: Outline, item: number): boolean {
	const { indent } = readMargin(outline, item);
	const above = outline.peer(item, 'up');
	if (above !== null) return width(indent) - width(readMargin(outline, above).indent) < 2;
	return (
		stepOf(outline, item) === null || overhang(readMargin(outline, outline.parent(item) ?? 0), indent) < CODE_INDENT
	);
}
