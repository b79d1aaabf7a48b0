import { Notice, type App, type TFile } from 'obsidian';
import type { Edit } from '../../core/edit/edit';
import { refuse } from '../../core/edit/refusal';
import type { Outline } from '../../core/outline';
import { MESSAGES } from '../../core/edit/refusal-messages';
import { UNTIL_DISMISSED, messageOf } from '../../editor/notices';
import type { Notes } from '../notes';
import { editAndSave } from '../saved-edit';
import type { SharedStep } from '../shared-steps';
import { Turns } from '../turns';
import { reverseSince } from './reverse-since';

const MAX_MOVES = 20;

export interface Write {
	file: TFile;
	edit: Edit;
}

/** What a move wrote. One within a note, and one that ended as a copy, has only its arrival. */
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
	private readonly moves = new Map<MoveRecord, MoveWrites>();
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

	add(writes: MoveWrites): MoveRecord {
		const { moves } = this;
		const record: MoveRecord = {
			isUndone: false,
			get isOpen() {
				return moves.has(record);
			},
			undo: () => void this.inTurn(() => this.undo(record)),
		};
		moves.set(record, writes);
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
		const writes = record && this.moves.get(record);
		if (!writes) return void new Notice('There is no move to undo.');
		const { arrival, departure, relinks = [] } = writes;
		try {
			for (const write of [...(departure ? [departure] : []), arrival, ...relinks]) await this.check(write);
			// The text is back in its source, and on the disk, before it leaves the other note.
			if (departure && !(await editAndSave(this.app, this.notes, departure.file, reversal(departure))).ok)
				throw changedSince(departure);
		} catch (error) {
			return void new Notice(`The move cannot be undone. ${messageOf(error)} Nothing was changed.`);
		}
		this.moves.delete(record);
		record.isUndone = true;
		const failed = [];
		for (const write of [arrival, ...relinks]) {
			const outcome = await this.notes
				.edit(write.file, reversal(write), { isUndoable: writes.isWithinNote ?? false })
				.catch(() => null);
			if (!outcome?.ok) failed.push(write.file.basename);
			else if (write === arrival && writes.isNewNote && !outcome.after.doc.length)
				await this.app.fileManager.trashFile(write.file).catch(() => null);
		}
		if (failed.length)
			new Notice(
				`The move was undone, except in ${failed.join(', ')}, which could not be changed. Check for a duplicate or a stale link.`,
				UNTIL_DISMISSED,
			);
		else new Notice('The move was undone.');
	}

	private async check(write: Write): Promise<void> {
		const { file, edit } = write;
		if (!this.notes.exists(file)) throw new Error(`${file.basename} has been deleted.`);
		const current = await this.notes.readForEdit(file);
		if (!current.ok) throw new Error(`${file.basename}: ${MESSAGES[current.reason]}`);
		if (!reverseSince(edit, current)) throw changedSince(write);
	}
}

const reversal =
	({ edit }: Write) =>
	(current: Outline) =>
		reverseSince(edit, current) ?? refuse('unsafe');

const changedSince = ({ file }: Write) =>
	new Error(`${file.basename} has been edited since, in or next to the moved lines.`);
