import { EditorSelection, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { isListPaste, readingAsList, type Pasted } from '../../core/clipboard/pasted-text';
import { spotInItem } from '../../core/cursor/paste-spot';
import { beforeBlockId } from '../../core/cursor/selection';
import type { Outcome } from '../../core/edit/edit';
import { begin, isReady } from '../../core/edit/plan';
import { refuse } from '../../core/edit/refusal';
import { filling, paste } from '../../core/operations/paste';
import type { Nodes } from '../../core/outline/outline';
import type { Steps } from '../../core/util/steps';
import { pastedOf, type ClipboardContent } from '../../ui/clipboard/html-list';
import { explain } from '../../ui/notices';
import { applyInSight } from '../state/apply-edit';
import { isMisdecoded } from '../state/encoding';
import { outlineOf } from '../state/outline-field';
import { zoomRoot } from '../zoom/zoom';
import { planAndWrite } from './between-inputs';
import { plan } from './run-action';

/** Pastes a list into the item at the cursor. Returns false for a paste that is Obsidian's. */
export function pasteList(view: EditorView, content: ClipboardContent): boolean {
	const spot = spotOf(view.state);
	const pasted = spot && pastedOf(content);
	if (!spot || !pasted || !isListPaste(pasted, spot)) return false;
	// Obsidian saves such an image as an attachment.
	if (pasted.isConverted && pasted.text.includes('](data:')) return false;
	return planAndWrite(
		view,
		(state) => begin(pasting(state, pasted)),
		(outcome, isLate) => {
			if (outcome.ok)
				applyInSight(view, outcome, { selection: cursorAfter({ outline: outcome.after, nodes: outcome.arrived }) });
			else if (outcome.reason === 'too-much') explain(outcome);
			else if (!isLate) return false;
			// The paste has been taken from Obsidian by now, so a text that turns out to be no list is put in as it is.
			else view.dispatch(view.state.replaceSelection(pasted.text), { userEvent: 'input.paste', scrollIntoView: true });
			return true;
		},
	);
}

const spotOf = (state: EditorState) =>
	isMisdecoded(state) ? null : spotInItem(outlineOf(state), state.selection, zoomRoot(state));

function* pasting(state: EditorState, pasted: Pasted): Steps<Outcome> {
	const spot = spotOf(state);
	if (!spot) return refuse('not-applicable');
	const list = yield* readingAsList(pasted, state.doc.length);
	if ('reason' in list) return list;
	const operation = filling(paste(list, spot.target), spot.fills ? spot.target : null);
	const planned = plan(state, { outline: outlineOf(state), nodes: [spot.line] }, operation);
	return isReady(planned) ? planned : yield* planned;
}

export function cursorAfter({ outline, nodes }: Nodes): EditorSelection {
	return EditorSelection.single(beforeBlockId(outline.doc, outline.doc.line(outline.end(nodes.at(-1) ?? 0)).to));
}
