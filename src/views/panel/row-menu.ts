import { Platform, type Menu } from 'obsidian';
import { completeTodos, reopenTodos, setStatus } from '../../core/operations/tick';
import { toggleSelected } from '../../core/rows/multi-select';
import { groupOfRow } from '../../core/rows/row-id';
import { tasksOf } from '../../obsidian/private-api';
import { ACTIONS, TOGGLE_TODO, type Action } from '../../ui/actions';
import { menuOf, type Section } from '../../ui/menus';
import type { UndoDirection } from '../../vault/journal/entry';
import { COPY, COPY_LINK, CUT, PASTE, type Copy } from '../clipboard/copy-actions';
import type { Dialogs } from '../dialogs/dialogs';
import { MOVE_AGAIN, MOVE_TO_NOTE, MOVE_TO_TODAY } from '../filing/filing-actions';
import type { MoveToNote } from '../filing/move-to-note';
import { nameOfPlace } from '../filing/places';
import type { Tree } from '../tree/tree';
import { editInTasks } from './edit-in-tasks';
import { FIELD_ACTIONS, type FieldAction } from './field-actions';
import type { RowCommands } from './row-commands';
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

const SCHEDULE_MENU = { name: 'Schedule or repeat…', icon: 'calendar-clock' };

export interface RowMenuParts {
	actions: SelectionActions;
	commands: Pick<RowCommands, 'changeFields'>;
	tree: Pick<Tree, 'forest' | 'focus' | 'redraw'>;
	dialogs: Dialogs;
	/** The source of the rows adds these. */
	ownEntries: Section;
	lastPlace: MoveToNote['lastPlace'];
	/** These are the user's names for the statuses that Tasks knows. */
	statusNames: ReadonlyMap<string, string>;
	openLabel: string;
	edit(this: void): void;
	addTodo(this: void): void;
	paste(this: void): void;
	export(this: void, title: string): void;
	revert(this: void, direction: UndoDirection): void;
	/** Shows another menu in the place of this one. */
	follow(this: void, menu: Menu): void;
}

interface MenuContext extends RowMenuParts {
	/** A note's own row is no node. */
	hasNodes: boolean;
}

/** Builds the menu for the selected rows. It acts on those rows even if the note changes while it is open. */
export function rowMenu(parts: RowMenuParts): Menu {
	const context = { ...parts, hasNodes: parts.actions.statuses.length > 0 };
	return menuOf(
		todoEntries(context),
		clipboardEntries(context),
		structureEntries(context),
		filingEntries(context),
		lastEntries(context),
	);
}

function todoEntries(context: MenuContext): Section {
	const { tree, actions, dialogs, statusNames, hasNodes, follow } = context;
	const { forest } = tree;
	const { lead, hasTodos, hasOpenTodos } = actions;
	const isOne = actions.statuses.length === 1;
	const editLine = isOne && hasTodos && tasksOf(dialogs.app)?.editLine;
	const select = () => {
		if (forest.active) toggleSelected(forest, forest.active);
		tree.focus();
		tree.redraw();
	};
	return [
		// A finger has no modifier keys. Once one row is selected, a tap selects another.
		Platform.isMobile && hasNodes && !forest.hasSelection && { name: 'Select', icon: 'copy-check', run: select },
		actions.applies(TOGGLE_TODO) && {
			name: hasOpenTodos ? 'Mark as done' : 'Mark as open',
			icon: TOGGLE_TODO.icon,
			run: () => actions.changeStatus(hasOpenTodos ? completeTodos : reopenTodos),
		},
		lead.areItems && {
			name: 'Set status…',
			icon: 'circle-ellipsis',
			run: () => follow(statusMenu(actions, statusNames)),
		},
		hasOpenTodos && { ...SCHEDULE_MENU, run: () => follow(menuOf(fieldEntries(context, 'schedule'))) },
		...(hasTodos ? fieldEntries(context) : []),
		isOne && { name: 'Edit', icon: 'pencil', run: context.edit },
		editLine && { name: 'Edit in Tasks…', icon: 'square-pen', run: () => editInTasks(lead, editLine) },
		{ name: 'Add todo', icon: 'plus', run: context.addTodo },
		{ name: context.openLabel, icon: 'text-cursor', run: () => lead.open() },
	];
}

function fieldEntries({ commands, actions }: MenuContext, menu?: FieldAction['menu']): Section {
	return FIELD_ACTIONS.filter((action) => action.menu === menu).map((action) => ({
		...action,
		run: () => commands.changeFields(action, actions),
	}));
}

function clipboardEntries(context: MenuContext): Section {
	const { tree, actions } = context;
	const entry = (copy: Copy) => actions.canCopy(copy) && { ...copy, run: () => actions.copy(copy) };
	const title = actions.parts.length > 1 ? 'Selected' : actions.lead.file.basename;
	return [
		entry(CUT),
		entry(COPY),
		{ ...PASTE, run: context.paste },
		...actionEntries(context, 'clipboard'),
		entry(COPY_LINK),
		tree.forest.hasSelection && { name: 'Export…', icon: 'download', run: () => context.export(title) },
	];
}

function structureEntries(context: MenuContext): Section {
	const sort = () => context.follow(menuOf(actionEntries(context, 'sort')));
	return [...actionEntries(context), context.hasNodes && { name: 'Sort…', icon: 'arrow-up-down', run: sort }];
}

/** Only the actions beside Indent are tried first, since the others are seldom blocked and may be much work. */
function actionEntries({ actions }: MenuContext, menu?: Action['menu']): Section {
	return ACTIONS.filter((action) => action.menu === menu && !action.statusChange && actions.applies(action)).map(
		(action) => ({ ...action, run: () => actions.run(action), isDisabled: !menu && actions.isBlocked(action) }),
	);
}

function filingEntries({ tree: { forest }, actions, dialogs, lastPlace, ownEntries, hasNodes }: MenuContext): Section {
	const isToday = lastPlace && 'daysAhead' in lastPlace && !lastPlace.daysAhead;
	const again = lastPlace && !isToday ? [{ ...MOVE_AGAIN, name: `Move to ${nameOfPlace(lastPlace)}` }] : [];
	const filings = hasNodes && actions.canMoveToNote ? [MOVE_TO_NOTE, MOVE_TO_TODAY, ...again] : [];
	// Rows in a group are sorted, so no place among them can be chosen.
	const hasPlaces = hasNodes && !groupOfRow(forest.active);
	return [
		hasPlaces && { name: 'Move next to…', icon: 'move', run: () => pickTarget(dialogs, forest, actions) },
		...filings.map((filing) => ({ ...filing, run: () => actions.file(filing) })),
		...ownEntries,
	];
}

function lastEntries({ revert, actions, hasNodes }: MenuContext): Section {
	return [
		{ name: 'Undo', icon: 'undo-2', run: () => revert('undo') },
		{ name: 'Redo', icon: 'redo-2', run: () => revert('redo') },
		hasNodes && { name: 'Delete', icon: 'trash-2', isWarning: true, run: () => actions.remove() },
	];
}

function statusMenu(actions: SelectionActions, ownNames: ReadonlyMap<string, string>): Menu {
	const { statuses } = actions;
	return menuOf(
		Array.from(new Map([...Object.entries(STATUSES), ...ownNames]), ([status, name]) => ({
			name: `${name} [${status}]`,
			isChecked: statuses.every((each) => each === status),
			run: () => actions.changeStatus(setStatus(status)),
		})),
	);
}
