import type { Outcome } from '../edit/edit';
import { refuse } from '../edit/refusal';
import { applySplices, keptLine, keptLines, type NewLine, type Splice } from '../edit/splice';
import type { Outline } from '../outline/outline';
import { TOP_ITEM_RANK } from '../parse/line';

const DEEPEST_SETEXT_LEVEL = 2;

/** Changes the level of each section's heading and subheadings, all or none. No section may lie in another. */
export function shiftHeadings(outline: Outline, sections: readonly number[], levels: number): Outcome {
	if (!sections.every((section) => canShift(outline, section, levels))) return refuse('heading-range');
	const splices = sections.flatMap((section) =>
		headingsOf(outline, section).map((heading) => withLevel(outline, heading, outline.at(heading).rank + levels)),
	);
	return applySplices(outline, splices);
}

const headingsOf = (outline: Outline, section: number) => [...outline.headings(section, outline.end(section))];

export function canShift(outline: Outline, section: number, levels: number): boolean {
	return headingsOf(outline, section).every((heading) => {
		const level = outline.at(heading).rank + levels;
		return level >= 1 && level < TOP_ITEM_RANK;
	});
}

/** Returns the lines of a section, with its headings that many levels deeper. */
export function shiftedSection(outline: Outline, section: number, levels: number): NewLine[] {
	const end = outline.end(section);
	return headingsOf(outline, section).flatMap((heading, index, all) => {
		const to = all[index + 1] ?? end;
		if (!levels) return keptLines(outline, { from: heading, to });
		const title = withLevel(outline, heading, outline.at(heading).rank + levels);
		return [...title.lines, ...keptLines(outline, { from: title.to, to })];
	});
}

/** Spells a heading. If the title ends in hashes, a closing hash is added so that they are read as text. */
export function atxHeading(level: number, title: string): string {
	return `${'#'.repeat(level)} ${title}${/\s#+$/.test(` ${title.trimEnd()}`) ? ' #' : ''}`;
}

function withLevel(outline: Outline, heading: number, level: number): Splice {
	const text = outline.lineText(heading);
	const hashes = '#'.repeat(level);
	const range = { from: heading, to: outline.bodyStart(heading) };
	const title = (newText: string) => ({ ...keptLine(outline, heading, newText), rank: level });
	if (!outline.isSetext(heading)) return { ...range, lines: [title(text.replace(/#+/, hashes))] };
	if (level > DEEPEST_SETEXT_LEVEL) {
		return { ...range, lines: [title(atxHeading(level, text.trimStart()))] };
	}
	const underline = outline.lineText(heading + 1).replace(/[=-]/g, level === 1 ? '=' : '-');
	// A lone dash with a space after it would be a list item.
	return { ...range, lines: [title(text), keptLine(outline, heading + 1, underline.replace(/^( *)-(?=\s)/, '$1--'))] };
}
