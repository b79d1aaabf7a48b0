// At each save, Excalidraw rewrites everything from its data heading on. The text above that is the user's.
import { refuse } from '../edit/refusal';
import type { Outline } from '../outline/outline';
import type { NoteKind } from './note-kind';

const DATA_HEADING = /^(?:Excalidraw Data|Text Elements|Drawing)$/;

export const DRAWING: NoteKind = {
	aim(outline, target) {
		return target.place === 'note-end' ? { place: 'above-line', line: outline.sectionEnd(dataStart(outline)) } : target;
	},

	run(outline, _, operation) {
		const outcome = operation(outline);
		return outcome.ok && dataOf(outcome.after) !== dataOf(outline) ? refuse('drawing') : outcome;
	},
};

/** Returns the data heading, or the line count if the data lies in a closing comment, which no operation touches. */
function dataStart(outline: Outline): number {
	return [...outline.headings()].find((heading) => DATA_HEADING.test(outline.nodeText(heading))) ?? outline.lineCount;
}

function dataOf(outline: Outline): string {
	const start = dataStart(outline);
	return start < outline.lineCount ? outline.doc.sliceString(outline.doc.line(start + 1).from) : '';
}
