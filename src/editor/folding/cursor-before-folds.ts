// End, or a click to the right of a folded line, would put the cursor on the last hidden line. Typing, and Obsidian's own
// checkbox command, would then change that line unseen. So the cursor stays before the fold's mark.
import { EditorSelection, EditorState, type Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { lineAt } from '../../core/text/changed-lines';
import { ownKey } from '../keys/typing-keys';
import { isStateOutlined, takesKeys } from '../state/note-editor';
import { zoomField } from '../zoom/zoom';
import { foldAround, foldAt } from './fold-ranges';

function positionFor(state: EditorState, head: number): number {
	const fold = foldAround(state, head);
	// Right could never pass a fold that hides only one line break.
	return fold?.to === head && head > fold.from + 1 ? fold.from : head;
}

const keepCursor = EditorState.transactionFilter.of((transaction) => {
	const { selection, docChanged, startState } = transaction;
	if (!selection || docChanged || !transaction.isUserEvent('select') || transaction.isUserEvent('select.search'))
		return transaction;
	const ranges = selection.ranges.map((range) => {
		const head = range.empty ? positionFor(startState, range.head) : range.head;
		return head === range.head ? range : EditorSelection.cursor(head, -1, undefined, range.goalColumn);
	});
	const kept = EditorSelection.create(ranges, selection.mainIndex);
	if (kept.eq(selection) || !isStateOutlined(startState)) return transaction;
	return [transaction, { selection: kept, sequential: true }];
});

/** Obsidian's own Enter starts a line below a folded section only from behind the mark, so the cursor goes there first. */
function stepBehindFold(view: EditorView): boolean {
	const { state } = view;
	const { main, ranges } = state.selection;
	const fold = ranges.length === 1 && main.empty ? foldAt(state, lineAt(state.doc, main.head)) : undefined;
	const end = state.field(zoomField, false)?.to ?? state.doc.length;
	if (fold?.from === main.head && takesKeys(view)) view.dispatch({ selection: { anchor: Math.min(fold.to, end) } });
	return false;
}

export const cursorBeforeFolds: Extension = [keepCursor, ownKey('Enter', 'enter', stepBehindFold)];
