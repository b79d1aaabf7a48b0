import type { Outline } from '../outline/outline';
import { nodeWrapping, paragraphOf } from '../outline/paragraph';
import { noteTags } from '../tags/note-tags';
import { LineSearch } from '../text/line-search';
import { Query, searchedIn } from './query';

const withHash = new LineSearch((text) => text.includes('#') || null);

/** Tells whether the note's properties or any heading or item has a tag, whether or not it has a row. */
export function holdsTag(outline: Outline, tag: string): boolean {
	const query = Query.ofWords(tag);
	if (query.after({ words: '', tags: noteTags(outline) }).isMet) return true;
	return withHash.find(outline.doc, true).some((line) => {
		const node = nodeWrapping(outline, line);
		return node !== null && query.after(searchedIn(paragraphOf(outline, node))).isMet;
	});
}
