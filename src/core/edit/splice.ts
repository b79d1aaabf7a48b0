import { ChangeSet } from '@codemirror/state';
import type { Outline } from '../outline/outline';
import { isBelowOwnProse } from '../outline/own-lines';
import { isOneLineComment } from '../parse/leaves';
import { NOTES_OWN_RANK, NO_RANK, isOutdented, rankByIndentation, type Line, type LineKind } from '../parse/line';
import type { LineRange } from '../text/changed-lines';
import { countWhile } from '../util/sorted';
import { Edit, type Outcome } from './edit';
import { LineMap, addPiece, type Piece } from './line-map';
import { quotePrefix } from './margin';
import { replaceLines } from './minimal-changes';
import { refuse } from './refusal';

/** This is a line to write, with the kind and rank that it must have when it is read back. */
export interface NewLine {
	text: string;
	/** The kind is null if any kind will do, as when typing may change it. */
	kind: LineKind | null;
	rank: number;
	isGenerated?: boolean;
	/** This is the line's old number in the same note, or null for a new line. */
	origin: number | null;
}

export interface Splice extends LineRange {
	lines: NewLine[];
}

/** A placed splice also knows where its lines start in the result. */
interface PlacedSplice extends Splice {
	start: number;
}

const FREED_KINDS: readonly LineKind[] = ['continuation', 'paragraph', 'table', 'underline'];

export function keptLine(outline: Outline, line: number, text = outline.lineText(line)): NewLine {
	const { kind, rank, isGenerated } = outline.at(line);
	return { text, kind, rank, isGenerated, origin: line };
}

export function keptLines(outline: Outline, { from, to }: LineRange): NewLine[] {
	return Array.from({ length: to - from }, (_, offset) => keptLine(outline, from + offset));
}

export function blankLine(quote = ''): NewLine {
	return { text: quote.trimEnd(), kind: 'blank', rank: NO_RANK, origin: null };
}

/** Returns splices for those of `lines` whose text differs from their origin's. */
export function rewrites(outline: Outline, lines: readonly NewLine[]): Splice[] {
	return lines.flatMap((line) => {
		const { origin, text } = line;
		return origin === null || text === outline.lineText(origin) ? [] : { from: origin, to: origin + 1, lines: [line] };
	});
}

/** Writes each line over its origin. */
export function rewriteLines(outline: Outline, lines: readonly NewLine[]): Outcome {
	return applySplices(outline, rewrites(outline, lines));
}

export function rewriteLine(outline: Outline, line: number, text: string): Outcome {
	return rewriteLines(outline, [keptLine(outline, line, text)]);
}

/**
 * Applies splices that do not overlap, then reads the result back. Where a line no longer reads as it was
 * meant to, a blank line is put into the new seam beside it. If there is no such seam, the edit is refused.
 */
export function applySplices(outline: Outline, splices: readonly Splice[]): Outcome {
	if (!splices.length) return Edit.none(outline);
	for (let placed = place(splices); ; placed = place(placed)) {
		const specs = placed.map((splice) =>
			replaceLines(
				outline.reader,
				splice,
				splice.lines.map(({ text }) => text),
			),
		);
		const after = outline.apply(ChangeSet.of(specs, outline.doc.length));
		const misread = firstMisreadLine(outline, after, placed);
		if (misread === null) return new Edit(outline, after, mapOf(outline, placed));
		const isMended =
			separateAt(after, placed, misread) ||
			separateAt(after, placed, misread + 1) ||
			keepRule(outline, after, placed, misread);
		if (!isMended) return refuse('unsafe');
	}
}

/** Sorts splices and joins those that touch. */
function place(splices: readonly Splice[]): PlacedSplice[] {
	const placed: PlacedSplice[] = [];
	let shift = 0;
	for (const { from, to, lines } of [...splices].sort((a, b) => a.from - b.from || a.to - b.to)) {
		if (from === to && !lines.length) continue;
		const last = placed.at(-1);
		if (last?.to === from) {
			last.to = to;
			for (const line of lines) last.lines.push(line);
		} else placed.push({ from, to, lines: [...lines], start: from + shift });
		shift += lines.length - (to - from);
	}
	return placed;
}

function spliceBefore(placed: readonly PlacedSplice[], line: number): PlacedSplice | undefined {
	return placed[countWhile(placed, ({ start }) => start <= line) - 1];
}

