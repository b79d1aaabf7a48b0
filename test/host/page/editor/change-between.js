import { ChangeSet } from '@codemirror/state';

/** One change over everything between the common start and the common end of two documents. */
export function changeBetween(before, after) {
	const [a, b] = [before.toString(), after.toString()];
	const most = Math.min(a.length, b.length);
	let from = 0;
	let tail = 0;
	while (from < most && a[from] === b[from]) from++;
	while (from + tail < most && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
	return ChangeSet.of({ from, to: a.length - tail, insert: b.slice(from, b.length - tail) }, a.length);
}
