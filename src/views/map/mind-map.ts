import { Platform, type App } from 'obsidian';
import {
	edgePath,
	layOut,
	MARGIN,
	type MapLayout,
	type MapNode,
	type MapShape,
	type Size,
} from '../../core/rows/map/layout';
import { collapseToFit } from '../../core/rows/map/opening';
import { isSameRow } from '../../core/rows/row-id';
import { ascending } from '../../core/util/sorted';
import { setLength, setVariable } from '../../ui/element-geometry';
import { ROW_CLASS } from '../rows/row-element';
import { MAX_ROWS, RowSurface, type SurfaceContent } from '../rows/row-surface';
import { NodeSizes, widthLimit } from './node-sizes';
import { PanZoom } from './pan-zoom';
import { zoomButtons } from './zoom-buttons';

const OVERSCAN = 200;
/** A view that is narrower than this has no room for columns. */
const MIN_COLUMNS_WIDTH = 480;
/** The map opens no smaller than this, so that its text is easy to read and a finger can hit a node. */
const READABLE_SCALE = Platform.isMobile ? 1 : 0.8;
/** What is expanded is chosen for a larger scale, since the sizes are guesses until then. */
const PLANNED_SCALE = Platform.isMobile ? 1 : 0.88;
/** The zoom buttons lie over the bottom of the view. */
const BUTTONS_HEIGHT = Platform.isMobile ? 56 : 40;
const MAX_PASSES = 4;

export interface MapContent {
	title(this: void): string;
	/** This is null while rows are still coming. Each other object, such as a new filter's rule, makes the map collapse itself to fit again. */
	basis(): object | null;
}

/** Draws the rows as a mind map. The keys and assistive technology see the same tree as in the list. */
export class MindMap extends RowSurface {
	readonly view: PanZoom;
	private readonly backdrop: HTMLElement;
	private readonly edges: SVGElement;
	private readonly root: HTMLElement;
	private readonly buttons: HTMLElement;
	private readonly sizes: NodeSizes;
	/** A label is rendered after its node is drawn, and may then take another size. */
	private readonly observer: ResizeObserver;
	private observed = new Set<HTMLElement>();
	private layout: (MapLayout & { version: object }) | null = null;
	private opened: { basis: object; room: Size; isHanging: boolean } | null = null;

	constructor(
		app: App,
		scroller: HTMLElement,
		source: SurfaceContent,
		private readonly content: MapContent,
	) {
		super(app, scroller, source);
		scroller.addClass('is-map');
		this.backdrop = scroller.createDiv({
			cls: 'todo-outliner-map-backdrop',
			attr: { 'aria-hidden': true },
			prepend: true,
		});
		this.edges = this.backdrop.createSvg('svg').createSvg('path');
		this.root = this.backdrop.createDiv({ cls: 'todo-outliner-map-root', attr: { dir: 'auto' } });
		this.view = new PanZoom(scroller, () => this.schedule());
		this.buttons = zoomButtons(scroller, this.view, () => this.layout && this.view.showWhole(this.layout, this.room));
		this.sizes = new NodeSizes(content.title);
		this.observer = new (scroller.win as typeof window).ResizeObserver(() => this.schedule());
	}

	get pageSize(): number {
		const { y, height } = this.view.area;
		const inSight = this.layout?.nodes.filter((node) => node.y >= y && node.y < y + height);
		return Math.max(1, (inSight?.length ?? 0) - 1);
	}

	override dispose(): void {
		this.view.dispose();
		this.observer.disconnect();
		this.backdrop.remove();
		this.buttons.remove();
		this.scroller.removeClass('is-map');
		super.dispose();
	}

	rowAtPoint(clientY: number, under: Element | null): { position: number; share: number } | null {
		const el = under?.closest(`.${ROW_CLASS}`);
		const row = el && this.rowOf(el);
		if (!el || !row) return null;
		const { top, height } = el.getBoundingClientRect();
		return { position: this.source.forest.positionOf(row), share: (clientY - top) / height };
	}

	/** The nodes beneath the first lie beside it, so they are left out. */
	areaOf(first: number): Record<'top' | 'left' | 'width' | 'height', number> | null {
		const node = this.layout?.nodes[first];
		return node ? { top: node.y, left: node.x, width: node.width, height: node.height } : null;
	}

	protected draw(_: number | null, revealed: number | null): void {
		const { forest } = this.source;
		const hasOpened = this.openIfDue();
		if (!this.opened) return;
		const active = forest.activePosition;
		if (active !== null) this.view.isUntouched = false;
		this.root.setText(this.content.title());
		// Nodes that are drawn for the first time get their true size, which moves others into sight.
		for (let pass = 0, isStale = hasOpened || this.layout?.version !== forest.version; pass < MAX_PASSES; pass++) {
			const { nodes } = isStale || !this.layout ? this.layOutAgain(active) : this.layout;
			const target = hasOpened ? undefined : nodes[revealed ?? -1];
			if (target)
				this.view.reveal({
					x: target.x - MARGIN,
					y: target.y - MARGIN,
					width: target.width + 2 * MARGIN,
					height: target.height + MARGIN + BUTTONS_HEIGHT,
				});
			isStale = this.drawNodes(active);
			if (!isStale) return;
		}
		this.layout = null;
		this.schedule();
	}

