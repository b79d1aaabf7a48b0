import { EditorState } from '@codemirror/state';

const NUMBERED = /^((?:> ?)*[ \t]*)(\d+)[.)] /;

/** Only tabs and groups of four spaces count, so a child indented by three is taken for a sibling. */
const levelOf = (text) => /^[ \t]*/.exec(text.replace(/^(?:> ?)+/, ''))[0].match(/\t| {4}/g)?.length ?? 0;

function previousNumber(doc, line, numbers) {
	const level = levelOf(line.text);
	for (let at = line.number - 1; at > 0; at--) {
		const { text } = doc.line(at);
		if (!text.trim() || levelOf(text) > level) continue;
		const match = NUMBERED.exec(text);
		if (match || !/^ /.test(text)) return match && levelOf(text) === level ? (numbers.get(at) ?? +match[2]) : null;
	}
	return null;
}

/** "Smart lists": extends any edit, a plugin's too, to count on through the numbered lists that it touches. */
export const renumbering = EditorState.transactionFilter.of((transaction) => {
	if (!transaction.docChanged || transaction.isUserEvent('set')) return transaction;
	const doc = transaction.newDoc;
	const numbers = new Map();
	const changes = [];
	transaction.changes.iterChangedRanges((_, __, from, to) => {
		for (let at = doc.lineAt(from).number; at <= doc.lines; at++) {
			const line = doc.line(at);
			const [, margin, digits] = NUMBERED.exec(line.text) ?? [];
			const previous = digits && !numbers.has(at) ? previousNumber(doc, line, numbers) : null;
			if (previous !== null && previous + 1 !== +digits) {
				const start = line.from + margin.length;
				numbers.set(at, previous + 1);
				changes.push({ from: start, to: start + digits.length, insert: String(previous + 1) });
			} else if (line.from > to && !levelOf(line.text)) break;
		}
	});
	return changes.length ? [transaction, { changes, sequential: true }] : transaction;
});
