import type { TFile } from 'obsidian';
import type { Outline } from '../../core/outline/outline';
import type { Branch } from '../../core/rows/row-id';
import { TreeModel } from '../../core/rows/tree-model';
import type { Collapses } from '../../obsidian/collapse-memory';
import type { RowListener } from '../panel/row-source';

/** Makes a note's rows, collapsed as they were left. */
export function createBranch(
	collapsed: Collapses,
	note: TFile,
	outline: Outline,
	listener: RowListener,
): Branch<TFile> {
	const model = new TreeModel(outline, listener.rule());
	const branch = { note, model };
	model.restoreCollapsed(collapsed.recall(note, outline));
	model.onToggle = (node, isExpanded) => {
		collapsed.remember(note, model);
		listener.toggled?.(branch, node, isExpanded);
	};
	return branch;
}
