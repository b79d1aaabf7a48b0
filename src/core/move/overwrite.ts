// Tells an outside change that overwrote some subtrees, as a template does, from one that edited them.
import { sharedLines } from '../changed-lines';
import { groupByIdentity, identityOf, type Sighting } from '../locate';
import type { Outline } from '../outline';

/** A subtree's statuses and words, whatever its markers, indentation and gaps. */
function contentOf(outline: Outline, root: number): string {
	const lines = [];
	for (let line = root, end = outline.end(root); line < end; line = outline.gapEnd(line + 1))
		lines.push(
			outline.isNode(line) ? `${outline.at(line).status}${outline.nodeText(line)}` : outline.lineText(line).trim(),
		);
	return lines.join('\n');
}

/** The nodes that hold the same as a subtree. They may have more below that. */
function twinFinder(outline: Outline): (identity: string, content: string) => number[] {
	const groups = groupByIdentity(outline, outline.nodes());
	return (identity, content) =>
		(groups.get(identity) ?? []).filter((node) => `${contentOf(outline, node)}\n`.startsWith(`${content}\n`));
}

/** Where a root is after a change to one line in its subtree, such as a tick by Tasks, which may add a line. */
function editedRoot(before: Outline, after: Outline, root: number): number | undefined {
	const { leading, trailing } = sharedLines(before.doc, after.doc);
	const added = after.lineCount - before.lineCount;
	if (leading + trailing + 1 < before.lineCount || added < 0 || added > 1 || !before.contains(root, leading))
		return undefined;
	const [start] = before.nodeText(root).split(' ');
	return [root + (leading === root ? added : 0), root].find(
		(line) => after.isNode(line) && after.nodeText(line).split(' ')[0] === start,
	);
}

/**
 * Judges each subtree by itself. One that is there less often than before is lost, even if a twin is left:
 * the worst that comes of putting it back is a duplicate. `kept` are lines of `current`, and `lost` of the old text.
 */
export function findOverwritten(
	{ outline: seen, nodes }: Sighting,
	current: Outline,
): { kept: number[]; lost: number[] } {
	const [twinsBefore, twinsNow] = [twinFinder(seen), twinFinder(current)];
	const result = { kept: [] as number[], lost: [] as number[] };
	const missed = new Map<string, number>();
	for (const root of nodes) {
		const [identity, content] = [identityOf(seen, root), contentOf(seen, root)];
		const [before, now] = [twinsBefore(identity, content), twinsNow(identity, content)];
		const missing = missed.get(content) ?? 0;
		const isThere = now.length + missing >= before.length;
		const line = isThere ? (now[before.indexOf(root) - missing] ?? now.at(-1)) : editedRoot(seen, current, root);
		if (line === undefined) result.lost.push(root);
		else result.kept.push(line);
		if (!isThere) missed.set(content, missing + 1);
	}
	return result;
}
