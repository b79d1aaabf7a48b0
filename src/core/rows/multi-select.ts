import type { Forest } from './forest';
import { isSameRow, type NodeRowId, type NoteName, type RowId } from './row-id';
import { byNote, nodesOf, type BranchNodes } from './seen-rows';

/** Returns the selected rows in the order of their notes, or else the active one. If items are selected, headings are left out. */
export function rowsToActOn<Note extends NoteName>(forest: Forest<Note>): NodeRowId<Note>[] {
	const { active, selection } = forest;
	if (selection.isEmpty) return active?.type === 'node' ? [active] : [];
	const selected = forest.branches.flatMap((branch) => selection.rowsOf(branch));
	const items = selected.filter(({ branch, line }) => branch.model.outline.isItem(line));
	return items.length ? items : selected;
}

/** Returns those rows by note. With none, it returns the note that keys act on, if there is one. */
export function nodesToActOn<Note extends NoteName>(forest: Forest<Note>): BranchNodes<Note>[] {
	const rows = rowsToActOn(forest);
	const { current } = forest;
	return rows.length || !current ? byNote(rows) : [nodesOf(current)];
}

/** Selects the rows from the anchor to a row. Those of groups and notes are passed over. */
export function selectTo(forest: Forest, rowId: RowId): void {
	const start = forest.anchor ?? forest.active;
	if (!start) return forest.activate(rowId);
	const [from, to] = [forest.positionOf(start), forest.positionOf(rowId)];
	forest.activate(rowId);
	selectRange(forest, Math.min(from, to), Math.max(from, to));
	forest.anchor = start;
}

export function extendBy(forest: Forest, rows: number): void {
	const position = forest.activePosition;
	if (position !== null) selectTo(forest, forest.idAt(Math.max(0, Math.min(position + rows, forest.count - 1))));
}

export function toggleSelected(forest: Forest, rowId: RowId): void {
	const { active, selection } = forest;
	if (rowId.type === 'node') {
		const startsAtActive = selection.isEmpty && !forest.isActiveStandIn && !isSameRow(active, rowId);
		if (startsAtActive && active?.type === 'node') selection.add(active);
		if (selection.has(rowId)) selection.delete(rowId);
		else selection.add(rowId);
		forest.anchor = rowId;
	}
	forest.activate(rowId, { keepsSelection: true });
}

export function selectAll(forest: Forest): void {
	if (!forest.count) return;
	forest.activate(forest.active ?? forest.idAt(0));
	selectRange(forest, 0, forest.count - 1);
}

function selectRange(forest: Forest, first: number, last: number): void {
	let position = first;
	for (const row of forest.idsFrom(first)) {
		if (position > last) break;
		if (row.type === 'node') forest.selection.add(row);
		position++;
	}
}
