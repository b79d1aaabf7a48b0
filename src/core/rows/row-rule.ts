import type { Outline } from '../outline/outline';
import { TOP_ITEM_RANK, type Line } from '../parse/line';
import { LineTree, sizeOf } from '../parse/line-tree';
import type { LineRange } from '../text/changed-lines';
import type { Transition } from '../tracking/transition';
import { isNextStep } from './next-step';
import { textMatcher } from './query';
import type { Tally } from './row-index';

export interface RowOptions {
	/** `headings` shows the todos and every heading. `outline` shows every heading and item. */
	content: 'todos' | 'headings' | 'outline';
	status: 'all' | 'open' | 'next';
	query: string;
	/** If this is false, a tag in the query also matches the start of a longer one. */
	isTagWhole: boolean;
	/** In a flat list, rows stand alone, without their ancestors. */
	isFlat: boolean;
}

/** A rule says which lines are rows for their own sake. Unless the list is flat, their ancestors are rows as well. */
export class RowRule {
	readonly options: Readonly<RowOptions>;
	/** The trees are immutable and shared between edits, so an edit tallies only what it replaced. */
	readonly tallies = new WeakMap<LineTree, Tally>();
	private readonly matches: ((text: string) => boolean) | null;

	constructor(options: Partial<RowOptions> = {}) {
		this.options = { content: 'todos', status: 'all', query: '', isTagWhole: true, isFlat: false, ...options };
		this.matches = textMatcher(this.options.query, this.options.isTagWhole);
	}

	get isFiltering(): boolean {
		return this.matches !== null || this.options.status !== 'all';
	}

	get readsText(): boolean {
		return this.matches !== null;
	}

	/** `line` is the node's scanned line, which the caller has at hand. */
	wants(outline: Outline, node: number, line: Line = outline.at(node)): boolean {
		const { content, status } = this.options;
		if (status === 'next') {
			if (!isNextStep(outline, node)) return false;
		} else if (line.todos) {
			if (status === 'open' && line.closedTodos) return false;
		} else if (content === 'todos' || (content === 'headings' && line.rank >= TOP_ITEM_RANK)) return false;
		return this.matches?.(outline.nodeText(node)) ?? true;
	}

	/** Tells whether a node has a row. It uses no tallies, so it also serves for texts that they do not follow. */
	shows(outline: Outline, node: number): boolean {
		for (const each of outline.nodes(node, this.options.isFlat ? node + 1 : outline.end(node)))
			if (this.wants(outline, each)) return true;
		return false;
	}

	/** Drops the tallies that a change outdates although it did not replace their trees. */
	follow({ before, after, stretches }: Transition): void {
		const readsNeighbours = this.options.status === 'next' && before.lines !== after.lines;
		if (!this.matches && !readsNeighbours) return;
		for (const { after: range } of stretches) {
			const group = () => ({
				from: after.previousHeading(range.from) ?? 0,
				to: after.nextHeading(range.to) ?? after.lineCount,
			});
			this.forget(after.lines, 0, readsNeighbours ? group() : range);
		}
	}

	private forget(tree: LineTree, start: number, range: LineRange): void {
		this.tallies.delete(tree);
		for (const part of tree.parts) {
			if (part instanceof LineTree && start < range.to && start + part.size > range.from)
				this.forget(part, start, range);
			start += sizeOf(part);
		}
	}
}
