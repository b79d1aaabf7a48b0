import type { Forest } from '../forest';
import { isSameRow, type RowId } from '../row-id';

/** The time for a layout grows with the number of rows, and nobody reads a larger map than this. */
export const MAX_MAP_ROWS = 2000;
const COLUMN_GAP = 28;
export const ROW_GAP = 6;
export const MARGIN = 12;
/** Where nodes hang below their parents, each level is this much further in. */
const HANGING_STEP = 14;
const CORNER = 6;
const MIN_HANGING_WIDTH = 150;

export interface Size {
	width: number;
	height: number;
}

export interface MapShape {
	/** In a view too narrow for columns, each node hangs below its parent. */
	isHanging: boolean;
	/** The view is this large. */
	room: Size;
	/** Gives the size of a row's node, or of the root for null. A hanging node has at most `widthLeft`. */
	sizeOf(this: void, rowId: RowId | null, widthLeft?: number): Size;
}

export interface MapNode extends Size {
	rowId: RowId | null;
	x: number;
	y: number;
	widthLeft: number | undefined;
	parent: MapNode | null;
	children: MapNode[];
}

export interface MapLayout extends Size {
	root: MapNode;
	/** A node's index is the position of its row. */
	nodes: MapNode[];
}

/** Makes the node for a row beneath `parent`, with its size and its place from the left. */
export function nodeFor({ isHanging, room, sizeOf }: MapShape, rowId: RowId | null, parent: MapNode | null): MapNode {
	const x = !parent ? MARGIN : parent.x + (isHanging ? HANGING_STEP : parent.width + COLUMN_GAP);
	const widthLeft = isHanging ? Math.max(MIN_HANGING_WIDTH, room.width - x - MARGIN) : undefined;
	return { ...sizeOf(rowId, widthLeft), rowId, x, y: 0, widthLeft, parent, children: [] };
}

/** Lays the rows out as a tree that grows from one root. Each subtree has a band of its own, so no nodes overlap. */
export function layOut(forest: Forest, shape: MapShape): MapLayout {
	const root = nodeFor(shape, null, null);
	const nodes: MapNode[] = [];
	let last = root;
	for (const rowId of forest.idsFrom(0)) {
		if (nodes.length === MAX_MAP_ROWS) break;
		const above = forest.parentOf(rowId);
		let parent = last;
		while (parent.parent && !isSameRow(parent.rowId, above)) parent = parent.parent;
		last = nodeFor(shape, rowId, parent);
		parent.children.push(last);
		nodes.push(last);
	}
	const bottom = placeBand(root, MARGIN, shape);
	const right = nodes.reduce((most, { x, width }) => Math.max(most, x + width), root.x + root.width);
	return { root, nodes, width: right + MARGIN, height: bottom + MARGIN };
}

/** Places a subtree from `top` down, and returns its bottom. */
function placeBand(node: MapNode, top: number, shape: MapShape): number {
	const { isHanging, room } = shape;
	const [only, second] = node.children;
	// An only child stands level with its parent.
	const lead = only && !second ? Math.max(0, (node.height - only.height) / 2) : 0;
	let next = top + (isHanging ? node.height + ROW_GAP : lead);
	for (const child of node.children) next = placeBand(child, next, shape) + ROW_GAP;
	const bottom = Math.max(top + node.height, next - ROW_GAP);
	// A parent of much more than a screenful stays near its first children, or it would be out of sight.
	const span = bottom - top <= room.height * 1.3 ? bottom - top : Math.max(node.height, room.height / 2);
	node.y = isHanging ? top : top + (span - node.height) / 2;
	return bottom;
}

/** Siblings share one trunk, so that many edges do not run together into a band. */
export function edgePath({ x, y, height, parent, widthLeft }: MapNode): string {
	if (!parent) return '';
	const isHanging = widthLeft !== undefined;
	const trunk = x - (isHanging ? HANGING_STEP : COLUMN_GAP) / 2;
	const [startY, endY] = [parent.y + parent.height / (isHanging ? 1 : 2), y + height / 2];
	const corner = Math.max(-CORNER, Math.min(CORNER, endY - startY));
	const start = isHanging ? `M${trunk} ${startY}` : `M${parent.x + parent.width} ${startY}H${trunk}`;
	return `${start}V${endY - corner}q0 ${corner} ${CORNER} ${corner}H${x}`;
}
