import type { Progress } from '../outline/outline';
import { groupRow, noteRow, type Branch, type Group, type HeadId, type NoteName } from './row-id';
import { folderOf, nameOfFile } from '../text/paths';

/** A section is the row of a folder, or that of a note with the rows of its nodes. */
export interface Section<Note extends NoteName> {
	head: HeadId<Note>;
	parent: Section<Note> | null;
	children: Section<Note>[];
	depth: number;
	/** The head is number `ordinal`, counted from 1, of the rows under its parent. */
	ordinal: number;
	/** These are the positions of its first and last rows. Inside a collapsed folder, both are that folder's. */
	start: number;
	last: number;
}

export interface NoteLayout<Note extends NoteName> {
	roots: Section<Note>[];
	/** These are the sections that no collapsed folder hides, from top to bottom. */
	inSight: Section<Note>[];
	/** A folder's key is its path. */
	byKey: Map<Branch | string, Section<Note>>;
	count: number;
}

export interface NoteLayoutOptions<Note extends NoteName> {
	/** This is 1 if each note has a row of its own, and else 0. */
	noteRows: number;
	/** The folders inside this one have rows. With null, none has. */
	foldersIn: string | null;
	isCollapsed(this: void, head: HeadId<Note>): boolean;
}

export const folderGroup = (path: string): Group => ({ key: path, name: nameOfFile(path) });

/** Returns the folder whose row stands above a note or a folder, or null if there is none. */
export function folderAbove(path: string, foldersIn: string | null): string | null {
	const folder = folderOf(path);
	return foldersIn !== null && folder.length > foldersIn.length ? folder : null;
}

/** Lays out the notes that have rows. Folders come before the notes beside them, as in the file explorer. */
export function layOutNotes<Note extends NoteName>(
	branches: readonly Branch<Note>[],
	{ noteRows, foldersIn, isCollapsed }: NoteLayoutOptions<Note>,
): NoteLayout<Note> {
	const layout: NoteLayout<Note> = { roots: [], inSight: [], byKey: new Map(), count: 0 };

	function addSection(head: HeadId<Note>, path: string): Section<Note> {
		const folder = folderAbove(path, foldersIn);
		const parent =
			folder === null ? null : (layout.byKey.get(folder) ?? addSection(groupRow(folderGroup(folder)), folder));
		const section = { head, parent, children: [], depth: parent ? parent.depth + 1 : 0, ordinal: 0, start: 0, last: 0 };
		(parent?.children ?? layout.roots).push(section);
		layout.byKey.set(head.type === 'note' ? head.branch : path, section);
		return section;
	}

	function place(siblings: Section<Note>[], hiddenAt: number | null): void {
		if (foldersIn !== null) siblings.sort((a, b) => Number(a.head.type === 'note') - Number(b.head.type === 'note'));
		for (const [index, section] of siblings.entries()) {
			const { head, children } = section;
			const isClosed = isCollapsed(head);
			section.ordinal = index + 1;
			section.start = hiddenAt ?? layout.count;
			if (hiddenAt === null) {
				layout.inSight.push(section);
				layout.count += noteRows;
				if (head.type === 'note' && !isClosed) layout.count += head.branch.model.rows.count;
			}
			if (children.length) place(children, hiddenAt ?? (isClosed ? section.start : null));
			section.last = hiddenAt ?? layout.count - 1;
		}
	}

	for (const branch of branches) if (branch.model.rows.count) addSection(noteRow(branch), branch.note.path);
	place(layout.roots, null);
	return layout;
}

export function sumOfProgress(parts: readonly Progress[]): Progress {
	const sum = { closed: 0, total: 0 };
	for (const { closed, total } of parts) {
		sum.closed += closed;
		sum.total += total;
	}
	return sum;
}

export function progressOfSection<Note extends NoteName>({ head, children }: Section<Note>): Progress {
	return head.type === 'note' ? head.branch.model.progress(null) : sumOfProgress(children.map(progressOfSection));
}
