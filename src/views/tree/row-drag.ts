import type { App, TFile } from 'obsidian';
import { outermost, within } from '../../core/operations/nodes';
import type { Outline } from '../../core/outline/outline';
import type { DropTarget } from '../../core/rows/drop';
import type { Forest } from '../../core/rows/forest';
import { rowsToActOn } from '../../core/rows/multi-select';
import { isSameRow, type Branch, type NodeRowId } from '../../core/rows/row-id';
import {
	byNoteAndGroup,
	findAgain,
	firstRowOf,
	isOfNote,
	seenRow,
	type BranchNodes,
	type SeenRows,
} from '../../core/rows/seen-rows';
import { locate } from '../../core/tracking/locate';
import { ignoreSwipes } from '../../obsidian/private-api';
import { explain } from '../../ui/notices';
import { isOver, type DragHandler } from '../../ui/pointer-drag';
import { DropMarks } from './drop-marks';
import { listTabAt, type ListTab } from './list-tabs';
import { TEXT_CLASS, TICK_CLASS } from '../rows/row-element';
import type { RowWindow } from '../rows/row-window';
import type { TreeDelegate } from './tree';

const EXPAND_AFTER_MS = 700;

export interface DragSurface {
	app: App;
	scroller: HTMLElement;
	rows: RowWindow;
	forest: Forest<TFile>;
	delegate: Pick<TreeDelegate, 'drop' | 'inTurn'>;
}

/** Handles one drag of the pressed row, or of the selection that the row belongs to. */
export class RowDrag implements DragHandler {
	private areItems = true;
	private count = 1;
	private marks: DropMarks | null = null;
	private hover: { drop: DropTarget; since: number } | null = null;
	/** This holds the pressed row until the drag starts, and then every row that is dragged with it. */
	private dragged: BranchNodes<TFile>[];
	private groupKeys: ReadonlySet<string> = new Set();
	private readonly subtrees = new Map<Branch, { outline: Outline; holds: (line: number) => boolean }>();
	private pressedRow: { version: object; row: NodeRowId<TFile> | null } | null = null;

	constructor(
		private readonly surface: DragSurface,
		private readonly pressed: BranchNodes<TFile>,
		private readonly listener: { onStart(): void; release(isLongPress: boolean): void },
	) {
		this.dragged = [pressed];
	}

	release(isLongPress: boolean): void {
		this.listener.release(isLongPress);
	}

	start(): void {
		const { scroller, rows, forest } = this.surface;
		const row = this.findPressed();
		ignoreSwipes(scroller);
		// A long press has not focused the tree, and rows show as selected only while it has the focus.
		scroller.focus({ preventScroll: true });
		if (row) {
			const taken = forest.selection.has(row) ? rowsToActOn(forest) : [row];
			this.listener.onStart();
			this.dragged = byNoteAndGroup(taken);
		}
		this.groupKeys = new Set(this.dragged.flatMap(({ group }) => group?.key ?? []));
		this.areItems = this.dragged.some(({ seen }) => seen.nodes.some((node) => seen.outline.isItem(node)));
		this.count = this.dragged.reduce((sum, { seen }) => sum + outermost(seen.outline, seen.nodes).length, 0);
		rows.schedule();
		this.marks = new DropMarks(scroller, rows, forest, this.count);
	}

	move(pointer: PointerEvent, time: number): void {
		const drop = this.dropAt(pointer);
		this.expandOnHover(drop, time);
		// Only a single dragged row is dimmed. Several rows already show as selected.
		this.marks?.show(this.count === 1 ? this.findPressed() : null, drop, pointer);
		this.marks?.showTab(this.tabAt(pointer)?.el);
	}

	drop(pointer: PointerEvent): void {
		const drop = this.dropAt(pointer);
		if (!drop) return;
		this.inTurn([seenRow(drop.row), ...this.dragged], ([target, ...dragged]) => {
			if (target) this.surface.delegate.drop(dragged.filter(isOfNote), { ...drop, row: firstRowOf(target) });
		});
	}

