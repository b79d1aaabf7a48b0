// The dialog and the program both run a bulk job through these functions.
import type { Shipped } from '../moves/batch-writer';
import type { Note } from '../note-store';
import type { NoteNodes } from '../note-writer';
import type { Todos } from '../todos';
import { yielder } from '../yield-when-busy';
import type { BulkJob } from './bulk-jobs';

const MAX_BATCH = 250;

export interface BulkWatcher {
	/** This is asked before each note, or each batch of them. The job stops there unless it goes on. */
	goesOn(done: number, total: number): boolean;
	failed(note: Note, error: unknown): void;
}

/** These are the todos that could leave a note, and those of them that are proposed. */
export interface Found extends NoteNodes {
	proposed: readonly number[];
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

/** Sums up so many todos from each note. */
export const summaryOf = (counts: readonly number[]): string =>
	`${counted(sum(counts), 'todo')} from ${counted(counts.filter(Boolean).length, 'note')}`;

/** Goes on past a note that fails. */
export async function findTodos(job: BulkJob, watcher: BulkWatcher): Promise<Found[]> {
	const found: NoteNodes[] = [];
	const yieldWhenBusy = yielder();
	for (const [index, note] of job.notes.entries()) {
		if (!watcher.goesOn(index, job.notes.length)) break;
		const seen = await job.find(note).catch((error: unknown) => watcher.failed(note, error));
		if (seen?.nodes.length) found.push({ note, seen });
		await yieldWhenBusy();
	}
	return found.map((each) => ({ ...each, proposed: job.proposed(each.seen, each === found.at(-1)) }));
}

/**
 * Goes on past a note that fails. The batches grow with the job: a small one can be stopped after any note, and a large
 * one does not write its ever longer destination for each.
 */
export function moveTodos(
	job: BulkJob,
	chosen: readonly NoteNodes[],
	todos: Todos,
	watcher: BulkWatcher,
): Promise<Shipped[]> {
	return todos.following(chosen, async () => {
		const shipped: Shipped[] = [];
		const yieldWhenBusy = yielder();
		for (let done = 0; done < chosen.length && watcher.goesOn(done, chosen.length); await yieldWhenBusy()) {
			const sources = chosen.slice(done, done + Math.min(MAX_BATCH, Math.max(1, done >> 2)));
			const results = await todos.moveBatch({ ...job, sources });
			for (const [index, result] of results.entries()) {
				if ('error' in result) watcher.failed((sources[index] as NoteNodes).note, result.error);
				else shipped.push(result);
			}
			done += results.length;
		}
		return shipped;
	});
}
