import { fieldsIn, replaceFields, type Field } from '../dates/fields';
import { HARMLESS_TAG, harmlessTag } from '../text/inline-tags';

/** No row shows more characters than this, which also bounds the work of the patterns below. */
const MAX_LENGTH = 1000;
export const BLOCK_ID = /(?:^|\s)\^[a-zA-Z\d-]+$/;
const MAY_HOLD_MARKUP = /[\\`*_~=[\]<&#$%@]|:\/\/|www\./;
const BLOCK_START = /^(?:#{1,6}(?:\s|$)|[-+*](?:\s|$)|>|```[^`]*$|~~~|[-*_][-*_ ]{2,}$|\[[^\]]*\]:)/;
/** This matches escapes, links and autolinks, which stay, and then all that could run, load or start a block of HTML. */
const LIVE_CONTENT = new RegExp(
	[
		String.raw`(?<kept>\\.|\[\[[^[\]<\x60]*\]\]|<https?:[^\s<>]*>)`,
		String.raw`(?<ticks>\x60+)(?!\x60)(?<code>.*?[^\x60])\k<ticks>(?!\x60)`,
		String.raw`(?<comment><!--.*?-->)|(?<lineBreak>\s*</?br\s*/?>\s*)|(?<tag>${HARMLESS_TAG})`,
		String.raw`!+(?=\[)|\x60+|<%|^<|<(?=[a-z/!?].*>)`,
	].join('|'),
	'gi',
);
const TAGS = new RegExp(String.raw`(\x60[^\x60]*\x60|\\<)|<!--.*?-->|\s*</?br\s*/?>\s*|${HARMLESS_TAG}`, 'gi');
/** Unicode keeps these 32 code points out of all text. */
const FIRST_MARK = 0xfdd0;
const MARK_COUNT = 32;
export const MARK = /[\ufdd0-\ufdef]/g;

/** This is a part of a row that is kept from the renderer: a field, a code span or bare text. */
export type Held = Field | { code: string } | string;

export const heldIndex = (mark: string): number => mark.charCodeAt(0) - FIRST_MARK;

export const withoutBlockId = (text: string): string => text.replace(BLOCK_ID, '').trimEnd();

/** Returns a node's text as a row shows it: without its block id, and cut short if it is very long. */
export function rowText(text: string): string {
	return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : withoutBlockId(text);
}

export function mayHoldMarkup(text: string): boolean {
	return MAY_HOLD_MARKUP.test(text);
}

/**
 * Returns Markdown that renders as one line. It starts no block, embeds become links, and tags other than the harmless
 * ones show as text. Marks stand for what is `held`, since plugins run the code and the templates in what is rendered.
 */
export function inlineSource(text: string): { markdown: string; held: Held[] } {
	const held: Held[] = [];
	const mark = (part: Held) => (held.length < MARK_COUNT ? String.fromCharCode(FIRST_MARK + held.push(part) - 1) : '…');
	const marked = replaceFields(text, fieldsIn(text), mark);
	if (!mayHoldMarkup(marked)) return { markdown: marked, held };
	const markdown = marked.replace(LIVE_CONTENT, (found, ...rest) => {
		const { kept, code, comment, lineBreak, tag } = rest.at(-1) as Partial<Record<string, string>>;
		if (code) return mark({ code: code.replace(/^ (.*\S.*) $/, '$1') });
		if (tag) return harmlessTag(tag) ?? '';
		// Were a comment just left out, the text around it could join into an embed.
		if (comment) return mark('');
		if (found.startsWith('!')) return '';
		if (found === '<%') return mark(found);
		return kept ?? (lineBreak ? ' <br>' : found === '<' ? '&lt;' : found.replaceAll('`', '\\`'));
	});
	return { markdown: escapeBlockStart(markdown.trim()), held };
}

/** Returns a text without the tags that only format it, and without HTML comments. */
export function withoutTags(text: string): string {
	return text.includes('<')
		? text.replace(TAGS, (found, kept?: string) => (kept ? found : /^\s*<\/?br\b/i.test(found) ? ' ' : ''))
		: text;
}

/** Keeps the start of a text from being read as a heading, a list, a quote or another block. */
export function escapeBlockStart(text: string): string {
	return BLOCK_START.test(text) ? `\\${text}` : text.replace(/^(\d+)([.)](?:\s|$))/, '$1\\$2');
}

/** Returns a node's text for a place that renders nothing, such as a picker or the label of a drag. */
export const labelText = (text: string): string => withoutTags(rowText(text));
