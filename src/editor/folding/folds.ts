import { foldEffect, foldedRanges, unfoldEffect } from '@codemirror/language';
import { EditorSelection, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { Notice } from 'obsidian';
import type { FoldChanges, FoldPlan } from '../../core/cursor/folding';
import { enclosingNode, touchedNodes } from '../../core/cursor/selection';
import type { Outline } from '../../core/outline/outline';
import { lineAt } from '../../core/text/changed-lines';
import { ascending } from '../../core/util/sorted';
import { environmentOf } from '../state/environment';
import { endComposition } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';

export interface Fold {
	from: number;
	to: number;
}

/** Returns the range that Obsidian hides when it folds a node. For a heading, it includes the closing blank lines. */
export function foldOf(outline: Outline, node: number): Fold {
	const end = outline.isItem(node) ? outline.end(node) : outline.boundary(node);
	return { from: outline.doc.line(node + 1).to, to: outline.doc.line(end).to };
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

/** Returns the outermost fold that hides the text just before a position, if there is one. */
export function foldAround(state: EditorState, position: number): Fold | undefined {
	return foldsBetween(state, position, position)
		.filter(({ from }) => from < position)
		.sort((a, b) => a.from - b.from)[0];
}

/** Runs a fold command at the selection. */
export function runFoldPlan(view: EditorView, plan: FoldPlan): void {
	const { state } = view;
	const outline = outlineOf(state);
	const touched = state.selection.ranges.some(({ empty }) => !empty) ? touchedNodes(outline, state.selection) : [];
	const atCursors = state.selection.ranges.flatMap(({ head }) => {
		const line = lineAt(state.doc, foldAround(state, head)?.from ?? head);
		return enclosingNode(outline, line) ?? [];
	});
	const changes = plan({
		outline,
		nodes: touched.length ? touched : ascending(atCursors),
		isRange: touched.length > 1,
		canFold: (node) => canFold(outline, node),
		isFolded: (node) => foldAt(state, node) !== undefined,
	});
	const kinds = [...(changes.fold ?? []), ...(changes.unfold ?? []), ...(isEmpty(changes) ? atCursors : [])].map(
		(node) => (outline.isItem(node) ? 'item' : 'heading'),
	);
	const off = [...new Set(kinds)].find((kind) => !environmentOf(state).allowsFolding(kind));
	if (off) new Notice(`Folding is off. Turn on “Fold ${off === 'item' ? 'indent' : off}” in the editor settings.`);
	changeFolds(view, changes);
}

const isEmpty = ({ fold, unfold }: FoldChanges) => !fold?.length && !unfold?.length;

/** Folds and unfolds nodes. A cursor in text that gets hidden goes to the end of the folded line. */
export function changeFolds(view: EditorView, { fold = [], unfold = [] }: FoldChanges): void {
	const { state } = view;
	const outline = outlineOf(state);
	const folds = ascending(fold).flatMap((node) => {
		const isAllowed = environmentOf(state).allowsFolding(outline.isItem(node) ? 'item' : 'heading');
		return isAllowed && canFold(outline, node) && !foldAt(state, node) ? foldOf(outline, node) : [];
	});
	const unfolds = unfold.flatMap((node) => foldAt(state, node) ?? []);
	if (!folds.length && !unfolds.length) return;
	endComposition(view);
	const outside = (position: number) =>
		folds.find(({ from, to }) => from < position && position <= to)?.from ?? position;
	const { ranges, mainIndex } = state.selection;
	const selection = EditorSelection.create(
		ranges.map(({ anchor, head, empty }) => {
			// A selection keeps its ends even inside a fold, so that the next command finds the same nodes.
			return empty ? EditorSelection.cursor(outside(head)) : EditorSelection.range(anchor, head);
		}),
		mainIndex,
	);
	view.dispatch({
		effects: [...unfolds.map((each) => unfoldEffect.of(each)), ...folds.map((each) => foldEffect.of(each))],
		selection: selection.eq(state.selection) ? undefined : selection,
	});
}
