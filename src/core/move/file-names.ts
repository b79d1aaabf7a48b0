// Where Obsidian cannot be asked, this file finds and writes links as it would.
import { folderOf, nameOfFile, nameOfNote, withPlainSpaces, withoutExtension } from '../text/paths';
import { addToGroup } from '../util/groups';
import { joined, relative } from './link-paths';

/** These are Obsidian's settings "New link format" and "Use Wikilinks". */
export interface LinkStyle {
	format: 'shortest' | 'relative' | 'absolute';
	isMarkdown: boolean;
}

/** A link forgives less than `fold` does: only the case, a non-breaking space, and how accents are stored. */
const linkKey = (path: string) => withPlainSpaces(path).normalize('NFC').toLowerCase();

/** Knows the files of a vault by name, whatever the case. */
export class FileNames {
	private readonly byName = new Map<string, string[]>();

	constructor(paths: Iterable<string>) {
		for (const path of paths) this.add(path);
	}

	add(path: string): void {
		addToGroup(this.byName, linkKey(nameOfFile(path)), path);
	}

	resolve(linkPath: string, from: string): string | null {
		return (linkPath ? this.candidates(linkPath, from)[0] : from) || null;
	}

	/** A whole path wins. Else those that end so come shortest first, and first of all those that start as the note's folder does. */
	candidates(linkPath: string, from: string): string[] {
		const written = linkKey(linkPath);
		const hasExtension = nameOfFile(written).includes('.') && this.byName.has(nameOfFile(written));
		const link = hasExtension ? written : `${written}.md`;
		const namesakes = this.byName.get(nameOfFile(link)) ?? [];
		const wanted = /^\.\.?\//.test(link) ? joined(linkKey(from), link) : link.replace(/^\//, '');
		const exact = namesakes.find((path) => linkKey(path) === wanted);
		if (exact !== undefined || link.startsWith('/')) return exact === undefined ? [] : [exact];
		const folder = linkKey(folderOf(from));
		const distance = (path: string) => (linkKey(path).startsWith(folder) ? 0 : 1);
		const ending = namesakes.filter((path) => linkKey(path).endsWith(wanted));
		return ending.sort((a, b) => distance(a) - distance(b) || a.length - b.length);
	}

	/** Returns a new link to a note, as it is to be written in the note at `from`. */
	linkTo(path: string, from: string, { format, isMarkdown }: LinkStyle): string {
		const isUnique = this.byName.get(linkKey(nameOfFile(path)))?.length === 1;
		const target = withPlainSpaces(
			format === 'relative' ? relative(from, path) : format === 'shortest' && isUnique ? nameOfFile(path) : path,
		);
		return isMarkdown ? `[${nameOfNote(path)}](${target.replaceAll(' ', '%20')})` : `[[${withoutExtension(target)}]]`;
	}
}