	dropOutside(pointer: PointerEvent): boolean {
		const tab = this.tabAt(pointer);
		if (tab) this.inTurn(this.dragged, (dragged) => this.surface.delegate.drop(dragged.filter(isOfNote), tab));
		return tab !== null;
	}

	end(): void {
		ignoreSwipes(this.surface.scroller, false);
		this.marks?.dispose();
	}

	private inTurn(rows: SeenRows<TFile>[], act: (found: SeenRows<TFile>[]) => void): void {
		this.surface.delegate.inTurn(rows, (found) => ('reason' in found ? explain(found) : act(found)));
	}

	/** Finds the pressed row again after each change of the rows, since the note may change during the drag. */
	private findPressed(): NodeRowId<TFile> | null {
		const { forest } = this.surface;
		if (this.pressedRow?.version !== forest.version) {
			const found = findAgain(forest, this.pressed);
			const row = 'reason' in found ? null : firstRowOf(found);
			this.pressedRow = { version: forest.version, row: row?.type === 'node' ? row : null };
		}
		return this.pressedRow.row;
	}

	private isInDraggedSubtree({ branch, line }: NodeRowId): boolean {
		const { outline } = branch.model;
		const known = this.subtrees.get(branch);
		if (known?.outline === outline) return known.holds(line);
		const seen = this.dragged.find((each) => each.branch === branch)?.seen;
		const located = seen && locate(seen, outline);
		const holds = within(outline, outermost(outline, located?.ok ? located.nodes : []));
		this.subtrees.set(branch, { outline, holds });
		return holds(line);
	}

	/** The tab of the list that all the rows are in takes no drop. */
	private tabAt(pointer: PointerEvent): ListTab | null {
		const { app, scroller } = this.surface;
		const target = isOver(scroller, pointer) ? null : scroller.doc.elementFromPoint(pointer.clientX, pointer.clientY);
		const tab = target && listTabAt(app, target);
		return this.dragged.some(({ branch }) => branch.note.path !== tab?.path) ? tab : null;
	}

	private dropAt(pointer: PointerEvent): DropTarget<TFile> | null {
		const { scroller, rows, forest } = this.surface;
		if (!isOver(scroller, pointer)) return null;
		rows.flush();
		const y = pointer.clientY - rows.canvas.getBoundingClientRect().top;
		const bounds = rows.boundsAtHeight(y);
		if (!bounds) return null;
		const { position, top, height } = bounds;
		const { areItems, groupKeys } = this;
		return forest.dropTargetAt(
			{ position, share: (y - top) / height, depth: this.depthAt(pointer, position) },
			{ areItems, groupKeys, contains: (row) => this.isInDraggedSubtree(row) },
		);
	}

	/** Returns the row's depth, less one for each step of indentation that the pointer is before its checkbox or text. */
	private depthAt({ clientX }: PointerEvent, position: number): number {
		const { rows, forest } = this.surface;
		const { depth } = forest.rowAt(position);
		const el = rows.elementAt(position);
		const content = el?.querySelector(`.${TICK_CLASS}, .${TEXT_CLASS}`)?.getBoundingClientRect();
		if (!el || !content || !depth) return depth;
		const short = el.getCssPropertyValue('direction') === 'rtl' ? clientX - content.right : content.left - clientX;
		const step = parseFloat(el.getCssPropertyValue('padding-inline-start')) / depth;
		return short > 0 ? depth - Math.ceil(short / step) : depth;
	}

	private expandOnHover(drop: DropTarget<TFile> | null, time: number): void {
		const { forest, rows } = this.surface;
		const { hover } = this;
		if (drop?.zone !== 'inside') this.hover = null;
		else if (!hover || !isSameRow(drop.row, hover.drop.row)) this.hover = { drop, since: time };
		else if (time - hover.since > EXPAND_AFTER_MS && forest.rowOf(drop.row).isExpanded === false) {
			forest.setExpanded(drop.row, true);
			rows.schedule();
		}
	}
}
