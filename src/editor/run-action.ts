import type { EditorView } from '@codemirror/view';
import type { Sighting } from '../core/locate';
import { touchedNodes } from '../core/selection';
import type { Action } from './actions';
import { applyInSight } from './apply-edit';
import { environmentOf } from './environment';
import { fileOf, isAtRest } from './note-editor';
import { explain } from './notices';
import { outlineOf } from './outline-field';

/** The nodes at an editor's selection, or null where no action applies. */
export function selectedNodes(view: EditorView): Sighting | null {
	if (view.state.readOnly || !isAtRest(view)) return null;
	const outline = outlineOf(view.state);
	const nodes = touchedNodes(outline, view.state.selection);
	return nodes.length ? { outline, nodes } : null;
}

/** Returns whether the action applied. One that is blocked applies, and so consumes its key. */
export function runAction(view: EditorView, action: Action): boolean {
	const selected = selectedNodes(view);
	if (!selected) return false;
	const outcome = action.operation(selected.outline, selected.nodes, {
		indentUnit: environmentOf(view.state).indentUnit(),
		ticking: environmentOf(view.state).ticking(fileOf(view.state)?.path ?? ''),
	});
	if (outcome.ok) applyInSight(view, outcome);
	else explain(outcome);
	return outcome.ok || outcome.reason !== 'not-applicable';
}
