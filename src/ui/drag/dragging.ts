import { Component } from 'obsidian';
import { Drag, type DragNeeds } from './drag';
import { PointerDrag } from './pointer-drag';
import type { DragSource, EnterSurface, FoundSurface } from './surfaces';

/** Starts the one drag that there can be, and knows the surfaces that take its drop. */
export class Dragging extends Component {
	/** The plugin's own elements are entered here. Those of Obsidian are found by `needs.surfaceAt`. */
	readonly surfaces = new WeakMap<Element, EnterSurface>();
	private latest: PointerDrag | null = null;

	constructor(private readonly needs: DragNeeds) {
		super();
	}

	override onunload(): void {
		this.latest?.end();
	}

	get isUnderWay(): boolean {
		return this.latest?.isUnderWay ?? false;
	}

	/** Follows a press that may become a drag. */
	follow(press: PointerEvent, source: DragSource): PointerDrag {
		const needs = { ...this.needs, surfaceAt: (el: Element) => this.surfaceAt(el) };
		let drag: Drag | undefined;
		this.latest?.end();
		// The source may leave the page during the drag, and the body does not.
		this.latest = new PointerDrag(source.pane.el.doc.body, press, {
			start: () => (drag = new Drag(needs, source, press)),
			move: (pointer, time) => drag?.move(pointer, time),
			drop: (pointer) => drag?.drop(pointer),
			end: () => drag?.end(),
			release: (isLongPress) => source.release(isLongPress),
		});
		return this.latest;
	}

	private surfaceAt(under: Element): FoundSurface | null {
		for (let el: Element | null = under; el; el = el.parentElement) {
			const enter = this.surfaces.get(el);
			if (enter) return { key: el, enter };
		}
		return this.needs.surfaceAt(under);
	}
}
