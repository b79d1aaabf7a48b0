const MOUSE_SLACK = 5;
const TOUCH_SLACK = 10;
const LONG_PRESS_MS = 400;
const SCROLL_EDGE = 36;
const SCROLL_PIXELS_PER_MS = 0.7;
const UNCOVERED = { top: 0, bottom: 0 };
const LOOK_EVERY = 4;

export interface DragHandler {
	start(): void;
	/** The drag calls this once a frame while it is under way. */
	move(pointer: PointerEvent, time: number): void;
	/** The drag calls this before `end`, if the pointer is released after it has moved. */
	drop(pointer: PointerEvent): void;
	/** This comes before `drop`, and returns whether something outside the scroller has taken the drop. */
	dropOutside?(pointer: PointerEvent): boolean;
	end(): void;
	/** The drag calls this if the pointer is released where it went down, at once or after a long press. */
	release?(isLongPress: boolean): void;
}

/** Follows one press until the pointer is released or cancelled. A finger must rest before it can drag. */
export class PointerDrag {
	private readonly listeners = new AbortController();
	private readonly win: Window;
	private pointer: PointerEvent;
	private hasMoved = false;
	private timer = 0;
	private frame = 0;
	private covered = UNCOVERED;
	isUnderWay = false;

	constructor(
		private readonly scroller: HTMLElement,
		private readonly press: PointerEvent,
		private readonly handler: DragHandler,
	) {
		const win = (this.win = scroller.win);
		const options = { signal: this.listeners.signal, capture: true };
		const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: (event: PointerEvent) => void) =>
			win.addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), options);
		this.pointer = press;
		listen('pointermove', (event) => this.onMove(event));
		listen('pointerup', (event) => this.onRelease(event));
		listen('pointercancel', () => this.end());
		win.addEventListener('keydown', (event) => this.onKey(event), options);
		if (press.pointerType !== 'touch') return;
		this.timer = win.setTimeout(() => this.start(), LONG_PRESS_MS);
		// Android answers a long press with a context menu, which would cancel the drag.
		win.addEventListener('contextmenu', swallow, options);
		// Touch events keep going to the element that was pressed, even after it has left the page.
		press.target?.addEventListener('touchmove', (event) => this.holdStill(event), { ...options, passive: false });
	}

	/** Keeps a finger that drags from scrolling the list or swiping the drawer. */
	holdStill(touchMove: Event): void {
		if (this.isUnderWay) swallow(touchMove);
	}

	end(): void {
		this.listeners.abort();
		this.win.clearTimeout(this.timer);
		this.win.cancelAnimationFrame(this.frame);
		if (!this.isUnderWay) return;
		this.isUnderWay = false;
		this.handler.end();
	}

	private get inSight(): Record<'top' | 'bottom' | 'left' | 'right', number> {
		const { top, bottom, left, right } = this.scroller.getBoundingClientRect();
		return { top: top + this.covered.top, bottom: bottom - this.covered.bottom, left, right };
	}

	private isCovered({ clientY }: PointerEvent): boolean {
		if (this.covered === UNCOVERED) return false;
		const { top, bottom } = this.inSight;
		return clientY < top || clientY > bottom;
	}

	private start(): void {
		this.isUnderWay = true;
		// Capturing also keeps the click that ends the drag away from what is under the pointer.
		this.scroller.setPointerCapture(this.press.pointerId);
		if (this.press.pointerType === 'touch') this.covered = coveredEnds(this.scroller, this.press.clientY);
		this.handler.start();
		this.frame = this.win.requestAnimationFrame((time) => this.tick(time, time));
	}

	private onMove(event: PointerEvent): void {
		const { clientX, clientY, pointerType } = this.press;
		const isTouch = pointerType === 'touch';
		this.pointer = event;
		this.hasMoved ||=
			Math.hypot(event.clientX - clientX, event.clientY - clientY) >= (isTouch ? TOUCH_SLACK : MOUSE_SLACK);
		if (this.isUnderWay || !this.hasMoved) return;
		if (isTouch) this.end();
		else this.start();
	}

	private onRelease(event: PointerEvent): void {
		const { isUnderWay, hasMoved, handler, press } = this;
		// A finger that is lifted after a long press must not click as well.
		if (isUnderWay && press.pointerType === 'touch')
			press.target?.addEventListener('touchend', swallow, { once: true });
		if (isUnderWay && hasMoved && !handler.dropOutside?.(event) && !this.isCovered(event)) handler.drop(event);
		this.end();
		if (!hasMoved) handler.release?.(isUnderWay);
	}

	private onKey(event: KeyboardEvent): void {
		if (!this.isUnderWay || event.key !== 'Escape') return;
		swallow(event);
		this.end();
	}

	private tick(time: number, previous: number): void {
		this.frame = this.win.requestAnimationFrame((next) => this.tick(next, time));
		if (this.hasMoved) this.scroll(time - previous);
		this.handler.move(this.pointer, time);
	}

	/** Scrolls while the pointer is near the top or bottom edge, and faster the nearer it is. */
	private scroll(elapsed: number): void {
		const { clientX, clientY } = this.pointer;
		const { top, bottom, left, right } = this.inSight;
		if (clientX < left || clientX > right) return;
		const push = (distance: number) => Math.min(2, Math.max(0, 1 - distance / SCROLL_EDGE));
		const speed = (push(bottom - clientY) - push(clientY - top)) * SCROLL_PIXELS_PER_MS;
		if (speed) this.scroller.scrollTop += speed * elapsed;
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
	// A notice at the finger's height says nothing about the ends.
	return last - first < 4 * SCROLL_EDGE ? UNCOVERED : { top: first - top, bottom: bottom - last };
}

export function swallow(event: Event): void {
	if (event.cancelable) event.preventDefault();
	event.stopPropagation();
}

export function isOver(el: HTMLElement, { clientX, clientY }: PointerEvent): boolean {
	const { left, right, top, bottom } = el.getBoundingClientRect();
	return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
}
