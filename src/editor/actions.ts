import { toggleTodos } from '../core/operations/set-status';
import { indent, moveDown, moveUp, outdent, type StructureOperation } from '../core/operations/structure';

/** An edit that keys, commands and menus all offer. The id is its command's. */
export interface Action {
	id: string;
	name: string;
	icon: string;
	operation: StructureOperation;
}

export const TOGGLE_TODO: Action = {
	id: 'toggle-todo',
	name: 'Toggle todo',
	icon: 'square-check',
	operation: toggleTodos,
};
export const INDENT: Action = { id: 'indent', name: 'Indent', icon: 'indent-increase', operation: indent };
export const OUTDENT: Action = { id: 'outdent', name: 'Outdent', icon: 'indent-decrease', operation: outdent };
export const MOVE_UP: Action = { id: 'move-up', name: 'Move up', icon: 'arrow-up', operation: moveUp };
export const MOVE_DOWN: Action = { id: 'move-down', name: 'Move down', icon: 'arrow-down', operation: moveDown };

export const STRUCTURE_ACTIONS = [INDENT, OUTDENT, MOVE_UP, MOVE_DOWN];

/** The same in the editor and the sidebar, in CodeMirror's notation. */
export const STRUCTURE_KEYS: Readonly<Record<string, Action>> = {
	Tab: INDENT,
	'Shift-Tab': OUTDENT,
	'Mod-Shift-ArrowUp': MOVE_UP,
	'Mod-Shift-ArrowDown': MOVE_DOWN,
};
