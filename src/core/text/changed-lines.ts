import { ChangeSet, type ChangeDesc, type Text } from '@codemirror/state';
import { LineReader } from './line-reader';

/** A range holds the lines from `from` up to, but not including, `to`. Lines count from 0. */
export interface LineRange {
	from: number;
	to: number;
}

export interface ChangedLines {
	before: LineRange;
	after: LineRange;
}

export const lineAt = (doc: Text, position: number): number => doc.lineAt(position).number - 1;

/** Returns the stretches of whole lines that `changes` touch, in order and not overlapping. */
export function changedLines(before: Text, after: Text, changes: ChangeDesc): ChangedLines[] {
	const stretches: ChangedLines[] = [];
	const [old, now] = [new LineReader(before), new LineReader(after)];
	// A set of changes would also build the text of each.
	(changes instanceof ChangeSet ? changes.desc : changes).iterChangedRanges((fromA, toA, fromB, toB) => {
		const stretch = {
			before: { from: old.lineAt(fromA), to: old.lineAt(toA) + 1 },
			after: { from: now.lineAt(fromB), to: now.lineAt(toB) + 1 },
		};
		const last = stretches.at(-1);
		if (last && stretch.before.from < last.before.to) {
			last.before.to = stretch.before.to;
			last.after.to = stretch.after.to;
		} else stretches.push(stretch);
	});
	return stretches;
}

/** Counts the lines that two texts share at their start and at their end. The two counts may overlap. */
export function sharedLines(a: Text, b: Text): { leading: number; trailing: number } {
	const [first, second] = [a.toJSON(), b.toJSON()];
	const most = Math.min(first.length, second.length);
	let leading = 0;
	let trailing = 0;
	while (leading < most && first[leading] === second[leading]) leading++;
	while (trailing < most && first.at(-1 - trailing) === second.at(-1 - trailing)) trailing++;
	return { leading, trailing };
}
