import { locate, type Sighting } from '../../core/locate';
import { dropOn, type Drop } from '../../core/rows/drop';
import { NOTE_ROW, type Branch, type Forest } from '../../core/rows/forest';
import { countWhile } from '../../core/sorted';
import { outermost } from '../../core/operations/nodes';
import { isOver, type DragHandler } from '../../editor/drag/pointer-drag';
import { DropMarks } from './drop-marks';
import { TEXT_CLASS, TICK_CLASS } from './row-element';
import type { RowWindow } from './row-window';

const EXPAND_AFTER_MS = 700;

export interface DragSurface {
	scroller: HTMLElement;
	rows: RowWindow;
	forest: Forest;
	/** `drop` is in its note's current text. The dragged nodes may have been seen in an older one. */
	onDrop(branch: Branch, dragged: Sighting, drop: Drop): void;
}

/** A drag of the chosen rows of one note. */
export class RowDrag implements DragHandler {
	private areItems = true;
	private marks: DropMarks | null = null;
	private hover: { drop: Drop; since: number } | null = null;
	private found: Sighting;

	constructor(
		private readonly surface: DragSurface,
		private readonly branch: Branch,
		/** At first the row that was pressed, and from the start of the drag all that it stands for. */
		private dragged: Sighting,
		readonly release: (isLongPress: boolean) => void,
	) {
		this.found = dragged;
	}

	start(): void {
		const { scroller, rows, forest } = this.surface;
		const { branch } = this;
		const { model } = branch;
		const [line] = this.nodes;
		if (line !== undefined) {
			forest.activate({ branch, line }, { keepsSelection: model.selection.has(line) });
			this.found = this.dragged = { outline: model.outline, nodes: outermost(model.outline, model.chosen) };
		}
		this.areItems = this.dragged.nodes.some((node) => this.dragged.outline.isItem(node));
		rows.schedule();
		this.marks = new DropMarks(scroller, rows, forest, this.dragged.nodes.length);
	}

	move(pointer: PointerEvent, time: number): void {
		const drop = this.dropAt(pointer);
		const { branch } = this;
		const [line] = this.nodes;
		this.expandOnHover(drop, time);
		// Several are told by their selection.
		this.marks?.show(
			line !== undefined && this.nodes.length === 1 && branch.model.hasRow(line) ? { branch, line } : null,
			drop,
			pointer,
		);
	}

	drop(pointer: PointerEvent): void {
		const drop = this.dropAt(pointer);
		if (drop) this.surface.onDrop(this.branch, this.dragged, drop);
	}

	end(): void {
		this.marks?.dispose();
	}

	/** The note may change during the drag. */
	private get nodes(): readonly number[] {
		const { outline } = this.branch.model;
		if (this.found.outline !== outline) {
			const located = locate(this.dragged, outline);
			this.found = { outline, nodes: located.ok ? located.nodes : [] };
		}
		return this.found.nodes;
	}

	private dropAt(pointer: PointerEvent): Drop | null {
		const { scroller, rows, forest } = this.surface;
		if (!isOver(scroller, pointer)) return null;
		rows.flush();
		const y = pointer.clientY - rows.canvas.getBoundingClientRect().top;
		const bounds = rows.boundsAtHeight(y);
		if (!bounds) return null;
		const { nodes, areItems } = this;
		const contains = ({ branch, line }: { branch: Branch; line: number }) => {
			const node = nodes[countWhile(nodes, (each) => each <= line) - 1];
			return (
				branch === this.branch && line !== NOTE_ROW && node !== undefined && branch.model.outline.contains(node, line)
			);
		};
		const depth = this.depthAt(pointer, bounds.position);
		return dropOn(
			forest,
			{ areItems, contains },
			{ position: bounds.position, share: (y - bounds.top) / bounds.height, depth },
		);
	}

	/** Each step of indentation that the pointer is short of a row's checkbox or text is one level less. */
	private depthAt({ clientX }: PointerEvent, position: number): number {
		const { rows, forest, scroller } = this.surface;
		const { depth } = forest.rowAt(position);
		const el = rows.elementAt(position);
		const content = el?.querySelector(`.${TICK_CLASS}, .${TEXT_CLASS}`)?.getBoundingClientRect();
		if (!el || !content || !depth) return depth;
		const short =
			scroller.getCssPropertyValue('direction') === 'rtl' ? clientX - content.right : content.left - clientX;
		const step = parseFloat(el.getCssPropertyValue('padding-inline-start')) / depth;
		return short > 0 ? depth - Math.ceil(short / step) : depth;
	}

	private expandOnHover(drop: Drop | null, time: number): void {
		const { forest, rows } = this.surface;
		const { hover } = this;
		if (drop?.zone !== 'inside') this.hover = null;
		else if (drop.line !== hover?.drop.line || drop.branch !== hover.drop.branch) this.hover = { drop, since: time };
		else if (time - hover.since > EXPAND_AFTER_MS && forest.rowOf(drop).isExpanded === false) {
			forest.setExpanded(drop, true);
			rows.schedule();
		}
	}
}
