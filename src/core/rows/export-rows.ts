import { outermost, within } from '../operations/nodes';
import type { Outline } from '../outline/outline';
import { nodesToActOn } from './multi-select';
import type { ExportRow } from './export';
import { textOfRow, type Branch, type Forest, type RowId } from './forest';
import { NoteForest } from './note-forest';
import { RowRule, type RowOptions } from './row-rule';
import { NOTE_ROW, TreeModel } from './tree-model';

/** Returns the rows that the user has not hidden, by a filter or by collapsing them. */
export function unhiddenRows(forest: Forest): ExportRow[] {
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
	return unhiddenRows(forest);
}

/** Returns the selected rows with those shown beneath them. Rows of several notes stand under their notes or days. */
export function selectedRows(forest: Forest): ExportRow[] {
	// Select all reaches neither a note's own row nor what the map has collapsed.
	const isUnselected = ({ branch, line }: RowId) => line !== NOTE_ROW && !branch.model.selection.has(line);
	const rows = [...forest.idsFrom(0)];
	if (!rows.some(isUnselected) && rows.some((rowId) => [...linesLeftOutToFit(rowId)].length))
		return unhiddenRows(forest);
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

/** Yields the rows in sight, and those that the map left out only for want of room. */
function* unhiddenIds(forest: Forest): Generator<RowId> {
	for (const rowId of forest.idsFrom(0)) {
		yield rowId;
		for (const line of linesLeftOutToFit(rowId)) yield { branch: rowId.branch, line };
	}
}

function linesLeftOutToFit({ branch: { model, isCollapsedToFit }, line }: RowId): Iterable<number> {
	const { outline } = model;
	const isHiding = (node: number) => model.isCollapsedByUser(node);
	if (line === NOTE_ROW) return isCollapsedToFit ? model.rowLines(0, outline.lineCount, isHiding) : [];
	return model.isCollapsed(line) && !isHiding(line) ? model.rowLines(line + 1, outline.boundary(line), isHiding) : [];
}

function exported(forest: Forest, isWanted: (rowId: RowId) => boolean): ExportRow[] {
	return [...unhiddenIds(forest)].filter(isWanted).map((rowId) => {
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
