import { cleanPath, withoutExtension } from '../core/text/paths';

/** These characters are forbidden in file names on some system, or in Obsidian's links. */
const FORBIDDEN = /[\\/:*?"<>|#^[\]]/;

const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³]) *(?:\.|$)/i;

/** Says whether Windows keeps the name of a file or folder for a device, or cannot store it as it is. */
export const isReservedOnWindows = (name: string): boolean =>
	DEVICE.test(name) || /[<>:"|?*]|[. ]$/.test(name) || [...name].some((char) => char < ' ');

export function isNoteName(name: string): boolean {
	return name !== '' && !name.startsWith('.') && !FORBIDDEN.test(name);
}

/** Returns some words with spaces in place of what no note's name can have. */
export const asNoteName = (words: string): string =>
	words
		.split(FORBIDDEN)
		.join(' ')
		.replace(/\s+/g, ' ')
		.replace(/^[. ]+/, '');

/** Returns the path for a new note in a folder, or null for a bad name. A name with a slash starts at the root. */
export function newNotePath(name: string, folder: string): string | null {
	const segments = withoutExtension(name.trim())
		.split('/')
		.map((segment) => segment.trim());
	if (!segments.every(isNoteName)) return null;
	return `${cleanPath(`${segments.length > 1 ? '' : folder}/${segments.join('/')}`)}.md`;
}
