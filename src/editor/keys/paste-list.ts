import { EditorSelection, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { isListPaste, readAsList } from '../../core/clipboard/pasted-text';
import { spotForCut, spotInItem, type PasteSpot } from '../../core/cursor/paste-spot';
import { beforeBlockId } from '../../core/cursor/selection';
import { filling, paste } from '../../core/operations/paste';
import type { Nodes } from '../../core/outline/outline';
import { lineAt } from '../../core/text/changed-lines';
import { pastedOf, type ClipboardContent } from '../../ui/clipboard/html-list';
import { explain } from '../../ui/notices';
import { foldAt } from '../folding/fold-ranges';
import { selectionInSight, unfoldAround } from '../folding/in-sight';
import { applyInSight } from '../state/apply-edit';
import { isMisdecoded } from '../state/encoding';
import { outlineOf } from '../state/outline-field';
import { zoomRoot } from '../zoom/zoom';
import { outcomeOf } from './run-action';

/** Pastes a list into the item at the cursor. Returns false for a paste that is Obsidian's. */
export function pasteList(view: EditorView, content: ClipboardContent): boolean {
	const { state } = view;
	const outline = outlineOf(state);
	const spot = isMisdecoded(state) ? null : spotOfList(state);
	const pasted = spot && pastedOf(content);
	if (!spot || !pasted || !isListPaste(pasted, spot)) return false;
	// Obsidian saves such an image as an attachment.
	if (pasted.isConverted && pasted.text.includes('](data:')) return false;
	const list = readAsList(pasted, state.doc.length);
	const filled = spot.fills ? spot.target : null;
	const outcome =
		'reason' in list
			? list
			: outcomeOf(state, { outline, nodes: [spot.line] }, filling(paste(list, spot.target), filled));
	if (!outcome.ok && outcome.reason !== 'too-much') return false;
	if (!outcome.ok) explain(outcome);
	else {
		const selection = cursorAfter({ outline: outcome.after, nodes: outcome.arrived });
		if (applyInSight(view, outcome, { selection })) unfoldAround(view, outcome.arrived[0] ?? 0, selection);
	}
	return true;
}

/** The end of a folded heading stands for its section, so a list that is pasted there joins the heading's own. */
function spotOfList(state: EditorState): PasteSpot | null {
	const { main } = state.selection;
	if (!main.empty) return null;
	const selection = selectionInSight(state);
	const { head } = selection.main;
	const isAtFold = foldAt(state, lineAt(state.doc, head))?.from === head;
	const findSpot = isAtFold && selection.ranges.length === 1 ? spotForCut : spotInItem;
	return findSpot(outlineOf(state), selection, zoomRoot(state), true);
}

export function cursorAfter({ outline, nodes }: Nodes): EditorSelection {
	return EditorSelection.single(beforeBlockId(outline.doc, outline.doc.line(outline.end(nodes.at(-1) ?? 0)).to));
}
