import type { Progress } from '../../outline/outline';
import { addToGroup } from '../../util/groups';
import { groupRow, nodeRow, type Branch, type Group, type GroupRowId, type NodeRowId, type NoteName } from '../row-id';
import type { GroupedRow } from './grouped-list';
import { groupedModelOf } from './grouped-model';
import type { Grouping } from './grouping';

/** This is a row in sight, with its place among the others. */
export interface Placed<Note extends NoteName> {
	id: GroupRowId | NodeRowId<Note>;
	depth: number;
	ordinal: number;
	siblings: number;
	/** The last row of its subtree has this position. */
	last: number;
	hasChildren: boolean;
}

interface Root<Note extends NoteName> {
	branch: Branch<Note>;
	row: GroupedRow;
}

/** This holds the todos that stand directly under a group. `progress.closed` counts those that only linger there. */
export interface GroupContent<Note extends NoteName> {
	head: GroupRowId;
	rootsByOrder: Map<string, Root<Note>[]>;
	progress: Progress;
	position: number;
}

export interface GroupedLayout<Note extends NoteName> {
	inSight: Placed<Note>[];
	byKey: Map<string, GroupContent<Note>>;
	/** This counts each todo once, however many groups it is in. */
	progress: Progress;
}

export interface GroupedLayoutOptions {
	grouping: Grouping;
	/** These groups have a row even if they hold no todo. */
	standingGroups: readonly Group[];
	isCollapsed(this: void, head: GroupRowId): boolean;
}

/** Lists the rows in sight: that of each group, and beneath it the todos that all the notes have there. */
export function layOutGroups<Note extends NoteName>(
	branches: readonly Branch<Note>[],
	{ grouping, standingGroups, isCollapsed }: GroupedLayoutOptions,
): GroupedLayout<Note> {
	const layout: GroupedLayout<Note> = { inSight: [], byKey: new Map(), progress: { closed: 0, total: 0 } };
	const { inSight } = layout;
	for (const group of standingGroups) contentOf(layout, group);
	for (const branch of branches) addRoots(layout, branch);
	const groups = [...layout.byKey.values()].sort((a, b) => grouping.compare(a.head.group, b.head.group));
	for (const [index, content] of groups.entries()) {
		const { head, rootsByOrder, progress } = content;
		const hasChildren = progress.total > 0;
		const placed = { id: head, depth: 0, ordinal: index + 1, siblings: groups.length, last: 0, hasChildren };
		content.position = inSight.length;
		inSight.push(placed);
		const orders = isCollapsed(head) ? [] : [...rootsByOrder.keys()].sort();
		let ordinal = 0;
		for (const order of orders)
			for (const { branch, row } of rootsByOrder.get(order) ?? []) {
				ordinal++;
				placeSubtree(inSight, branch, row, { depth: 1, ordinal, siblings: progress.total });
			}
		placed.last = inSight.length - 1;
	}
	return layout;
}

function contentOf<Note extends NoteName>({ byKey }: GroupedLayout<Note>, group: Group): GroupContent<Note> {
	const known = byKey.get(group.key);
	if (known) return known;
	const content = { head: groupRow(group), rootsByOrder: new Map(), progress: { closed: 0, total: 0 }, position: 0 };
	byKey.set(group.key, content);
	return content;
}

function addRoots<Note extends NoteName>(layout: GroupedLayout<Note>, branch: Branch<Note>): void {
	const { list, lingering } = groupedModelOf(branch);
	let lastCounted = -1;
	for (const row of list.roots) {
		const { rootsByOrder, progress } = contentOf(layout, row.group);
		const lingers = Number(lingering.has(row.line));
		addToGroup(rootsByOrder, row.order, { branch, row });
		progress.total++;
		progress.closed += lingers;
		if (row.group.isSecondary || row.line === lastCounted) continue;
		lastCounted = row.line;
		layout.progress.total++;
		layout.progress.closed += lingers;
	}
}

function placeSubtree<Note extends NoteName>(
	inSight: Placed<Note>[],
	branch: Branch<Note>,
	{ line, group, children }: GroupedRow,
	{ depth, ordinal, siblings }: Pick<Placed<Note>, 'depth' | 'ordinal' | 'siblings'>,
): void {
	const hasChildren = children.length > 0;
	const placed = { id: nodeRow(branch, line, group), depth, ordinal, siblings, last: 0, hasChildren };
	inSight.push(placed);
	if (hasChildren && !branch.model.isCollapsed(line))
		for (const [index, child] of children.entries())
			placeSubtree(inSight, branch, child, { depth: depth + 1, ordinal: index + 1, siblings: children.length });
	placed.last = inSight.length - 1;
}
