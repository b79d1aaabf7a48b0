import { Arrival, type Cargo } from '../edit/arrival';
import type { Outcome } from '../edit/edit';
import { closeRanks } from '../edit/numbering';
import { refuse } from '../edit/refusal';
import { removal, spansOf } from '../edit/removal';
import { findSlot, type Target } from '../edit/slot';
import { applySplices } from '../edit/splice';
import type { Outline } from '../outline';
import { commonKind, outermost, suits, touchesGenerated } from './nodes';
import { insertSections } from './sections';

export function cargoOf(source: Outline, nodes: readonly number[]): Cargo {
	return { source, items: outermost(source, nodes) };
}

/** The exact text of the subtrees, to tell whether they were edited since. */
export function cargoText({ source, items }: Cargo): string {
	const { doc } = source;
	return items.map((item) => doc.sliceString(doc.line(item + 1).from, doc.line(source.end(item)).to)).join('\n');
}

/** Takes the cargo out of its note. */
export function extractNodes(cargo: Cargo): Outcome {
	const { source, items } = cargo;
	if (!items.length) return refuse('not-applicable');
	if (touchesGenerated(source, items)) return refuse('generated');
	const readied = closeRanks(
		source,
		items.filter((node) => source.isItem(node)),
	);
	if (!readied.ok) return readied;
	return readied.andThen((ready) =>
		applySplices(
			ready,
			spansOf(ready, items).map((span) => removal(ready, span)),
		),
	);
}

/** Writes a copy of the cargo into another note. */
export function insertNodes(outline: Outline, cargo: Cargo, target: Target, indentUnit: string): Outcome {
	const kind = commonKind(cargo.source, cargo.items);
	if (!kind || !suits(outline, target, kind)) return refuse('not-applicable');
	if (touchesGenerated(outline, [], target)) return refuse('generated');
	if (kind === 'heading') return insertSections(outline, cargo, target);
	const slot = findSlot(outline, target);
	const arrival = new Arrival(outline, slot, cargo, indentUnit);
	const lines = arrival.linesBetween(slot.line - 1, slot.line);
	const outcome = applySplices(outline, [{ from: slot.line, to: slot.line, lines }]);
	if (!outcome.ok) return outcome;
	const inserted = outcome.arriving(slot.line, cargo.items.length);
	return inserted.andThen((after) => arrival.renumberFollowers(after, inserted.arrived.at(-1) ?? slot.line));
}
