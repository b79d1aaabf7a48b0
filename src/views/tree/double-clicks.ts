import { Component } from 'obsidian';
import { swallow } from '../../ui/pointer-drag';

/** A phone does not count taps, so two this close in time and place are a double tap. */
const DOUBLE_TAP_MS = 400;
const DOUBLE_TAP_PIXELS = 20;

/**
 * Tells the second half of a double click or tap. One that has its halves on both sides of the tree's edge is stopped:
 * the first half has opened a dialog over the rows, or has closed a menu or the drawer.
 */
export class DoubleClicks extends Component {
	isSecondHalf = false;
	private first: { x: number; y: number; at: number; isOnRows: boolean } | null = null;
	private isStray = false;
	private listeners: AbortController | undefined;

	constructor(private readonly treeEl: HTMLElement) {
		super();
	}

	override onload(): void {
		this.listen();
		this.register(this.treeEl.onWindowMigrated(() => this.listen()));
		this.register(() => this.listeners?.abort());
	}

	private listen(): void {
		const { win } = this.treeEl;
		this.listeners?.abort();
		this.listeners = new AbortController();
		const options = { capture: true, signal: this.listeners.signal };
		let isTouch = false;
		win.addEventListener('pointerdown', (event) => (isTouch = event.pointerType === 'touch'), options);
		win.addEventListener('mousedown', (event) => this.onPress(event, isTouch), options);
		// A click that a key has caused counts no presses.
		win.addEventListener('click', (event) => this.isStray && event.detail > 0 && swallow(event), options);
	}

	private onPress(event: MouseEvent, isTouch: boolean): void {
		const { clientX: x, clientY: y, timeStamp: at } = event;
		const { first } = this;
		const isOnRows = this.treeEl.contains(event.target as Node);
		const isNear =
			first !== null && at - first.at < DOUBLE_TAP_MS && Math.hypot(x - first.x, y - first.y) < DOUBLE_TAP_PIXELS;
		this.isSecondHalf = isTouch ? isNear : event.detail > 1;
		// The field that a double click opens lies beside the tree, and a third click selects its text.
		const isOnField = this.treeEl.parentElement?.contains(event.target as Node) && !isOnRows;
		this.isStray = this.isSecondHalf && first !== null && first.isOnRows !== isOnRows && !isOnField;
		if (this.isStray) swallow(event);
		if (!this.isSecondHalf) this.first = { x, y, at, isOnRows };
	}
}
