import type { Outcome } from '../edit/edit';
import { refuse } from '../edit/refusal';
import { applySplices, keptLine, type Splice } from '../edit/splice';
import type { Outline } from '../outline';
import { TOP_ITEM_RANK } from '../parse/line';

const DEEPEST_SETEXT_LEVEL = 2;

/** Changes the level of each section's heading and subheadings, all or none. No section may lie in another. */
export function shiftHeadings(outline: Outline, sections: readonly number[], levels: 1 | -1): Outcome {
	const splices: Splice[] = [];
	for (const section of sections) {
		for (const heading of outline.headings(section, outline.end(section))) {
			const level = outline.at(heading).rank + levels;
			if (level < 1 || level >= TOP_ITEM_RANK) return refuse('heading-range');
			splices.push(withLevel(outline, heading, level));
		}
	}
	return applySplices(outline, splices);
}

function withLevel(outline: Outline, heading: number, level: number): Splice {
	const text = outline.lineText(heading);
	const hashes = '#'.repeat(level);
	const range = { from: heading, to: outline.bodyStart(heading) };
	const title = (newText: string) => ({ ...keptLine(outline, heading, newText), rank: level });
	if (!outline.isSetext(heading)) return { ...range, lines: [title(text.replace(/#+/, hashes))] };
	if (level > DEEPEST_SETEXT_LEVEL) {
		// A closing hash keeps a title's own last hash from being read as one.
		const closing = /\s#+$/.test(text.trimEnd()) ? ' #' : '';
		return { ...range, lines: [title(`${hashes} ${text.trimStart()}${closing}`)] };
	}
	const underline = outline.lineText(heading + 1).replace(/[=-]/g, level === 1 ? '=' : '-');
	// A lone dash with a space after it would be a list item.
	return { ...range, lines: [title(text), keptLine(outline, heading + 1, underline.replace(/^( *)-(?=\s)/, '$1--'))] };
}
