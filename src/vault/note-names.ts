import { normalizePath, type App } from 'obsidian';

/** Not allowed in file names on some system, or in links. */
const FORBIDDEN = /[\\/:*?"<>|#^[\]]/;

export function isNoteName(name: string): boolean {
	return name !== '' && !name.startsWith('.') && !FORBIDDEN.test(name);
}

/** The path for a note named `name`, or null if no note can have that name. A slash makes it a path in the vault. */
export function newNotePath(app: App, name: string, sourcePath: string): string | null {
	const segments = name
		.trim()
		.replace(/\.md$/i, '')
		.split('/')
		.map((segment) => segment.trim());
	if (!segments.every(isNoteName)) return null;
	const folder = segments.length > 1 ? '' : app.fileManager.getNewFileParent(sourcePath).path;
	return normalizePath(`${folder}/${segments.join('/')}.md`);
}
