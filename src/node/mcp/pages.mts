import * as z from 'zod';
import { RequestError } from '../../api/requests';

export const PAGE_SIZE = 100;
const MAX_PAGE_SIZE = 1000;

export const PAGING = {
	limit: z.int().min(1).optional().describe(`Page size: ${PAGE_SIZE} by default, and ${MAX_PAGE_SIZE} at most`),
	cursor: z.string().optional().describe('The nextCursor of the page before, with the same other parameters'),
};

interface Placed {
	path?: string;
	line: number;
}

function readCursor(cursor: string): Required<Placed> {
	const [, line, path] = /^(\d+):(.*)$/s.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
	if (path === undefined) throw new RequestError('bad-request', 'Give "cursor" as the nextCursor of a page.');
	return { path, line: Number(line) };
}

/**
 * Takes a page from entries in the order of their paths and lines. A cursor is a place and not a count, so that
 * completing the open todos of one page makes the next skip none.
 */
export function pageOf<Entry extends Placed>(entries: readonly Entry[], input: { limit?: unknown; cursor?: unknown }) {
	const start = typeof input.cursor === 'string' && input.cursor ? readCursor(input.cursor) : null;
	const rest = start
		? entries.filter(({ path = '', line }) => (path === start.path ? line >= start.line : path > start.path))
		: entries;
	const size = Math.min(Number(input.limit ?? PAGE_SIZE), MAX_PAGE_SIZE);
	const next = rest[size];
	const nextCursor = next && Buffer.from(`${next.line}:${next.path ?? ''}`).toString('base64url');
	return { page: rest.slice(0, size), paging: { total: entries.length, ...(nextCursor && { nextCursor }) } };
}
