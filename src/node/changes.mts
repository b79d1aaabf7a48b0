import type { Text } from '@codemirror/state';
import { changedLines, type LineRange } from '../core/text/changed-lines';
import type { NoteWrite } from '../vault/journal/entry';

/** This is one stretch of a note that a write changed. */
export interface Change {
	path: string;
	/** The stretch starts on this line of the new text, counted from 1. */
	line: number;
	removed: string[];
	added: string[];
}

const linesOf = (doc: Text, { from, to }: LineRange) => (from < to ? [...doc.iterLines(from + 1, to + 1)] : []);

export function changesOf(writes: readonly NoteWrite[]): Change[] {
	return writes.flatMap(({ note: { path }, edit: { before, after, changes } }) =>
		changedLines(before.doc, after.doc, changes).map((stretch) => {
			const [removed, added] = [linesOf(before.doc, stretch.before), linesOf(after.doc, stretch.after)];
			// A stretch takes in the lines that a change only touches.
			let same = 0;
			while (same < removed.length && removed[same] === added[same]) same++;
			while (removed.length > same && added.length > same && removed.at(-1) === added.at(-1)) {
				removed.pop();
				added.pop();
			}
			return { path, line: stretch.after.from + same + 1, removed: removed.slice(same), added: added.slice(same) };
		}),
	);
}
