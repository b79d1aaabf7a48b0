import { isolateHistory } from '@codemirror/commands';
import { Transaction, type EditorSelection } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { followSelection } from '../../core/cursor/selection';
import type { Edit } from '../../core/edit/edit';
import { refuse } from '../../core/edit/refusal';
import { explain } from '../../ui/notices';
import { foldEffects } from '../folding/fold-following';
import { staysInZoom } from '../zoom/zoom';
import { explainZoom } from '../zoom/zoom-guard';
import { editAnnotation } from './edit-annotation';
import { isMisdecoded } from './encoding';

interface Options {
	/** By default the selection follows its text. */
	selection?: EditorSelection;
	scrollIntoView?: boolean;
	/** False keeps the edit out of the editor's history. */
	isUndoable?: boolean;
}

/** One transaction and one undo step, with the selection and folds following the text. */
export function applyEdit(
	view: EditorView,
	edit: Edit,
	{ selection, scrollIntoView, isUndoable = true }: Options = {},
): void {
	const { state } = view;
	view.dispatch({
		changes: edit.changes,
		selection: selection ?? followSelection(state.selection, edit),
		effects: foldEffects(state, edit),
		annotations: [editAnnotation.of(edit), isolateHistory.of('full'), Transaction.addToHistory.of(isUndoable)],
		scrollIntoView,
		// The numbers are right already, and Obsidian's renumbering takes narrowly indented children for siblings.
		filter: false,
	});
}

/** For an edit that was asked for in the editor itself, and so may not reach beyond what the editor shows. */
export function applyInSight(view: EditorView, edit: Edit, options?: Options): void {
	if (isMisdecoded(view.state)) explain(refuse('not-utf8'));
	else if (staysInZoom(view.state, edit)) applyEdit(view, edit, { scrollIntoView: true, ...options });
	else explainZoom();
}
