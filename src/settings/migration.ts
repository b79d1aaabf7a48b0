import type { Settings } from './settings';

export const FORMAT_VERSION = 2;

/** A file holds only what was changed, so it must be given the defaults that its version had and this one lacks. */
const VERSION_1_DEFAULTS = { taskLists: true, indentHeadings: true, foldKeys: true } satisfies Partial<Settings>;

/** The content of `data.json` in today's format, with the same effect. */
export function migrate(stored: Readonly<Record<string, unknown>>): Record<string, unknown> {
	if (stored.version !== 1) return stored;
	const kept = Object.entries(VERSION_1_DEFAULTS).filter(([key]) => typeof stored[key] !== 'boolean');
	return { ...stored, ...Object.fromEntries(kept), version: FORMAT_VERSION };
}
