import { Text, type ChangeDesc, type ChangeSet } from '@codemirror/state';
import { checkboxLength } from '../parse/checkbox';
import { SETEXT } from '../parse/leaves';
import { NO_RANK, TOP_ITEM_RANK, isOutdented, outdentedRankIn, rankByIndentation, type Line } from '../parse/line';
import { LineFinder } from '../parse/line-finder';
import type { LineTree, Search } from '../parse/line-tree';
import { parse, reparse, type Parse } from '../parse/parse';
import type { LineRange } from '../text/changed-lines';
import { LineReader } from '../text/line-reader';
import { aboveClosingLines, type Closing } from './closing-lines';
import { USUAL_DIALECT, type Dialect } from './dialect';
import { proseAmid } from './own-lines';
import type { Statuses } from './status';

export interface Progress {
	closed: number;
	total: number;
}

/** These are some nodes of one text. If the note may have changed since, `locate` finds them again. */
export interface Nodes {
	readonly outline: Outline;
	readonly nodes: readonly number[];
}

export type Direction = 'up' | 'down';

const hasContent: Search = ({ rank }) => rank < NO_RANK;
const hasNode: Search = ({ nodeRank }) => nodeRank < NO_RANK;
const hasHeading: Search = ({ nodeRank }) => nodeRank < TOP_ITEM_RANK;

/**
 * An outline is the tree of a note's headings and items. A node is named by its line, counted from 0.
 * It is immutable, and no lookup walks the note.
 */
export class Outline implements Parse {
	static readonly empty = Outline.of(Text.empty);
	/** This tells an outline from a refusal. */
	readonly ok = true;
	readonly doc: Text;
	readonly dialect: Dialect;
	readonly lines: LineTree;
	readonly scanned: readonly LineRange[];
	readonly reader: LineReader;
	private readonly finder: LineFinder;

	private constructor(
		{ doc, dialect, lines, scanned }: Parse,
		private readonly closing: Closing = aboveClosingLines,
	) {
		this.doc = doc;
		this.dialect = dialect;
		this.lines = lines;
		this.scanned = scanned;
		this.reader = new LineReader(doc);
		this.finder = new LineFinder(lines);
	}

	static of(doc: Text, dialect = USUAL_DIALECT): Outline {
		return new Outline(parse(doc, dialect));
	}

	/** Returns the outline of an equal text, as if all of it had just been scanned. */
	ofEqual(doc: Text): Outline {
		return new Outline({ doc, dialect: this.dialect, lines: this.lines, scanned: [{ from: 0, to: doc.lines }] });
	}

	/** Returns this outline with another rule for the lines that close a section, or else with the usual rule. */
	closedBy(closing?: Closing): Outline {
		return new Outline(this, closing);
	}

	/** Returns the outline of `doc`, which `changes` made from this outline's text. */
	update(changes: ChangeDesc, doc: Text): Outline {
		return new Outline(reparse(this, changes, doc), this.closing);
	}

	apply(changes: ChangeSet): Outline {
		return this.update(changes, changes.apply(this.doc));
	}

	/** Tells whether another outline has the same text, and so will do in place of this one. */
	readsAs({ doc, dialect }: Outline): boolean {
		return dialect === this.dialect && doc.eq(this.doc);
	}

	get statuses(): Statuses {
		return this.dialect;
	}

	get lineCount(): number {
		return this.doc.lines;
	}

	at(line: number): Line {
		return this.finder.at(line);
	}

	lineText(line: number): string {
		return this.reader.text(line);
	}

	isNode(line: number): boolean {
		return hasNode(this.at(line));
	}

	isItem(line: number): boolean {
		return this.at(line).kind === 'item';
	}

	isSetext(line: number): boolean {
		return this.at(line).leaf === SETEXT;
	}

	/** Tells whether a line that is put at this place would lie in a block that another plugin overwrites. */
	isGenerated(line: number): boolean {
		return line > 0 && this.at(line - 1).isGenerated;
	}

	/** Returns the Markdown on a node's line, without its marker and checkbox. */
	nodeText(node: number): string {
		const { kind, contentFrom, status, leaf } = this.at(node);
		const text = this.lineText(node)
			.slice(contentFrom + checkboxLength(status))
			.trim();
		return kind === 'heading' && leaf !== SETEXT ? withoutHashes(text) : text;
	}

	/** Returns the item or heading that encloses a line with content. */
	parent(line: number): number | null {
		const { rank } = this.at(line);
		let node = this.finder.findPrevious(line, ({ nodeRank }) => nodeRank < rank);
		if (!isOutdented(rank)) return node;
		while (node !== null && this.isItem(node) && !this.contains(node, line)) node = this.parent(node);
		return node;
	}

	/** Returns the nodes that enclose a line, innermost first. */
	ancestors(line: number): number[] {
		const ancestors = [];
		for (let node = this.parent(line); node !== null; node = this.parent(node)) ancestors.push(node);
		return ancestors;
	}

	parentItem(line: number): number | null {
		return rankByIndentation(this.at(line).rank) > TOP_ITEM_RANK ? this.parent(line) : null;
	}

