import type { ViewContext } from '../../operations/structure';
import type { Outline, Progress } from '../../outline/outline';
import type { Transition } from '../../tracking/transition';
import type { Group } from '../row-id';
import type { RowRule } from '../row-rule';
import { TreeModel } from '../tree-model';
import { groupedList, type GroupedList, type GroupedRow, type TodoState } from './grouped-list';
import type { Grouping } from './grouping';
import { factsOf } from './node-facts';

/** A model asks these whenever it works out its rows anew. */
export interface GroupedContext {
	grouping(): Grouping;
	noteDay(): string | null;
}

const isClosedAt = (outline: Outline, node: number) => outline.at(node).closedTodos > 0;

/** This model has rows for those of a note's todos that are in a group. `GroupedForest` lays them out. */
export class GroupedModel extends TreeModel {
	/** The note's last change brought these nodes. */
	arrived: readonly number[] = [];
	private listed: GroupedList | undefined;
	/** A todo that lingers stays in the groups that it had before it was ticked or unticked. */
	private formerStates = new Map<number, TodoState>();

	constructor(
		outline: Outline,
		rule: RowRule,
		private readonly context: GroupedContext,
	) {
		super(outline, rule);
	}

	get list(): GroupedList {
		this.listed ??= this.listOf(this.outline);
		return this.listed;
	}

	rowIn(node: number, group: Group | null): GroupedRow | undefined {
		return this.list.byLine.get(node)?.find((row) => row.group.key === group?.key);
	}

	override hasRow(node: number): boolean {
		return this.list.byLine.has(node);
	}

	override hasRowsBeneath(node: number): boolean {
		return this.list.byLine.get(node)?.some(({ children }) => children.length > 0) ?? false;
	}

	override parentRow(node: number): number | null {
		return this.list.byLine.get(node)?.find(({ parent }) => parent)?.parent?.line ?? null;
	}

	override progress(node: number | null): Progress {
		return this.outline.shownProgress(node);
	}

	/** A row passes, and goes into, only the rows that its group does not sort apart from it. It never leaves its heading. */
	override viewFrom(nodes: readonly number[], group: Group | null): ViewContext {
		const [order, ...otherOrders] = new Set(nodes.map((node) => this.rowIn(node, group)?.order));
		const lists = new Map([[this.outline, this.list]]);
		const isPeer = (row: GroupedRow) => row.group.key === group?.key && row.order === order && !otherOrders.length;
		return {
			isGroupShown: () => false,
			isShown: (outline, node) => {
				const list = lists.get(outline) ?? this.listOf(outline);
				lists.set(outline, list);
				return list.byLine.get(node)?.some(isPeer) ?? false;
			},
		};
	}

	override setRule(rule: RowRule): void {
		this.formerStates = new Map();
		super.setRule(rule);
	}

	override follow(transition: Transition): number | null {
		if (transition.stretches.length) this.arrived = transition.edit?.arrived ?? [];
		return super.follow(transition);
	}

	override prepare(): void {
		this.listed ??= this.listOf(this.outline);
	}

	protected override lingeringAfter(transition: Transition): number[] {
		const { after, follow } = transition;
		const candidates = [...this.toggledBy(transition), ...this.formerStates];
		this.formerStates = new Map();
		for (const [node, state] of new Map(candidates)) {
			const line = follow(node);
			if (line !== null && isClosedAt(after, line) !== state.isClosed) this.formerStates.set(line, state);
		}
		return [...this.formerStates.keys()];
	}

	protected override keepsRows({ before, after }: Transition, line: number): boolean {
		if (!after.isNode(line)) return after.at(line).kind !== 'frontmatter';
		const describe = (outline: Outline) => JSON.stringify([factsOf(outline, line), outline.nodeText(line) === '']);
		return describe(before) === describe(after);
	}

	protected override dropRows(): void {
		super.dropRows();
		this.listed = undefined;
	}

	/** Returns the todos with a row that a change ticks or unticks, as they were before it. */
	private toggledBy({ before, after, stretches, follow }: Transition): [number, TodoState][] {
		if (after.lines.closedTodos === before.lines.closedTodos) return [];
		const isToggled = (node: number) => {
			const line = follow(node);
			return line !== null && after.at(line).todos > 0 && isClosedAt(after, line) !== isClosedAt(before, node);
		};
		return stretches
			.flatMap(({ before: { from, to } }) => [...before.nodes(from, to)])
			.filter((node) => before.at(node).todos && this.hasRow(node) && isToggled(node))
			.map((node) => [node, { ...factsOf(before, node), isClosed: isClosedAt(before, node) }]);
	}

	private listOf(outline: Outline): GroupedList {
		const { rule, context } = this;
		return groupedList(outline, {
			grouping: context.grouping(),
			noteDay: context.noteDay(),
			formerStates: outline === this.outline ? this.formerStates : undefined,
			matches: (line, { name, aside = '' }) => !rule.readsText || rule.under(`${name} ${aside}`).matches(outline, line),
		});
	}
}

/** Returns the model of a branch in a grouped forest. */
export function groupedModelOf({ model }: { model: TreeModel }): GroupedModel {
	if (!(model instanceof GroupedModel)) throw new TypeError('That note is not grouped.');
	return model;
}
