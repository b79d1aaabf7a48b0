import { cardDatesOf } from '../kinds/board-settings';
import { isBoard } from '../kinds/recognise';
import type { ViewContext } from '../operations/structure';
import { isOpenTodo } from '../operations/tick';
import type { Outline, Progress } from '../outline/outline';
import { nodeWrapping } from '../outline/paragraph';
import { isSameName } from '../text/fold';
import type { Transition } from '../tracking/transition';
import { ascending } from '../util/sorted';
import type { Group } from './row-id';
import { RowIndex } from './row-index';
import type { RowRule } from './row-rule';
import { labelOf } from './row-text';
import { VisibleRows } from './visible-rows';

/** Returns the line that a node has after a change, or null if it is gone. */
export type FollowLine = (node: number) => number | null;

/** A forest listens to its models, to keep the active and the selected rows on their todos. */
export interface ModelListener {
	/**
	 * Rows are about to come, go or change their order. The listener must call `apply`, which makes that change.
	 * `followLine` is given if the note's text changes.
	 */
	change(apply: () => void, followLine?: FollowLine): void;
	expanded(): void;
	collapsed(): void;
}

const NONE: ReadonlySet<number> = new Set();
const NO_LISTENER: ModelListener = { change: (apply) => apply(), expanded: () => {}, collapsed: () => {} };

/** A model holds one note's rows, and keeps the collapsed ones on their todos through edits. */
export class TreeModel {
	/** This node is being edited. It becomes null once the node is gone. */
	marked: number | null = null;
	/** These todos were just closed. They keep their rows until `endLingering`, although the rule hides such todos. */
	lingering: ReadonlySet<number> = NONE;
	/** A heading with this text that holds all the rows has none of its own. It counts from the next `setRule`. */
	noteName: string | null = null;
	listener = NO_LISTENER;
	onToggle: ((node: number, isExpanded: boolean) => void) | null = null;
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
	viewFrom(_nodes: readonly number[], _group: Group | null): ViewContext {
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
		this.changeRows(() => {
			this.currentRule = rule;
			this.lingering = NONE;
		});
		this.prepare();
	}

	/** Works out the rows now, so that a caller that yields between notes spreads this work too. */
	prepare(): void {
		this.visible ??= this.rows;
	}

	endLingering(): void {
		if (this.lingering.size) this.setRule(this.rule);
	}

	setExpanded(node: number, isExpanded: boolean): void {
		if (!isExpanded) this.collapse([node]);
		else if (!this.isAllExpanded && this.collapsedNodes.delete(node)) this.toggled([node], true);
	}

	collapse(wanted: readonly number[]): void {
		const { collapsedNodes } = this;
		for (const node of wanted) this.collapsedToFit.delete(node);
		const nodes = this.isAllExpanded ? [] : wanted.filter((node) => !collapsedNodes.has(node) && node !== this.title);
		for (const node of nodes) collapsedNodes.add(node);
		if (nodes.length) this.toggled(nodes, false);
	}

	collapseToFit(node: number): void {
		this.collapse([node]);
		this.collapsedToFit.add(node);
	}

	/** Replaces the set of collapsed nodes, without calling `onToggle`. */
	restoreCollapsed(nodes: Iterable<number>): void {
		this.changeRows(() => {
			this.collapsedNodes = new Set(nodes);
			this.collapsedToFit.clear();
		});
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
		this.changeRows(() => this.advance(transition), follow);
		return null;
	}

	/** Returns the todos that keep their rows after a change: those that it closes, and those that linger already. */
	protected lingeringAfter(transition: Transition): number[] {
		const { after, follow } = transition;
		const nodes = [...this.lingering, ...this.closedBy(transition)].flatMap((node) => follow(node) ?? []);
		return nodes.filter((node) => after.at(node).closedTodos);
	}

	/** Tells whether the rows stay as they are when a line is typed in, which changes no structure. */
	protected keepsRows({ after }: Transition, line: number): boolean {
		return this.noteName === null || after.at(line).kind !== 'heading';
	}

	protected dropRows(): void {
		this.index = undefined;
		this.visible = undefined;
	}

	private toggled(nodes: readonly number[], isExpanded: boolean): void {
		this.visible = undefined;
		if (isExpanded) this.listener.expanded();
		else this.listener.collapsed();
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

	private changeRows(change: () => void, followLine?: FollowLine): void {
		this.listener.change(() => {
			change();
			this.dropRows();
		}, followLine);
	}

	private advance(transition: Transition): void {
		const { before, after, follow } = transition;
		const followAll = (nodes: Iterable<number>) => [...nodes].flatMap((node) => follow(node) ?? []);
		const lingering = this.lingeringAfter(transition);
		this.lingering = lingering.length ? new Set(lingering) : NONE;
		this.rule.follow(transition);
		this.current = after;
		this.hadLooseTodos ||= hasLooseTodos(before);
		this.collapsedNodes = new Set(followAll(this.collapsedNodes));
		this.collapsedToFit = new Set(followAll(this.collapsedToFit));
		this.marked = this.marked === null ? null : follow(this.marked);
		this.kept = ascending(followAll([...this.kept, ...touchedGroups(transition)])).filter(
			(node) => after.at(node).kind === 'heading' && !after.progress(node).total,
		);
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
