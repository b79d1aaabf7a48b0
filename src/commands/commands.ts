import type { EditorView } from '@codemirror/view';
import { MarkdownView, Notice, type App, type Command, type MarkdownFileInfo, type Menu } from 'obsidian';
import { enclosingNode } from '../core/cursor/selection';
import { refuse } from '../core/edit/refusal';
import { lineAt } from '../core/text/changed-lines';
import { runFoldPlan } from '../editor/folding/folds';
import { runAction, selectedNodes, setFieldsOf } from '../editor/keys/run-action';
import { environmentOf } from '../editor/state/environment';
import { fileOf, isOutlined } from '../editor/state/note-editor';
import { checkedOutlineOf, outlineOf } from '../editor/state/outline-field';
import { zoomOut, zoomRoot, zoomTo } from '../editor/zoom/zoom';
import { editorViewOf, isOutsideVault, isSettingOn } from '../obsidian/private-api';
import { ACTIONS, FOLD_ACTIONS, appliesTo, type Action, type FoldAction, type Label } from '../ui/actions';
import { explain } from '../ui/notices';
import type { UndoControls } from '../ui/undo-controls';
import type { Todos } from '../vault/todos';
import { contentOf } from '../obsidian/system-clipboard';
import { COPIES, PASTE } from '../views/clipboard/copies';
import { pasteRows, takePaste } from '../views/clipboard/editor-paste';
import type { RowClipboard } from '../views/clipboard/row-clipboard';
import type { Panel } from '../views/panel/panel';
import type { Nodes } from '../core/outline/outline';
import type { Dialogs } from '../views/dialogs/dialogs';
import { FILINGS, MOVE_TO_NOTE, type Filing } from '../views/filing/filings';
import { canMoveToNote, type MoveRequest, type MoveToNote } from '../views/filing/move-to-note';
import { SET_DUE, hasTodos, pickDue } from '../views/panel/field-menus';
import { focusedPanel } from '../views/panel/panel-view';
import type { SelectionActions } from '../views/panel/selection-actions';
import { SIDEBAR_ICON, openMapTab, openSidebar } from '../views/sidebar/open';
import type { Scope } from '../views/sidebar/options';
import { SidebarView } from '../views/sidebar/sidebar';

export interface MoveNeeds {
	app: App;
	clipboard: RowClipboard;
	todos: Todos;
	moveToNote: MoveToNote;
	dialogs: Dialogs;
}

/** A prepared command is ready to run, or null where it does not apply. */
type Prepared = (() => unknown) | null;

interface Surfaces {
	inSidebar(actions: SelectionActions, panel: Panel): Prepared;
	inEditor(view: EditorView): Prepared;
}

/** This command acts on a panel's rows if one has the focus, else at the editor's cursor. */
export interface FocusCommand {
	label: Label & Pick<Command, 'repeatable'>;
	check(this: void, checking: boolean): boolean;
}

export function commands(app: App, undo: UndoControls): Command[] {
	const openMap = () => {
		const file = app.workspace.getActiveFile();
		return file && isOutsideVault(file) ? explain(refuse('outside')) : openMapTab(app, { pinned: file?.path });
	};
	const show = (scope: Scope) => async () => (await openedSidebar(app))?.showScope(scope);
	return [
		{ id: 'open-sidebar', name: 'Open sidebar', icon: SIDEBAR_ICON, callback: () => openSidebar(app, { focus: true }) },
		{ id: 'show-note', name: "Show this note's todos", icon: 'file-text', callback: show('note') },
		{ id: 'show-vault', name: "Show the vault's todos", icon: 'library', callback: show('vault') },
		{ id: 'show-due', name: 'Show what is due', icon: 'calendar-check', callback: show('due') },
		{ id: 'add-todo', name: 'Add a todo in the sidebar', icon: 'plus', callback: () => addTodo(app) },
		{ id: 'open-map', name: 'Open mind map', icon: 'network', callback: openMap },
		{
			id: 'export',
			name: 'Export what the sidebar shows',
			icon: 'download',
			callback: () => exportSidebar(app),
		},
		{ id: 'undo-move', name: 'Undo the last move to a note', icon: 'undo-2', callback: () => undo.lastMove('undo') },
		{ id: 'redo-move', name: 'Redo the last move to a note', icon: 'redo-2', callback: () => undo.lastMove('redo') },
	];
}

export function focusCommands(app: App, moves: MoveNeeds): FocusCommand[] {
	return [
		...ACTIONS.map((action) => actionCommand(app, action)),
		...FOLD_ACTIONS.map((action) => foldCommand(app, action)),
		editorCommand(app, { id: 'zoom-in', name: 'Zoom in', icon: 'zoom-in' }, (view) => {
			const node = enclosingNode(outlineOf(view.state), lineAt(view.state.doc, view.state.selection.main.head));
			return node === null ? null : () => zoomTo(view, node);
		}),
		editorCommand(app, { id: 'zoom-out', name: 'Zoom out', icon: 'zoom-out' }, (view) =>
			zoomRoot(view.state) === null ? null : () => zoomOut(view),
		),
		editorCommand(app, { id: 'zoom-reset', name: 'Zoom out to the whole note', icon: 'maximize' }, (view) =>
			zoomRoot(view.state) === null ? null : () => zoomTo(view, null),
		),
		...FILINGS.map((filing) => ({
			label: { id: filing.id, name: filing.name, icon: filing.icon },
			check: whereFocused(app, {
				inSidebar: (actions) => (actions.canMoveToNote ? () => actions.file(filing) : null),
				inEditor: (view) => prepareMove(moves, view, filing),
			}),
		})),
		...COPIES.map((copy) => ({
			label: { id: copy.id, name: copy.key ? `${copy.name} with all that is beneath it` : copy.name, icon: copy.icon },
			check: whereFocused(app, {
				inSidebar: (actions) => (actions.canCopy(copy) ? () => actions.copy(copy) : null),
				inEditor: (view) => {
					const request = requestAt(moves, view, (seen) => copy.applies?.(seen) ?? true);
					return request && (() => copy.start(moves, request));
				},
			}),
		})),
		{
			label: { ...PASTE, name: 'Paste as todos' },
			check: whereFocused(app, {
				inSidebar: (_, panel) => () => panel.clipboard.paste(),
				inEditor: (view) => async () => {
					const content = await moves.clipboard.read();
					if (content && !pasteRows(moves, view, content))
						new Notice('Todos cannot be pasted into code or over a selection.');
				},
			}),
		},
		{
			label: SET_DUE,
			check: whereFocused(app, {
				inSidebar: (actions) => (actions.hasTodos ? () => actions.pickDue() : null),
				inEditor: (view) => prepareDue(moves, view),
			}),
		},
	];
}

