// This file says what an action on rows has done, where the rows do not show it.
import type { Edit } from '../../core/edit/edit';
import type { Nodes, Outline } from '../../core/outline/outline';
import { isNotesOwn, isOwnProse } from '../../core/outline/own-lines';
import { labelText } from '../../core/rows/inline-source';
import type { TreeModel } from '../../core/rows/tree-model';
import { hint } from '../../ui/notices';

const MAX_NAME_LENGTH = 40;

/** It speaks of the first of the rows that were acted on. */
export function explainResult(model: TreeModel, edit: Edit, seen: Nodes): void {
	const { before, after, lines } = edit;
	const [node] = seen.outline.doc.eq(before.doc) ? seen.nodes : [];
	const now = node === undefined ? null : lines.map(node);
	if (node === undefined || now === null || !model.outline.doc.eq(after.doc)) return;
	const hasChanged = (find: (outline: Outline, node: number) => number | null) => {
		const old = find(before, node);
		return find(after, now) !== (old === null ? null : lines.map(old));
	};
	const [parent, label] = [after.parentItem(now), labelAbove(after, now)];
	if (!model.hasRow(now)) hint(`${quoted(after.nodeText(now))} is no longer in this view.`);
	else if (model.rule.options.isFlat && hasChanged((outline, item) => outline.parentItem(item)))
		hint(parent === null ? 'It is now at the top level.' : `It is now under ${quoted(after.nodeText(parent))}.`);
	else if (label !== null && hasChanged(labelAbove))
		hint(`It is now below ${quoted(after.lineText(label))} in the note.`);
}

/** Returns the line of text that stands above a node's list. */
function labelAbove(outline: Outline, node: number): number | null {
	const line = outline.isItem(node) ? outline.lines.findPrevious(node, ({ listBreaks }) => listBreaks > 0) : null;
	if (line === null || (isNotesOwn(outline, line) && !isOwnProse(outline, line))) return null;
	return ['paragraph', 'continuation'].includes(outline.at(line).kind) ? line : null;
}

function quoted(markdown: string): string {
	const letters = [...labelText(markdown).trim()];
	return `“${letters.slice(0, MAX_NAME_LENGTH).join('')}${letters.length > MAX_NAME_LENGTH ? '…' : ''}”`;
}
