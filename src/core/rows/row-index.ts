import type { Outline } from '../outline';
import { NO_RANK, TOP_ITEM_RANK, type Line } from '../parse/line';
import { LineTree, sizeOf, type Part } from '../parse/line-tree';

/** Which lines are rows for their own sake. Their ancestors are rows as well. */
export class RowRule {
	static readonly todos = new RowRule((line) => line.status !== null);
	static readonly todosAndHeadings = new RowRule((line) => line.status !== null || line.rank < TOP_ITEM_RANK);

	/** The trees are immutable and shared between edits, so an edit tallies only what it replaced. */
	readonly tallies = new WeakMap<LineTree, Tally>();

	private constructor(readonly wants: (line: Line) => boolean) {}
}

const NONE: readonly number[] = [];

/** The rows of a stretch of lines. A wanted line counts for itself and for each ancestor not yet counted. */
class Tally {
	rows = 0;
	/** The least rank up to the first wanted line. Earlier nodes that rank below it are its ancestors. */
	reach = NO_RANK;
	/** The ranks of the nodes that are still open at the end, and have no wanted line in them yet. */
	readonly waiting: number[] = [];

	append(rows: number, reach: number, waiting: readonly number[]): void {
		if (!this.rows) this.reach = Math.min(this.reach, reach);
		while ((this.waiting.at(-1) ?? 0) >= reach) this.waiting.pop();
		if (rows) this.rows += rows + this.waiting.splice(0).length;
		for (const rank of waiting) this.waiting.push(rank);
	}

	rowsWith({ rows, reach }: Tally): number {
		return this.rows + (rows && rows + this.waitingAbove(reach));
	}

	waitingAbove(rank: number): number {
		return this.waiting.filter((each) => each < rank).length;
	}
}

/** Maps between lines and row numbers, with nothing collapsed, without ever listing the rows. */
export class RowIndex {
	readonly count: number;

	/** `kept` are headings to show although the rule does not want them. */
	constructor(
		private readonly outline: Outline,
		private readonly rule: RowRule,
		private readonly kept: readonly number[] = NONE,
	) {
		this.count = this.tallyOf(outline.lines, 0).rows;
	}

	/** The number that a node's row has, if it has one. */
	indexOf(node: number): number {
		const before = this.tallyBefore(node);
		return before.rows + before.waitingAbove(this.outline.at(node).rank);
	}

	/** The number of rows in a node's subtree, its own included. 0 if it has no row. */
	sizeOf(node: number): number {
		return Math.max(0, this.tallyBefore(this.outline.boundary(node)).rows - this.indexOf(node));
	}

	lineOf(index: number): number {
		const before = new Tally();
		let line = 0;
		let rowsThrough = 0;
		for (let part: Part | undefined = this.outline.lines; part instanceof LineTree;) {
			part = part.parts.find((child) => {
				const tally = this.tallyOf(child, line);
				rowsThrough = before.rowsWith(tally);
				if (rowsThrough > index) return true;
				before.append(tally.rows, tally.reach, tally.waiting);
				line += sizeOf(child);
				return false;
			});
		}
		// That was the wanted line that brought the row in. The row may be one of its ancestors.
		for (let row = rowsThrough - 1; row > index; row--) line = this.outline.parent(line) ?? line;
		return line;
	}

	private tallyBefore(to: number): Tally {
		const before = new Tally();
		let line = 0;
		for (let part: Part | undefined = this.outline.lines; part instanceof LineTree;) {
			part = part.parts.find((child) => {
				if (line + sizeOf(child) > to) return true;
				this.addTo(before, child, line);
				line += sizeOf(child);
				return false;
			});
		}
		return before;
	}

	private tallyOf(part: Part, start: number): Tally {
		const isShared = part instanceof LineTree && !this.kept.some((line) => line >= start && line < start + part.size);
		const known = isShared && this.rule.tallies.get(part);
		if (known) return known;
		const tally = new Tally();
		let line = start;
		for (const child of part instanceof LineTree ? part.parts : [part]) {
			this.addTo(tally, child, line);
			line += sizeOf(child);
		}
		if (isShared) this.rule.tallies.set(part, tally);
		return tally;
	}

	private addTo(tally: Tally, part: Part, start: number): void {
		if (part.nodeRank === NO_RANK) return;
		if (part instanceof LineTree) {
			const { rows, reach, waiting } = this.tallyOf(part, start);
			tally.append(rows, reach, waiting);
		} else if (this.rule.wants(part) || this.kept.includes(start)) tally.append(1, part.rank, NONE);
		else tally.append(0, part.rank, [part.rank]);
	}
}
