import { mayHoldComment } from '../inline/read-literal';
import type { ChipText } from '../inline/shown-text';
import { leavesCommentOpen } from '../outline/comments';
import type { Outline } from '../outline/outline';
import { nodeWrapping, paragraphOf, wrappedEnd } from '../outline/paragraph';
import { NO_RANK, TOP_ITEM_RANK, type Line } from '../parse/line';
import { LineTree, sizeOf } from '../parse/line-tree';
import { noteTags } from '../tags/note-tags';
import type { LineRange } from '../text/changed-lines';
import type { Transition } from '../tracking/transition';
import { demandedTags } from './filter-tags';
import { hasStarted, isNextStep } from './next-step';
import { Query, searchedIn, type Searched } from './query';
import type { Tally } from './row-index';

export interface RowOptions {
	/** `headings` shows the todos and every heading. `outline` shows every heading and item. */
	content: 'todos' | 'headings' | 'outline';
	status: 'all' | 'open' | 'next';
	query: string;
	/** If this is false, a tag that ends the query also matches the start of a longer one. */
	isTagWhole: boolean;
	/** In a flat list, rows stand alone, without their ancestors. */
	isFlat: boolean;
	/** A checkbox without text has a row unless this is false, or only open todos are shown. */
	showsEmpty: boolean;
	/** The words on a date's chip, which the query searches, depend on this day. So does what has started. */
	today: string;
}

const USUAL_OPTIONS: RowOptions = {
	content: 'todos',
	status: 'all',
	query: '',
	isTagWhole: true,
	isFlat: false,
	showsEmpty: true,
	today: '',
};

/** A rule says which lines are rows for their own sake. Unless the list is flat, their ancestors are rows as well. */
export class RowRule {
	readonly options: Readonly<RowOptions>;
	/** The trees are immutable and shared between edits, so an edit tallies only what it replaced. */
	readonly tallies = new WeakMap<LineTree, Tally>();
	/** A row must meet this with its own text, that of the headings and items above it, and its note's tags. */
	readonly query: Query;
	/** This says whether the filter asks for anything. A lone `-` or `#` does not yet. */
	readonly readsText: boolean;
	/** The whole filter demands these tags outright. They are spelled as they were typed. */
	readonly wantedTags: readonly string[];
	private readonly byQuery = new Map<string, RowRule>();
	private readonly byGroup = new Map<string, RowRule>();
	/** Neighbouring rows have the same ancestors, so what is left to find beneath each is kept for the last text. */
	private leftBeneath = { outline: null as Outline | null, queries: new Map<number | null, Query>() };

	constructor(
		options: Partial<RowOptions> = {},
		private readonly chipText: ChipText = () => '',
		query?: Query,
	) {
		this.options = { ...USUAL_OPTIONS, ...options };
		const whole = Query.of(this.options.query, this.options.isTagWhole);
		this.query = query ?? whole;
		this.readsText = !whole.isMet;
		this.wantedTags = demandedTags(this.options.query);
	}

	get isFiltering(): boolean {
		return this.readsText || this.options.status !== 'all';
	}

	/** Returns the rule for one note. `words` are its name as the view shows it, which counts as part of each row's text. */
	forNote({ words, path }: { words: string; path: string }): RowRule {
		return this.withQuery(this.query.after({ words, path }));
	}

	/** Returns the rule for the rows under a group, whose name counts as part of their text. */
	under(words: string): RowRule {
		if (this.query.isSettled) return this;
		const rule = this.byGroup.get(words) ?? this.withQuery(this.query.after({ words }));
		this.byGroup.set(words, rule);
		return rule;
	}

	private withQuery(query: Query): RowRule {
		if (query === this.query) return this;
		const { key } = query;
		const rule = this.byQuery.get(key) ?? new RowRule(this.options, this.chipText, query);
		this.byQuery.set(key, rule);
		return rule;
	}

	textOf(outline: Outline, node: number): Searched {
		return searchedIn(paragraphOf(outline, node), this.chipText);
	}

	/** `line` is the node's scanned line, which the caller has at hand. */
	wants(outline: Outline, node: number, line: Line = outline.at(node)): boolean {
		return this.wantsKind(outline, node, line) && this.matches(outline, node);
	}

	/** Tells whether a node is wanted if the query finds it. */
	wantsKind(outline: Outline, node: number, line: Line): boolean {
		const { content, status, today } = this.options;
		if (status === 'next') return isNextStep(outline, node, today);
		if (line.emptyTodos) return status === 'all' && (this.options.showsEmpty || content === 'outline');
		if (line.todos) return status !== 'open' || !line.closedTodos;
		return content === 'outline' || (content === 'headings' && line.rank < TOP_ITEM_RANK);
	}

	matches(outline: Outline, node: number): boolean {
		const left = this.leftFor(outline, node);
		return left.isSettled ? left.isMet : left.after(this.textOf(outline, node)).isSatisfied;
	}

