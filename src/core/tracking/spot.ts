// This file finds the line that a link, a search hit or a backlink leads to.
import { nodeAt } from '../cursor/selection';
import { HeadingIndex, blockIdsIn, key } from '../move/anchors';
import type { Outline } from '../outline/outline';
import { toDoc } from '../text/note-text';
import { countWhile } from '../util/sorted';

const MAX_HITS = 100;
const MAX_DRIFT_LINES = 1000;

/** A search gives its hits as offsets into the text that it read, which may be older than the note. */
export type Spot = { line: number } | { subpath: string } | { content: string; offsets: readonly number[] };

/** Returns the lines that a spot names, in its order. A block id stands for the item whose text it ends. */
export function linesOf(outline: Outline, spot: Spot): number[] {
	if ('offsets' in spot) return linesOfHits(outline, spot.content, spot.offsets);
	const line = 'line' in spot ? spot.line : lineOfSubpath(outline, spot.subpath);
	return line !== null && Number.isInteger(line) && line >= 0 && line < outline.lineCount ? [line] : [];
}

function lineOfSubpath(outline: Outline, subpath: string): number | null {
	const id = /^#?\^(.+)/.exec(subpath)?.[1]?.toLowerCase();
	if (id === undefined) return new HeadingIndex(outline).resolve(subpath);
	const found = blockIdsIn(outline).find((each) => key(each) === id);
	return found ? (nodeAt(outline, found.line) ?? found.line) : null;
}

/** Where the note has changed since the search, a hit is on the nearest line with the same text, if there is one. */
function linesOfHits({ doc }: Outline, content: string, offsets: readonly number[]): number[] {
	const searched = toDoc(content);
	const lineEnds = [...content.matchAll(/\r\n?|\n/g)].map(({ index }) => index);
	return offsets.slice(0, MAX_HITS).flatMap((offset) => {
		const line = countWhile(lineEnds, (end) => end < offset);
		const { text } = searched.line(line + 1);
		const holdsIt = (each: number) => each >= 0 && each < doc.lines && doc.line(each + 1).text === text;
		for (let distance = 0; distance <= MAX_DRIFT_LINES; distance++) {
			const found = [line + distance, line - distance].find(holdsIt);
			if (found !== undefined) return found;
		}
		return [];
	});
}
