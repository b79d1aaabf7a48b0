import { Component, Keymap, Platform, type TFile } from 'obsidian';
import { isRepeating } from '../../core/dates/fields';
import type { Row } from '../../core/rows/forest';
import { selectTo, toggleSelected } from '../../core/rows/multi-select';
import { isSameRow, type RowId } from '../../core/rows/row-id';
import { findAgain, firstRowOf, isOfNote, nodesOf, seenRow, type SeenRows } from '../../core/rows/seen-rows';
import { previewLink, readLink } from '../../obsidian/private-api';
import { DoubleClicks } from '../../ui/input/double-clicks';
import { explain } from '../../ui/notices';
import { PointerDrag } from '../../ui/drag/pointer-drag';
import { followLink } from '../rows/inline-markdown';
import { fieldAt, type PickedField } from '../rows/row-chips';
import { RowDrag } from './row-drag';
import { ROW_CLASS, TICK_CLASS, TWISTY_CLASS } from '../rows/row-element';
import { explainStayingOpen } from './stays-open';
import type { Tree } from './tree';

export const HOVER_SOURCE = 'todo-outliner';

/** This is what was under the pointer when it went down. The rows may shift before it goes up, as when a field closes. */
interface Pressed {
	rows: SeenRows<TFile>;
	/** The row had this position when the click's turn came. */
	position?: number;
	part: string | undefined;
	link: HTMLAnchorElement | null;
	/** The pointer was on this field's label. */
	field: PickedField | undefined;
	x: number;
	y: number;
}

/** A pointer that has moved further than this between going down and up makes no click on what it has left. */
const CLICK_SLACK = 5;

/** Handles the mouse and touch in a tree. */
export class TreePointer extends Component {
	private drag: PointerDrag | null = null;
	private isTouch = false;
	private pressed: Pressed | null = null;
	/** The first half of a double click was on this. */
	private firstHalf: Pressed | null = null;
	private readonly doubleClicks = new DoubleClicks((first) => this.strayAfter(first));
	private windowListeners: AbortController | undefined;

	constructor(private readonly tree: Tree) {
		super();
	}

	override onload(): void {
		const { el } = this.tree;
		this.watchWindow();
		this.register(el.onWindowMigrated(() => this.watchWindow()));
		this.registerDomEvent(el, 'pointerdown', (event) => this.onPress(event));
		this.registerDomEvent(el, 'mousedown', (event) => this.onMouseDown(event));
		this.registerDomEvent(el, 'click', (event) => this.onClick(event));
		this.registerDomEvent(el, 'auxclick', (event) => event.button === 1 && this.onMiddleClick(event));
		this.registerDomEvent(el, 'contextmenu', (event) => this.onContextMenu(event));
		this.registerDomEvent(el, 'mouseover', (event) => this.onHover(event));
		// A browser lets a listener stop a touch from scrolling only if the listener was there before the touch began.
		this.registerDomEvent(el, 'touchmove', (event) => this.drag?.holdStill(event), { passive: false });
	}

	override onunload(): void {
		this.windowListeners?.abort();
		this.forgetPress();
	}

	forgetPress(): void {
		this.drag?.endUnlessUnderWay();
	}

	private watchWindow(): void {
		this.windowListeners?.abort();
		this.windowListeners = new AbortController();
		this.doubleClicks.watch(this.tree.el.win, this.windowListeners.signal);
	}

	/** A double click may not cross the tree's edge: its first half has covered the rows, or closed a menu or the drawer. */
	private strayAfter(first: Element): (second: Element) => boolean {
		const { el } = this.tree;
		const wasOnRows = el.contains(first);
		// The field that a double click opens lies beside the tree, and a third click selects its text.
		return (second) => (wasOnRows ? !el.parentElement?.contains(second) : el.contains(second));
	}

