import { localDay } from '../dates/days';
import { kindOfNote } from '../kinds/recognise';
import { outermost, within } from '../operations/nodes';
import { uncommented } from '../outline/comments';
import type { Outline } from '../outline/outline';
import { wholeText } from '../outline/paragraph';
import type { Forest } from '../rows/forest';
import { NoteForest } from '../rows/note-forest';
import { keyOfHead, nodeRow, textOfRow, type Branch, type NodeRowId, type RowId } from '../rows/row-id';
import { RowRule, type RowOptions } from '../rows/row-rule';
import { rowsToActOn } from '../rows/multi-select';
import { byNote, byNoteAndGroup } from '../rows/seen-rows';
import { TreeModel } from '../rows/tree-model';
import { groupBy } from '../util/groups';
import type { ExportRow } from './export-row';

/** Tells whether the settings take the note at a path for a task file. */
export type IsTaskPath = (path: string) => boolean;

/** Returns the rows that the user has not hidden, by a filter or by collapsing them. */
export function unhiddenRows(forest: Forest, isTaskPath: IsTaskPath): ExportRow[] {
	return exported(forest, isTaskPath, () => true);
}

/** Returns the rows that a view of these notes would show, with some options or with a rule for each note's path. */
export function rowsOfNotes(
	notes: ReadonlyMap<Branch['note'], Outline>,
	options: Partial<RowOptions> | ((path: string) => RowRule),
	hasNoteRows: boolean,
	isTaskPath: IsTaskPath,
): ExportRow[] {
	const forest = new NoteForest(hasNoteRows);
	const ruleFor = typeof options === 'function' ? options : () => new RowRule({ today: localDay(), ...options });
	for (const [note, outline] of notes) forest.add({ note, model: new TreeModel(outline, ruleFor(note.path)) });
	return unhiddenRows(forest, isTaskPath);
}

/** Returns the selected rows with those shown beneath them. Rows of several notes stand under their notes or groups. */
export function selectedRows(forest: Forest, isTaskPath: IsTaskPath): ExportRow[] {
	const { selection } = forest;
	const rows = [...forest.idsFrom(0)];
	// Select all reaches neither a note's own row nor what the map has collapsed.
	const isAllSelected = rows.every((row) => row.type !== 'node' || selection.has(row));
	if (isAllSelected && rows.some((row) => forest.isCollapsedToFit(row))) return unhiddenRows(forest, isTaskPath);
	const chosen = rowsToActOn(forest);
	const isBeneathChosen = subtreeTest(chosen);
	const isSelected = (row: RowId) => row.type === 'node' && (selection.has(row) || isBeneathChosen(row));
	const rowsWithHeads = byNote(chosen).length > 1 ? rows.filter(isSelected) : [];
	const above = rowsWithHeads.flatMap((row) => forest.ancestorsOf(row));
	const heads = new Set(above.filter((row) => row.type !== 'node').map(keyOfHead));
	return exported(forest, isTaskPath, (row) => (row.type === 'node' ? isSelected(row) : heads.has(keyOfHead(row))));
}

/** Returns a test for whether a row lies in the subtree of one of these, in the same group. */
function subtreeTest(roots: readonly NodeRowId[]): (row: NodeRowId) => boolean {
	const parts = byNoteAndGroup(roots).map(({ branch, group, seen: { outline, nodes } }) => ({
		branch,
		group,
		holds: within(outline, outermost(outline, nodes)),
	}));
	const partsOf = groupBy(parts, ({ branch }) => branch);
	return (row) =>
		partsOf.get(row.branch)?.some(({ group, holds }) => group?.key === row.group?.key && holds(row.line)) ?? false;
}

/** Yields the rows in sight, and those that the map left out only for want of room. */
function* unhiddenIds(forest: Forest): Generator<RowId> {
	for (const row of forest.idsFrom(0)) {
		yield row;
		if (row.type === 'group' || !forest.isCollapsedToFit(row)) continue;
		const { model } = row.branch;
		const [from, to] =
			row.type === 'note' ? [0, model.outline.lineCount] : [row.line + 1, model.outline.boundary(row.line)];
		for (const line of model.rowLines(from, to, (node) => model.isCollapsedByUser(node)))
			yield nodeRow(row.branch, line);
	}
}

/** An item has a row although it lies in a comment, if that was opened in the middle of a line above it. */
function isPrivate(row: RowId): boolean {
	return row.type === 'node' && uncommented(row.branch.model.outline).nodeOf(row.line) === null;
}

/** Neither a row that leads to todos elsewhere nor a group that the user has not opened has anything beneath it. */
function isButton(forest: Forest, row: RowId): boolean {
	if (row.type !== 'group') return false;
	return row.group.leadsTo !== undefined || (row.group.isSecondary === true && forest.isCollapsed(row));
}

function exported(forest: Forest, isTaskPath: IsTaskPath, isWanted: (row: RowId) => boolean): ExportRow[] {
	const rows = [...unhiddenIds(forest)].filter((row) => isWanted(row) && !isPrivate(row) && !isButton(forest, row));
	return rows.map((row): ExportRow => {
		const depth = forest.ancestorsOf(row).filter(isWanted).length;
		const head = { line: null, depth, status: null };
		if (row.type === 'group') return { ...head, path: '', kind: 'heading', text: textOfRow(row) };
		const { path } = row.branch.note;
		if (row.type === 'note') return { ...head, path, kind: 'note', text: textOfRow(row) };
		const { line } = row;
		const { outline, rule } = row.branch.model;
		const { todos, status } = outline.at(line);
		const kind = !outline.isItem(line) ? 'heading' : todos ? 'todo' : 'item';
		const isInTaskFile = kindOfNote(outline, isTaskPath(path)).isTask !== undefined;
		const origin = { outline, node: line, isInTaskFile, showsAllItems: rule.options.content === 'outline' };
		return { path, line: line + 1, kind, depth, status, text: wholeText(outline, line), origin };
	});
}
