import type { ChangeSet } from '@codemirror/state';
import { Edit } from '../edit/edit';
import { editOfChanges } from '../edit/from-changes';
import type { LineMap } from '../edit/line-map';
import { blockIdsIn, key } from '../move/anchors';
import { labelsIn } from '../move/definitions';
import type { Outline } from '../outline/outline';
import { diffTexts } from '../text/text-diff';
import { groupByIdentity } from './locate';

/**
 * Reverts an edit in the note as it is now, and keeps what was changed since.
 * It returns null if those changes touched the same text, or if any line or link would then read differently.
 */
export function revertEdit(edit: Edit, current: Outline): Edit | null {
	if (current.doc.eq(edit.before.doc)) return Edit.none(current);
	if (current.readsAs(edit.after)) return edit.inverted();
	const later = diffTexts(edit.after.doc, current.doc);
	const inverse = edit.changes.invert(edit.before.doc);
	if (overlap(inverse, later) || isBack(edit, current)) return null;
	// The revert must add, remove and reshape the same lines that it would with no later change.
	const wanted = effectOf(editOfChanges(edit.after, inverse));
	// Where both put text at one place, either order may be the one that reads right.
	for (const goesFirst of [true, false]) {
		const reverted = editOfChanges(current, inverse.map(later, goesFirst));
		if (effectOf(reverted) === wanted) return takesUsedName(reverted, edit) ? null : reverted;
	}
	return null;
}

/** Tells whether the nodes that an edit removed are in the note again, as after an undo by other means. */
function isBack({ before, after }: Edit, current: Outline): boolean {
	const [was, left, now] = [before, after, current].map((outline) => groupByIdentity(outline, outline.nodes()));
	const removed = [...(was ?? [])].filter(([identity, { length }]) => length > (left?.get(identity)?.length ?? 0));
	return removed.length > 0 && removed.every(([identity, { length }]) => length <= (now?.get(identity)?.length ?? 0));
}

/** Tells whether a revert brings back a block id or a definition whose name the note has since given to another. */
function takesUsedName(reverted: Edit, edit: Edit): boolean {
	const clashes = countClashes(reverted.after);
	return clashes > 0 && clashes - countClashes(reverted.before) > countClashes(edit.before) - countClashes(edit.after);
}

function countClashes(outline: Outline): number {
	const kinds = [blockIdsIn(outline), labelsIn(outline).labels.filter(({ isDefinition }) => isDefinition)];
	return kinds.reduce((sum, names) => sum + names.length - new Set(names.map(key)).size, 0);
}

function overlap(a: ChangeSet, b: ChangeSet): boolean {
	const ranges = (changes: ChangeSet) => {
		const found: [number, number][] = [];
		changes.iterChangedRanges((from, to) => found.push([from, to]), true);
		return found;
	};
	const others = ranges(b);
	let next = 0;
	return ranges(a).some(([from, to]) => {
		while ((others[next]?.[1] ?? Infinity) <= from) next++;
		return (others[next]?.[0] ?? Infinity) < to;
	});
}

/** Describes, as one string, the lines that one text has and the other lacks, with their kinds. */
function surplus(has: Outline, map: LineMap): string {
	return has.doc
		.toJSON()
		.flatMap((text, line) => (text.trim() && map.map(line) === null ? `${has.at(line).kind} ${text}` : []))
		.sort()
		.join('\n');
}

/** Describes, as one string, the lines that an edit keeps but gives another kind or another parent. */
function reshaped({ before, after, lines }: Edit): string {
	const found = [];
	for (let line = before.gapEnd(0); line < before.lineCount; line = before.gapEnd(line + 1)) {
		const now = lines.map(line);
		if (now === null) continue;
		const [oldParent, parent] = [before.parent(line), after.parent(now)];
		const expected = oldParent === null ? null : (lines.map(oldParent) ?? undefined);
		if (before.at(line).kind !== after.at(now).kind || parent !== expected)
			found.push([after.at(now).kind, after.lineText(now), parent === null ? '' : after.lineText(parent)].join('\n'));
	}
	return found.sort().join('\n');
}

function effectOf(edit: Edit): string {
	const { before, after, lines } = edit;
	return JSON.stringify([surplus(before, lines), surplus(after, lines.inverted()), reshaped(edit)]);
}
