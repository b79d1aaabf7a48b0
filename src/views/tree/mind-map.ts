import type { App } from 'obsidian';
import { ascending } from '../../core/util/sorted';
import { setLength } from '../../ui/element-geometry';
import { NODE_HEIGHT, NODE_WIDTH, edgePath, layOut, type MapLayout, type MapNode } from './map-layout';
import { PanZoom } from './pan-zoom';
import { MAX_ROWS, RowSurface, type SurfaceContent } from './row-surface';

const OVERSCAN = 200;
const MARGIN = 12;

/** Draws the rows as a mind map. The keys and assistive technology see the same tree as in the list. */
export class MindMap extends RowSurface {
	readonly view: PanZoom;
	private readonly backdrop: HTMLElement;
	private readonly edges: SVGElement;
	private readonly root: HTMLElement;
	private layout: (MapLayout & { version: object }) | null = null;

	constructor(
		app: App,
		scroller: HTMLElement,
		source: SurfaceContent,
		private readonly title: () => string,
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
	}

	get pageSize(): number {
		return Math.max(1, Math.floor(this.scroller.clientHeight / this.view.scale / NODE_HEIGHT));
	}

	override dispose(): void {
		this.view.dispose();
		this.backdrop.remove();
		this.scroller.removeClass('is-map');
		super.dispose();
	}

	protected draw(active: number | null, revealed: number | null): void {
		const { forest } = this.source;
		const isFirst = !this.layout?.nodes.length;
		const layout =
			this.layout?.version === forest.version ? this.layout : { ...layOut(forest), version: forest.version };
		const { nodes, root, width, height } = (this.layout = layout);
		for (const el of [this.canvas, this.backdrop]) {
			setLength(el, 'width', width);
			setLength(el, 'height', height);
		}
		const target = revealed === null ? isFirst && nodes[0] : nodes[revealed];
		if (isFirst && nodes.length) this.view.fit(width);
		if (target)
			this.view.reveal({
				x: target.x - MARGIN,
				y: target.y - MARGIN,
				width: NODE_WIDTH + 2 * MARGIN,
				height: NODE_HEIGHT + 2 * MARGIN,
			});

		const area = this.view.area;
		const isInHeight = (from: number, to: number) => to > area.y - OVERSCAN && from < area.y + area.height + OVERSCAN;
		const isInSight = ({ x, y }: MapNode) =>
			isInHeight(y, y) && x > area.x - NODE_WIDTH - OVERSCAN && x < area.x + area.width + OVERSCAN;
		const inSight = nodes.flatMap((node, position) => (isInSight(node) ? position : [])).slice(0, MAX_ROWS - 1);
		const positions = ascending([...inSight, ...(active !== null && active < nodes.length ? [active] : [])]);
		this.fill(positions, active);
		for (const position of positions) place(this.elementAt(position), nodes[position]);
		place(this.root, root);
		this.root.setText(this.title());
		this.backdrop.toggle(nodes.length > 0);
		const crossing = nodes.filter(({ y, parent }) =>
			isInHeight(Math.min(y, parent?.y ?? y), Math.max(y, parent?.y ?? y)),
		);
		this.edges.setAttribute('d', crossing.map(edgePath).join(''));
	}
}

function place(el: HTMLElement | undefined, node: MapNode | undefined): void {
	setLength(el, 'left', node?.x ?? 0);
	setLength(el, 'top', node?.y ?? 0);
}
