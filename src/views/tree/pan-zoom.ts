import { Platform } from 'obsidian';
import { ignoreSwipes } from '../../obsidian/private-api';
import { PointerDrag } from '../../ui/pointer-drag';

const MIN_SCALE = 0.4;
const MIN_FITTED_SCALE = 0.8;
const MAX_SCALE = 2;
const WHEEL_PIXELS_PER_DOUBLING = 400;

export interface Area {
	x: number;
	y: number;
	width: number;
	height: number;
}

const spreadOf = ([a, b]: Touch[]) =>
	a && b
		? {
				size: Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY),
				clientX: (a.clientX + b.clientX) / 2,
				clientY: (a.clientY + b.clientY) / 2,
			}
		: null;

/** Pans a scroller by scrolling or dragging, and zooms its content by Mod with the wheel, or by a pinch. */
export class PanZoom {
	scale = 1;
	private readonly listeners = new AbortController();
	private readonly observer: ResizeObserver;
	private pan: PointerDrag | null = null;
	private spread = 0;

	constructor(
		private readonly scroller: HTMLElement,
		private readonly onChange: () => void,
	) {
		const options = { signal: this.listeners.signal, passive: false };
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
		const { scale } = this;
		return { x: scrollLeft / scale, y: scrollTop / scale, width: clientWidth / scale, height: clientHeight / scale };
	}

	/** Zooms out to show this width, as far as text stays easy to read and a finger can hit a row. */
	fit(width: number): void {
		if (Platform.isMobile || !this.scroller.clientWidth) return;
		this.scale = Math.max(MIN_FITTED_SCALE, Math.min(1, this.scroller.clientWidth / width));
		this.apply();
	}

	reveal({ x, y, width, height }: Area): void {
		const { area, scale } = this;
		const nearest = (start: number, size: number, from: number, room: number) =>
			Math.min(start, Math.max(from, start + size - room)) * scale;
		this.scroller.scrollTo(nearest(x, width, area.x, area.width), nearest(y, height, area.y, area.height));
	}

	/** Zooms around the pointer, or around the middle of the view if no pointer is given. */
	zoomBy(factor: number, pointer?: { clientX: number; clientY: number }): void {
		const { scroller, area, scale: old } = this;
		const { left, top, width, height } = scroller.getBoundingClientRect();
		const [x, y] = pointer ? [pointer.clientX - left, pointer.clientY - top] : [width / 2, height / 2];
		this.scale = Math.max(MIN_SCALE, Math.min(MAX_SCALE, old * factor));
		this.apply();
		scroller.scrollTo((area.x + x / old) * this.scale - x, (area.y + y / old) * this.scale - y);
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
		if (press.pointerType === 'touch' || press.button !== 0 || isOnScrollbar) return;
		const move = ({ clientX, clientY }: PointerEvent) =>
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
