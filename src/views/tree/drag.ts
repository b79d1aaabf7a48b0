import { locate, type Sighting } from '../../core/locate';
import type { Outline } from '../../core/outline';
import { dropOn, type Drop } from '../../core/rows/drop';
import type { TreeModel } from '../../core/rows/tree-model';
import { DropMarks } from './drop-marks';
import type { RowWindow } from './row-window';

const START_DISTANCE = 5;
const EXPAND_AFTER_MS = 700;
const SCROLL_EDGE = 36;
const SCROLL_PIXELS_PER_MS = 0.7;

export interface DragSurface {
	scroller: HTMLElement;
	rows: RowWindow;
	model: TreeModel;
	/** `drop` is in the model's current text. The dragged nodes may have been seen in an older one. */
	onDrop(dragged: Sighting, drop: Drop): void;
}

/** One press on a row, from the pointer going down until it is released or the drag is cancelled. */
export class Drag {
	private readonly listeners: AbortController;
	private readonly win: Window;
	private pointer: PointerEvent;
	private marks: DropMarks | null = null;
	private frame = 0;
	private hover: { node: number; since: number } | null = null;
	private found: Sighting;

	constructor(
		private readonly surface: DragSurface,
		private readonly dragged: Sighting,
		private readonly press: PointerEvent,
	) {
		this.win = surface.scroller.win;
		this.pointer = press;
		this.found = dragged;
		this.listeners = new AbortController();
		const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: (event: PointerEvent) => void) =>
			this.win.addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), {
				signal: this.listeners.signal,
			});
		listen('pointermove', (event) => this.onMove(event));
		listen('pointerup', (event) => this.onRelease(event));
		listen('pointercancel', () => this.end());
	}

	get isUnderWay(): boolean {
		return this.marks !== null;
	}

	end(): void {
		this.listeners.abort();
		this.win.cancelAnimationFrame(this.frame);
		this.marks?.dispose();
		this.marks = null;
	}

	private onMove(event: PointerEvent): void {
		this.pointer = event;
		const { press, surface } = this;
		if (this.marks || Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < START_DISTANCE) return;
		// Capturing also keeps the click that ends the drag away from the rows.
		surface.scroller.setPointerCapture(press.pointerId);
		this.marks = new DropMarks(surface.scroller, surface.rows, surface.model);
		this.frame = this.win.requestAnimationFrame((time) => this.tick(time, time));
	}

	private onRelease(event: PointerEvent): void {
		this.pointer = event;
		const drop = this.marks && this.dropAtPointer();
		this.end();
		if (drop) this.surface.onDrop(this.dragged, drop);
	}

	private tick(time: number, previous: number): void {
		this.scroll(time - previous);
		const drop = this.dropAtPointer();
		this.expandOnHover(drop, time);
		this.marks?.show(this.draggedIn(this.surface.model.outline), drop, this.pointer);
		this.frame = this.win.requestAnimationFrame((next) => this.tick(next, time));
	}

	/** The note may change during the drag. */
	private draggedIn(outline: Outline): readonly number[] {
		if (this.found.outline !== outline) {
			const located = locate(this.dragged, outline);
			this.found = { outline, nodes: located.ok ? located.nodes : [] };
		}
		return this.found.nodes;
	}

	private dropAtPointer(): Drop | null {
		const { scroller, rows, model } = this.surface;
		const { clientX, clientY } = this.pointer;
		const view = scroller.getBoundingClientRect();
		if (clientX < view.left || clientX > view.right || clientY < view.top || clientY > view.bottom) return null;
		rows.flush();
		const y = clientY - rows.canvas.getBoundingClientRect().top;
		const bounds = rows.boundsAtHeight(y);
		if (!bounds) return null;
		const { outline } = model;
		return dropOn(outline, this.draggedIn(outline), model.rows.lineOf(bounds.index), (y - bounds.start) / bounds.size);
	}

	/** Faster the nearer the pointer is to the edge. */
	private scroll(elapsed: number): void {
		const { scroller } = this.surface;
		const { clientX, clientY } = this.pointer;
		const { top, bottom, left, right } = scroller.getBoundingClientRect();
		if (clientX < left || clientX > right) return;
		const push = (distance: number) => Math.min(2, Math.max(0, 1 - distance / SCROLL_EDGE));
		const speed = (push(bottom - clientY) - push(clientY - top)) * SCROLL_PIXELS_PER_MS;
		if (speed) scroller.scrollTop += speed * elapsed;
	}

	private expandOnHover(drop: Drop | null, time: number): void {
		const { model, rows } = this.surface;
		if (drop?.zone !== 'inside') this.hover = null;
		else if (drop.node !== this.hover?.node) this.hover = { node: drop.node, since: time };
		else if (time - this.hover.since > EXPAND_AFTER_MS && model.rowOf(drop.node).isExpanded === false) {
			model.setExpanded(drop.node, true);
			rows.schedule();
		}
	}
}