	/** Returns the first line that ends a node, or the line count. Outdented text may lie between `end` and it. */
	boundary(node: number): number {
		const own = this.at(node).rank;
		return this.finder.findNext(node + 1, ({ rank }) => rank <= own) ?? this.lineCount;
	}

	/** Returns the line after a node's subtree. Blank lines, and text that is outdented from it, are no part of its end. */
	end(node: number): number {
		const { kind, rank, quotes } = this.at(node);
		const boundary = this.boundary(node);
		if (kind === 'heading') return this.sectionEnd(boundary);
		const ownText = outdentedRankIn(rank);
		const endAbove = (line: number) => (this.finder.findPrevious(line, (lines) => lines.rank <= ownText) ?? node) + 1;
		const end = endAbove(boundary);
		// In a task file and in a paste, prose belongs to the item above it.
		const prose = this.closing === aboveClosingLines ? proseAmid(this, node, end) : null;
		return this.pastBareQuotes(prose === null ? end : endAbove(prose), boundary, quotes);
	}

	/** Returns the line after a section's content, without closing lines. `to` is the next heading or the line count. */
	sectionEnd(to: number): number {
		return this.closing(this, to);
	}

	/** Returns the line after the last content above `line`. A bare `>` is blank, but belongs to the quote above it. */
	contentEnd(line: number, outerQuotes = 0): number {
		return this.pastBareQuotes(this.gapStart(line), line, outerQuotes);
	}

	private pastBareQuotes(from: number, to: number, outerQuotes: number): number {
		let end = from;
		while (end < to && this.at(end).kind === 'blank' && this.at(end).quotes > outerQuotes) end++;
		return end;
	}

	contains(node: number, line: number): boolean {
		return line >= node && line < this.end(node);
	}

	/** Returns the first of the blank lines directly above `line`, or `line` itself. */
	gapStart(line: number): number {
		return (this.finder.findPrevious(line, hasContent) ?? -1) + 1;
	}

	/** Returns the first line with content at or after `line`, or the line count. */
	gapEnd(line: number): number {
		return this.finder.findNext(line, hasContent) ?? this.lineCount;
	}

	/** Returns the adjacent item in the same list, or the adjacent section of the same level and parent. */
	sibling(node: number, direction: Direction): number | null {
		const peer = this.peer(node, direction);
		if (peer === null || !this.isItem(node)) return peer;
		return this.at(Math.max(node, peer)).continuesList ? peer : null;
	}

	/** Yields the siblings on one side of a node, the nearest first. */
	*siblings(node: number, direction: Direction): Generator<number> {
		for (let next = this.sibling(node, direction); next !== null; next = this.sibling(next, direction)) yield next;
	}

	/** Returns the nearest node of the same rank and parent, whatever text lies between. */
	peer(node: number, direction: Direction): number | null {
		const { rank } = this.at(node);
		const reaches: Search = ({ nodeRank }) => nodeRank <= rank;
		const peer = direction === 'up' ? this.finder.findPrevious(node, reaches) : this.finder.findNext(node + 1, reaches);
		return peer !== null && this.at(peer).rank === rank ? peer : null;
	}

	/** Returns the first heading at or after `from`. */
	nextHeading(from: number): number | null {
		return this.finder.findNext(from, hasHeading);
	}

	/** Returns the last heading before `to`. */
	previousHeading(to: number): number | null {
		return this.finder.findPrevious(to, hasHeading);
	}

	/** Returns the first line below a heading, or below the frontmatter where `heading` is null. */
	bodyStart(heading: number | null): number {
		if (heading !== null) return heading + (this.isSetext(heading) ? 2 : 1);
		let line = 0;
		while (line < this.lineCount && this.at(line).kind === 'frontmatter') line++;
		return line;
	}

	nodes(from = 0, to = this.lineCount): Generator<number> {
		return this.matching(hasNode, from, to);
	}

	headings(from = 0, to = this.lineCount): Generator<number> {
		return this.matching(hasHeading, from, to);
	}

	*matching(search: Search, from = 0, to = this.lineCount): Generator<number> {
		const { finder } = this;
		if (from >= to) return;
		for (let line = finder.findNext(from, search); line !== null && line < to; line = finder.findNext(line + 1, search))
			yield line;
	}

	/** Counts the todos beneath a node at every depth, or in the whole note where `node` is null. */
	progress(node: number | null, countsEmpty = true): Progress {
		return node === null
			? this.lines.countTodos(0, this.lineCount, countsEmpty)
			: this.lines.countTodos(node + 1, this.boundary(node), countsEmpty);
	}

	/** Tells whether a node is a todo, or has one beneath it. */
	holdsTodos(node: number): boolean {
		return this.at(node).todos > 0 || this.progress(node).total > 0;
	}

	/** Counts as a person does, to whom an empty checkbox is nothing to do. */
	shownProgress(node: number | null): Progress {
		return this.progress(node, false);
	}
}

function withoutHashes(heading: string): string {
	let start = 0;
	while (heading[start] === '#') start++;
	let end = heading.length;
	while (end > start && heading[end - 1] === '#') end--;
	const isClosed = heading[end - 1] === ' ' || heading[end - 1] === '\t';
	return heading.slice(start, isClosed ? end : heading.length).trim();
}
