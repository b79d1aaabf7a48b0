import type { Pointer } from './pointer-drag';

const EDGE = 36;
const PIXELS_PER_MS = 0.7;
/** A pointer that only crosses an edge on its way in scrolls nothing. */
const WAIT_MS = 200;
const UNCOVERED = { top: 0, bottom: 0 };
const LOOK_EVERY = 4;

/** Scrolls a pane while the pointer is near its top or bottom edge, and faster the nearer it is. */
export class EdgeScroll {
	private readonly covered: typeof UNCOVERED;
	private previous: number;

	constructor(
		private readonly scroller: HTMLElement,
		{ isTouch, clientY }: Pointer,
		private readonly enteredAt: number,
	) {
		this.covered = isTouch ? coveredEnds(scroller, clientY) : UNCOVERED;
		this.previous = enteredAt;
	}

	follow({ clientX, clientY, hasMoved }: Pointer, time: number): void {
		const { scroller, covered } = this;
		const { top, bottom, left, right } = scroller.getBoundingClientRect();
		const elapsed = time - this.previous;
		this.previous = time;
		if (!hasMoved || time - this.enteredAt < WAIT_MS || clientX < left || clientX > right) return;
		const push = (distance: number) => Math.min(2, Math.max(0, 1 - distance / EDGE));
		const speed = (push(bottom - covered.bottom - clientY) - push(clientY - top - covered.top)) * PIXELS_PER_MS;
		if (speed) scroller.scrollTop += speed * elapsed;
	}
}

/** Measures how much of a scroller's ends is out of sight from a point in it. A phone's header and navbar float over them. */
function coveredEnds(scroller: HTMLElement, from: number): typeof UNCOVERED {
	const { top, bottom, left, width } = scroller.getBoundingClientRect();
	const endOfSight = (step: number) => {
		let y = from;
		while (y > top && y < bottom && scroller.contains(scroller.doc.elementFromPoint(left + width / 2, y))) y += step;
		return Math.max(top, Math.min(bottom, y));
	};
	const [first, last] = [endOfSight(-LOOK_EVERY), endOfSight(LOOK_EVERY)];
	// A popover at the finger's height says nothing about the ends.
	return last - first < 4 * EDGE ? UNCOVERED : { top: first - top, bottom: bottom - last };
}
