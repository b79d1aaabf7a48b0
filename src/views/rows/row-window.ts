import { Platform, type App } from 'obsidian';
import { ascending } from '../../core/util/sorted';
import { setLength } from '../../ui/element-geometry';
import { RowHeights } from './row-heights';
import { MAX_ROWS, RowSurface, type SurfaceContent } from './row-surface';

const OVERSCAN = 4;
const ESTIMATED_HEIGHT = Platform.isMobile ? 44 : 25;

interface RowBounds {
	position: number;
	top: number;
	height: number;
}

/**
 * Draws rows one below the other, each as tall as its text. They flow below a padding that stands for the
 * rows above. Sizes come from an observer, so that drawing forces no layout.
 */
export class RowWindow extends RowSurface {
	private readonly heights = new RowHeights(ESTIMATED_HEIGHT);
	private readonly observer: ResizeObserver;
	private readonly observed = new Map<Element, number>();
	private readonly listeners = new AbortController();
	private positions: number[] = [];
	/** This is the position of the first row in the flow. The active row may be in the page apart from the flow. */
	private first = 0;
	private apart: HTMLElement | undefined;
	private scrollTop = 0;
	private viewHeight: number;
	/** This row was scrolled to by its estimated place, and is kept in sight while the view and the rows around it are measured. */
	private revealing: number | null = null;

	constructor(app: App, scroller: HTMLElement, source: SurfaceContent) {
		super(app, scroller, source);
		this.viewHeight = scroller.clientHeight;
		this.observer = new (scroller.win as typeof window).ResizeObserver((entries) => this.onResize(entries));
		this.observer.observe(scroller);
		scroller.addEventListener('scroll', () => this.onScroll(), { signal: this.listeners.signal, passive: true });
		scroller.scrollTop = 0;
	}

	get pageSize(): number {
		const { from, to } = this.inSight;
		return Math.max(1, to - from - 1);
	}

	override dispose(): void {
		this.observer.disconnect();
		this.listeners.abort();
		super.dispose();
	}

	/** Above the first row or below the last, it returns that one. */
	rowAtPoint(clientY: number): { position: number; share: number } {
		const y = clientY - this.canvas.getBoundingClientRect().top;
		const { position, top, height } = this.boundsAt(this.heights.positionAt(y, this.source.forest.count));
		return { position, share: (y - top) / height };
	}

	areaOf(first: number, last: number): { top: number; height: number } {
		const top = this.heights.topOf(first);
		return { top, height: this.heights.topOf(last + 1) - top };
	}

	private boundsAt(position: number): RowBounds {
		return { position, top: this.heights.topOf(position), height: this.heights.heightOf(position) };
	}

	protected draw(active: number | null, revealed: number | null): void {
		const { count } = this.source.forest;
		const target = revealed === null ? null : this.scrollTopShowing(revealed);
		this.revealing = revealed;
		this.scrollTop = target ?? this.scrollTop;
		const { from, to } = this.inSight;
		const last = this.positions.at(-1) ?? -1;
		// The window stays put for as long as it covers the view, which spares most frames any new row.
		const staysPut = this.apart === undefined && this.first <= Math.max(0, from - 1) && last > to && last < count;
		this.first = staysPut ? this.first : Math.max(0, from - OVERSCAN);
		const end = staysPut ? last + 1 : Math.min(count, to + 1 + OVERSCAN, this.first + MAX_ROWS - 1);
		const flowing = Array.from({ length: Math.max(0, end - this.first) }, (_, offset) => this.first + offset);
		const isApart = active !== null && (active < this.first || active >= end);
		this.positions = isApart ? ascending([...flowing, active]) : flowing;
		this.fill(this.positions, active);
		const apart = isApart ? this.elementAt(active) : undefined;
		if (apart !== this.apart) {
			this.apart?.removeClass('is-apart');
			setLength(this.apart, 'top', 0);
			apart?.addClass('is-apart');
			this.apart = apart;
		}
		this.observeRows();
		this.place();
		if (target !== null) this.scroller.scrollTop = target;
	}

