import { Text, type ChangeSet } from '@codemirror/state';
import { changedLines } from './changed-lines';

const BYTE_ORDER_MARK = '\ufeff';
const LINE_END = /\r\n?|\n/g;

export function firstLineEnd(stored: string): string | undefined {
	return /\r\n?|\n/.exec(stored)?.[0];
}

/** Returns a file's text as an editor would hold it, with no byte-order mark and with plain line breaks. */
export function toDoc(stored: string): Text {
	const text = stored.startsWith(BYTE_ORDER_MARK) ? stored.slice(1) : stored;
	return Text.of(text.includes('\r') ? text.split(LINE_END) : text.split('\n'));
}

/**
 * Applies changes made for `toDoc(stored)`, and keeps the byte-order mark and every untouched line end.
 * `usualEnd` is used if the text has no line end yet.
 */
export function applyToStored(stored: string, changes: ChangeSet, usualEnd = '\n'): string {
	const before = toDoc(stored);
	const after = changes.apply(before);
	const oldEnds = stored.match(LINE_END) ?? [];
	const ends: string[] = [];
	let copied = 0;
	const copyUpTo = (line: number) => {
		for (const end of oldEnds.slice(copied, line)) ends.push(end);
	};
	for (const stretch of changedLines(before, after, changes)) {
		copyUpTo(stretch.before.from);
		const nearby = oldEnds[stretch.before.from] ?? oldEnds.at(-1) ?? usualEnd;
		// The stretch's last line end lies after the change, so it is copied with what follows.
		for (let line = stretch.after.from + 1; line < stretch.after.to; line++) ends.push(nearby);
		copied = stretch.before.to - 1;
	}
	copyUpTo(oldEnds.length);

	const lines = after.toJSON().map((text, line) => {
		// A lone CR, an empty line and an LF would read back as one line end.
		if (!text && ends[line] === '\n' && ends[line - 1] === '\r') ends[line] = '\r\n';
		return text + (ends[line] ?? '');
	});
	return (stored.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '') + lines.join('');
}

/** Returns a new file's text, which goes below whatever a template has put there. */
export const belowTemplate = (template: string, text: string): string =>
	template.trim() ? `${template.trimEnd()}\n\n${text}` : text;
