// Each write of the journal is an ordinary step in its editor's history, with a tag that names its entry.
import { invertedEffects, redo, undo } from '@codemirror/commands';
import { Annotation, StateEffect, Transaction, type EditorState, type Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Edit } from '../../core/edit/edit';
import { diffTexts } from '../../core/text/text-diff';
import { invertStep, type Step, type UndoDirection } from '../../vault/journal/entry';

export const stepEffect = StateEffect.define<Step>();

/** Ends an update in which the plugin itself undid or redid steps, with the edit that they add up to. */
export const replayAnnotation = Annotation.define<Edit>();

/** A tag is known by its shape, since a history may hold those of the plugin's version before an update. */
const isStep = (value: unknown): value is Step => value instanceof Object && 'isUndone' in value && 'gain' in value;

export const tagOf = ({ effects, docChanged }: Transaction): Step | undefined =>
	docChanged ? effects.map(({ value }): unknown => value).find(isStep) : undefined;

export const directionOf = (transaction: Transaction): UndoDirection | undefined =>
	(['undo', 'redo'] as const).find((direction) => transaction.isUserEvent(direction));

export const rememberSteps = invertedEffects.of((transaction) => {
	const step = tagOf(transaction);
	return step ? [stepEffect.of(invertStep(step))] : [];
});

/** Gives the transaction that an undo or redo would dispatch. */
export function nextInHistory(state: EditorState, command: typeof undo): Transaction | undefined {
	let next: Transaction | undefined;
	command({ state, dispatch: (transaction) => (next = transaction) });
	return next;
}

/**
 * Gives what an undo or redo would dispatch, unless that would do the opposite. The journal's undo of an action that
 * the history does not hold is a new step there, and to undo that step is to redo the action.
 */
export function nextOwnStep(state: EditorState, direction: UndoDirection): Transaction | undefined {
	const next = nextInHistory(state, direction === 'undo' ? undo : redo);
	const step = next && tagOf(next);
	return step && step.isUndone !== (direction === 'undo') ? undefined : next;
}

const cancelled = new WeakSet<Transaction>();

/** An undo that was cancelled, and the redo that cancelled it, together change nothing. */
export const isCancelled = (transaction: Transaction): boolean => cancelled.has(transaction);

/** Takes back the undo or redo that has just happened, and returns whether it could. */
export function cancel(view: EditorView, transaction: Transaction): boolean {
	const back = nextInHistory(view.state, directionOf(transaction) === 'undo' ? redo : undo);
	if (!back) return false;
	cancelled.add(transaction).add(back);
	view.dispatch(back);
	return true;
}

/** Gives what repeated undos or redos would dispatch, while each takes this step of its entry, or `until` a text. */
export function runOf(state: EditorState, command: typeof undo, step: Step, until?: Text): Transaction[] {
	const run = [];
	for (let next = nextInHistory(state, command); next; next = nextInHistory(next.state, command)) {
		const own = tagOf(next);
		if (own?.origin !== step.origin || own.isUndone !== step.isUndone) break;
		run.push(next);
		if (until?.eq(next.newDoc)) break;
	}
	return run;
}

/** Dispatches undos or redos as one update. What they lack of `edit` is made up outside the history. */
export function replay(view: EditorView, transactions: readonly Transaction[], edit: Edit): void {
	const state = transactions.at(-1)?.state ?? view.state;
	const changes = state.doc.eq(edit.after.doc) ? [] : diffTexts(state.doc, edit.after.doc);
	const annotations = [replayAnnotation.of(edit), Transaction.addToHistory.of(false)];
	view.dispatch([...transactions, state.update({ changes, annotations, filter: false })]);
}

/** Makes an edit by undo or redo if its step is on top of the history. It returns false if it is not. */
export function revertInHistory(view: EditorView, edit: Edit, step: Step): boolean {
	const runs = [undo, redo].map((command) => runOf(view.state, command, step, edit.after.doc));
	const run = runs.find(({ length }) => length);
	if (run) replay(view, run, edit);
	return run !== undefined;
}
