/** These tags only format text. `span` and `font` do nothing once their attributes are gone. */
const HARMLESS = 'b|big|br|cite|code|del|em|font|i|ins|kbd|mark|s|small|span|strike|strong|sub|sup|u';

/** This matches such a tag with any attributes. It is the source of a pattern that ignores case. */
export const HARMLESS_TAG = String.raw`</?(?:${HARMLESS})(?:\s[^<>]*)?/?>`;

const WHOLE_TAG = new RegExp(`^${HARMLESS_TAG}$`, 'i');

/** Returns a harmless tag without its attributes, which could run or load something, and null for any other. */
export function harmlessTag(tag: string): string | null {
	if (!WHOLE_TAG.test(tag)) return null;
	const bare = `${/^<\/?\w+/.exec(tag)?.[0].toLowerCase()}>`;
	return bare === '</br>' ? '<br>' : bare;
}
