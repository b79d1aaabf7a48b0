// This file implements the `keepCursorInContent` setting, which keeps the cursor out of bullets and checkboxes.
import {
	EditorSelection,
	EditorState,
	type Extension,
	type SelectionRange,
	type Text,
	type Transaction,
} from '@codemirror/state';
import { Direction, type EditorView } from '@codemirror/view';
import { Platform } from 'obsidian';
import { joinBackward, joinForward } from '../../core/operations/join';
import { textLineAt } from '../../core/outline/item-text';
import { foldAround } from '../folding/fold-ranges';
import { environmentOf } from '../state/environment';
import { isStateOutlined, takesKeys } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';
import { ownKey, runTyping } from './typing-keys';

/** This matches what can stand before a cursor in an item's margin. Testing it spares most keystrokes a parse. */
const MARGIN = /^[\s>\d.)*+-]*(?:\[.?\]?)?$/u;

function isInMargin(doc: Text, position: number): boolean {
	const { text, from } = doc.lineAt(position);
	return MARGIN.test(text.slice(0, position - from));
}

/** Returns the first position on a line that the cursor may take, or null if the line is not an item's text. */
function contentStart(state: EditorState, position: number): number | null {
	const { from, number } = state.doc.lineAt(position);
	const own = textLineAt(outlineOf(state), number - 1);
	const skipsCheckbox = environmentOf(state).settings.keepCursorInContent === 'checkbox';
	return own && from + (skipsCheckbox ? own.textFrom : own.contentFrom);
}

function allowedPosition(transaction: Transaction, head: number): number {
	const { startState, newDoc, docChanged } = transaction;
	if (!isInMargin(newDoc, head)) return head;
	return Math.max(head, contentStart(docChanged ? transaction.state : startState, head) ?? head);
}

const keepCursor = EditorState.transactionFilter.of((transaction) => {
	const { startState, selection } = transaction;
	if (!selection || transaction.isUserEvent('input.type.compose')) return transaction;
	if (transaction.docChanged && !selection.ranges.some(({ head }) => isInMargin(transaction.newDoc, head)))
		return transaction;
	if (environmentOf(startState).isLeftToPeer('cursor') || !isStateOutlined(startState)) return transaction;
	const ranges = selection.ranges.map((range) => {
		const head = range.empty ? allowedPosition(transaction, range.head) : range.head;
		return head === range.head ? range : EditorSelection.cursor(head, 1, undefined, range.goalColumn);
	});
	const kept = EditorSelection.create(ranges, selection.mainIndex);
	return kept.eq(selection) ? transaction : [transaction, { selection: kept, sequential: true }];
});

function isAtContentStart(state: EditorState, { empty, head }: SelectionRange): boolean {
	return empty && head === contentStart(state, head);
}

/** Moves the cursor from the start of an item's text to the end of the line above. */
function stepBack(view: EditorView, direction: Direction): boolean {
	const { state } = view;
	const { ranges, main, mainIndex } = state.selection;
	if (!takesKeys(view) || view.textDirectionAt(main.head) !== direction) return false;
	if (!ranges.every((range) => isAtContentStart(state, range))) return false;
	const cursors = ranges.map(({ head }) => {
		const above = state.doc.lineAt(head).from - 1;
		return EditorSelection.cursor(above < 0 ? head : (foldAround(state, above)?.from ?? above));
	});
	view.dispatch({ selection: EditorSelection.create(cursors, mainIndex), userEvent: 'select', scrollIntoView: true });
	return true;
}

/** Deletes back by a word or to the line's start, but no further than the start of the text. */
function deleteBack(view: EditorView, unit: 'word' | 'line'): boolean {
	const { state } = view;
	const { ranges } = state.selection;
	if (state.readOnly || !takesKeys(view)) return false;
	if (ranges.every((range) => isAtContentStart(state, range))) return runTyping(view, joinBackward);
	const changes = ranges.flatMap((range) => {
		const start = range.empty ? contentStart(state, range.head) : null;
		if (start === null || start > range.head) return [];
		return { from: unit === 'line' ? start : Math.max(start, view.moveByGroup(range, false).head), to: range.head };
	});
	if (changes.length < ranges.length) return false;
	view.dispatch({ changes, userEvent: 'delete.backward', scrollIntoView: true });
	return true;
}

export const cursorInContent: Extension = [
	keepCursor,
	...(
		[
			['ArrowLeft', Direction.LTR],
			['ArrowRight', Direction.RTL],
		] as const
	).flatMap(([key, direction]) => [
		ownKey(key, 'cursor', (view) => stepBack(view, direction)),
		ownKey(`Ctrl-${key}`, 'cursor', (view) => stepBack(view, direction), `Alt-${key}`),
	]),
	ownKey('Backspace', 'cursor', (view) => {
		const { state } = view;
		return state.selection.ranges.every((range) => isAtContentStart(state, range)) && runTyping(view, joinBackward);
	}),
	ownKey('Delete', 'cursor', (view) => runTyping(view, joinForward)),
	ownKey('Ctrl-Backspace', 'cursor', (view) => deleteBack(view, 'word'), 'Alt-Backspace'),
	Platform.isMacOS ? ownKey('Mod-Backspace', 'cursor', (view) => deleteBack(view, 'line')) : [],
];
