// The port: all that the rules about todos need of a vault. It knows neither Obsidian nor the page.
import type { Outcome } from '../core/edit/edit';
import type { Refusal } from '../core/edit/refusal';
import type { Operation } from '../core/kinds/note-kind';
import type { Outline } from '../core/outline/outline';
import type { Step } from './journal/entry';

/** A note stays the same object when it is renamed. A canvas is one too, but only while its links are changed. */
export interface Note {
	readonly path: string;
	readonly basename: string;
}

export interface EditOptions {
	/** Other writes depend on this one: it is on the disk when it resolves, and reverted if it rejects. */
	isDurable?: boolean;
	/** An editor's history keeps this with the edit. */
	step?: Step;
	/** The edit reverts one of the step's entry. An editor uses its own undo or redo where that does the same. */
	isRevert?: boolean;
}

export interface ReadOptions {
	/** The text is not for a write, so the store need not take a write's care. */
	isOnlyShown?: boolean;
	/** Only the todos matter, so a note that has none may be given as an empty one. */
	isForTodos?: boolean;
}

export const FOR_TODOS: ReadOptions = { isOnlyShown: true, isForTodos: true };

/** This is a note, or a folder that may hold some, that could not be read. */
export interface Skipped {
	path: string;
	message: string;
}

export const skipWarning = ({ path, message }: Skipped): string => `Skipped ${path || 'all notes'}: ${message}`;

/** Says whether a link to this file and subpath is of interest. */
export type LinkTest = (file: string | null, subpath: string) => boolean;

export interface NoteStore {
	/** Lists the Markdown notes. With `withTodos` it may leave out those that are known to have none. */
	list(options?: { withTodos: boolean }): Note[];
	/** Names what `list` and `find` have had to leave out so far, such as a symbolic link. */
	unlisted?(): Skipped[];
	find(path: string): Note | null;
	/** Says whether a note is one from outside the vault. It can be read and edited, but no path or link leads to it. */
	isOutside?(note: Note): boolean;
	/** Gives the text that a write would find, and refuses as a write would. */
	read(note: Note, options?: ReadOptions): Promise<Outline | Refusal>;
	/** Throws if a path may not be written. A store that has this knows for certain which notes link to a place. */
	checkWritable?(path: string): void;
	/** Runs an operation on the note's text as it is at the moment of writing. It rejects if the write fails. */
	edit(note: Note, operation: Operation, options?: EditOptions): Promise<Outcome>;
	/** `template` is the user's own template for the note, and never a todo's text. */
	create(path: string, template?: string): Promise<Note>;
	trash(note: Note): Promise<void>;
	/** Gives the path of the file that a link path means in the note at `from`, or null. */
	resolve(linkPath: string, from: string): string | null;
	/** Names the notes and canvases that are known to hold such a link, and those that may. */
	linkingNotes(isWanted: LinkTest): { known: Note[]; unknown: Note[] };
}

export const exists = (store: NoteStore, note: Note): boolean => store.find(note.path) === note;
