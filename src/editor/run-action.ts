import { Prec, type Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import type { Sighting } from '../core/locate';
import { touchedNodes } from '../core/selection';
import { STRUCTURE_KEYS, type Action } from './actions';
import { transactionFor } from './apply-edit';
import { isNoteEditor } from './note-editor';
import { explain } from './notices';
import { outlineOf } from './outline-field';

/** The nodes at an editor's selection, or null where no action applies. */
export function selectedNodes(view: EditorView): Sighting | null {
	if (view.compositionStarted || view.state.readOnly || !isNoteEditor(view)) return null;
	const outline = outlineOf(view.state);
	const nodes = touchedNodes(outline, view.state.selection);
	return nodes.length ? { outline, nodes } : null;
}

/** Returns whether the action applied. One that is blocked applies, and so consumes its key. */
export function runAction(view: EditorView, action: Action, indentUnit: string): boolean {
	const selected = selectedNodes(view);
	if (!selected) return false;
	const outcome = action.operation(selected.outline, selected.nodes, { indentUnit });
	if (outcome.ok) view.dispatch({ ...transactionFor(view.state, outcome), scrollIntoView: true });
	else explain(outcome);
	return outcome.ok || outcome.reason !== 'not-applicable';
}

export function structureKeymap(indentUnit: () => string): Extension {
	const bindings = Object.entries(STRUCTURE_KEYS).map(([key, action]) => ({
		key,
		run: (view: EditorView) => runAction(view, action, indentUnit()),
	}));
	return Prec.highest(keymap.of(bindings));
}
