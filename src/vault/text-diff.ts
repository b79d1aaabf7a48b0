import { ChangeSet, type ChangeSpec, type Text } from '@codemirror/state';
import { diffArrays } from 'diff';
import { changesBetween, difference, replaceLines } from '../core/edit/minimal-changes';

/** Past this many differing lines the search would stall, and everything between the ends counts as changed. */
const MAX_DIFFERENT_LINES = 2000;

/** The changes between two texts, each in its own place: whole lines, or part of a line that was reworded. */
export function diffTexts(before: Text, after: Text): ChangeSet {
	const parts = diffArrays(before.toJSON(), after.toJSON(), { maxEditLength: MAX_DIFFERENT_LINES });
	if (!parts) return changesBetween(before, after);
	const changes: ChangeSpec[] = [];
	let line = 0;
	parts.forEach(({ added, removed, value }, index) => {
		if (added && parts[index - 1]?.removed) return;
		const from = line;
		if (!added) line += value.length;
		if (!added && !removed) return;
		const next = parts[index + 1];
		const texts = added ? value : next?.added ? next.value : [];
		const paired = Math.min(texts.length, line - from);
		texts.slice(0, paired).forEach((text, offset) => {
			const old = before.line(from + offset + 1);
			const change = difference(old.text, text);
			changes.push({ from: old.from + change.from, to: old.from + change.to, insert: change.insert });
		});
		if (texts.length !== line - from)
			changes.push(replaceLines(before, { from: from + paired, to: line }, texts.slice(paired)));
	});
	return ChangeSet.of(changes, before.length);
}
