import { foldedRanges } from '@codemirror/language';
import type { ChangeDesc, EditorState } from '@codemirror/state';
import type { Outline } from '../../core/outline/outline';

export interface Fold {
	from: number;
	to: number;
}

/** Returns the range that Obsidian hides when it folds a node. For a heading, it includes the closing blank lines. */
export function foldOf(outline: Outline, node: number): Fold {
	const end = outline.isItem(node) ? outline.end(node) : outline.boundary(node);
	return { from: outline.reader.to(node), to: outline.reader.to(end - 1) };
}

export function canFold(outline: Outline, node: number): boolean {
	return (outline.isItem(node) ? outline.end(node) : outline.boundary(node)) > outline.bodyStart(node);
}

/** Returns the folds that touch a range of the text. */
export function foldsBetween(state: EditorState, from: number, to: number): Fold[] {
	const folds: Fold[] = [];
	foldedRanges(state).between(from, to, (from, to) => void folds.push({ from, to }));
	return folds;
}

/** Returns the fold that starts on a line, if there is one. */
export function foldAt(state: EditorState, line: number): Fold | undefined {
	const { from, to } = state.doc.line(line + 1);
	return foldsBetween(state, to, to).find((fold) => fold.from >= from);
}

/** Returns the folds that hide the text just before a position, the outermost first. */
export function foldsAround(state: EditorState, position: number): Fold[] {
	return foldsBetween(state, position, position)
		.filter(({ from }) => from < position)
		.sort((a, b) => a.from - b.from);
}

export const foldAround = (state: EditorState, position: number): Fold | undefined => foldsAround(state, position)[0];

/** Returns where CodeMirror has a fold after a change. An effect opens a fold only by that exact range. */
export function mapFold({ from, to }: Fold, changes: ChangeDesc): Fold {
	return { from: changes.mapPos(from, 1), to: changes.mapPos(to, -1) };
}
