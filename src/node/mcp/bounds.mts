// These bounds keep one answer from filling an assistant's context, or from being cut off by its client.
import { printableJson } from '../../core/export/export-row';
import type { NoteWrite } from '../../vault/journal/entry';
import { changesOf, type Change } from '../changes.mjs';

export const MAX_REQUEST_SIZE = 1024 * 1024;
export const TOO_LARGE = 'The request is larger than 1 MB. Nothing was changed.';

/** Gemini CLI cuts a result at 40,000 characters, and an answer is sent twice: as text, and as its structure. */
export const MAX_PAGE_LENGTH = 16_000;
/** What stands beside a page, such as warnings, has this much room. */
const MAX_ASIDE_LENGTH = 1500;
const MAX_TEXT_LENGTH = 2000;
const MAX_CHANGED_LINES = 50;

const lengthOf = (value: unknown) => printableJson(JSON.stringify(value)).length + 1;

/** Ends a long text with an ellipsis, and never within a character. */
export function cutShort(text: string, length = MAX_TEXT_LENGTH): string {
	return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Cuts the texts of an entry that would not fit by itself, such as a todo with a picture in its line. */
export function fitted<Entry>(entry: Entry, room = MAX_PAGE_LENGTH / 2): Entry {
	if (lengthOf(entry) <= room) return entry;
	const cut = (_: string, value: unknown) => (typeof value === 'string' ? cutShort(value, room / 8) : value);
	return JSON.parse(JSON.stringify(entry, cut)) as Entry;
}

/** Returns as many of the first entries as have room, and at least one. */
export function leading<Entry>(entries: readonly Entry[], room = MAX_PAGE_LENGTH): Entry[] {
	const taken: Entry[] = [];
	let left = room;
	for (const each of entries) {
		const entry = fitted(each, room);
		left -= lengthOf(entry);
		if (left < 0 && taken.length) break;
		taken.push(entry);
	}
	return taken;
}

export const leadingAside = <Entry,>(entries: readonly Entry[]): Entry[] => leading(entries, MAX_ASIDE_LENGTH);

const withCount = (shown: string[], all: readonly string[], what: string) =>
	shown.length < all.length ? [...shown, `… and ${all.length - shown.length} ${what}`] : shown;

export const leadingWarnings = (warnings: readonly string[]): string[] =>
	withCount(leadingAside(warnings), warnings, 'more');

/** A canvas may be one line from start to end. */
function shortened(lines: readonly string[]): string[] {
	const first = lines.slice(0, MAX_CHANGED_LINES).map((line) => cutShort(line));
	return withCount(leading(first, MAX_PAGE_LENGTH / 4), lines, 'more lines');
}

export function shownChanges(writes: readonly NoteWrite[]): { changes: Change[]; moreChanges?: number } {
	const all = changesOf(writes);
	const short = all.map((change) => ({
		...change,
		removed: shortened(change.removed),
		added: shortened(change.added),
	}));
	const changes = leading(short, MAX_PAGE_LENGTH * 0.6);
	return { changes, ...(changes.length < all.length && { moreChanges: all.length - changes.length }) };
}
