import { isolateHistory } from '@codemirror/commands';
import type { EditorSelection, EditorState, TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Edit } from '../core/edit/edit';
import { followSelection } from '../core/selection';
import { editAnnotation } from './edit-annotation';
import { foldEffects } from './fold-following';
import { staysInZoom } from './zoom';

/** One transaction and one undo step, with the selection and folds following the text. */
export function transactionFor(state: EditorState, edit: Edit, selection?: EditorSelection): TransactionSpec {
	return {
		changes: edit.changes,
		selection: selection ?? followSelection(state.selection, edit),
		effects: foldEffects(state, edit),
		annotations: [editAnnotation.of(edit), isolateHistory.of('full')],
		// The numbers are right already, and Obsidian's renumbering takes narrowly indented children for siblings.
		filter: false,
	};
}

/** For an edit that was asked for in the editor itself, and so may not reach beyond what the editor shows. */
export function applyInSight(
	view: EditorView,
	edit: Edit,
	selection?: EditorSelection,
	{ scrollIntoView = true } = {},
): void {
	if (staysInZoom(view.state, edit)) view.dispatch({ ...transactionFor(view.state, edit, selection), scrollIntoView });
}
