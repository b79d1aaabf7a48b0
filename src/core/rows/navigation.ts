import { fold, type Purpose } from '../text/fold';
import { nameOfNote } from '../text/paths';
import type { Forest } from './forest';
import { labelOfRow, type RowId } from './row-id';

export function goTo(forest: Forest, position: number): void {
	if (forest.count) forest.activate(forest.idAt(Math.max(0, Math.min(position, forest.count - 1))));
}

/** Moves the active row by `rows`. With no active row, any step lands on the first todo. */
export function stepBy(forest: Forest, rows: number): void {
	const position = forest.activePosition;
	if (position !== null) return goTo(forest, position + rows);
	const { firstTodo } = forest;
	if (firstTodo) forest.activate(firstTodo);
	else goTo(forest, 0);
}

export function expandOrEnter(forest: Forest, rowId: RowId): void {
	if (forest.rowOf(rowId).isExpanded) stepBy(forest, 1);
	else if (forest.rowOf(rowId).isExpanded === false) forest.setExpanded(rowId, true);
}

/** A row that cannot collapse, as during a search, is left for its parent. */
export function collapseOrLeave(forest: Forest, rowId: RowId): void {
	const { isExpanded } = forest.rowOf(rowId);
	if (isExpanded) forest.setExpanded(rowId, false);
	if (forest.rowOf(rowId).isExpanded === isExpanded) forest.activate(forest.parentOf(rowId) ?? rowId);
}

export function expandSiblings(forest: Forest, rowId: RowId): void {
	if (rowId.type !== 'node') return forest.setHeadsExpanded(forest.heads, true);
	const { model } = rowId.branch;
	const parent = model.outline.parent(rowId.line);
	for (const node of [...model.collapsed]) if (model.outline.parent(node) === parent) model.setExpanded(node, true);
}

/** Expands or collapses everything. Where notes or groups have rows of their own, only those rows collapse. */
export function setAllExpanded(forest: Forest, isExpanded: boolean): void {
	forest.setHeadsExpanded(isExpanded ? primaryHeads(forest) : forest.heads, isExpanded);
	for (const { model } of forest.branches) {
		if (isExpanded) for (const node of [...model.collapsed]) model.setExpanded(node, true);
		else if (!forest.spansNotes) model.collapse(model.allRows.parents());
	}
}

/** A secondary group starts collapsed. If it counted, the button would never offer to collapse the others. */
const primaryHeads = ({ heads }: Forest) => heads.filter((head) => head.type === 'note' || !head.group.isSecondary);

export function hasCollapsed(forest: Forest): boolean {
	const isCollapsed = (head: RowId) => forest.isCollapsed(head);
	return primaryHeads(forest).some(isCollapsed) || forest.branches.some(({ model }) => model.hasCollapsed);
}

/**
 * Goes to the next row whose text starts with what was typed, and says whether there is one.
 * One letter, repeated, cycles through its rows.
 */
export function typeAhead(forest: Forest, typed: string): boolean {
	const letters = Array.from(typed, (letter) => fold(letter));
	const isCycling = letters.every((letter) => letter === letters[0]);
	const prefix = letters.slice(0, isCycling ? 1 : undefined).join('');
	const start = Math.max(0, (forest.activePosition ?? -1) + (isCycling ? 1 : 0));
	const find = (purpose: Purpose) =>
		rowStarting(forest, start, prefix, purpose) ?? rowStarting(forest, 0, prefix, purpose);
	// Whoever types an accent means it, if a row has it.
	const found = (fold(prefix) === fold(prefix, 'search') ? null : find('name')) ?? find('search');
	if (found) forest.activate(found);
	return found !== null;
}

function rowStarting(forest: Forest, from: number, typed: string, purpose: Purpose): RowId | null {
	const prefix = fold(typed, purpose);
	// Only the start of each row is folded, with room for marks and spaces that the fold drops.
	const hasPrefix = (text: string) => fold(text.slice(0, 4 * prefix.length + 4), purpose).startsWith(prefix);
	for (const rowId of forest.idsFrom(from)) {
		const text = labelOfRow(rowId);
		if (hasPrefix(text) || (rowId.type === 'note' && hasPrefix(nameOfNote(text)))) return rowId;
	}
	return null;
}