function firstMisreadLine(before: Outline, after: Outline, placed: readonly PlacedSplice[]): number | null {
	if (!after.doc.length) return null;
	for (const { from, to } of after.scanned) {
		for (let line = from; line < to; line++) {
			const splice = spliceBefore(placed, line);
			const meant = splice
				? (splice.lines[line - splice.start] ?? before.at(splice.to + line - splice.start - splice.lines.length))
				: before.at(line);
			const { kind, rank, isGenerated } = after.at(line);
			if (kind !== 'blank' && isGenerated !== (meant.isGenerated ?? false)) return line;
			const origin = splice ? originIn(splice, line) : line;
			if (!readsAsMeant({ kind, rank }, meant) && !mayReadOtherwise(before, origin, after, line)) return line;
			if (
				splice &&
				line <= splice.start + splice.lines.length &&
				extendsTable(after, line) &&
				!extendsTable(before, origin ?? splice.to)
			)
				return line;
		}
	}
	return null;
}

/** Returns the old number of a line in or after a splice, or null if the line is new. */
function originIn({ start, to, lines }: PlacedSplice, line: number): number | null {
	const written = lines[line - start];
	return written ? written.origin : to + line - start - lines.length;
}

function mayReadOtherwise(before: Outline, origin: number | null, after: Outline, line: number): boolean {
	const text = after.lineText(line);
	// A comment below an item becomes the note's own line, once it ends the list.
	if (isOutdented(after.at(line).rank) && isOneLineComment(text.replace(/^[>\s]+/, ''))) return true;
	// What is indented below the note's prose stays there, whichever item Markdown then gives it to.
	if (origin === null || before.lineText(origin) !== text || !isBelowOwnProse(before, origin)) return false;
	return after.at(line).kind !== 'heading';
}

function readsAsMeant({ kind, rank }: Pick<Line, 'kind' | 'rank'>, meant: Pick<NewLine, 'kind' | 'rank'>): boolean {
	if (!isOutdented(meant.rank)) return kind === (meant.kind ?? kind) && rank === meant.rank;
	// With the item above it gone, outdented text keeps its owner, and stands as the paragraph, table or title that it is.
	if (kind === 'heading') return meant.rank === NOTES_OWN_RANK;
	return FREED_KINDS.includes(kind) && rankByIndentation(rank) === rankByIndentation(meant.rank);
}

/** Tells whether text stands directly below a table, where a parser without tables would join the two. */
function extendsTable(outline: Outline, line: number): boolean {
	if (line < 1 || line >= outline.lineCount || outline.at(line - 1).kind !== 'table') return false;
	return outline.at(line).kind === 'paragraph' || outline.isSetext(line);
}

/** Adds a blank line above `line`, if the splices brought it and the line above together. */
function separateAt(after: Outline, placed: readonly PlacedSplice[], line: number): boolean {
	const splice = spliceBefore(placed, line);
	if (!splice || line >= after.lineCount || line > splice.start + splice.lines.length) return false;
	const index = line - splice.start;
	const [upper, lower] = [splice.lines[index - 1], splice.lines[index]];
	const isSeam = !upper || !lower || (upper.origin !== null && upper.origin + 1 !== lower.origin);
	const above = line > 0 ? after.at(line - 1) : null;
	// A blank line that was added may itself be misread, and another would not help.
	if (!isSeam || [upper, lower, above, after.at(line)].some((each) => each?.kind === 'blank')) return false;
	splice.lines.splice(index, 0, blankLine(quotePrefix(after.lineText(line), above?.quotes ?? 0)));
	return true;
}

/** A rule below a label would underline it, once the list above the label is gone. A blank line keeps it a rule. */
function keepRule(before: Outline, after: Outline, placed: PlacedSplice[], line: number): boolean {
	const splice = spliceBefore(placed, line);
	const offset = splice ? line - splice.start - splice.lines.length : -1;
	if (!splice || offset < 1 || after.at(line).kind !== 'underline') return false;
	const rule = splice.to + offset;
	if (before.at(rule - 1).rank !== NOTES_OWN_RANK) return false;
	placed.push({ from: rule, to: rule, lines: [blankLine()], start: line });
	return true;
}

function mapOf(outline: Outline, placed: readonly PlacedSplice[]): LineMap {
	const pieces: Piece[] = [];
	let from = 0;
	let to = 0;
	for (const splice of placed) {
		pieces.push({ from, to, count: splice.from - from, isRewritten: false });
		splice.lines.forEach(({ origin, text }, offset) => {
			if (origin === null) return;
			const line = splice.start + offset;
			addPiece(pieces, { from: origin, to: line, count: 1, isRewritten: text !== outline.lineText(origin) });
		});
		from = splice.to;
		to = splice.start + splice.lines.length;
	}
	pieces.push({ from, to, count: outline.lineCount - from, isRewritten: false });
	return new LineMap(pieces);
}
