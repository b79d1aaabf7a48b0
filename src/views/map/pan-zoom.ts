import { ignoreSwipes } from '../../obsidian/private-api';
import type { Size } from '../../core/rows/map/layout';
import { setVariable } from '../../ui/element-geometry';
import { PointerDrag, type Pointer } from '../../ui/drag/pointer-drag';
import { ROW_CLASS } from '../rows/row-element';

const MIN_SCALE = 0.4;
export const ZOOM_STEP = 1.25;
const MAX_SCALE = 2;
const WHEEL_PIXELS_PER_DOUBLING = 400;

export interface Area extends Size {
	x: number;
	y: number;
}

const spreadOf = ([a, b]: Touch[]) =>
	a && b
		? {
				size: Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY),
				clientX: (a.clientX + b.clientX) / 2,
				clientY: (a.clientY + b.clientY) / 2,
			}
		: null;

/** Pans a scroller by scrolling or by dragging its background, and zooms its content by Mod with the wheel, or by a pinch. */
export class PanZoom {
	scale = 1;
	/** The user has not panned, zoomed or chosen a row, so the view may still be fitted for them. */
	isUntouched = true;
	/** Content that is smaller than the view is moved this far, to stand in its middle. */
	private offset = { x: 0, y: 0 };
	private readonly listeners = new AbortController();
	private readonly observer: ResizeObserver;
	private pan: PointerDrag | null = null;
	private spread = 0;

	constructor(
		private readonly scroller: HTMLElement,
		private readonly onChange: () => void,
	) {
		const options = { signal: this.listeners.signal, passive: false };
		for (const type of ['wheel', 'pointerdown'])
			scroller.addEventListener(type, () => (this.isUntouched = false), options);
		scroller.addEventListener('scroll', onChange, options);
		scroller.addEventListener('wheel', (event) => this.onWheel(event), options);
		scroller.addEventListener('pointerdown', (event) => this.onPress(event), options);
		scroller.addEventListener(
			'touchstart',
			({ touches }) => (this.spread = spreadOf(Array.from(touches))?.size ?? 0),
			options,
		);
		scroller.addEventListener('touchmove', (event) => this.onPinch(event), options);
		this.observer = new (scroller.win as typeof window).ResizeObserver(onChange);
		this.observer.observe(scroller);
		this.apply();
	}

	/** Returns the visible area, in the content's unscaled pixels. */
	get area(): Area {
		const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.scroller;
		const { scale, offset } = this;
		return {
			x: (scrollLeft - offset.x) / scale,
			y: (scrollTop - offset.y) / scale,
			width: clientWidth / scale,
			height: clientHeight / scale,
		};
	}

	reset(): void {
		Object.assign(this, { scale: 1, offset: { x: 0, y: 0 }, isUntouched: true });
		this.apply();
		this.scroller.scrollTo(0, 0);
	}

	/** Scales content to fit, but not below `least`. If its height would not fit even then, only its width counts. */
	fit(content: Size, room: Size, least: number): void {
		const [byWidth, byHeight] = [room.width / content.width, room.height / content.height];
		const scale = Math.min(1, byWidth, byHeight < least && least > MIN_SCALE ? 1 : byHeight);
		this.scale = Math.max(least, Math.floor(scale * 100) / 100);
		const spare = (side: keyof Size) => Math.max(0, Math.floor((room[side] - content[side] * this.scale) / 2));
		this.offset = { x: spare('width'), y: spare('height') };
		this.apply();
	}

	showWhole(content: Size, room: Size): void {
		this.isUntouched = false;
		this.fit(content, room, MIN_SCALE);
		this.scroller.scrollTo(0, 0);
		this.onChange();
	}

	/** Scrolls down by some of the content's pixels. */
	shiftBy(distance: number): void {
		if (distance) this.scroller.scrollTop += distance * this.scale;
	}

	reveal({ x, y, width, height }: Area): void {
		const { area, scale, offset } = this;
		const nearest = (start: number, size: number, from: number, room: number) =>
			Math.min(start, Math.max(from, start + size - room)) * scale;
		this.scroller.scrollTo(
			nearest(x, width, area.x, area.width) + offset.x,
			nearest(y, height, area.y, area.height) + offset.y,
		);
	}

	/** Zooms around the pointer, or around the middle of the view if no pointer is given. */
	zoomBy(factor: number, pointer?: { clientX: number; clientY: number }): void {
		const { scroller, area, scale: old } = this;
		const { left, top, width, height } = scroller.getBoundingClientRect();
		const [x, y] = pointer ? [pointer.clientX - left, pointer.clientY - top] : [width / 2, height / 2];
		this.scale = Math.max(MIN_SCALE, Math.min(MAX_SCALE, old * factor));
		this.isUntouched = false;
		const [scrollX, scrollY] = [(area.x + x / old) * this.scale - x, (area.y + y / old) * this.scale - y];
		// Content that was scrolled to its start stays there.
		this.offset = { x: this.offset.x && Math.max(0, -scrollX), y: this.offset.y && Math.max(0, -scrollY) };
		this.apply();
		scroller.scrollTo(scrollX, scrollY);
		this.onChange();
	}

	dispose(): void {
		this.listeners.abort();
		this.observer.disconnect();
		this.pan?.end();
		ignoreSwipes(this.scroller, false);
	}

	private apply(): void {
		this.scroller.setCssProps({ '--todo-outliner-scale': String(this.scale) });
		setVariable(this.scroller, 'map-x', this.offset.x);
		setVariable(this.scroller, 'map-y', this.offset.y);
		ignoreSwipes(this.scroller);
	}

	private onWheel(event: WheelEvent): void {
		if (!event.ctrlKey && !event.metaKey) return;
		event.preventDefault();
		this.zoomBy(2 ** (-event.deltaY / WHEEL_PIXELS_PER_DOUBLING), event);
	}

	private onPinch(event: TouchEvent): void {
		const spread = spreadOf(Array.from(event.touches));
		if (!spread || !this.spread) return;
		if (event.cancelable) event.preventDefault();
		this.zoomBy(spread.size / this.spread, spread);
		this.spread = spread.size;
	}

	private onPress(press: PointerEvent): void {
		const { scroller } = this;
		const { scrollLeft, scrollTop } = scroller;
		const isOnScrollbar =
			press.target === scroller && (press.offsetX > scroller.clientWidth || press.offsetY > scroller.clientHeight);
		// A press on a node drags that node.
		const isOnNode = (press.target as Element).closest(`.${ROW_CLASS}`) !== null;
		if (press.pointerType === 'touch' || press.button !== 0 || isOnScrollbar || isOnNode) return;
		const move = ({ clientX, clientY }: Pointer) =>
			scroller.scrollTo(scrollLeft + press.clientX - clientX, scrollTop + press.clientY - clientY);
		this.pan = new PointerDrag(scroller, press, {
			start: () => scroller.addClass('is-dragging'),
			move,
			drop: move,
			end: () => {
				scroller.removeClass('is-dragging');
				this.apply();
			},
		});
	}
}
