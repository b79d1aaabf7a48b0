import { Menu, Platform, type MenuPositionDef } from 'obsidian';
import { completeTodos, reopenTodos, setStatus } from '../../core/operations/tick';
import { toggleSelected } from '../../core/rows/multi-select';
import { ACTIONS, TOGGLE_TODO } from '../../ui/actions';
import { MOVE_TO_NOTE } from '../dialogs/move-to-note';
import type { Panel, PanelNeeds } from './panel';
import type { SelectionActions } from './selection-actions';
import { pickTarget } from './target-picker';

const STATUSES = {
	' ': 'Open',
	'/': 'In progress',
	x: 'Done',
	'-': 'Cancelled',
	'>': 'Deferred',
	'?': 'Question',
	'!': 'Important',
};

/** Builds the menu for the selected rows. It acts on those rows even if the note changes while it is open. */
export function rowMenu(
	panel: Panel,
	actions: SelectionActions,
	position: MenuPositionDef,
	{ dialogs, statuses: known }: Pick<PanelNeeds, 'dialogs' | 'statuses'>,
): Menu {
	const { forest, tree } = panel;
	const { lead, statuses } = actions;
	const menu = new Menu();
	const add = (name: string, icon: string, run: () => unknown, isDisabled = false) =>
		menu.addItem((item) => item.setTitle(name).setIcon(icon).setDisabled(isDisabled).onClick(run));
	const onActive = (run: (active: NonNullable<typeof forest.active>) => void) => () => {
		if (forest.active) run(forest.active);
		tree.focus();
		tree.redraw();
	};
	const row = forest.active && forest.rowOf(forest.active);
	const hasNodes = statuses.length > 0;

	if (actions.applies(TOGGLE_TODO)) {
		const [name, operation] = actions.hasOpenTodos ? ['Mark as done', completeTodos] : ['Mark as open', reopenTodos];
		add(name, TOGGLE_TODO.icon, () => actions.changeStatus(operation));
	}
	if (lead.areItems)
		add('Set status…', 'circle-ellipsis', () => panel.showMenu(statusMenu(actions, known.names), position));
	if (statuses.length === 1) add('Edit', 'pencil', () => panel.edit(lead));
	add('Add todo', 'plus', () => panel.drafts.add(lead));
	add(panel.openLabel, 'text-cursor', () => lead.open());
	if (row && row.isExpanded !== null) {
		const [name, icon] = row.isExpanded ? ['Collapse', 'chevrons-down-up'] : ['Expand', 'chevrons-up-down'];
		add(
			name,
			icon,
			onActive((active) => forest.setExpanded(active, !row.isExpanded)),
		);
	}
	// A finger has no modifier keys. Once one row is selected, a tap selects another.
	if (Platform.isMobile && hasNodes) {
		if (forest.hasSelection)
			add(
				'Deselect all',
				'copy-x',
				onActive((active) => forest.activate(active)),
			);
		else
			add(
				'Select',
				'copy-check',
				onActive((active) => toggleSelected(forest, active)),
			);
	}
	if (hasNodes) {
		menu.addSeparator();
		for (const action of ACTIONS.filter((each) => !each.statusChange && actions.applies(each)))
			add(action.name, action.icon, () => actions.run(action), actions.isBlocked(action));
		add('Move next to…', 'move', () => pickTarget(dialogs, forest, actions));
		if (actions.canMoveToNote) add(MOVE_TO_NOTE.name, MOVE_TO_NOTE.icon, () => actions.moveToNote());
	}
	menu.addSeparator();
	add('Undo', 'undo-2', () => panel.revert('undo'));
	add('Redo', 'redo-2', () => panel.revert('redo'));
	if (hasNodes)
		menu.addItem((item) =>
			item
				.setTitle('Delete')
				.setIcon('trash-2')
				.setWarning(true)
				.onClick(() => actions.remove()),
		);
	return menu;
}

function statusMenu(actions: SelectionActions, ownNames: ReadonlyMap<string, string>): Menu {
	const { statuses } = actions;
	const menu = new Menu();
	for (const [status, name] of new Map([...Object.entries(STATUSES), ...ownNames])) {
		const isCurrent = statuses.every((each) => each === status);
		menu.addItem((item) =>
			item
				.setTitle(`${name} [${status}]`)
				.setChecked(isCurrent)
				.onClick(() => actions.changeStatus(setStatus(status))),
		);
	}
	return menu;
}
