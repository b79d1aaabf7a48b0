import {
	Virtualizer,
	defaultRangeExtractor,
	elementScroll,
	observeElementOffset,
	observeElementRect,
	type Range,
	type VirtualItem,
} from '@tanstack/virtual-core';
import { Platform, type App } from 'obsidian';
import { ascending } from '../../core/sorted';
import { setLength } from '../../editor/lengths';
import { MAX_ROWS, RowSurface, type RowSource } from './row-surface';

const OVERSCAN = 8;
const ESTIMATED_HEIGHT = Platform.isMobile ? 44 : 25;

/** Rows one below the other, each as tall as its text. */
export class RowWindow extends RowSurface {
	private readonly virtualizer: Virtualizer<HTMLElement, HTMLElement>;
	private readonly unmount: () => void;
	private active: number | null = null;

	constructor(app: App, scroller: HTMLElement, source: RowSource) {
		super(app, scroller, source);
		this.virtualizer = new Virtualizer({
			count: 0,
			overscan: OVERSCAN,
			getScrollElement: () => scroller,
			estimateSize: () => ESTIMATED_HEIGHT,
			// A hidden row measures 0, which must not be remembered as its height.
			measureElement: (el, _, { itemSizeCache }) =>
				el.offsetHeight || (itemSizeCache.get(Number(el.dataset.index)) ?? ESTIMATED_HEIGHT),
			scrollToFn: elementScroll,
			observeElementRect,
			observeElementOffset,
			onChange: () => this.schedule(),
		});
		this.unmount = this.virtualizer._didMount();
	}

	get pageSize(): number {
		const { range } = this.virtualizer;
		return range ? Math.max(1, range.endIndex - range.startIndex - 1) : 1;
	}

	override dispose(): void {
		this.unmount();
		super.dispose();
	}

	/** The position and extent of the row at a height in the canvas, or of the nearest one. */
	boundsAtHeight(y: number): VirtualItem | undefined {
		return this.virtualizer.getVirtualItemForOffset(y);
	}

	boundsAt(position: number): VirtualItem | undefined {
		return this.virtualizer.measurementsCache[position];
	}

	protected draw(active: number | null, revealed: number | null): void {
		const { virtualizer } = this;
		const isSame = active === this.active && virtualizer.options.rangeExtractor !== defaultRangeExtractor;
		const rangeExtractor = isSame ? virtualizer.options.rangeExtractor : (range: Range) => windowOf(range, active);
		this.active = active;
		virtualizer.setOptions({ ...virtualizer.options, count: this.source.forest.count, rangeExtractor });
		virtualizer._willUpdate();
		const positions = virtualizer.getVirtualItems().map(({ index }) => index);
		this.fill(positions, active);
		virtualizer.measureElement(null);
		const relocated = [];
		for (const position of positions) {
			const el = this.elementAt(position);
			if (!el || el.dataset.index === String(position)) continue;
			el.dataset.index = String(position);
			relocated.push(el);
		}
		for (const el of relocated) {
			virtualizer.measureElement(el);
			if (el.offsetHeight) virtualizer.resizeItem(Number(el.dataset.index), el.offsetHeight);
		}
		for (const { index, start } of virtualizer.getVirtualItems()) setLength(this.elementAt(index), 'top', start);
		setLength(this.canvas, 'height', virtualizer.getTotalSize());
		if (revealed !== null) virtualizer.scrollToIndex(revealed);
	}
}

function windowOf(range: Range, active: number | null): number[] {
	const inSight = defaultRangeExtractor(range).slice(0, MAX_ROWS - 1);
	return active === null || active >= range.count ? inSight : ascending([...inSight, active]);
}
