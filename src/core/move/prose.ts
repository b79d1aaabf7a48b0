import type { LineRange } from '../changed-lines';
import type { Outline } from '../outline';
import type { LineKind } from '../parse/line';

/** A block of text in which code is blanked out, so that positions still hold. */
export interface Prose {
	line: number;
	from: number;
	text: string;
}

const NO_PROSE: readonly LineKind[] = ['blank', 'fence', 'fenced', 'indented'];

/** Each paragraph, or other line, outside code. */
export function* proseIn(
	outline: Outline,
	{ from, to }: LineRange = { from: 0, to: outline.lineCount },
): Generator<Prose> {
	const { doc } = outline;
	for (let line = from, end = from + 1; line < to; line = end++) {
		const { kind, leaf } = outline.at(line);
		if (NO_PROSE.includes(kind) || leaf.kind === 'fence') continue;
		while (end < to && outline.at(end).kind === 'continuation') end++;
		const start = doc.line(line + 1).from;
		yield { line, from: start, text: withoutCodeSpans(doc.sliceString(start, doc.line(end).to)) };
	}
}

function withoutCodeSpans(text: string): string {
	if (!text.includes('`')) return text;
	const runs = Array.from(text.matchAll(/`+/g), ({ index, 0: { length } }) => ({ index, length, closer: -1 }));
	const nextOfLength = new Map<number, number>();
	for (let at = runs.length - 1, run; (run = runs[at]); at--) {
		const isEscaped = text[run.index - 1] === '\\';
		run.closer = nextOfLength.get(run.length - (isEscaped ? 1 : 0)) ?? -1;
		nextOfLength.set(run.length, at);
	}
	let result = '';
	for (let at = 0, run; (run = runs[at]); at++) {
		const closer = runs[run.closer];
		if (!closer) continue;
		const end = closer.index + closer.length;
		result += text.slice(result.length, run.index) + '`'.repeat(end - run.index);
		at = run.closer;
	}
	return result + text.slice(result.length);
}
