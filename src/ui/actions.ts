import {
	cycleFold,
	fold,
	foldCompleted,
	foldLess,
	foldMore,
	foldToLevel,
	unfold,
	type FoldPlan,
} from '../core/cursor/folding';
import { convert } from '../core/operations/convert';
import { duplicate } from '../core/operations/duplicate';
import { sortByDue, sortByPriority, sortByText, sortDoneLast } from '../core/operations/sort';
import { indent, moveDown, moveUp, outdent, type StructureOperation } from '../core/operations/structure';
import { tickFor, toggleTodos, type StatusOperation } from '../core/operations/tick';
import type { Nodes, Outline } from '../core/outline/outline';
import { moveModifiers } from '../settings/composed';
import type { Settings } from '../settings/settings';
import type { Behaviour } from './behaviours';

/** A label is how a command appears in the palette, a menu and the mobile toolbar. */
export interface Label {
	id: string;
	name: string;
	icon: string;
}

/** An action runs in the editor, or on the rows of the sidebar or a task list. */
export type Surface = 'editor' | 'rows';

/** An action is an edit that keys, commands and menus all offer. */
export interface Action extends Label {
	operation: StructureOperation;
	/** Says whether the action makes sense for a node, as it does by default. It may still be blocked. */
	applies?(outline: Outline, node: number, surface: Surface): boolean;
	/** A screen reader says this, and then where the row is. */
	announcement?: string;
	/** Returns the key in CodeMirror's notation, or false while the settings give it none. */
	key?(settings: Settings, surface: Surface): string | false;
	/** Names what another outliner plugin does with that key, on an item and on a heading. */
	peers?(settings: Settings): [onItem: Behaviour, onHeading: Behaviour] | false;
	/** The menu of a row has the action beside Copy or among the sorts, and by default beside Indent. */
	menu?: 'clipboard' | 'sort';
	/** A hotkey that is held down repeats the action. */
	repeatable?: boolean;
	/** Picks one status change for all the selected rows, so that rows in different notes end up alike. */
	statusChange?(selection: readonly Nodes[]): StatusOperation;
}

export interface FoldAction extends Label {
	plan: FoldPlan;
}

function onTab(key: string): Partial<Action> {
	return {
		key: ({ tabKeys }, surface) => (tabKeys || surface === 'rows') && key,
		peers: () => ['item-tab', 'heading-tab'],
		announcement: 'Moved to',
		repeatable: true,
	};
}

function onMoveKey(key: string): Partial<Action> {
	return {
		key: (settings) => moveModifiers(settings) !== '' && `${moveModifiers(settings)}-${key}`,
		peers: (settings) => moveModifiers(settings) === 'Mod-Shift' && ['item-move', 'heading-move'],
		announcement: 'Moved to',
		repeatable: true,
	};
}

export const TOGGLE_TODO: Action = {
	id: 'toggle-todo',
	name: 'Toggle todo',
	icon: 'square-check',
	operation: toggleTodos,
	applies: (outline, node, surface) => (surface === 'editor' ? outline.isItem(node) : outline.at(node).todos > 0),
	statusChange: tickFor,
};

export const MOVES: readonly Action[] = [
	{ id: 'indent', name: 'Indent', icon: 'indent-increase', operation: indent, ...onTab('Tab') },
	{ id: 'outdent', name: 'Outdent', icon: 'indent-decrease', operation: outdent, ...onTab('Shift-Tab') },
	{ id: 'move-up', name: 'Move up', icon: 'arrow-up', operation: moveUp, ...onMoveKey('ArrowUp') },
	{ id: 'move-down', name: 'Move down', icon: 'arrow-down', operation: moveDown, ...onMoveKey('ArrowDown') },
];

const SORT = { menu: 'sort', announcement: 'Sorted. This row is' } as const;

/** An entry here appears in the editor, the sidebar, a task list, the menu of a row and the command palette. */
export const ACTIONS: readonly Action[] = [
	TOGGLE_TODO,
	...MOVES,
	{
		id: 'convert',
		name: 'Convert between item and heading',
		icon: 'heading',
		operation: convert,
		announcement: 'Converted. It is',
	},
	{
		id: 'duplicate',
		name: 'Duplicate',
		icon: 'copy-plus',
		operation: duplicate,
		menu: 'clipboard',
		announcement: 'Duplicated. The original is',
	},
	{ id: 'sort-done-last', name: 'Sort done last', icon: 'list-checks', operation: sortDoneLast, ...SORT },
	{ id: 'sort-by-text', name: 'Sort by text', icon: 'arrow-down-a-z', operation: sortByText, ...SORT },
	{ id: 'sort-by-due', name: 'Sort by due date', icon: 'calendar-clock', operation: sortByDue, ...SORT },
	{
		id: 'sort-by-priority',
		name: 'Sort by priority',
		icon: 'arrow-down-wide-narrow',
		operation: sortByPriority,
		...SORT,
	},
];

export const NOT_ON_A_TODO = 'Go to a todo first.';

export const hasTodos = ({ outline, nodes }: Nodes): boolean => nodes.some((node) => outline.at(node).todos);

export function appliesTo(action: Action, { outline, nodes }: Nodes, surface: Surface): boolean {
	return nodes.some((node) => action.applies?.(outline, node, surface) ?? true);
}

export function actionKeys(settings: Settings, surface: Surface): Record<string, Action> {
	return Object.fromEntries(
		ACTIONS.flatMap((action) => {
			const key = action.key?.(settings, surface);
			return key ? [[key, action]] : [];
		}),
	);
}

export const FOLD_ACTIONS: FoldAction[] = [
	{ id: 'fold', name: 'Fold', icon: 'chevrons-down-up', plan: fold },
	{ id: 'unfold', name: 'Unfold', icon: 'chevrons-up-down', plan: unfold },
	{ id: 'fold-more', name: 'Fold more', icon: 'fold-vertical', plan: foldMore },
	{ id: 'fold-less', name: 'Fold less', icon: 'unfold-vertical', plan: foldLess },
	{ id: 'cycle-fold', name: 'Cycle fold', icon: 'refresh-cw', plan: cycleFold },
	{ id: 'fold-completed', name: 'Fold completed todos', icon: 'list-checks', plan: foldCompleted },
	...[1, 2, 3, 4, 5, 6].map((level) => ({
		id: `fold-to-level-${level}`,
		name: `Fold to level ${level}`,
		icon: `heading-${level}`,
		plan: foldToLevel(level),
	})),
];

export function foldKeys({ foldKeys }: Settings): Record<string, FoldPlan> {
	return foldKeys ? { 'Mod-ArrowUp': fold, 'Mod-ArrowDown': unfold } : {};
}
