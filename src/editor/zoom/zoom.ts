import { unfoldEffect } from '@codemirror/language';
import { EditorSelection, StateEffect, StateField, type EditorState, type Transaction } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { Extent } from '../../core/cursor/grow-selection';
import type { Edit } from '../../core/edit/edit';
import type { Outline } from '../../core/outline/outline';
import { lineAt } from '../../core/text/changed-lines';
import { foldsBetween } from '../folding/fold-ranges';
import { directionOf } from '../history/steps';
import { editAnnotation } from '../state/edit-annotation';
import { isSync } from '../state/environment';
import { endComposition } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';

const setZoom = StateEffect.define<Extent | null>();
const hidden = Decoration.replace({ block: true });

function extentOf(outline: Outline, node: number, end = 0): Extent {
	return { from: outline.doc.line(node + 1).from, to: outline.doc.line(Math.max(end, outline.end(node))).to };
}

function afterEdit(zoom: Extent, edit: Edit): Extent | null {
	const { before, after, lines } = edit;
	const [first, last] = [lineAt(before.doc, zoom.from), lineAt(before.doc, zoom.to)];
	const root = lines.map(first);
	if (root === null || !after.isNode(root)) return null;
	// Lines that were typed below the subtree stay visible, unless the edit moves text across the zoom's edges.
	const hasTail = before.isNode(first) && last >= before.end(first) && keepsOutside(zoom, edit);
	return extentOf(after, root, hasTail ? last + 1 + after.lineCount - before.lineCount : 0);
}

/** Tells whether an edit leaves the hidden lines as they are, and where they are. */
function keepsOutside(zoom: Extent, edit: Edit): boolean {
	const { before, after } = edit;
	const [first, next] = [lineAt(before.doc, zoom.from), lineAt(before.doc, zoom.to) + 1];
	const growth = after.lineCount - before.lineCount;
	return edit.keeps({ from: 0, to: first }, 0) && edit.keeps({ from: next, to: before.lineCount }, growth);
}

/** Returns the zoom after a transaction, or null unless the hidden text stays whole and on lines of its own. */
export function afterInnerChanges({ from, to }: Extent, { changes, newDoc, startState }: Transaction): Extent | null {
	let isInside = true;
	// Deleting a whole line takes a line break with it, which may be the one at the edge.
	changes.iterChangedRanges((start, end, newStart, newEnd) => {
		const reach = newStart === newEnd ? 1 : 0;
		isInside &&= start >= from - reach && end <= to + reach;
	});
	const end = to + newDoc.length - startState.doc.length;
	const isBreak = (position: number) =>
		position < 0 || position >= newDoc.length || newDoc.sliceString(position, position + 1) === '\n';
	return isInside && end >= from && isBreak(from - 1) && isBreak(end) ? { from, to: end } : null;
}

function afterChanges(zoom: Extent, transaction: Transaction): Extent | null {
	const edit = transaction.annotation(editAnnotation);
	if (edit) return afterEdit(zoom, edit);
	const { changes, newDoc, startState } = transaction;
	// Lines that come back just above the zoomed node would otherwise take its place.
	const isPushedDown = lineAt(newDoc, changes.mapPos(zoom.from, 1)) > lineAt(startState.doc, zoom.from);
	if (isPushedDown && directionOf(transaction)) return null;
	const inner = afterInnerChanges(zoom, transaction);
	// A sync or Obsidian's renumbering may change hidden text and keep the zoom. Any other such change ends it.
	if (inner || !(isSync(transaction) || transaction.isUserEvent('input') || transaction.isUserEvent('delete')))
		return inner;
	if (changes.touchesRange(zoom.from) === 'cover' || changes.touchesRange(zoom.to) === 'cover') return null;
	return { from: newDoc.lineAt(changes.mapPos(zoom.from, 1)).from, to: newDoc.lineAt(changes.mapPos(zoom.to, -1)).to };
}

