const FIELD = /^(?:[^:`]{1,80}::(?:\s|$)|[[(]?[\p{L}\p{N}_-]+::)/u;
const BARE_BLOCK_ID = /^\^[a-z\d-]+\s*$/i;
const TEMPLATE_TAG = /^(?:<%|\{\{)/;
const ONE_LINE_COMMENT = /^%%(?:(?!%%).)*%%\s*$/;

export const isOneLineComment = (text: string): boolean => ONE_LINE_COMMENT.test(text);

/** Tells whether a line below a list is meant for the note, although Markdown reads it as more of the last item. */
export function isMeantForNote(text: string, nextText: string): boolean {
	// A comment between two items is about the one above it.
	if (isOneLineComment(text)) return !nextText.trim() || isOneLineComment(nextText);
	return FIELD.test(text) || BARE_BLOCK_ID.test(text) || TEMPLATE_TAG.test(text);
}
