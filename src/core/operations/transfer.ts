import { Arrival, type ArrivalOptions } from '../edit/arrival';
import { andThen, type Outcome } from '../edit/edit';
import { closeRanks } from '../edit/numbering';
import { refuse } from '../edit/refusal';
import { removal, spansOf } from '../edit/removal';
import { findSlot, type Target } from '../edit/slot';
import { applySplices } from '../edit/splice';
import type { Nodes, Outline } from '../outline/outline';
import { commonKind, outermost, suits, touchesGenerated } from './nodes';
import { insertSections } from './sections';

/** Returns the roots among `nodes`, in order and none inside another. */
export function subtreesOf(outline: Outline, nodes: readonly number[]): Nodes {
	return { outline, nodes: outermost(outline, nodes) };
}

/** Returns the exact text of the subtrees, by which a caller can tell whether they were edited since. */
export function textOfSubtrees({ outline: source, nodes: items }: Nodes): string {
	const { doc } = source;
	return items.map((item) => doc.sliceString(doc.line(item + 1).from, doc.line(source.end(item)).to)).join('\n');
}

/** Takes the subtrees out of their note. */
export function extractNodes(subtrees: Nodes): Outcome {
	const { outline: source, nodes: items } = subtrees;
	if (!items.length) return refuse('not-applicable');
	if (touchesGenerated(source, items)) return refuse('generated');
	const listed = items.filter((node) => source.isItem(node));
	return andThen(closeRanks(source, listed), (ready) => {
		const splices = spansOf(ready, items).map((span) => removal(ready, span));
		return applySplices(ready, splices);
	});
}

/** Writes a copy of the subtrees into another note. */
export function insertNodes(
	outline: Outline,
	subtrees: Nodes,
	target: Target,
	indentUnit: string,
	options?: ArrivalOptions,
): Outcome {
	const kind = commonKind(subtrees.outline, subtrees.nodes);
	if (!kind || !suits(outline, target, kind)) return refuse('not-applicable');
	if (touchesGenerated(outline, [], target)) return refuse('generated');
	if (kind === 'heading') return insertSections(outline, subtrees, target, options?.isPasted);
	const slot = findSlot(outline, target);
	const arrival = new Arrival(outline, slot, subtrees, indentUnit, options);
	const lines = arrival.linesBetween(slot.line - 1, slot.line);
	const outcome = applySplices(outline, [{ from: slot.line, to: slot.line, lines }]);
	if (!outcome.ok) return outcome;
	const inserted = outcome.arriving(slot.line, subtrees.nodes.length);
	return inserted.andThen((after) => arrival.renumberFollowers(after, inserted.arrived.at(-1) ?? slot.line));
}
