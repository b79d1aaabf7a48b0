// Half of a move must never be undone alone: the text could end up in neither note.
import { redo, undo, undoDepth } from '@codemirror/commands';
import { Prec, type EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { Notice } from 'obsidian';
import { editOfChanges } from '../../core/edit/from-changes';
import { diffTexts } from '../../core/text/text-diff';
import { hint } from '../../ui/notices';
import { HISTORY_KEYS, type UndoControls } from '../../ui/undo-controls';
import { concerns, writesTo, type Step, type UndoDirection } from '../../vault/journal/entry';
import type { Journal } from '../../vault/journal/journal';
import { environmentOf } from '../state/environment';
import { hasWaits, isByUser, isCurrent, mustWait, waitTurn } from '../state/in-turn';
import { fileOf, isNoteEditor } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';
import { takeActionAskedHere } from './asked-here';
import { cancel, directionOf, isCancelled, nextInHistory, rememberSteps, replay, runOf, tagOf } from './steps';

const COMMANDS = { undo, redo };
const SKIP = { label: 'Skip this step' };

interface GuardNeeds {
	journal: Journal;
	controls: UndoControls;
}

/** CodeMirror lets no filter stop an undo. This takes it back before other listeners hear of it, and asks the journal. */
export function undoGuard(needs: GuardNeeds): Extension {
	const { journal, controls } = needs;
	const listener = EditorView.updateListener.of(({ view, transactions }) => {
		const last = transactions.at(-1);
		if (last?.docChanged && isByUser(last)) noteTyping(view, last.startState);
		const direction = last && directionOf(last);
		if (!direction || isCancelled(last)) return;
		if (isEarly(view, last.startState, direction))
			return void (cancel(view, last) && undoLater(needs, view, direction));
		const asked = isNoteEditor(view) && takeActionAskedHere(journal, last.startState, direction);
		if (asked) return void (cancel(view, last) && controls.take(direction, asked, SKIP));
		const step = tagOf(last);
		const file = isNoteEditor(view) ? fileOf(last.state) : null;
		if (!step) return void (file && journal.followUntagged(direction, file, last.startState.doc, last.newDoc));
		if (!step.origin.spansNotes) return journal.follow(step);
		if (journal.isUndone(step.origin) === step.isUndone || !cancel(view, last)) return;
		const label = step.gain > 0 ? `${direction === 'undo' ? 'Undo' : 'Redo'} in this note only` : 'Skip this step';
		const wayOn = { label, pass: () => pass(view, COMMANDS[direction], step) };
		void controls.take(step.isUndone ? 'undo' : 'redo', step.origin, wayOn);
	});
	// With nothing in the history yet, a key makes no transaction for the listener to hear.
	const keys = Object.entries(HISTORY_KEYS).map(([key, direction]) => ({
		key,
		run(view: EditorView) {
			const waits = isEarly(view, view.state, direction);
			const asked = !waits && isNoteEditor(view) && takeActionAskedHere(journal, view.state, direction);
			if (waits) undoLater(needs, view, direction);
			else if (asked) void controls.take(direction, asked, SKIP);
			else if (direction === 'undo') explainEmptyHistory(journal, view);
			return waits || Boolean(asked);
		},
	}));
	return [rememberSteps, Prec.highest([listener, keymap.of(keys)])];
}

/** The editor's own history starts when its note is opened, and the journal's does not. */
function explainEmptyHistory(journal: Journal, view: EditorView): void {
	const file = !undoDepth(view.state) && isNoteEditor(view) && fileOf(view.state);
	if (file && journal.next('undo', (entry) => writesTo(entry, file)))
		hint('The last change was made before this note was opened. Undo it in the todo sidebar.');
}

/** The history had this depth when the user began to type during these writes. */
const typing = new WeakMap<EditorView, { writes: unknown; depth: number }>();

const writesIn = (state: EditorState) => environmentOf(state).underWay?.todos.underWay;

function noteTyping(view: EditorView, before: EditorState): void {
	const writes = writesIn(before);
	if (writes && typing.get(view)?.writes !== writes) typing.set(view, { writes, depth: undoDepth(before) });
}

/** What was typed after a move began came later than that, and so is undone or redone at once. */
function isEarly(view: EditorView, state: EditorState, direction: UndoDirection): boolean {
	if (!mustWait(view) || !isNoteEditor(view)) return false;
	const typed = typing.get(view);
	if (!typed || typed.writes !== writesIn(state) || hasWaits(view)) return true;
	const next = nextInHistory(state, COMMANDS[direction]);
	return !next || tagOf(next) !== undefined || (direction === 'undo' && undoDepth(state) <= typed.depth);
}

/** An undo that has waited never takes back what was typed after it. It then takes only the action that it waited for. */
function undoLater({ journal, controls }: GuardNeeds, view: EditorView, direction: UndoDirection): void {
	const isRecent = journal.fromNowOn();
	waitTurn(view, (wait) => {
		const { file, hasTyped } = wait;
		if (!hasTyped && isCurrent(wait, view.state) && view.dom.isConnected) {
			const asked = takeActionAskedHere(journal, view.state, direction);
			return asked ? controls.take(direction, asked, SKIP) : COMMANDS[direction](view);
		}
		const origin = file && journal.next(direction, (entry) => isRecent(entry) && concerns(entry, file));
		if (origin) return controls.take(direction, origin);
		return new Notice(`The ${direction} had to wait for a move, and you have gone on since. Nothing was changed.`);
	});
}

/** Gets past a step that cannot be reverted. Text that it would bring back comes back, and none is taken away. */
function pass(view: EditorView, command: typeof undo, step: Step): void {
	const run = runOf(view.state, command, step);
	const [outline, end] = [outlineOf(view.state), run.at(-1)?.newDoc];
	if (end) replay(view, run, editOfChanges(outline, step.gain > 0 ? diffTexts(outline.doc, end) : []));
}
