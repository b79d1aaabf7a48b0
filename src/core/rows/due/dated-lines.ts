import type { Text } from '@codemirror/state';
import { dayOf, fieldValues } from '../../dates/fields';

type DatedLine = readonly [line: number, day: string];

/** Versions of a note share most parts of their text, so an edit reads only the part that it replaced. */
const known = new WeakMap<Text, readonly DatedLine[]>();

export const dayOfLine = (text: string): string | null => dayOf(fieldValues(text));

/** Returns the lines whose fields give a day, whether or not they are todos. */
export function datedLines(text: Text): readonly DatedLine[] {
	const cached = known.get(text);
	if (cached) return cached;
	const dated: DatedLine[] = [];
	let start = 0;
	for (const child of text.children ?? []) {
		for (const [line, day] of datedLines(child)) dated.push([start + line, day]);
		start += child.lines;
	}
	for (const [line, lineText] of (text.children ? [] : text.toJSON()).entries()) {
		const day = dayOfLine(lineText);
		if (day) dated.push([line, day]);
	}
	known.set(text, dated);
	return dated;
}
