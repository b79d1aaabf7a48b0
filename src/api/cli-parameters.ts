// This file reads a command line's parameters. Each error says what to give instead.
import { orThrow } from '../core/edit/refusal-messages';
import { EXPORT_FORMATS, type ExportFormat } from '../core/export/formats';
import { isNote } from '../core/text/paths';
import type { Note } from '../vault/note-store';
import { NO_TODO_THERE } from './addresses';
import type { ApiVault } from './api-vault';
import { notesMeant } from './named-notes';
import { NODE, requestOf } from './parameters';
import { RequestError, readNote, readPath } from './requests';
import type { NodeAddress, TodoAddress } from './todo-outliner';

export type CliData = Readonly<Record<string, string | undefined>>;

/** The command line needs more of a vault than the operations do. */
export interface CliVault extends ApiVault {
	/** This is missing where there are no editors. */
	activeNote?(): Note | null;
	/** Returns every note that a name could mean. Without this, a name means the first, as it does in a link. */
	notesNamed?(name: string): string[];
	/** Writes a flag's name as the user must. */
	spell(flag: string): string;
	/** Creates a file of any type that holds the given text. */
	createFile(path: string, text: string): Promise<unknown>;
}

export const isDry = (params: CliData): boolean => params['dry-run'] === 'true';

export function formatOf(vault: CliVault, { format }: CliData, fallback: ExportFormat = 'text'): ExportFormat {
	const known = Object.keys(EXPORT_FORMATS);
	if (format !== undefined && !known.includes(format))
		throw new RequestError('bad-request', `Give ${vault.spell('format')} as one of ${known.join(', ')}.`);
	return (format ?? fallback) as ExportFormat;
}

/** Returns the path of the note that a name means, or else the name as a path. */
export function pathNamed(vault: CliVault, name: string): string {
	const clean = readPath(vault, name);
	const linked = vault.notesNamed?.(clean) ?? [vault.store.resolve(clean, '') ?? ''];
	const paths = vault.store.list().map(({ path }) => path);
	const found = notesMeant(clean, paths, linked.filter(isNote));
	const [path = name, twin] = found;
	if (twin === undefined) return path;
	throw new RequestError(
		'ambiguous',
		`More than one note is named ${name}. Use one of ${found.slice(0, 10).join(', ')}.`,
	);
}

export const givenPath = (vault: CliVault, { file, path }: CliData): string | undefined =>
	path ?? (file === undefined ? file : pathNamed(vault, file));

export function givenNote(vault: CliVault, params: CliData): Note | undefined {
	const path = givenPath(vault, params);
	return path === undefined ? path : readNote(vault, path);
}

export function noteOf(vault: CliVault, params: CliData): Note {
	const note = givenNote(vault, params) ?? vault.activeNote?.();
	const advice = `Give ${vault.spell('path')} or ${vault.spell('file')}.`;
	if (note === undefined) throw new RequestError('bad-request', `Say which note. ${advice}`);
	if (!note) throw new RequestError('no-note', `No note is active. ${advice}`);
	if (vault.store.isOutside?.(note))
		throw new RequestError('outside', `The active file is outside the vault. ${advice}`);
	return note;
}

/** Returns the todo that `line` or `expect` names. A line alone never names a heading, since it may be out of date. */
export async function addressOf(vault: CliVault, params: CliData): Promise<TodoAddress> {
	const note = noteOf(vault, params);
	const { line, expect } = requestOf<NodeAddress>(NODE, params);
	if (expect !== undefined) return { path: note.path, line, expect };
	if (line === undefined) {
		const flags = `${vault.spell('line')} or ${vault.spell('expect')}`;
		throw new RequestError('bad-request', `Say which todo with ${flags}. The list command shows both.`);
	}
	const outline = orThrow(await vault.store.read(note, { isOnlyShown: true }));
	if (line >= outline.lineCount || !outline.at(line).todos) throw new RequestError('mismatch', NO_TODO_THERE);
	return { path: note.path, line, expect: outline.nodeText(line) };
}
