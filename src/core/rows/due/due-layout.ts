import type { Progress } from '../../outline/outline';
import { groupBy } from '../../util/groups';
import { NOTE_ROW, type Branch, type NoteName, type RowId } from '../forest';
import { LATER, OVERDUE, type DayGroups } from './day-groups';
import type { DueRow } from './due-list';
import type { DueModel } from './due-model';

/** This is a row in sight, with its place among the others. */
export interface Placed<Note extends NoteName> extends RowId<Note> {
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

/** This is a row that has no place yet, with the rows beneath it. */
interface Unplaced<Note extends NoteName> extends RowId<Note> {
	day: string;
	children: Unplaced<Note>[];
	progress?: Progress;
}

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
		const progress = { closed: children.filter(isLingering).length, total: children.length };
		layout.progress.closed += progress.closed;
		layout.progress.total += progress.total;
		return { branch, line: NOTE_ROW, day: key, children, progress };
	});
	place(shown, 0, layout.order);
	return layout;
}

const isLingering = ({ branch, line }: RowId) => branch.model.lingering.has(line);

/** Within a group the todos are in the order of their days, then of their notes, and then of their lines. */
function rootsByGroup<Note extends NoteName>(branches: readonly Branch<Note>[], groups: DayGroups) {
	const byDay = groupBy(branches.flatMap(rootsOf), ({ day }) => day);
	const sorted = [...byDay.keys()].sort().flatMap((day) => byDay.get(day) ?? []);
	return groupBy(sorted, ({ day }) => groups.keyOf(day));
}

function rootsOf<Note extends NoteName>(branch: Branch<Note>): Unplaced<Note>[] {
	const of = ({ line, day, children }: DueRow): Unplaced<Note> => ({ branch, line, day, children: children.map(of) });
	return (branch.model as DueModel).list.roots.map(of);
}

function place<Note extends NoteName>(rows: readonly Unplaced<Note>[], depth: number, order: Placed<Note>[]): void {
	for (const [index, { branch, line, children, progress }] of rows.entries()) {
		const placed = { branch, line, depth, ordinal: index + 1, siblings: rows.length, last: 0, progress };
		order.push(placed);
		if (children.length && !(line === NOTE_ROW ? branch.isCollapsed : branch.model.isCollapsed(line)))
			place(children, depth + 1, order);
		placed.last = order.length - 1;
	}
}
