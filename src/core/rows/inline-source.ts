/** No row shows more characters than this, which also bounds the work of the patterns below. */
const MAX_LENGTH = 1000;
export const BLOCK_ID = /(?:^|\s)\^[a-zA-Z\d-]+$/;
const MAY_HOLD_MARKUP = /[\\`*_~=[\]<&#$%@]|:\/\/|www\./;
const BLOCK_START = /^(?:#{1,6}(?:\s|$)|[-+*](?:\s|$)|>|```[^`]*$|~~~|[-*_][-*_ ]{2,}$|\[[^\]]*\]:)/;
/** The first group matches escapes, code spans and autolinks, which stay. The rest is an embed's `!` or a tag's `<`. */
const LIVE_CONTENT = /(\\.|(`+)(?!`).*?[^`]\2(?!`)|<https?:[^\s<>]*>)|!(?=\[)|<(?=[a-z/!?].*>)/gi;

export const withoutBlockId = (text: string): string => text.replace(BLOCK_ID, '').trimEnd();

/** Returns a node's text as a row shows it: without its block id, and cut short if it is very long. */
export function rowText(text: string): string {
	return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : withoutBlockId(text);
}

export function mayHoldMarkup(text: string): boolean {
	return MAY_HOLD_MARKUP.test(text);
}

/** Returns Markdown that renders as one line: it starts no block, embeds become links, and HTML shows as text. */
export function inlineSource(text: string): string {
	return escapeBlockStart(text.replace(LIVE_CONTENT, (found, kept?: string) => kept ?? (found === '<' ? '&lt;' : '')));
}

/** Keeps the start of a text from being read as a heading, a list, a quote or another block. */
export function escapeBlockStart(text: string): string {
	return BLOCK_START.test(text) ? `\\${text}` : text.replace(/^(\d+)([.)](?:\s|$))/, '$1\\$2');
}
