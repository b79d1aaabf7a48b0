import { Menu, Platform, type MenuPositionDef } from 'obsidian';
import { completeTodos, reopenTodos, setStatus } from '../../core/operations/tick';
import { DueForest } from '../../core/rows/due/due-forest';
import { toggleSelected } from '../../core/rows/multi-select';
import { folderOf } from '../../core/text/paths';
import { tasksOf } from '../../obsidian/private-api';
import { ACTIONS, TOGGLE_TODO } from '../../ui/actions';
import { MOVE_AGAIN, MOVE_TO_NOTE, MOVE_TO_TODAY } from '../filing/filings';
import { nameOfPlace } from '../filing/places';
import { excludeFolder } from '../sidebar/exclude-folder';
import { SET_DUE, editInTasks, priorityMenu } from './field-menus';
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
	{
		dialogs,
		settings,
		moveToNote,
		statuses: known,
	}: Pick<PanelNeeds, 'dialogs' | 'settings' | 'moveToNote' | 'statuses'>,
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
	const isDue = forest instanceof DueForest;
	const hasNodes = statuses.length > 0;

	if (actions.applies(TOGGLE_TODO)) {
		const [name, operation] = actions.hasOpenTodos ? ['Mark as done', completeTodos] : ['Mark as open', reopenTodos];
		add(name, TOGGLE_TODO.icon, () => actions.changeStatus(operation));
	}
	if (lead.areItems)
		add('Set status…', 'circle-ellipsis', () => panel.showMenu(statusMenu(actions, known.names), position));
	if (actions.hasTodos) {
		add(SET_DUE.name, SET_DUE.icon, () => actions.pickDue());
		add('Set priority…', 'flag', () => panel.showMenu(priorityMenu(actions), position));
	}
	if (statuses.length === 1) add('Edit', 'pencil', () => panel.edit(lead));
	const editLine = statuses.length === 1 && actions.hasTodos && tasksOf(dialogs.app)?.editLine;
	if (editLine) add('Edit in Tasks…', 'square-pen', () => editInTasks(lead, editLine));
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
		if (isDue) add('Move to another day…', 'move', () => panel.pickOtherDay(actions));
		else add('Move next to…', 'move', () => pickTarget(dialogs, forest, actions));
	}
	if (hasNodes && actions.canMoveToNote) {
		for (const filing of [MOVE_TO_NOTE, MOVE_TO_TODAY]) add(filing.name, filing.icon, () => actions.file(filing));
		const { lastPlace } = moveToNote;
		if (lastPlace && !('daysAhead' in lastPlace && !lastPlace.daysAhead))
			add(`Move to ${nameOfPlace(lastPlace)}`, MOVE_AGAIN.icon, () => actions.file(MOVE_AGAIN));
	}
	const folder = forest.spansNotes && (isDue || !hasNodes) && folderOf(lead.file.path);
	if (folder) add('Exclude this folder', 'folder-minus', () => excludeFolder(settings, folder));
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
