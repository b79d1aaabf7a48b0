import { lineAt, type LineRange } from '../changed-lines';
import { Edit, type Outcome } from '../edit/edit';
import { removal } from '../edit/removal';
import { applySplices, blankLine, keptLines } from '../edit/splice';
import { textBelow } from '../operations/typing';
import type { Outline } from '../outline';
import { TOP_ITEM_RANK } from '../parse/line';
import type { Name } from './anchors';
import { proseIn } from './prose';

export const DEFINITION = /^ {0,3}\[\^[^\s[\]]+\]:/;

export interface Footnotes {
	/** Every `[^label]`, in references and in definitions. */
	labels: (Name & { isDefinition: boolean })[];
	/** By label in lower case. */
	definitions: Map<string, LineRange>;
}

export function footnotesIn(outline: Outline): Footnotes {
	const { doc } = outline;
	const footnotes: Footnotes = { labels: [], definitions: new Map() };
	for (const prose of proseIn(outline)) {
		for (const { 1: name = '', index } of prose.text.matchAll(/\[\^([^\s[\]]+)\]/g)) {
			const from = prose.from + index + 2;
			const line = lineAt(doc, from);
			const isDefinition = from - doc.line(line + 1).from <= 5 && DEFINITION.test(outline.lineText(line));
			footnotes.labels.push({ name, line, from, isDefinition });
			if (isDefinition && !footnotes.definitions.has(name.toLowerCase()))
				footnotes.definitions.set(name.toLowerCase(), { from: line, to: definitionEnd(outline, line) });
		}
	}
	return footnotes;
}

/** A definition goes on through its paragraph and the indented blocks below. */
function definitionEnd(outline: Outline, line: number): number {
	let end = line + 1;
	for (let next = outline.gapEnd(end); next < outline.lineCount; next = outline.gapEnd(end)) {
		const { kind } = outline.at(next);
		if (kind !== 'indented' && (kind !== 'continuation' || DEFINITION.test(outline.lineText(next)))) break;
		end = next + 1;
	}
	return end;
}

/** The labels that the lines refer to, directly or through other footnotes. */
export function labelsNeeded({ labels, definitions }: Footnotes, isWanted: (line: number) => boolean): Set<string> {
	const owners = new Map<number, string>();
	for (const [label, { from, to }] of definitions) for (let line = from; line < to; line++) owners.set(line, label);
	const needed = new Set<string>();
	const nested = new Map<string, string[]>();
	for (const { name, line, isDefinition } of labels) {
		const [label, owner] = [name.toLowerCase(), owners.get(line)];
		if (isDefinition || !definitions.has(label)) continue;
		if (owner === undefined && isWanted(line)) needed.add(label);
		if (owner !== undefined && !nested.get(owner)?.push(label)) nested.set(owner, [label]);
	}
	for (const label of needed) for (const inner of nested.get(label) ?? []) needed.add(inner);
	return needed;
}

/** Copies definitions from `source` to the end of a note. They start at the edit's one arrival. */
export function appendDefinitions(outline: Outline, source: Outline, definitions: readonly LineRange[]): Outcome {
	const from = outline.contentEnd(outline.lineCount);
	const lines = definitions.flatMap((range) => [
		blankLine(),
		...keptLines(source, range).map((line, index) => ({
			...line,
			kind: index ? line.kind : ('paragraph' as const),
			rank: line.kind === 'blank' ? line.rank : TOP_ITEM_RANK,
			origin: null,
		})),
	]);
	const outcome = applySplices(outline, [{ from, to: from, lines: from ? lines : lines.slice(1) }]);
	return outcome.ok && lines.length ? outcome.arriving(from, 1) : outcome;
}

/** One that cannot be taken out cleanly stays: a spare definition does no harm. */
export function removeDefinition({ after, lines }: Edit, range: LineRange): Outcome {
	const from = lines.map(range.from) ?? 0;
	const to = from + range.to - range.from;
	const splice = removal(after, { from, to, lastItem: from });
	const below = splice.to === to ? textBelow(after, to) : [];
	const outcome = applySplices(after, [
		{ ...splice, to: splice.to + below.length, lines: [...splice.lines, ...below] },
	]);
	return outcome.ok ? outcome : Edit.none(after);
}
