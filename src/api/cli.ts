// This file has the commands that Obsidian's command line and the program share. Lines count from 1 in them.
import { orThrow } from '../core/edit/refusal-messages';
import { jsonText, printable, type ExportRow } from '../core/export/export-row';
import { exportRows, type ExportFormat } from '../core/export/formats';
import { rowsOfNotes } from '../core/export/rows';
import { DONE } from '../core/outline/status';
import type { Outline } from '../core/outline/outline';
import { RowRule } from '../core/rows/row-rule';
import { isNote } from '../core/text/paths';
import type { NoteWrite } from '../vault/journal/entry';
import { skipWarning, type Note } from '../vault/note-store';
import type { Subject } from './answers';
import {
	addressOf,
	formatOf,
	givenNote,
	givenPath,
	isDry,
	noteOf,
	pathNamed,
	type CliData,
	type CliVault,
} from './cli-parameters';
import { checkIsNoTwinDay } from './destinations';
import { filterRules } from './filter';
import type { Listed } from './list';
import { fromOne, nodesOf } from './node-json';
import type { Done, Requests } from './operations';
import {
	ADD,
	ARRIVAL,
	CHANGES,
	DATES,
	LIST,
	NODE,
	PATH,
	SECTION,
	TARGET,
	requestOf,
	text,
	type Parameter,
} from './parameters';
import { RequestError, readPath } from './requests';
import type { AddRequest, Arrival, NodeAddress, Todo, TodoQuery } from './todo-outliner';

export interface Flag {
	description: string;
	/** A flag without a value is a switch. */
	value?: string;
}

export interface CliOutput {
	text: string;
	warnings?: string[];
	/** A part of the work was not done, as the warnings say. */
	isPartial?: boolean;
	writes?: readonly NoteWrite[];
}

export interface CliCommand {
	description: string;
	flags: Record<string, Flag>;
	/** This is the format without that flag, if it is not text. */
	usualFormat?: ExportFormat;
	run(this: void, params: CliData): Promise<CliOutput>;
}

/** Obsidian itself would refuse a missing flag that is marked as required, and never in JSON. */
export function flagsOf(parameters: Readonly<Record<string, Parameter>>): Record<string, Flag> {
	const flags = Object.entries(parameters).map(([name, { value, description, isRequired }]) => [
		name,
		{ value, description: isRequired ? `${description} (required)` : description },
	]);
	return Object.fromEntries(flags) as Record<string, Flag>;
}

export const NOTE = { file: text('<name>', 'Note, by name, as a link finds it'), path: PATH };
export const FORMAT = { format: text('text|json|csv|tsv|md|html', 'Output format (default: text)') };
export const DRY_RUN = { 'dry-run': { description: 'Show the result without writing' } };
export const NOTHING_WRITTEN = 'Dry run, nothing written';

/** This row has all that a format other than JSON shows of a todo. */
function briefRow({ path, line, status, text, wholeText, notes }: Todo, usualNotes?: string): ExportRow {
	return { path, line: line + 1, kind: 'todo', depth: 0, status, text: wholeText ?? text, notes: notes ?? usualNotes };
}

export function todoRow(todo: Todo): ExportRow {
	// V8 gives each object that a spread has made a shape of its own once it gains a property, which is slow.
	return Object.assign({}, fromOne(todo), { text: todo.wholeText ?? todo.text, kind: 'todo' as const, depth: 0 });
}

const rowOf = (subject: Subject): ExportRow =>
	'todo' in subject ? todoRow(subject.todo) : { ...fromOne(subject.section), kind: 'heading', depth: 0, status: null };

export const skipWarnings = ({ skipped }: Pick<Listed, 'skipped'>): string[] => skipped.map(skipWarning);

/** An empty list must not pass for an empty vault if some notes were skipped. */
export const nothingFound = (nothing: string, { skipped }: Pick<Listed, 'skipped'>): string =>
	skipped.length ? `${nothing} in the notes that could be read.` : `${nothing}.`;

const formatOfFile = (path = '') => (/\.(html|json|csv|tsv)$/i.exec(path)?.[1]?.toLowerCase() ?? 'md') as ExportFormat;

