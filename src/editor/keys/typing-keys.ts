import { EditorSelection, Prec, type Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import { growSelection } from '../../core/cursor/grow-selection';
import { foreignKind } from '../../core/kinds/recognise';
import { openItemAbove, openItemBelow, splitItem } from '../../core/operations/split';
import { atEachCursor, type TypingOperation } from '../../core/operations/typing';
import type { Behaviour } from '../../ui/behaviours';
import { hint } from '../../ui/notices';
import { foldAt } from '../folding/fold-ranges';
import { isLineHidden, positionInSight, selectionInSight } from '../folding/in-sight';
import { applyInSight } from '../state/apply-edit';
import { isMisdecoded } from '../state/encoding';
import { environmentOf } from '../state/environment';
import { fileOf, takesKeys } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';
import { zoomRoot } from '../zoom/zoom';
import { isKeyForPeer } from './peer-keys';

/**
 * Runs an operation at each cursor, and returns whether that consumed the key. Where the result would be misread,
 * the key is left to do what it usually does.
 */
export function runTyping(view: EditorView, operation: TypingOperation): boolean {
	const { state } = view;
	if (state.readOnly || !takesKeys(view) || isMisdecoded(state)) return false;
	const { ranges, mainIndex } = state.selection;
	// A selection keeps its ends, since the key replaces all of it.
	const selection = EditorSelection.create(
		ranges.map((range) => (range.empty ? EditorSelection.cursor(positionInSight(state, range.head)) : range)),
		mainIndex,
	);
	const isLine = (line: number) => line < state.doc.lines;
	const [outline, environment] = [outlineOf(state), environmentOf(state)];
	const result = atEachCursor(operation, outline, selection, {
		indentUnit: environment.indentUnit(),
		isTaskFile: environment.hasTaskFilePath(fileOf(state)?.path ?? '') && !foreignKind(outline),
		isFolded: (line) => isLine(line) && foldAt(state, line) !== undefined,
		isHidden: (line) => isLine(line) && isLineHidden(state, line),
		root: zoomRoot(state),
	});
	if (result.ok) applyInSight(view, result.edit, { selection: result.selection });
	else if (result.reason === 'blocked') hint('Those lines cannot be joined.');
	return result.ok || result.reason === 'blocked';
}

/** Binds a key at the highest precedence. The binding passes the key on if another plugin handles that behaviour. */
export function ownKey(key: string, behaviour: Behaviour, run: (view: EditorView) => boolean, mac = key): Extension {
	return Prec.highest(
		keymap.of([{ key, mac, run: (view) => !(takesKeys(view) && isKeyForPeer(view.state, behaviour)) && run(view) }]),
	);
}

/** Continues a list for Vim's `o` or `O`, and returns whether it did. */
export function openItem(view: EditorView, isBelow: boolean): boolean {
	return runTyping(view, isBelow ? openItemBelow : openItemAbove);
}

export const enterKey = ownKey('Enter', 'enter', (view) => runTyping(view, splitItem));

export const selectAllKey = ownKey('Mod-a', 'select-all', (view) => {
	const { ranges, main } = view.state.selection;
	const seen = main.empty ? selectionInSight(view.state).main : main;
	const extent = ranges.length === 1 && takesKeys(view) ? growSelection(outlineOf(view.state), seen) : null;
	if (extent) view.dispatch({ selection: EditorSelection.single(extent.from, extent.to), userEvent: 'select' });
	return extent !== null;
});
