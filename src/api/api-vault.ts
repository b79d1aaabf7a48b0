import type { Statuses } from '../core/outline/status';
import type { Note, NoteStore } from '../vault/note-store';

/** This is what the operations need to know of a vault, in Obsidian or anywhere else. */
export interface ApiVault {
	readonly store: NoteStore;
	/** No path may lead into this folder. */
	readonly configFolder: string;
	hasFolder(path: string): boolean;
	/** Says whether the user has left a note out of the vault's todos. */
	isExcluded(note: Note): boolean;
	statuses(): Statuses;
}
