import { Platform, type Menu } from 'obsidian';
import { completeTodos, reopenTodos, setStatus } from '../../core/operations/tick';
import { toggleSelected } from '../../core/rows/multi-select';
import { groupOfRow } from '../../core/rows/row-id';
import { tasksOf } from '../../obsidian/private-api';
import { ACTIONS, TOGGLE_TODO, type Action } from '../../ui/actions';
import { menuOf, type MenuEntry, type Section } from '../../ui/menus';
import type { UndoDirection } from '../../vault/journal/entry';
import { COPY, COPY_LINK, CUT, PASTE, type Copy } from '../clipboard/copy-actions';
import type { Dialogs } from '../dialogs/dialogs';
import { MOVE_AGAIN, MOVE_TO_INBOX, MOVE_TO_NOTE, MOVE_TO_TODAY, type Filing } from '../filing/filing-actions';
import type { MoveToNote } from '../filing/move-to-note';
import { nameOfPlace } from '../filing/places';
import type { Tree } from '../tree/tree';
import { editInTasks } from './edit-in-tasks';
import { ADD_TAG, FIELD_ACTIONS, FIELDS_MENU } from './field-actions';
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

export interface RowMenuParts {
	actions: SelectionActions;
	commands: Pick<RowCommands, 'changeFields' | 'moveTo'>;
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

type Entry = MenuEntry | false;

/**
 * Builds the menu for the selected rows. It acts on those rows even if the note changes while it is open.
 * Its top level has twelve entries at most, which an upright phone shows without scrolling.
 */
export function rowMenu(parts: RowMenuParts): Menu {
	const { actions, ownEntries } = parts;
	const addTodo = { name: 'Add todo', icon: 'plus', run: parts.addTodo };
	const open = { name: parts.openLabel, icon: 'text-cursor', run: () => actions.lead.open() };
	const clipboard = clipboardEntries(parts);
	const history = historyEntries(parts);
	// A note's own row is no node, and has so few entries that it needs no further menu.
	if (!actions.statuses.length) return menuOf([addTodo, open], clipboard, ownEntries, history);
	const further = (name: string, icon: string, ...sections: Section[]): Entry =>
		sections.flat().some(Boolean) && { name: `${name}…`, icon, run: () => parts.follow(menuOf(...sections)) };
	const edit = actions.statuses.length === 1 && { name: 'Edit', icon: 'pencil', run: parts.edit };
	const select = selectEntry(parts);
	// Where Select takes the twelfth place, the last place to move to is one step further in.
	const again = moveAgainEntry(parts);
	const places = [
		filingEntry(parts, MOVE_TO_TODAY),
		select && again,
		filingEntry(parts, MOVE_TO_INBOX),
		moveNextToEntry(parts),
	];
	return menuOf(
		[tickEntry(parts), edit, addTodo, select],
		[
			...fieldEntries(parts, { isFrequent: true }),
			further(FIELDS_MENU.name, FIELDS_MENU.icon, fieldEntries(parts, { isFrequent: false })),
		],
		[
			filingEntry(parts, MOVE_TO_NOTE),
			!select && again,
			further('Move or sort', 'arrow-up-down', places, actionEntries(parts), actionEntries(parts, 'sort')),
		],
		[
			further('Copy or paste', 'clipboard', clipboard),
			further('More', 'ellipsis', [statusEntry(parts), tagEntry(parts), tasksEntry(parts), open], ownEntries, history),
			{ name: 'Delete', icon: 'trash-2', isWarning: true, run: () => actions.remove() },
		],
	);
}

function tickEntry({ actions }: RowMenuParts): Entry {
	const { hasOpenTodos } = actions;
	return (
		actions.applies(TOGGLE_TODO) && {
			name: hasOpenTodos ? 'Mark as done' : 'Mark as open',
			icon: TOGGLE_TODO.icon,
			run: () => actions.changeStatus(hasOpenTodos ? completeTodos : reopenTodos),
		}
	);
}

/** A finger has no modifier keys. Once one row is selected, a tap selects another. */
function selectEntry({ tree }: RowMenuParts): Entry {
	const { forest } = tree;
	const select = () => {
		if (forest.active) toggleSelected(forest, forest.active);
		tree.focus();
		tree.redraw();
	};
	return Platform.isMobile && !forest.hasSelection && { name: 'Select', icon: 'copy-check', run: select };
}

function statusEntry({ actions, statusNames, follow }: RowMenuParts): Entry {
	const run = () => follow(statusMenu(actions, statusNames));
	return actions.lead.areItems && { name: 'Set status…', icon: 'circle-ellipsis', run };
}

function tagEntry({ actions, commands }: RowMenuParts): Entry {
	return actions.hasTodos && { ...ADD_TAG, run: () => commands.changeFields(ADD_TAG, actions) };
}

function tasksEntry({ actions, dialogs }: RowMenuParts): Entry {
	const editLine = actions.statuses.length === 1 && actions.hasTodos && tasksOf(dialogs.app)?.editLine;
	if (!editLine) return false;
	return { name: 'Edit in Tasks…', icon: 'square-pen', run: () => editInTasks(actions.lead, editLine) };
}

function fieldEntries({ commands, actions }: RowMenuParts, wanted: { isFrequent: boolean }): Section {
	return FIELD_ACTIONS.filter(({ isFrequent = false }) => isFrequent === wanted.isFrequent)
		.filter(({ isForOpen }) => (isForOpen ? actions.hasOpenTodos : actions.hasTodos))
		.map((action) => ({ ...action, run: () => commands.changeFields(action, actions) }));
}

function clipboardEntries(parts: RowMenuParts): Section {
	const { tree, actions } = parts;
	const entry = (copy: Copy) => actions.canCopy(copy) && { ...copy, run: () => actions.copy(copy) };
	const title = actions.parts.length > 1 ? 'Selected' : actions.lead.file.basename;
	return [
		entry(CUT),
		entry(COPY),
		{ ...PASTE, run: parts.paste },
		...actionEntries(parts, 'clipboard'),
		entry(COPY_LINK),
		tree.forest.hasSelection && { name: 'Export…', icon: 'download', run: () => parts.export(title) },
	];
}

/** Only the actions beside Indent are tried first, since the others are seldom blocked and may be much work. */
function actionEntries({ actions }: RowMenuParts, menu?: Action['menu']): Section {
	return ACTIONS.filter((action) => action.menu === menu && !action.statusChange && actions.applies(action)).map(
		(action) => ({ ...action, run: () => actions.run(action), isDisabled: !menu && actions.isBlocked(action) }),
	);
}

function filingEntry({ actions }: RowMenuParts, filing: Filing): Entry {
	return actions.canMoveToNote && { ...filing, run: () => actions.file(filing) };
}

/** Today's note has an entry of its own. */
function moveAgainEntry(parts: RowMenuParts): Entry {
	const { lastPlace } = parts;
	if (!lastPlace || ('daysAhead' in lastPlace && !lastPlace.daysAhead)) return false;
	return filingEntry(parts, { ...MOVE_AGAIN, name: `Move to ${nameOfPlace(lastPlace)}` });
}

/** Rows in a group are sorted, so no place among them can be chosen. */
function moveNextToEntry({ tree: { forest }, actions, dialogs, commands }: RowMenuParts): Entry {
	const run = () => pickTarget(dialogs, forest, actions, commands);
	return !groupOfRow(forest.active) && { name: 'Move next to…', icon: 'move', run };
}

function historyEntries({ revert }: RowMenuParts): Section {
	return [
		{ name: 'Undo', icon: 'undo-2', run: () => revert('undo') },
		{ name: 'Redo', icon: 'redo-2', run: () => revert('redo') },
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
