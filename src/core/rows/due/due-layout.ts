import type { Progress } from '../../outline/outline';
import { groupBy } from '../../util/groups';
import { NOTE_ROW, type Branch, type NoteName, type RowId } from '../forest';
import { LATER, OVERDUE, type DayGroups } from './day-groups';
import type { DueList, DueRow } from './due-list';
import type { DueModel } from './due-model';

/** A layout only renumbers these, so that one changed note makes no new objects for the others. */
export interface Placed<Note extends NoteName> extends RowId<Note> {
	readonly day: string;
	readonly children: readonly Placed<Note>[];
	readonly isLingering: boolean;
	depth: number;
	ordinal: number;
	siblings: number;
	/** The last row of its subtree has this position. */
	last: number;
	/** A group's row counts its todos. */
	progress?: Progress;
}

export interface DueLayout<Note extends NoteName> {
	order: Placed<Note>[];
	progress: Progress;
}

const placedRoots = new WeakMap<DueList, Placed<NoteName>[]>();

/** Lists the rows in sight: that of each group in `heads`, and beneath it the todos of all the branches for its days. */
export function layOutDays<Note extends NoteName>(
	branches: readonly Branch<Note>[],
	heads: readonly Branch<Note>[],
	groups: DayGroups,
	hidesEmptyGroups: boolean,
): DueLayout<Note> {
	const layout: DueLayout<Note> = { order: [], progress: { closed: 0, total: 0 } };
	const byGroup = rootsByGroup(branches, groups);
	const shown = heads.flatMap((branch) => {
		const key = branch.group?.key ?? '';
		const children = byGroup.get(key) ?? [];
		if (!children.length && (hidesEmptyGroups || key === OVERDUE || key === LATER)) return [];
		const progress = { closed: children.filter((root) => root.isLingering).length, total: children.length };
		layout.progress.closed += progress.closed;
		layout.progress.total += progress.total;
		return { ...unplaced(branch, NOTE_ROW, key, children, false), progress };
	});
	place(shown, 0, layout.order);
	return layout;
}

/** Within a group the todos are in the order of their days, then of their notes, and then of their lines. */
function rootsByGroup<Note extends NoteName>(branches: readonly Branch<Note>[], groups: DayGroups) {
	const byDay = groupBy(branches.flatMap(rootsOf), ({ day }) => day);
	const sorted = [...byDay.keys()].sort().flatMap((day) => byDay.get(day) ?? []);
	return groupBy(sorted, ({ day }) => groups.keyOf(day));
}

function rootsOf<Note extends NoteName>(branch: Branch<Note>): Placed<Note>[] {
	const { list, lingering } = branch.model as DueModel;
	const known = placedRoots.get(list);
	if (known) return known as Placed<Note>[];
	const of = ({ line, day, children }: DueRow): Placed<Note> =>
		unplaced(branch, line, day, children.map(of), lingering.has(line));
	const roots = list.roots.map(of);
	placedRoots.set(list, roots);
	return roots;
}

function unplaced<Note extends NoteName>(
	branch: Branch<Note>,
	line: number,
	day: string,
	children: Placed<Note>[],
	isLingering: boolean,
): Placed<Note> {
	return { branch, line, day, children, isLingering, depth: 0, ordinal: 0, siblings: 0, last: 0 };
}

function place<Note extends NoteName>(siblings: readonly Placed<Note>[], depth: number, order: Placed<Note>[]): void {
	let ordinal = 0;
	for (const placed of siblings) {
		const { branch, line, children } = placed;
		placed.depth = depth;
		placed.ordinal = ++ordinal;
		placed.siblings = siblings.length;
		order.push(placed);
		if (children.length && !(line === NOTE_ROW ? branch.isCollapsed : branch.model.isCollapsed(line)))
			place(children, depth + 1, order);
		placed.last = order.length - 1;
	}
}