	/** Returns the row that an event happened on. It draws first, so that the row's line is the current one. */
	private rowOf({ target }: Event): Row<TFile> | null {
		const el = (target as Element).closest(`.${ROW_CLASS}`);
		this.tree.surface.flush();
		return el && this.tree.surface.rowOf(el);
	}

	private pressedBy(event: MouseEvent): Pressed | null {
		const row = this.rowOf(event);
		if (!row) return null;
		const target = event.target as Element;
		return {
			rows: seenRow(row),
			part: [TICK_CLASS, TWISTY_CLASS].find((name) => target.closest(`.${name}`)),
			link: target.closest('a'),
			field: fieldAt(target),
			x: event.clientX,
			y: event.clientY,
		};
	}

	/** A click names its row when it happens, and acts on that row wherever it is by its turn. */
	private inTurn(clicked: SeenRows<TFile>, act: (row: RowId<TFile>) => void): void {
		this.tree.delegate.inTurn([clicked], (found) => {
			this.tree.endTypeAhead();
			if (!('reason' in found)) found.map(firstRowOf).forEach(act);
			else if (found.reason === 'ambiguous') explain(found);
		});
	}

	/** Makes a row the active one. If the row is selected, the selection stays, so that an action applies to all of it. */
	private choose(row: RowId<TFile>): void {
		const { forest } = this.tree;
		forest.activate(row, { keepsSelection: forest.selection.has(row) });
		this.tree.redraw();
	}

	private onPress(event: PointerEvent): void {
		const { tree } = this;
		this.drag?.end();
		this.isTouch = event.pointerType === 'touch';
		const isPlain = event.button === 0 && !event.shiftKey && !Keymap.isModifier(event, 'Mod');
		const row = isPlain ? this.rowOf(event) : null;
		if (!row) return;
		if (row.type !== 'node') return this.watchForLongPress(seenRow(row), event);
		const pressed = nodesOf(row.branch, [row]);
		const release = (isLongPress: boolean) => isLongPress && this.showMenu(pressed, event);
		// The row becomes active only when the drag starts, because a finger may go on to scroll instead.
		const choose = (then: (found: RowId<TFile>) => void) => {
			this.pressed = null;
			this.inTurn(pressed, (found) => {
				this.choose(found);
				then(found);
			});
		};
		this.drag = tree.dragging.follow(event, new RowDrag(tree, pressed, { choose, release }));
	}

	/** A group or a note cannot be dragged, but has a menu, for which an iPhone sends no event. */
	private watchForLongPress(pressed: SeenRows<TFile>, event: PointerEvent): void {
		if (!this.isTouch) return;
		const release = (isLongPress: boolean) => isLongPress && this.showMenu(pressed, event);
		this.drag = new PointerDrag(this.tree.el, event, { release });
	}

	/** Keeps the focus off checkboxes and links, and the browser from dragging or selecting them. */
	private onMouseDown(event: MouseEvent): void {
		if (event.target !== this.tree.el) event.preventDefault();
		this.pressed = this.pressedBy(event);
		if (!this.doubleClicks.isSecondHalf) this.tree.delegate.focus();
	}

	private onClick(event: MouseEvent): void {
		const { pressed, isTouch } = this;
		const isInPlace = pressed && Math.hypot(event.clientX - pressed.x, event.clientY - pressed.y) < CLICK_SLACK;
		const clicked = isInPlace ? pressed : this.pressedBy(event);
		const { isSecondHalf } = this.doubleClicks;
		this.pressed = null;
		if (!isSecondHalf) this.firstHalf = clicked;
		const { firstHalf } = this;
		if (clicked?.link && !isSecondHalf) return this.follow(clicked, event);
		// The checkbox changes only when the note's text does, never by the click itself.
		event.preventDefault();
		// The second half of a double click on a label would edit the row behind the picker.
		if (!clicked || clicked.link || (isSecondHalf && firstHalf?.field)) return;
		// An untick would leave the next occurrence, and so two open ones.
		if (isSecondHalf && firstHalf?.part === TICK_CLASS && repeats(firstHalf.rows)) return;
		const meant = isSecondHalf ? { ...clicked, field: undefined } : clicked;
		this.inTurn(clicked.rows, (found) => {
			clicked.position = this.tree.forest.positionOf(found);
			if (!isSecondHalf || this.isUnmoved(firstHalf, found)) this.click(found, meant, event, isTouch);
		});
	}

