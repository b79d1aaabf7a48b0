import type { Nodes } from '../outline/outline';
import { ascending } from '../util/sorted';
import type { Branch, Forest, NoteName, RowId } from './forest';
import { NOTE_ROW } from './tree-model';

/** These are some rows of one note, as the user saw them. */
export interface BranchNodes<Note extends NoteName = NoteName> {
	branch: Branch<Note>;
	seen: Nodes;
}

export const nodesOfRow = ({ branch, line }: RowId): BranchNodes => ({
	branch,
	seen: { outline: branch.model.outline, nodes: line === NOTE_ROW ? [] : [line] },
});

export const firstRowOf = ({ branch, seen }: BranchNodes): RowId => ({ branch, line: seen.nodes[0] ?? NOTE_ROW });

/** Returns the selected rows, or else the active one, by note. If items are selected, headings are left out. */
export function nodesToActOn<Note extends NoteName>(forest: Forest<Note>): BranchNodes<Note>[] {
	// This comes first, since a forest that is asked for it lays out its rows, and deselects those that are now hidden.
	const { current } = forest;
	const nodesIn = (branch: Branch<Note>, nodes: number[]) => ({
		branch,
		seen: { outline: branch.model.outline, nodes },
	});
	const selected = forest.branches.flatMap((branch) =>
		branch.model.selection.size ? nodesIn(branch, ascending(branch.model.selection)) : [],
	);
	const items = selected.flatMap(({ branch, seen: { outline, nodes } }) => {
		const own = nodes.filter((node) => outline.isItem(node));
		return own.length ? nodesIn(branch, own) : [];
	});
	if (selected.length || !current) return items.length ? items : selected;
	return [nodesIn(current, current.model.active === null ? [] : [current.model.active])];
}

/** Selects the rows from the anchor to a row. A note's own row is passed over. */
export function selectTo(forest: Forest, rowId: RowId): void {
	const start = anchorOf(forest) ?? forest.active;
	if (!start) return forest.activate(rowId);
	const [from, to] = [forest.positionOf(start), forest.positionOf(rowId)];
	forest.activate(rowId);
	selectRange(forest, Math.min(from, to), Math.max(from, to));
	const anchor = start.branch.group ? rowId : start;
	anchor.branch.model.anchor = anchor.line;
}

export function extendBy(forest: Forest, rows: number): void {
	const position = forest.activePosition;
	if (position !== null) selectTo(forest, forest.idAt(Math.max(0, Math.min(position + rows, forest.count - 1))));
}

export function toggleSelected(forest: Forest, rowId: RowId): void {
	const { branch, line } = rowId;
	const { model } = branch;
	const { active } = forest;
	if (line !== NOTE_ROW) {
		const isElsewhere = active && active.line !== NOTE_ROW && (active.branch !== branch || active.line !== line);
		if (isElsewhere && !forest.hasSelection) active.branch.model.selection.add(active.line);
		if (!model.selection.delete(line)) model.selection.add(line);
		for (const each of forest.branches) each.model.anchor = each === branch ? line : null;
	}
	forest.activate(rowId, { keepsSelection: true });
}

export function selectAll(forest: Forest): void {
	if (!forest.count) return;
	forest.activate(forest.active ?? forest.idAt(0));
	selectRange(forest, 0, forest.count - 1);
}

function anchorOf({ branches }: Forest): RowId | null {
	for (const branch of branches) {
		const line = branch.model.anchor;
		if (line !== null && (line === NOTE_ROW || branch.model.hasRow(line))) return { branch, line };
	}
	return null;
}

function selectRange(forest: Forest, first: number, last: number): void {
	let position = first;
	for (const { branch, line } of forest.idsFrom(first)) {
		if (position++ > last) break;
		if (line !== NOTE_ROW) branch.model.selection.add(line);
	}
}
