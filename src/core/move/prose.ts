import type { Outline } from '../outline/outline';
import { checkboxLength } from '../parse/checkbox';
import type { LineKind } from '../parse/line';
import type { LineRange } from '../text/changed-lines';
import { LineSearch } from '../text/line-search';

/** Prose is a block of text with its code spans blanked out, so that positions still hold. */
export interface Prose {
	line: number;
	from: number;
	text: string;
}

const NO_PROSE: readonly LineKind[] = ['blank', 'fence', 'fenced', 'indented'];

/** This matches a line with a bracket or a caret, other than that of a usual checkbox. */
const MAY_HOLD_NAME = /\^|\[(?![ xX/-]\] )|\[[^[]*\[|^(?![\s>]*(?:[-*+]|\d+[.)]) \[)[^[]*\[/;
const marked = new LineSearch((text) => MAY_HOLD_NAME.test(text) || null);

/** Returns the blocks outside code that may hold a link, a label or an id. A checkbox is left out. */
export function proseIn(outline: Outline, range?: LineRange): Prose[] {
	const blocks: Prose[] = [];
	const continues = (line: number) => line < outline.lineCount && outline.at(line).kind === 'continuation';
	let end = 0;
	for (let line of marked.find(outline.doc, true, range)) {
		if (line < end) continue;
		while (continues(line)) line--;
		const { kind, leaf, status, contentFrom } = outline.at(line);
		const start = status === null ? 0 : contentFrom + checkboxLength(status);
		const from = outline.reader.from(line) + start;
		let text = outline.lineText(line).slice(start);
		for (end = line + 1; continues(end); end++) text += `\n${outline.lineText(end)}`;
		if (!NO_PROSE.includes(kind) && leaf.kind !== 'fence' && /[[^]/.test(text))
			blocks.push({ line, from, text: withoutCodeSpans(text) });
	}
	return blocks;
}

export function withoutCodeSpans(text: string): string {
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
