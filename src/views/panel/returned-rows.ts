import type { TFile } from 'obsidian';
import type { Edit } from '../../core/edit/edit';
import { outermost } from '../../core/operations/nodes';
import type { Nodes } from '../../core/outline/outline';
import type { Forest } from '../../core/rows/forest';
import { changedLines } from '../../core/text/changed-lines';
import { locate } from '../../core/tracking/locate';
import type { Entry } from '../../vault/journal/entry';

/** Selects the rows that the undo or redo of a move has brought into the forest's notes. */
export function selectReturnedRows(forest: Forest<TFile>, { writes }: Entry): void {
	const gains = new Map(writes.flatMap(({ note, edit, gain }) => (gain > 0 ? [[note, edit] as const] : [])));
	const rows = forest.branches.flatMap((branch) => {
		const edit = gains.get(branch.note);
		const located = edit && locate(newNodesOf(edit), branch.model.outline);
		return located?.ok ? located.nodes.flatMap((line) => (branch.model.hasRow(line) ? { branch, line } : [])) : [];
	});
	const [first] = rows;
	if (first) forest.activate(first);
	if (rows.length > 1) for (const { branch, line } of rows) branch.model.selection.add(line);
}

function newNodesOf({ before, after, lines, changes }: Edit): Nodes {
	const origins = lines.inverted();
	const touched = changedLines(before.doc, after.doc, changes).flatMap(({ after: { from, to } }) => [
		...after.nodes(from, to),
	]);
	return {
		outline: after,
		nodes: outermost(
			after,
			touched.filter((node) => origins.map(node) === null),
		),
	};
}
