// This file measures the gaps between an editor's lines, and places the marks of a drag there.
import { Direction, type EditorView } from '@codemirror/view';
import { TOP_ITEM_RANK } from '../../core/parse/line';
import { lineAt } from '../../core/text/changed-lines';
import { setLength } from '../../ui/element-geometry';

/** The pointer moves this many pixels sideways for one level, which is about Obsidian's own list indent. */
export const LEVEL_WIDTH = 32;

/** A top-level item and a heading of level 1 are both at level 0. */
export const levelOf = (rank: number): number => rank - (rank < TOP_ITEM_RANK ? 1 : TOP_ITEM_RANK);

/** Each line may have its own direction. */
export function isRightToLeft(view: EditorView, line: number): boolean {
	const { doc } = view.state;
	return view.textDirectionAt(doc.line(Math.max(1, Math.min(line + 1, doc.lines))).from) === Direction.RTL;
}

/** Says whether a height in the window is more than a line below all the text. */
export function isBelowText(view: EditorView, clientY: number): boolean {
	return clientY - view.documentTop > view.lineBlockAt(view.state.doc.length).bottom + view.defaultLineHeight;
}

/** Returns the line below the gap that is nearest to a height in the window. */
export function gapAt(view: EditorView, clientY: number): number {
	const { doc } = view.state;
	const y = clientY - view.documentTop;
	const block = view.lineBlockAtHeight(y);
	return y < block.top + block.height / 2 ? lineAt(doc, block.from) : lineAt(doc, block.to) + 1;
}

/** Returns the distance from the top of the scroller's content to the gap above a line. */
export function heightOfGap(view: EditorView, line: number): number {
	const inDocument = line ? view.lineBlockAt(view.state.doc.line(line).to).bottom : 0;
	return inDocument + view.documentTop - view.scrollDOM.getBoundingClientRect().top + view.scrollDOM.scrollTop;
}

/** Puts a mark across the text at a gap, so many levels in. */
export function placeAtGap(view: EditorView, el: HTMLElement, line: number, level = 0): void {
	const { left, width } = view.contentDOM.getBoundingClientRect();
	const inset = level * LEVEL_WIDTH;
	setLength(el, 'top', heightOfGap(view, line));
	setLength(
		el,
		'left',
		left - view.scrollDOM.getBoundingClientRect().left + (level && isRightToLeft(view, line - 1) ? 0 : inset),
	);
	setLength(el, 'width', Math.max(LEVEL_WIDTH, width - inset));
}
