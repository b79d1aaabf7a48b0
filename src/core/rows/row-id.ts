// This file names the rows of a view. A row stands for a group, a note or a node.
import type { ChipText } from '../inline/shown-text';
import { withoutExtension } from '../text/paths';
import { labelOf, rowText } from './row-text';
import type { TreeModel } from './tree-model';

export interface NoteName {
	readonly path: string;
}

/** A branch holds the rows of one note. */
export interface Branch<Note extends NoteName = NoteName> {
	readonly note: Note;
	readonly model: TreeModel;
	/** Branches with a time come latest first. The others are in the order of their paths. */
	changedAt?: number;
}

/** A group is a row that stands above others and is in no note, such as a day, a tag or a folder. */
export interface Group {
	/** Two groups with one key are the same group. */
	readonly key: string;
	readonly name: string;
	/** This is shown quietly beside the name, as "Jan 10" is beside "Today". */
	readonly aside?: string;
	/** The group holds closed todos, and no open ones. */
	readonly isForClosed?: boolean;
	/** The group starts collapsed, and the view's count leaves it out. */
	readonly isSecondary?: boolean;
	/** The group's row has none beneath it. It stands for this many todos elsewhere, and a click leads to them. */
	readonly leadsTo?: number;
	/** The group's name says this day, so its rows need not. */
	readonly day?: string;
	/** The group's name is this tag, so its rows need not show it. */
	readonly tag?: string;
}

export interface GroupRowId {
	readonly type: 'group';
	readonly group: Group;
}

export interface NoteRowId<Note extends NoteName = NoteName> {
	readonly type: 'note';
	readonly branch: Branch<Note>;
}

export interface NodeRowId<Note extends NoteName = NoteName> {
	readonly type: 'node';
	readonly branch: Branch<Note>;
	readonly line: number;
	/** A todo with two tags has a row under each, and this tells them apart. It is null where a node has one row at most. */
	readonly group: Group | null;
}

/** A head is a row that has no line in any note. */
export type HeadId<Note extends NoteName = NoteName> = GroupRowId | NoteRowId<Note>;

export type RowId<Note extends NoteName = NoteName> = HeadId<Note> | NodeRowId<Note>;

export const groupRow = (group: Group): GroupRowId => ({ type: 'group', group });

export const noteRow = <Note extends NoteName>(branch: Branch<Note>): NoteRowId<Note> => ({ type: 'note', branch });

export function nodeRow<Note extends NoteName>(
	branch: Branch<Note>,
	line: number,
	group: Group | null = null,
): NodeRowId<Note> {
	return { type: 'node', branch, line, group };
}

export function isSameRow(row: RowId | null | undefined, other: RowId | null | undefined): boolean {
	if (!row || !other) return false;
	if (row.type === 'group') return other.type === 'group' && row.group.key === other.group.key;
	if (row.type === 'note') return other.type === 'note' && row.branch === other.branch;
	if (other.type !== 'node') return false;
	return row.line === other.line && row.branch === other.branch && row.group?.key === other.group?.key;
}

export const keyOfHead = (head: HeadId): Branch | string => (head.type === 'group' ? head.group.key : head.branch);

export function branchOfRow<Note extends NoteName>(row: RowId<Note> | null): Branch<Note> | null {
	return !row || row.type === 'group' ? null : row.branch;
}

export function groupOfRow(row: RowId | null): Group | null {
	return !row || row.type === 'note' ? null : row.group;
}

/** Returns a node's inline Markdown, a note's path or a group's name. */
export function textOfRow(row: RowId): string {
	if (row.type === 'node') return rowText(row.branch.model.outline, row.line);
	return row.type === 'group' ? row.group.name : withoutExtension(row.branch.note.path);
}

/** Returns a row's words, for a place that renders nothing. */
export function labelOfRow(row: RowId, chipText?: ChipText): string {
	return row.type === 'node' ? labelOf(row.branch.model.outline, row.line, chipText) : textOfRow(row);
}

export function isTodoRow(row: RowId): boolean {
	return row.type === 'node' && row.branch.model.outline.at(row.line).todos > 0;
}
