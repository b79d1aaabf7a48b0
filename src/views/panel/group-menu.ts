import type { Menu } from 'obsidian';
import { selectTo } from '../../core/rows/multi-select';
import type { GroupRowId } from '../../core/rows/row-id';
import { findAgain } from '../../core/rows/seen-rows';
import { menuOf, type Section } from '../../ui/menus';
import { hint } from '../../ui/notices';
import type { Tree } from '../tree/tree';

interface GroupMenuParts {
	row: GroupRowId;
	tree: Pick<Tree, 'forest' | 'focus' | 'redraw'>;
	/** The source of the rows adds these. */
	ownEntries: Section;
	/** This is undefined for a group that takes no new todo. */
	addTodo?(this: void): void;
}

/** Builds the menu for the row of a day, a tag or a folder. */
export function groupMenu({ row, tree, ownEntries, addTodo }: GroupMenuParts): Menu {
	const { forest } = tree;
	const selectAll = () => {
		if ('reason' in findAgain(forest, row)) return hint('That group has no todos any more.');
		forest.setExpanded(row, true);
		forest.activate(row);
		selectTo(forest, forest.idAt(forest.lastPositionIn(row)));
		for (const each of forest.selection.rows) if (!forest.isFound(each)) forest.selection.delete(each);
		tree.focus();
		tree.redraw();
	};
	return menuOf(ownEntries, [
		addTodo && { name: 'Add todo', icon: 'plus', run: addTodo },
		forest.rowOf(row).isExpanded !== null && { name: 'Select all', icon: 'copy-check', run: selectAll },
	]);
}
