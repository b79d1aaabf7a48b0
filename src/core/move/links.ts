import type { TextChange } from '../edit/minimal-changes';
import type { Outline } from '../outline/outline';
import type { LineRange } from '../text/changed-lines';
import { proseIn } from './prose';

export interface LinkTarget {
	/** The path is empty for a link within its own note. */
	path: string;
	/** The subpath starts with its `#`, or is empty. */
	subpath: string;
}

/** This is a link or an embed. `from` and `to` enclose its target as written; `path` and `subpath` are decoded. */
export interface Link extends LinkTarget {
	form: 'wiki' | 'markdown' | 'angled';
	line: number;
	from: number;
	to: number;
}

/** No part can match a bracket that starts another try, which keeps the search linear. */
const LINK =
	/\[\[([^[\]|\n]*)(?=\||\]\])|(?:\]\(|^ {0,3}\[[^[\]^\n][^[\]\n]*\]:)[ \t]*(?:<([^<>\n]*)(?=>)|([^\s()<]+(?:\([^\s()]*\)[^\s()]*)*))/gm;
const SCHEME = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** A stray percent sign leaves the text as it is. */
export function decode(text: string): string {
	try {
		return decodeURIComponent(text);
	} catch {
		return text;
	}
}

export function splitTarget(target: string): LinkTarget {
	const hash = target.includes('#') ? target.indexOf('#') : target.length;
	return { path: target.slice(0, hash).trim(), subpath: target.slice(hash) };
}

/** Yields the links to places in the vault, outside code. */
export function* linksIn(outline: Outline, range?: LineRange): Generator<Link> {
	const { doc } = outline;
	for (const { line, from: start, text } of proseIn(outline, range)) {
		for (const { 0: found, 1: wiki, 2: angled, 3: plain, index } of text.matchAll(LINK)) {
			const { length } = wiki ?? angled ?? plain ?? '';
			const from = start + index + found.length - length;
			// In a table, the bar before an alias is escaped.
			const to = from + length - (wiki?.endsWith('\\') ? 1 : 0);
			const written = doc.sliceString(from, to);
			if (text[index - 1] === '\\' || (wiki === undefined && SCHEME.test(written))) continue;
			const form = wiki !== undefined ? 'wiki' : angled !== undefined ? 'angled' : 'markdown';
			yield { form, line, from, to, ...splitTarget(form === 'wiki' ? written : decode(written)) };
		}
	}
}

/** Returns the change that gives a link another target. A part that stays the same keeps its spelling. */
export function retarget({ doc }: Outline, link: Link, { path, subpath }: LinkTarget): TextChange {
	const escaped = { wiki: null, markdown: /[ %()<>]/g, angled: /[%<>]/g }[link.form];
	const encode = (text: string) =>
		escaped ? text.replace(escaped, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`) : text;
	const old = splitTarget(doc.sliceString(link.from, link.to));
	const newPath = path === link.path ? old.path : encode(path);
	const newSubpath = subpath === link.subpath && old.subpath ? old.subpath : encode(subpath);
	return { from: link.from, to: link.to, insert: newPath + newSubpath };
}
