import type { Statuses } from '../core/outline/status';
import type { Note, NoteStore } from '../vault/note-store';

/** The operations see a vault through this interface, so that they also run outside Obsidian. */
export interface ApiVault {
	readonly store: NoteStore;
	/** No path may lead into this folder. */
	readonly configFolder: string;
	hasFolder(path: string): boolean;
	/** Says whether the user has left a note out of the vault's todos. */
	isExcluded(note: Note): boolean;
	statuses(): Statuses;
}
