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

/**
 * Returns the tags of the note's properties, and then those of the headings and items above a node, from the top.
 * `tagsOf` may give other tags for one of those, which is about to change.
 */
export function inheritedTags(
	outline: Outline,
	node: number,
	tagsOf = (ancestor: number) => ownTags(outline, ancestor),
): readonly string[] {
	return distinctTags([...noteTags(outline), ...outline.ancestors(node).reverse().flatMap(tagsOf)]);
}
