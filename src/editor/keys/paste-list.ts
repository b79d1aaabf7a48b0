import { EditorSelection } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { isListPaste, readAsList } from '../../core/clipboard/pasted-text';
import { spotInItem } from '../../core/cursor/paste-spot';
import { beforeBlockId } from '../../core/cursor/selection';
import { filling, paste } from '../../core/operations/paste';
import type { Nodes } from '../../core/outline/outline';
import { pastedOf, type ClipboardContent } from '../../ui/clipboard/html-list';
import { explain } from '../../ui/notices';
import { applyInSight } from '../state/apply-edit';
import { isMisdecoded } from '../state/encoding';
import { outlineOf } from '../state/outline-field';
import { zoomRoot } from '../zoom/zoom';
import { outcomeOf } from './run-action';

/** Pastes a list into the item at the cursor. Returns false for a paste that is Obsidian's. */
export function pasteList(view: EditorView, content: ClipboardContent): boolean {
	const { state } = view;
	const outline = outlineOf(state);
	const spot = isMisdecoded(state) ? null : spotInItem(outline, state.selection, zoomRoot(state));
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
	if (outcome.ok)
		applyInSight(view, outcome, { selection: cursorAfter({ outline: outcome.after, nodes: outcome.arrived }) });
	else if (outcome.reason === 'too-much') explain(outcome);
	else return false;
	return true;
}

export function cursorAfter({ outline, nodes }: Nodes): EditorSelection {
	return EditorSelection.single(beforeBlockId(outline.doc, outline.doc.line(outline.end(nodes.at(-1) ?? 0)).to));
}