	private get inSight(): { from: number; to: number } {
		const { count } = this.source.forest;
		const top = Math.min(this.scrollTop, this.heights.topOf(count) - this.viewHeight);
		return {
			from: this.heights.positionAt(top, count),
			to: this.heights.positionAt(this.scrollTop + this.viewHeight, count),
		};
	}

	/** Returns the scroll position that shows a row, or null if the row is in sight already or the view is hidden. */
	private scrollTopShowing(position: number): number | null {
		const { top, height } = this.boundsAt(position);
		const target = Math.min(top, Math.max(this.scrollTop, top + height - this.viewHeight));
		if (Math.abs(target - this.scrollTop) < 1 || !this.viewHeight) return null;
		// The row of the editor's cursor is centred, so that following the cursor seldom needs another scroll.
		const end = this.heights.topOf(this.source.forest.count) - this.viewHeight;
		return position === this.source.forest.activePosition
			? target
			: Math.max(0, Math.min(end, top - (this.viewHeight - height) / 2));
	}

	private observeRows(): void {
		const shown = new Set<Element | undefined>(this.positions.map((position) => this.elementAt(position)));
		for (const el of this.observed.keys()) {
			if (shown.delete(el)) continue;
			this.observer.unobserve(el);
			this.observed.delete(el);
		}
		for (const el of shown) {
			if (el) this.observer.observe(el, { box: 'border-box' });
			if (el) this.observed.set(el, 0);
		}
	}

	/** Applies the measured heights, and scrolls so that the rows in sight stay where they are. */
	private place(hasViewChanged = false): void {
		const { heights, canvas, scroller } = this;
		const anchor = this.inSight.from;
		const before = heights.topOf(anchor);
		const measured = this.positions.flatMap((position) => {
			const height = this.observed.get(this.elementAt(position) as Element);
			return height ? [[position, height] as const] : [];
		});
		const hasChanged = heights.measure(new Map(measured));
		setLength(canvas, 'height', heights.topOf(this.source.forest.count));
		setLength(canvas, 'paddingTop', heights.topOf(this.first));
		setLength(this.apart, 'top', heights.topOf(this.source.forest.activePosition ?? 0));
		if (!hasChanged && !hasViewChanged) return;
		const old = this.scrollTop;
		this.scrollTop += heights.topOf(anchor) - before;
		this.scrollTop = (this.revealing === null ? null : this.scrollTopShowing(this.revealing)) ?? this.scrollTop;
		if (this.scrollTop !== old) scroller.scrollTop = this.scrollTop;
		if (hasViewChanged || !this.coversView) this.schedule();
	}

	private onResize(entries: readonly ResizeObserverEntry[]): void {
		for (const { target, borderBoxSize } of entries) {
			if (target !== this.scroller)
				this.observed.set(target, borderBoxSize[0]?.blockSize ?? (target as HTMLElement).offsetHeight);
			else {
				// A scroller loses its scroll position while it is hidden.
				if (!this.viewHeight) this.scroller.scrollTop = this.scrollTop;
				this.viewHeight = this.scroller.clientHeight;
				this.schedule();
			}
		}
		this.place(entries.some(({ target }) => target === this.scroller));
	}

	private onScroll(): void {
		if (!this.viewHeight) return;
		if (Math.abs(this.scrollTop - this.scroller.scrollTop) > 1) this.revealing = null;
		this.scrollTop = this.scroller.scrollTop;
		if (!this.coversView) this.schedule();
	}

	private get coversView(): boolean {
		const { from, to } = this.inSight;
		const below = this.elementAt(Math.min(to + 1, this.source.forest.count - 1));
		return (from > this.first || !this.first) && below !== undefined && !this.apart;
	}
}
