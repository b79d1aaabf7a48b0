import type { Statuses } from '../outline/status';
import { NO_BREAK_SPACE, checkboxLength, readStatus } from './checkbox';
import { Cursor } from './cursor';
import { isFrontmatterFence } from './frontmatter';
import {
	BEFORE_FRONTMATTER,
	FRONTMATTER,
	INDENTED,
	NO_LEAF,
	PARAGRAPH_IN_MATH,
	SETEXT,
	TABLE,
	atxLevel,
	closesFence,
	isOneLineComment,
	isTableDelimiter,
	openFence,
	openRaw,
	paragraphAfter,
	underlineLevel,
	type Leaf,
} from './leaves';
import {
	MAX_NESTING,
	NOTES_OWN_RANK,
	NO_RANK,
	TOP_ITEM_RANK,
	isOutdented,
	outdentedRank,
	type Container,
	type Line,
	type LineKind,
	type ScanState,
} from './line';

/** Text this far past its container's content column is indented code. */
export const CODE_INDENT = 4;
const STARTS_ITEM = /^[>\s]*(?:[-*+]|\d{1,9}[.)])[ \t]/;
const GENERATED_EDGE = /^%% (Begin|End) (?:Waypoint|Landmark) %%\s*$/;

/** Scans `text`, given the line above. `nextText` is needed to spot a setext heading, and a comment between items. */
export function scanLine(above: ScanState, text: string, nextText: string, statuses: Statuses): Line {
	return new LineScan(above, text, statuses).scan(nextText);
}

class LineScan {
	private readonly cursor: Cursor;
	private containers: readonly Container[];
	/** The line may continue this block. */
	private leaf: Leaf;
	private matched = 0;
	private contentColumn = 0;
	private isInList = false;
	private isLazy = false;
	/** This counts the open list markers, including those that make no node. */
	private nesting = 0;
	private innermost: Container | undefined;
	private continuesList = false;
	private status: string | null = null;
	/** This is the index, among the containers, of the item that this line starts. */
	private itemIndex = -1;
	private markerFrom = 0;
	private markerTo = 0;
	private contentFrom = 0;

	constructor(
		private readonly above: ScanState,
		private readonly text: string,
		private readonly statuses: Statuses,
	) {
		this.cursor = new Cursor(text);
		this.containers = above.containers;
		this.leaf = above.leaf;
	}

	scan(nextText: string): Line {
		const { leaf } = this;
		if (leaf === BEFORE_FRONTMATTER) return this.finish('frontmatter', FRONTMATTER);
		if (leaf === FRONTMATTER) return this.finish('frontmatter', isFrontmatterFence(this.text) ? NO_LEAF : leaf);
		if (leaf === SETEXT) return this.finish('underline', NO_LEAF);
		this.matchContainers();
		const verbatim = this.continueVerbatim();
		if (verbatim) return verbatim;
		this.openContainers();
		return this.scanContent(nextText);
	}

	private get indent(): number {
		return this.cursor.column - this.contentColumn;
	}

	private get quotes(): number {
		return this.innermost?.quotes ?? 0;
	}

	private get nodes(): number {
		return this.innermost?.nodes ?? 0;
	}

	private get matchedAll(): boolean {
		return this.matched === this.containers.length;
	}

	private matchContainers(): void {
		const { cursor } = this;
		for (const container of this.containers) {
			if (container.isQuote) {
				if (cursor.char !== '>' || this.indent >= CODE_INDENT) return;
				cursor.enterQuote();
			} else if (!cursor.atEnd && cursor.column < container.contentColumn && !this.isChildOfWideItem(container)) return;
			this.enter(container);
		}
	}

	/** One tab under `100.` misses the content column, but can only mean a child. */
	private isChildOfWideItem(item: Container): boolean {
		return this.cursor.column >= item.markerColumn + CODE_INDENT && this.cursor.markerLength() > 0;
	}

	private enter(container: Container): void {
		this.contentColumn = container.contentColumn;
		this.isInList = !container.isQuote;
		this.innermost = container;
		this.matched++;
		if (this.isInList) this.nesting++;
	}

