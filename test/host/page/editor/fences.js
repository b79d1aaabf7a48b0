import { StateField } from '@codemirror/state';

const FENCE = /^[\s>]*(?:[-*+] )?(?:```[^`]*$|~~~)/;

function fencesIn(doc, from, to) {
	const found = [];
	let { from: position, number } = doc.lineAt(from);
	for (const text of doc.iterLines(number, doc.lineAt(to).number + 1)) {
		if (FENCE.test(text)) found.push(position);
		position += text.length + 1;
	}
	return found;
}

/** Where fence lines start. Only changed lines are read again, so that typing costs the same in any note. */
export const fences = StateField.define({
	create: ({ doc }) => fencesIn(doc, 0, doc.length),
	update(starts, { changes, newDoc, docChanged }) {
		if (!docChanged) return starts;
		const lines = starts.map((start) => newDoc.lineAt(changes.mapPos(start)));
		const kept = lines.filter(({ text }) => FENCE.test(text)).map(({ from }) => from);
		changes.iterChangedRanges((_, __, from, to) => kept.push(...fencesIn(newDoc, from, to)));
		return [...new Set(kept)].sort((a, b) => a - b);
	},
});

export function isCode(state, line) {
	const starts = state.field(fences).filter((start) => start <= line.from);
	return starts.length % 2 === 1 || starts.at(-1) === line.from;
}
