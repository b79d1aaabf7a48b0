import type { SharedStep } from '../shared-steps';
import type { NoteEdit } from './reverse-since';

/** What a move from one note wrote. One within a note, and one that ended as a copy, has only its arrival. */
export interface MoveWrites {
	arrival: NoteEdit;
	departure?: NoteEdit;
	relinks?: NoteEdit[];
	/** The note was made for the move, and goes when that is undone unless it has been edited. */
	isNewNote?: boolean;
	isWithinNote?: boolean;
}

export type MoveRecord = SharedStep;

/** Where moves are kept, to be undone. */
export interface MoveLog {
	/** Moves and undos run one at a time, since each spans notes. */
	inTurn<T>(task: () => Promise<T>): Promise<T>;
	/** A move from several notes has one record, which those from the later notes join. */
	add(writes: MoveWrites, joined?: MoveRecord): MoveRecord;
}

/** For a dry run, which leaves nothing to undo. */
export const NO_LOG: MoveLog = {
	inTurn: (task) => task(),
	add: () => ({ isOpen: false, undo: () => Promise.resolve() }),
};
