// This file tells an outside change that overwrote some subtrees, as a template does, from one that edited them.
import type { Nodes, Outline } from '../outline/outline';
import { sharedLines } from '../text/changed-lines';
import { groupByIdentity, identityOf } from '../tracking/locate';
import { ascending } from '../util/sorted';

/** Returns a subtree's statuses and words, whatever its markers, indentation and gaps. */
function contentOf(outline: Outline, root: number): string {
	const lines = [];
	for (let line = root, end = outline.end(root); line < end; line = outline.gapEnd(line + 1))
		lines.push(
			outline.isNode(line) ? `${outline.at(line).status}${outline.nodeText(line)}` : outline.lineText(line).trim(),
		);
	return lines.join('\n');
}

/** Returns a function that finds the nodes whose subtree starts with the given content. */
function twinFinder(outline: Outline): (identity: string, content: string) => number[] {
	const groups = groupByIdentity(outline, outline.nodes());
	const found = new Map<string, number[]>();
	return (identity, content) => {
		const holdsIt = (node: number) => `${contentOf(outline, node)}\n`.startsWith(`${content}\n`);
		const twins = found.get(content) ?? groups.get(identity)?.filter(holdsIt) ?? [];
		found.set(content, twins);
		return twins;
	};
}

/** Returns the one line that a change reworded, if it did no more than that and add a line, as a tick by Tasks does. */
function editedLine(before: Outline, after: Outline): number | null {
	const { leading, trailing } = sharedLines(before.doc, after.doc);
	const added = after.lineCount - before.lineCount;
	return leading + trailing + 1 >= before.lineCount && (added === 0 || added === 1) ? leading : null;
}

/** Returns a root's new line, if the edited line is in its subtree and the root still starts with the same word. */
function editedRoot(before: Outline, after: Outline, root: number, edited: number | null): number | undefined {
	if (edited === null || !before.contains(root, edited)) return undefined;
	const [start] = before.nodeText(root).split(' ');
	const lines = [root + (edited === root ? after.lineCount - before.lineCount : 0), root];
	return lines.find((line) => after.isNode(line) && after.nodeText(line).split(' ')[0] === start);
}

/**
 * Maps each subtree that is still there to its new line. One that is there less often than before counts as lost, even
 * if a copy is left: the worst that comes of putting it back is a duplicate.
 */
export function findAfterOverwrite({ outline: seen, nodes }: Nodes, current: Outline): Map<number, number> {
	const [twinsBefore, twinsNow] = [twinFinder(seen), twinFinder(current)];
	const edited = editedLine(seen, current);
	const places = new Map<number, number>();
	const missed = new Map<string, number>();
	// The loop starts at the last, since what arrived later is more likely to be missing.
	for (const root of ascending(nodes).reverse()) {
		const [identity, content] = [identityOf(seen, root), contentOf(seen, root)];
		const [before, now] = [twinsBefore(identity, content), twinsNow(identity, content)];
		const missing = missed.get(content) ?? 0;
		const isThere = now.length + missing >= before.length;
		const line = isThere ? (now[before.indexOf(root)] ?? now.at(-1)) : editedRoot(seen, current, root, edited);
		if (line !== undefined) places.set(root, line);
		if (!isThere) missed.set(content, missing + 1);
	}
	return places;
}