	/** The scroller's own size leaves out scrollbars, which come and go with the layout. */
	private get room(): Size {
		const { offsetWidth, offsetHeight } = this.scroller;
		return { width: offsetWidth, height: offsetHeight - BUTTONS_HEIGHT };
	}

	private shapeFor({ width, height }: Size, isHanging: boolean): MapShape {
		const scale = isHanging ? 1 : PLANNED_SCALE;
		const room = { width: width / scale - (isHanging && !Platform.isMobile ? MARGIN : 0), height: height / scale };
		return { isHanging, room, sizeOf: (rowId, widthLeft) => this.sizes.of(rowId, widthLeft) };
	}

	/** Collapses the map to fit when it gets its rows or another filter, and when an untouched one is resized. */
	private openIfDue(): boolean {
		const { opened, room, view } = this;
		const { forest } = this.source;
		const basis = this.content.basis();
		const isResized = opened?.room.width !== room.width || opened.room.height !== room.height;
		if (!basis || !room.width || (basis === opened?.basis && !isResized)) return false;
		if (opened?.basis === basis && !view.isUntouched) {
			this.opened = { ...opened, room };
			this.layout = null;
			return false;
		}
		this.sizes.forget();
		const isHanging = collapseToFit(forest, this.shapeFor(room, room.width < MIN_COLUMNS_WIDTH));
		this.opened = { basis, room, isHanging };
		this.layout = null;
		view.reset();
		return true;
	}

	/** The active node, or else the first in sight, stays where it is on the screen. */
	private layOutAgain(active: number | null): MapLayout {
		const { view, room, layout: old } = this;
		const { forest } = this.source;
		const isHanging = this.opened?.isHanging ?? false;
		const { y: top, height } = view.area;
		const isInSight = (node?: MapNode) => node && node.y >= top && node.y < top + height;
		const layout = (this.layout = { ...layOut(forest, this.shapeFor(room, isHanging)), version: forest.version });
		for (const el of [this.canvas, this.backdrop]) {
			setLength(el, 'width', layout.width);
			setLength(el, 'height', layout.height + BUTTONS_HEIGHT);
		}
		if (view.isUntouched && !isHanging) view.fit(layout, room, READABLE_SCALE);
		const staysInSight = (index: number) => {
			const [was, is] = [old?.nodes[index]?.rowId, layout.nodes[index]?.rowId];
			return isInSight(old?.nodes[index]) && isSameRow(was, is);
		};
		const anchor =
			active !== null && staysInSight(active) ? active : layout.nodes.findIndex((_, index) => staysInSight(index));
		if (top > 0) view.shiftBy((layout.nodes[anchor]?.y ?? 0) - (old?.nodes[anchor]?.y ?? 0));
		return layout;
	}

	/** Returns whether a node has turned out to have another size than it was laid out with. */
	private drawNodes(active: number | null): boolean {
		const { nodes, root } = this.layout as MapLayout;
		const { area } = this.view;
		const isInHeight = (from: number, to: number) => to > area.y - OVERSCAN && from < area.y + area.height + OVERSCAN;
		const isInSight = ({ x, y, width, height }: MapNode) =>
			isInHeight(y, y + height) && x + width > area.x - OVERSCAN && x < area.x + area.width + OVERSCAN;
		const inSight = nodes.flatMap((node, position) => (isInSight(node) ? position : [])).slice(0, MAX_ROWS - 1);
		const positions = ascending([...inSight, ...(active !== null && active < nodes.length ? [active] : [])]);
		this.fill(positions, active);
		const drawn = new Map([[this.root, root]]);
		for (const position of positions) drawn.set(this.elementAt(position) as HTMLElement, nodes[position] as MapNode);
		for (const [el, { x, y, rowId, widthLeft }] of drawn) {
			setLength(el, 'left', x);
			setLength(el, 'top', y);
			setVariable(el, 'limit', widthLimit(rowId, widthLeft));
			if (!this.observed.delete(el)) this.observer.observe(el, { box: 'border-box' });
		}
		for (const el of this.observed) this.observer.unobserve(el);
		this.observed = new Set(drawn.keys());
		this.backdrop.toggle(nodes.length > 0);
		this.buttons.toggle(nodes.length > 0);
		const crossing = nodes.filter(({ y, height, parent }) =>
			isInHeight(Math.min(y, parent?.y ?? y), Math.max(y + height, parent?.y ?? y)),
		);
		this.edges.setAttribute('d', crossing.map(edgePath).join(''));
		return [...drawn].filter(([el, { rowId }]) => this.sizes.measure(rowId, el)).length > 0;
	}
}
