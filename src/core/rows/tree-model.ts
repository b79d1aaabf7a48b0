import { cardDatesOf } from '../kinds/board-settings';
import { isBoard } from '../kinds/recognise';
import type { ViewContext } from '../operations/structure';
import { isOpenTodo } from '../operations/tick';
import type { Outline, Progress } from '../outline/outline';
import { nodeWrapping } from '../outline/paragraph';
import { isSameName } from '../text/fold';
import type { Transition } from '../tracking/transition';
import { ascending } from '../util/sorted';
import { RowIndex } from './row-index';
import type { RowRule } from './row-rule';
import { labelOf } from './row-text';
import { VisibleRows } from './visible-rows';

/** A note's own row has this in place of a line. */
export const NOTE_ROW = -1;

const NONE: ReadonlySet<number> = new Set();

/** A model holds one note's rows, and keeps the active, selected and collapsed ones on their todos through edits. */
export class TreeModel {
	/** The selection is empty while only the active row is acted on. */
	selection = new Set<number>();
	/** A range of selected rows starts here. */
	anchor: number | null = null;
	/** This node is being edited. It becomes null once the node is gone. */
	marked: number | null = null;
	/** These todos were just closed. They keep their rows until `endLingering`, although the rule hides such todos. */
	lingering: ReadonlySet<number> = NONE;
	/** A heading with this text that holds all the rows has none of its own. It counts from the next `setRule`. */
	noteName: string | null = null;
	/** This is called when rows come, go or change their order. */
	onRowsChange: (() => void) | null = null;
	onToggle: ((node: number, isExpanded: boolean) => void) | null = null;
	private activeNode: number | null = null;
	private collapsedNodes = new Set<number>();
	/** The map collapsed these of them to fit. The user did not hide what is beneath them. */
	private collapsedToFit = new Set<number>();
	/** These headings lost their last todo while in view, and keep their rows. */
	private kept: number[] = [];
	private hadLooseTodos = false;
	private index: RowIndex | undefined;
	private visible: VisibleRows | undefined;

	constructor(
		private current: Outline,
		private currentRule: RowRule,
	) {}

	get outline(): Outline {
		return this.current;
	}

	get rule(): RowRule {
		return this.currentRule;
	}

	get active(): number | null {
		return this.activeNode;
	}

	get collapsed(): ReadonlySet<number> {
		return this.collapsedNodes;
	}

	get hasCollapsed(): boolean {
		return !this.isAllExpanded && this.collapsedNodes.size > 0;
	}

	get rows(): VisibleRows {
		const { allRows } = this;
		this.visible ??= new VisibleRows(allRows, this.isAllExpanded ? [] : this.collapsedNodes, this.titleIn(allRows));
		return this.visible;
	}

	/** These are the rows with nothing collapsed. */
	get allRows(): RowIndex {
		const { isFiltering, options } = this.rule;
		return (this.index ??= new RowIndex(
			this.current,
			this.rule,
			isFiltering || options.isFlat ? ascending(this.lingering) : this.keptIn(this.current),
		));
	}

	/** This is the heading that the note's own row stands for. */
	get title(): number | null {
		return this.noteName === null ? null : this.rows.title;
	}

	get activePosition(): number | null {
		return this.activeNode === null ? null : this.rows.positionOf(this.activeNode);
	}

	/** A search must show all its matches, and a flat list has nothing to collapse. */
	private get isAllExpanded(): boolean {
		return this.rule.readsText || this.rule.options.isFlat;
	}

	isCollapsed(node: number): boolean {
		return !this.isAllExpanded && this.collapsedNodes.has(node) && node !== this.title;
	}

	isCollapsedByUser(node: number): boolean {
		return this.isCollapsed(node) && !this.collapsedToFit.has(node);
	}

	hasRow(node: number): boolean {
		return node !== this.title && (this.rule.wants(this.current, node) || this.allRows.sizeOf(node) > 0);
	}

	hasRowsBeneath(node: number): boolean {
		return this.allRows.sizeOf(node) > 1;
	}

	/** Returns those of the nodes that have rows beneath them. */
	parentsAmong(nodes: readonly number[]): number[] {
		return nodes.filter((node) => this.hasRowsBeneath(node));
	}

