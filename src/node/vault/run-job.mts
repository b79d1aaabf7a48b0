import { unlistedIn } from '../../api/list';
import { todoAt } from '../../api/node-json';
import type { Todo } from '../../api/todo-outliner';
import { reasonOf } from '../../core/edit/refusal-messages';
import { messageOf } from '../../core/util/error-message';
import type { Origin } from '../../vault/journal/entry';
import { skipWarning, type Note } from '../../vault/note-store';
import type { NoteNodes } from '../../vault/note-writer';
import type { BulkJob, BulkJobs } from '../../vault/tasks/bulk-jobs';
import { findTodos, moveTodos, type BulkWatcher } from '../../vault/tasks/bulk-run';
import type { Todos } from '../../vault/todos';
import type { FolderVault } from './folder-vault.mjs';

interface JobOptions {
	isDry: boolean;
	/** Every note gives the todos that the last one would. */
	takesAll: boolean;
	/** With this, the whole job is one entry in the journal. */
	origin?: Origin;
	progress?(this: void, text: string): void;
	isStopped?(this: void): boolean;
}

export interface JobResult {
	job: BulkJob;
	/** These moved from each note, and are as they were there. */
	todos: Todo[][];
	warnings: string[];
	isPartial: boolean;
}

/**
 * Runs a bulk job, first in memory. A command cannot be undone, so a note is touched only if its move goes well there,
 * with all the links that must follow.
 */
export async function runJob(
	vault: FolderVault,
	jobOf: (jobs: BulkJobs) => BulkJob,
	{ isDry, takesAll, origin, progress, isStopped }: JobOptions,
): Promise<JobResult> {
	const warnings: string[] = [];
	let hasStopped = false;
	const watch = (verb: string, failed: BulkWatcher['failed']): BulkWatcher => ({
		goesOn(done, total) {
			progress?.(`${verb} ${done} of ${total} notes`);
			return !(hasStopped ||= isStopped?.() ?? false);
		},
		failed,
	});
	const warn = ({ path }: Note, error: unknown, more = '') => void warnings.push(`${path}: ${reasonOf(error)}${more}`);

	async function move(sources: readonly NoteNodes[], isTrial: boolean) {
		const { jobs, todos } = vault.writer(isTrial);
		const failures = new Map<Note, unknown>();
		const watcher = watch(isTrial ? 'Checked' : 'Moved the todos of', (note, error) => void failures.set(note, error));
		// A move keeps its nodes up to date, so each run gets its own.
		const copies = sources.map((source) => ({ ...source }));
		const run = (through: Todos) => moveTodos(jobOf(jobs), copies, through, watcher);
		const { length } = await (origin && !isTrial ? todos.asOneStep(origin, run) : run(todos));
		return { moved: sources.filter(({ note }) => !failures.has(note)).slice(0, length), failures };
	}

	const job = jobOf(vault.writer(true).jobs);
	warnings.push(...unlistedIn(vault.api, job.folder).map(skipWarning));
	const chosen = (await findTodos(job, watch('Read', warn))).flatMap(({ note, seen, proposed }) => {
		const nodes = takesAll ? job.proposed(seen, true) : proposed;
		return nodes.length ? { note, seen: { outline: seen.outline, nodes } } : [];
	});
	const trial = await move(chosen, true);
	const refusals = [...trial.failures.values()];
	// If every note fails for one reason, the command as a whole is refused for it.
	if (!trial.moved.length && new Set(refusals.map(messageOf)).size === 1) throw refusals[0];
	for (const [note, error] of trial.failures) warn(note, error);
	const real = isDry ? null : await move(trial.moved, false);
	for (const [note, error] of real?.failures ?? []) warn(note, error, ' Some of its todos may have moved before that.');
	if (hasStopped) warnings.push('Stopped before the end. The other todos are where they were.');
	return {
		job,
		todos: (real ?? trial).moved.map(({ note, seen }) =>
			seen.nodes.map((todo) => todoAt(seen.outline, todo, note.path)),
		),
		warnings,
		isPartial: hasStopped || refusals.length > 0 || Boolean(real?.failures.size),
	};
}
