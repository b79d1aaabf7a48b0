import { text } from '../../api/parameters';
import { RequestError } from '../../api/requests';
import { leading } from './bounds.mjs';
import type { Input, ToolParameters } from './tool.mjs';

export const PAGE_SIZE = 100;
const MAX_PAGE_SIZE = 1000;

export const PAGING: ToolParameters = {
	limit: { kind: 'count', description: `Page size: ${PAGE_SIZE} by default. A long page ends sooner` },
	cursor: text('<cursor>', 'The nextCursor of the page before, with the same other parameters'),
};

/** Entries come in the order of these. */
export interface Place {
	key: string;
	line: number;
}

function readCursor(cursor: string): Place {
	const [, line, key] = /^(\d+):(.*)$/s.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
	if (key === undefined)
		throw new RequestError('bad-request', 'Give "cursor" as the nextCursor of a page.').about('cursor');
	return { key, line: Number(line) };
}

/**
 * Takes a page from some entries, which `show` turns into those of the answer. A cursor is a place and not a count, so
 * that completing the open todos of one page makes the next skip none.
 */
export function pageOf<Entry, Shown>(
	entries: readonly Entry[],
	{ limit = PAGE_SIZE, cursor }: Input,
	placeOf: (entry: Entry) => Place,
	show: (entries: Entry[]) => Shown[],
) {
	const start = typeof cursor === 'string' ? readCursor(cursor) : { key: '', line: 0 };
	const isToCome = ({ key, line }: Place) => (key === start.key ? line >= start.line : key > start.key);
	const rest = entries.filter((entry) => isToCome(placeOf(entry)));
	const page = leading(show(rest.slice(0, Math.min(Number(limit), MAX_PAGE_SIZE))));
	const next = rest.slice(page.length, page.length + 1).map(placeOf)[0];
	const nextCursor = next && Buffer.from(`${next.line}:${next.key}`).toString('base64url');
	return { page, paging: { total: entries.length, ...(nextCursor && { nextCursor }) } };
}
