// An editor takes typing at once. A command that depends on a move under way there waits for it.
import { Prec, Transaction, type EditorSelection, type EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { followSelection, touchedNodes } from '../../core/cursor/selection';
import type { Nodes } from '../../core/outline/outline';
import { directionOf, isCancelled, tagOf } from '../history/steps';
import { editAnnotation } from './edit-annotation';
import { environmentOf, isSync } from './environment';
import { fileOf } from './note-editor';
import { outlineOf } from './outline-field';

/** This is what has happened in an editor since a command began to wait. */
interface Wait {
	/** This is the editor's last state with that note, which the user may have left since. */
	state: EditorState;
	/** The cursor was here when the user took it elsewhere. Until then this is undefined. */
	selection?: EditorSelection;
	hasTyped: boolean;
}

const waits = new WeakMap<EditorView, Set<Wait>>();

/** A listener after this one may dispatch, and its transaction would then be heard first. */
export const followWaits = Prec.high(
	EditorView.updateListener.of(({ view, transactions }) => {
		for (const wait of waits.get(view) ?? [])
			for (const transaction of transactions)
				if (!isCancelled(transaction) && fileOf(transaction.state) === fileOf(wait.state)) follow(wait, transaction);
	}),
);

function follow(wait: Wait, transaction: Transaction): void {
	const { startState, state, docChanged, changes } = transaction;
	// What puts the text or the cursor back after an undo is kept out of the history too.
	const isUndoing = transaction.annotation(Transaction.addToHistory) === false || directionOf(transaction);
	const isEarlierInput = environmentOf(state).input?.isInTurn || isUndoing || tagOf(transaction);
	const isUsers = !isEarlierInput && !isSync(transaction);
	if (isUsers && (docChanged || transaction.selection)) wait.selection ??= startState.selection;
	const edit = transaction.annotation(editAnnotation);
	wait.selection &&= edit ? followSelection(wait.selection, edit) : wait.selection.map(changes, -1);
	wait.hasTyped ||= isUsers && docChanged;
	wait.state = state;
}

/** Says whether a command must wait. With `seen`, a move of other nodes is no reason to. */
export function mustWait({ state }: EditorView, seen?: Nodes): boolean {
	const { input, isBusyWith } = environmentOf(state);
	const file = fileOf(state);
	return file !== null && input !== undefined && (input.hasWaiting || isBusyWith(file, seen));
}

export function waitTurn(view: EditorView, run: (wait: Wait) => unknown): void {
	const wait = { state: view.state, hasTyped: false };
	const all = waits.get(view) ?? new Set();
	waits.set(view, all.add(wait));
	environmentOf(view.state).input?.add(() => {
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
		waitTurn(view, ({ state, selection = state.selection }) => {
			const outline = outlineOf(state);
			const nodes = touchedNodes(outline, selection);
			return nodes.length && run({ outline, nodes });
		});
}
