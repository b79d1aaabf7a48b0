import type { Dialect } from '../core/outline/dialect';
import type { Exclusions } from '../vault/exclusions';
import type { Note, NoteStore } from '../vault/note-store';
import type { DailyNotes } from '../vault/tasks/daily-notes';
import type { ReadDate } from '../vault/tasks/day';

export type MakeNote = (store: NoteStore) => Promise<Note>;

/** The operations see a vault through this interface, so that they also run outside Obsidian. */
export interface ApiVault {
	readonly store: NoteStore;
	readonly exclusions: Exclusions;
	readonly dailyNotes: Pick<DailyNotes, 'dayLookup' | 'dayReader' | 'endOfTodos' | 'twinOf'>;
	readonly readDate: ReadDate;
	/** No path may lead into this folder. */
	readonly configFolder: string;
	hasFolder(path: string): boolean;
	/** Returns a path as the vault spells it. Obsidian gives its files plain spaces, but the disk may have others. */
	spellingOf?(path: string): string;
	/** Tells whether the settings take the note at a path for a task file. */
	isTaskPath(this: void, path: string): boolean;
	dialect(): Dialect;
	/** Returns the way to make a missing note that a todo may be sent to all the same, such as a day's. */
	makerOf?(path: string): MakeNote | null;
	/** This is told how many notes have been read for a list. */
	onProgress?(done: number, total: number): void;
}
