import { Notice } from 'obsidian';
import { messageOf } from '../../core/util/error-message';
import { UNTIL_DISMISSED } from '../../ui/notices';
import type { Note, NoteStore } from '../note-store';
import { SerialQueue } from '../serial-queue';
import type { SharedStep } from '../shared-steps';
import { yielder } from '../yield-when-busy';
import type { MoveLog, MoveRecord, MoveWrites } from './move-log';
import { changedSince, checkReversals, reversal } from './reverse-since';

const MAX_MOVES = 20;

/** The latest moves, and their reversal. Each outcome of an undo ends in a notice. */
export class MoveHistory implements MoveLog {
	/** Told when a move or an undo begins and ends. */
	onTurn: ((isUnderWay: boolean) => void) | null = null;
	private readonly moves = new Map<MoveRecord, MoveWrites[]>();
	private readonly queue = new SerialQueue<this>();

	/** `markIn` makes a move the next thing that a note's own undo takes back. */
	constructor(
		private readonly store: NoteStore,
		private readonly markIn: (note: Note, step: SharedStep) => void,
	) {}

	inTurn<T>(task: () => Promise<T>): Promise<T> {
		return this.queue.run(this, async () => {
			this.onTurn?.(true);
			try {
				return await task();
			} finally {
				this.onTurn?.(false);
			}
		});
	}

	add(writes: MoveWrites, joined?: MoveRecord): MoveRecord {
		const record = this.recordFor(writes, joined);
		const { arrival, departure, isWithinNote } = writes;
		for (const write of isWithinNote ? [] : [arrival, departure]) if (write) this.markIn(write.file, record);
		return record;
	}

	private recordFor(writes: MoveWrites, joined?: MoveRecord): MoveRecord {
		const { moves } = this;
		if (joined && moves.get(joined)?.push(writes)) return joined;
		const record: MoveRecord = {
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

	private async undo(record?: MoveRecord): Promise<void> {
		const parts = record && this.moves.get(record);
		if (!parts) return void new Notice('There is no move to undo.');
		const [count, yieldWhenBusy] = [parts.length, yielder()];
		const failed = [];
		try {
			await checkReversals(this.store, [...parts].reverse().flatMap(writesOf));
			for (let part = parts.at(-1); part; part = parts.at(-1)) {
				failed.push(...(await this.undoPart(part)));
				parts.pop();
				await yieldWhenBusy();
			}
		} catch (error) {
			const result = parts.length < count ? 'Only some notes have their todos back.' : 'Nothing was changed.';
			return void new Notice(`The move cannot be undone. ${messageOf(error)} ${result}`);
		} finally {
			if (!parts.length) this.moves.delete(record);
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
		if (
			departure &&
			!(await this.store.edit(departure.file, reversal(departure), { isUndoable: false, isDurable: true })).ok
		)
			throw changedSince(departure);
		const failed = [];
		for (const write of [arrival, ...relinks]) {
			const outcome = await this.store
				.edit(write.file, reversal(write), kind.isWithinNote ? { travels: 'undo' } : { isUndoable: false })
				.catch(() => null);
			if (!outcome?.ok) failed.push(write.file.basename);
			else if (write === arrival && kind.isNewNote && outcome.after.doc.eq(arrival.edit.before.doc))
				await this.store.trash(write.file).catch(() => null);
		}
		return failed;
	}
}

const writesOf = ({ arrival, departure, relinks = [] }: MoveWrites) => [
	...(departure ? [departure] : []),
	arrival,
	...relinks,
];
