export interface Settings {
	showEmptyHeadings: boolean;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
	showEmptyHeadings: false,
};

/** Each value that is missing or of the wrong type falls back by itself. */
export function readSettings(stored: Readonly<Record<string, unknown>>): Settings {
	const entries = Object.entries(DEFAULT_SETTINGS).map(([key, fallback]) => [
		key,
		typeof stored[key] === typeof fallback ? stored[key] : fallback,
	]);
	return Object.fromEntries(entries) as Settings;
}
