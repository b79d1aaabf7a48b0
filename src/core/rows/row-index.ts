import type { Outline, Progress } from '../outline/outline';
import { NO_RANK, TOP_ITEM_RANK } from '../parse/line';
import { LineTree, sizeOf, type Part } from '../parse/line-tree';
import type { LineRange } from '../text/changed-lines';
import { countWhile } from '../util/sorted';
import type { RowRule } from './row-rule';

const NONE: readonly number[] = [];
const MAX_PREFIXES = 500;

/** A tally counts the rows of a stretch of lines. A wanted line adds itself and each ancestor not yet counted. */
export class Tally {
	rows = 0;
	/** These count the todos that the query finds, whether or not their status is wanted. */
	todos = 0;
	closedTodos = 0;
	readonly rowsByRank: number[] = [];
	/** This is the least rank up to the first wanted line. Earlier nodes that rank below it are its ancestors. */
	reach = NO_RANK;
	/** These are the ranks of the nodes that are still open at the end, and have no wanted line in them yet. */
	readonly waiting: number[] = [];

	append({ rows, todos, closedTodos, rowsByRank, reach, waiting }: Tally): void {
		this.todos += todos;
		this.closedTodos += closedTodos;
		this.close(reach, rows > 0);
		for (let rank = 1; rank < rowsByRank.length; rank++) this.count(rank, rowsByRank[rank] ?? 0);
		for (const rank of waiting) this.waiting.push(rank);
	}

	appendNode(rank: number, isWanted: boolean, mayWait: boolean): void {
		this.close(rank, isWanted);
		if (isWanted) this.count(rank, 1);
		else if (mayWait) this.waiting.push(rank);
	}

	rowsWith({ rows, reach }: Tally): number {
		return this.rows + (rows && rows + this.waitingAbove(reach));
	}

	waitingAbove(rank: number): number {
		let count = 0;
		while ((this.waiting[count] ?? rank) < rank) count++;
		return count;
	}

	/** Ends the waiting nodes from `reach` on. The others become rows if a wanted line follows. */
	private close(reach: number, hasWanted: boolean): void {
		const { waiting } = this;
		if (!this.rows && reach < this.reach) this.reach = reach;
		while (waiting.length && (hasWanted || (waiting[waiting.length - 1] ?? 0) >= reach)) {
			const rank = waiting.pop() ?? 0;
			if (rank < reach) this.count(rank, 1);
		}
	}

	private count(rank: number, rows: number): void {
		while (this.rowsByRank.length <= rank) this.rowsByRank.push(0);
		this.rowsByRank[rank] = (this.rowsByRank[rank] ?? 0) + rows;
		this.rows += rows;
	}
}

/** A row index maps between lines and row numbers, with nothing collapsed, without ever listing the rows. */
export class RowIndex {
	readonly count: number;
	private readonly prefixes = new Map<number, Tally>();
	/** The tally of a tree with a kept node holds for this index only. */
	private ownTallies: WeakMap<LineTree, Tally> | undefined;

	/** `kept` are nodes to show although the rule does not want them. They must ascend. */
	constructor(
		private readonly outline: Outline,
		private readonly rule: RowRule,
		private readonly kept: readonly number[] = NONE,
	) {
		this.count = this.tallyOf(outline.lines, 0).rows;
	}

	/** Returns the number of a node's row. The node must have one. */
	indexOf(node: number): number {
		const before = this.tallyBefore(node);
		return before.rows + before.waitingAbove(this.outline.at(node).rank);
	}

	/** Returns the number of rows in a node's subtree, its own included, or 0 if it has no row. */
	sizeOf(node: number): number {
		return Math.max(0, this.tallyBefore(this.endOf(node)).rows - this.indexOf(node));
	}

	/** Counts the todos that the query finds beneath a node, or in the whole note where `node` is null. */
	progress(node: number | null): Progress {
		const { outline } = this;
		const above = node === null ? new Tally() : this.tallyBefore(node + 1);
		const through = node === null ? this.tallyOf(outline.lines, 0) : this.tallyBefore(outline.boundary(node));
		return { closed: through.closedTodos - above.closedTodos, total: through.todos - above.todos };
	}

	/** Counts the rows directly under `parent` that lie above line `to`, which no child's subtree may straddle. */
	childrenBefore(parent: number | null, to: number): number {
		const { outline } = this;
		const from = parent === null ? 0 : parent + 1;
		const between = (rank: number, end: number) =>
			(this.tallyBefore(end).rowsByRank[rank] ?? 0) - (this.tallyBefore(from).rowsByRank[rank] ?? 0);
		const own = parent === null ? 0 : outline.at(parent).rank;
		if (own >= TOP_ITEM_RANK) return between(own + 1, to);
		// Under a heading, the nodes of each rank are children until one of a lower rank takes them in.
		let count = 0;
		for (let rank = own + 1; rank <= TOP_ITEM_RANK && from < to; rank++) {
			count += between(rank, to);
			to = Math.min(to, outline.lines.findNext(from, ({ nodeRank }) => nodeRank <= rank) ?? to);
		}
		return count;
	}

