// All that the rules about todos need of a vault. It knows neither Obsidian nor the page.
import type { Edit, Outcome } from '../core/edit/edit';
import type { Refusal } from '../core/edit/refusal';
import type { Operation } from '../core/kinds/note-kind';
import type { Nodes, Outline } from '../core/outline/outline';
import { locate } from '../core/tracking/locate';
import type { HistoryDirection } from './file-history';

/** It stays the same object when the note is renamed. */
export interface Note {
	readonly path: string;
	readonly basename: string;
}

export type NodeOperation = (outline: Outline, nodes: number[]) => Outcome;

/** An edit, with the lines in `before` of the nodes that it was for. */
export type NodeOutcome = (Edit & { readonly nodes: readonly number[] }) | Refusal;

/** Nodes of a note that something is to be done with. */
export interface NoteNodes {
	readonly note: Note;
	seen: Nodes;
}

export interface EditOptions {
	/** False for part of a step that spans notes, which no note may undo by itself. */
	isUndoable?: boolean;
	/** For an edit that takes another back. If the note's own history would do just that, it is used. */
	travels?: HistoryDirection;
	/** For an edit that others depend on: it is on the disk when it resolves, and taken back if it rejects. */
	isDurable?: boolean;
}

/** Whether a link to this file and subpath is of interest. */
export type LinkTest = (file: string | null, subpath: string) => boolean;

export interface NoteStore {
	find(path: string): Note | null;
	/** The text that a write would find. It refuses a note that a write would refuse. */
	read(note: Note): Promise<Outline | Refusal>;
	/** Runs an operation on the note's text as it is at the moment of writing. Rejects if the write fails. */
	edit(note: Note, operation: Operation, options?: EditOptions): Promise<Outcome>;
	/** An empty note. */
	create(path: string): Promise<Note>;
	trash(note: Note): Promise<void>;
	/** The path of the file that a link path means in the note at `from`, or null. */
	resolve(linkPath: string, from: string): string | null;
	/** The notes that are known to hold such a link, and those that may. */
	linkingNotes(isWanted: LinkTest): { known: Note[]; unknown: Note[] };
	/** Keeps each `seen` on its nodes through the store's edits, until `work` is over. */
	following<T>(sources: readonly NoteNodes[], work: () => Promise<T>): Promise<T>;
}

export const exists = (store: NoteStore, note: Note): boolean => store.find(note.path) === note;

/** Finds the nodes again in the current text, and runs an operation on them. */
export async function editNodes(
	store: NoteStore,
	{ note: file, seen }: NoteNodes,
	operation: NodeOperation,
	options?: EditOptions,
): Promise<NodeOutcome> {
	const source = { note: file, seen };
	let nodes: number[] = [];
	const run: Operation = (outline) => {
		const located = locate(source.seen, outline);
		return located.ok ? operation(outline, (nodes = located.nodes)) : located;
	};
	const outcome = await store.following([source], () => store.edit(file, run, options));
	return outcome.ok ? Object.assign(outcome, { nodes }) : outcome;
}