	/** Returns the node whose row a node's row is shown beneath, or null at the top. */
	parentRow(node: number): number | null {
		const parent = this.rule.options.isFlat ? null : this.outline.parent(node);
		return parent === this.title ? null : parent;
	}

	/** Counts the todos that the filter's words find beneath a node, or in the whole note where `node` is null. */
	progress(node: number | null): Progress {
		return this.rule.query.isMet ? this.current.shownProgress(node) : this.allRows.progress(node);
	}

	/** Says what is next to some nodes in this view, for an operation that moves them. */
	viewFrom(_nodes: readonly number[]): ViewContext {
		const { rule } = this;
		return {
			isGroupShown: (outline, heading) => this.showsGroup(outline, heading),
			isShown: rule.isFiltering || rule.options.isFlat ? (outline, node) => rule.holdsRows(outline, node) : undefined,
		};
	}

	/** Yields the lines of the rows that are not hidden by a collapse, from a row's line on. */
	*rowLines(
		from = 0,
		to = this.current.lineCount,
		isCollapsed = (node: number) => this.isCollapsed(node),
	): Generator<number> {
		const { outline } = this;
		for (let [node] = outline.nodes(from, to); node !== undefined;) {
			const hasRow = this.hasRow(node);
			if (hasRow) yield node;
			const isClosed = hasRow ? isCollapsed(node) : !this.rule.options.isFlat && node !== this.title;
			[node] = outline.nodes(isClosed ? outline.boundary(node) : node + 1, to);
		}
	}

	setRule(rule: RowRule): void {
		const position = this.activePosition;
		this.currentRule = rule;
		this.lingering = NONE;
		this.settle(this.activeNode, position);
		this.prepare();
	}

	/** Works out the rows now, so that a caller that yields between notes spreads this work too. */
	prepare(): void {
		this.visible ??= this.rows;
	}

	endLingering(): void {
		if (this.lingering.size) this.setRule(this.rule);
	}

	/** Makes a node's row the active one, expanding whatever hides it. The selection stays. */
	activate(node: number | null): void {
		this.activeNode = node;
		if (node !== null) for (const ancestor of this.outline.ancestors(node)) this.setExpanded(ancestor, true);
	}

	deselect(): void {
		if (this.selection.size) this.selection = new Set();
		this.anchor = null;
	}

	setExpanded(node: number, isExpanded: boolean): void {
		if (!isExpanded) this.collapse([node]);
		else if (!this.isAllExpanded && this.collapsedNodes.delete(node)) this.toggled([node], true);
	}

	/** The active row goes up to the row that now hides it, and hidden rows are deselected. */
	collapse(wanted: readonly number[]): void {
		const { outline, collapsedNodes, activeNode } = this;
		for (const node of wanted) this.collapsedToFit.delete(node);
		const nodes = this.isAllExpanded ? [] : wanted.filter((node) => !collapsedNodes.has(node));
		if (!nodes.length) return;
		for (const node of nodes) collapsedNodes.add(node);
		this.toggled(nodes, false);
		if (activeNode === null) return;
		const hiderOf = (row: number) => outline.ancestors(row).findLast((node) => collapsedNodes.has(node));
		this.activeNode = hiderOf(activeNode) ?? activeNode;
		for (const each of this.selection) if (hiderOf(each) !== undefined) this.selection.delete(each);
	}

	collapseToFit(node: number): void {
		this.collapse([node]);
		this.collapsedToFit.add(node);
	}

	/** Replaces the set of collapsed nodes, without calling `onToggle`. */
	restoreCollapsed(nodes: Iterable<number>): void {
		this.collapsedNodes = new Set(nodes);
		this.collapsedToFit.clear();
		this.settle(this.activeNode, null);
	}

	/** Tells whether the user can see a group of `outline`, which may be newer than the model's. */
	showsGroup(outline: Outline, heading: number | null): boolean {
		if (heading === null) return this.hadLooseTodos || hasLooseTodos(outline);
		if (this.rule.isFiltering) return this.rule.shows(outline, heading);
		return (
			outline.shownProgress(heading).total > 0 ||
			new RowIndex(outline, this.rule, this.keptIn(outline)).sizeOf(heading) > 0
		);
	}

