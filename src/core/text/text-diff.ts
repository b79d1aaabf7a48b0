import { ChangeSet, type ChangeSpec, type Text } from '@codemirror/state';
import { diffArrays } from 'diff';
import { changesBetween, difference, replaceLines } from '../edit/minimal-changes';
import { LineReader } from './line-reader';

/** Past this many differing lines the search would stall, and everything between the ends counts as changed. */
const MAX_DIFFERENT_LINES = 2000;
/** A reworded line is looked for among this many new lines. */
const LOOK_AHEAD = 20;

/** Returns a separate change for each place where two texts differ: whole lines, or the reworded part of one. */
export function diffTexts(before: Text, after: Text): ChangeSet {
	const parts = diffArrays(before.toJSON(), after.toJSON(), { maxEditLength: MAX_DIFFERENT_LINES });
	if (!parts) return changesBetween(before, after);
	const changes: ChangeSpec[] = [];
	let line = 0;
	parts.forEach(({ added, removed, value }, index) => {
		const next = parts[index + 1];
		if (removed) changes.push(replacement(before, line, value, next?.added ? next.value : []));
		else if (added && !parts[index - 1]?.removed) changes.push(replacement(before, line, [], value));
		if (!added) line += value.length;
	});
	return ChangeSet.of(changes, before.length);
}

function replacement(doc: Text, start: number, old: readonly string[], fresh: readonly string[]): ChangeSpec[] {
	const changes: ChangeSpec[] = [];
	let [from, used] = [start, 0];
	const replaceUpTo = (to: number, freshTo: number) => {
		if (to > from || freshTo > used)
			changes.push(replaceLines(new LineReader(doc), { from, to }, fresh.slice(used, freshTo)));
		[from, used] = [to + 1, freshTo + 1];
	};
	old.forEach((text, offset) => {
		const ahead = fresh.slice(used, used + LOOK_AHEAD).findIndex((each) => isRewording(text, each));
		if (ahead < 0) return;
		const change = difference(text, fresh[used + ahead] ?? '');
		const lineStart = doc.line(start + offset + 1).from;
		replaceUpTo(start + offset, used + ahead);
		changes.push({ from: lineStart + change.from, to: lineStart + change.to, insert: change.insert });
	});
	replaceUpTo(start + old.length, fresh.length);
	return changes;
}

function isRewording(old: string, fresh: string): boolean {
	const { from, to } = difference(old, fresh);
	return to - from < old.length / 2;
}
