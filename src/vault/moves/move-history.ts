import { Notice, type App } from 'obsidian';
import { UNTIL_DISMISSED, messageOf } from '../../editor/notices';
import type { Notes } from '../notes';
import { editAndSave } from '../saved-edit';
import type { SharedStep } from '../shared-steps';
import { pacer } from '../slices';
import { Turns } from '../turns';
import { changedSince, checkReversals, reversal, type Write } from './reverse-since';

const MAX_MOVES = 20;

/** What a move from one note wrote. One within a note, and one that ended as a copy, has only its arrival. */
export interface MoveWrites {
	arrival: Write;
	departure?: Write;
	relinks?: Write[];
	isNewNote?: boolean;
	isWithinNote?: boolean;
}

export interface MoveRecord extends SharedStep {
	isUndone: boolean;
}

/** The latest moves, and their reversal. Each outcome of an undo ends in a notice. */
export class MoveHistory {
	/** Told when a move or an undo begins and ends. */
	onTurn: ((isUnderWay: boolean) => void) | null = null;
	private readonly moves = new Map<MoveRecord, MoveWrites[]>();
	private readonly turns = new Turns<this>();

	constructor(
		private readonly app: App,
		private readonly notes: Notes,
	) {}

	/** Moves and undos run one at a time, since each spans notes. */
	inTurn<T>(task: () => Promise<T>): Promise<T> {
		return this.turns.take(this, async () => {
			this.onTurn?.(true);
			try {
				return await task();
			} finally {
				this.onTurn?.(false);
			}
		});
	}

	/** A move from several notes has one record, which those from the later notes join. */
	add(writes: MoveWrites, joined?: MoveRecord): MoveRecord {
		const { moves } = this;
		if (joined && moves.get(joined)?.push(writes)) return joined;
		const record: MoveRecord = {
			isUndone: false,
			get isOpen() {
				return moves.has(record);
			},
			undo: () => this.inTurn(() => this.undo(record)),
		};
		moves.set(record, [writes]);
		for (const old of [...moves.keys()].slice(0, -MAX_MOVES)) moves.delete(old);
		return record;
	}

	undoLast(): Promise<void> {
		return this.inTurn(() => this.undo([...this.moves.keys()].at(-1)));
	}

	/** Resolves to whether one write was reversed. */
	async takeBack(write: Write): Promise<boolean> {
		const outcome = await this.notes.edit(write.file, reversal(write), { isUndoable: false }).catch(() => null);
		return outcome?.ok ?? false;
	}

	private async undo(record?: MoveRecord): Promise<void> {
		const parts = record && this.moves.get(record);
		if (!parts) return void new Notice('There is no move to undo.');
		const [count, pace] = [parts.length, pacer()];
		const failed = [];
		try {
			await checkReversals(this.notes, [...parts].reverse().flatMap(writesOf));
			for (let part = parts.at(-1); part; part = parts.at(-1)) {
				failed.push(...(await this.undoPart(part)));
				parts.pop();
				await pace();
			}
		} catch (error) {
			const result = parts.length < count ? 'Only some notes have their todos back.' : 'Nothing was changed.';
			return void new Notice(`The move cannot be undone. ${messageOf(error)} ${result}`);
		} finally {
			record.isUndone = !parts.length;
			if (record.isUndone) this.moves.delete(record);
			if (failed.length)
				new Notice(
					`The move was undone, except in ${failed.join(', ')}, which could not be changed. Check for a duplicate or a stale link.`,
					UNTIL_DISMISSED,
				);
		}
		if (!failed.length) new Notice('The move was undone.');
	}

	/** Resolves to the names of the notes that could not be changed. Rejects, having changed none, if the source is one. */
	private async undoPart({ arrival, departure, relinks = [], ...kind }: MoveWrites): Promise<string[]> {
		// The text is back in its source, and on the disk, before it leaves the other note.
		if (departure && !(await editAndSave(this.app, this.notes, departure.file, reversal(departure))).ok)
			throw changedSince(departure);
		const failed = [];
		for (const write of [arrival, ...relinks]) {
			const outcome = await this.notes
				.edit(write.file, reversal(write), kind.isWithinNote ? { travels: 'undo' } : { isUndoable: false })
				.catch(() => null);
			if (!outcome?.ok) failed.push(write.file.basename);
			else if (write === arrival && kind.isNewNote && !outcome.after.doc.length)
				await this.app.fileManager.trashFile(write.file).catch(() => null);
		}
		return failed;
	}
}

const writesOf = ({ arrival, departure, relinks = [] }: MoveWrites) => [
	...(departure ? [departure] : []),
	arrival,
	...relinks,
];
