import { Notice } from 'obsidian';
import { exportRows, type ExportFormat } from '../../core/export/formats';
import { richText } from '../../core/export/rich-text';
import { selectedRows, unhiddenRows } from '../../core/export/rows';
import type { Forest } from '../../core/rows/forest';
import { cleanPath } from '../../core/text/paths';
import type { NewNotes } from '../../obsidian/new-notes';
import type { StatusSource } from '../../obsidian/status-source';
import { reportAs } from '../../ui/notices';
import { asNoteName } from '../../vault/note-names';
import type { TaskFiles } from '../../vault/tasks/task-files';
import type { RowClipboard } from '../clipboard/row-clipboard';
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
	clipboard: RowClipboard;
	taskFiles: Pick<TaskFiles, 'includes'>;
}

/** Asks for a format, and puts the selected rows, or else all that the user has not hidden, on the clipboard or into a new file. */
export function pickExport(
	{ dialogs, newNotes, statuses, clipboard, taskFiles }: ExportNeeds,
	forest: Forest,
	title: string,
): void {
	const { app } = dialogs;
	const rows = (forest.hasSelection ? selectedRows : unhiddenRows)(forest, (path) => taskFiles.includes(path));
	const textAs = (format: ExportFormat) => `${exportRows(format, rows, title, statuses.current)}\n`;
	const choices = FORMATS.flatMap(([format, name]) => {
		const copy = async () => {
			const text = textAs(format === 'html' ? 'md' : format);
			const html = format === 'html' ? richText(text, statuses.current) : '';
			if (await clipboard.write({ text, html })) new Notice(`Copied as ${name}.`);
		};
		const save = async () => {
			const folder = app.fileManager.getNewFileParent(rows[0]?.path ?? '').path;
			const pathOf = (count: number) =>
				cleanPath(`${folder}/${asNoteName(`${title} todos`)}${count > 1 ? ` ${count}` : ''}.${format}`);
			let count = 1;
			while (app.vault.getAbstractFileByPath(pathOf(count))) count++;
			new Notice(`Exported to ${(await newNotes.createWith(pathOf(count), textAs(format))).path}.`);
		};
		return [
			{ label: `Copy as ${name}`, choose: copy },
			{
				label: `Save as a new ${name} file`,
				choose: () => save().catch(reportAs('Could not export.')),
			},
		];
	});
	if (rows.length)
		dialogs.choose(forest.hasSelection ? 'Choose a format for the selected rows' : 'Choose a format', choices);
	else new Notice('There is nothing to export.');
}
