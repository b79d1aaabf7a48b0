// An editor takes typing at once. A command that depends on a move under way there waits for it.
import { Prec, Transaction, type EditorSelection, type EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { TFile } from 'obsidian';
import { followSelection, touchedNodes } from '../../core/cursor/selection';
import type { Nodes } from '../../core/outline/outline';
import { diffTexts } from '../../core/text/text-diff';
import { explain } from '../../ui/notices';
import { nodesInSight, selectionInSight } from '../folding/in-sight';
import { directionOf, isCancelled, tagOf } from '../history/steps';
import { editAnnotation } from './edit-annotation';
import { environmentOf, isSync } from './environment';
import { fileOf } from './note-editor';
import { outlineOf } from './outline-field';

/** This is what has happened in an editor since a command began to wait. */
export interface Wait {
	file: TFile | null;
	/** This is the editor's last state with that note, which the user may have left since. */
	state: EditorState;
	/** The cursor was here when the user took it elsewhere. Until then this is undefined. */
	selection?: EditorSelection;
	hasTyped: boolean;
}

/** Says whether an editor still has the text that a wait has followed. */
export const isCurrent = (wait: Wait, state: EditorState): boolean =>
	fileOf(state) === wait.file && state.doc.eq(wait.state.doc);

const waits = new WeakMap<EditorView, Set<Wait>>();

/** A listener after this one may dispatch, and its transaction would then be heard first. */
export const followWaits = Prec.high(
	EditorView.updateListener.of(({ view, transactions }) => {
		for (const wait of waits.get(view) ?? [])
			for (const transaction of transactions)
				if (!isCancelled(transaction) && isCurrent(wait, transaction.startState)) follow(wait, transaction);
	}),
);

/** Tells what the user does at once from what an earlier input, or a sync, does to the editor. */
export function isByUser(transaction: Transaction): boolean {
	// What puts the text or the cursor back after an undo is kept out of the history too.
	const isUndoing = transaction.annotation(Transaction.addToHistory) === false || directionOf(transaction);
	const isInTurn = environmentOf(transaction.startState).underWay?.input.isInTurn;
	return !isInTurn && !isUndoing && !tagOf(transaction) && !isSync(transaction);
}

function follow(wait: Wait, transaction: Transaction): void {
	const { startState, state, docChanged, changes } = transaction;
	const isUsers = isByUser(transaction);
	if (isUsers && (docChanged || transaction.selection)) wait.selection ??= selectionInSight(startState);
	const edit = transaction.annotation(editAnnotation);
	wait.selection &&= edit ? followSelection(wait.selection, edit) : wait.selection.map(changes, -1);
	wait.hasTyped ||= isUsers && docChanged;
	wait.state = state;
}

/** Says whether a command must wait. With `seen`, work on other nodes is no reason to. */
export function mustWait(view: EditorView, seen?: Nodes): boolean {
	const { underWay } = environmentOf(view.state);
	const file = fileOf(view.state);
	if (!file || !underWay) return false;
	const { input, todos } = underWay;
	const isBehindOthers = input.hasWaiting && (!seen || hasWaits(view));
	// A click or a drop that waits on these nodes comes after the input in turn, which would wait for it for ever.
	const onlyLaterOnesWait = input.isInTurn && !todos.underWay;
	return isBehindOthers || (!onlyLaterOnesWait && todos.isBusyWith(file, seen));
}

export const hasWaits = (view: EditorView): boolean => Boolean(waits.get(view)?.size);

export function waitTurn(view: EditorView, run: (wait: Wait) => unknown): void {
	const wait = { file: fileOf(view.state), state: view.state, hasTyped: false };
	const all = waits.get(view) ?? new Set();
	waits.set(view, all.add(wait));
	environmentOf(view.state).underWay?.input.add(() => {
		all.delete(wait);
		return run(wait);
	});
}

/**
 * Returns the way to run a command on the nodes at the cursor, `seen`, now or after a dialog. If they are on their way
 * out of the note, it waits, and gets the nodes that have come to the cursor in their place.
 */
export function turnFor(view: EditorView, seen: Nodes): (run: (nodes: Nodes) => unknown) => void {
	if (!mustWait(view, seen)) return (run) => void run(seen);
	return (run) =>
		waitTurn(view, async (wait) => {
			const { file, state, selection = state.selection } = wait;
			// The user may have left the note, in which the earlier moves have gone on.
			const outline = isCurrent(wait, view.state)
				? outlineOf(state)
				: file && (await environmentOf(state).underWay?.read(file));
			if (!outline?.ok) return outline && explain(outline);
			const nodes = outline.doc.eq(state.doc)
				? nodesInSight(state, selection)
				: touchedNodes(outline, selectionInSight(state, selection).map(diffTexts(state.doc, outline.doc), -1));
			return nodes.length && run({ outline, nodes });
		});
}
