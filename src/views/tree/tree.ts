import { Component, type App, type HoverParent, type MenuPositionDef, type TFile } from 'obsidian';
import type { Refusal } from '../../core/edit/refusal';
import type { Forest } from '../../core/rows/forest';
import { NoteForest } from '../../core/rows/note-forest';
import type { Group } from '../../core/rows/row-id';
import type { BranchNodes, SeenRows } from '../../core/rows/seen-rows';
import type { Cargo } from '../../ui/drag/cargo';
import type { Dragging } from '../../ui/drag/dragging';
import type { Carrying, Pane } from '../../ui/drag/surfaces';
import { MindMap, type MapContent } from '../map/mind-map';
import type { PickedField } from '../rows/row-chips';
import type { RowSurface, SurfaceContent } from '../rows/row-surface';
import { RowWindow } from '../rows/row-window';
import { RowDrop, type AimAtRow } from './row-drop';
import { TreeKeys } from './tree-keys';
import { TreePointer } from './tree-pointer';

/** The view that holds a tree provides these actions on the active or the selected rows. */
export interface TreeDelegate {
	hoverParent: HoverParent;
	tick(): void;
	open(): void;
	/** Leads to the todos that a group without rows stands for. */
	openGroup(group: Group): void;
	filterByTag?(this: void, tag: string): void;
	/** Shows the row as `open` does, but leaves the focus in the tree. */
	reveal(): void;
	edit(): void;
	/** Asks for another value for one of the row's fields. */
	pickField(key: PickedField): void;
	focus(): void;
	/** Calls back once all earlier input is over, with some rows as they are then, or why they are not there. */
	inTurn(rows: readonly SeenRows<TFile>[], act: (found: SeenRows<TFile>[] | Refusal) => unknown): void;
	showMenu(position: MenuPositionDef): void;
	readonly pane: Pane;
	/** `dragged` has one part for each note and group. */
	cargoOf(dragged: readonly BranchNodes<TFile>[]): Cargo;
	aimsFor(drag: Carrying): AimAtRow;
}

export interface TreeContent extends SurfaceContent {
	/** If this is set, the rows are shown as a mind map. */
	map?: MapContent;
}

/** Shows a windowed tree of rows, and handles clicks, dragging and the keys of the WAI-ARIA tree pattern. */
export class Tree extends Component {
	readonly el: HTMLElement;
	surface: RowSurface;
	private content: TreeContent = { forest: new NoteForest<TFile>(false) };
	private readonly keys = new TreeKeys(this);
	private readonly pointer: TreePointer;

	constructor(
		readonly app: App,
		readonly dragging: Dragging,
		parent: HTMLElement,
		readonly delegate: TreeDelegate,
	) {
		super();
		// The focus stays on the tree, not on a row, so that drawing can never take or lose it.
		this.el = parent.createDiv({
			cls: 'todo-outliner-tree',
			attr: { role: 'tree', tabindex: 0, 'aria-label': 'Todos', 'aria-multiselectable': true },
		});
		this.surface = new RowWindow(app, this.el, this.content);
		this.pointer = this.addChild(new TreePointer(this));
		dragging.surfaces.set(this.el, (drag) => new RowDrop(this, drag));
	}

	override onload(): void {
		// Observers belong to one window, so a move to another needs new ones.
		this.register(this.el.onWindowMigrated(() => this.show(this.content)));
		// A row shows as selected only while the tree has the focus, since only then do keys act on it.
		for (const type of ['focus', 'blur'] as const) this.registerDomEvent(this.el, type, () => this.redraw());
	}

	override onunload(): void {
		this.surface.dispose();
	}

	get forest(): Forest<TFile> {
		return this.content.forest;
	}

	get hasFocus(): boolean {
		return this.el.doc.activeElement === this.el;
	}

	/** Any drag counts, since it may come to these rows. */
	get isDragging(): boolean {
		return this.dragging.isUnderWay;
	}

	/** Returns whether a key belongs to the text that is being typed to find a row. */
	isTypingAhead(event: KeyboardEvent): boolean {
		return this.keys.isTypingAhead(event);
	}

	endTypeAhead(): void {
		this.keys.endTypeAhead();
	}

	takesKey(event: KeyboardEvent): boolean {
		return this.keys.takes(event);
	}

	focus(): void {
		this.el.focus({ preventScroll: true });
	}

	show(content: TreeContent): void {
		const { app, el } = this;
		this.pointer.forgetPress();
		this.surface.dispose();
		this.content = content;
		this.surface = content.map ? new MindMap(app, el, content, content.map) : new RowWindow(app, el, content);
		this.revealActive();
		this.surface.flush();
	}

	redraw(): void {
		this.surface.schedule();
	}

	revealActive(): void {
		this.surface.schedule(() => this.forest.activePosition);
	}

	/** Returns whether the tree took the key. */
	handleKey(event: KeyboardEvent): boolean {
		return this.keys.handle(event);
	}

	/** Does what Enter does on the active row. A group that starts collapsed opens and closes, as a button would. */
	openActive(): void {
		const { forest } = this;
		const { active } = forest;
		if (active?.type !== 'group') this.delegate.open();
		else if (active.group.leadsTo !== undefined) this.delegate.openGroup(active.group);
		else if (active.group.isSecondary) forest.setExpanded(active, forest.isCollapsed(active));
		this.redraw();
	}

	showMenuAtActive(): void {
		this.revealActive();
		this.surface.flush();
		const bounds = this.surface.elementAt(this.forest.activePosition ?? -1)?.getBoundingClientRect();
		if (bounds) this.delegate.showMenu({ x: bounds.left + bounds.height, y: bounds.bottom });
	}
}
