// This file predicts which keys another outliner plugin will take, since no plugin can see what another declines.
import type { EditorState, Text } from '@codemirror/state';
import { nodeAt } from '../../core/cursor/selection';
import { textLineAt } from '../../core/outline/item-text';
import { lineAt } from '../../core/text/changed-lines';
import type { Behaviour } from '../../ui/behaviours';
import { environmentOf } from '../state/environment';
import { outlineOf } from '../state/outline-field';

const OUTLINERS_ITEM = /^([ \t]*)(?:[-*+]|\d+\.)[ \t]/;
/** The Outliner plugin handles these with a selection too, and the others at a cursor only. */
const WITH_SELECTION: readonly Behaviour[] = ['enter', 'select-all'];

/**
 * Outliner reads a list from an unindented item down, as far as its own kind of items and indented lines follow
 * each other. It gives up on one whose indentation mixes tabs and spaces.
 */
function outlinerReads(doc: Text, item: number): boolean {
	const textOf = (line: number) => (line >= 0 && line < doc.lines ? doc.line(line + 1).text : '');
	const isInList = (line: number) => OUTLINERS_ITEM.test(textOf(line)) || /^[ \t]/.test(textOf(line));
	const indentOf = (line: number) => OUTLINERS_ITEM.exec(textOf(line))?.[1];
	let first: number | undefined;
	for (let line = item; isInList(line); line--) if (indentOf(line) === '') first = line;
	if (first === undefined || indentOf(item) === undefined) return false;
	for (let line = first, above = ''; isInList(line); line++) {
		const indent = indentOf(line);
		const isEven =
			indent === undefined ? textOf(line).startsWith(above) : indent.startsWith(above) || above.startsWith(indent);
		if (!isEven) return false;
		above = indent ?? above;
	}
	return true;
}

export function isItemForPeer(state: EditorState, behaviour: Behaviour, item: number): boolean {
	return environmentOf(state).isLeftToPeer(behaviour) && outlinerReads(state.doc, item);
}

/** Says whether a peer takes a key. Outliner takes one cursor in a list, and Heading Outliner any `#` line. */
export function isKeyForPeer(state: EditorState, onItem: Behaviour, onHeading?: Behaviour): boolean {
	const { main, ranges } = state.selection;
	const peers = environmentOf(state);
	const takesHeadings = onHeading !== undefined && peers.isLeftToPeer(onHeading);
	if (!takesHeadings && !peers.isLeftToPeer(onItem)) return false;
	const outline = outlineOf(state);
	const line = lineAt(state.doc, main.head);
	const node = textLineAt(outline, line)?.item ?? nodeAt(outline, line);
	if (node === null) return false;
	if (!outline.isItem(node)) return takesHeadings && !outline.isSetext(node);
	return ranges.length === 1 && (main.empty || WITH_SELECTION.includes(onItem)) && isItemForPeer(state, onItem, node);
}
