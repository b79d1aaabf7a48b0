// A cursor behind a fold's mark is on the last hidden line. Typing, and Obsidian's own checkbox command, would change
// that line unseen. So the cursor stays before the mark.
import { foldedRanges, unfoldEffect } from '@codemirror/language';
import {
	EditorSelection,
	EditorState,
	Prec,
	Transaction,
	type Extension,
	type SelectionRange,
} from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { lineAt } from '../../core/text/changed-lines';
import { ownKey } from '../keys/typing-keys';
import { isOutlined, isStateOutlined, takesKeys } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';
import { zoomField } from '../zoom/zoom';
import { foldAround, foldAt, foldsAround, type Fold } from './fold-ranges';
import { positionInSight } from './in-sight';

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

/** Tells whether a transaction sends the cursor somewhere on purpose, as an undo, a search or a link does. */
function sendsCursor(transaction: Transaction): boolean {
	const { selection, docChanged, startState } = transaction;
	if (transaction.isUserEvent('undo') || transaction.isUserEvent('redo')) return true;
	if (!selection || docChanged || selection.eq(startState.selection)) return false;
	return !transaction.isUserEvent('select') || transaction.isUserEvent('select.search');
}

/** Returns the fold that hides a cursor, or the start of a selection, such as the word that a double click takes. */
function foldHiding(state: EditorState, { from, empty }: SelectionRange): Fold | undefined {
	const fold = foldAround(state, from);
	return fold && (empty || from < fold.to) ? fold : undefined;
}

/** A cursor that was sent behind a mark opens the fold. One that a click or a new fold has left there steps out. */
const leaveFolds = EditorView.updateListener.of(({ view, state, transactions }) => {
	if (!transactions.length || view.state !== state || !foldedRanges(state).size) return;
	const { ranges, mainIndex } = state.selection;
	if (!ranges.some((range) => foldHiding(state, range)) || !isOutlined(view)) return;
	if (transactions.some(sendsCursor)) {
		const nested = ranges.flatMap(({ from }) => foldsAround(state, from));
		view.dispatch({ effects: nested.map((fold) => unfoldEffect.of(fold)) });
		return;
	}
	const stepped = ranges.map((range) => {
		const fold = foldHiding(state, range);
		if (!fold) return range;
		return range.to > fold.to + 1
			? EditorSelection.range(fold.to + 1, range.to)
			: EditorSelection.cursor(fold.from, -1);
	});
	view.dispatch({
		selection: EditorSelection.create(stepped, mainIndex),
		annotations: Transaction.addToHistory.of(false),
	});
});

/** End stops before the mark. With Shift, it would else select the hidden lines, and the next letter would replace them. */
function stopAtMark(view: EditorView, isSelecting: boolean): boolean {
	const { state } = view;
	if (!foldedRanges(state).size || !takesKeys(view)) return false;
	const { ranges, mainIndex } = state.selection;
	const ends = ranges.map((range) => {
		const { head } = view.moveToLineBoundary(range, true);
		// From the end of a wrapped row, End goes on to the end of the line.
		return { anchor: range.anchor, head: head === range.head ? view.lineBlockAt(head).to : head };
	});
	if (!ends.some(({ head }) => foldAround(state, head))) return false;
	const stopped = ends.map(({ anchor, head }) => {
		const end = positionInSight(state, head);
		return isSelecting ? EditorSelection.range(anchor, end) : EditorSelection.cursor(end, -1);
	});
	view.dispatch({ selection: EditorSelection.create(stopped, mainIndex), scrollIntoView: true, userEvent: 'select' });
	return true;
}

const endKeys = Prec.high(
	keymap.of(
		[{ key: 'End' }, { mac: 'Mod-ArrowRight' }].map((keys) => ({
			...keys,
			run: (view) => stopAtMark(view, false),
			shift: (view) => stopAtMark(view, true),
		})),
	),
);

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
	endKeys,
	ownKey('Enter', 'enter', startLineBelowSection),
];
