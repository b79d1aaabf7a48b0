import { getAllTags, type App } from 'obsidian';
import { isTagOrBelow } from '../core/tags/tag-names';
import { fold } from '../core/text/fold';

/** This does not pause, or a quick Enter would overtake the suggestions in a large vault and write another text. */
export function countTags({ vault, metadataCache }: App): Map<string, number> {
	const counts = new Map<string, number>();
	for (const file of vault.getMarkdownFiles()) {
		const cache = metadataCache.getFileCache(file);
		if (!cache?.tags && !cache?.frontmatter) continue;
		for (const tag of getAllTags(cache) ?? []) counts.set(tag, (counts.get(tag) ?? 0) + 1);
	}
	return counts;
}

/** Tells whether any note has a tag, or one that is nested in it. `tag` is folded for a search. */
export const isTagInUse = (app: App, tag: string): boolean =>
	[...countTags(app).keys()].some((each) => isTagOrBelow(fold(each, 'search'), tag));