	private continueVerbatim(): Line | null {
		const { leaf, cursor } = this;
		if (!this.matchedAll) return leaf.kind === 'fence' && this.isLazyCode() ? this.finishLazy('fenced', leaf) : null;
		if (leaf.fence !== undefined) {
			const closes = this.indent < CODE_INDENT && closesFence(cursor.rest, leaf.fence);
			return closes ? this.finish('fence', NO_LEAF) : this.finish(cursor.atEnd ? 'blank' : 'fenced', leaf);
		}
		if (leaf.kind === 'raw') {
			if (cursor.atEnd) return this.finish('blank', leaf.end ? leaf : NO_LEAF);
			return this.finish('raw', leaf.end?.test(cursor.rest) ? NO_LEAF : leaf);
		}
		if (leaf === INDENTED && cursor.atEnd) return this.finish('blank', leaf);
		return leaf === INDENTED && this.indent >= CODE_INDENT ? this.finish('indented', leaf) : null;
	}

	/** Obsidian keeps code that was pasted unindented into an item's fence inside that fence. */
	private isLazyCode(): boolean {
		const { cursor } = this;
		if (this.above.kind === 'blank' || this.containers.at(-1)?.quotes !== this.quotes) return false;
		return !(cursor.markerLength() || cursor.atRule() || atxLevel(cursor.rest) || openFence(cursor.rest));
	}

	private openContainers(): void {
		const { cursor } = this;
		let opened: Container[] | undefined;
		while (!cursor.atEnd && this.nesting <= MAX_NESTING) {
			const container = this.readQuote() ?? this.readItem();
			if (!container) return;
			opened ??= this.containers.slice(0, this.matched);
			opened.push(container);
			this.containers = opened;
			this.leaf = NO_LEAF;
			this.enter(container);
		}
	}

	private readQuote(): Container | null {
		if (this.cursor.char !== '>' || this.indent >= CODE_INDENT) return null;
		this.cursor.enterQuote();
		return {
			isQuote: true,
			isNode: false,
			markerColumn: 0,
			contentColumn: 0,
			quotes: this.quotes + 1,
			nodes: this.nodes,
		};
	}

	private readItem(): Container | null {
		const { cursor, text } = this;
		const length = cursor.markerLength();
		if (!length || !this.mayStartItem(length)) return null;
		const isNode = this.itemIndex < 0;
		if (isNode) {
			this.itemIndex = this.matched;
			this.continuesList = this.containers[this.matched]?.isNode ?? false;
			this.markerFrom = cursor.position;
			this.markerTo = cursor.position + length;
		}
		const markerColumn = cursor.column;
		const markerEnd = markerColumn + length;
		cursor.advance(length);
		const startsWithCode = cursor.column - markerEnd > CODE_INDENT;
		this.contentFrom = cursor.position;
		while (text[this.contentFrom] === NO_BREAK_SPACE) this.contentFrom++;
		this.status = startsWithCode ? null : readStatus(text, this.contentFrom);
		const contentColumn = cursor.atEnd || startsWithCode ? markerEnd + 1 : cursor.column;
		return {
			isQuote: false,
			isNode,
			markerColumn,
			contentColumn,
			quotes: this.quotes,
			nodes: this.nodes + (isNode ? 1 : 0),
		};
	}

	private mayStartItem(markerLength: number): boolean {
		const { cursor } = this;
		if (this.indent >= CODE_INDENT) return this.isInList && this.itemIndex < 0;
		if (this.isInList || !this.matchedAll || this.leaf.kind !== 'paragraph') return true;
		// Outside a list, a sentence that wraps before "1990." stays a sentence.
		const isBare = cursor.position + markerLength === this.text.length;
		return !isBare && (markerLength === 1 || parseInt(cursor.rest) === 1);
	}

	private scanContent(nextText: string): Line {
		const { cursor, leaf } = this;
		if (cursor.atEnd) return this.finish(this.containers === this.above.containers ? 'blank' : 'raw', NO_LEAF);
		const { rest } = cursor;
		if (this.status !== null) return this.finish('paragraph', paragraphAfter(rest, leaf));
		const block = this.indent < CODE_INDENT ? this.openBlock(rest) : null;
		if (block) return block;
		if (leaf.kind === 'paragraph') {
			const owners = this.countOwners(nextText);
			if (owners < this.openItems)
				return this.finishLazy('continuation', paragraphAfter(rest, leaf), outdentedRank(owners));
			if (!this.matchedAll) return this.finishLazy('continuation', paragraphAfter(rest, leaf));
			return isTableDelimiter(rest)
				? this.finish('table', TABLE)
				: this.finish('continuation', paragraphAfter(rest, leaf));
		}
		if (leaf === TABLE && this.matchedAll) return this.finish('table', TABLE);
		if (this.indent >= CODE_INDENT) return this.finish('indented', INDENTED);
		const level = this.matched ? 0 : underlineLevel(nextText);
		return level ? this.finish('heading', SETEXT, level) : this.finish('paragraph', paragraphAfter(rest, NO_LEAF));
	}

