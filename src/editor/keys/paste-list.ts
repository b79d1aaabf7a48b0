import { EditorSelection, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { isListPaste, readingAsList, type Pasted } from '../../core/clipboard/pasted-text';
import { spotInItem } from '../../core/cursor/paste-spot';
import { beforeBlockId } from '../../core/cursor/selection';
import type { Outcome } from '../../core/edit/edit';
import { refuse } from '../../core/edit/refusal';
import { filling, paste } from '../../core/operations/paste';
import type { Nodes } from '../../core/outline/outline';
import { atOnce, type Steps } from '../../core/util/steps';
import { pastedOf, type ClipboardContent } from '../../ui/clipboard/html-list';
import { explain } from '../../ui/notices';
import { applyInSight } from '../state/apply-edit';
import { isMisdecoded } from '../state/encoding';
import { fileOf } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';
import { zoomRoot } from '../zoom/zoom';
import { runBeforeNextInput } from './between-inputs';
import { plan } from './run-action';

/** A paste of more characters than this would hold up the app if it were done in one go. */
const LONG_PASTE = 50_000;

/** Pastes a list into the item at the cursor. Returns false for a paste that is Obsidian's. */
export function pasteList(view: EditorView, content: ClipboardContent): boolean {
	const spot = spotOf(view.state);
	const pasted = spot && pastedOf(content);
	if (!spot || !pasted || !isListPaste(pasted, spot)) return false;
	// Obsidian saves such an image as an attachment.
	if (pasted.isConverted && pasted.text.includes('](data:')) return false;
	if (pasted.text.length <= LONG_PASTE) return atOnce(pasting(view, pasted));
	runBeforeNextInput(view, pastingOrInserting(view, pasted));
	return true;
}

const spotOf = (state: EditorState) =>
	isMisdecoded(state) ? null : spotInItem(outlineOf(state), state.selection, zoomRoot(state));

/** The paste has been taken from Obsidian by now, so a text that turns out to be no list is put in as it is. */
function* pastingOrInserting(view: EditorView, pasted: Pasted): Steps<void> {
	const file = fileOf(view.state);
	const isPasted = yield* pasting(view, pasted);
	if (!isPasted && fileOf(view.state) === file)
		view.dispatch(view.state.replaceSelection(pasted.text), { userEvent: 'input.paste', scrollIntoView: true });
}

function* pasting(view: EditorView, pasted: Pasted): Steps<boolean> {
	const file = fileOf(view.state);
	const list = yield* readingAsList(pasted, view.state.doc.length);
	yield;
	const { state } = view;
	let outcome = 'reason' in list ? list : planPaste(state, list);
	yield;
	if (fileOf(view.state) !== file) return false;
	// A sync may have changed the note meanwhile.
	if (view.state.doc !== state.doc && !('reason' in list)) outcome = planPaste(view.state, list);
	if (outcome.ok)
		applyInSight(view, outcome, { selection: cursorAfter({ outline: outcome.after, nodes: outcome.arrived }) });
	else if (outcome.reason === 'too-much') explain(outcome);
	return outcome.ok || outcome.reason === 'too-much';
}

function planPaste(state: EditorState, list: Nodes): Outcome {
	const spot = spotOf(state);
	if (!spot) return refuse('not-applicable');
	const operation = filling(paste(list, spot.target), spot.fills ? spot.target : null);
	return plan(state, { outline: outlineOf(state), nodes: [spot.line] }, operation);
}

export function cursorAfter({ outline, nodes }: Nodes): EditorSelection {
	return EditorSelection.single(beforeBlockId(outline.doc, outline.doc.line(outline.end(nodes.at(-1) ?? 0)).to));
}
