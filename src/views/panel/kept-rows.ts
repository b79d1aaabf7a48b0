// This file keeps which rows the keys are on, and puts the keys back there after an undo or redo.
import type { TFile } from 'obsidian';
import { outermost } from '../../core/operations/nodes';
import type { Nodes } from '../../core/outline/outline';
import type { Forest } from '../../core/rows/forest';
import type { Group, NodeRowId } from '../../core/rows/row-id';
import { byNoteAndGroup } from '../../core/rows/seen-rows';
import { locate } from '../../core/tracking/locate';
import type { Transition } from '../../core/tracking/transition';
import { groupBy } from '../../core/util/groups';
import type { Note } from '../../vault/note-store';
import type { NoteNodes } from '../../vault/note-writer';

/** Rows are kept by their note, since the view may show that by another branch later. */
interface KeptPart extends NoteNodes {
	group?: Group | null;
}

export interface KeptRows {
	/** This holds the active row. Without one, the first selected row becomes active. */
	active: readonly KeptPart[];
	selected: readonly KeptPart[];
}

const partsOf = (rows: readonly NodeRowId<TFile>[]): KeptPart[] =>
	byNoteAndGroup(rows).map(({ branch, seen, group }) => ({ note: branch.note, seen, group }));

export function keepRows({ active, selection }: Forest<TFile>): KeptRows {
	return { active: partsOf(active?.type === 'node' ? [active] : []), selected: partsOf(selection.rows) };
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
	if (selected.length > 1) for (const row of selected) forest.selection.add(row);
	return true;
}

function rowsOf(forest: Forest<TFile>, parts: readonly KeptPart[]): NodeRowId<TFile>[] {
	const partsIn = groupBy(parts, ({ note }) => note);
	return forest.branches.flatMap((branch) =>
		(partsIn.get(branch.note) ?? []).flatMap(({ seen, group }) => {
			const located = seen.nodes.length ? locate(seen, branch.model.outline) : undefined;
			return located?.ok ? located.nodes.flatMap((line) => forest.rowFor(branch, line, group) ?? []) : [];
		}),
	);
}

function newNodesOf({ before, after, stretches, follow }: Transition): Nodes {
	const old = new Set(stretches.flatMap(({ before: { from, to } }) => [...before.nodes(from, to)]).map(follow));
	const touched = stretches.flatMap(({ after: { from, to } }) => [...after.nodes(from, to)]);
	const added = touched.filter((node) => !old.has(node));
	return { outline: after, nodes: outermost(after, added) };
}
