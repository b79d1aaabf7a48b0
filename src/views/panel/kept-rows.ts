// This file keeps which rows the keys are on, and puts the keys back there after an undo or redo.
import type { TFile } from 'obsidian';
import { outermost } from '../../core/operations/nodes';
import type { Nodes } from '../../core/outline/outline';
import type { Forest, RowId } from '../../core/rows/forest';
import { locate } from '../../core/tracking/locate';
import type { Transition } from '../../core/tracking/transition';
import type { Note } from '../../vault/note-store';
import type { NoteNodes } from '../../vault/note-writer';

export interface KeptRows {
	/** This holds the active row. Without one, the first selected row becomes active. */
	active: readonly NoteNodes[];
	selected: readonly NoteNodes[];
}

export function keepRows({ branches, current }: Forest<TFile>): KeptRows {
	const selected = branches.flatMap(({ note, model: { outline, selection } }) =>
		selection.size ? { note, seen: { outline, nodes: [...selection] } } : [],
	);
	const line = current?.model.active ?? null;
	if (!current || line === null) return { active: [], selected };
	return { active: [{ note: current.note, seen: { outline: current.model.outline, nodes: [line] } }], selected };
}

/** Returns the rows that some changes have brought into their notes. */
export function returnedRows(changes: readonly { note: Note; transition: Transition }[]): KeptRows {
	return { active: [], selected: changes.map(({ note, transition }) => ({ note, seen: newNodesOf(transition) })) };
}

/** Returns false, and changes nothing, if the forest shows none of those rows. */
export function restoreRows(forest: Forest<TFile>, kept: KeptRows): boolean {
	const selected = rowsOf(forest, kept.selected);
	const [active = selected[0]] = rowsOf(forest, kept.active);
	if (!active) return false;
	forest.activate(active);
	if (selected.length > 1) for (const { branch, line } of selected) branch.model.selection.add(line);
	return true;
}

function rowsOf(forest: Forest<TFile>, parts: readonly NoteNodes[]): RowId<TFile>[] {
	const seenIn = new Map(parts.map(({ note, seen }) => [note, seen]));
	return forest.branches.flatMap((branch) => {
		const seen = seenIn.get(branch.note);
		const located = seen?.nodes.length ? locate(seen, branch.model.outline) : undefined;
		return located?.ok ? located.nodes.flatMap((line) => (branch.model.hasRow(line) ? { branch, line } : [])) : [];
	});
}

function newNodesOf({ before, after, stretches, follow }: Transition): Nodes {
	const old = new Set(stretches.flatMap(({ before: { from, to } }) => [...before.nodes(from, to)]).map(follow));
	const touched = stretches.flatMap(({ after: { from, to } }) => [...after.nodes(from, to)]);
	const added = touched.filter((node) => !old.has(node));
	return { outline: after, nodes: outermost(after, added) };
}
