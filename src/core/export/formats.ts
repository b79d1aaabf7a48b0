// This file writes rows in other formats. In each of them, a user's text stays text.
import { USUAL_STATUSES, type Statuses } from '../outline/status';
import { jsonText, printable, printableLines, type ExportRow } from './export-row';
import { markdownOf } from './markdown';
import { pageOf } from './page';

const COLUMNS = ['path', 'line', 'status', 'text'] as const;

/** Writes a cell. A spreadsheet would take a leading `=`, `+`, `-` or `@` for a formula, so that is quoted. */
function cell(value: string | number | null | undefined): string {
	const text = printable(String(value ?? ''));
	return /^[=+\-@]/.test(text.trimStart()) ? `'${text}` : text;
}

function table(rows: readonly ExportRow[], separator: string, needsQuotes: RegExp): string {
	const quoted = (text: string) => (needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
	const columns = rows.some(({ notes }) => notes !== undefined) ? [...COLUMNS, 'notes' as const] : COLUMNS;
	return [columns, ...rows.map((row) => columns.map((column) => quoted(cell(row[column]))))]
		.map((cells) => cells.join(separator))
		.join('\n');
}

const withBox = ({ status, text }: ExportRow) => (status === null ? text : `[${status}] ${text}`);

function plainLines(row: ExportRow): string {
	const mark = row.kind === 'heading' ? '# ' : '';
	const line = printable(`${row.path}:${row.line ?? ''}: ${'  '.repeat(row.depth)}${mark}${withBox(row)}`);
	return row.notes ? `${line}\n${printableLines(row.notes).replace(/^(?=.)/gm, '    ')}` : line;
}

export const EXPORT_FORMATS = {
	text: (rows) => rows.map(plainLines).join('\n'),
	json: (rows) => jsonText(rows.map((row) => ({ ...row, origin: undefined }))),
	csv: (rows) => table(rows, ',', /[",;]/),
	tsv: (rows) => table(rows, '\t', /^\s*"/),
	md: (rows) => printableLines(markdownOf(rows)),
	html: (rows, title, statuses) => printableLines(pageOf(rows, title, statuses)),
} satisfies Record<string, (rows: readonly ExportRow[], title: string, statuses: Statuses) => string>;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export function exportRows(
	format: ExportFormat,
	rows: readonly ExportRow[],
	title: string,
	statuses = USUAL_STATUSES,
): string {
	return EXPORT_FORMATS[format](rows, title, statuses);
}
