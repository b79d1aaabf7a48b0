import type { EditorView } from '@codemirror/view';
import type { Steps } from '../../core/util/steps';

const INPUTS = ['keydown', 'beforeinput', 'pointerdown', 'paste', 'blur'];

/** Takes one step in each task. Before the user's next input it takes all that are left, so that the two keep their order. */
export function runBeforeNextInput({ dom: { win } }: EditorView, steps: Steps<void>): void {
	const listeners = new AbortController();
	let isInStep = false;
	const step = () => {
		isInStep = true;
		const { done } = steps.next();
		isInStep = false;
		if (done) listeners.abort();
		return !done;
	};
	const finish = () => {
		// A step that ends a composition causes a blur itself.
		while (!isInStep && step());
	};
	const goOn = () => step() && win.setTimeout(goOn);
	for (const type of INPUTS) win.addEventListener(type, finish, { capture: true, signal: listeners.signal });
	win.setTimeout(goOn);
}
