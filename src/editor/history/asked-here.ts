import type { EditorState } from '@codemirror/state';
import { concerns, writesTo, type Origin, type UndoDirection } from '../../vault/journal/entry';
import type { Journal } from '../../vault/journal/journal';
import { fileOf } from '../state/note-editor';

/**
 * Returns the action that an undo or redo is meant for, if that has no step in the editor's history. A copy that was
 * dragged from here to a closed note is one. Its turn comes while the text is as it was at the drop.
 */
export function actionAskedHere(journal: Journal, state: EditorState, direction: UndoDirection): Origin | undefined {
	const file = fileOf(state);
	const origin = file ? journal.next(direction, (entry) => concerns(entry, file)) : undefined;
	const entry = origin && journal.entryOf(origin);
	return file && entry && !writesTo(entry, file) && origin.askedIn?.doc?.eq(state.doc) ? origin : undefined;
}
