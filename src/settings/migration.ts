import type { Settings } from './settings';

export const FORMAT_VERSION = 2;

/** A file holds only changed settings, so one of version 1 must be given the defaults that have changed since. */
const VERSION_1_DEFAULTS = { taskLists: true, indentHeadings: true, foldKeys: true } satisfies Partial<Settings>;

/** Returns the content of `data.json` in the current format, with the same effect as before. */
export function migrate(stored: Readonly<Record<string, unknown>>): Record<string, unknown> {
	if (stored.version !== 1) return stored;
	const kept = Object.entries(VERSION_1_DEFAULTS).filter(([key]) => typeof stored[key] !== 'boolean');
	return { ...stored, ...Object.fromEntries(kept), version: FORMAT_VERSION };
}
