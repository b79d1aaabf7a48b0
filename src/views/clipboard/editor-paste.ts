import type { EditorView } from '@codemirror/view';
import { spotForCut } from '../../core/cursor/paste-spot';
import { newlyPlaced, type Edit } from '../../core/edit/edit';
import { selectionInSight, unfoldAround } from '../../editor/folding/in-sight';
import { cursorAfter, pasteList } from '../../editor/keys/paste-list';
import { environmentOf } from '../../editor/state/environment';
import { mustWait, waitTurn, type Wait } from '../../editor/state/in-turn';
import { fileOf, isOutlined } from '../../editor/state/note-editor';
import { outlineOf } from '../../editor/state/outline-field';
import { zoomRoot } from '../../editor/zoom/zoom';
import type { ClipboardContent } from '../../ui/clipboard/html-list';
import { byTarget, type FindTarget } from '../../vault/destination';
import type { Todos } from '../../vault/todos';
import type { RowClipboard } from './row-clipboard';

interface EditorPasteNeeds {
	todos: Todos;
	clipboard: RowClipboard;
}

/** Takes a paste of cut rows or of a list. Returns false for a paste that is Obsidian's. */
export function takePaste(needs: EditorPasteNeeds, view: EditorView, given: ClipboardContent): boolean {
	if (view.state.readOnly || !isOutlined(view)) return false;
	const content = needs.clipboard.expect(given)();
	// An undo that is under way may yet bring the cut back.
	const mayBeCut = needs.clipboard.wasCut(content) && mustWait(view);
	if (needs.clipboard.cutOf(content) || mayBeCut) return pasteRows(needs, view, content);
	return environmentOf(view.state).settings.pasteLists && pasteList(view, needs.clipboard.recognised(given));
}

/** Pastes at the cursor as the sidebar does at a row. Returns false where the cursor gives rows no place. */
export function pasteRows(needs: EditorPasteNeeds, view: EditorView, content: ClipboardContent): boolean {
	const { state } = view;
	const note = fileOf(state);
	if (
		!note ||
		!state.selection.main.empty ||
		!spotForCut(outlineOf(state), selectionInSight(state), zoomRoot(state), true)
	)
		return false;
	waitTurn(view, (wait) => pasteAt(needs, view, wait, content));
	return true;
}

async function pasteAt(
	{ todos, clipboard }: EditorPasteNeeds,
	view: EditorView,
	{ file: note, state, selection = state.selection }: Wait,
	content: ClipboardContent,
): Promise<void> {
	const outline = outlineOf(state);
	const inSight = selectionInSight(state, selection);
	const spotFor = (areItems: boolean) => spotForCut(outline, inSight, zoomRoot(state), areItems);
	const line = spotFor(true)?.line;
	if (!note || line === undefined) return;
	const seen = { outline, nodes: [line] };
	const destination = (areItems: boolean) => {
		const spot = spotFor(areItems);
		const findTarget: FindTarget = (current) => {
			if (spot && current.doc.eq(outline.doc)) return spot.target;
			// A slow disk has let the user type on. An item with text can be found again.
			const target = spot && !spot.fills ? spot.target : null;
			if (target && 'item' in target) return byTarget({ outline, nodes: [target.item] }, target)(current);
			throw new Error('The note was edited before the paste could land. Paste again.');
		};
		return { note, findTarget, fills: spot?.fills };
	};
	const onEdit = (edit: Edit) => {
		const nodes = newlyPlaced(edit);
		const [first] = nodes;
		if (first === undefined || !edit.after.doc.eq(view.state.doc)) return;
		unfoldAround(view, first);
		view.dispatch({ selection: cursorAfter({ outline: edit.after, nodes }), scrollIntoView: true });
	};
	await clipboard.paste(content, { at: { note, seen }, destination, onEdit, run: (work) => work(todos) });
}
