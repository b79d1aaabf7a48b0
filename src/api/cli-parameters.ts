// This file reads the command line's parameters. Each error says what to give instead.
import { orThrow } from '../core/edit/refusal-messages';
import { EXPORT_FORMATS, type ExportFormat } from '../core/rows/export';
import type { Note } from '../vault/note-store';
import type { ApiVault } from './api-vault';
import { todosIn } from './node-json';
import { RequestError, isExpected, readCount, readNote, readPath } from './requests';
import type { TodoAddress } from './todo-outliner';

export type CliData = Readonly<Record<string, string | undefined>>;

/** The command line needs more of a vault than the operations do. */
export interface CliVault extends ApiVault {
	activeNote(): Note | null;
	/** Creates a file of any type that holds the given text. */
	createFile(path: string, text: string): Promise<unknown>;
}

/** People write flags with dashes, as other programs want them. */
const plainName = (name: string) => name.replace(/^[-–—]+/, '');

/** Obsidian reads `--format json` as two switches, so a name with dashes counts only if it has a value. */
export function withoutDashes(given: CliData): CliData {
	const withValues = Object.entries(given).filter(([, value]) => value !== 'true');
	return { ...Object.fromEntries(withValues.map(([name, value]) => [plainName(name), value])), ...given };
}

/** Any spelling counts, since a dry run that is not seen as one would write. */
export function isDry(params: CliData): boolean {
	return Object.entries(params).some(([name, value]) => /^dry[-_]?run$/i.test(plainName(name)) && value !== 'false');
}

export function formatOf({ format }: CliData, fallback: ExportFormat = 'text'): ExportFormat {
	const known = Object.keys(EXPORT_FORMATS);
	if (format !== undefined && !known.includes(format))
		throw new RequestError('bad-request', `Give format= as one of ${known.join(', ')}.`);
	return (format ?? fallback) as ExportFormat;
}

/** Finds a note by its name, as a link would, or else by its exact path. */
export function named(vault: CliVault, name: string): Note {
	const path = vault.store.resolve(readPath(vault, name), '');
	return (path?.endsWith('.md') && vault.store.find(path)) || readNote(vault, name);
}

export const givenNote = (vault: CliVault, { file, path }: CliData): Note | undefined =>
	path !== undefined ? readNote(vault, path) : file !== undefined ? named(vault, file) : undefined;

export function noteOf(vault: CliVault, params: CliData): Note {
	const note = givenNote(vault, params) ?? vault.activeNote();
	if (!note) throw new RequestError('no-note', 'No note is active. Give path= or file=.');
	if (vault.store.isOutside?.(note))
		throw new RequestError('outside', 'The active file is outside the vault. Give path= or file=.');
	return note;
}

/** Returns the todo that `line` or `expect` names. If both are given, they must agree. */
export async function addressOf(vault: CliVault, params: CliData): Promise<TodoAddress> {
	const { line, expect } = params;
	const note = noteOf(vault, params);
	const outline = orThrow(await vault.store.read(note, { isOnlyShown: true }));
	if (line !== undefined) {
		const index = readCount(Number(line), 'line', 1) - 1;
		return {
			path: note.path,
			line: index,
			expect: expect ?? (index < outline.lineCount ? outline.nodeText(index) : ''),
		};
	}
	if (expect === undefined)
		throw new RequestError('bad-request', 'Say which todo with line= or expect=. todo-outliner:list shows both.');
	const [match, twin] = todosIn(outline).filter((todo) => isExpected(outline, todo, expect));
	if (match === undefined)
		throw new RequestError('mismatch', `${note.path} has no todo with that text. todo-outliner:list shows its todos.`);
	if (twin !== undefined) throw new RequestError('ambiguous', 'More than one todo has that text. Add line=.');
	return { path: note.path, line: match, expect };
}
