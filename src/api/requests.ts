// These functions check the untyped requests of scripts, and throw a `RequestError` for a bad one.
import { localDay } from '../core/dates/days';
import { PRIORITY_SIGNS, type Priority } from '../core/dates/fields';
import { dayInWords } from '../core/dates/words';
import { RefusalError } from '../core/edit/refusal-messages';
import { editableText } from '../core/operations/set-text';
import type { Outline } from '../core/outline/outline';
import { cleanPath, isWithin, notePath } from '../core/text/paths';
import { messageOf } from '../core/util/error-message';
import type { Note } from '../vault/note-store';
import type { ApiVault } from './api-vault';
import { todosIn } from './node-json';
import type { Refused, TodoAddress } from './todo-outliner';

const MAX_NAMED_HEADINGS = 10;

export class RequestError extends Error {
	constructor(
		readonly reason: Refused['reason'],
		message: string,
	) {
		super(message);
	}
}

export function refusalOf(error: unknown): Refused {
	const reason =
		error instanceof RequestError ? error.reason : error instanceof RefusalError ? error.refusal.reason : 'failed';
	return { ok: false, reason, message: messageOf(error) };
}

export function readText(value: unknown, name: string): string {
	if (typeof value !== 'string' || !value.trim())
		throw new RequestError('bad-request', `Give "${name}" as text that is not empty.`);
	return value;
}

export function readCount(value: unknown, name: string, least = 0): number {
	if (typeof value !== 'number' || !Number.isInteger(value) || value < least)
		throw new RequestError('bad-request', `Give "${name}" as a whole number from ${least} up.`);
	return value;
}

export function readStatusParameter(value: unknown): string {
	if (typeof value !== 'string' || !/^[^\p{C}\p{Zl}\p{Zp}]$/u.test(value))
		throw new RequestError('bad-request', 'Give "status" as one character, such as a space, x or -.');
	return value;
}

export async function readDay(value: unknown, name: string): Promise<string> {
	const day = typeof value === 'string' ? await dayInWords(value, localDay()) : null;
	if (!day)
		throw new RequestError(
			'bad-request',
			`Give "${name}" as YYYY-MM-DD, or in words such as today, fri or in 2 weeks.`,
		);
	return day;
}

export function readPriority(value: unknown): Priority {
	const names = Object.keys(PRIORITY_SIGNS) as Priority[];
	const priority = names.find((name) => name === value);
	if (!priority) throw new RequestError('bad-request', `Give "priority" as one of ${names.join(', ')}.`);
	return priority;
}

/** Returns a normalised path. Throws for one outside the vault, in its configuration folder or in a hidden folder. */
export function readPath({ configFolder }: ApiVault, value: unknown, name = 'path'): string {
	const typed = readText(value, name);
	const parts: string[] = [];
	let isOutside = /^[a-z]:[\\/]/i.test(typed.trim());
	for (const part of cleanPath(typed.normalize('NFC')).split('/')) {
		if (part === '..') isOutside ||= parts.pop() === undefined;
		else if (part && part !== '.') parts.push(part);
	}
	const path = parts.join('/');
	if (
		isOutside ||
		isWithin(path.toLowerCase(), configFolder.toLowerCase()) ||
		parts.some((part) => part.startsWith('.'))
	)
		throw new RequestError(
			'bad-path',
			`${typed} is outside the vault, or in its configuration or a hidden folder. Give a path from the vault's root.`,
		);
	return path;
}

export function readNote(vault: ApiVault, value: unknown): Note {
	const path = notePath(readPath(vault, value));
	const note = vault.store.find(path);
	if (!note)
		throw new RequestError('no-note', `There is no note at ${path}. Check the path, or create the note first.`);
	return note;
}

export function isExpected(outline: Outline, todo: number, expected: string): boolean {
	return [outline.nodeText(todo), editableText(outline, todo)].includes(expected.trim());
}

/** Returns the todo's line. Throws unless that line holds the text that the caller expects. */
export function findTodo(outline: Outline, address: Omit<TodoAddress, 'path'>): number {
	const line = readCount(address.line, 'line');
	if (typeof address.expect !== 'string')
		throw new RequestError('bad-request', 'Give "expect" as the text of the todo.');
	const isTodo = line < outline.lineCount && outline.at(line).todos > 0;
	if (isTodo && isExpected(outline, line, address.expect)) return line;
	const found = isTodo ? `holds "${outline.nodeText(line)}", not "${address.expect}"` : 'holds no todo';
	const hasMoved = todosIn(outline).some((todo) => isExpected(outline, todo, address.expect));
	throw new RequestError(
		'mismatch',
		`That line ${found}. ${hasMoved ? 'The todo is on another line now. ' : ''}List the todos again.`,
	);
}

export function findNamedHeading(outline: Outline, value: unknown): number {
	const text = readText(value, 'heading').trim();
	const headings = [...outline.headings()];
	const named = (wanted: string) =>
		headings.filter((heading) => outline.nodeText(heading).toLowerCase() === wanted.toLowerCase());
	const [heading, twin] = [named(text), named(text.replace(/^#+ +/, ''))].find(({ length }) => length) ?? [];
	if (twin !== undefined)
		throw new RequestError(
			'ambiguous',
			`The note has more than one heading "${text}". Rename one, or name another place.`,
		);
	if (heading !== undefined) return heading;
	const names = headings.slice(0, MAX_NAMED_HEADINGS).map((each) => `"${outline.nodeText(each)}"`);
	throw new RequestError(
		'no-heading',
		`The note has no heading "${text}". ${names.length ? `Use one of ${names.join(', ')}.` : 'Leave the heading out.'}`,
	);
}
