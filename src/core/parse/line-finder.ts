import type { Line } from './line';
import type { LineTree, Search } from './line-tree';

const NO_LINES: readonly Line[] = [];

/** Asks a line tree, but first the lines around the last answer, where most work goes on. */
export class LineFinder {
	private start = 0;
	private near = NO_LINES;

	constructor(private readonly tree: LineTree) {}

	at(line: number): Line {
		if (!this.isNear(line)) ({ start: this.start, lines: this.near } = this.tree.leafAt(line));
		return this.near[line - this.start] as Line;
	}

	findNext(from: number, matches: Search): number | null {
		if (!this.isNear(from)) return this.tree.findNext(from, matches);
		const { start, near } = this;
		for (let index = from - start; index < near.length; index++) if (matches(near[index] as Line)) return start + index;
		return this.tree.findNext(start + near.length, matches);
	}

	findPrevious(to: number, matches: Search): number | null {
		if (!this.isNear(to - 1)) return this.tree.findPrevious(to, matches);
		const { start, near } = this;
		for (let index = to - 1 - start; index >= 0; index--) if (matches(near[index] as Line)) return start + index;
		return this.tree.findPrevious(start, matches);
	}

	private isNear(line: number): boolean {
		return line >= this.start && line < this.start + this.near.length;
	}
}
