import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Outcome } from '../core/edit/edit';
import type { Sighting } from '../core/locate';
import type { StructureOperation } from '../core/operations/structure';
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

export function plan(state: EditorState, { outline, nodes }: Sighting, operation: StructureOperation): Outcome {
	return environmentOf(state).plan(fileOf(state)?.path ?? '', outline, nodes, operation);
}

/** Returns whether the action applied. One that is blocked applies, and so consumes its key. */
export function runAction(view: EditorView, action: Action): boolean {
	const selected = selectedNodes(view);
	if (!selected) return false;
	const outcome = plan(view.state, selected, action.operation);
	if (outcome.ok) applyInSight(view, outcome);
	else explain(outcome);
	return outcome.ok || outcome.reason !== 'not-applicable';
}