/** This field holds the range of whole lines that the zoom shows, or null while the note is not zoomed. */
export const zoomField = StateField.define<Extent | null>({
	create: () => null,
	update(zoom, transaction) {
		for (const effect of transaction.effects) if (effect.is(setZoom)) return effect.value;
		const next = zoom && transaction.docChanged ? afterChanges(zoom, transaction) : zoom;
		// The zoom ends when the selection goes into hidden text, as it does for a search or a link.
		return next && transaction.newSelection.ranges.every(({ from, to }) => from >= next.from && to <= next.to)
			? next
			: null;
	},
	provide: (field) =>
		EditorView.decorations.compute([field], (state) => {
			const zoom = state.field(field);
			const { length } = state.doc;
			if (!zoom) return Decoration.none;
			return Decoration.set([
				...(zoom.from > 0 ? [hidden.range(0, zoom.from - 1)] : []),
				...(zoom.to < length ? [hidden.range(zoom.to + 1, length)] : []),
			]);
		}),
});

export function clamped({ ranges, mainIndex }: EditorSelection, { from, to }: Extent): EditorSelection {
	const clamp = (position: number) => Math.max(from, Math.min(to, position));
	return EditorSelection.create(
		ranges.map((range) =>
			range.from >= from && range.to <= to ? range : EditorSelection.range(clamp(range.anchor), clamp(range.head)),
		),
		mainIndex,
	);
}

export function zoomRoot(state: EditorState): number | null {
	const zoom = state.field(zoomField, false);
	return zoom ? lineAt(state.doc, zoom.from) : null;
}

export function isInZoom(state: EditorState, line: number): boolean {
	const zoom = state.field(zoomField, false);
	const { from } = state.doc.line(line + 1);
	return !zoom || (from >= zoom.from && from <= zoom.to);
}

/** Returns false for an edit that would change hidden text, move the zoomed item, or put anything out of sight. */
export function staysInZoom(state: EditorState, edit: Edit): boolean {
	const zoom = state.field(zoomField, false);
	if (!zoom) return true;
	const { before, after, lines, placed, arrived } = edit;
	const root = lineAt(state.doc, zoom.from);
	if (lines.map(root) !== root || !keepsOutside(zoom, edit)) return false;
	if (!before.isNode(root) || !after.isNode(root)) return true;
	const isNested = before.isItem(root) && after.isItem(root) && placed.includes(root);
	const leaves = (node: number) => before.contains(root, node) && !after.contains(root, edit.track(node));
	const shownTo = afterEdit(zoom, edit)?.to ?? 0;
	return !isNested && !placed.some(leaves) && arrived.every((node) => after.reader.from(node) <= shownTo);
}

/** Shows one item or section alone, or the whole note if `node` is null. */
export function zoomTo(view: EditorView, node: number | null): void {
	endComposition(view);
	const { state } = view;
	const zoom = node === null ? null : extentOf(outlineOf(state), node);
	const lineEnd = zoom && state.doc.lineAt(zoom.from).to;
	const folds = lineEnd === null ? [] : foldsBetween(state, lineEnd, lineEnd);
	// A cursor behind a fold that the zoom opens would be left on its last line.
	const isBehindFold = folds.some(({ to }) => to === state.selection.main.head);
	const isInside = !zoom || (!isBehindFold && clamped(state.selection, zoom).eq(state.selection));
	const selection = isInside || lineEnd === null ? state.selection : EditorSelection.single(lineEnd);
	view.dispatch({
		selection,
		effects: [
			setZoom.of(zoom),
			...folds.map((fold) => unfoldEffect.of(fold)),
			EditorView.scrollIntoView(selection.main, { y: zoom ? 'nearest' : 'center' }),
		],
	});
}

export function zoomOut(view: EditorView): void {
	const root = zoomRoot(view.state);
	if (root !== null) zoomTo(view, outlineOf(view.state).parent(root));
}
