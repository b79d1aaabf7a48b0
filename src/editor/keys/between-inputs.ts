import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { MarkdownView, Scope, editorInfoField } from 'obsidian';
import type { Outcome } from '../../core/edit/edit';
import { finish, isReady, type Plan } from '../../core/edit/plan';
import { atOnce, type Steps } from '../../core/util/steps';
import { nextTask, yielder } from '../../vault/yield-when-busy';
import { fileOf } from '../state/note-editor';

const INPUTS = ['keydown', 'beforeinput', 'pointerdown', 'paste', 'blur'];

/**
 * Plans an edit and hands it to `write`, whose result says whether the key or the paste is consumed.
 * Long work consumes it at once, and is written late: after some slices, but before the user's next input.
 */
export function planAndWrite(
	view: EditorView,
	planFor: (state: EditorState) => Plan,
	write: (outcome: Outcome, isLate?: boolean) => boolean,
): boolean {
	const { state } = view;
	const [file, plan] = [fileOf(state), planFor(state)];
	if (isReady(plan)) return write(plan);
	void runBeforeNextInput(view, plan, (outcome) => {
		// A sync may have changed the note meanwhile.
		if (fileOf(view.state) === file) write(view.state.doc === state.doc ? outcome : finish(planFor(view.state)), true);
	});
	return true;
}

async function runBeforeNextInput<T>({ dom: { win }, state }: EditorView, steps: Steps<T>, use: (result: T) => void) {
	const info = state.field(editorInfoField);
	const { keymap } = info.app;
	// Obsidian runs its hotkeys before any listener that is added later.
	const scope = new Scope((info instanceof MarkdownView && info.scope) || info.app.scope);
	const listeners = new AbortController();
	const { signal } = listeners;
	let step: IteratorResult<void, T> | undefined;
	const end = () => {
		if (signal.aborted) return;
		listeners.abort();
		use(step?.done ? step.value : atOnce(steps));
	};
	scope.register(null, null, end);
	keymap.pushScope(scope);
	signal.addEventListener('abort', () => keymap.popScope(scope));
	for (const type of INPUTS) win.addEventListener(type, end, { capture: true, signal });
	try {
		await nextTask();
		for (const yieldWhenBusy = yielder(); !signal.aborted && !(step = steps.next()).done;) await yieldWhenBusy();
		// The editor's own work on the result is enough for one task.
		await nextTask();
		end();
	} finally {
		listeners.abort();
	}
}
