import { Component, Keymap, Platform } from 'obsidian';
import type { Row, RowId } from '../../core/rows/forest';
import { firstRowOf, nodesOfRow, selectTo, toggleSelected, type BranchNodes } from '../../core/rows/multi-select';
import { NOTE_ROW } from '../../core/rows/tree-model';
import { locate } from '../../core/tracking/locate';
import { previewLink, readLink } from '../../obsidian/private-api';
import { explain } from '../../ui/notices';
import { PointerDrag } from '../../ui/pointer-drag';
import { DoubleClicks } from './double-clicks';
import { followLink } from './inline-markdown';
import { RowDrag } from './row-drag';
import { ROW_CLASS, TICK_CLASS, TWISTY_CLASS } from './row-element';
import { RowWindow } from './row-window';
import type { Tree } from './tree';

export const HOVER_SOURCE = 'todo-outliner';

/** Handles the mouse and touch in a tree. */
export class TreePointer extends Component {
	private drag: PointerDrag | null = null;
	private isTouch = false;
	/** The first half of a double click was on this row. */
	private firstHalf: BranchNodes | null = null;
	private readonly doubleClicks: DoubleClicks;

	constructor(private readonly tree: Tree) {
		super();
		this.doubleClicks = this.addChild(new DoubleClicks(tree.el));
	}

	get isDragging(): boolean {
		return this.drag?.isUnderWay ?? false;
	}

	override onload(): void {
		const { el } = this.tree;
		this.registerDomEvent(el, 'pointerdown', (event) => this.onPress(event));
		this.registerDomEvent(el, 'mousedown', (event) => this.onMouseDown(event));
		this.registerDomEvent(el, 'click', (event) => this.onClick(event));
		this.registerDomEvent(el, 'auxclick', (event) => event.button === 1 && this.onLinkClick(event));
		this.registerDomEvent(el, 'contextmenu', (event) => this.onContextMenu(event));
		this.registerDomEvent(el, 'mouseover', (event) => this.onHover(event));
		// A browser lets a listener stop a touch from scrolling only if the listener was there before the touch began.
		this.registerDomEvent(el, 'touchmove', (event) => this.drag?.holdStill(event), { passive: false });
	}

	override onunload(): void {
		this.cancel();
	}

	cancel(): void {
		this.drag?.end();
	}

	/** Returns the row that an event happened on. It draws first, so that the row's line is the current one. */
	private rowOf({ target }: Event): Row | null {
		const el = (target as Element).closest(`.${ROW_CLASS}`);
		this.tree.surface.flush();
		return el && this.tree.surface.rowOf(el);
	}

	/** A click names its row when it happens, and acts on that row wherever it is by its turn. */
	private inTurn(clicked: BranchNodes, act: (row: RowId) => void): void {
		this.tree.delegate.inTurn([clicked], (found) => {
			this.tree.endTypeAhead();
			if (!('reason' in found)) act(firstRowOf(found[0] as BranchNodes));
			else if (found.reason === 'ambiguous') explain(found);
		});
	}

	/** Makes a row the active one. If the row is selected, the selection stays, so that an action applies to all of it. */
	private choose(row: RowId): void {
		this.tree.forest.activate(row, { keepsSelection: row.branch.model.selection.has(row.line) });
		this.tree.redraw();
	}

	private onPress(event: PointerEvent): void {
		const { el: scroller, surface: rows, forest, delegate } = this.tree;
		this.cancel();
		this.isTouch = event.pointerType === 'touch';
		const isPlain = event.button === 0 && !event.shiftKey && !Keymap.isModifier(event, 'Mod');
		const row = isPlain && rows instanceof RowWindow ? this.rowOf(event) : null;
		if (!row || row.line === NOTE_ROW || !(rows instanceof RowWindow)) return;
		const surface = { scroller, rows, forest, delegate };
		const pressed = nodesOfRow(row);
		const release = (isLongPress: boolean) => isLongPress && this.showMenu(pressed, event);
		// The row becomes active only when the drag starts, because a finger may go on to scroll instead.
		const onStart = () => this.inTurn(pressed, (found) => this.choose(found));
		this.drag = new PointerDrag(scroller, event, new RowDrag(surface, pressed, { onStart, release }));
	}

	/** Keeps the focus off checkboxes and links, and the browser from dragging or selecting them. */
	private onMouseDown(event: MouseEvent): void {
		if (event.target !== this.tree.el) event.preventDefault();
		if (!this.doubleClicks.isSecondHalf) this.tree.delegate.focus();
	}

	private onClick(event: MouseEvent): void {
		if (this.onLinkClick(event)) return;
		// The checkbox changes only when the note's text does, never by the click itself.
		event.preventDefault();
		const row = this.rowOf(event);
		const { isSecondHalf } = this.doubleClicks;
		if (!isSecondHalf) this.firstHalf = row && nodesOfRow(row);
		const { firstHalf, isTouch } = this;
		if (!row) return;
		const target = event.target as Element;
		const part = [TICK_CLASS, TWISTY_CLASS].find((name) => target.closest(`.${name}`));
		this.inTurn(nodesOfRow(row), (found) => {
			// The first half may have opened a dialog, or removed its row and so brought another under the pointer.
			if (!isSecondHalf || (this.tree.hasFocus && isSameRow(firstHalf, found))) this.click(found, part, event, isTouch);
		});
	}

	private click(row: RowId, part: string | undefined, event: MouseEvent, isTouch: boolean): void {
		const { forest, delegate } = this.tree;
		const { isExpanded } = forest.rowOf(row);
		if (event.shiftKey) selectTo(forest, row);
		else if (part === TICK_CLASS) {
			this.choose(row);
			delegate.tick();
		} else if (part === TWISTY_CLASS && isExpanded !== null) {
			forest.activate(row, { keepsSelection: true });
			forest.setExpanded(row, !isExpanded);
		} else if (Keymap.isModifier(event, 'Mod') || (isTouch && forest.hasSelection)) toggleSelected(forest, row);
		else {
			forest.activate(row);
			if (event.detail > 1) delegate.edit();
			else if (isTouch || Platform.isMobile) delegate.open();
			else delegate.reveal();
		}
	}

	private onLinkClick(event: MouseEvent): boolean {
		const link = (event.target as Element).closest('a');
		const row = link && this.rowOf(event);
		if (link && row) followLink(this.tree.app, link, row.branch.note.path, event);
		return link !== null;
	}

	private onHover(event: MouseEvent): void {
		const targetEl = (event.target as Element).closest('a');
		const row = targetEl && !this.isDragging ? this.rowOf(event) : null;
		if (!targetEl || !row) return;
		const { app, delegate } = this.tree;
		const { kind, target } = readLink(targetEl);
		const link = { targetEl, linktext: target, sourcePath: row.branch.note.path };
		if (kind === 'note') previewLink(app, { event, source: HOVER_SOURCE, hoverParent: delegate.hoverParent, ...link });
	}

	private onContextMenu(event: MouseEvent): void {
		event.preventDefault();
		this.cancel();
		const row = this.rowOf(event);
		if (row) this.showMenu(nodesOfRow(row), event);
	}

	private showMenu(clicked: BranchNodes, { clientX: x, clientY: y }: MouseEvent): void {
		this.inTurn(clicked, (row) => {
			this.choose(row);
			this.tree.delegate.showMenu({ x, y });
		});
	}
}

function isSameRow(earlier: BranchNodes | null, { branch, line }: RowId): boolean {
	const located = earlier?.branch === branch && locate(earlier.seen, branch.model.outline);
	return located && located.ok && (located.nodes[0] ?? NOTE_ROW) === line;
}
