import {
	DRY_RUN,
	FORMAT,
	NOTE,
	NOTHING_WRITTEN,
	flagsOf,
	todoRow,
	type CliCommand,
	type CliOutput,
} from '../../api/cli';
import { formatOf, givenNote, isDry, named, type CliData, type CliVault } from '../../api/cli-parameters';
import { todoAt } from '../../api/node-json';
import { LIST, text } from '../../api/parameters';
import { RequestError, readFolder, readPath, refusalOf } from '../../api/requests';
import { exportRows } from '../../core/rows/export';
import { notePath } from '../../core/text/paths';
import { messageOf } from '../../core/util/error-message';
import { newNotePath } from '../../vault/note-names';
import type { Note } from '../../vault/note-store';
import type { NoteNodes } from '../../vault/note-writer';
import type { ArchiveTarget, BulkJob, BulkJobs } from '../../vault/tasks/bulk-jobs';
import { findTodos, moveTodos, sum, summaryOf, type BulkWatcher } from '../../vault/tasks/bulk-run';
import type { FolderVault } from '../vault/folder-vault.mjs';
import type { Terminal } from './terminal.mjs';

export interface ProgramCommand extends CliCommand {
	/** This runs before the vault is locked, and stops the command unless it resolves to true. */
	confirm?(this: void, params: CliData): Promise<boolean>;
}

const FLAGS = { ...flagsOf(FORMAT), ...DRY_RUN, yes: { description: 'Do not ask first in a terminal' } };

function archiveTarget(vault: CliVault, to: string | undefined): ArchiveTarget {
	if (to === undefined) return 'daily';
	try {
		return { note: named(vault, to) };
	} catch (error) {
		if (refusalOf(error).reason !== 'no-note') throw error;
	}
	const newPath = newNotePath(notePath(readPath(vault, to, 'to')), '');
	if (newPath === null) throw new RequestError('bad-path', `${to} cannot be the name of a note.`);
	return { newPath };
}

/** `isStopped` says whether the user has asked to stop, which a job does between two notes. */
export function bulkCommands(vault: FolderVault, terminal: Terminal, isStopped: () => boolean) {
	const { api } = vault;

	function command(
		description: string,
		flags: CliCommand['flags'],
		jobFor: (jobs: BulkJobs, params: CliData) => BulkJob,
	) {
		async function prepare(params: CliData) {
			const { jobs, todos } = vault.bulk(isDry(params));
			const job = jobFor(jobs, params);
			const failures = new Map<Note, unknown>();
			const watch = (verb: string): BulkWatcher => ({
				goesOn(done, total) {
					terminal.progress(`${verb} ${done} of ${total} notes`);
					return !isStopped();
				},
				failed: (note, error) => void failures.set(note, error),
			});
			const chosen = (await findTodos(job, watch('Read'))).flatMap(({ note, seen, proposed }) => {
				const nodes = params.all ? job.proposed(seen, true) : proposed;
				return nodes.length ? { note, seen: { outline: seen.outline, nodes } } : [];
			});
			return { job, chosen, failures, move: () => moveTodos(job, chosen, todos, watch('Moved the todos of')) };
		}

		async function run(params: CliData): Promise<CliOutput> {
			const format = formatOf(api, params);
			const { job, chosen, failures, move } = await prepare(params);
			const rows = new Map(chosen.map((source) => [source.note, rowsOf(source)]));
			const counts = (await move()).map(({ count }) => count);
			const moved = chosen.filter(({ note }) => !failures.has(note)).slice(0, counts.length);
			const failed = chosen.filter(({ note }) => failures.has(note)).map(({ note }) => failures.get(note));
			// If every note fails for one reason, it is the destination's.
			if (!moved.length && new Set(failed.map(messageOf)).size === 1) throw failed[0];
			const list = exportRows(
				format,
				moved.flatMap(({ note }) => rows.get(note) ?? []),
				job.title,
				api.statuses(),
			);
			const summary = `${isDry(params) ? `${NOTHING_WRITTEN}: would move` : 'Moved'} ${summaryOf(counts)} ${job.whereTo}.`;
			const warnings = [...failures].map(([{ path }, error]) => `${path}: ${messageOf(error)}`);
			return {
				text: format !== 'text' ? list : sum(counts) ? `${list}\n${summary}` : 'There is nothing to move.',
				warnings: isStopped()
					? [...warnings, 'Stopped before the end. The other todos are where they were.']
					: warnings,
				isPartial: failed.length > 0 || isStopped(),
			};
		}

		async function confirm(params: CliData): Promise<boolean> {
			if (params.yes || !terminal.canAsk) return true;
			const { job, chosen } = await prepare(params);
			const summary = summaryOf(chosen.map(({ seen }) => seen.nodes.length));
			return !chosen.length || terminal.confirm(`Move ${summary} ${job.whereTo}? This cannot be undone.`);
		}

		return { description, flags: { ...flags, ...FLAGS }, run, confirm } satisfies ProgramCommand;
	}

	return {
		'carry-over': command(
			"Move the open todos of the latest earlier daily note to today's",
			{ all: { description: 'Take those of every earlier daily note' } },
			(jobs) => jobs.carryOver(),
		),
		archive: command(
			"Move completed todos, by default those of the whole vault to today's daily note",
			flagsOf({ ...NOTE, folder: LIST.folder, to: text('<note>', 'To this note, which is made if it is missing') }),
			(jobs, params) => {
				const [note, folder] = [givenNote(api, params), readFolder(api, params.folder)];
				if (note && folder) throw new RequestError('bad-request', 'Give a note or a folder, and not both.');
				return jobs.archive(note?.path ?? folder, archiveTarget(api, params.to));
			},
		),
	};
}

const rowsOf = ({ note, seen: { outline, nodes } }: NoteNodes) =>
	nodes.map((todo) => todoRow(todoAt(outline, todo, note.path)));
