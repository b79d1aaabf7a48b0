import { Component, type App, type MenuPositionDef } from 'obsidian';
import type { Sighting } from '../../core/locate';
import type { Drop } from '../../core/rows/drop';
import {
	collapseOrLeave,
	expandOrEnter,
	expandSiblings,
	goToFirst,
	goToLast,
	stepBy,
} from '../../core/rows/navigation';
import type { Row, TreeModel } from '../../core/rows/tree-model';
import { Drag } from './drag';
import { followLink } from './inline-markdown';
import { lookUpKey } from './keys';
import { ROW_CLASS, TICK_CLASS, TWISTY_CLASS } from './row-element';
import { RowWindow, type RowSource } from './row-window';

/** What the tree asks of the view that holds it. The first three are about the active row. */
export interface TreeDelegate {
	tick(): void;
	open(): void;
	showMenu(position: MenuPositionDef): void;
	drop(dragged: Sighting, drop: Drop): void;
}

/** A windowed tree of rows, with the keys of the WAI-ARIA tree pattern, clicks and dragging. */
export class Tree extends Component {
	readonly el: HTMLElement;
	private readonly rows: RowWindow;
	private source: RowSource | null = null;
	private drag: Drag | null = null;

	constructor(
		private readonly app: App,
		parent: HTMLElement,
		private readonly delegate: TreeDelegate,
	) {
		super();
		// The focus stays on the tree, not on a row, so that drawing can never take or lose it.
		this.el = parent.createDiv({
			cls: 'todo-outliner-tree',
			attr: { role: 'tree', tabindex: 0, 'aria-label': 'Todos' },
		});
		this.rows = new RowWindow(app, this.el);
	}

	override onload(): void {
		const { el } = this;
		this.registerDomEvent(el, 'pointerdown', (event) => this.onPointerDown(event));
		this.registerDomEvent(el, 'mousedown', (event) => this.onMouseDown(event));
		this.registerDomEvent(el, 'click', (event) => this.onClick(event));
		this.registerDomEvent(el, 'auxclick', (event) => event.button === 1 && this.onLinkClick(event));
		this.registerDomEvent(el, 'contextmenu', (event) => this.onContextMenu(event));
		this.register(el.onWindowMigrated(() => this.rows.remount()));
	}

	override onunload(): void {
		this.drag?.end();
		this.rows.dispose();
	}

	get hasFocus(): boolean {
		return this.el.doc.activeElement === this.el;
	}

	focus(): void {
		this.el.focus({ preventScroll: true });
	}

	show(source: RowSource | null): void {
		this.drag?.end();
		this.source = source;
		this.rows.show(source);
	}

	redraw(options?: { revealActive: boolean }): void {
		this.rows.schedule(options);
	}

	/** Returns whether the key was the tree's. During a drag every key is, and Escape cancels it. */
	handleKey(event: KeyboardEvent): boolean {
		if (this.drag?.isUnderWay) {
			if (event.key === 'Escape') this.drag.end();
			return true;
		}
		const model = this.source?.model;
		const run = model && (event.key === '*' ? onActive(model, expandSiblings) : lookUpKey(event, this.keysFor(model)));
		if (!run) return false;
		run();
		this.redraw({ revealActive: true });
		return true;
	}

	private keysFor(model: TreeModel): Record<string, () => void> {
		const isRightToLeft = () => this.el.getCssPropertyValue('direction') === 'rtl';
		return {
			ArrowDown: () => stepBy(model, 1),
			ArrowUp: () => stepBy(model, -1),
			PageDown: () => stepBy(model, this.rows.pageSize),
			PageUp: () => stepBy(model, -this.rows.pageSize),
			Home: () => goToFirst(model),
			End: () => goToLast(model),
			ArrowRight: () => onActive(model, isRightToLeft() ? collapseOrLeave : expandOrEnter)(),
			ArrowLeft: () => onActive(model, isRightToLeft() ? expandOrEnter : collapseOrLeave)(),
			' ': () => this.delegate.tick(),
			Enter: () => this.delegate.open(),
			'Shift-F10': () => this.showMenuAtActive(),
			ContextMenu: () => this.showMenuAtActive(),
		};
	}

	/** Activates the row under an event. Drawing first makes sure that the row's line is the current one. */
	private activateRowOf({ target }: MouseEvent): Row | null {
		const el = (target as Element).closest(`.${ROW_CLASS}`);
		this.rows.flush();
		const row = el && this.rows.rowOf(el);
		if (row) this.source?.model.activate(row.line);
		this.redraw();
		return row;
	}

	private onPointerDown(event: PointerEvent): void {
		this.drag?.end();
		const model = this.source?.model;
		// A finger on a row scrolls.
		if (!model || event.button !== 0 || event.pointerType === 'touch') return;
		const row = this.activateRowOf(event);
		if (!row || row.kind === 'heading') return;
		const surface = { scroller: this.el, rows: this.rows, model, onDrop: this.delegate.drop.bind(this.delegate) };
		this.drag = new Drag(surface, { outline: model.outline, nodes: [row.line] }, event);
	}

	/** Keeps the focus off checkboxes and links, and the browser from dragging or selecting them. */
	private onMouseDown(event: MouseEvent): void {
		if (event.target !== this.el) event.preventDefault();
		this.focus();
	}

	private onClick(event: MouseEvent): void {
		if (this.onLinkClick(event)) return;
		// The checkbox shows the note's text, never the click.
		event.preventDefault();
		const target = event.target as Element;
		const isTick = target.closest(`.${TICK_CLASS}`);
		const row = this.activateRowOf(event);
		if (!row) return;
		if (isTick) this.delegate.tick();
		else if (row.isExpanded !== null && target.closest(`.${TWISTY_CLASS}`))
			this.source?.model.setExpanded(row.line, !row.isExpanded);
		else this.delegate.open();
	}

	private onLinkClick(event: MouseEvent): boolean {
		const link = (event.target as Element).closest('a');
		if (link && this.source) followLink(this.app, link, this.source.file.path, event);
		return link !== null;
	}

	private onContextMenu(event: MouseEvent): void {
		event.preventDefault();
		this.drag?.end();
		if (this.activateRowOf(event)) this.delegate.showMenu({ x: event.clientX, y: event.clientY });
	}

	private showMenuAtActive(): void {
		this.redraw({ revealActive: true });
		this.rows.flush();
		const bounds = this.rows.elementAt(this.source?.model.activePosition ?? -1)?.getBoundingClientRect();
		if (bounds) this.delegate.showMenu({ x: bounds.left + bounds.height, y: bounds.bottom });
	}
}

function onActive(model: TreeModel, act: (model: TreeModel, node: number) => void): () => void {
	return () => (model.active === null ? stepBy(model, 0) : act(model, model.active));
}
