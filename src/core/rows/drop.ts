import type { Target } from '../edit/slot';
import type { Outline } from '../outline/outline';
import type { Forest } from './forest';
import { noteRow, type NodeRowId, type NoteName, type RowId } from './row-id';

export type DropZone = 'above' | 'inside' | 'below';

export interface DropTarget<Note extends NoteName = NoteName> {
	row: RowId<Note>;
	zone: DropZone;
}

export interface RowPointer {
	position: number;
	/** This says how far down the row the pointer is, from 0 to 1. It passes 1 below the last row. */
	share: number;
	/** Rows of this depth have their text start where the pointer is. */
	depth: number;
}

export interface Dragged<Note extends NoteName = NoteName> {
	areItems: boolean;
	contains(row: NodeRowId<Note>): boolean;
}

function zoneAt(share: number): DropZone {
	if (share < 1 / 3) return 'above';
	return share > 2 / 3 ? 'below' : 'inside';
}

/** Returns where a drop lands among rows that are in their note's order. The dragged subtree takes none. */
export function dropAmongNodes<Note extends NoteName>(
	forest: Forest<Note>,
	dragged: Dragged<Note>,
	{ position, share, depth }: RowPointer,
): DropTarget<Note> | null {
	const pointed = forest.idAt(position);
	if (pointed.type !== 'node') return { row: pointed, zone: 'inside' };
	const { branch } = pointed;
	const { outline } = branch.model;
	const isLike = ({ line }: NodeRowId) => outline.isItem(line) === dragged.areItems;
	const unlessDragged = (row: NodeRowId<Note>, zone: DropZone) => (dragged.contains(row) ? null : { row, zone });
	if (dragged.areItems && !isLike(pointed)) return unlessDragged(pointed, 'inside');
	// Over an item, a dragged section can only go after the section that holds the item.
	const line = isLike(pointed) ? pointed.line : outline.previousHeading(pointed.line);
	let row = line === null ? null : forest.rowFor(branch, line);
	if (!row) {
		const next = outline.nextHeading(pointed.line);
		const below = next === null ? null : forest.rowFor(branch, next);
		return below ? unlessDragged(below, 'above') : { row: noteRow(branch), zone: 'inside' };
	}
	const zone = isLike(pointed) ? zoneAt(share) : 'below';
	if (zone !== 'below') return unlessDragged(row, zone);
	// At the end of a subtree, the pointer may ask for the level of any ancestor that ends there too.
	let level = forest.rowOf(row).depth;
	for (const parent of forest.ancestorsOf(row)) {
		const isFarEnoughOut = level <= depth && share <= 1;
		if (isFarEnoughOut || parent.type !== 'node' || !isLike(parent) || forest.lastPositionIn(parent) !== position)
			break;
		row = parent;
		level--;
	}
	return unlessDragged(row, zone);
}

export function targetOfDrop(outline: Outline, node: number, zone: DropZone, areItems: boolean): Target {
	if (areItems && !outline.isItem(node)) return { place: 'list-end', heading: node };
	return { place: ({ above: 'before', inside: 'last-child', below: 'after' } as const)[zone], item: node };
}
