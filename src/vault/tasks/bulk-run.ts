// The dialog and the program both run a bulk job through these functions.
import type { Note } from '../note-store';
import type { NoteNodes } from '../note-writer';
import type { Todos } from '../todos';
import { yielder } from '../yield-when-busy';
import type { BulkJob, BulkResult } from './bulk-jobs';

export interface BulkWatcher {
	/** This is asked before each note. The job stops there unless it goes on. */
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

export async function findTodos(job: BulkJob, watcher: BulkWatcher): Promise<Found[]> {
	const sources = job.notes.map((note) => ({ note }));
	const all = await forEachNote(sources, watcher, async ({ note }) => ({ note, seen: await job.find(note) }));
	const found = all.filter(({ seen }) => seen.nodes.length);
	return found.map((each) => ({ ...each, proposed: job.proposed(each.seen, each === found.at(-1)) }));
}

export function moveTodos(
	job: BulkJob,
	chosen: readonly NoteNodes[],
	todos: Todos,
	watcher: BulkWatcher,
): Promise<BulkResult[]> {
	return todos.following(chosen, () => forEachNote(chosen, watcher, (source) => job.run(source, todos)));
}

/** Goes on past a note that fails. */
async function forEachNote<Source extends { note: Note }, Result>(
	sources: readonly Source[],
	watcher: BulkWatcher,
	work: (source: Source) => Promise<Result>,
): Promise<Result[]> {
	const results: Result[] = [];
	const yieldWhenBusy = yielder();
	for (const [index, source] of sources.entries()) {
		if (!watcher.goesOn(index, sources.length)) break;
		await work(source).then(
			(result) => results.push(result),
			(error: unknown) => watcher.failed(source.note, error),
		);
		await yieldWhenBusy();
	}
	return results;
}
