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
import { indent, moveDown, moveUp, outdent, type StructureOperation } from '../core/operations/structure';
import { toggleTodos } from '../core/operations/tick';
import type { Settings } from '../settings/settings';

/** How a command appears in the palette, a menu or the mobile toolbar. */
export interface Label {
	id: string;
	name: string;
	icon: string;
}

/** An edit that keys, commands and menus all offer. */
export interface Action extends Label {
	operation: StructureOperation;
}

export interface FoldAction extends Label {
	plan: FoldPlan;
}

export const TOGGLE_TODO: Action = {
	id: 'toggle-todo',
	name: 'Toggle todo',
	icon: 'square-check',
	operation: toggleTodos,
};
const INDENT: Action = { id: 'indent', name: 'Indent', icon: 'indent-increase', operation: indent };
const OUTDENT: Action = { id: 'outdent', name: 'Outdent', icon: 'indent-decrease', operation: outdent };
const MOVE_UP: Action = { id: 'move-up', name: 'Move up', icon: 'arrow-up', operation: moveUp };
const MOVE_DOWN: Action = { id: 'move-down', name: 'Move down', icon: 'arrow-down', operation: moveDown };
export const CONVERT: Action = {
	id: 'convert',
	name: 'Convert between item and heading',
	icon: 'heading',
	operation: convert,
};

export const STRUCTURE_ACTIONS = [INDENT, OUTDENT, MOVE_UP, MOVE_DOWN];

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

// Keys are the same in the editor and the sidebar, and written in CodeMirror's notation.

export const TAB_KEYS: Readonly<Record<string, Action>> = { Tab: INDENT, 'Shift-Tab': OUTDENT };

export function moveKeys({ moveKeys, moveKeyMod, moveKeyShift, moveKeyAlt }: Settings): Record<string, Action> {
	const prefix = `${moveKeyMod ? 'Mod-' : ''}${moveKeyAlt ? 'Alt-' : ''}${moveKeyShift ? 'Shift-' : ''}`;
	return moveKeys && prefix ? { [`${prefix}ArrowUp`]: MOVE_UP, [`${prefix}ArrowDown`]: MOVE_DOWN } : {};
}

export function foldKeys({ foldKeys }: Settings): Record<string, FoldPlan> {
	return foldKeys ? { 'Mod-ArrowUp': fold, 'Mod-ArrowDown': unfold } : {};
}
