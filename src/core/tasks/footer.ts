// In a task file, a rule or a query after the last task of a section, and all below it, belong to the note.
import { aboveClosingLines, isTopLevel, type Closing } from '../outline/closing-lines';
import type { Outline } from '../outline/outline';
import { TOP_ITEM_RANK } from '../parse/line';

const QUERY = /^[ \t>]*(?:`{3,}|~{3,})[ \t]*(?:tasks|query|base|dataview(?:js)?)\b/i;

/** Returns the line after the last content that lies above the first rule or query between two lines. */
export function footerStart(outline: Outline, from: number, to: number): number {
	const end = aboveClosingLines(outline, to);
	for (let line = from; line < end; line++) {
		const { kind, rank } = outline.at(line);
		if (kind === 'rule' && isTopLevel(outline, line)) return outline.contentEnd(line);
		if (kind !== 'fence' || rank !== TOP_ITEM_RANK || !QUERY.test(outline.lineText(line))) continue;
		// A callout goes with the query in it.
		let first = line;
		while (first > from && outline.at(first).quotes && outline.at(first - 1).quotes) first--;
		return outline.contentEnd(first);
	}
	return end;
}

export const aboveFooter: Closing = (outline, to) => {
	const last = outline.lines.findPrevious(to, ({ todos, nodeRank }) => todos > 0 || nodeRank < TOP_ITEM_RANK);
	return last !== null && outline.isItem(last) ? footerStart(outline, last + 1, to) : aboveClosingLines(outline, to);
};
