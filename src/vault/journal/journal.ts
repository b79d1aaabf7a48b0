import type { Text } from '@codemirror/state';
import type { Edit } from '../../core/edit/edit';
import { Emitter } from '../../core/util/emitter';
import type { Note, NoteStore } from '../note-store';
import { writesTo, type Entry, type NoteWrite, type Origin, type Step, type UndoDirection } from './entry';
import { revert, type OnProgress, type Reverted } from './revert';

/** The journal holds about this many characters of note text. Versions of a note share most of theirs. */
const MAX_SIZE = 16_000_000;
const SIZE_OF_WRITE = 1000;
const newEntry = () => ({ writes: [], notes: new Set<Note>(), isUndone: false, size: 0, revertedAt: 0 });

/** An entry with its size, and the ticks of the journal's clock when it was first made and last reverted. */
interface Kept extends Entry {
	/** These are the notes that it writes. A bulk job has too many writes to search them for each new note. */
	notes: Set<Note>;
	size: number;
	madeAt: number;
	revertedAt: number;
}

/** What the plugin has written, for undo and redo. Each kind of undo is a filter over this one list. */
export class Journal {
	/** The entries are in the order in which they last changed a note. */
	private readonly entries = new Map<Origin, Kept>();
	private readonly reverts = new Emitter<[Entry]>();
	/** Tells of each undo and redo, with the inverse entry. */
	readonly onRevert = this.reverts.on;
	/** A part of an action must not be undone once the rest has been forgotten. */
	private readonly forgotten = new WeakSet<Origin>();
	private readonly counted = new WeakSet<Text>();
	private reverting: Origin | undefined;
	private clock = 0;

	constructor(
		private readonly store: NoteStore,
		private readonly maxSize = MAX_SIZE,
	) {}

	/** It is undefined for an action that is unknown, or is being reverted just now. */
	isUndone(origin: Origin): boolean | undefined {
		return origin === this.reverting ? undefined : this.entries.get(origin)?.isUndone;
	}

	entryOf(origin: Origin): Entry | undefined {
		return this.entries.get(origin);
	}

	/** Adds a write to an action's entry. It takes the place of the edit `replaced`, which was overwritten. */
	add(origin: Origin, write: NoteWrite, replaced?: Edit): void {
		const entry: Kept = this.entries.get(origin) ?? { ...newEntry(), origin, madeAt: ++this.clock };
		if (entry.isUndone || this.forgotten.has(origin)) return;
		const { writes, notes } = entry;
		const index = notes.has(write.note) ? writes.findLastIndex(({ note }) => note === write.note) : -1;
		notes.add(write.note);
		const last = writes[index];
		// A bulk job writes to one note many times in a row, and is reverted there in one edit.
		if (last && last.edit === replaced) writes[index] = { ...last, edit: write.edit };
		else if (last && continues(last.edit, write.edit))
			writes[index] = { ...last, edit: last.edit.andThen(() => write.edit) as Edit, gain: last.gain || write.gain };
		else writes.push({ ...write, path: write.note.path });
		this.keep({ ...entry, size: entry.size + this.sizeOf(write) });
	}

	/** Names the action that an undo or redo would take, among the entries that pass a test. */
	next(direction: UndoDirection, test: (entry: Entry) => boolean): Origin | undefined {
		const entries = [...this.entries.values()].filter(test);
		const entry = entries.findLast(({ isUndone }) => isUndone === (direction === 'redo'));
		// As in an editor, a new action ends the redo of what was undone before it.
		return entry?.isUndone && entries.some(({ madeAt }) => madeAt > entry.revertedAt) ? undefined : entry?.origin;
	}

	/** Returns a test for the entries that are made, undone or redone from now on. */
	fromNowOn(): (entry: Entry) => boolean {
		const { clock } = this;
		return (entry) => Math.max((entry as Kept).madeAt, (entry as Kept).revertedAt) > clock;
	}

	/** Undoes an action, or redoes it if it is undone. Only one revert may run at a time. */
	async revert(origin: Origin, onProgress?: OnProgress): Promise<Reverted> {
		const entry = this.entries.get(origin);
		if (!entry) return { ok: false, message: 'The plugin no longer remembers it.' };
		this.reverting = origin;
		const result = await revert(this.store, entry, onProgress).finally(() => (this.reverting = undefined));
		if (result.ok) this.replace(entry, result.entry);
		if (result.ok && result.skipped.length) this.forget(origin);
		return result;
	}

	/** Notes that an editor has undone or redone a step by itself. */
	follow({ origin, isUndone }: Step): void {
		const entry = this.entries.get(origin);
		const [write, another] = entry?.writes ?? [];
		if (entry && write && !another && entry.isUndone !== isUndone)
			this.replace(entry, { origin, isUndone, writes: [{ ...write, edit: write.edit.inverted() }] });
	}

	/** Does the same for a step that has lost its tag, as after a switch of notes. It is known by the texts at its ends. */
	followUntagged(direction: UndoDirection, note: Note, before: Text, after: Text): void {
		const origin = this.next(direction, (entry) => writesTo(entry, note));
		const edit = origin && !origin.spansNotes ? this.entries.get(origin)?.writes[0]?.edit : undefined;
		if (origin && edit?.after.doc.eq(before) && edit.before.doc.eq(after))
			this.follow({ origin, isUndone: direction === 'undo', gain: 0 });
	}

	forget(origin: Origin): void {
		this.forgotten.add(origin);
		this.entries.delete(origin);
	}

	private replace({ notes, size, madeAt }: Kept, inverse: Entry): void {
		const added = inverse.writes.reduce((sum, write) => sum + this.sizeOf(write), 0);
		this.keep({ ...inverse, notes, size: Math.max(size, added), madeAt, revertedAt: ++this.clock });
		this.reverts.emit(inverse);
	}

	/** The newest entry stays, however large it is. */
	private keep(entry: Kept): void {
		this.entries.delete(entry.origin);
		let { size } = entry;
		for (const old of [...this.entries.values()].reverse())
			if ((size += old.size) > this.maxSize) this.forget(old.origin);
		this.entries.set(entry.origin, entry);
	}

	private sizeOf({ edit }: NoteWrite): number {
		const uncounted = (text: Text): number => {
			if (this.counted.has(text)) return 0;
			this.counted.add(text);
			return text.children?.reduce((sum, child) => sum + uncounted(child), 0) ?? text.length;
		};
		return SIZE_OF_WRITE + uncounted(edit.before.doc) + uncounted(edit.after.doc);
	}
}

const continues = (first: Edit, next: Edit) =>
	first.after.doc.eq(next.before.doc) && !first.before.doc.eq(first.after.doc) && !next.changes.empty;
