import type { EditorView } from '@codemirror/view';
import { MarkdownView, Scope, editorInfoField } from 'obsidian';
import type { Steps } from '../../core/util/steps';

const INPUTS = ['keydown', 'beforeinput', 'pointerdown', 'paste', 'blur'];

/** Takes one step in each task, and all that are left before the user's next input, so the two keep their order. */
export function runBeforeNextInput({ dom: { win }, state }: EditorView, steps: Steps<void>): void {
	const info = state.field(editorInfoField);
	const { keymap } = info.app;
	// Obsidian runs its hotkeys before any listener that is added later.
	const scope = new Scope((info instanceof MarkdownView && info.scope) || info.app.scope);
	const listeners = new AbortController();
	let isInStep = false;
	const step = () => {
		let isOver: boolean | undefined = true;
		isInStep = true;
		try {
			isOver = steps.next().done;
		} finally {
			isInStep = false;
			if (isOver) listeners.abort();
		}
		return !isOver;
	};
	const finish = () => {
		// A step that ends a composition causes a blur itself.
		while (!isInStep && step());
	};
	const goOn = () => step() && win.setTimeout(goOn);
	scope.register(null, null, finish);
	keymap.pushScope(scope);
	listeners.signal.addEventListener('abort', () => keymap.popScope(scope));
	for (const type of INPUTS) win.addEventListener(type, finish, { capture: true, signal: listeners.signal });
	win.setTimeout(goOn);
}
