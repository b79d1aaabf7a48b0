import { refuse } from '../edit/refusal';
import type { Inline } from '../inline/span';
import { tokenize } from '../inline/tokenize';
import { cardDatesOf } from '../kinds/board-settings';
import { paragraphOf } from '../outline/paragraph';
import { distinctTags, isTagOrBelow, isValidTag } from '../tags/tag-names';
import { inheritedTags, ownTags, tagsIn } from '../tags/todo-tags';
import { withoutTag, withTagReplaced, withTagsAdded } from '../tags/write-tags';
import { fold, isSameName } from '../text/fold';
import { ascending } from '../util/sorted';
import { writeParagraphs } from './set-paragraph';
import { readingFar, type StructureContext, type StructureOperation } from './structure';

/** Returns a todo's new text. `inherited` are the tags that it has from above once the todos there are changed. */
type Retag = (paragraph: Inline, inherited: readonly string[], context: StructureContext) => string;

function changeTags(retag: Retag): StructureOperation {
	return readingFar((outline, nodes, context) => {
		const todos = ascending(nodes).filter((node) => outline.at(node).todos);
		if (!todos.length) return refuse('not-applicable');
		const changedTags = new Map<number, readonly string[]>();
		const tagsOf = (node: number) => changedTags.get(node) ?? ownTags(outline, node);
		const changes = todos.map((item) => {
			const paragraph = paragraphOf(outline, item);
			const text = retag(paragraph, inheritedTags(outline, item, tagsOf), context);
			changedTags.set(item, tagsIn(tokenize(text, cardDatesOf(outline))));
			return { item, old: paragraph.text, text };
		});
		return writeParagraphs(outline, changes);
	});
}

/** Adds the tags that each todo lacks. One that has `#a/b`, or inherits it, does not lack `#a`. */
export function giveTags(tags: readonly string[]): StructureOperation {
	const wanted = distinctTags(tags.filter(isValidTag));
	return changeTags((paragraph, inherited) => {
		const held = [...inherited, ...tagsIn(paragraph)].map((tag) => fold(tag));
		const lacking = wanted.filter((tag) => !held.some((each) => isTagOrBelow(each, fold(tag))));
		return withTagsAdded(paragraph, lacking);
	});
}

/**
 * Gives each todo just the tag `to`, in place of `from` if that is given. A tag that it only inherits stays, since other
 * todos have it too. So does Tasks' global filter, without which the line is no task there.
 */
export function swapTag(from: string | null, to: string): StructureOperation {
	if (!isValidTag(to)) return () => refuse('not-applicable');
	return changeTags((paragraph, inherited, { ticking }) => {
		const own = tagsIn(paragraph);
		const hasTag = [...inherited, ...own].some((tag) => isSameName(tag, to));
		const kept = [to, ticking?.tasks?.settings?.globalFilter ?? ''];
		if (from === null || kept.some((tag) => isSameName(tag, from))) return withTagsAdded(paragraph, hasTag ? [] : [to]);
		if (hasTag) return withoutTag(paragraph, from);
		if (own.some((tag) => isSameName(tag, from))) return withTagReplaced(paragraph, from, to);
		return withTagsAdded(paragraph, [to]);
	});
}
