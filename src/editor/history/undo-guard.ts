// Half of a move must never be undone alone: the text could end up in neither note.
import { redo, undo } from '@codemirror/commands';
import { Prec, type Extension, type Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { editOfChanges } from '../../core/edit/from-changes';
import { diffTexts } from '../../core/text/text-diff';
import type { UndoControls } from '../../ui/undo-controls';
import type { Step } from '../../vault/journal/entry';
import type { Journal } from '../../vault/journal/journal';
import { outlineOf } from '../state/outline-field';
import { directionOf, nextInHistory, rememberSteps, replay, runOf, tagOf } from './steps';

const cancelled = new WeakSet<Transaction>();

/** An undo that was cancelled, and the redo that cancelled it, together change nothing. */
export const isCancelled = (transaction: Transaction): boolean => cancelled.has(transaction);

/** CodeMirror lets no filter stop an undo. This takes it back before other listeners hear of it, and asks the journal. */
export function undoGuard(journal: Journal, controls: UndoControls): Extension {
	const listener = EditorView.updateListener.of(({ view, transactions }) => {
		const last = transactions.at(-1);
		const step = last && tagOf(last);
		if (!step || !directionOf(last) || cancelled.has(last)) return;
		if (!step.origin.spansNotes) return journal.follow(step);
		if (journal.isUndone(step.origin) === step.isUndone) return;
		const isUndo = directionOf(last) === 'undo';
		const back = nextInHistory(view.state, isUndo ? redo : undo);
		if (!back) return;
		cancelled.add(last).add(back);
		view.dispatch(back);
		const label = step.gain > 0 ? `${isUndo ? 'Undo' : 'Redo'} in this note only` : 'Skip this step';
		const wayOn = { label, pass: () => pass(view, isUndo ? undo : redo, step) };
		void controls.take(step.isUndone ? 'undo' : 'redo', step.origin, wayOn);
	});
	return [rememberSteps, Prec.highest(listener)];
}

/** Gets past a step that cannot be reverted. Text that it would bring back comes back, and none is taken away. */
function pass(view: EditorView, command: typeof undo, step: Step): void {
	const run = runOf(view.state, command, step);
	const [outline, end] = [outlineOf(view.state), run.at(-1)?.newDoc];
	if (end) replay(view, run, editOfChanges(outline, step.gain > 0 ? diffTexts(outline.doc, end) : []));
}
