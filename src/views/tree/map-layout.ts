import { hierarchy, tree } from 'd3-hierarchy';
import { Platform } from 'obsidian';
import type { Forest } from '../../core/rows/forest';

/** The time for a layout grows with the number of rows, and nobody reads a larger map than this. */
export const MAX_MAP_ROWS = 2000;
export const NODE_WIDTH = 200;
export const NODE_HEIGHT = Platform.isMobile ? 44 : 28;
const COLUMN_GAP = 40;
const ROW_GAP = 6;
const MARGIN = 24;

export interface MapNode {
	x: number;
	y: number;
	parent: MapNode | null;
}

export interface MapLayout {
	root: MapNode;
	/** A node's index is the position of its row. */
	nodes: MapNode[];
	width: number;
	height: number;
}

interface Branching {
	node: MapNode;
	children: Branching[];
}

/** Lays the rows out as a tidy tree that grows sideways from one root. */
export function layOut(forest: Forest): MapLayout {
	const top: Branching = { node: { x: 0, y: 0, parent: null }, children: [] };
	const nodes: MapNode[] = [];
	const open: { entry: Branching; branch: unknown; line: number }[] = [];
	for (const place of forest.idsFrom(0)) {
		if (nodes.length === MAX_MAP_ROWS) break;
		const above = forest.parentOf(place);
		while (open.length && (open.at(-1)?.line !== above?.line || open.at(-1)?.branch !== above?.branch)) open.pop();
		const parent = open.at(-1)?.entry ?? top;
		const entry = { node: { x: 0, y: 0, parent: parent.node }, children: [] };
		parent.children.push(entry);
		nodes.push(entry.node);
		open.push({ entry, ...place });
	}
	const placed = tree<Branching>()
		.nodeSize([NODE_HEIGHT + ROW_GAP, NODE_WIDTH + COLUMN_GAP])
		.separation((a, b) => (a.parent === b.parent ? 1 : 1.4))(hierarchy(top))
		.descendants();
	const highest = Math.min(...placed.map(({ x }) => x));
	for (const { data, x, y } of placed) Object.assign(data.node, { x: y + MARGIN, y: x - highest + MARGIN });
	const extent = (side: 'x' | 'y') => Math.max(...placed.map(({ data }) => data.node[side])) + MARGIN;
	return { root: top.node, nodes, width: extent('x') + NODE_WIDTH, height: extent('y') + NODE_HEIGHT };
}

export function edgePath({ x, y, parent }: MapNode): string {
	if (!parent) return '';
	const [startY, endY] = [parent.y + NODE_HEIGHT / 2, y + NODE_HEIGHT / 2];
	const bend = x - COLUMN_GAP / 2;
	return `M${parent.x + NODE_WIDTH} ${startY}C${bend} ${startY} ${bend} ${endY} ${x} ${endY}`;
}
