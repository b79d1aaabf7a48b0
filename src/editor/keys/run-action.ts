import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { touchedNodes } from '../../core/cursor/selection';
import type { Outcome } from '../../core/edit/edit';
import type { StructureOperation } from '../../core/operations/structure';
import type { Nodes } from '../../core/outline/outline';
import { locate } from '../../core/tracking/locate';
import type { Action } from '../../ui/actions';
import { appliesTo } from '../../ui/actions';
import { explain } from '../../ui/notices';
import { applyInSight } from '../state/apply-edit';
import { environmentOf } from '../state/environment';
import { fileOf, isOutlined } from '../state/note-editor';
import { checkedOutlineOf, outlineOf } from '../state/outline-field';

/** Returns the nodes at an editor's selection, or null where no action applies. */
export function selectedNodes(view: EditorView): Nodes | null {
	if (view.state.readOnly || !isOutlined(view)) return null;
	const outline = outlineOf(view.state);
	const nodes = touchedNodes(outline, view.state.selection);
	return nodes.length ? { outline, nodes } : null;
}

export function outcomeOf(state: EditorState, { outline, nodes }: Nodes, operation: StructureOperation): Outcome {
	return environmentOf(state).outcomeOf(fileOf(state)?.path ?? '', outline, nodes, operation);
}

/** Sets fields of nodes that were selected before a dialog, during which the text may have changed. */
export function setFieldsOf(view: EditorView, seen: Nodes, operation: StructureOperation): void {
	const outline = checkedOutlineOf(view.state);
	const located = outline.ok ? locate(seen, outline) : outline;
	const outcome = located.ok
		? outcomeOf(view.state, { outline: outlineOf(view.state), nodes: located.nodes }, operation)
		: located;
	// The cursor stays before a new field, since Tasks reads none that has words after it.
	if (outcome.ok) applyInSight(view, outcome, { selection: view.state.selection.map(outcome.changes, -1) });
	else explain(outcome);
}

/** Runs an action, and returns whether it consumes its key. A blocked action does so too. */
export function runAction(view: EditorView, action: Action): boolean {
	const selected = selectedNodes(view);
	if (!selected || !appliesTo(action, selected, 'editor')) return false;
	const outcome = outcomeOf(view.state, selected, action.operation);
	if (outcome.ok) applyInSight(view, outcome);
	else explain(outcome);
	return outcome.ok || outcome.reason !== 'not-applicable';
}