	/**
	 * Returns a function that gives a node's row number, its subtree's count of rows and the line that ends it.
	 * Asked in the order of the text, and for no node inside the last, it goes through the note only once.
	 */
	walker(): (node: number) => { index: number; size: number; end: number } {
		const tally = new Tally();
		let end = 0;
		return (node) => {
			this.addLines(tally, { from: end, to: node });
			const index = tally.rows + tally.waitingAbove(this.outline.at(node).rank);
			end = this.endOf(node);
			this.addLines(tally, { from: node, to: end });
			return { index, size: Math.max(0, tally.rows - index), end };
		};
	}

	/** Returns, in order, the nodes that have rows beneath them. */
	parents(): number[] {
		const { outline, rule } = this;
		const parents: number[] = [];
		const open: { node: number; rank: number }[] = [];
		// The first so many of the open nodes are known to be parents.
		let known = 0;
		outline.lines.forEach((line, node) => {
			if (line.nodeRank === NO_RANK || rule.options.isFlat) return;
			while ((open[open.length - 1]?.rank ?? 0) >= line.rank) open.pop();
			known = Math.min(known, open.length);
			if (known < open.length && (rule.wants(outline, node, line) || this.firstKept(node) === node))
				while (known < open.length) parents.push(open[known++]?.node ?? 0);
			open.push({ node, rank: line.rank });
		});
		return parents;
	}

	lineOf(index: number): number {
		const before = new Tally();
		let line = 0;
		let part: Part | undefined = this.outline.lines;
		let rowsThrough = 0;
		while (part instanceof LineTree) {
			part = part.parts.find((child) => {
				if (child instanceof LineTree && before.rowsWith(this.tallyOf(child, line)) > index) return true;
				this.addTo(before, child, line);
				if ((rowsThrough = before.rows) > index) return true;
				line += sizeOf(child);
				return false;
			});
		}
		// The search ended on the wanted line that brought the row in. The row may be one of its ancestors.
		for (let row = rowsThrough - 1; row > index; row--) line = this.outline.parent(line) ?? line;
		return line;
	}

	/** In a flat list, no row lies beneath another. */
	private endOf(node: number): number {
		return this.rule.options.isFlat ? node + 1 : this.outline.boundary(node);
	}

	private tallyBefore(to: number): Tally {
		const known = this.prefixes.get(to);
		if (known) return known;
		const before = new Tally();
		// Rows are drawn from the top down, so the tally for the line above is often known.
		const above = this.prefixes.get(to - 1);
		if (above) before.append(above);
		this.addLines(before, { from: above ? to - 1 : 0, to });
		if (this.prefixes.size > MAX_PREFIXES) this.prefixes.clear();
		this.prefixes.set(to, before);
		return before;
	}

	/** Adds a range of lines to a tally. A tree that lies wholly in the range is added at once. */
	private addLines(tally: Tally, range: LineRange, tree = this.outline.lines, start = 0): void {
		for (const part of tree.parts) {
			if (start >= range.to) return;
			const end = start + sizeOf(part);
			if (start >= range.from && end <= range.to) this.addTo(tally, part, start);
			else if (end > range.from) this.addLines(tally, range, part as LineTree, start);
			start = end;
		}
	}

	private tallyOf(tree: LineTree, start: number): Tally {
		const tallies =
			this.firstKept(start) < start + tree.size
				? (this.ownTallies ??= new WeakMap<LineTree, Tally>())
				: this.rule.tallies;
		const known = tallies.get(tree);
		if (known) return known;
		const tally = new Tally();
		this.addLines(tally, { from: start, to: start + tree.size }, tree, start);
		tallies.set(tree, tally);
		return tally;
	}

	private addTo(tally: Tally, part: Part, start: number): void {
		const { rule } = this;
		if (part.nodeRank === NO_RANK) return;
		if (part instanceof LineTree) return tally.append(this.tallyOf(part, start));
		const isOfKind = rule.wantsKind(this.outline, start, part);
		const isFound = (isOfKind || part.todos > 0) && rule.matches(this.outline, start);
		tally.appendNode(part.rank, (isOfKind && isFound) || this.firstKept(start) === start, !rule.options.isFlat);
		if (!isFound) return;
		tally.todos += part.todos - part.emptyTodos;
		tally.closedTodos += part.closedTodos;
	}

	private firstKept(from: number): number {
		const { kept } = this;
		return kept.length ? (kept[countWhile(kept, (line) => line < from)] ?? Infinity) : Infinity;
	}
}
