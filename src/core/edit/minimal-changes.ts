import { ChangeSet, type ChangeSpec, type Text } from '@codemirror/state';
import { sharedLines, type LineRange } from '../text/changed-lines';
import { LineReader } from '../text/line-reader';
import { ascending, countWhile } from '../util/sorted';
import { LineMap, MANY_PIECES, type Piece } from './line-map';

export interface TextChange {
	from: number;
	to: number;
	insert: string;
}

/** Returns where whole lines lie, each with one line break: the one after it, or at the note's end the one before. */
function extentOf(lines: LineReader, from: number, to: number): { from: number; to: number } {
	const { doc } = lines;
	if (to < doc.lines) return { from: lines.from(from), to: lines.from(to) };
	return { from: from && lines.to(from - 1), to: doc.length };
}

/** Replaces whole lines, without adding or dropping the note's final line break. */
export function replaceLines(lines: LineReader, { from, to }: LineRange, texts: readonly string[]): TextChange {
	const joined = texts.join('\n');
	const insert = !texts.length ? '' : to < lines.doc.lines ? `${joined}\n` : from ? `\n${joined}` : joined;
	return { ...extentOf(lines, from, to), insert };
}

/** Returns the smallest single change that turns one string into another. */
export function difference(before: string, after: string): TextChange {
	const most = Math.min(before.length, after.length);
	let from = 0;
	let tail = 0;
	while (from < most && before.charCodeAt(from) === after.charCodeAt(from)) from++;
	while (
		from + tail < most &&
		before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
	)
		tail++;
	return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

interface Chain {
	piece: Piece;
	previous: Chain | undefined;
	lines: number;
}

/** Returns the pieces that can stay in place: those that keep their order and together hold the most lines. */
function stationaryPieces(pieces: readonly Piece[]): Piece[] {
	const targets = ascending(pieces.map(({ to }) => to));
	// This Fenwick tree holds the longest chain so far, by position in the new text.
	const longest: (Chain | undefined)[] = [];
	const longer = (a?: Chain, b?: Chain) => ((b?.lines ?? 0) > (a?.lines ?? 0) ? b : a);
	const longestAmong = (count: number) => {
		let chain: Chain | undefined;
		for (let index = count; index > 0; index -= index & -index) chain = longer(chain, longest[index]);
		return chain;
	};
	for (const piece of pieces) {
		const earlier = countWhile(targets, (to) => to < piece.to);
		const previous = longestAmong(earlier);
		const chain = { piece, previous, lines: piece.count + (previous?.lines ?? 0) };
		for (let index = earlier + 1; index <= targets.length; index += index & -index)
			longest[index] = longer(longest[index], chain);
	}
	const stationary = [];
	for (let chain = longestAmong(targets.length); chain; chain = chain.previous) stationary.push(chain.piece);
	return stationary.reverse();
}

/** An editor takes a third of a second over ten thousand changes, so a shuffle leaves only long pieces in place. */
function candidatesToStay({ pieces, isShuffled }: LineMap, lineCount: number): readonly Piece[] {
	const isEnd = (index: number) => !index || index === pieces.length - 1;
	return isShuffled ? pieces.filter(({ count }, index) => isEnd(index) || count > lineCount / MANY_PIECES) : pieces;
}

/** Returns changes that move as few lines as possible, and alter only the characters that differ in the others. */
export function minimalChanges(before: Text, after: Text, map: LineMap): ChangeSet {
	if (before.eq(after)) return ChangeSet.empty(before.length);
	const changes: ChangeSpec[] = [];
	const [old, now] = [new LineReader(before), new LineReader(after)];
	let oldLine = 0;
	let newLine = 0;
	const end: Piece = { from: before.lines, to: after.lines, count: 0, isRewritten: false };
	for (const { from, to, count, isRewritten } of [...stationaryPieces(candidatesToStay(map, before.lines)), end]) {
		if (from > oldLine || to > newLine) {
			const [removed, added] = [extentOf(old, oldLine, from), extentOf(now, newLine, to)];
			const insert = after.slice(added.from, added.to);
			const isAsLong = insert.length === removed.to - removed.from;
			if (!isAsLong || !insert.eq(before.slice(removed.from, removed.to))) changes.push({ ...removed, insert });
		}
		for (let offset = 0; isRewritten && offset < count; offset++) {
			const start = old.from(from + offset);
			const change = difference(old.text(from + offset), now.text(to + offset));
			changes.push({ from: start + change.from, to: start + change.to, insert: change.insert });
		}
		oldLine = from + count;
		newLine = to + count;
	}
	return ChangeSet.of(changes, before.length);
}

/** Returns one change that replaces all lines between the shared start and the shared end of two texts. */
export function changesBetween(before: Text, after: Text): ChangeSet {
	const shared = sharedLines(before, after);
	const trailing = Math.min(shared.trailing, Math.min(before.lines, after.lines) - shared.leading);
	const map = new LineMap([
		{ from: 0, to: 0, count: shared.leading, isRewritten: false },
		{ from: before.lines - trailing, to: after.lines - trailing, count: trailing, isRewritten: false },
	]);
	return minimalChanges(before, after, map);
}
