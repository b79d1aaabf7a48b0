import { cleanPath, withoutExtension } from '../core/text/paths';

/** Some system forbids these in file names, or Obsidian does in links. */
const FORBIDDEN = /[\\/:*?"<>|#^[\]]/;

export function isNoteName(name: string): boolean {
	return name !== '' && !name.startsWith('.') && !FORBIDDEN.test(name);
}

/** Gives the path for a new note in a folder, or null if no note can have that name. A slash starts from the root. */
export function newNotePath(name: string, folder: string): string | null {
	const segments = withoutExtension(name.trim())
		.split('/')
		.map((segment) => segment.trim());
	if (!segments.every(isNoteName)) return null;
	return `${cleanPath(`${segments.length > 1 ? '' : folder}/${segments.join('/')}`)}.md`;
}
