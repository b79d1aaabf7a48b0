import { readTag } from '../inline/read-literal';
import { fold } from '../text/fold';

/** Tells whether a text, with its `#`, is one tag and nothing more. */
export const isValidTag = (text: string): boolean => readTag(text, 0)?.to === text.length;

/** `#a` stands for `#a` and `#a/b`, but not for `#ab`. Both arguments must be folded. */
export const isTagOrBelow = (tag: string, wanted: string): boolean => tag === wanted || tag.startsWith(`${wanted}/`);

/** Returns each tag once, in its first spelling. */
export function distinctTags(tags: readonly string[]): readonly string[] {
	if (tags.length < 2) return tags;
	const spellings = new Map<string, string>();
	for (const tag of tags) {
		const name = fold(tag);
		if (!spellings.has(name)) spellings.set(name, tag);
	}
	return [...spellings.values()];
}
