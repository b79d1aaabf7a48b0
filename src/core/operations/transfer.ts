import { Arrival, type Cargo } from '../edit/arrival';
import type { Outcome } from '../edit/edit';
import { closeRanks } from '../edit/numbering';
import { refuse } from '../edit/refusal';
import { removal, spansOf } from '../edit/removal';
import { findSlot, type Target } from '../edit/slot';
import { applySplices } from '../edit/splice';
import type { Outline } from '../outline';
import { outermost } from './nodes';

export function cargoOf(source: Outline, nodes: readonly number[]): Cargo {
	return { source, items: outermost(source, nodes) };
}

const isMovable = ({ source, items }: Cargo) => items.length > 0 && items.every((item) => source.isItem(item));

/** The exact text of the subtrees, to tell whether they were edited since. */
export function cargoText({ source, items }: Cargo): string {
	const { doc } = source;
	return items.map((item) => doc.sliceString(doc.line(item + 1).from, doc.line(source.end(item)).to)).join('\n');
}

/** Takes the cargo out of its note. */
export function extractItems(cargo: Cargo): Outcome {
	if (!isMovable(cargo)) return refuse('not-applicable');
	const readied = closeRanks(cargo.source, cargo.items);
	if (!readied.ok) return readied;
	return readied.andThen((ready) =>
		applySplices(
			ready,
			spansOf(ready, cargo.items).map((span) => removal(ready, span)),
		),
	);
}

/** Writes a copy of the cargo into another note. */
export function insertItems(outline: Outline, cargo: Cargo, target: Target, indentUnit: string): Outcome {
	if (!isMovable(cargo)) return refuse('not-applicable');
	const slot = findSlot(outline, target);
	const arrival = new Arrival(outline, slot, cargo, indentUnit);
	const lines = arrival.linesBetween(slot.line - 1, slot.line);
	const inserted = applySplices(outline, [{ from: slot.line, to: slot.line, lines }]);
	if (!inserted.ok || !slot.beside) return inserted;
	const { item, side } = slot.beside;
	const follower = side === 'before' ? item : outline.sibling(item, 'down');
	const last = follower === null ? null : inserted.after.sibling(inserted.track(follower), 'up');
	return last === null ? inserted : inserted.andThen((after) => arrival.renumberFollowers(after, last));
}
