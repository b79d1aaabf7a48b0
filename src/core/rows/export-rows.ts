import { outermost, within } from '../operations/nodes';
import type { Outline } from '../outline/outline';
import { nodesToActOn } from './multi-select';
import type { ExportRow } from './export';
import { textOfRow, type Branch, type Forest, type RowId } from './forest';
import { NoteForest } from './note-forest';
import { RowRule, type RowOptions } from './row-rule';
import { NOTE_ROW, TreeModel } from './tree-model';

/** Returns the rows as they are shown: filtered, and without what is collapsed. */
export function rowsInSight(forest: Forest): ExportRow[] {
	return exported(forest, () => true);
}

/** Returns the rows that a view of these notes would show. */
export function rowsOfNotes(
	notes: ReadonlyMap<Branch['note'], Outline>,
	options: Partial<RowOptions>,
	hasNoteRows: boolean,
): ExportRow[] {
	const [forest, rule] = [new NoteForest(hasNoteRows), new RowRule(options)];
	for (const [note, outline] of notes) forest.add({ note, model: new TreeModel(outline, rule) });
	return rowsInSight(forest);
}

/** Returns the selected rows with those shown beneath them. Rows of several notes stand under their notes or days. */
export function selectedRows(forest: Forest): ExportRow[] {
	const parts = nodesToActOn(forest);
	const covers = new Map(
		parts.map(({ branch, seen: { outline, nodes } }) => [branch, within(outline, outermost(outline, nodes))]),
	);
	const isSelected = ({ branch, line }: RowId) =>
		line !== NOTE_ROW && (branch.model.selection.has(line) || (covers.get(branch)?.(line) ?? false));
	const heads = new Set<Branch>();
	for (const rowId of parts.length > 1 ? forest.idsFrom(0) : [])
		if (isSelected(rowId)) heads.add((ancestorsOf(forest, rowId).at(-1) ?? rowId).branch);
	return exported(forest, (rowId) => (rowId.line === NOTE_ROW ? heads.has(rowId.branch) : isSelected(rowId)));
}

function ancestorsOf(forest: Forest, rowId: RowId): RowId[] {
	const ancestors = [];
	for (let parent = forest.parentOf(rowId); parent; parent = forest.parentOf(parent)) ancestors.push(parent);
	return ancestors;
}

function exported(forest: Forest, isWanted: (rowId: RowId) => boolean): ExportRow[] {
	return [...forest.idsFrom(0)].filter(isWanted).map((rowId) => {
		const { branch, line } = rowId;
		const scanned = line === NOTE_ROW ? null : branch.model.outline.at(line);
		return {
			path: branch.note.path,
			line: scanned && line + 1,
			kind:
				!scanned && !branch.group
					? 'note'
					: !scanned || scanned.kind === 'heading'
						? 'heading'
						: scanned.todos
							? 'todo'
							: 'item',
			depth: ancestorsOf(forest, rowId).filter(isWanted).length,
			status: scanned?.status ?? null,
			text: textOfRow(rowId),
		};
	});
}
