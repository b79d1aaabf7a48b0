import type { ChangeSet } from '@codemirror/state';
import type { Edit } from '../edit/edit';
import { editOfChanges } from '../edit/from-changes';
import type { LineMap } from '../edit/line-map';
import type { Outline } from '../outline';

/**
 * Takes an edit back in a note that `later` changes have made `current` since, and keeps those.
 * Null if they touched the same text, or if any line would then read differently.
 */
export function reverse(edit: Edit, later: ChangeSet, current: Outline): Edit | null {
	const inverse = edit.changes.invert(edit.before.doc);
	if (later.empty) return editOfChanges(current, inverse);
	if (overlap(inverse, later)) return null;
	// Where both put text at one place, either order may be the one that reads right.
	for (const goesFirst of [true, false]) {
		const reversal = editOfChanges(current, inverse.map(later, goesFirst));
		if (keepsWholeLines(edit, reversal) && keepsStructure(reversal)) return reversal;
	}
	return null;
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

/** The lines that one text has and the other lacks, with how they read, as one string. */
function surplus(has: Outline, map: LineMap): string {
	return has.doc
		.toJSON()
		.flatMap((text, line) => (text.trim() && map.map(line) === null ? `${has.at(line).kind} ${text}` : []))
		.sort()
		.join('\n');
}

/** The reversal must add and remove the very lines that a reversal with nothing in between would. */
function keepsWholeLines(edit: Edit, reversal: Edit): boolean {
	const plain = editOfChanges(edit.after, edit.changes.invert(edit.before.doc));
	const removed = ({ before, lines }: Edit) => surplus(before, lines);
	const added = ({ after, lines }: Edit) => surplus(after, lines.inverted());
	return removed(plain) === removed(reversal) && added(plain) === added(reversal);
}

/** Each line that stays is of the same kind, and has the same parent. */
function keepsStructure({ before, after, lines }: Edit): boolean {
	for (let line = before.gapEnd(0); line < before.lineCount; line = before.gapEnd(line + 1)) {
		const now = lines.map(line);
		if (now === null) continue;
		const parent = before.parent(line);
		const expected = parent === null ? null : (lines.map(parent) ?? undefined);
		if (before.at(line).kind !== after.at(now).kind || after.parent(now) !== expected) return false;
	}
	return true;
}
