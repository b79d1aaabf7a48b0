import { Notice } from 'obsidian';
import { exportRows } from '../../core/rows/export';
import { rowsInSight } from '../../core/rows/export-rows';
import { cleanPath } from '../../core/text/paths';
import { messageOf } from '../../core/util/error-message';
import { ChoicePicker } from '../dialogs/choice-picker';
import type { Panel } from '../panel/panel';

const FORMATS = [
	['md', 'Markdown'],
	['json', 'JSON'],
	['html', 'HTML'],
] as const;

/** Asks for a format, and puts the panel's rows on the clipboard or into a new file. */
export function pickExport({ services, forest }: Panel, title: string): void {
	const { app } = services;
	const rows = rowsInSight(forest);
	const run = (task: () => Promise<string>) => () =>
		void task()
			.catch((error: unknown) => `Could not export. ${messageOf(error)}`)
			.then((message) => new Notice(message));
	const choices = FORMATS.flatMap(([format, name]) => {
		const text = () => `${exportRows(format, rows, title, services.statuses.current)}\n`;
		const copy = () => activeWindow.navigator.clipboard.writeText(text()).then(() => `Copied as ${name}.`);
		const save = async () => {
			const folder = app.fileManager.getNewFileParent(rows[0]?.path ?? '').path;
			const pathOf = (count: number) => cleanPath(`${folder}/${title} todos${count > 1 ? ` ${count}` : ''}.${format}`);
			let count = 1;
			while (app.vault.getAbstractFileByPath(pathOf(count))) count++;
			return `Exported to ${(await services.newNotes.createWith(pathOf(count), text())).path}.`;
		};
		return [
			{ label: `Copy as ${name}`, choose: run(copy) },
			{ label: `Save as a new ${name} file`, choose: run(save) },
		];
	});
	if (rows.length) services.open(new ChoicePicker(app, 'Export how?', choices));
	else new Notice('There is nothing to export.');
}
