import type { App } from 'obsidian';
import { swallow } from '../swallow';

/** A phone does not count taps, so two this close in time and place are a double tap. */
const DOUBLE_TAP_MS = 500;
/** A third tap is part of it only if it is this quick. A slower one is someone tapping down a list. */
const THIRD_TAP_MS = 300;
const DOUBLE_TAP_PIXELS = 20;

/** Takes what a first half is on, while that is still in the page, and returns a test for what the second may not be on. */
export type StrayTest = (first: Element) => (second: Element) => boolean;

/** Tells the second half of a double click or tap from a new click, and stops one that has gone astray. */
export class DoubleClicks {
	/** The latest press was a second half. A third press in a row is one too. */
	isSecondHalf = false;
	private isStray: (second: Element) => boolean = () => false;
	private latest: MouseEvent | null = null;
	private isTouch = false;
	private isStopped = false;

	constructor(private readonly strayAfter: StrayTest) {}

	watch(win: Window, signal: AbortSignal): void {
		const options = { capture: true, signal };
		win.addEventListener('pointerdown', (event) => (this.isTouch = event.pointerType === 'touch'), options);
		win.addEventListener('mousedown', (event) => this.onPress(event), options);
		// A click that a key has caused counts no presses.
		const stop = (event: MouseEvent) => this.isStopped && event.detail > 0 && swallow(event);
		for (const type of ['click', 'dblclick'] as const) win.addEventListener(type, stop, options);
	}

	/** Watches every window of the app, also those that open later. Returns the way to stop. */
	watchAll({ workspace }: App): () => void {
		const listeners = new AbortController();
		const windows = new Set([workspace.containerEl.win]);
		workspace.iterateAllLeaves(({ view }) => void windows.add(view.containerEl.win));
		for (const win of windows) this.watch(win, listeners.signal);
		const opening = workspace.on('window-open', ({ win }) => this.watch(win, listeners.signal));
		return () => {
			listeners.abort();
			workspace.offref(opening);
		};
	}

	/** If the click under way turns out to be a first half, its second does nothing, wherever it lands. */
	dropSecondHalf(): void {
		this.isStray = () => true;
	}

	private onPress(event: MouseEvent): void {
		const target = event.target as Element;
		const limit = this.isSecondHalf ? THIRD_TAP_MS : DOUBLE_TAP_MS;
		this.isSecondHalf = this.isTouch ? isSoonAndNear(event, this.latest, limit) : event.detail > 1;
		this.latest = event;
		if (!this.isSecondHalf) this.isStray = this.strayAfter(target);
		this.isStopped = this.isSecondHalf && this.isStray(target);
		if (this.isStopped) swallow(event);
	}
}

function isSoonAndNear(tap: MouseEvent, earlier: MouseEvent | null, limit: number): boolean {
	if (!earlier || tap.timeStamp - earlier.timeStamp >= limit) return false;
	return Math.hypot(tap.clientX - earlier.clientX, tap.clientY - earlier.clientY) < DOUBLE_TAP_PIXELS;
}
