// This file chooses what a mind map shows when it opens.
import type { Forest } from '../forest';
import { setAllExpanded } from '../navigation';
import { isSameRow, isTodoRow, type RowId } from '../row-id';
import { layOut, MARGIN, MAX_MAP_ROWS, nodeFor, ROW_GAP, type MapNode, type MapShape } from './layout';

/** A list is short if it takes no more than this share of the view's height. */
const MODEST_SHARE = 0.5;

const isTodo = ({ rowId }: MapNode) => rowId !== null && isTodoRow(rowId);

/** Collapses the rows that the room does not hold, but never the way to the first todo. Returns whether nodes hang. */
export function collapseToFit(forest: Forest, shape: MapShape): boolean {
	setAllExpanded(forest, true);
	// A search must show all its matches.
	if (forest.branches[0]?.model.rule.readsText)
		return shape.isHanging || layOut(forest, shape).width > shape.room.width;
	const openingFor = (tried: MapShape) => {
		// One long list would push all else out of sight, so it is opened only if no shorter one shows a todo.
		const modest = new Opening(forest, tried, tried.room.height * MODEST_SHARE);
		return modest.showsTodo ? modest : new Opening(forest, tried, Infinity);
	};
	let opening = openingFor(shape);
	if (opening.isTooWide && !shape.isHanging) opening = openingFor({ ...shape, isHanging: true });
	// Closing a row above the cursor would hand the next key to that row.
	const aboveActive = forest.active ? forest.ancestorsOf(forest.active) : [];
	for (const rowId of opening.closedParents())
		if (!aboveActive.some((above) => isSameRow(above, rowId))) forest.collapseToFit(rowId);
	return opening.shape.isHanging;
}

/** Works on a forest that is fully expanded, and changes nothing in it. */
class Opening {
	isTooWide = false;
	showsTodo = false;
	private readonly closed = new Set<MapNode>();
	private height = 2 * MARGIN;
	private heightAbove = 0;

	constructor(
		private readonly forest: Forest,
		readonly shape: MapShape,
		/** No node is opened for the sake of its todos if the map would grow by more than this. */
		private readonly maxGrowth: number,
	) {
		const root = nodeFor(shape, null, null);
		this.height += root.height;
		this.openFromTop(root);
		// The set is in the order of opening, so each level comes before the next.
		for (const node of this.closed) {
			if (this.overflows) break;
			const children = this.childrenOf(node);
			if (this.height + this.growthBy(node, children) > shape.room.height || !this.fitsWidth(children)) continue;
			this.open(node, children);
			this.showsTodo ||= children.some(isTodo);
		}
	}

	closedParents(): RowId[] {
		const { forest } = this;
		return [...this.closed].flatMap(({ rowId }) =>
			rowId && forest.lastPositionIn(rowId) > forest.positionOf(rowId) ? rowId : [],
		);
	}

	private get overflows(): boolean {
		return this.height > this.shape.room.height;
	}

	/** Opens the way to the first todo. If the map cannot fit anyway, it goes on until todos fill the view. */
	private openFromTop(node: MapNode): void {
		const isNeeded = !this.showsTodo;
		this.showsTodo ||= isTodo(node);
		const children = !isTodo(node) && (isNeeded || this.overflows) ? this.childrenOf(node) : [];
		const fits = this.fitsWidth(children);
		const isModest = !node.parent || this.growthBy(node, children) <= this.maxGrowth;
		const opens = children.length > 0 && isModest && (isNeeded || fits);
		if (!opens || this.shape.isHanging) this.heightAbove += node.height + ROW_GAP;
		if (!opens) return;
		this.isTooWide ||= !fits;
		this.open(node, children);
		for (const child of children) if (this.heightAbove < this.shape.room.height) this.openFromTop(child);
	}

	private open(node: MapNode, children: readonly MapNode[]): void {
		this.height += this.growthBy(node, children);
		this.closed.delete(node);
		for (const child of children) this.closed.add(child);
	}

	private growthBy(node: MapNode, children: readonly MapNode[]): number {
		const height = children.reduce((sum, child) => sum + child.height + ROW_GAP, 0);
		return this.shape.isHanging ? height : Math.max(0, height - node.height - ROW_GAP);
	}

	private fitsWidth(nodes: readonly MapNode[]): boolean {
		return nodes.every(({ x, width }) => x + width + MARGIN <= this.shape.room.width);
	}

	private childrenOf(node: MapNode): MapNode[] {
		const { forest, shape } = this;
		const last = node.rowId ? forest.lastPositionIn(node.rowId) : forest.count - 1;
		const children = [];
		for (
			let position = node.rowId ? forest.positionOf(node.rowId) + 1 : 0;
			position <= last && children.length < MAX_MAP_ROWS;
		) {
			const rowId = forest.idAt(position);
			children.push(nodeFor(shape, rowId, node));
			position = forest.lastPositionIn(rowId) + 1;
		}
		return children;
	}
}
