// This file offers the API's operations on Obsidian's command line, where lines count from 1.
import { orThrow } from '../core/edit/refusal-messages';
import { DONE } from '../core/outline/status';
import { exportRows, printable, type ExportFormat, type ExportRow } from '../core/rows/export';
import { rowsInSight } from '../core/rows/export-rows';
import { NoteForest } from '../core/rows/note-forest';
import { RowRule, type RowOptions } from '../core/rows/row-rule';
import { TreeModel } from '../core/rows/tree-model';
import type { Note } from '../vault/note-store';
import {
	addressOf,
	formatOf,
	givenNote,
	isDry,
	named,
	noteOf,
	withoutDashes,
	type CliData,
	type CliVault,
} from './cli-parameters';
import { nodesOf } from './node-json';
import { RequestError, readNote, readPath, refusalOf } from './requests';
import type { DateChanges, Operations, Result, Todo, Written } from './todo-outliner';

export interface CliCommand {
	description: string;
	flags: Record<string, { description: string; value?: string }>;
	run(this: void, params: CliData): Promise<string>;
}

const flag = (value: string, description: string) => ({ value, description });
const NOTE = { file: flag('<name>', 'Note, by name'), path: flag('<path>', 'Note, by path') };
const FORMAT = { format: flag('text|json|csv|tsv|md', 'Output format (default: text)') };
/** Obsidian drops a flag with dashes unless it is declared. */
const DRY_RUN = {
	'dry-run': { description: 'Show the result without writing' },
	...Object.fromEntries(
		['--dry-run', '--dryrun', '--dryRun', '--dry_run'].map((name) => [name, { description: 'The same as dry-run' }]),
	),
};
const WRITE = { ...DRY_RUN, ...FORMAT };
const TODO = { ...NOTE, line: flag('<n>', 'Line, from 1'), expect: flag('<text>', "The todo's text") };

function unwrap<Value>(result: Result<Value>): Value {
	if (!result.ok) throw new RequestError(result.reason, result.message);
	return result;
}

const fromOne = <Node extends { line: number; parent: number | null }>(node: Node): Node => ({
	...node,
	line: node.line + 1,
	parent: node.parent === null ? null : node.parent + 1,
});
const rowOf = (todo: Todo): ExportRow => ({ ...fromOne(todo), kind: 'todo', depth: 0 });

/** Obsidian exits with 0 even after an error, so a script that asks for JSON gets a refusal as JSON too. */
function answering({ run, ...command }: CliCommand): CliCommand {
	const answer = async (given: CliData) => {
		const params = withoutDashes(given);
		try {
			return await run(params);
		} catch (error) {
			const refusal = refusalOf(error);
			if (params.format === 'json') return JSON.stringify(refusal, null, 2);
			throw new Error(printable(refusal.message), { cause: error });
		}
	};
	return { ...command, run: answer };
}

export function cliCommands(vault: CliVault, api: Operations): Record<string, CliCommand> {
	return Object.fromEntries(
		Object.entries(commandsOf(vault, api)).map(([name, command]) => [name, answering(command)]),
	);
}

