import type { TFile } from 'obsidian';
import { andThen } from '../../core/edit/edit';
import { giveTags } from '../../core/operations/set-tags';
import type { StructureOperation } from '../../core/operations/structure';
import { groupRow, type Group, type RowId } from '../../core/rows/row-id';
import type { FinishTodo, RowMeanings } from './row-source';

/** Returns what todos need that are typed or pasted at a row. A subtask shows with its parent, and so needs less. */
export type FinishAt = (row: RowId<TFile> | null, isBeneathTodo: () => boolean) => FinishTodo;

export const takesNewTodos = (meanings: RowMeanings, group: Group): boolean =>
	group.leadsTo === undefined && Boolean(meanings.finishTodoAt?.(groupRow(group)));

/** A new todo must belong to its group, and have the tags that the filter asks for, or it would vanish as it is added. */
export function finishing(meanings: () => RowMeanings, filterTags: () => readonly string[]): FinishAt {
	return (row, isBeneathTodo) => {
		const forGroup = row && meanings().finishTodoAt?.(row);
		return (path) => {
			const tags = filterTags();
			const first = isBeneathTodo() ? undefined : forGroup?.(path);
			return tags.length ? withTagsAfter(first, tags) : first;
		};
	};
}

/** Neither change adds or removes a line, so both find the todos where they are. */
function withTagsAfter(first: StructureOperation | undefined, tags: readonly string[]): StructureOperation {
	const tagging = giveTags(tags);
	if (!first) return tagging;
	return (outline, nodes, context) =>
		andThen(first(outline, nodes, context), (after) => tagging(after, nodes, context));
}
