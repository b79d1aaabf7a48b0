// A cursor behind a fold's mark is on the last hidden line. Typing, and Obsidian's own checkbox command, would change
// that line unseen. So the cursor stays before the mark.
import { foldedRanges, unfoldEffect } from '@codemirror/language';
import { EditorSelection, EditorState, Transaction, type Extension, type StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { lineAt } from '../../core/text/changed-lines';
import { ownKey } from '../keys/typing-keys';
import { isOutlined, isStateOutlined, takesKeys } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';
import { zoomField } from '../zoom/zoom';
import { foldAround, foldAt, type Fold } from './fold-ranges';

const endOfSight = (state: EditorState) => state.field(zoomField, false)?.to ?? state.doc.length;

function withCursors({ ranges, mainIndex }: EditorSelection, positionFor: (head: number) => number): EditorSelection {
	const moved = ranges.map((range) => {
		const head = range.empty ? positionFor(range.head) : range.head;
		return head === range.head ? range : EditorSelection.cursor(head, -1, undefined, range.goalColumn);
	});
	return EditorSelection.create(moved, mainIndex);
}

/** Right steps into a fold, and is taken past it. Any other key stops before the mark. A search is left to open it. */
const keepOutOfFolds = EditorState.transactionFilter.of((transaction) => {
	const { selection, docChanged, startState: state } = transaction;
	if (!selection || docChanged || transaction.annotation(Transaction.userEvent) !== 'select') return transaction;
	const kept = withCursors(selection, (head) => {
		const fold = foldAround(state, head);
		if (!fold) return head;
		const isStepIn = head < fold.to || head === fold.from + 1;
		const passes = isStepIn && state.selection.ranges.some((range) => range.head === fold.from);
		return passes && fold.to < endOfSight(state) ? fold.to + 1 : fold.from;
	});
	if (kept.eq(selection) || !isStateOutlined(state)) return transaction;
	return [transaction, { selection: kept, sequential: true }];
});

/** A click, an undo, a removed line or a fold that closes around the cursor can leave it behind the mark too. */
const leaveFolds = EditorView.updateListener.of(({ view, state, transactions }) => {
	if (!transactions.length || view.state !== state || !foldedRanges(state).size) return;
	const selection = withCursors(state.selection, (head) => foldAround(state, head)?.from ?? head);
	if (!selection.eq(state.selection) && isOutlined(view))
		view.dispatch({ selection, annotations: Transaction.addToHistory.of(false) });
});

/** A line break before the mark would hand the fold to the new line, so the fold opens. */
const openAtLineBreak = EditorState.transactionExtender.of((transaction) => {
	const { startState: state, changes } = transaction;
	if (!transaction.isUserEvent('input') || !foldedRanges(state).size) return null;
	const effects: StateEffect<Fold>[] = [];
	changes.iterChanges((_from, to, _newFrom, _newTo, inserted) => {
		const fold = inserted.lines > 1 ? foldAt(state, lineAt(state.doc, to)) : undefined;
		if (fold?.from === to)
			effects.push(unfoldEffect.of({ from: changes.mapPos(to, 1), to: changes.mapPos(fold.to, -1) }));
	});
	return effects.length ? { effects } : null;
});

/** Enter at the end of a folded heading starts a line below its section, as Obsidian's does from behind the mark. */
function startLineBelowSection(view: EditorView): boolean {
	const { state } = view;
	if (state.readOnly || !foldedRanges(state).size || !takesKeys(view)) return false;
	const ends = state.selection.ranges.flatMap(({ empty, head }) => {
		const line = lineAt(state.doc, head);
		const fold = empty && outlineOf(state).at(line).kind === 'heading' ? foldAt(state, line) : undefined;
		return fold?.from === head && fold.to <= endOfSight(state) ? fold.to : [];
	});
	if (ends.length < state.selection.ranges.length) return false;
	view.dispatch({
		changes: ends.map((from) => ({ from, insert: '\n' })),
		selection: EditorSelection.create(ends.map((end, index) => EditorSelection.cursor(end + index + 1))),
		scrollIntoView: true,
		userEvent: 'input',
	});
	return true;
}

export const cursorBeforeFolds: Extension = [
	keepOutOfFolds,
	leaveFolds,
	openAtLineBreak,
	ownKey('Enter', 'enter', startLineBelowSection),
];
