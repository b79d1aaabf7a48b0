import { Notice } from 'obsidian';
import { exportRows } from '../../core/rows/export';
import { rowsInSight } from '../../core/rows/export-rows';
import type { Forest } from '../../core/rows/forest';
import { cleanPath } from '../../core/text/paths';
import { messageOf } from '../../core/util/error-message';
import type { NewNotes } from '../../obsidian/new-notes';
import type { StatusSource } from '../../obsidian/status-source';
import type { Dialogs } from '../dialogs/dialogs';

const FORMATS = [
	['md', 'Markdown'],
	['json', 'JSON'],
	['html', 'HTML'],
] as const;

export interface ExportNeeds {
	dialogs: Dialogs;
	newNotes: NewNotes;
	statuses: Pick<StatusSource, 'current'>;
}

/** Asks for a format, and puts the rows on the clipboard or into a new file. */
export function pickExport({ dialogs, newNotes, statuses }: ExportNeeds, forest: Forest, title: string): void {
	const { app } = dialogs;
	const rows = rowsInSight(forest);
	const run = (task: () => Promise<string>) => () =>
		void task()
			.catch((error: unknown) => `Could not export. ${messageOf(error)}`)
			.then((message) => new Notice(message));
	const choices = FORMATS.flatMap(([format, name]) => {
		const text = () => `${exportRows(format, rows, title, statuses.current)}\n`;
		const copy = () => activeWindow.navigator.clipboard.writeText(text()).then(() => `Copied as ${name}.`);
		const save = async () => {
			const folder = app.fileManager.getNewFileParent(rows[0]?.path ?? '').path;
			const pathOf = (count: number) => cleanPath(`${folder}/${title} todos${count > 1 ? ` ${count}` : ''}.${format}`);
			let count = 1;
			while (app.vault.getAbstractFileByPath(pathOf(count))) count++;
			return `Exported to ${(await newNotes.createWith(pathOf(count), text())).path}.`;
		};
		return [
			{ label: `Copy as ${name}`, choose: run(copy) },
			{ label: `Save as a new ${name} file`, choose: run(save) },
		];
	});
	if (rows.length) dialogs.choose('Export how?', choices);
	else new Notice('There is nothing to export.');
}
