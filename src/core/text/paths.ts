/** Removes stray spaces and slashes from a path that someone typed. */
export function cleanPath(typed: string): string {
	return typed.trim().split(/[\\/]/).filter(Boolean).join('/');
}

/** Obsidian spells a file's non-breaking spaces so, in its links and settings. */
export const withPlainSpaces = (path: string): string => path.replace(/[\u00a0\u202f]/g, ' ');

/** The empty path is the vault's root, which holds everything. */
export function isWithin(path: string, folder: string): boolean {
	return !folder || path === folder || path.startsWith(`${folder}/`);
}

/** Returns where a path is after a file or folder was renamed, or null if that did not affect it. */
export function renamedPath(path: string, oldPath: string, newPath: string): string | null {
	return isWithin(path, oldPath) ? newPath + path.slice(oldPath.length) : null;
}

export const withoutExtension = (path: string): string => path.replace(/\.md$/i, '');

export const isNote = (path: string): boolean => /\.md$/i.test(path);

export const isCanvas = (path: string): boolean => path.endsWith('.canvas');

export const nameOfFile = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const nameOfNote = (path: string): string => withoutExtension(nameOfFile(path));

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** Cleans a typed path to a note, and makes it end in `.md`. */
export const notePath = (typed: string): string => `${withoutExtension(cleanPath(typed))}.md`;

/** Follows a folder's rename in a pattern that starts with that folder. */
export function renamedPattern(pattern: string, oldPath: string, newPath: string): string {
	return pattern.startsWith(startOf(oldPath)) ? startOf(newPath) + pattern.slice(startOf(oldPath).length) : pattern;
}

function startOf(folder: string): string {
	return `^${`${folder}/`.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')}`;
}

/** Returns the pattern for the notes in a folder. */
export const folderPattern = (folder: string): string => `${startOf(folder)}.*\\.md$`;
