import { EditorState, Prec, Transaction, type EditorSelection, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Extent } from '../../core/cursor/grow-selection';
import { hint } from '../../ui/notices';
import { foldAround } from '../folding/fold-ranges';
import { isSync } from '../state/environment';
import { outlineOf } from '../state/outline-field';
import { afterInnerChanges, clamped, zoomField } from './zoom';

/** This is the latest key event in a zoomed editor. Vim's transactions do not say that they come from a key. */
let keyEvent: Event | null = null;

export function explainZoom(): void {
	hint('That would change text outside the zoom. Zoom out first.');
}

/** Obsidian shows the properties above a zoomed note, so they are not hidden. */
function changesOnlyProperties({ startState, changes }: Transaction): boolean {
	const bodyStart = outlineOf(startState).bodyStart(null);
	const end = bodyStart ? startState.doc.line(bodyStart).to : -1;
	return changes.touchesRange(end + 1, startState.doc.length) === false;
}

/** The fold of a section hides its closing blank lines too, so the zoom may end inside it. A cursor there would open it. */
function keptInSight({ startState, docChanged, newSelection }: Transaction, zoom: Extent): EditorSelection {
	const fold = docChanged ? undefined : foldAround(startState, zoom.to);
	const isCursor = newSelection.ranges.every(({ empty }) => empty);
	const endsInFold = fold && fold.to > zoom.to && fold.from >= zoom.from;
	return clamped(newSelection, endsInFold && isCursor ? { ...zoom, to: fold.from } : zoom);
}

const guard = EditorState.transactionFilter.of((transaction) => {
	const { startState, docChanged, newSelection } = transaction;
	const zoom = startState.field(zoomField, false);
	if (!zoom || isSync(transaction) || transaction.isUserEvent('select.search')) return transaction;
	const next = docChanged ? afterInnerChanges(zoom, transaction) : zoom;
	if (!next && changesOnlyProperties(transaction)) return transaction;
	if (!next) {
		explainZoom();
		return [];
	}
	const isUsers = transaction.annotation(Transaction.userEvent) !== undefined || Boolean(keyEvent?.eventPhase);
	const selection = isUsers ? keptInSight(transaction, next) : newSelection;
	return selection.eq(newSelection) ? transaction : [transaction, { selection, sequential: true }];
});

/** Keeps changes and the user's selection out of hidden text. */
export const zoomGuard: Extension = [
	// The filter of lowest precedence runs first, so it sees a change before Obsidian's renumbering extends it.
	Prec.lowest(guard),
	EditorView.domEventObservers({
		keydown: (event, { state }) => void (keyEvent = state.field(zoomField) ? event : null),
	}),
];
