import { countColumn } from '@codemirror/state';
import { isCode } from './fences.js';

/** Quote marks, indentation, marker, the space after it, and a checkbox. */
export const ITEM = /^((?:> ?)*)([ \t]*)([-*+]|\d+[.)])([ \t])(\[.\](?= |$))?/;

export const indentOf = (text) => countColumn(/^[ \t]*/.exec(text)[0], 4);

export function headingLevel(state, line) {
	const level = /^#{1,6}(?=[ \t])/.exec(line.text)?.[0].length ?? 0;
	return level && !isCode(state, line) ? level : 0;
}

export function* linesAfter(doc, { number }) {
	while (number < doc.lines) yield doc.line(++number);
}
