import { DRY_RUN, FORMAT, NOTE, NOTHING_WRITTEN, flagsOf, todoRow, type CliCommand } from '../../api/cli';
import { formatOf, givenNote, isDry, pathNamed, type CliData, type CliVault } from '../../api/cli-parameters';
import { checkIsNoTwinDay } from '../../api/destinations';
import { LIST, text } from '../../api/parameters';
import { RequestError, findNote, readFolder, readPath } from '../../api/requests';
import { exportRows } from '../../core/export/formats';
import { notePath } from '../../core/text/paths';
import { newNotePath } from '../../vault/note-names';
import type { ArchiveTarget, BulkJob, BulkJobs } from '../../vault/tasks/bulk-jobs';
import { summaryOf } from '../../vault/tasks/bulk-run';
import type { FolderVault } from '../vault/folder-vault.mjs';
import { runJob, type JobResult } from '../vault/run-job.mjs';
import type { Terminal } from './terminal.mjs';

export interface ProgramCommand extends CliCommand {
	/** This runs before the vault is locked, and stops the command unless it resolves to true. */
	confirm?(this: void, params: CliData): Promise<boolean>;
}

const FLAGS = { ...flagsOf(FORMAT), ...DRY_RUN, yes: { description: 'Do not ask first in a terminal' } };

type JobFor = (jobs: BulkJobs, params: CliData) => BulkJob;

const summaryFor = ({ todos, job }: JobResult) => `${summaryOf(todos.map(({ length }) => length))} ${job.whereTo}`;

function archiveTarget(vault: CliVault, to: string | undefined): ArchiveTarget {
	if (to === undefined) return 'daily';
	const path = notePath(readPath(vault, pathNamed(vault, to), 'to'));
	const note = findNote(vault, pathNamed(vault, to));
	if (note) return { note };
	checkIsNoTwinDay(vault, path);
	if (newNotePath(path, '') !== path) throw new RequestError('bad-path', `${to} cannot be the name of a note.`);
	return { newPath: path };
}

/** `isStopped` says whether the user has asked to stop, which a job does between two notes. */
export function bulkCommands(vault: FolderVault, terminal: Terminal, isStopped: () => boolean) {
	const { api } = vault;

	function command(description: string, flags: CliCommand['flags'], jobFor: JobFor): ProgramCommand {
		const { progress } = terminal;
		const run = (params: CliData, isDry: boolean) =>
			runJob(vault, (jobs) => jobFor(jobs, params), { isDry, takesAll: 'all' in params, progress, isStopped });
		return {
			description,
			flags: { ...flags, ...FLAGS },
			async run(params) {
				const format = formatOf(api, params);
				const result = await run(params, isDry(params));
				const list = exportRows(format, result.todos.flat().map(todoRow), result.job.title, api.dialect());
				const summary = `${isDry(params) ? `${NOTHING_WRITTEN}: would move` : 'Moved'} ${summaryFor(result)}.`;
				const plain = result.todos.length ? `${list}\n${summary}` : result.isPartial ? '' : 'There is nothing to move.';
				return { text: format === 'text' ? plain : list, warnings: result.warnings, isPartial: result.isPartial };
			},
			async confirm(params) {
				if (params.yes || !terminal.canAsk) return true;
				const result = await run(params, true);
				return !result.todos.length || terminal.confirm(`Move ${summaryFor(result)}? This cannot be undone.`);
			},
		};
	}

	return {
		'carry-over': command(
			"Move the open todos of the latest earlier daily note to today's",
			{ all: { description: 'Take those of every earlier daily note' } },
			(jobs) => jobs.carryOver(),
		),
		archive: command(
			"Move completed todos, by default those of the whole vault to today's daily note. Boards are left alone",
			flagsOf({ ...NOTE, folder: LIST.folder, to: text('<note>', 'To this note, which is made if it is missing') }),
			(jobs, params) => {
				const [note, folder] = [givenNote(api, params), readFolder(api, params.folder)];
				if (note && folder) throw new RequestError('bad-request', 'Give a note or a folder, and not both.');
				return jobs.archive(note?.path ?? folder, archiveTarget(api, params.to));
			},
		),
	};
}
