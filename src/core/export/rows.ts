import { localDay } from '../dates/days';
import { kindOfNote } from '../kinds/recognise';
import { outermost, within } from '../operations/nodes';
import { uncommented } from '../outline/comments';
import type { Outline } from '../outline/outline';
import { wholeText } from '../outline/paragraph';
import { nodesToActOn } from '../rows/multi-select';
import { textOfRow, type Branch, type Forest, type RowId } from '../rows/forest';
import { NoteForest } from '../rows/note-forest';
import { RowRule, type RowOptions } from '../rows/row-rule';
import { NOTE_ROW, TreeModel } from '../rows/tree-model';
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

/** Returns the selected rows with those shown beneath them. Rows of several notes stand under their notes or days. */
export function selectedRows(forest: Forest, isTaskPath: IsTaskPath): ExportRow[] {
	// Select all reaches neither a note's own row nor what the map has collapsed.
	const isUnselected = ({ branch, line }: RowId) => line !== NOTE_ROW && !branch.model.selection.has(line);
	const rows = [...forest.idsFrom(0)];
	if (!rows.some(isUnselected) && rows.some((rowId) => [...linesLeftOutToFit(rowId)].length))
		return unhiddenRows(forest, isTaskPath);
	const parts = nodesToActOn(forest);
	const covers = new Map(
		parts.map(({ branch, seen: { outline, nodes } }) => [branch, within(outline, outermost(outline, nodes))]),
	);
	const isSelected = ({ branch, line }: RowId) =>
		line !== NOTE_ROW && (branch.model.selection.has(line) || (covers.get(branch)?.(line) ?? false));
	const heads = new Set<Branch>();
	for (const rowId of parts.length > 1 ? forest.idsFrom(0) : [])
		if (isSelected(rowId)) heads.add((ancestorsOf(forest, rowId).at(-1) ?? rowId).branch);
	return exported(forest, isTaskPath, (rowId) =>
		rowId.line === NOTE_ROW ? heads.has(rowId.branch) : isSelected(rowId),
	);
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

/** An item has a row although it lies in a comment, if that was opened in the middle of a line above it. */
function isPrivate({ branch, line }: RowId): boolean {
	return line !== NOTE_ROW && uncommented(branch.model.outline).nodeOf(line) === null;
}

function exported(forest: Forest, isTaskPath: IsTaskPath, isWanted: (rowId: RowId) => boolean): ExportRow[] {
	const rowIds = [...unhiddenIds(forest)].filter((rowId) => isWanted(rowId) && !isPrivate(rowId));
	return rowIds.map((rowId): ExportRow => {
		const { branch, line } = rowId;
		const { path } = branch.note;
		const depth = ancestorsOf(forest, rowId).filter(isWanted).length;
		if (line === NOTE_ROW)
			return { path, line: null, kind: branch.group ? 'heading' : 'note', depth, status: null, text: textOfRow(rowId) };
		const { outline, rule } = branch.model;
		const { todos, status } = outline.at(line);
		const kind = !outline.isItem(line) ? 'heading' : todos ? 'todo' : 'item';
		const isInTaskFile = kindOfNote(outline, isTaskPath(path)).isTask !== undefined;
		const origin = { outline, node: line, isInTaskFile, showsAllItems: rule.options.content === 'outline' };
		return { path, line: line + 1, kind, depth, status, text: wholeText(outline, line), origin };
	});
}
