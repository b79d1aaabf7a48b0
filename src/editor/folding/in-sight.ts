// A cursor behind the mark of a fold is, to CodeMirror, on the last hidden line. To the user it is on the folded one.
import { foldedRanges, unfoldEffect } from '@codemirror/language';
import { EditorSelection, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { followSelection, touchedNodes } from '../../core/cursor/selection';
import type { Edit } from '../../core/edit/edit';
import { lineAt } from '../../core/text/changed-lines';
import { outlineOf } from '../state/outline-field';
import { zoomRoot } from '../zoom/zoom';
import { newParents } from './fold-following';
import { foldAround, foldOf, foldsBetween } from './fold-ranges';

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

/** Moves a selection through an edit. A cursor behind a fold follows the folded line, whatever happens inside. */
export function followInSight(state: EditorState, edit: Edit): EditorSelection {
	const { ranges, mainIndex } = state.selection;
	const follow = (position: number) => followSelection(EditorSelection.single(position), edit).main;
	const isBehindFold = ranges.some(({ empty, head }) => empty && foldAround(state, head));
	if (!isBehindFold) return followSelection(state.selection, edit);
	const followed = ranges.map((range) => {
		const fold = range.empty && foldAround(state, range.head);
		if (!fold) return followSelection(EditorSelection.create([range]), edit).main;
		const node = edit.lines.map(lineAt(state.doc, fold.from));
		if (node === null || !edit.after.isNode(node) || newParents(edit).includes(node)) return follow(fold.from);
		// A section's fold may reach past the end of a zoom.
		if (zoomRoot(state) !== null && !edit.after.isItem(node)) return follow(fold.from);
		return EditorSelection.cursor(foldOf(edit.after, node).to);
	});
	return EditorSelection.create(followed, mainIndex);
}

/** Opens the folds that hide a node, such as one that has just been pasted. */
export function unfoldAround(view: EditorView, node: number): void {
	const { state } = view;
	const start = state.doc.line(node + 1).from;
	const folds = foldsBetween(state, start, start).filter(({ from }) => from < start);
	if (folds.length) view.dispatch({ effects: folds.map((fold) => unfoldEffect.of(fold)) });
}
