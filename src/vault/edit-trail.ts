import { Notice } from 'obsidian';
import { messageOf } from '../core/util/error-message';
import type { HistoryDirection } from './file-history';
import { checkReversals, reversal, type NoteEdit } from './moves/reverse-since';
import type { NoteStore } from './note-store';
import { SerialQueue } from './serial-queue';
import type { SharedStep } from './shared-steps';
import { yielder } from './yield-when-busy';

const MAX_STEPS = 100;

/** The writes of one action, or a move between notes. */
export type TrailStep = NoteEdit[] | SharedStep;

/**
 * Takes back the writes of one action, keeping later edits, and resolves to the writes that did so.
 * Those that were taken back leave `writes`. Each failure ends in a notice.
 */
export async function takeBack(store: NoteStore, writes: NoteEdit[], direction: HistoryDirection): Promise<NoteEdit[]> {
	const done: NoteEdit[] = [];
	const yieldWhenBusy = yielder();
	const pending = writes.splice(0);
	try {
		await checkReversals(store, pending);
		for (const write of pending) {
			const edit = await store.edit(write.file, reversal(write), { travels: direction });
			if (!edit.ok) throw new Error(`${write.file.basename} changed meanwhile.`);
			done.push({ file: write.file, edit });
			await yieldWhenBusy();
		}
	} catch (error) {
		const result = done.length ? `That was done in ${done.length} of ${pending.length} notes.` : 'Nothing was changed.';
		new Notice(`Cannot ${direction}. ${messageOf(error)} ${result}`);
		writes.push(...pending.slice(done.length));
	}
	return done;
}

/** Undo and redo for a view of many notes, whose actions no one note's history holds in order. */
export class EditTrail {
	private readonly steps: Record<HistoryDirection, TrailStep[]> = { undo: [], redo: [] };
	private readonly queue = new SerialQueue<this>();

	constructor(private readonly store: NoteStore) {}

	/** Called as an action begins, so that an undo which follows at once waits for it. */
	record(action: Promise<TrailStep | null>): void {
		void this.queue.run(this, async () => {
			const step = await action;
			if (!step || !isOpen(step)) return;
			this.steps.undo = [...this.steps.undo, step].slice(-MAX_STEPS);
			this.steps.redo = [];
		});
	}

	/** A step that fails is passed over by the next call, so that it does not bar those before it. */
	travel(direction: HistoryDirection): Promise<void> {
		return this.queue.run(this, async () => {
			let step = this.steps[direction].pop();
			while (step && !isOpen(step)) step = this.steps[direction].pop();
			if (Array.isArray(step))
				this.steps[direction === 'undo' ? 'redo' : 'undo'].push(await takeBack(this.store, step, direction));
			else if (step) {
				this.steps.redo = [];
				await step.undo();
			}
		});
	}
}

const isOpen = (step: TrailStep) => (Array.isArray(step) ? step.some(({ edit }) => !edit.changes.empty) : step.isOpen);
