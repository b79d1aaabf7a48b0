// Reads the command line's parameters. An error says what to give instead.
import type { App, CliData, TFile } from 'obsidian';
import { orThrow } from '../core/edit/refusal-messages';
import { EXPORT_FORMATS, type ExportFormat } from '../core/rows/export';
import type { Services } from '../vault/services';
import { todosIn } from './node-json';
import { isExpected, readCount, readNote, readPath } from './requests';
import type { TodoAddress } from './todo-outliner';

export const isDry = (params: CliData) => params['dry-run'] !== undefined && params['dry-run'] !== 'false';

export function formatOf({ format }: CliData, fallback: ExportFormat = 'text'): ExportFormat {
	const known = Object.keys(EXPORT_FORMATS);
	if (format !== undefined && !known.includes(format)) throw new Error(`Give format= as one of ${known.join(', ')}.`);
	return (format ?? fallback) as ExportFormat;
}

/** A name is found as a link would be, and a path exactly. */
export function named(app: App, name: string): TFile {
	const found = app.metadataCache.getFirstLinkpathDest(readPath(app, name), '');
	return found?.extension === 'md' ? found : readNote(app, name);
}

export const givenNote = (app: App, { file, path }: CliData): TFile | undefined =>
	path !== undefined ? readNote(app, path) : file !== undefined ? named(app, file) : undefined;

export function noteOf(app: App, params: CliData): TFile {
	const file = givenNote(app, params) ?? app.workspace.getActiveFile();
	if (file?.extension !== 'md') throw new Error('No note is active. Give path= or file=.');
	return file;
}

/** Either of `line` and `expect` is enough. With both, they must agree. */
export async function addressOf({ app, notes }: Services, params: CliData): Promise<TodoAddress> {
	const { line, expect } = params;
	const file = noteOf(app, params);
	const outline = orThrow(await notes.read(file));
	if (line !== undefined) {
		const index = readCount(Number(line), 'line', 1) - 1;
		return {
			path: file.path,
			line: index,
			expect: expect ?? (index < outline.lineCount ? outline.nodeText(index) : ''),
		};
	}
	if (expect === undefined) throw new Error('Say which todo with line= or expect=. todo-outliner:list shows both.');
	const [match, twin] = todosIn(outline).filter((todo) => isExpected(outline, todo, expect));
	if (match === undefined)
		throw new Error(`${file.path} has no todo with that text. todo-outliner:list shows its todos.`);
	if (twin !== undefined) throw new Error('More than one todo has that text. Add line=.');
	return { path: file.path, line: match, expect };
}
