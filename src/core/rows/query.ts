/** What makes a longer tag of the one before it. A slash does too, but leads to a subtag. */
const MORE_OF_TAG = /^(?:[\p{L}\p{N}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}_-]|\u200d)/u;

const folded = (text: string) => text.normalize('NFC').toLowerCase();

/** `#a` is also found in `#a/b`, but not in `#ab`. Both must be in lower case. */
function hasTag(text: string, tag: string): boolean {
	for (let at = text.indexOf(tag); at >= 0; at = text.indexOf(tag, at + 1))
		if (!text.charAt(at - 1).trim() && !MORE_OF_TAG.test(text.slice(at + tag.length))) return true;
	return false;
}

/** Tests for every word and `#tag` of a query, in any order and case. Null for an empty query. */
export function textMatcher(query: string, isTagWhole = true): ((text: string) => boolean) | null {
	const terms = folded(query).split(/\s+/).filter(Boolean);
	if (!terms.length) return null;
	return (text) => {
		const lower = folded(text);
		return terms.every((term) => (isTagWhole && /^#./.test(term) ? hasTag(lower, term) : lower.includes(term)));
	};
}
