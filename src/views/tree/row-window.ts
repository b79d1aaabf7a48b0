import {
	Virtualizer,
	defaultRangeExtractor,
	elementScroll,
	observeElementOffset,
	observeElementRect,
	type Range,
	type VirtualItem,
} from '@tanstack/virtual-core';
import type { App } from 'obsidian';
import type { Row, TreeModel } from '../../core/rows/tree-model';
import { ascending } from '../../core/sorted';
import { setLength } from '../../editor/lengths';
import { RowElement } from './row-element';

const MAX_ROWS = 150;
const OVERSCAN = 8;
const ESTIMATED_HEIGHT = 25;

export interface RowSource {
	model: TreeModel;
	/** The note that links are resolved from. */
	file: { path: string };
}

/** Keeps only the rows in sight, and the active one, in the page. */
export class RowWindow {
	/** As tall as all rows together. Rows and drop marks are placed in it. */
	readonly canvas: HTMLElement;
	private readonly virtualizer: Virtualizer<HTMLElement, HTMLElement>;
	private elements = new Map<number, RowElement>();
	private source: RowSource | null = null;
	private activePosition: number | null = null;
	private frame: { id: number; win: Window } | null = null;
	private revealsActive = false;
	private unmount: () => void;

	constructor(
		private readonly app: App,
		private readonly scroller: HTMLElement,
	) {
		this.canvas = scroller.createDiv('todo-outliner-rows');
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

	/** How many rows fit in the view. */
	get pageSize(): number {
		const { range } = this.virtualizer;
		return range ? Math.max(1, range.endIndex - range.startIndex - 1) : 1;
	}

	show(source: RowSource | null): void {
		this.source = source;
		this.discard(this.elements.values());
		this.elements.clear();
		this.virtualizer.measure();
		this.scroller.scrollTop = 0;
		this.draw();
	}

	/** Draws before the next paint, once however often it is asked. */
	schedule({ revealActive = false } = {}): void {
		this.revealsActive ||= revealActive;
		const { win } = this.scroller;
		this.frame ??= { win, id: win.requestAnimationFrame(() => this.draw()) };
	}

	/** Draws now if a drawing is due, so that what is read from the page agrees with the model. */
	flush(): void {
		if (this.frame) this.draw();
	}

	/** Observers belong to one window, so a move to another needs new ones. */
	remount(): void {
		this.unmount();
		this.unmount = this.virtualizer._didMount();
		this.show(this.source);
	}

	dispose(): void {
		this.unmount();
		this.cancelFrame();
		this.discard(this.elements.values());
	}

	rowOf(el: Element): Row | null {
		for (const element of this.elements.values()) if (element.el === el) return element.row;
		return null;
	}

	elementAt(position: number): HTMLElement | undefined {
		return this.elements.get(position)?.el;
	}

	/** The position and extent of the row at a height in the canvas, or of the nearest one. */
	boundsAtHeight(y: number): VirtualItem | undefined {
		return this.virtualizer.getVirtualItemForOffset(y);
	}

	boundsAt(position: number): VirtualItem | undefined {
		return this.virtualizer.measurementsCache[position];
	}

	private cancelFrame(): void {
		this.frame?.win.cancelAnimationFrame(this.frame.id);
		this.frame = null;
	}

	private draw(): void {
		this.cancelFrame();
		const { virtualizer, source } = this;
		const active = source?.model.activePosition ?? null;
		// The virtualizer asks for a range again only when it is handed another function.
		const isSame = active === this.activePosition && virtualizer.options.rangeExtractor !== defaultRangeExtractor;
		const rangeExtractor = isSame ? virtualizer.options.rangeExtractor : (range: Range) => windowOf(range, active);
		this.activePosition = active;
		virtualizer.setOptions({ ...virtualizer.options, count: source?.model.rows.count ?? 0, rangeExtractor });
		virtualizer._willUpdate();

		if (source) this.fill(source, virtualizer.getVirtualItems());
		// Measuring may have moved the rows below.
		for (const { index, start } of virtualizer.getVirtualItems()) setLength(this.elementAt(index), 'top', start);
		setLength(this.canvas, 'height', virtualizer.getTotalSize());
		this.scroller.setAttr('aria-activedescendant', (active !== null && this.elementAt(active)?.id) || null);
		if (this.revealsActive && active !== null) virtualizer.scrollToIndex(active);
		this.revealsActive = false;
	}

	private fill({ model, file }: RowSource, items: readonly VirtualItem[]): void {
		const rows = new Map(items.map(({ index }) => [index, model.rowAt(index)]));
		this.elements = this.assignElements(rows);
		const relocated = [];
		let next = this.canvas.firstChild;
		for (const [position, row] of rows) {
			const element = this.elements.get(position);
			if (!element) continue;
			const { el } = element;
			element.show(row, file.path);
			element.setActive(position === this.activePosition);
			if (el === next) next = el.nextSibling;
			else this.canvas.insertBefore(el, next);
			if (el.dataset.index === String(position)) continue;
			el.dataset.index = String(position);
			relocated.push(el);
		}
		for (const el of relocated) {
			this.virtualizer.measureElement(el);
			// While scrolling, the virtualizer leaves measuring to its observer, which misses a row that only moved.
			if (el.offsetHeight) this.virtualizer.resizeItem(Number(el.dataset.index), el.offsetHeight);
		}
	}

	/** A row keeps the element that shows its text, wherever it moves, or else the one at its position. */
	private assignElements(rows: ReadonlyMap<number, Row>): Map<number, RowElement> {
		const spare = new Set(this.elements.values());
		const assigned = new Map<number, RowElement>();
		const assign = (pick: (position: number, row: Row) => RowElement | undefined) => {
			for (const [position, row] of rows) {
				const element = assigned.has(position) ? undefined : pick(position, row);
				if (element) assigned.set(position, element);
				if (element) spare.delete(element);
			}
		};
		const spareAt = (position: number) =>
			[this.elements.get(position)].find((element) => element && spare.has(element));
		assign((position, { text }) => [spareAt(position)].find((element) => element?.row?.text === text));
		assign((_, { text }) => [...spare].find((element) => element.row?.text === text));
		assign((position) => spareAt(position) ?? new RowElement(this.app));
		this.discard(spare);
		return assigned;
	}

	private discard(elements: Iterable<RowElement>): void {
		for (const element of elements) element.dispose();
		this.virtualizer.measureElement(null);
	}
}

function windowOf(range: Range, active: number | null): number[] {
	const inSight = defaultRangeExtractor(range).slice(0, MAX_ROWS - 1);
	return active === null || active >= range.count ? inSight : ascending([...inSight, active]);
}
