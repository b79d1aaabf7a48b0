import { NO_RANK, type Line, type Summary } from './line';

const FAN_OUT = 32;

export type Part = Line | LineTree;
/** A search must hold for a stretch of lines exactly when it holds for one of them. */
export type Search = (summary: Summary) => boolean;

export const sizeOf = (part: Part): number => (part instanceof LineTree ? part.size : 1);

/** This is an immutable tree of scanned lines. Replacing some lines shares all the others. */
export class LineTree implements Summary {
	readonly size: number = 0;
	readonly rank: number = NO_RANK;
	readonly nodeRank: number = NO_RANK;
	readonly depth: number = 0;
	readonly listBreaks: number = 0;
	readonly todos: number = 0;
	readonly closedTodos: number = 0;
	readonly emptyTodos: number = 0;
	readonly nonTodos: number = 0;
	/** This holds the first line of each part, or is null if the parts are lines. */
	private readonly starts: number[] | null;

	/** `parts` are all lines, or all trees of one height. */
	private constructor(readonly parts: readonly Part[]) {
		this.starts = parts[0] instanceof LineTree ? [] : null;
		for (const part of parts) {
			this.starts?.push(this.size);
			this.size += this.starts ? (part as LineTree).size : 1;
			this.rank = Math.min(this.rank, part.rank);
			this.nodeRank = Math.min(this.nodeRank, part.nodeRank);
			this.depth = Math.max(this.depth, part.depth);
			this.listBreaks += part.listBreaks;
			this.todos += part.todos;
			this.closedTodos += part.closedTodos;
			this.emptyTodos += part.emptyTodos;
			this.nonTodos += part.nonTodos;
		}
	}

	static of(parts: readonly Part[]): LineTree {
		while (parts.length > FAN_OUT) parts = LineTree.group(parts);
		const [only] = parts;
		return parts.length === 1 && only instanceof LineTree ? only : new LineTree(parts);
	}

	/** Returns trees one level higher than the parts. */
	private static group(parts: readonly Part[]): LineTree[] {
		const size = Math.ceil(parts.length / Math.ceil(parts.length / FAN_OUT));
		const groups = [];
		for (let from = 0; from < parts.length; from += size) groups.push(new LineTree(parts.slice(from, from + size)));
		return groups;
	}

	/** Returns the lines of the lowest tree that holds a line, with the number of the first. */
	leafAt(line: number, start = 0): { start: number; lines: readonly Line[] } {
		if (!(line >= start && line < start + this.size)) throw new RangeError('No such line');
		if (!this.starts) return { start, lines: this.parts as Line[] };
		const index = this.indexAt(line - start);
		return (this.parts[index] as LineTree).leafAt(line, start + this.startOf(index));
	}

	/** Replaces the lines from `from` up to `to`, of which there must be at least one. */
	replace(from: number, to: number, lines: readonly Line[]): LineTree {
		return LineTree.of(this.replaceParts(from, to, lines));
	}

	/** Returns the first line at or after `from` that matches, or null. */
	findNext(from: number, matches: Search): number | null {
		if (from >= this.size) return null;
		for (let index = this.indexAt(from), part; (part = this.parts[index]); index++) {
			if (!matches(part)) continue;
			const start = this.startOf(index);
			const found = this.starts ? (part as LineTree).findNext(from - start, matches) : 0;
			if (found !== null) return start + found;
		}
		return null;
	}

	/** Returns the last line before `to` that matches, or null. */
	findPrevious(to: number, matches: Search): number | null {
		for (let index = to > 0 ? this.indexAt(to - 1) : -1; index >= 0; index--) {
			const part = this.parts[index] as Part;
			if (!matches(part)) continue;
			const start = this.startOf(index);
			const found = this.starts ? (part as LineTree).findPrevious(to - start, matches) : 0;
			if (found !== null) return start + found;
		}
		return null;
	}

	/** Goes through every line in order, which is quicker than looking each one up. */
	forEach(visit: (line: Line, index: number) => void, start = 0): void {
		this.parts.forEach((part, index) => {
			if (this.starts) (part as LineTree).forEach(visit, start + this.startOf(index));
			else visit(part as Line, start + index);
		});
	}

	/** Adds the todos of the lines from `from` up to `to` to `sum`. */
	countTodos(from: number, to: number, countsEmpty = true, sum = { closed: 0, total: 0 }): typeof sum {
		if (from >= this.size) return sum;
		for (let index = this.indexAt(from), part; (part = this.parts[index]) && this.startOf(index) < to; index++) {
			const start = this.startOf(index);
			if (this.starts && (start < from || start + (part as LineTree).size > to))
				(part as LineTree).countTodos(from - start, to - start, countsEmpty, sum);
			else {
				sum.closed += part.closedTodos;
				sum.total += countsEmpty ? part.todos : part.todos - part.emptyTodos;
			}
		}
		return sum;
	}

	/** Returns the index of the part that holds a line, or the nearest one. */
	private indexAt(line: number): number {
		const { starts, parts } = this;
		if (!starts) return Math.max(0, Math.min(line, parts.length - 1));
		let index = 0;
		for (let step = FAN_OUT / 2; step >= 1; step /= 2)
			if (index + step < starts.length && (starts[index + step] as number) <= line) index += step;
		return index;
	}

	private startOf(index: number): number {
		return this.starts ? (this.starts[index] as number) : index;
	}

	private replaceParts(from: number, to: number, lines: readonly Line[]): Part[] {
		const [first, last] = [this.indexAt(from), this.indexAt(to - 1)];
		let replaced: readonly Part[] = this.starts ? [] : lines;
		for (let index = first; this.starts && index <= last; index++) {
			const start = this.startOf(index);
			const inner = (this.parts[index] as LineTree).replaceParts(from - start, to - start, index > first ? [] : lines);
			replaced = replaced.concat(LineTree.group(inner));
		}
		return this.parts.slice(0, first).concat(replaced, this.parts.slice(last + 1));
	}
}
