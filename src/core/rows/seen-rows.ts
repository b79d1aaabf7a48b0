// This file keeps rows as the user saw them, so that an action finds them again after their note has changed.
import { refuse, type Refusal } from '../edit/refusal';
import type { Nodes } from '../outline/outline';
import { locate } from '../tracking/locate';
import { groupBy } from '../util/groups';
import { ascending } from '../util/sorted';
import type { Forest } from './forest';
import {
	groupOfRow,
	nodeRow,
	noteRow,
	type Branch,
	type Group,
	type GroupRowId,
	type NodeRowId,
	type NoteName,
	type NoteRowId,
	type RowId,
} from './row-id';

/** These are some rows of one note. With no nodes, they stand for the note's own row. */
export interface BranchNodes<Note extends NoteName = NoteName> {
	branch: Branch<Note>;
	seen: Nodes;
	/** All the rows are in this group. It is null if they are in several, or in none. */
	group: Group | null;
}

export type SeenRows<Note extends NoteName = NoteName> = BranchNodes<Note> | GroupRowId;

export const isOfNote = <Note extends NoteName>(rows: SeenRows<Note>): rows is BranchNodes<Note> => 'branch' in rows;

export function nodesOf<Note extends NoteName>(
	branch: Branch<Note>,
	rows: readonly NodeRowId[] = [],
): BranchNodes<Note> {
	const group = groupOfRow(rows[0] ?? null);
	const isOneGroup = rows.every((row) => row.group?.key === group?.key);
	const nodes = ascending(rows.map(({ line }) => line));
	return { branch, seen: { outline: branch.model.outline, nodes }, group: isOneGroup ? group : null };
}

export function seenRow<Note extends NoteName>(row: RowId<Note>): SeenRows<Note> {
	return row.type === 'group' ? row : seenInNote(row);
}

export function seenInNote<Note extends NoteName>(row: NodeRowId<Note> | NoteRowId<Note>): BranchNodes<Note> {
	return nodesOf(row.branch, row.type === 'node' ? [row] : []);
}

export function rowsIn<Note extends NoteName>({ branch, seen, group }: BranchNodes<Note>): NodeRowId<Note>[] {
	return seen.nodes.map((line) => nodeRow(branch, line, group));
}

export function firstRowOf<Note extends NoteName>(rows: SeenRows<Note>): RowId<Note> {
	return isOfNote(rows) ? (rowsIn(rows)[0] ?? noteRow(rows.branch)) : rows;
}

/** Returns one part for each note. */
export function byNote<Note extends NoteName>(rows: readonly NodeRowId<Note>[]): BranchNodes<Note>[] {
	return Array.from(
		groupBy(rows, ({ branch }) => branch),
		([branch, own]) => nodesOf(branch, own),
	);
}

/** Returns one part for each note and group. */
export function byNoteAndGroup<Note extends NoteName>(rows: readonly NodeRowId<Note>[]): BranchNodes<Note>[] {
	return [...groupBy(rows, ({ group }) => group?.key).values()].flatMap(byNote);
}

/** Returns some rows as they are now, or why they are not there. The view may show their note by another branch by now. */
export function findAgain<Note extends NoteName>(forest: Forest<Note>, rows: SeenRows<Note>): SeenRows<Note> | Refusal {
	if (!isOfNote(rows)) {
		const isSame = (head: RowId): head is GroupRowId => head.type === 'group' && head.group.key === rows.group.key;
		return forest.heads.find(isSame) ?? refuse('gone');
	}
	const branch = forest.branches.find(({ note }) => note === rows.branch.note);
	if (!branch) return refuse('gone');
	const located = locate(rows.seen, branch.model.outline);
	if (!located.ok) return located;
	const found = located.nodes.flatMap((line) => forest.rowFor(branch, line, rows.group) ?? []);
	return found.length < located.nodes.length ? refuse('blocked') : nodesOf(branch, found);
}
