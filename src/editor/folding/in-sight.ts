// A cursor behind the mark of a fold is, to CodeMirror, on the last hidden line. To the user it is on the folded one.
import { foldedRanges, unfoldEffect } from '@codemirror/language';
import { EditorSelection, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { touchedNodes } from '../../core/cursor/selection';
import { outlineOf } from '../state/outline-field';
import { foldAround, foldsAround } from './fold-ranges';

export const positionInSight = (state: EditorState, position: number): number =>
	foldAround(state, position)?.from ?? position;

/** Returns a selection with each end that a fold hides at the end of the folded line. */
export function selectionInSight(state: EditorState, selection = state.selection): EditorSelection {
	if (!foldedRanges(state).size) return selection;
	const ranges = selection.ranges.map(({ anchor, head }) =>
		EditorSelection.range(positionInSight(state, anchor), positionInSight(state, head)),
	);
	return EditorSelection.create(ranges, selection.mainIndex);
}

export const isLineHidden = (state: EditorState, line: number): boolean =>
	foldAround(state, state.doc.line(line + 1).to) !== undefined;

/** Returns the nodes that the user sees a selection touch. So a tick of two folded todos leaves their subtasks open. */
export function nodesInSight(state: EditorState, selection = state.selection): number[] {
	const nodes = touchedNodes(outlineOf(state), selectionInSight(state, selection));
	return foldedRanges(state).size ? nodes.filter((node) => !isLineHidden(state, node)) : nodes;
}

/** Opens the folds that hide a node, such as one that has just been pasted. The cursor can then go into it. */
export function unfoldAround(view: EditorView, node: number, selection?: EditorSelection): void {
	const { state } = view;
	const folds = foldsAround(state, state.doc.line(node + 1).from);
	if (folds.length) view.dispatch({ effects: folds.map((fold) => unfoldEffect.of(fold)), selection });
}
