import { FORMAT, NOTE, flagsOf, nothingFound, skipWarnings, todoRow, type CliCommand } from '../../api/cli';
import { formatOf, givenNote } from '../../api/cli-parameters';
import { listDue, type DueTodo } from '../../api/due';
import { fromOne } from '../../api/node-json';
import { LIST, requestOf } from '../../api/parameters';
import type { TodoQuery } from '../../api/todo-outliner';
import { daysBetween, localDay } from '../../core/dates/days';
import { jsonText, type ExportRow } from '../../core/export/export-row';
import { exportRows, type ExportFormat } from '../../core/export/formats';
import { LATER, OVERDUE } from '../../core/rows/groupings/by-due-day';
import { groupBy } from '../../core/util/groups';
import type { FolderVault } from '../vault/folder-vault.mjs';

function nameOf(group: string): string {
	if (group === OVERDUE || group === LATER) return group === LATER ? 'Later' : 'Overdue';
	const weekday = () => new Date(group).toLocaleDateString('en', { weekday: 'long', timeZone: 'UTC' });
	return `${['Today', 'Tomorrow'][daysBetween(localDay(), group)] ?? weekday()}, ${group}`;
}

function print(format: ExportFormat, todos: readonly DueTodo[]): string {
	if (format === 'json') return jsonText(todos.map(fromOne));
	if (format === 'csv' || format === 'tsv') return exportRows(format, todos.map(todoRow), 'Due');
	const byGroup = groupBy(todos, ({ group }) => group);
	const groups = Array.from(byGroup, ([group, own]) => ({ name: nameOf(group), rows: own.map(todoRow) }));
	if (format === 'text')
		return groups.map(({ name, rows }) => `${name}\n${exportRows(format, rows, name)}`).join('\n\n');
	const all = groups.flatMap(({ name, rows }): ExportRow[] => [
		{ path: '', line: null, kind: 'heading', depth: 0, status: null, text: name },
		...rows.map((row) => ({ ...row, depth: 1 })),
	]);
	return exportRows(format, all, 'Due');
}

export function dueCommand(vault: FolderVault): CliCommand {
	const { api } = vault;
	const { folder, tag, text, query, from, until, limit } = LIST;
	return {
		description: "List the open todos that have a day, and those in today's note, by day",
		flags: flagsOf({ ...NOTE, folder, tag, text, query, from, until, limit, ...FORMAT }),
		async run(params) {
			const format = formatOf(api, params);
			const request = { ...requestOf<TodoQuery>(LIST, params), path: givenNote(api, params)?.path };
			const listed = await listDue(api, vault.landmarks.dailyNote, request);
			const isEmpty = format === 'text' && !listed.todos.length;
			return {
				text: isEmpty ? nothingFound('Nothing is due', listed) : print(format, listed.todos),
				warnings: skipWarnings(listed),
			};
		},
	};
}
