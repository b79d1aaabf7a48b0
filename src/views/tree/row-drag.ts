import { outermost } from '../../core/operations/nodes';
import type { Nodes } from '../../core/outline/outline';
import { dropOn, type DropTarget } from '../../core/rows/drop';
import { dropOnDay } from '../../core/rows/due/due-drop';
import { DueForest } from '../../core/rows/due/due-forest';
import type { Branch, Forest } from '../../core/rows/forest';
import { firstRowOf, nodesOfRow, nodesToActOn, type BranchNodes } from '../../core/rows/multi-select';
import { locate } from '../../core/tracking/locate';
import { countWhile } from '../../core/util/sorted';
import { ignoreSwipes } from '../../obsidian/private-api';
import { explain } from '../../ui/notices';
import { isOver, type DragHandler } from '../../ui/pointer-drag';
import { DropMarks } from './drop-marks';
import { TEXT_CLASS, TICK_CLASS } from './row-element';
import type { RowWindow } from './row-window';
import type { TreeDelegate } from './tree';

const EXPAND_AFTER_MS = 700;

export interface DragSurface {
	scroller: HTMLElement;
	rows: RowWindow;
	forest: Forest;
	delegate: Pick<TreeDelegate, 'drop' | 'listTabAt' | 'inTurn'>;
}

/** Rows that are dropped on this element go to the task list at this path. */
export interface ListTab {
	el: HTMLElement;
	path: string;
}

/** Handles one drag of the pressed row, or of the selection that the row belongs to. */
export class RowDrag implements DragHandler {
	private areItems = true;
	private count = 1;
	private marks: DropMarks | null = null;
	private hover: { drop: DropTarget; since: number } | null = null;
	/** This holds the pressed row until the drag starts, and then every row that is dragged with it. */
	private dragged: BranchNodes[];
	/** In the Due view, the dragged rows are in these groups. */
	private readonly groups = new Set<Branch | undefined>();
	private readonly found = new Map<Branch, Nodes>();

	constructor(
		private readonly surface: DragSurface,
		private readonly pressed: BranchNodes,
		private readonly listener: { onStart(): void; release(isLongPress: boolean): void },
	) {
		this.dragged = [pressed];
	}

	release(isLongPress: boolean): void {
		this.listener.release(isLongPress);
	}

	start(): void {
		const { scroller, rows, forest } = this.surface;
		const { branch } = this.pressed;
		const [line] = this.nodesIn(branch);
		ignoreSwipes(scroller);
		// A long press has not focused the tree, and rows show as selected only while it has the focus.
		scroller.focus({ preventScroll: true });
		if (line !== undefined) {
			const taken = branch.model.selection.has(line) ? nodesToActOn(forest) : [nodesOfRow({ branch, line })];
			this.listener.onStart();
			this.found.clear();
			this.dragged = taken.map(({ branch: each, seen: { outline, nodes } }) => ({
				branch: each,
				// A subtask that is due on another day has a row of its own.
				seen: { outline, nodes: forest instanceof DueForest ? nodes : outermost(outline, nodes) },
			}));
			if (forest instanceof DueForest)
				for (const { branch: each, seen } of this.dragged)
					for (const node of seen.nodes) this.groups.add(forest.headOf({ branch: each, line: node }));
		}
		this.areItems = this.dragged.some(({ seen }) => seen.nodes.some((node) => seen.outline.isItem(node)));
		this.count = this.dragged.reduce((sum, { seen }) => sum + seen.nodes.length, 0);
		rows.schedule();
		this.marks = new DropMarks(scroller, rows, forest, this.count);
	}

	move(pointer: PointerEvent, time: number): void {
		const drop = this.dropAt(pointer);
		const { branch } = this.pressed;
		// Only a single dragged row is dimmed. Several rows already show as selected.
		const [line] = this.count === 1 ? this.nodesIn(branch) : [];
		this.expandOnHover(drop, time);
		this.marks?.show(line !== undefined && branch.model.hasRow(line) ? { branch, line } : null, drop, pointer);
		this.marks?.showTab(this.tabAt(pointer)?.el);
	}

	drop(pointer: PointerEvent): void {
		const drop = this.dropAt(pointer);
		if (!drop) return;
		this.inTurn([nodesOfRow(drop), ...this.dragged], ([target, ...dragged]) =>
			this.surface.delegate.drop(dragged, { ...drop, ...firstRowOf(target as BranchNodes) }),
		);
	}

	dropOutside(pointer: PointerEvent): boolean {
		const tab = this.tabAt(pointer);
		if (tab) this.inTurn(this.dragged, (dragged) => this.surface.delegate.drop(dragged, tab));
		return tab !== null;
	}

	end(): void {
		ignoreSwipes(this.surface.scroller, false);
		this.marks?.dispose();
	}

	private inTurn(rows: BranchNodes[], act: (found: BranchNodes[]) => void): void {
		this.surface.delegate.inTurn(rows, (found) => ('reason' in found ? explain(found) : act(found)));
	}

	/** Finds the dragged nodes in a branch's current text, since the note may change during the drag. */
	private nodesIn(branch: Branch): readonly number[] {
		const { outline } = branch.model;
		const known = this.found.get(branch);
		if (known?.outline === outline) return known.nodes;
		const seen = this.dragged.find((each) => each.branch === branch)?.seen;
		const located = seen && locate(seen, outline);
		const nodes = located?.ok ? located.nodes : [];
		this.found.set(branch, { outline, nodes });
		return nodes;
	}

	/** The tab of the list that all the rows are in takes no drop. */
	private tabAt(pointer: PointerEvent): ListTab | null {
		const { scroller, delegate } = this.surface;
		const target = isOver(scroller, pointer) ? null : scroller.doc.elementFromPoint(pointer.clientX, pointer.clientY);
		const tab = target && delegate.listTabAt(target);
		return this.dragged.some(({ branch }) => branch.note.path !== tab?.path) ? tab : null;
	}

	private dropAt(pointer: PointerEvent): DropTarget | null {
		const { scroller, rows, forest } = this.surface;
		if (!isOver(scroller, pointer)) return null;
		rows.flush();
		const y = pointer.clientY - rows.canvas.getBoundingClientRect().top;
		const bounds = rows.boundsAtHeight(y);
		if (!bounds) return null;
		if (forest instanceof DueForest) return dropOnDay(forest, bounds.position, this.groups);
		const { areItems } = this;
		const contains = ({ branch, line }: { branch: Branch; line: number }) => {
			const nodes = this.nodesIn(branch);
			const node = nodes[countWhile(nodes, (each) => each <= line) - 1];
			return node !== undefined && branch.model.outline.contains(node, line);
		};
		const depth = this.depthAt(pointer, bounds.position);
		return dropOn(
			forest,
			{ areItems, contains },
			{ position: bounds.position, share: (y - bounds.top) / bounds.height, depth },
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

	private expandOnHover(drop: DropTarget | null, time: number): void {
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
