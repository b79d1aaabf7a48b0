import { NO_RANK, type Line, type Summary } from './line';

const FAN_OUT = 32;

export type Part = Line | LineTree;
/** Must hold for a stretch of lines exactly when it holds for one of them. */
export type Search = (summary: Summary) => boolean;

export const sizeOf = (part: Part): number => (part instanceof LineTree ? part.size : 1);

/** An immutable tree of scanned lines. Replacing some lines shares all the others. */
export class LineTree implements Summary {
	readonly size: number = 0;
	readonly rank: number = NO_RANK;
	readonly nodeRank: number = NO_RANK;
	readonly depth: number = 0;
	readonly listBreaks: number = 0;
	readonly todos: number = 0;
	readonly closedTodos: number = 0;

	/** `parts` are all lines, or all trees of one height. */
	private constructor(readonly parts: readonly Part[]) {
		for (const part of parts) {
			this.size += sizeOf(part);
			this.rank = Math.min(this.rank, part.rank);
			this.nodeRank = Math.min(this.nodeRank, part.nodeRank);
			this.depth = Math.max(this.depth, part.depth);
			this.listBreaks += part.listBreaks;
			this.todos += part.todos;
			this.closedTodos += part.closedTodos;
		}
	}

	static of(parts: readonly Part[]): LineTree {
		while (parts.length > FAN_OUT) parts = LineTree.group(parts);
		const [only] = parts;
		return parts.length === 1 && only instanceof LineTree ? only : new LineTree(parts);
	}

	private static group(parts: readonly Part[]): LineTree[] {
		const size = Math.ceil(parts.length / Math.ceil(parts.length / FAN_OUT));
		const groups = [];
		for (let from = 0; from < parts.length; from += size) groups.push(new LineTree(parts.slice(from, from + size)));
		return groups;
	}

	at(index: number): Line {
		const direct = this.parts[index];
		if (direct && !(direct instanceof LineTree)) return direct;
		for (const part of this.parts) {
			if (part instanceof LineTree && index < part.size) return part.at(index);
			index -= sizeOf(part);
		}
		throw new RangeError('No such line');
	}

	/** Replaces the lines from `from` up to `to`, of which there must be at least one. */
	replace(from: number, to: number, lines: readonly Line[]): LineTree {
		return LineTree.of(this.replaceParts(from, to, lines));
	}

	private replaceParts(from: number, to: number, lines: readonly Line[]): Part[] {
		let start = 0;
		return this.parts.flatMap((part): Part | readonly Part[] => {
			const offset = start;
			start += sizeOf(part);
			if (start <= from || offset >= to) return part;
			const inserted = offset <= from ? lines : [];
			return part instanceof LineTree
				? LineTree.group(part.replaceParts(from - offset, to - offset, inserted))
				: inserted;
		});
	}

	/** The first line at or after `from` that matches, or null. */
	findNext(from: number, matches: Search): number | null {
		let start = 0;
		for (const part of this.parts) {
			const end = start + sizeOf(part);
			if (end > from && matches(part)) {
				const found = part instanceof LineTree ? part.findNext(from - start, matches) : 0;
				if (found !== null) return start + found;
			}
			start = end;
		}
		return null;
	}

	/** The last line before `to` that matches, or null. */
	findPrevious(to: number, matches: Search): number | null {
		let start = this.size;
		for (let index = this.parts.length - 1, part; (part = this.parts[index]); index--) {
			start -= sizeOf(part);
			if (start >= to || !matches(part)) continue;
			const found = part instanceof LineTree ? part.findPrevious(to - start, matches) : 0;
			if (found !== null) return start + found;
		}
		return null;
	}

	/** Goes through every line in order, which is quicker than looking each one up. */
	forEach(visit: (line: Line, index: number) => void, start = 0): void {
		for (const part of this.parts) {
			if (part instanceof LineTree) part.forEach(visit, start);
			else visit(part, start);
			start += sizeOf(part);
		}
	}

	/** The sum of `field` over the lines before `to`. */
	sumBefore(to: number, field: 'todos' | 'closedTodos'): number {
		let sum = 0;
		for (const part of this.parts) {
			if (to < sizeOf(part)) return part instanceof LineTree ? sum + part.sumBefore(to, field) : sum;
			to -= sizeOf(part);
			sum += part[field];
		}
		return sum;
	}
}
