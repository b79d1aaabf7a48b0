import { refuse, type Refusal } from '../edit/refusal';
import type { Nodes, Outline } from '../outline/outline';
import { sharedLines } from '../text/changed-lines';
import { groupBy } from '../util/groups';

export type Located = { readonly ok: true; readonly nodes: number[] } | Refusal;

/** Returns a key that is equal for nodes that look alike. Ticking, indenting and renumbering do not change it. */
export function identityOf(outline: Outline, node: number): string {
	return `${outline.at(node).kind} ${outline.nodeText(node)}`;
}

export function groupByIdentity(outline: Outline, nodes: Iterable<number>): Map<string, number[]> {
	return groupBy(nodes, (node) => identityOf(outline, node));
}

function pathOf(outline: Outline, node: number): string {
	return outline
		.ancestors(node)
		.map((ancestor) => identityOf(outline, ancestor))
		.join('\n');
}

/** Finds the same nodes in the current text. It refuses rather than guess between twins: nodes that look alike. */
export function locate({ outline: seen, nodes }: Nodes, current: Outline): Located {
	if (seen.doc.eq(current.doc)) return { ok: true, nodes: [...nodes] };
	const oldGroups = groupByIdentity(seen, seen.nodes());
	const newGroups = groupByIdentity(current, current.nodes());
	const { leading, trailing } = sharedLines(seen.doc, current.doc);

	const amongTwins = (node: number, twins: number[], candidates: number[]): number | undefined => {
		const isUntouched = node < leading || node >= seen.lineCount - trailing;
		if (twins.length === candidates.length && (twins.length === 1 || isUntouched))
			return candidates[twins.indexOf(node)];
		const path = pathOf(seen, node);
		const [match, ...others] = candidates.filter((candidate) => pathOf(current, candidate) === path);
		const hadRivals = twins.some((twin) => twin !== node && pathOf(seen, twin) === path);
		return others.length || hadRivals ? undefined : match;
	};

	const found = [];
	for (const node of nodes) {
		const identity = identityOf(seen, node);
		const candidates = newGroups.get(identity);
		if (!candidates) return refuse('gone');
		const match = amongTwins(node, oldGroups.get(identity) ?? [], candidates);
		if (match === undefined) return refuse('ambiguous');
		found.push(match);
	}
	return { ok: true, nodes: found };
}
