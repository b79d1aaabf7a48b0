import { foldEffect, foldedRanges, unfoldEffect } from '@codemirror/language';
import type { EditorState, StateEffect } from '@codemirror/state';
import { lineAt } from '../core/changed-lines';
import type { Edit } from '../core/edit/edit';
import type { Outline } from '../core/outline';

interface Fold {
	from: number;
	to: number;
}

/** What Obsidian hides when it folds a node: for a heading, the blank lines at the end as well. */
function foldOf(outline: Outline, node: number): Fold {
	const end = outline.isItem(node) ? outline.end(node) : outline.boundary(node);
	return { from: outline.doc.line(node + 1).to, to: outline.doc.line(end).to };
}

/** Effects that put the folds that an edit disturbs back on their text, and open a parent that gains a child. */
export function foldEffects(state: EditorState, edit: Edit): StateEffect<Fold>[] {
	const folded = foldedRanges(state);
	if (!folded.size) return [];
	const { before, after, changes, lines } = edit;
	const disturbed = new Map<number, Fold>();
	const collect = (from: number, to: number) =>
		folded.between(from, to, (from, to) => void disturbed.set(from, { from, to }));
	changes.iterChangedRanges(collect);

	const opened = new Set<number | null>();
	for (const node of edit.placed) {
		const oldParent = before.parent(node);
		const newParent = after.parent(edit.track(node));
		if (newParent !== (oldParent === null ? null : lines.map(oldParent))) opened.add(newParent);
		// A change of level alters the extent of folds that no change touches: its own, and those above.
		collect(before.doc.line(Math.max(1, before.gapStart(node))).to, before.doc.line(node + 1).to);
	}

	const unfolds = [];
	const folds = [];
	for (const { from, to } of disturbed.values()) {
		unfolds.push(unfoldEffect.of({ from: changes.mapPos(from, 1), to: changes.mapPos(to, -1) }));
		const line = lines.map(lineAt(before.doc, from));
		if (line === null || opened.has(line)) continue;
		const fold = after.isNode(line) ? foldOf(after, line) : { from: edit.mapPosition(from), to: edit.mapPosition(to) };
		if (fold.from < fold.to) folds.push(foldEffect.of(fold));
	}
	// CodeMirror takes new folds only in order.
	return [...unfolds, ...folds.sort((a, b) => a.value.from - b.value.from)];
}
