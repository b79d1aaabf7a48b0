import { foldEffect, unfoldEffect } from '@codemirror/language';
import { EditorSelection } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { Notice } from 'obsidian';
import type { FoldChanges, FoldPlan } from '../../core/cursor/folding';
import { enclosingNode, touchedNodes } from '../../core/cursor/selection';
import { lineAt } from '../../core/text/changed-lines';
import { ascending } from '../../core/util/sorted';
import { hint } from '../../ui/notices';
import { environmentOf } from '../state/environment';
import { endComposition } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';
import { isInZoom, zoomRoot } from '../zoom/zoom';
import { canFold, foldAt, foldOf } from './fold-ranges';
import { positionInSight } from './in-sight';

/** Runs a fold command at the selection. */
export function runFoldPlan(view: EditorView, plan: FoldPlan): void {
	const { state } = view;
	const outline = outlineOf(state);
	const touched = state.selection.ranges.some(({ empty }) => !empty) ? touchedNodes(outline, state.selection) : [];
	const atCursors = state.selection.ranges.flatMap(({ head }) => {
		const line = lineAt(state.doc, positionInSight(state, head));
		return enclosingNode(outline, line) ?? [];
	});
	const planned = plan({
		outline,
		nodes: touched.length ? touched : ascending(atCursors),
		isRange: touched.length > 1,
		canFold: (node) => canFold(outline, node),
		isFolded: (node) => foldAt(state, node) !== undefined,
	});
	const isShown = (node: number) => isInZoom(state, node);
	const changes = { fold: planned.fold?.filter(isShown), unfold: planned.unfold?.filter(isShown) };
	if (isEmpty(changes) && !isEmpty(planned)) return hint('That would fold text outside the zoom. Zoom out first.');
	const asked = isEmpty(changes) ? [atCursors] : [changes.fold ?? [], changes.unfold ?? []];
	const isAsked = (kind: string) => asked.some((nodes) => nodes.some((node) => outline.at(node).kind === kind));
	const off = (['heading', 'item'] as const).find((kind) => !environmentOf(state).allowsFolding(kind) && isAsked(kind));
	if (off) new Notice(`Folding is off. Turn on “Fold ${off === 'item' ? 'indent' : off}” in the editor settings.`);
	changeFolds(view, changes);
}

const isEmpty = ({ fold, unfold }: FoldChanges) => !fold?.length && !unfold?.length;

/** Folds and unfolds nodes. A cursor in text that gets hidden goes to the end of the folded line. */
export function changeFolds(view: EditorView, { fold = [], unfold = [] }: FoldChanges): void {
	const { state } = view;
	const outline = outlineOf(state);
	const environment = environmentOf(state);
	const allows = { item: environment.allowsFolding('item'), heading: environment.allowsFolding('heading') };
	// A row of the sidebar may stand for what holds the zoomed node, and a fold there would hide all that is shown.
	const root = zoomRoot(state);
	const holders = root === null ? [] : outline.ancestors(root);
	const mayFold = (node: number) =>
		outline.isNode(node) &&
		allows[outline.isItem(node) ? 'item' : 'heading'] &&
		canFold(outline, node) &&
		!holders.includes(node);
	const folds = ascending(fold).flatMap((node) => (mayFold(node) && !foldAt(state, node) ? foldOf(outline, node) : []));
	const unfolds = unfold.flatMap((node) => foldAt(state, node) ?? []);
	const effects = [...unfolds.map((each) => unfoldEffect.of(each)), ...folds.map((each) => foldEffect.of(each))];
	if (!effects.length) return;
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
		effects,
		selection: selection.eq(state.selection) ? undefined : selection,
	});
}
