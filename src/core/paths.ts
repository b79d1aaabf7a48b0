/** A path as someone typed it, without stray spaces and slashes. */
export function cleanPath(typed: string): string {
	return typed.trim().split(/[\\/]/).filter(Boolean).join('/');
}

/** The empty path is the vault's root, which holds everything. */
export function isWithin(path: string, folder: string): boolean {
	return !folder || path === folder || path.startsWith(`${folder}/`);
}

/** Where a path is after a file or folder was renamed, or null if that did not affect it. */
export function renamedPath(path: string, oldPath: string, newPath: string): string | null {
	return isWithin(path, oldPath) ? newPath + path.slice(oldPath.length) : null;
}

export const withoutExtension = (path: string): string => path.replace(/\.md$/i, '');
