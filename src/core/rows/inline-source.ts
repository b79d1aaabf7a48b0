/** No row shows more characters than this, which also bounds the work of the patterns below. */
const MAX_LENGTH = 1000;
export const BLOCK_ID = /(?:^|\s)\^[a-zA-Z\d-]+$/;
const MAY_HOLD_MARKUP = /[\\`*_~=[\]<&#$%@]|:\/\/|www\./;
const BLOCK_START = /^(?:#{1,6}(?:\s|$)|[-+*](?:\s|$)|>|```[^`]*$|~~~|[-*_][-*_ ]{2,}$|\[[^\]]*\]:)/;
/** The first group matches escapes, code spans and autolinks, which stay. The rest is an embed's `!` or a tag's `<`. */
const LIVE_CONTENT = /(\\.|(`+)(?!`).*?[^`]\2(?!`)|<https?:[^\s<>]*>)|!(?=\[)|<(?=[a-z/!?].*>)/gi;

/** Returns a node's text as a row shows it: without its block id, and cut short if it is very long. */
export function rowText(text: string): string {
	return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text.replace(BLOCK_ID, '').trimEnd();
}

export function mayHoldMarkup(text: string): boolean {
	return MAY_HOLD_MARKUP.test(text);
}

/** Returns Markdown that renders as one line: it starts no block, embeds become links, and HTML shows as text. */
export function inlineSource(text: string): string {
	const inert = text.replace(LIVE_CONTENT, (found, kept?: string) => kept ?? (found === '<' ? '&lt;' : ''));
	return BLOCK_START.test(inert) ? `\\${inert}` : inert.replace(/^(\d+)([.)](?:\s|$))/, '$1\\$2');
}
