// These functions check the untyped requests of scripts, and throw a `RequestError` for a bad one.
import { localDay } from '../core/dates/days';
import { readingsOfDay } from '../core/dates/words';
import { RefusalError } from '../core/edit/refusal-messages';
import { PRIORITY_SIGNS, type Priority } from '../core/inline/field';
import type { Nodes } from '../core/outline/outline';
import { ruleInWords } from '../core/repeats/rule-words';
import { fold } from '../core/text/fold';
import { cleanPath, isNote, isWithin, notePath } from '../core/text/paths';
import { messageOf } from '../core/util/error-message';
import { skipWarning, type Note } from '../vault/note-store';
import type { ApiVault } from './api-vault';
import type { Refused } from './todo-outliner';

/** No system has a longer path. */
const MAX_PATH_LENGTH = 4096;
const MAX_FOLDERS = 100;

export class RequestError extends Error {
	/** The request was refused for the value of this parameter. */
	parameter?: string;

	constructor(
		readonly reason: Refused['reason'],
		message: string,
		/** These nodes are what the note holds now, where the request looked or where it may have meant. */
		readonly now?: Nodes,
	) {
		super(message);
	}

	about(parameter: string): this {
		this.parameter = parameter;
		return this;
	}
}

const badValue = (name: string, wanted: string) =>
	new RequestError('bad-request', `Give "${name}" ${wanted}.`).about(name);

export function refusalOf(error: unknown): Refused {
	const reason =
		error instanceof RequestError ? error.reason : error instanceof RefusalError ? error.refusal.reason : 'failed';
	return { ok: false, reason, message: messageOf(error) };
}

export function readText(value: unknown, name: string): string {
	if (typeof value !== 'string' || !value.trim()) throw badValue(name, 'as text that is not empty');
	// No file can hold one, so it would be saved as another character.
	if (/\p{Cs}/u.test(value))
		throw badValue(name, 'without a lone surrogate, which is half of a character such as an emoji');
	return value;
}

export function readCount(value: unknown, name: string, least = 0): number {
	if (typeof value !== 'number' || !Number.isInteger(value) || value < least)
		throw badValue(name, `as a whole number from ${least} up`);
	return value;
}

export function readStatusParameter(value: unknown, otherwise = ''): string {
	if (typeof value !== 'string' || !/^[^\p{C}\p{Zl}\p{Zp}]$/u.test(value))
		throw badValue('status', `as ${otherwise}one character, such as a space, x or -`);
	return value;
}

/** `- []] a` is read as a todo, but nobody means to write it. */
export function readNewStatus(value: unknown): string {
	if (value === ']') throw badValue('status', 'as the character between the brackets, such as a space, x or -');
	return readStatusParameter(value);
}

/** A script shows no day before it writes it, and must mean the same on every device. So no locale settles a doubt. */
export async function readDay(value: unknown, name: string): Promise<string> {
	const text = typeof value === 'string' ? value.trim() : '';
	const [day, other] = await readingsOfDay(text, localDay(), 'month');
	if (other)
		throw new RequestError(
			'bad-request',
			`${text} is ambiguous: it can be read two ways, as ${day} (month first) or ${other} (day first). Give "${name}" as YYYY-MM-DD.`,
		);
	if (!day) throw badValue(name, 'as YYYY-MM-DD, or in words such as today, fri or in 2 weeks');
	return day;
}

export function readPriority(value: unknown): Priority {
	const names = Object.keys(PRIORITY_SIGNS) as Priority[];
	const priority = names.find((name) => name === value);
	if (!priority) throw badValue('priority', `as one of ${names.join(', ')}`);
	return priority;
}

export function readRepeat(value: unknown): string {
	const rule = ruleInWords(typeof value === 'string' ? value : '');
	if (rule.ok) return rule.words;
	const advice = 'Give "repeat" in words such as "every day", "every 2 weeks on Monday" or "every month on the last".';
	throw new RequestError(
		'bad-request',
		rule.problem === 'never' ? `That rule never falls on a day. ${advice}` : advice,
	).about('repeat');
}

/** Returns a normalised path. Throws for one outside the vault, in its configuration folder or in a hidden folder. */
export function readPath(vault: Pick<ApiVault, 'configFolder' | 'spellingOf'>, value: unknown, name = 'path'): string {
	const { configFolder } = vault;
	const typed = readText(value, name);
	const parts: string[] = [];
	let isOutside = /^[a-z]:[\\/]/i.test(typed.trim());
	for (const part of cleanPath(typed.normalize('NFC')).split('/')) {
		if (part === '..') isOutside ||= parts.pop() === undefined;
		else if (part && part !== '.') parts.push(part);
	}
	const path = parts.join('/');
	if (path.length > MAX_PATH_LENGTH || parts.length > MAX_FOLDERS + 1)
		throw new RequestError(
			'bad-path',
			`That path is too long. It can have ${MAX_FOLDERS} folders and ${MAX_PATH_LENGTH} characters at most.`,
		).about(name);
	if (isOutside || isWithin(fold(path), fold(configFolder)) || parts.some((part) => part.startsWith('.')))
		throw new RequestError(
			'bad-path',
			`${typed} is outside the vault, or in its configuration or a hidden folder. Give a path from the vault's root.`,
		).about(name);
	return vault.spellingOf?.(path) ?? path;
}

/** A path may leave out `.md`, and a note may spell that in capitals. */
export function findNote(vault: ApiVault, value: unknown): Note | null {
	const path = readPath(vault, value);
	return (isNote(path) ? vault.store.find(path) : null) ?? vault.store.find(notePath(path));
}

/** Says why something that is on the disk cannot be reached, if that is so. */
function whyUnlisted({ store }: ApiVault, path: string): string | undefined {
	const skipped = store.unlisted?.().find((each) => isWithin(path, each.path));
	return skipped && skipWarning(skipped);
}

export const noNoteAt = (vault: ApiVault, path: string, advice: string): RequestError =>
	new RequestError('no-note', `There is no note at ${path}. ${whyUnlisted(vault, path) ?? advice}`).about('path');

export function readNote(vault: ApiVault, value: unknown): Note {
	const note = findNote(vault, value);
	if (!note) throw noNoteAt(vault, notePath(readPath(vault, value)), 'Check the path.');
	return note;
}

/** Returns a folder's path, which is empty for the whole vault. */
export function readFolder(vault: ApiVault, value: unknown): string {
	const folder = value === undefined ? '' : readPath(vault, value, 'folder');
	if (!folder || vault.hasFolder(folder)) return folder;
	const advice = whyUnlisted(vault, folder) ?? 'Check the path.';
	throw new RequestError('bad-path', `There is no folder at ${folder}. ${advice}`).about('folder');
}
