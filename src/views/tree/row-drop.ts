import type { TFile } from 'obsidian';
import { within } from '../../core/operations/nodes';
import type { DropTarget } from '../../core/rows/drop';
import { keyOfHead, type NodeRowId } from '../../core/rows/row-id';
import { Highlight } from '../../ui/drag/highlight';
import type { Pointer } from '../../ui/drag/pointer-drag';
import { NOWHERE, STAYS, type Aim, type Carrying, type DropSurface } from '../../ui/drag/surfaces';
import { TEXT_CLASS, TICK_CLASS } from '../rows/row-element';
import { RowMark } from './row-mark';
import type { Tree } from './tree';

/** The view says what a drop means. With null there is no row, as in a note without todos. */
export type AimAtRow = (drop: DropTarget<TFile> | null) => Aim;

/** Takes drops on the rows of a tree, and marks the row and its zone. */
export class RowDrop implements DropSurface {
	readonly scroller: HTMLElement;
	private readonly mark: RowMark;
	private readonly aimAtRow: AimAtRow;
	private readonly highlight = new Highlight();

	constructor(
		private readonly tree: Tree,
		private readonly drag: Carrying,
	) {
		this.scroller = tree.el;
		this.mark = new RowMark(tree, 'todo-outliner-drop');
		this.aimAtRow = tree.delegate.aimsFor(drag);
	}

	aim(pointer: Pointer, under: Element | null): Aim {
		const { surface, forest } = this.tree;
		surface.flush();
		if (!forest.count) return this.aimAtWhole(null);
		const at = surface.rowAtPoint(pointer.clientY, under);
		const dragged = { areItems: this.drag.cargo.areItems, contains: (row: NodeRowId<TFile>) => this.isLeaving(row) };
		const drop = at && forest.dropTargetAt({ ...at, depth: this.depthAt(pointer, at.position) }, dragged);
		if (drop) return drop.row.type === 'note' && !forest.spansNotes ? this.aimAtWhole(drop) : this.aimAt(drop);
		this.leave();
		return at ? STAYS : NOWHERE;
	}

	leave(): void {
		this.mark.remove();
		this.highlight.clear();
	}

	/** A view of one note has no row for that note. */
	private aimAtWhole(drop: DropTarget<TFile> | null): Aim {
		this.mark.remove();
		return this.highlight.show(this.tree.el, this.aimAtRow(drop));
	}

	private aimAt(drop: DropTarget<TFile>): Aim {
		const { tree } = this;
		const { row, zone } = drop;
		const aim = this.aimAtRow(drop);
		this.highlight.clear();
		if (aim.drop) this.showMark(drop);
		else this.mark.remove();
		if (zone !== 'inside' || tree.forest.rowOf(row).isExpanded !== false) return aim;
		const open = () => {
			tree.forest.setExpanded(row, true);
			tree.redraw();
		};
		const key = row.type === 'node' ? `${row.line} ${row.branch.note.path}` : keyOfHead(row);
		return { ...aim, onRest: { key, open } };
	}

	private showMark({ row, zone }: DropTarget<TFile>): void {
		const { forest, surface } = this.tree;
		const { el } = this.mark;
		const position = forest.positionOf(row);
		this.mark.cover(position, zone === 'below' || row.type === 'group' ? forest.lastPositionIn(row) : position);
		el.setAttr('data-zone', zone);
		el.dir = surface.elementAt(position)?.getCssPropertyValue('direction') ?? '';
		el.setCssProps({ '--todo-outliner-depth': String(forest.rowAt(position).depth) });
	}

	private isLeaving({ branch, line }: NodeRowId<TFile>): boolean {
		const { cargo, isCopy } = this.drag;
		const { outline } = branch.model;
		return !isCopy && within(outline, cargo.rootsIn(branch.note, outline))(line);
	}

	/** Returns the row's depth, less one for each step of indentation that the pointer is before its checkbox or text. */
	private depthAt({ clientX }: Pointer, position: number): number {
		const { surface, forest } = this.tree;
		const { depth } = forest.rowAt(position);
		const el = surface.elementAt(position);
		const content = el?.querySelector(`.${TICK_CLASS}, .${TEXT_CLASS}`)?.getBoundingClientRect();
		if (!el || !content || !depth) return depth;
		const short = el.getCssPropertyValue('direction') === 'rtl' ? clientX - content.right : content.left - clientX;
		const step = parseFloat(el.getCssPropertyValue('padding-inline-start')) / depth;
		// The nodes of a map are not indented.
		return short > 0 && step ? depth - Math.ceil(short / step) : depth;
	}
}