	/** Follows a change of the note. If only the text of one line changed it may return that line, and else null. */
	follow(transition: Transition): number | null {
		const { before, after, stretches, follow } = transition;
		const [first] = stretches;
		const isWithinOneLine = stretches.length === 1 && first && first.before.to - first.before.from === 1;
		const isRetyped = after.lines === before.lines && isWithinOneLine && !this.rule.readsText;
		const retyped = isRetyped ? (nodeWrapping(after, first.after.from) ?? first.after.from) : null;
		const keepsRows =
			retyped !== null && this.keepsRows(transition, retyped) && this.rule.keepsRows(transition, retyped);
		if (keepsRows && cardDatesOf(before) === cardDatesOf(after)) {
			this.current = after;
			return retyped;
		}
		const followAll = (nodes: Iterable<number>) => [...nodes].flatMap((node) => follow(node) ?? []);
		const followOne = (node: number | null) => (node === null ? null : follow(node));
		const position = this.activePosition;
		const lingering = followAll([...this.lingering, ...this.closedBy(transition)]);
		this.lingering = lingering.length ? new Set(lingering.filter((node) => after.at(node).closedTodos)) : NONE;
		this.rule.follow(transition);
		this.current = after;
		this.hadLooseTodos ||= hasLooseTodos(before);
		this.collapsedNodes = new Set(followAll(this.collapsedNodes));
		this.collapsedToFit = new Set(followAll(this.collapsedToFit));
		this.selection = new Set(followAll(this.selection));
		if (this.anchor !== NOTE_ROW) this.anchor = followOne(this.anchor);
		this.marked = followOne(this.marked);
		this.kept = ascending(followAll([...this.kept, ...touchedGroups(transition)])).filter(
			(node) => after.at(node).kind === 'heading' && !after.progress(node).total,
		);
		this.settle(followOne(this.activeNode), position);
		return null;
	}

	/** Tells whether the rows stay as they are when a line is typed in, which changes no structure. */
	protected keepsRows({ after }: Transition, line: number): boolean {
		return this.noteName === null || after.at(line).kind !== 'heading';
	}

	protected dropRows(): void {
		this.index = this.visible = undefined;
	}

	private toggled(nodes: readonly number[], isExpanded: boolean): void {
		this.visible = undefined;
		this.onRowsChange?.();
		for (const node of nodes) this.onToggle?.(node, isExpanded);
	}

	/** Returns the todos that a change closes, and so takes out of this view. */
	private closedBy({ before, after, stretches, follow }: Transition): number[] {
		if (this.rule.options.status === 'all' || after.lines.closedTodos <= before.lines.closedTodos) return [];
		const isClosed = (node: number | null) => node !== null && after.at(node).closedTodos > 0;
		return stretches
			.flatMap(({ before: { from, to } }) => [...before.nodes(from, to)])
			.filter((node) => isOpenTodo(before, node) && isClosed(follow(node)) && this.hasRow(node));
	}

	private titleIn(index: RowIndex): number | null {
		const { outline, noteName } = this;
		if (noteName === null || index.count < 2) return null;
		const first = index.lineOf(0);
		const isNamesake = !outline.isItem(first) && isSameName(labelOf(outline, first), noteName);
		return isNamesake && index.sizeOf(first) === index.count ? first : null;
	}

	/** A board shows its empty lanes as well. */
	private keptIn(outline: Outline): readonly number[] {
		return isBoard(outline) ? [...outline.headings()] : this.kept;
	}

	/** Drops the cached rows, and makes `node` active. If its row is gone, the row at `position` becomes active. */
	private settle(node: number | null, position: number | null): void {
		this.dropRows();
		this.onRowsChange?.();
		for (const each of this.selection) if (!this.hasRow(each)) this.selection.delete(each);
		if (node !== null && this.hasRow(node)) this.activate(node);
		else
			this.activeNode =
				position !== null && this.rows.count ? this.rows.lineOf(Math.min(position, this.rows.count - 1)) : null;
	}
}

function hasLooseTodos(outline: Outline): boolean {
	return outline.lines.countTodos(0, outline.nextHeading(0) ?? outline.lineCount).total > 0;
}

/** Returns the headings that had todos and may have lost them. */
function touchedGroups({ before, stretches }: Transition): number[] {
	const headings = stretches.flatMap(({ before: { from, to } }) => {
		const above = before.previousHeading(from);
		return [...(above === null ? [] : [above, ...before.ancestors(above)]), ...before.headings(from, to)];
	});
	return ascending(headings).filter((heading) => before.progress(heading).total > 0);
}