function commandsOf(vault: CliVault, api: Operations): Record<string, CliCommand> {
	const read = async (note: Note) => orThrow(await vault.store.read(note, { isOnlyShown: true }));
	const print = (format: ExportFormat, rows: readonly ExportRow[], title: string) =>
		exportRows(format, rows, title, vault.statuses());

	const writing =
		(verb: string, write: (params: CliData, dryRun: boolean) => Promise<Written>) => async (params: CliData) => {
			const format = formatOf(params);
			const text = print(format, [rowOf(unwrap(await write(params, isDry(params))).todo)], verb);
			return format === 'text' ? `${isDry(params) ? 'Dry run, nothing written' : verb}: ${text}` : text;
		};

	async function rowsOf(
		files: readonly Note[],
		options: Partial<RowOptions>,
		hasNoteRows: boolean,
	): Promise<ExportRow[]> {
		const forest = new NoteForest(hasNoteRows);
		const rule = new RowRule(options);
		for (const note of files) forest.add({ note, model: new TreeModel(await read(note), rule) });
		return rowsInSight(forest);
	}

	return {
		list: {
			description: 'List todos, by default those of the whole vault',
			flags: {
				...NOTE,
				folder: flag('<path>', 'Only this folder'),
				status: flag('open|done|<char>', 'Only this status'),
				tag: flag('<tag>', 'Only with this tag'),
				text: flag('<words>', 'Only with these words'),
				day: flag('<day>|none', 'Only with this day, such as today or 2030-01-31'),
				from: flag('<day>', 'Only with this day or a later one'),
				until: flag('<day>', 'Only with this day or an earlier one'),
				limit: flag('<n>', 'At most so many'),
				...FORMAT,
			},
			async run(params) {
				const { folder, status, tag, text, day, from, until, limit } = params;
				const format = formatOf(params);
				const query = {
					path: givenNote(vault, params)?.path,
					folder,
					status,
					tag,
					text,
					day,
					from,
					until,
					limit: limit === undefined ? limit : Number(limit),
				};
				const { todos, skipped } = unwrap(await api.list(query));
				const notices =
					format === 'text' ? skipped.map(({ path, message }) => printable(`Skipped ${path}: ${message}`)) : [];
				if (format === 'json') return JSON.stringify(todos.map(fromOne), null, 2);
				return [
					print(format, todos.map(rowOf), 'Todos') || (format === 'text' ? 'No todos found.' : ''),
					...notices,
				].join('\n');
			},
		},
		outline: {
			description: 'Show every heading and item of a note',
			flags: { ...NOTE, ...FORMAT },
			async run(params) {
				const [file, format] = [noteOf(vault, params), formatOf(params)];
				if (format === 'json') return JSON.stringify(nodesOf(await read(file)).map(fromOne), null, 2);
				return print(format, await rowsOf([file], { content: 'outline' }, false), file.basename);
			},
		},
		add: {
			description: 'Add a todo, by default to the inbox',
			flags: {
				// Obsidian itself would refuse a missing flag that is marked as required, and never in JSON.
				text: flag('<text>', 'The todo (required)'),
				...NOTE,
				heading: flag('<heading>', 'Under this heading'),
				due: flag('<day>', 'Due on this day'),
				...WRITE,
			},
			run: writing('Added', (params, dryRun) =>
				api.add({
					text: params.text ?? '',
					path: givenNote(vault, params)?.path,
					heading: params.heading,
					due: params.due,
					dryRun,
				}),
			),
		},
		done: {
			description: 'Mark a todo as done',
			flags: { ...TODO, status: flag('<char>', 'Set this status instead'), ...WRITE },
			run: writing('Set', async (params, dryRun) =>
				api.setStatus({ ...(await addressOf(vault, params)), status: params.status ?? DONE, dryRun }),
			),
		},
		'set-dates': {
			description: "Set or remove a todo's dates and priority",
			flags: {
				...TODO,
				due: flag('<day>|none', 'Due date, such as fri or 2030-01-31'),
				scheduled: flag('<day>|none', 'Scheduled date'),
				start: flag('<day>|none', 'Start date'),
				priority: flag('highest|high|medium|low|lowest|none', 'Priority'),
				...WRITE,
			},
			run: writing('Set', async (params, dryRun) => {
				const changes = ['due', 'scheduled', 'start', 'priority'].map((key) => [
					key,
					params[key] === 'none' ? null : params[key],
				]);
				return api.setDates({
					...(await addressOf(vault, params)),
					...(Object.fromEntries(changes) as DateChanges),
					dryRun,
				});
			}),
		},
		move: {
			description: 'Move a todo to a note or a heading',
			flags: {
				...TODO,
				to: flag('<note>', 'To this note, by path or name'),
				heading: flag('<heading>', 'Under this heading'),
				...WRITE,
			},
			run: writing('Moved', async (params, dryRun) => {
				const { to, heading } = params;
				if (to === undefined && heading === undefined)
					throw new RequestError('bad-request', 'Say where with to=, heading= or both.');
				return api.move({
					...(await addressOf(vault, params)),
					to: { path: to === undefined ? to : named(vault, to).path, heading },
					dryRun,
				});
			}),
		},
		export: {
			description: 'Export todos with their headings, by default those of the whole vault',
			flags: {
				...NOTE,
				folder: flag('<path>', 'Only this folder'),
				to: flag('<path>', 'Write to this new file instead of printing'),
				...WRITE,
				format: flag('md|html|json|csv|tsv|text', 'Output format (default: md)'),
			},
			async run(params) {
				const [file, format] = [givenNote(vault, params), formatOf(params, 'md')];
				const path = params.to === undefined ? null : readPath(vault, params.to, 'to');
				if (path !== null && (!path || vault.store.find(path) || vault.hasFolder(path)))
					throw new RequestError('bad-path', `${path || 'That'} exists already. Give to= a new path.`);
				const { todos } = unwrap(await api.list({ path: file?.path, folder: params.folder }));
				const files = [...new Set(todos.map((todo) => todo.path))].map((each) => readNote(vault, each));
				const text = print(format, await rowsOf(files, {}, !file), file?.basename ?? 'Todos');
				if (path === null) return text;
				if (!isDry(params)) await vault.createFile(path, `${text}\n`);
				return `${isDry(params) ? 'Dry run, nothing written' : 'Exported'}: ${path}`;
			},
		},
	};
}
