// This file finds what a command acts on: a panel's rows, or the nodes at an editor's cursor.
import type { EditorView } from '@codemirror/view';
import { MarkdownView, type App, type Command, type MarkdownFileInfo } from 'obsidian';
import type { Nodes } from '../core/outline/outline';
import { selectedNodes } from '../editor/keys/run-action';
import { environmentOf } from '../editor/state/environment';
import { turnFor } from '../editor/state/in-turn';
import { fileOf, isOutlined } from '../editor/state/note-editor';
import { checkedOutlineOf } from '../editor/state/outline-field';
import { editorViewOf } from '../obsidian/private-api';
import type { Label } from '../ui/actions';
import { explain, hint } from '../ui/notices';
import type { Todos } from '../vault/todos';
import type { MoveRequest } from '../views/filing/move-to-note';
import type { Panel } from '../views/panel/panel';
import { focusedPanel } from '../views/panel/panel-view';
import type { SelectionActions } from '../views/panel/selection-actions';

/** A prepared command is ready to run, or null where it does not apply. */
export type Prepared = (() => unknown) | null;

export interface Surfaces {
	/** A command for the editor alone has none. */
	inSidebar?(actions: SelectionActions, panel: Panel): Prepared;
	inEditor(view: EditorView): Prepared;
	/** A hotkey or a toolbar's button says this where the command does not apply. */
	whyNot?: string;
}

/** This command acts on a panel's rows if one has the focus, else at the editor's cursor. */
export interface FocusCommand extends Surfaces {
	label: Label & Pick<Command, 'repeatable'>;
}

export function whereFocused(app: App, surfaces: Surfaces): (checking: boolean) => boolean {
	const onRows = (panel: Panel) => {
		const actions = panel.commands.onSelected;
		return (actions && surfaces.inSidebar?.(actions, panel)) ?? null;
	};
	const inEditor = (): Prepared => {
		const view = editorWithFeatures(app.workspace.activeEditor);
		const checked = view && checkedOutlineOf(view.state);
		if (checked?.ok === false) return () => explain(checked);
		return view && isOutlined(view) ? surfaces.inEditor(view) : null;
	};
	const decline = () => surfaces.whyNot && hint(surfaces.whyNot);
	const enqueue = (panel: Panel) => {
		// A key before the command, such as Enter, may have gone on to the editor by its turn.
		const command = () => ((panel.input.isInEditor ? inEditor() : onRows(panel)) ?? decline)();
		if (surfaces.inSidebar) panel.afterDraft(command);
		else panel.inTurn(command);
	};
	return (checking) => {
		const panel = focusedPanel(app);
		const run = panel ? onRows(panel) : inEditor();
		if (checking) return run !== null;
		if (panel) enqueue(panel);
		else if (run) run();
		else if (editorWithFeatures(app.workspace.activeEditor)) decline();
		return run !== null;
	};
}

/** Returns a note's editor, or null if the editor features are off. An embed's editor does not count. */
export function editorWithFeatures(info: MarkdownFileInfo | null): EditorView | null {
	const view = info instanceof MarkdownView ? editorViewOf(info) : null;
	return view && environmentOf(view.state).settings.editorFeatures ? view : null;
}

/** Returns a request for the nodes at the cursor, or null if there are none that it `applies` to. */
export function requestAt(
	{ todos }: { todos: Todos },
	view: EditorView,
	applies: (seen: Nodes) => boolean,
): MoveRequest | null {
	const file = fileOf(view.state);
	const seen = selectedNodes(view);
	if (!file || !seen || !applies(seen)) return null;
	const inTurn = turnFor(view, seen);
	return {
		sources: [{ note: file, seen }],
		current: file,
		inTurn: (act) => inTurn((nodes) => applies(nodes) && act([{ note: file, seen: nodes }])),
		run: (work) => work(todos),
	};
}
