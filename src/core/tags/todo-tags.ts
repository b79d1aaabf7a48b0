import { sourceOf, spansOf, type Inline } from '../inline/span';
import type { Outline } from '../outline/outline';
import { paragraphOf, wrappedEnd } from '../outline/paragraph';
import { noteTags } from './note-tags';
import { distinctTags } from './tag-names';

export const tagsIn = (inline: Inline): string[] => spansOf(inline, 'tag').map((tag) => sourceOf(inline.text, tag));

/** Returns the tags in a node's own text, each once and as it is written. */
export function ownTags(outline: Outline, node: number): readonly string[] {
	const mayHoldTag = outline.lineText(node).includes('#') || wrappedEnd(outline, node) > node + 1;
	return mayHoldTag ? distinctTags(tagsIn(paragraphOf(outline, node))) : [];
}

/** Returns the tags of the note's properties, and then those of the headings and items above a node, from the top. */
export function inheritedTags(outline: Outline, node: number): readonly string[] {
	const above = outline.ancestors(node).reverse();
	return distinctTags([...noteTags(outline), ...above.flatMap((ancestor) => ownTags(outline, ancestor))]);
}