	/** A first half may have opened a dialog, or brought another row under the pointer by removing its own or adding one. */
	private isUnmoved(firstHalf: Pressed | null, row: RowId<TFile>): boolean {
		const { hasFocus, forest } = this.tree;
		if (!hasFocus || firstHalf?.position !== forest.positionOf(row)) return false;
		const found = findAgain(forest, firstHalf.rows);
		return !('reason' in found) && isSameRow(firstRowOf(found), row);
	}

	private click(row: RowId<TFile>, { part, field }: Pressed, event: MouseEvent, isTouch: boolean): void {
		const { forest, delegate } = this.tree;
		const { isExpanded } = forest.rowOf(row);
		if (event.shiftKey) selectTo(forest, row);
		else if (part === TICK_CLASS) {
			this.choose(row);
			delegate.tick();
		} else if (part === TWISTY_CLASS && isExpanded !== null) {
			forest.activate(row, { keepsSelection: true });
			forest.setExpanded(row, !isExpanded);
			if (isExpanded && row.type === 'node' && !forest.isCollapsed(row)) explainStayingOpen(row.branch);
		} else if (Keymap.isModifier(event, 'Mod') || (isTouch && forest.hasSelection)) toggleSelected(forest, row);
		else {
			forest.activate(row);
			if (field) delegate.pickField(field);
			else if (event.detail > 1 && row.type === 'group') return;
			else if (event.detail > 1) delegate.edit();
			else if (isTouch || Platform.isMobile || row.type === 'group') this.tree.openActive();
			else delegate.reveal();
		}
	}

	private onMiddleClick(event: MouseEvent): void {
		const clicked = this.pressedBy(event);
		if (clicked) this.follow(clicked, event);
	}

	private follow({ link, rows }: Pressed, event: MouseEvent): void {
		if (!link || !isOfNote(rows)) return;
		const { app, delegate } = this.tree;
		const { kind, target } = readLink(link);
		// With a modifier or the middle button, a tag opens Obsidian's search, as it does in a note.
		if (kind !== 'tag' || !delegate.filterByTag || Keymap.isModEvent(event))
			return followLink(app, link, rows.branch.note.path, event);
		event.preventDefault();
		this.inTurn(rows, (row) => this.choose(row));
		delegate.filterByTag(target);
	}

	private onHover(event: MouseEvent): void {
		const targetEl = (event.target as Element).closest('a');
		const row = targetEl && !this.tree.isDragging ? this.rowOf(event) : null;
		if (!targetEl || row?.type !== 'node') return;
		const { app, delegate } = this.tree;
		const { kind, target } = readLink(targetEl);
		const link = { targetEl, linktext: target, sourcePath: row.branch.note.path };
		if (kind === 'note') previewLink(app, { event, source: HOVER_SOURCE, hoverParent: delegate.hoverParent, ...link });
	}

	private onContextMenu(event: MouseEvent): void {
		event.preventDefault();
		const row = this.rowOf(event);
		if (row) this.showMenu(seenRow(row), event);
	}

	private showMenu(clicked: SeenRows<TFile>, { clientX: x, clientY: y }: MouseEvent): void {
		this.inTurn(clicked, (row) => {
			this.choose(row);
			this.tree.delegate.showMenu({ x, y });
		});
	}
}

const repeats = (rows: SeenRows) =>
	isOfNote(rows) && rows.seen.nodes.some((node) => isRepeating(rows.seen.outline, node));
