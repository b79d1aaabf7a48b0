import type { EditorView } from '@codemirror/view';
import { atOnce, type Steps } from '../../core/util/steps';

const INPUTS = ['keydown', 'beforeinput', 'pointerdown', 'paste', 'blur'];

/** Takes one step in each task. Before the user's next input it takes all that are left, so that the two keep their order. */
export function runBeforeNextInput({ dom: { win } }: EditorView, steps: Steps<void>): void {
	const listeners = new AbortController();
	const finish = () => {
		listeners.abort();
		atOnce(steps);
	};
	const goOn = () => (steps.next().done ? listeners.abort() : win.setTimeout(goOn));
	for (const type of INPUTS) win.addEventListener(type, finish, { capture: true, signal: listeners.signal });
	win.setTimeout(goOn);
}
