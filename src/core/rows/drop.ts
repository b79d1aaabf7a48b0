import type { Target } from '../edit/slot';
import type { Outline } from '../outline/outline';
import type { Forest, NoteName, RowId } from './forest';
import { NOTE_ROW } from './tree-model';

export type DropZone = 'above' | 'inside' | 'below';

export interface DropTarget<Note extends NoteName = NoteName> extends RowId<Note> {
	zone: DropZone;
}

export interface RowPointer {
	position: number;
	/** This says how far down the row the pointer is, from 0 to 1. It passes 1 below the last row. */
	share: number;
	/** Rows of this depth have their text start where the pointer is. */
	depth: number;
}

export interface Dragged {
	areItems: boolean;
	contains(rowId: RowId): boolean;
}

/** Returns where a drop at the pointer lands, or null where there is no place, as over the dragged subtree. */
export function dropOn<Note extends NoteName>(
	forest: Forest<Note>,
	dragged: Dragged,
	{ position, share, depth }: RowPointer,
): DropTarget<Note> | null {
	const row = forest.rowAt(position);
	const { branch } = row;
	const { outline } = branch.model;
	const isLike = ({ line }: RowId) => line !== NOTE_ROW && outline.isItem(line) === dragged.areItems;
	let rowId: RowId<Note> = row;
	let zone: DropZone = share < 1 / 3 ? 'above' : share > 2 / 3 ? 'below' : 'inside';
	let level = row.depth;
	if (!dragged.areItems && row.line !== NOTE_ROW && !isLike(row)) {
		// Over an item, a dragged section can only go after the section that holds the item.
		const heading = outline.previousHeading(row.line);
		if (heading === null || !branch.model.hasRow(heading)) return null;
		rowId = { branch, line: heading };
		[zone, level] = ['below', forest.rowOf(rowId).depth];
	}
	if (!isLike(rowId)) return dragged.contains(rowId) ? null : { branch, line: rowId.line, zone: 'inside' };
	// At the end of a subtree, the pointer may ask for the level of any ancestor that ends there too.
	for (
		let parent = forest.parentOf(rowId);
		zone === 'below' && parent && isLike(parent);
		parent = forest.parentOf(parent)
	) {
		if ((level-- <= depth && share <= 1) || forest.lastPositionIn(parent) !== position) break;
		rowId = parent;
	}
	return dragged.contains(rowId) ? null : { branch, line: rowId.line, zone };
}

export function targetOfDrop(outline: Outline, node: number, zone: DropZone, areItems: boolean): Target {
	if (areItems && !outline.isItem(node)) return { place: 'list-end', heading: node };
	return { place: ({ above: 'before', inside: 'last-child', below: 'after' } as const)[zone], item: node };
}
