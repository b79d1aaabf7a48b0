import { isolateHistory } from '@codemirror/commands';
import { Annotation, type EditorState, type TransactionSpec } from '@codemirror/state';
import type { Edit } from '../core/edit/edit';
import { followSelection } from '../core/selection';
import { foldEffects } from './folds';

/** Lets views follow moved lines exactly. */
export const editAnnotation = Annotation.define<Edit>();

/** One transaction and one undo step, with the selection and folds following the text. */
export function transactionFor(state: EditorState, edit: Edit): TransactionSpec {
	return {
		changes: edit.changes,
		selection: followSelection(state.selection, edit),
		effects: foldEffects(state, edit),
		annotations: [editAnnotation.of(edit), isolateHistory.of('full')],
		// The numbers are right already, and Obsidian's renumbering takes narrowly indented children for siblings.
		filter: false,
	};
}
