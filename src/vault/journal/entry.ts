import type { Text } from '@codemirror/state';
import type { Edit } from '../../core/edit/edit';
import type { Note } from '../note-store';

export type UndoDirection = 'undo' | 'redo';

/** One action of the user's. It names its entry through every undo and redo. */
export interface Origin {
	/** An edit becomes a move or a copy once it brings something to a note. */
	kind: 'edit' | 'move' | 'copy' | 'bulk';
	/** The action was asked for in this view. */
	readonly view?: object;
	/** A drop left the focus in this note. Undo there takes it back, even if it changed others only. */
	askedIn?: { note: Note; editor: HistoryPoint | undefined };
	/** Text went from one note to another, or links in other files followed, so no note may undo its part alone. */
	spansNotes?: boolean;
}

/** An editor had this text, with so many steps to undo. It had so many to redo when the action was last undone there. */
export interface HistoryPoint {
	readonly doc: Text;
	readonly undoDepth: number;
	redoDepth: number;
}

export interface NoteWrite {
	readonly note: Note;
	/** The note had this path at the time. */
	readonly path?: string;
	readonly edit: Edit;
	/** The note gains (1) or loses (-1) text that goes between notes, or neither (0). */
	readonly gain: number;
	/** The note was made for the action, and goes again if the undo leaves it as it was made. */
	readonly isNewNote?: boolean;
}

export interface Entry {
	readonly origin: Origin;
	readonly writes: NoteWrite[];
	/** The writes are those of the action's undo. */
	readonly isUndone: boolean;
}

/** What an editor's history knows of a write: its entry, and the state that it brings the entry into. */
export interface Step extends Pick<Entry, 'origin' | 'isUndone'>, Pick<NoteWrite, 'gain'> {}

/** Gives the step of a write as its action first makes it. */
export const firstStep = (origin: Origin, gain = 0): Step => ({ origin, isUndone: false, gain });

export const writesTo = ({ writes }: Entry, { path }: Note): boolean => writes.some(({ note }) => note.path === path);

/** Says whether undo in a note may take an entry. */
export const concerns = (entry: Entry, note: Note): boolean =>
	entry.origin.askedIn?.note === note || writesTo(entry, note);

export const invertStep = ({ origin, isUndone, gain }: Step): Step => ({ origin, isUndone: !isUndone, gain: -gain });
