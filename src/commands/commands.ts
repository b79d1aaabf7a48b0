import type { EditorView } from '@codemirror/view';
import { MarkdownView, type App, type Command, type MarkdownFileInfo, type Menu } from 'obsidian';
import { STRUCTURE_ACTIONS, TOGGLE_TODO, type Action } from '../editor/actions';
import { fileOf } from '../editor/note-editor';
import { runAction, selectedNodes } from '../editor/run-action';
import { MOVE_TO_NOTE, canMoveToNote, moveToNote } from '../modals/move-to-note';
import type { Notes } from '../vault/notes';
import { editorViewOf, indentUnitOf } from '../vault/private-api';
import type { RowActions } from '../views/row-actions';
import { SIDEBAR_ICON, focusedSidebar, openSidebar } from '../views/sidebar';

/** A command that is ready to run, or null where it does not apply. */
type Prepared = (() => unknown) | null;

interface Surfaces {
	inSidebar(actions: RowActions): Prepared;
	inEditor(view: EditorView): Prepared;
}

export function commands(app: App, notes: Notes): Command[] {
	return [
		{ id: 'open-sidebar', name: 'Open sidebar', icon: SIDEBAR_ICON, callback: () => openSidebar(app, { focus: true }) },
		...[TOGGLE_TODO, ...STRUCTURE_ACTIONS].map((action) => actionCommand(app, action)),
		{
			...MOVE_TO_NOTE,
			checkCallback: whereFocused(app, {
				inSidebar: (actions) =>
					actions.selected && canMoveToNote(actions.selected) ? () => actions.moveToNote() : null,
				inEditor: (view) => prepareMove(app, notes, view),
			}),
		},
	];
}

export function addToEditorMenu(app: App, notes: Notes, menu: Menu, info: MarkdownFileInfo): void {
	const view = info instanceof MarkdownView ? editorViewOf(info) : null;
	const move = view && prepareMove(app, notes, view);
	if (move) menu.addItem((item) => item.setTitle(MOVE_TO_NOTE.name).setIcon(MOVE_TO_NOTE.icon).onClick(move));
}

function actionCommand(app: App, action: Action): Command {
	const { id, name, icon } = action;
	const checkCallback = whereFocused(app, {
		inSidebar: (actions) => (actions.applies(action) ? () => actions.run(action) : null),
		inEditor: (view) => {
			const seen = selectedNodes(view);
			const applies = seen?.nodes.some((node) => action !== TOGGLE_TODO || seen.outline.isItem(node));
			return applies ? () => runAction(view, action, indentUnitOf(app)) : null;
		},
	});
	return { id, name, icon, repeatable: action !== TOGGLE_TODO, checkCallback };
}

function prepareMove(app: App, notes: Notes, view: EditorView): Prepared {
	const file = fileOf(view.state);
	const seen = selectedNodes(view);
	return file && seen && canMoveToNote(seen) ? () => moveToNote(app, notes, file, seen) : null;
}

/** Acts on the sidebar's rows when it has the focus, else at the editor's cursor. */
function whereFocused(app: App, surfaces: Surfaces): (checking: boolean) => boolean {
	const prepare = (): Prepared => {
		const sidebar = focusedSidebar(app);
		if (sidebar) return sidebar.rowActions && surfaces.inSidebar(sidebar.rowActions);
		// An embed that is being edited is the active editor, and is no MarkdownView.
		const { activeEditor } = app.workspace;
		const view = activeEditor instanceof MarkdownView ? editorViewOf(activeEditor) : null;
		return view && surfaces.inEditor(view);
	};
	return (checking) => {
		const run = prepare();
		if (!checking) run?.();
		return run !== null;
	};
}
