import { Edit, inSequence, type Outcome } from '../edit/edit';
import { refuse } from '../edit/refusal';
import { removal, spansOf } from '../edit/removal';
import { planReordering, reorderSplices } from '../edit/reorder';
import type { Target } from '../edit/slot';
import { applySplices, blankLine, type NewLine, type Splice } from '../edit/splice';
import type { Nodes, Outline } from '../outline/outline';
import { canShift, shiftHeadings, shiftedSection } from './heading-level';

/** Sections go above a heading or at the note's end, so that they never take in another's text. */
export interface SectionSlot {
	line: number;
	level: number;
}

export function findSectionSlot(outline: Outline, target: Target): SectionSlot {
	if (target.place === 'note-end' || 'line' in target) return lastSubsection(outline, null);
	if ('heading' in target) return firstSubsection(outline, target.heading);
	const { place, item: heading } = target;
	if (place === 'first-child') return firstSubsection(outline, heading);
	if (place === 'last-child') return lastSubsection(outline, heading);
	return { line: place === 'before' ? heading : outline.boundary(heading), level: outline.at(heading).rank };
}

function firstSubsection(outline: Outline, heading: number | null): SectionSlot {
	const next = outline.nextHeading(heading === null ? 0 : heading + 1);
	const own = heading === null ? 0 : outline.at(heading).rank;
	return { line: next ?? outline.lineCount, level: Math.max(own + 1, next === null ? 0 : outline.at(next).rank) };
}

function lastSubsection(outline: Outline, heading: number | null): SectionSlot {
	const line = heading === null ? outline.lineCount : outline.boundary(heading);
	const last = outline.previousHeading(line);
	const child =
		last === null ? undefined : [last, ...outline.ancestors(last)].find((each) => outline.parent(each) === heading);
	return child === undefined ? firstSubsection(outline, heading) : { line, level: outline.at(child).rank };
}

/** Moves whole sections within their note, with their levels adjusted. None may lie in another. */
export function placeSections(outline: Outline, sections: readonly number[], target: Target): Outcome {
	const slot = findSectionSlot(outline, target);
	const subtrees = { outline, nodes: sections };
	if (!fitsLevel(subtrees, slot.level)) return refuse('heading-range');
	const spans = spansOf(outline, sections);
	const adjacent = spans.find(({ from, lastItem }) => from <= slot.line && slot.line <= outline.boundary(lastItem));
	if (adjacent && spans.length === 1) return setLevels(outline, sections, slot.level);

	const isBeside = target.place === 'before' || target.place === 'after';
	const plan = isBeside ? planReordering(outline, sections, target.item, target.place as 'before' | 'after') : null;
	if (plan) {
		const splices = reorderSplices(outline, plan, (each) => shiftedSection(outline, each, 0));
		return applySplices(outline, splices);
	}

	const lines = linesOf(subtrees, slot.level);
	const removals = spans.filter((span) => span !== adjacent).map((span) => removal(outline, span));
	const arrival = adjacent ? { ...adjacent, lines } : sectionInsertion(outline, slot.line, lines, isSetOff(subtrees));
	return applySplices(outline, [...removals, arrival]);
}

export function insertSections(outline: Outline, subtrees: Nodes, target: Target, isPasted = false): Outcome {
	const { line, level } = findSectionSlot(outline, target);
	if (!fitsLevel(subtrees, level)) return refuse('heading-range');
	const lines = linesOf(subtrees, level).map((each) => ({ ...each, origin: null }));
	// Pasted text does not show what stood above it, so it is set off as the heading before it is.
	const previous = isPasted ? outline.previousHeading(line) : null;
	const isAmongGaps =
		previous !== null && hasGapAbove(outline, previous || outline.gapEnd(outline.bodyStart(previous)));
	const wantsGap = isSetOff(subtrees) || isAmongGaps || target.place === 'under-heading';
	const splice = sectionInsertion(outline, line, lines, wantsGap);
	const outcome = applySplices(outline, [splice]);
	return outcome.ok ? outcome.arriving(splice.from, subtrees.nodes.length) : outcome;
}

/** Puts lines above the heading at `line`, or at the end. They get a gap if `wantsGap` or if the heading has one. */
export function sectionInsertion(outline: Outline, line: number, lines: NewLine[], wantsGap: boolean): Splice {
	const from = outline.sectionEnd(line);
	const isAtEnd = line === outline.lineCount;
	const gap = wantsGap || (from < line && !isAtEnd) ? [blankLine()] : [];
	if (from > outline.bodyStart(null)) return { from, to: from, lines: [...gap, ...lines] };
	return isAtEnd ? { from, to: from, lines } : { from: line, to: line, lines: [...lines, ...gap] };
}

function setLevels(outline: Outline, sections: readonly number[], level: number): Outcome {
	// The last section goes first, so that no section takes in the next before that has been changed.
	return inSequence(Edit.none(outline), [...sections].reverse(), (section, { after }) => {
		const levels = level - outline.at(section).rank;
		return levels ? shiftHeadings(after, [section], levels) : Edit.none(after);
	});
}

function fitsLevel({ outline: source, nodes: items }: Nodes, level: number): boolean {
	return items.every((section) => canShift(source, section, level - source.at(section).rank));
}

const hasGapAbove = (outline: Outline, line: number) => line < outline.lineCount && outline.gapStart(line) < line;

function isSetOff({ outline: source, nodes: [first = 0] }: Nodes): boolean {
	return hasGapAbove(source, first) || hasGapAbove(source, source.boundary(first));
}

function linesOf({ outline: source, nodes: items }: Nodes, level: number): NewLine[] {
	return items.flatMap((section, index) => [
		...(index && hasGapAbove(source, section) ? [blankLine()] : []),
		...shiftedSection(source, section, level - source.at(section).rank),
	]);
}
