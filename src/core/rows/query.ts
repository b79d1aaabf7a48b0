/** These characters make the tag before them a longer one. A slash does too, but leads to a subtag. */
const MORE_OF_TAG = /^(?:[\p{L}\p{N}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}_-]|\u200d)/u;

const folded = (text: string) => text.normalize('NFC').toLowerCase();

/** Finds `#a` in `#a` and `#a/b`, but not in `#ab`. Both arguments must be in lower case. */
function hasTag(text: string, tag: string): boolean {
	for (let at = text.indexOf(tag); at >= 0; at = text.indexOf(tag, at + 1))
		if (!text.charAt(at - 1).trim() && !MORE_OF_TAG.test(text.slice(at + tag.length))) return true;
	return false;
}

/** Returns a test for all words and tags of a query, in any order and case, or null if the query is empty. */
export function textMatcher(query: string, isTagWhole = true): ((text: string) => boolean) | null {
	const terms = folded(query).split(/\s+/).filter(Boolean);
	if (!terms.length) return null;
	return (text) => {
		const lower = folded(text);
		return terms.every((term) => (isTagWhole && /^#./.test(term) ? hasTag(lower, term) : lower.includes(term)));
	};
}
