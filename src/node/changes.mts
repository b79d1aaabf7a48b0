import { Text } from '@codemirror/state';
import { changedLines, sharedLines, type LineRange } from '../core/text/changed-lines';
import type { NoteWrite } from '../vault/journal/entry';

/** This is one stretch of a note that a write changed. */
export interface Change {
	path: string;
	/** The stretch starts on this line of the new text, counted from 1. */
	line: number;
	removed: string[];
	added: string[];
}

const linesOf = (doc: Text, { from, to }: LineRange) => [...doc.iterLines(from + 1, to + 1)];

export function changesOf(writes: readonly NoteWrite[]): Change[] {
	return writes.flatMap(({ note: { path }, edit: { before, after, changes } }) =>
		changedLines(before.doc, after.doc, changes).map((stretch) => {
			const [removed, added] = [linesOf(before.doc, stretch.before), linesOf(after.doc, stretch.after)];
			// A stretch takes in the lines that a change only touches.
			const { leading, trailing } = sharedLines(Text.of(removed), Text.of(added));
			const kept = Math.min(trailing, removed.length - leading, added.length - leading);
			const changed = (lines: string[]) => lines.slice(leading, lines.length - kept);
			return { path, line: stretch.after.from + leading + 1, removed: changed(removed), added: changed(added) };
		}),
	);
}
