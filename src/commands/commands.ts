import type { EditorView } from '@codemirror/view';
import type { Command, MarkdownFileInfo, Menu } from 'obsidian';
import { enclosingNode } from '../core/cursor/selection';
import { lineAt } from '../core/text/changed-lines';
import { runFoldPlan } from '../editor/folding/folds';
import { selectionInSight } from '../editor/folding/in-sight';
import { fieldSetter, runAction, selectedNodes } from '../editor/keys/run-action';
import { outlineOf } from '../editor/state/outline-field';
import { zoomOut, zoomRoot, zoomTo } from '../editor/zoom/zoom';
import {
	ACTIONS,
	FOLD_ACTIONS,
	NOT_ON_A_TODO,
	appliesTo,
	hasTodos,
	type Action,
	type FoldAction,
	type Label,
} from '../ui/actions';
import type { InputQueue } from '../ui/input/queue';
import { addToMenu } from '../ui/menus';
import { hint } from '../ui/notices';
import type { UndoControls } from '../ui/undo-controls';
import type { UndoDirection } from '../vault/journal/entry';
import type { Todos } from '../vault/todos';
import type { Dialogs } from '../views/dialogs/dialogs';
import { FILINGS, MOVE_TO_NOTE, type Filing } from '../views/filing/filing-actions';
import { canMoveToNote, type MoveToNote } from '../views/filing/move-to-note';
import { ADD_TAG, FIELD_ACTIONS, startFieldAction, suits, type FieldAction } from '../views/panel/field-actions';
import { editorWithFeatures, requestAt, type FocusCommand, type Prepared, type Surfaces } from './where-focused';

export interface MoveNeeds {
	todos: Todos;
	moveToNote: MoveToNote;
	dialogs: Dialogs;
}

const FIELD_SECTION = 'todo-outliner-fields';

export function undoCommands(undo: UndoControls, input: InputQueue): Command[] {
	const revert = (direction: UndoDirection) => () => input.add(() => undo.lastMove(direction));
	return [
		{ id: 'undo-move', name: 'Undo the last move to a note', icon: 'undo-2', callback: revert('undo') },
		{ id: 'redo-move', name: 'Redo the last move to a note', icon: 'redo-2', callback: revert('redo') },
	];
}

export function focusCommands(moves: MoveNeeds): FocusCommand[] {
	return [
		...ACTIONS.map(actionCommand),
		...FOLD_ACTIONS.map(foldCommand),
		editorCommand({ id: 'zoom-in', name: 'Zoom in', icon: 'zoom-in' }, (view) => {
			const { state } = view;
			const node = enclosingNode(outlineOf(state), lineAt(state.doc, selectionInSight(state).main.head));
			return node === null ? null : () => zoomTo(view, node);
		}),
		editorCommand({ id: 'zoom-out', name: 'Zoom out', icon: 'zoom-out' }, (view) =>
			zoomRoot(view.state) === null ? null : () => zoomOut(view),
		),
		editorCommand({ id: 'zoom-reset', name: 'Zoom out to the whole note', icon: 'maximize' }, (view) =>
			zoomRoot(view.state) === null ? null : () => zoomTo(view, null),
		),
		...FILINGS.map((filing): FocusCommand => ({
			label: { id: filing.id, name: filing.name, icon: filing.icon },
			inSidebar: (actions) => (actions.canMoveToNote ? () => actions.file(filing) : null),
			inEditor: (view) => prepareMove(moves, view, filing),
		})),
		...[...FIELD_ACTIONS, ADD_TAG].map((action) => fieldCommand(moves, action)),
	];
}

export function addToEditorMenu(moves: MoveNeeds, menu: Menu, info: MarkdownFileInfo): void {
	const view = editorWithFeatures(info);
	const seen = view && selectedNodes(view);
	if (!view || !seen) return;
	// The editor may learn only after the menu is built that the right click has moved its cursor.
	const whenChosen = (prepare: () => Prepared) => () => (prepare() ?? (() => hint(NOT_ON_A_TODO)))();
	const move = () => prepareMove(moves, view, MOVE_TO_NOTE);
	if (move()) addToMenu(menu, { ...MOVE_TO_NOTE, run: whenChosen(move) });
	for (const action of FIELD_ACTIONS.filter((each) => suits(each, [seen])))
		addToMenu(menu, { ...action, run: whenChosen(() => prepareFields(moves, view, action)), section: FIELD_SECTION });
}

function actionCommand(action: Action): FocusCommand {
	const { id, name, icon, repeatable = false } = action;
	return {
		label: { id, name, icon, repeatable },
		inSidebar: (actions) => (actions.applies(action) ? () => actions.run(action) : null),
		inEditor: (view) => {
			const seen = selectedNodes(view);
			return seen && appliesTo(action, seen, 'editor') ? () => runAction(view, action) : null;
		},
	};
}

function foldCommand({ plan, ...label }: FoldAction): FocusCommand {
	return { label, inSidebar: (actions) => () => actions.fold(plan), inEditor: (view) => () => runFoldPlan(view, plan) };
}

function fieldCommand(moves: MoveNeeds, action: FieldAction & Label): FocusCommand {
	const { id, name, icon } = action;
	return {
		label: { id, name, icon },
		inSidebar: (actions, panel) => (actions.hasTodos ? () => panel.commands.changeFields(action, actions) : null),
		inEditor: (view) => prepareFields(moves, view, action),
		whyNot: NOT_ON_A_TODO,
	};
}

function editorCommand(label: Label, inEditor: Surfaces['inEditor']): FocusCommand {
	return { label, inEditor };
}

function prepareMove(moves: MoveNeeds, view: EditorView, filing: Filing): Prepared {
	const request = requestAt(moves, view, canMoveToNote);
	return request && (() => filing.start(moves.moveToNote, request));
}

function prepareFields({ dialogs }: MoveNeeds, view: EditorView, action: FieldAction): Prepared {
	const seen = selectedNodes(view);
	if (!seen || !hasTodos(seen)) return null;
	return () => startFieldAction(action, dialogs, { selection: [seen], write: fieldSetter(view, seen) });
}
