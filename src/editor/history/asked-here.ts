// A copy that is dragged from an editor to a closed note has no step in that editor's history. It gets its turn here.
import { redoDepth, undoDepth } from '@codemirror/commands';
import type { EditorState } from '@codemirror/state';
import { concerns, writesTo, type HistoryPoint, type Origin, type UndoDirection } from '../../vault/journal/entry';
import type { Journal } from '../../vault/journal/journal';
import { fileOf } from '../state/note-editor';

export const historyPointOf = (state: EditorState): HistoryPoint => ({
	doc: state.doc,
	undoDepth: undoDepth(state),
	redoDepth: 0,
});

/** Returns such an action if an undo or redo is meant for it, which the caller must then carry out. */
export function takeActionAskedHere(
	journal: Journal,
	state: EditorState,
	direction: UndoDirection,
): Origin | undefined {
	const file = fileOf(state);
	const origin = file ? journal.next(direction, (entry) => concerns(entry, file)) : undefined;
	const [entry, point] = [origin && journal.entryOf(origin), origin?.askedIn?.editor];
	if (!file || !entry || !point || writesTo(entry, file) || !point.doc.eq(state.doc)) return undefined;
	// The text may be the same again after later steps, such as Tab and Shift-Tab. Those come first.
	if (direction === 'redo') return redoDepth(state) <= point.redoDepth ? origin : undefined;
	if (undoDepth(state) > point.undoDepth) return undefined;
	point.redoDepth = redoDepth(state);
	return origin;
}
