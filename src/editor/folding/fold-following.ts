// This file keeps folds on their text. CodeMirror drops the folds of moved text, and its undo does not restore them.
import { invertedEffects } from '@codemirror/commands';
import { foldEffect, foldedRanges, unfoldEffect } from '@codemirror/language';
import {
	EditorState,
	StateEffect,
	Transaction,
	type ChangeDesc,
	type EditorSelection,
	type Extension,
} from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Edit } from '../../core/edit/edit';
import { lineAt } from '../../core/text/changed-lines';
import { transitionOfChanges, transitionOfEdit, type Transition } from '../../core/tracking/transition';
import { ascending } from '../../core/util/sorted';
import { editAnnotation } from '../state/edit-annotation';
import { outlineOf } from '../state/outline-field';
import { foldOf, foldsBetween, mapFold, type Fold } from './fold-ranges';

/** This effect marks an undo or redo. `close` and `open` hold a position on each line that it folds or unfolds. */
const historyStep = StateEffect.define<{ close: number[]; open: number[]; selection?: EditorSelection }>({
	// A history maps an effect through changes to the text before its step, but these positions are in the text after it.
	map: (step, changes) => (changes.empty ? step : { close: [], open: [] }),
});

/** Returns the folds that a change touches, and those that end just above it, which a new level can resize. */
function disturbedFolds(state: EditorState, { before, stretches }: Transition): Fold[] {
	const folds = stretches.flatMap(({ before: { from, to } }) =>
		foldsBetween(state, before.doc.line(Math.max(1, before.gapStart(from))).to, before.doc.line(to).to),
	);
	return [...new Map(folds.map((fold) => [fold.from, fold])).values()];
}

/** Puts the disturbed folds back on their nodes. `close` and `open` are lines of the new text. */
function refold(state: EditorState, transition: Transition, changes: ChangeDesc, close: number[], open: number[]) {
	const { before, after, follow } = transition;
	const unfolds = [];
	const lines = [...close];
	for (const fold of disturbedFolds(state, transition)) {
		const line = lineAt(before.doc, fold.from);
		// Obsidian also folds indented text that is no node. That is left to CodeMirror.
		if (!before.isNode(line)) continue;
		unfolds.push(unfoldEffect.of(mapFold(fold, changes)));
		const moved = follow(line);
		if (moved !== null && !open.includes(moved)) lines.push(moved);
	}
	// CodeMirror takes new folds only in order.
	const folds = ascending(lines).flatMap((line) => (after.isNode(line) ? foldOf(after, line) : []));
	return [...unfolds, ...folds.filter(({ from, to }) => from < to).map((fold) => foldEffect.of(fold))];
}

/** Returns the lines, in the new text, that gained a child. */
export function newParents(edit: Edit): number[] {
	const { before, after, lines } = edit;
	return edit.placed.flatMap((node) => {
		const oldParent = before.parent(node);
		const newParent = after.parent(edit.track(node));
		return newParent === null || newParent === (oldParent === null ? null : lines.map(oldParent)) ? [] : newParent;
	});
}

/** Returns the effects that keep folds on their text through an edit, and open a parent that gains a child. */
export function foldEffects(state: EditorState, edit: Edit): StateEffect<Fold>[] {
	return foldedRanges(state).size ? refold(state, transitionOfEdit(edit), edit.changes, [], newParents(edit)) : [];
}

/** Returns the positions of the folds that an edit opens or removes, so that undo can close them again. */
function lostFolds(state: EditorState, edit: Edit): number[] {
	if (!foldedRanges(state).size) return [];
	const opened = newParents(edit);
	return disturbedFolds(state, transitionOfEdit(edit)).flatMap(({ from }) => {
		const line = edit.lines.map(lineAt(state.doc, from));
		const fold = line !== null && edit.after.isNode(line) && !opened.includes(line) && foldOf(edit.after, line);
		return fold && fold.from < fold.to ? [] : from;
	});
}

/** Returns the positions of the folds whose lines an undo or redo removes, so that its opposite can close them again. */
function removedFolds({ startState, newDoc, changes }: Transaction): number[] {
	if (!foldedRanges(startState).size) return [];
	const before = outlineOf(startState);
	const transition = transitionOfChanges(before, before.update(changes, newDoc), changes);
	const folds = disturbedFolds(startState, transition);
	return folds.flatMap(({ from }) => (transition.follow(lineAt(before.doc, from)) === null ? from : []));
}

const foldStepOf = ({ effects }: Transaction) => effects.find((effect) => effect.is(historyStep))?.value;

const remember = invertedEffects.of((transaction) => {
	const { startState, newDoc, changes, docChanged } = transaction;
	const { selection } = startState;
	const edit = transaction.annotation(editAnnotation);
	if (edit && docChanged) return [historyStep.of({ close: lostFolds(startState, edit), open: [], selection })];
	const step = foldStepOf(transaction);
	if (!step) return [];
	const back = (positions: number[]) =>
		positions.flatMap((position) => {
			const before = outlineOf(startState);
			const { follow } = transitionOfChanges(before.update(changes, newDoc), before, changes.invertedDesc);
			const line = follow(lineAt(newDoc, position));
			return line === null ? [] : startState.doc.line(line + 1).to;
		});
	return [
		historyStep.of({ close: [...back(step.open), ...removedFolds(transaction)], open: back(step.close), selection }),
	];
});

const restore = EditorState.transactionExtender.of((transaction) => {
	const { startState, newDoc, changes } = transaction;
	const step = foldStepOf(transaction);
	if (!step || !(step.close.length || foldedRanges(startState).size)) return null;
	const before = outlineOf(startState);
	const transition = transitionOfChanges(before, before.update(changes, newDoc), changes);
	const lines = (positions: number[]) => positions.map((position) => lineAt(newDoc, position));
	return { effects: refold(startState, transition, changes, lines(step.close), lines(step.open)) };
});

/** This listener restores the selection after an undo. CodeMirror loses it in moved text, and may open a fold. */
const restoreSelection = EditorView.updateListener.of(({ transactions, state, view }) => {
	const last = transactions.findLast(({ docChanged }) => docChanged);
	const step = last && foldStepOf(last);
	if (!last || !step?.selection || step.selection.eq(state.selection) || view.state !== state) return;
	const effects = last.effects.filter((effect) => effect.is(foldEffect));
	view.dispatch({ selection: step.selection, effects, annotations: Transaction.addToHistory.of(false) });
});

export const foldHistory: Extension = [remember, restore, restoreSelection];