	/** Returns what is still asked of a node's own text, once its note's tags and the nodes above it have been searched. */
	leftFor(outline: Outline, node: number): Query {
		if (this.query.isSettled) return this.query;
		if (this.leftBeneath.outline !== outline) this.leftBeneath = { outline, queries: new Map() };
		const { queries } = this.leftBeneath;
		const parent = outline.parent(node);
		const left = queries.get(parent) ?? this.searchDownTo(outline, parent);
		queries.set(parent, left);
		return left;
	}

	/** Null stands for the note itself, which is above its top-level nodes. */
	private searchDownTo(outline: Outline, node: number | null): Query {
		if (node === null) return this.query.after({ words: '', tags: this.searchedNoteTags(outline) });
		const left = this.leftFor(outline, node);
		return left.isSettled ? left : left.after(this.textOf(outline, node));
	}

	/** A filter without tags has no properties parsed. */
	private searchedNoteTags(outline: Outline): readonly string[] {
		return this.query.asksForTags ? noteTags(outline) : [];
	}

	/** Tells whether a node has a row. It uses no tallies, so it also serves for texts that they do not follow. */
	shows(outline: Outline, node: number): boolean {
		return this.options.isFlat ? this.wants(outline, node) : this.holdsRows(outline, node);
	}

	/** Tells whether a node, or any beneath it, is wanted. */
	holdsRows(outline: Outline, node: number): boolean {
		for (const each of outline.nodes(node, outline.end(node))) if (this.wants(outline, each)) return true;
		return false;
	}

	/** Tells whether the same todos are of the wanted kind after typing in a node's text, which changed no structure. */
	keepsRows({ before, after }: Transition, line: number): boolean {
		const { status, today } = this.options;
		return status !== 'next' || hasStarted(before, line, today) === hasStarted(after, line, today);
	}

	/** Drops the tallies that a change outdates although it did not replace their trees. */
	follow(transition: Transition): void {
		const { before, after, stretches } = transition;
		if (this.searchedNoteTags(before).join() !== this.searchedNoteTags(after).join()) {
			this.forget(after.lines, 0, { from: 0, to: after.lineCount });
			return;
		}
		const readsNeighbours = this.options.status === 'next' && this.mayChangeNextSteps(transition);
		if (this.query.isSettled && !readsNeighbours) return;
		for (const { before: old, after: range } of stretches) {
			const group = () => ({
				from: after.previousHeading(range.from) ?? 0,
				to: after.nextHeading(range.to) ?? after.lineCount,
			});
			if (readsNeighbours) this.forget(after.lines, 0, group());
			if (this.query.isSettled) continue;
			// The nodes further down have other ancestors, or ancestors with another text, until one ends all of those.
			const from = openCommentAbove(after, range.from) ?? paragraphStart(after, range.from);
			const rank = Math.min(leastRank(before, old), leastRank(after, range), after.at(from).nodeRank);
			const reachesOn = after.lines !== before.lines && after.scanned.some(({ to }) => to > range.to + 2);
			const end = reachesOn ? null : after.lines.findNext(range.to + 1, ({ nodeRank }) => nodeRank <= rank);
			this.forget(after.lines, 0, { from, to: end ?? after.lineCount });
		}
	}

	private mayChangeNextSteps(transition: Transition): boolean {
		const { before, after, stretches } = transition;
		if (before.lines !== after.lines) return true;
		for (const { after: range } of stretches)
			for (let line = range.from; line < range.to; line++)
				if (!this.keepsRows(transition, nodeWrapping(after, line) ?? line)) return true;
		return false;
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

/**
 * Returns the node whose wrapped lines a change at `line` may have altered, or else that line.
 * They may end a line earlier, since typing on one line can make a table of the line above.
 */
function paragraphStart(outline: Outline, line: number): number {
	const above = outline.lines.findPrevious(line, ({ nodeRank }) => nodeRank < NO_RANK);
	return above !== null && outline.isItem(above) && wrappedEnd(outline, above) >= line - 1 ? above : line;
}

/** Returns the outermost node above a line whose text opens a comment that this line might close, or null. */
function openCommentAbove(outline: Outline, line: number): number | null {
	const above = outline.lines.findPrevious(line, ({ nodeRank }) => nodeRank < NO_RANK);
	if (above === null) return null;
	const opensComment = (node: number) => {
		const text = [...outline.doc.iterLines(node + 1, wrappedEnd(outline, node) + 1)].join('\n');
		return mayHoldComment(text) && leavesCommentOpen(text);
	};
	return [above, ...outline.ancestors(above)].findLast(opensComment) ?? null;
}

/** The lines next to the range count too, since typing on one line can make a heading of the line above. */
function leastRank(outline: Outline, { from, to }: LineRange): number {
	let least = NO_RANK - 1;
	for (const node of outline.nodes(Math.max(0, from - 1), to + 1)) least = Math.min(least, outline.at(node).rank);
	return least;
}
