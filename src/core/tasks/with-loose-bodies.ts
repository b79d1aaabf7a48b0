// Operations know only subtrees, so an unindented ("loose") body is indented for them, and put back afterwards.
import { Edit, inSequence, type Outcome } from '../edit/edit';
import { applySplices, blankLine, keptLines, type Splice } from '../edit/splice';
import type { Outline } from '../outline/outline';
import type { Search } from '../parse/line-tree';
import type { LineRange } from '../text/changed-lines';
import { absorb, looseBlocks, looseBody, outermostItem, type LooseBlock } from './loose-body';

/** An operation may look at so many tasks on each side of what it changes, as for their numbers. */
const NEIGHBOURS = 2;
/** The bodies of so many tasks on each side are indented, which leaves room for a step up or down. */
const MARGIN = NEIGHBOURS + 2;
const MAX_ATTEMPTS = 3;

const hasTodo: Search = ({ todos }) => todos > 0;

/**
 * Runs an operation so that each task owns its loose body. A body stays unindented wherever that still reads right.
 * With `nodes`, only the bodies near them and near what it changes are indented, and the operation may run again.
 */
export function withLooseBodies(
	outline: Outline,
	operation: (outline: Outline) => Outcome,
	nodes?: readonly number[],
): Outcome {
	const whole = [{ from: 0, to: outline.lineCount }];
	let ranges = nodes?.map((from) => ({ from, to: outline.end(from) })) ?? whole;
	for (let attempt = 1; ; attempt++) {
		const blocks = blocksNear(outline, ranges, MARGIN);
		const absorbed = absorb(outline, blocks);
		const outcome = absorbed.ok ? operation(absorbed.after) : absorbed;
		if (absorbed.ok && outcome.ok) {
			const touched = ranges === whole ? [] : touchedRanges(outcome);
			const tasks = new Set(blocks.map(({ task }) => task));
			if (blocksNear(outline, touched, NEIGHBOURS).every(({ task }) => tasks.has(task)))
				return restore(absorbed, outcome, blocks);
			ranges = attempt < MAX_ATTEMPTS ? [...ranges, ...touched] : whole;
		} else if (ranges === whole || !hasOtherBlock(outline, blocks)) return outcome;
		// The refusal may be due to a body that was left as it is.
		else ranges = whole;
	}
}

function hasOtherBlock(outline: Outline, blocks: readonly LooseBlock[]): boolean {
	return looseBlocks(outline, { from: 0, to: outline.lineCount }).length > blocks.length;
}

/** Returns, in their order, the bodies of the tasks in some ranges and of `margin` top-level tasks on each side. */
function blocksNear(outline: Outline, ranges: readonly LineRange[], margin: number): LooseBlock[] {
	let done = 0;
	return [...ranges]
		.sort((a, b) => a.from - b.from)
		.flatMap(({ from, to }) => {
			for (let count = 0; count < margin; count++) {
				const [above, below] = [outline.lines.findPrevious(from, hasTodo), outline.lines.findNext(to, hasTodo)];
				if (above !== null) from = outermostItem(outline, above);
				if (below !== null) to = outline.boundary(outermostItem(outline, below));
			}
			const start = Math.max(done, from);
			done = Math.max(done, to);
			return looseBlocks(outline, { from: start, to });
		});
}

/** Returns the old lines that an edit rewrites or removes, and the empty ranges where it cuts the text. */
function touchedRanges({ before, after, lines }: Edit): LineRange[] {
	const end = { from: before.lineCount, to: after.lineCount, count: 0 };
	let [from, to] = [0, 0];
	return [...lines.pieces.filter(({ isRewritten }) => !isRewritten), end].flatMap((piece) => {
		const range = piece.from === from && piece.to === to ? [] : { from, to: piece.from };
		[from, to] = [piece.from + piece.count, piece.to + piece.count];
		return range;
	});
}

/** Takes the indentation off again. Where all bodies at once do not read right, each half is tried. */
function restore(absorbed: Edit, outcome: Edit, allBlocks: readonly LooseBlock[]): Outcome {
	const moved = new Set(outcome.placed.flatMap((node) => [...outcome.before.nodes(node, outcome.before.end(node))]));

	function unindent(blocks: readonly LooseBlock[], soFar: Edit): Outcome {
		const kept = blocks.flatMap((block) => {
			const splice = unindenting(absorbed, block, soFar);
			return splice ? { task: block.task, splice } : [];
		});
		const restored = applySplices(
			soFar.after,
			kept.map(({ splice }) => splice),
		);
		// If a task is moved to the end, an unindented rule or query in its body would become the file's footer.
		const isDisowned = ({ after, lines }: Edit, { task, splice }: (typeof kept)[number]) =>
			moved.has(task) &&
			looseBody(after, lines.map(soFar.lines.map(task) ?? 0) ?? 0)?.to !== (lines.map(splice.to - 1) ?? 0) + 1;
		if (restored.ok && !kept.some((each) => isDisowned(restored, each))) return restored;
		if (blocks.length === 1) return Edit.none(soFar.after);
		const halves = [blocks.slice(0, blocks.length >> 1), blocks.slice(blocks.length >> 1)];
		return inSequence(Edit.none(soFar.after), halves, (half, first) =>
			unindent(half, soFar.andThen(() => first) as Edit),
		);
	}

	const whole = absorbed.placing(outcome.placed).andThen(() => outcome) as Edit;
	return whole.andThen(() => unindent(allBlocks, whole));
}

/** Returns the splice that gives a body its old text, or null if the operation has changed or removed it. */
function unindenting(absorbed: Edit, { task, body }: LooseBlock, { after, lines, arrived }: Edit): Splice | null {
	const from = lines.map(body.from);
	const original = keptLines(absorbed.before, body);
	const [old, now] = [absorbed.after.at(task), after.at(lines.map(task) ?? 0)];
	// A number of another width shifts the body, which is no change to it.
	const isShifted = now.rank === old.rank && now.markerFrom === old.markerFrom && now.markerTo !== old.markerTo;
	const textOf = (outline: Outline, line: number) =>
		isShifted ? outline.lineText(line).trimStart() : outline.lineText(line);
	const isUnchanged = (at: number, offset: number) =>
		lines.map(body.from + offset) === at && textOf(after, at) === textOf(absorbed.after, body.from + offset);
	if (from === null || !original.every((_, offset) => isUnchanged(from + offset, offset))) return null;
	const to = from + original.length;
	const unindented = original.map((line, offset) => ({ ...line, origin: from + offset }));
	// A new task keeps its distance from unindented text, unless the file is written without such gaps.
	const hadGap = body.to === absorbed.before.lineCount || absorbed.before.gapEnd(body.to) > body.to;
	return { from, to, lines: hadGap && arrived.includes(to) ? [...unindented, blankLine()] : unindented };
}
