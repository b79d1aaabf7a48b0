// This file opens a fold whose hidden text a key would change. CodeMirror does so only for a deletion inside it.
import { foldedRanges, unfoldEffect } from '@codemirror/language';
import { EditorState, type Extension, type Text, type Transaction } from '@codemirror/state';
import { editAnnotation } from '../state/edit-annotation';
import { isStateOutlined } from '../state/note-editor';
import { foldsBetween, mapFold, type Fold } from './fold-ranges';

const isLineEnd = (doc: Text, position: number) => doc.lineAt(position).to === position;

/** Returns the folds whose last line a transaction joins to other text. With `orChanged`, also those that it changes. */
function foldsJoinedBy(transaction: Transaction, { orChanged }: { orChanged: boolean }): Fold[] {
	const { startState, newDoc, changes } = transaction;
	const found: Fold[] = [];
	changes.iterChangedRanges((from, to) => {
		for (const fold of foldsBetween(startState, from, to)) {
			const isJoined = isLineEnd(startState.doc, fold.to) && !isLineEnd(newDoc, mapFold(fold, changes).to);
			if (isJoined || (orChanged && from < fold.to && to > fold.from)) found.push(fold);
		}
	});
	return found;
}

/** Returns the folds before whose mark a transaction breaks the line. The new line would get the fold. */
function foldsPartedBy({ startState, changes }: Transaction): Fold[] {
	const parted: Fold[] = [];
	changes.iterChanges((_from, to, _newFrom, _newTo, inserted) => {
		if (inserted.lines > 1) parted.push(...foldsBetween(startState, to, to).filter(({ from }) => from === to));
	});
	return parted;
}

/** Delete before a fold's mark, or Backspace on the line below, only opens it. The next press joins lines in sight. */
const openInsteadOfJoining = EditorState.transactionFilter.of((transaction) => {
	const { startState: state } = transaction;
	if (!foldedRanges(state).size || transaction.annotation(editAnnotation)) return transaction;
	const isDeleteKey = transaction.isUserEvent('delete.backward') || transaction.isUserEvent('delete.forward');
	if (!isDeleteKey || state.selection.ranges.some(({ empty }) => !empty)) return transaction;
	const folds = foldsJoinedBy(transaction, { orChanged: true });
	return folds.length && isStateOutlined(state) ? { effects: folds.map((fold) => unfoldEffect.of(fold)) } : transaction;
});

const openAtChange = EditorState.transactionExtender.of((transaction) => {
	if (!foldedRanges(transaction.startState).size) return null;
	const isInput = transaction.isUserEvent('input');
	const isTyped = (isInput || transaction.isUserEvent('delete')) && !transaction.annotation(editAnnotation);
	const folds = [...foldsJoinedBy(transaction, { orChanged: isTyped }), ...(isInput ? foldsPartedBy(transaction) : [])];
	return { effects: folds.map((fold) => unfoldEffect.of(mapFold(fold, transaction.changes))) };
});

export const hiddenChanges: Extension = [openInsteadOfJoining, openAtChange];