	private get openItems(): number {
		return this.containers.at(-1)?.nodes ?? 0;
	}

	/** Counts the items that a line of a paragraph is indented under. Text never goes back into an item that it has left. */
	private countOwners(nextText: string): number {
		const { above, containers, cursor } = this;
		const ofLineAbove = isOutdented(above.rank) ? NOTES_OWN_RANK - above.rank : this.openItems;
		// A non-breaking or a wide space is no indentation to Markdown, but looks like one.
		if (this.leaf === PARAGRAPH_IN_MATH || /\s/.test(cursor.char)) return ofLineAbove;
		// A comment between two items is about the one above it.
		if (isOneLineComment(cursor.rest) && STARTS_ITEM.test(nextText)) return ofLineAbove;
		let owners = this.nodes;
		for (let index = this.matched; index < containers.length; index++) {
			const { isQuote, markerColumn, nodes } = containers[index] as Container;
			if (isQuote || cursor.column <= markerColumn) break;
			owners = nodes;
		}
		return Math.min(owners, ofLineAbove);
	}

	private openBlock(text: string): Line | null {
		const level = atxLevel(text);
		// Obsidian indexes no heading inside a list or quote.
		if (level) return this.matched ? this.finish('raw', NO_LEAF) : this.finish('heading', NO_LEAF, level);
		if (this.cursor.atRule()) return this.finish('rule', NO_LEAF);
		const fence = openFence(text);
		if (fence) return this.finish('fence', fence);
		const raw = openRaw(text, this.leaf);
		return raw && this.finish('raw', raw);
	}

	/** Tells whether the next line is in a generated block. One that is never closed ends at the next heading. */
	private isGeneratedAfter(kind: LineKind): boolean {
		const mayBeEdge = this.cursor.char === '%' && (kind === 'paragraph' || kind === 'continuation');
		const edge = mayBeEdge ? GENERATED_EDGE.exec(this.cursor.rest)?.[1] : undefined;
		return edge ? edge === 'Begin' : this.above.isGenerated && kind !== 'heading';
	}

	private finishLazy(kind: LineKind, leaf: Leaf, rank?: number): Line {
		this.isLazy = true;
		this.matched = this.containers.length;
		return this.finish(kind, leaf, rank);
	}

	/** `givenRank` is for a line whose containers do not decide it, such as a heading. */
	private finish(contentKind: LineKind, leaf: Leaf, givenRank = 0): Line {
		const containers = this.matchedAll ? this.containers : this.containers.slice(0, this.matched);
		const { status, itemIndex } = this;
		const isItem = itemIndex >= 0;
		const around = containers[(isItem ? itemIndex : containers.length) - 1];
		const enclosingItems = around?.nodes ?? 0;
		const kind = isItem ? 'item' : contentKind;
		const rank = kind === 'blank' ? NO_RANK : givenRank || TOP_ITEM_RANK + enclosingItems;
		const [isTodo, isClosed] = [this.statuses.isTodo(status), this.statuses.isClosed(status)];
		return {
			kind,
			containers,
			leaf,
			rank,
			nodeRank: isItem || kind === 'heading' ? rank : NO_RANK,
			depth: this.nesting > MAX_NESTING ? this.nesting : isItem ? enclosingItems + 1 : 0,
			listBreaks: !isItem && (rank <= TOP_ITEM_RANK || rank === NOTES_OWN_RANK) ? 1 : 0,
			todos: isTodo ? 1 : 0,
			closedTodos: isClosed ? 1 : 0,
			emptyTodos:
				isTodo && !isClosed && !/[^ \t\u00a0]/.test(this.text.slice(this.contentFrom + checkboxLength(status))) ? 1 : 0,
			nonTodos: status !== null && !isTodo ? 1 : 0,
			quotes: around?.quotes ?? 0,
			isGenerated: this.isGeneratedAfter(kind),
			isLazy: this.isLazy,
			continuesList: this.continuesList,
			status,
			markerFrom: this.markerFrom,
			markerTo: this.markerTo,
			contentFrom: this.contentFrom,
		};
	}
}
