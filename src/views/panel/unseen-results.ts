// This file says what an action on rows has done, where the rows do not show it.
import type { TFile } from 'obsidian';
import type { Edit } from '../../core/edit/edit';
import type { Outline } from '../../core/outline/outline';
import { isNotesOwn, isOwnProse } from '../../core/outline/own-lines';
import type { Branch } from '../../core/rows/row-id';
import { labelText } from '../../core/rows/row-text';
import type { BranchNodes } from '../../core/rows/seen-rows';
import { hint } from '../../ui/notices';
import type { Todos } from '../../vault/todos';
import { quoted, quotedRow } from '../labels/quoted';

type Owners = Pick<Todos, 'subtreesOf'>;

/** It speaks of the first of the rows that were acted on. */
export function explainResult(
	{ branch, seen }: Pick<BranchNodes<TFile>, 'branch' | 'seen'>,
	edit: Edit,
	todos: Owners,
): void {
	const { model } = branch;
	const { before, after, lines } = edit;
	const [node] = seen.outline.doc.eq(before.doc) ? seen.nodes : [];
	const now = node === undefined ? null : lines.map(node);
	if (node === undefined || now === null || !model.outline.doc.eq(after.doc)) return;
	const hasChanged = (find: (outline: Outline, node: number) => number | null) => {
		const old = find(before, node);
		return find(after, now) !== (old === null ? null : lines.map(old));
	};
	const [parent, label] = [after.parent(now), labelAbove(after, now)];
	if (!model.hasRow(now)) hint(`${quotedRow(after, now)} is no longer in this view.`);
	else if (model.rule.options.isFlat && hasChanged((outline, item) => outline.parent(item)))
		hint(parent === null ? 'It is now at the top level.' : `It is now under ${quotedRow(after, parent)}.`);
	else if (label !== null && hasChanged(labelAbove) && !isTasksNotes(branch, after, label, todos))
		hint(`It is now below ${quoted(labelText(after.lineText(label)))} in the note.`);
}

/** Returns the line of text that stands above a node's list. */
function labelAbove(outline: Outline, node: number): number | null {
	const line = outline.isItem(node) ? outline.lines.findPrevious(node, ({ listBreaks }) => listBreaks > 0) : null;
	if (line === null || (isNotesOwn(outline, line) && !isOwnProse(outline, line))) return null;
	return ['paragraph', 'continuation'].includes(outline.at(line).kind) ? line : null;
}

/** In a task file, text below a task is its notes, and no label. */
function isTasksNotes({ note }: Branch<TFile>, outline: Outline, line: number, todos: Owners): boolean {
	const task = outline.lines.findPrevious(line, (lines) => lines.todos > 0);
	return task !== null && todos.subtreesOf({ note, seen: { outline, nodes: [task] } }).outline.contains(task, line);
}