export function cliCommands(vault: CliVault, api: Requests): Record<string, CliCommand> {
	const read = async (note: Note) => orThrow(await vault.store.read(note, { isOnlyShown: true }));
	const print = (format: ExportFormat, rows: readonly ExportRow[], title: string) =>
		exportRows(format, rows, title, vault.dialect());

	function writing(
		verb: string,
		description: string,
		parameters: Record<string, Parameter>,
		write: (params: CliData, dryRun: boolean) => Promise<Done>,
	): CliCommand {
		const run = async (params: CliData) => {
			const format = formatOf(vault, params);
			const { answer, writes } = await write(params, isDry(params));
			const text = print(format, [rowOf(answer)], verb);
			const next = answer.next ? `\nNext: ${print('text', [todoRow(answer.next)], verb)}` : '';
			return {
				text: format === 'text' ? `${isDry(params) ? NOTHING_WRITTEN : verb}: ${text}${next}` : text,
				warnings: answer.unlinked?.map((path) => `The links in ${path} could not be updated.`) ?? answer.warnings,
				isPartial: answer.unlinked !== undefined,
				writes,
			};
		};
		return { description, flags: { ...flagsOf({ ...NOTE, ...parameters, ...FORMAT }), ...DRY_RUN }, run };
	}

	function changing(description: string, changes: Record<string, Parameter>): CliCommand {
		return writing('Set', description, { ...NODE, ...changes }, async (params, dryRun) =>
			api.update({ ...(await addressOf(vault, params)), ...requestOf(changes, params), dryRun }),
		);
	}

	async function rowsOf(
		files: readonly Note[],
		ruleFor: (path: string) => RowRule,
		hasNoteRows: boolean,
	): Promise<ExportRow[]> {
		const outlines = new Map<Note, Outline>();
		for (const note of files) outlines.set(note, await read(note));
		return rowsOfNotes(outlines, ruleFor, hasNoteRows, vault.isTaskPath);
	}

	return {
		list: {
			description: 'List todos, by default those of the whole vault',
			flags: flagsOf({ ...NOTE, ...LIST, ...FORMAT }),
			async run(params) {
				const format = formatOf(vault, params);
				const query = { ...requestOf<TodoQuery>(LIST, params), path: givenNote(vault, params)?.path };
				const listed = await api.list(query, { needsFields: format === 'json' });
				const warnings = skipWarnings(listed);
				if (format === 'json') return { text: jsonText(listed.todos.map(fromOne)), warnings };
				if (format === 'text' && !listed.todos.length)
					return { text: nothingFound('No todos found', listed), warnings };
				// A table then has its column of notes, even if no todo has any.
				const rows = listed.todos.map((todo) => briefRow(todo, query.withNotes ? '' : undefined));
				return { text: print(format, rows, 'Todos'), warnings };
			},
		},
		outline: {
			description: 'Show every heading and item of a note',
			flags: flagsOf({ ...NOTE, ...FORMAT }),
			async run(params) {
				const [file, format] = [noteOf(vault, params), formatOf(vault, params)];
				if (format === 'json') return { text: jsonText(nodesOf(await read(file)).map(fromOne)) };
				const everything = new RowRule({ content: 'outline' });
				return { text: print(format, await rowsOf([file], () => everything, false), file.basename) };
			},
		},
		add: writing('Added', 'Add a todo, by default to the inbox', ADD, (params, dryRun) =>
			api.add({ text: '', ...requestOf<AddRequest>(ADD, params), path: givenPath(vault, params), dryRun }),
		),
		done: writing(
			'Set',
			'Mark a todo as done, and write its next occurrence if it repeats',
			{ ...NODE, status: text('<char>', 'Set this status instead') },
			async (params, dryRun) =>
				api.update({ ...(await addressOf(vault, params)), status: params.status ?? DONE, dryRun }),
		),
		edit: changing("Change a todo's text, status, dates, priority or repeat", CHANGES),
		'set-dates': changing("Set or remove a todo's dates, priority and repeat", DATES),
		move: writing(
			'Moved',
			'Move a todo or a section to a note or a heading',
			{
				...NODE,
				section: SECTION,
				to: text('<note>', 'To this note, by path or name'),
				heading: TARGET.heading,
				...ARRIVAL,
			},
			async (params, dryRun) => {
				const { to, heading, section } = params;
				if (to === undefined && heading === undefined)
					throw new RequestError(
						'bad-request',
						`Say where with ${vault.spell('to')}, ${vault.spell('heading')} or both.`,
					);
				const source =
					section === undefined
						? await addressOf(vault, params)
						: { ...requestOf<NodeAddress>(NODE, params), path: noteOf(vault, params).path, section };
				const path = to === undefined ? to : pathNamed(vault, to);
				return api.move({ ...source, ...requestOf<Arrival>(ARRIVAL, params), to: { path, heading }, dryRun });
			},
		),
		remove: writing('Removed', 'Remove a todo, with its notes and subtasks', NODE, async (params, dryRun) =>
			api.remove({ ...(await addressOf(vault, params)), dryRun }),
		),
		export: {
			description: 'Export todos with their headings, by default those of the whole vault',
			flags: {
				...flagsOf({
					...NOTE,
					folder: LIST.folder,
					query: LIST.query,
					to: text('<path>', 'Write to this new file in the vault instead of printing'),
					format: text('md|html|json|csv|tsv|text', "Output format (default: the new file's, or md)"),
				}),
				...DRY_RUN,
			},
			usualFormat: 'md',
			async run(params) {
				const [file, format] = [givenNote(vault, params), formatOf(vault, params, formatOfFile(params.to))];
				const path = params.to === undefined ? null : readPath(vault, params.to, 'to');
				if (path !== null && (!path || vault.store.find(path) || vault.hasFolder(path)))
					throw new RequestError('bad-path', `${path || 'That'} exists already. Give ${vault.spell('to')} a new path.`);
				if (path !== null && isNote(path)) checkIsNoTwinDay(vault, path);
				if (path !== null) vault.store.checkWritable?.(path);
				const listed = await api.list({ path: file?.path, folder: params.folder, query: params.query });
				const files = [...new Set(listed.todos.map((todo) => todo.path))].flatMap(
					(each) => vault.store.find(each) ?? [],
				);
				const text = print(
					format,
					await rowsOf(files, filterRules(vault, params.query), !file),
					file?.basename ?? 'Todos',
				);
				const warnings = skipWarnings(listed);
				if (path === null) return { text, warnings };
				if (!isDry(params)) await vault.createFile(path, `${text}\n`);
				return { text: `${isDry(params) ? NOTHING_WRITTEN : 'Exported'}: ${printable(path)}`, warnings };
			},
		},
	};
}
