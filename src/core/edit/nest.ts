import type { Outline } from '../outline/outline';
import { isNotesOwn, isOwnProse } from '../outline/own-lines';
import { TOP_ITEM_RANK, outdentedRankIn, shiftedRank } from '../parse/line';
import type { LineRange } from '../text/changed-lines';
import { childIndent, contentIndent, leadingSpace, type Margin } from './margin';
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
	let isInFields = false;
	for (let line = from; line < to; line++) {
		const { kind, quotes } = outline.at(line);
		if (kind === 'item' && !quotes) {
			parts.push(reshape(outline, line, { indent: childIndent(owner.margin, step), rank: owner.rank + 1 }));
			line = outline.end(line) - 1;
			isInFields = false;
			continue;
		}
		const kept = keptLine(outline, line);
		// A field below a list stays the note's, and so does the rest of its paragraph. One in a quote goes with that.
		isInFields = isNotesOwn(outline, line) && !quotes && (isInFields || !isOwnProse(outline, line));
		if (isNotesOwn(outline, line) && !isInFields) {
			// The list above may have been indented as this text is. With that space, the text would be in its last item.
			const text = isNotesOwn(outline, line - 1) ? kept.text : kept.text.slice(leadingSpace(kept.text).length);
			kept.text = contentIndent(owner.margin) + text;
			kept.rank = outdentedRankIn(owner.rank);
		} else {
			if (kept.text && !isInFields) kept.text = contentIndent(owner.margin) + kept.text;
			kept.rank = shiftedRank(kept.rank, owner.rank + 1 - TOP_ITEM_RANK);
		}
		parts.push([kept]);
	}
	return parts.flat();
}
