import { swallow } from '../swallow';

const MOUSE_SLACK = 5;
const TOUCH_SLACK = 10;
const LONG_PRESS_MS = 400;

/** This is where the pointer is. A key may have changed `altKey` since it last moved. */
export interface Pointer extends Pick<PointerEvent, 'clientX' | 'clientY' | 'altKey'> {
	isTouch: boolean;
	/** It has left the spot where it went down. */
	hasMoved: boolean;
}

export interface DragHandler {
	start?(): void;
	/** The drag calls this once a frame while it is under way. */
	move?(pointer: Pointer, time: number): void;
	/** The drag calls this before `end`, if the pointer is released after it has moved. */
	drop?(pointer: Pointer): void;
	end?(): void;
	/** The drag calls this if the pointer is released where it went down, at once or after a long press. */
	release?(isLongPress: boolean): void;
}

/** Follows one press until the pointer is released or cancelled. A finger must rest before it can drag. */
export class PointerDrag {
	private readonly listeners = new AbortController();
	private readonly win: Window;
	private pointer: Pointer;
	private timer = 0;
	private frame = 0;
	isUnderWay = false;

	/** The pointer's events go to `captor` during the drag. */
	constructor(
		private readonly captor: HTMLElement,
		private readonly press: PointerEvent,
		private readonly handler: DragHandler,
	) {
		const { win } = captor;
		const { clientX, clientY, altKey, pointerType } = press;
		const options = { signal: this.listeners.signal, capture: true };
		const listen = (type: `pointer${'move' | 'up' | 'cancel'}`, handle: (event: PointerEvent) => void) =>
			win.addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), options);
		this.win = win;
		this.pointer = { clientX, clientY, altKey, isTouch: pointerType === 'touch', hasMoved: false };
		listen('pointermove', (event) => this.onMove(event));
		listen('pointerup', (event) => this.onRelease(event));
		listen('pointercancel', () => this.end());
		// A second finger means a pinch. A second press of the mouse means that its release went to another app.
		win.addEventListener('pointerdown', () => this.end(), options);
		for (const type of ['keydown', 'keyup'] as const) win.addEventListener(type, (event) => this.onKey(event), options);
		win.addEventListener('contextmenu', (event) => this.onContextMenu(event), options);
		if (!this.pointer.isTouch) return;
		if (!press.isPrimary) {
			this.end();
			return;
		}
		this.timer = win.setTimeout(() => this.start(), LONG_PRESS_MS);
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
		this.handler.end?.();
	}

	/** A drag outlives the view that it began in, but a mere press does not. */
	endUnlessUnderWay(): void {
		if (!this.isUnderWay) this.end();
	}

	private start(): void {
		this.isUnderWay = true;
		// Capturing also keeps the click that ends the drag away from what is under the pointer.
		this.captor.setPointerCapture(this.press.pointerId);
		this.handler.start?.();
		this.frame = this.win.requestAnimationFrame((time) => this.tick(time));
	}

	private onMove({ clientX, clientY, altKey }: PointerEvent): void {
		const { isTouch } = this.pointer;
		const distance = Math.hypot(clientX - this.press.clientX, clientY - this.press.clientY);
		const hasMoved = this.pointer.hasMoved || distance >= (isTouch ? TOUCH_SLACK : MOUSE_SLACK);
		this.pointer = { clientX, clientY, altKey, isTouch, hasMoved };
		if (this.isUnderWay || !hasMoved) return;
		if (isTouch) this.end();
		else this.start();
	}

	private onRelease({ clientX, clientY, altKey }: PointerEvent): void {
		const { isUnderWay, handler, press } = this;
		const { hasMoved, isTouch } = this.pointer;
		// A finger that is lifted after a long press must not click as well.
		if (isUnderWay && isTouch) press.target?.addEventListener('touchend', swallow, { once: true });
		try {
			if (isUnderWay && hasMoved) handler.drop?.({ ...this.pointer, clientX, clientY, altKey });
		} finally {
			this.end();
		}
		if (!hasMoved) handler.release?.(isUnderWay);
	}

	private onKey(event: KeyboardEvent): void {
		// A key that has waited its turn was pressed before the drag.
		if (!event.isTrusted) return;
		this.pointer = { ...this.pointer, altKey: event.altKey };
		if (!this.isUnderWay || event.key !== 'Escape') return;
		swallow(event);
		this.end();
	}

	/** Android answers a long press with a context menu, which would cancel the drag. The right button is meant to. */
	private onContextMenu(event: Event): void {
		const { isTouch } = this.pointer;
		if (isTouch || this.isUnderWay) swallow(event);
		if (!isTouch) this.end();
	}

	private tick(time: number): void {
		this.frame = this.win.requestAnimationFrame((next) => this.tick(next));
		this.handler.move?.(this.pointer, time);
	}
}