export function addToEditorMenu(moves: MoveNeeds, menu: Menu, info: MarkdownFileInfo): void {
	const view = editorWithFeatures(info);
	const move = view && prepareMove(moves, view, MOVE_TO_NOTE);
	if (move) menu.addItem((item) => item.setTitle(MOVE_TO_NOTE.name).setIcon(MOVE_TO_NOTE.icon).onClick(move));
}

/** Takes a paste in a note's editor, unless another plugin has. */
export function onEditorPaste(moves: MoveNeeds, event: ClipboardEvent, info: MarkdownFileInfo): void {
	const view = event.defaultPrevented ? null : editorWithFeatures(info);
	// A table cell or an embed names the note around it.
	if (!view || (event.target as Element | null)?.closest('.cm-editor') !== view.dom) return;
	const { text, html } = contentOf(event);
	if (takePaste(moves, view, { text, html: isSettingOn(moves.app, 'autoConvertHtml') ? html : '' }))
		event.preventDefault();
}

/** Returns a note's editor, or null if the editor features are off. An embed's editor does not count. */
function editorWithFeatures(info: MarkdownFileInfo | null): EditorView | null {
	const view = info instanceof MarkdownView ? editorViewOf(info) : null;
	return view && environmentOf(view.state).settings.editorFeatures ? view : null;
}

async function openedSidebar(app: App): Promise<SidebarView | null> {
	const view = await openSidebar(app, { focus: true });
	return view instanceof SidebarView ? view : null;
}

async function exportSidebar(app: App): Promise<void> {
	(app.workspace.getActiveViewOfType(SidebarView) ?? (await openedSidebar(app)))?.export();
}

/** In a task list, the todo is added there. */
async function addTodo(app: App): Promise<void> {
	const panel = focusedPanel(app);
	if (!(panel?.tree.el.isShown() && panel.addTodo())) await (await openedSidebar(app))?.addTodo();
}

function actionCommand(app: App, action: Action): FocusCommand {
	const { id, name, icon, repeatable = false } = action;
	const check = whereFocused(app, {
		inSidebar: (actions) => (actions.applies(action) ? () => actions.run(action) : null),
		inEditor: (view) => {
			const seen = selectedNodes(view);
			return seen && appliesTo(action, seen, 'editor') ? () => runAction(view, action) : null;
		},
	});
	return { label: { id, name, icon, repeatable }, check };
}

function foldCommand(app: App, { plan, ...label }: FoldAction): FocusCommand {
	const check = whereFocused(app, {
		inSidebar: (actions) => () => actions.fold(plan),
		inEditor: (view) => () => runFoldPlan(view, plan),
	});
	return { label, check };
}

function editorCommand(app: App, label: Label, inEditor: Surfaces['inEditor']): FocusCommand {
	return { label, check: whereFocused(app, { inSidebar: () => null, inEditor }) };
}

/** Returns a request for the nodes at the cursor, or null if there are none that it `applies` to. */
function requestAt({ todos }: MoveNeeds, view: EditorView, applies: (seen: Nodes) => boolean): MoveRequest | null {
	const file = fileOf(view.state);
	const seen = selectedNodes(view);
	if (!file || !seen || !applies(seen)) return null;
	return { sources: [{ note: file, seen }], current: file, run: (work) => work(todos) };
}

function prepareMove(moves: MoveNeeds, view: EditorView, filing: Filing): Prepared {
	const request = requestAt(moves, view, canMoveToNote);
	return request && (() => filing.start(moves.moveToNote, request));
}

function prepareDue({ dialogs }: MoveNeeds, view: EditorView): Prepared {
	const seen = selectedNodes(view);
	return seen && hasTodos(seen) ? () => pickDue(dialogs, (operation) => setFieldsOf(view, seen, operation)) : null;
}

function whereFocused(app: App, surfaces: Surfaces): FocusCommand['check'] {
	const prepare = (): Prepared => {
		const panel = focusedPanel(app);
		if (panel) return panel.actions && surfaces.inSidebar(panel.actions, panel);
		const view = editorWithFeatures(app.workspace.activeEditor);
		const checked = view && checkedOutlineOf(view.state);
		if (checked?.ok === false) return () => explain(checked);
		return view && isOutlined(view) ? surfaces.inEditor(view) : null;
	};
	return (checking) => {
		const run = prepare();
		if (!checking) run?.();
		return run !== null;
	};
}
