import { Menu } from 'obsidian';
import { isClosed } from '../core/status';
import { STRUCTURE_ACTIONS, TOGGLE_TODO } from '../editor/actions';
import { MOVE_TO_NOTE, canMoveToNote } from '../modals/move-to-note';
import type { RowActions } from './row-actions';

/** Every action on the active row. Each keeps to that row, even if the note changes while the menu is open. */
export function rowMenu(actions: RowActions, redraw: () => void): Menu | null {
	const { model, selected } = actions;
	if (!selected || model.active === null) return null;
	const { status, isExpanded } = model.rowOf(model.active);
	const menu = new Menu();
	const add = (name: string, icon: string, run: () => void, isDisabled = false) =>
		menu.addItem((item) => item.setTitle(name).setIcon(icon).setDisabled(isDisabled).onClick(run));

	if (status !== null)
		add(isClosed(status) ? 'Mark as open' : 'Mark as done', TOGGLE_TODO.icon, () => actions.run(TOGGLE_TODO, selected));
	add('Open in editor', 'text-cursor', () => actions.openInEditor(selected));
	if (isExpanded !== null) {
		add(isExpanded ? 'Collapse' : 'Expand', isExpanded ? 'chevrons-down-up' : 'chevrons-up-down', () => {
			if (model.active !== null) model.setExpanded(model.active, !isExpanded);
			redraw();
		});
	}
	menu.addSeparator();
	for (const action of STRUCTURE_ACTIONS)
		add(action.name, action.icon, () => actions.run(action, selected), actions.isBlocked(action, selected));
	if (canMoveToNote(selected)) add(MOVE_TO_NOTE.name, MOVE_TO_NOTE.icon, () => actions.moveToNote(selected));
	menu.addSeparator();
	add('Undo', 'undo-2', () => actions.travel('undo'));
	add('Redo', 'redo-2', () => actions.travel('redo'));
	return menu;
}
