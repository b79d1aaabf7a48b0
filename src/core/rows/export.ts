// This file writes rows in other formats. In each of them, a user's text stays text.
import { escapeHtml } from '../text/inline-html';
import { USUAL_STATUSES, type Statuses } from '../outline/status';

export interface ExportRow {
	path: string;
	/** The line counts from 1, and is null for a note's own row. */
	line: number | null;
	kind: 'note' | 'heading' | 'todo' | 'item';
	depth: number;
	status: string | null;
	text: string;
}

const COLUMNS = ['path', 'line', 'status', 'text'] as const;

const STYLE =
	':root{color-scheme:light dark}body{font:16px/1.5 system-ui,sans-serif;max-width:44rem;margin:2rem auto;padding:0 1rem}' +
	'ul{list-style:none;padding-inline-start:1.5em}body>ul{padding:0}code{white-space:pre}';

/** A control character could steer a terminal, or end a line or a cell. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');

/** Writes a cell. A spreadsheet would take a leading `=`, `+`, `-` or `@` for a formula, so that is quoted. */
function cell(value: string | number | null): string {
	const text = printable(String(value ?? ''));
	return /^[=+\-@]/.test(text.trimStart()) ? `'${text}` : text;
}

function table(rows: readonly ExportRow[], separator: string, needsQuotes: RegExp): string {
	const quoted = (text: string) => (needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
	return [COLUMNS, ...rows.map((row) => COLUMNS.map((column) => quoted(cell(row[column]))))]
		.map((cells) => cells.join(separator))
		.join('\n');
}

const withBox = ({ status, text }: ExportRow) => (status === null ? text : `[${status}] ${text}`);

function markdown(rows: readonly ExportRow[]): string {
	/** This stack holds the depths of the items that are open. */
	const open: number[] = [];
	const lines = rows.map((row, index) => {
		const isItem = row.kind === 'todo' || row.kind === 'item';
		while (open.length && (!isItem || (open.at(-1) ?? 0) >= row.depth)) open.pop();
		if (!isItem) return `${index ? '\n' : ''}${'#'.repeat(Math.min(6, row.depth + 1))} ${printable(row.text)}`;
		return `${'\t'.repeat(open.push(row.depth) - 1)}- ${printable(withBox(row))}`;
	});
	return lines.join('\n');
}

function html(rows: readonly ExportRow[], title: string, statuses: Statuses): string {
	const open: number[] = [];
	const parts = rows.map(({ depth, kind, status, text }) => {
		let before = '';
		while (open.length > 1 && (open.at(-2) ?? 0) >= depth) {
			open.pop();
			before += '</li></ul>';
		}
		const isDeeper = depth > (open.at(-1) ?? -1);
		if (isDeeper) open.push(depth);
		const tag = statuses.isClosed(status) ? 's' : kind === 'note' || kind === 'heading' ? 'strong' : 'span';
		const box = status === null ? '' : `<code>[${escapeHtml(status)}]</code> `;
		return `${before}${isDeeper ? '<ul>' : '</li>'}\n<li>${box}<${tag} dir="auto">${escapeHtml(text)}</${tag}>`;
	});
	return [
		'<!doctype html><html><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
		`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
		`<title>${escapeHtml(title)}</title><style>${STYLE}</style>`,
		`<body><h1>${escapeHtml(title)}</h1>${parts.join('')}${'</li></ul>'.repeat(open.length)}</body></html>`,
	].join('\n');
}

export const EXPORT_FORMATS = {
	text: (rows) =>
		rows
			.map((row) =>
				printable(
					`${row.path}:${row.line ?? ''}: ${'  '.repeat(row.depth)}${row.kind === 'heading' ? '# ' : ''}${withBox(row)}`,
				),
			)
			.join('\n'),
	json: (rows) => JSON.stringify(rows, null, 2),
	csv: (rows) => table(rows, ',', /[",;]/),
	tsv: (rows) => table(rows, '\t', /^\s*"/),
	md: markdown,
	html,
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
