import { Edit, inSequence, type Outcome } from '../edit/edit';
import { refuse } from '../edit/refusal';
import type { Target } from '../edit/slot';
import { applySplices } from '../edit/splice';
import { archiveOf } from '../kinds/board';
import { isBoard } from '../kinds/recognise';
import { sectionInsertion } from '../operations/sections';
import type { Outline } from '../outline/outline';
import { isSameName } from '../text/fold';

export interface HeadingName {
	text: string;
	level: number;
	/** A namesake under another heading of this level does not count. */
	keepsLevel?: boolean;
}

const DEFAULT_LEVEL = 2;
const MAX_LEVEL = 6;

/** Reads a setting such as `Done` or `### Done` as a path of one heading. An empty setting gives an empty path. */
export function readHeadingName(typed: string): HeadingName[] {
	const [, hashes = '', text = ''] = /^(#{1,6}\s)?(.*)/.exec(typed.trim()) ?? [];
	return text.trim() ? [{ text: text.trim(), level: hashes.trim().length || DEFAULT_LEVEL }] : [];
}

/** Returns the headings around a line, outermost first. */
export function headingPath(outline: Outline, line: number): HeadingName[] {
	const headings = outline.ancestors(line).filter((node) => !outline.isItem(node));
	return headings.reverse().map((heading) => ({ text: outline.nodeText(heading), level: outline.at(heading).rank }));
}

/** Finds each name under the one before it, at any depth. The result is null if one is missing, or there is none. */
export function findHeading(outline: Outline, path: readonly HeadingName[]): number | null {
	let found: number | null = null;
	for (const { text, level, keepsLevel } of path) {
		const outer: number | null = found;
		const isInPlace = (parent: number | null): boolean =>
			parent === null || parent === outer || outline.at(parent).rank < level;
		const isIt = (heading: number): boolean =>
			isSameName(outline.nodeText(heading), text) && (!keepsLevel || isInPlace(outline.parent(heading)));
		const inside: number[] =
			found === null ? [...outline.headings()] : [...outline.headings(found + 1, outline.end(found))];
		found = inside.find(isIt) ?? null;
		if (found === null) break;
	}
	return found;
}

/** Adds those headings of a path that the note lacks, each at the end of the one before it. */
export function ensureHeadings(outline: Outline, path: readonly HeadingName[]): Outcome {
	return inSequence(Edit.none(outline), path.entries(), ([index, name], { after }) => {
		if (findHeading(after, path.slice(0, index + 1)) !== null) return Edit.none(after);
		return addHeading(after, findHeading(after, path.slice(0, index)), name);
	});
}

/** Adds a heading at the end of another's section, or with none at the end of the note. */
export function addHeading(outline: Outline, parent: number | null, { text, level }: HeadingName): Outcome {
	const rank = parent === null ? level : Math.max(level, outline.at(parent).rank + 1);
	if (rank > MAX_LEVEL) return refuse('heading-range');
	const title = { text: `${'#'.repeat(rank)} ${text}`, kind: 'heading' as const, rank, origin: null };
	const line = parent === null ? endOfSections(outline) : outline.boundary(parent);
	return applySplices(outline, [sectionInsertion(outline, line, [title], true)]);
}

/** A board's lanes end at the rule above its archive. */
function endOfSections(outline: Outline): number {
	const archive = isBoard(outline) ? archiveOf(outline) : undefined;
	return archive === undefined ? outline.lineCount : outline.gapStart(archive) - 1;
}

/** Returns the end of a heading's own list, or the end of the note if the path leads to no heading. */
export function endOfHeading(outline: Outline, path: readonly HeadingName[]): Target {
	const heading = findHeading(outline, path);
	return heading === null ? { place: 'note-end' } : { place: 'list-end', heading };
}

/** Returns the texts of a heading and those above it, outermost first. */
export function headingTexts(outline: Outline, heading: number): string[] {
	return [...headingPath(outline, heading).map(({ text }) => text), outline.nodeText(heading)];
}
