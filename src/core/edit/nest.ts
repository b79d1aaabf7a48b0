import type { Outline } from '../outline/outline';
import { NOTES_OWN_RANK, TOP_ITEM_RANK, shiftedRank } from '../parse/line';
import type { LineRange } from '../text/changed-lines';
import { childIndent, contentIndent, type Margin } from './margin';
import { reshape } from './reshape';
import { keptLine, type NewLine } from './splice';

/** Rewrites top-level lines to lie inside the item `owner`. There must be no heading among them. */
export function nestedLines(
	outline: Outline,
	{ from, to }: LineRange,
	owner: { margin: Margin; rank: number },
	step: string,
): NewLine[] {
	const parts: NewLine[][] = [];
	for (let line = from; line < to; line++) {
		const { kind, quotes } = outline.at(line);
		if (kind === 'item' && !quotes) {
			parts.push(reshape(outline, line, { indent: childIndent(owner.margin, step), rank: owner.rank + 1 }));
			line = outline.end(line) - 1;
			continue;
		}
		const kept = keptLine(outline, line);
		if (kept.text && kept.rank !== NOTES_OWN_RANK) kept.text = contentIndent(owner.margin) + kept.text;
		kept.rank = shiftedRank(kept.rank, owner.rank + 1 - TOP_ITEM_RANK);
		parts.push([kept]);
	}
	return parts.flat();
}
