import { Arrival } from '../edit/arrival';
import { Edit, andThen, type Outcome } from '../edit/edit';
import { readMargin, sameStyle } from '../edit/margin';
import { closeRanks, markerOf, remark } from '../edit/numbering';
import { refuse } from '../edit/refusal';
import { removal, spansOf, type Span } from '../edit/removal';
import { planReordering, reorderSplices, type Reordering } from '../edit/reorder';
import { reshape } from '../edit/reshape';
import { anchorOf, findSlot, type Slot, type Target } from '../edit/slot';
import { applySplices, keptLines, rewrites, type Splice } from '../edit/splice';
import { areInOneList } from '../outline/lists';
import type { Outline } from '../outline/outline';
import { commonKind, outermost, suits, touchesGenerated } from './nodes';
import { placeSections } from './sections';

/** Moves items or sections, with their subtrees, to another place in the same note. */
export function placeNodes(outline: Outline, nodes: readonly number[], target: Target, indentUnit: string): Outcome {
	const roots = outermost(outline, nodes);
	const kind = commonKind(outline, roots);
	if (!kind || !suits(outline, target, kind)) return refuse('not-applicable');
	const anchor = anchorOf(target);
	if (anchor !== null && roots.some((root) => outline.contains(root, anchor))) return refuse('blocked');
	if (touchesGenerated(outline, roots, target)) return refuse('generated');
	const outcome =
		kind === 'item' ? placeRoots(outline, roots, target, indentUnit) : placeSections(outline, roots, target);
	return outcome.ok ? outcome.placing(roots) : outcome;
}

function placeRoots(outline: Outline, items: readonly number[], target: Target, indentUnit: string): Outcome {
	if (!items.length) return Edit.none(outline);
	const slot = findSlot(outline, target);
	if (slot.beside && items.includes(slot.beside.item))
		return gatherAround(outline, items, slot.beside.item, indentUnit);

	const plan = planWithinList(outline, items, slot);
	if (plan && hasOneStyle(outline, plan.before)) return reorder(outline, [plan]);
	return andThen(closeRanks(outline, items), (ready) => {
		const arrival = new Arrival(ready, slot, { outline: ready, nodes: items }, indentUnit);
		const splices = plan
			? reorderSplices(ready, plan, (item) => arrival.subtree(items.indexOf(item)))
			: moveSplices(ready, spansOf(ready, items), slot, arrival);
		const moved = applySplices(ready, splices);
		if (!moved.ok) return moved;
		return moved.andThen((after) => arrival.renumberFollowers(after, moved.track(items.at(-1) ?? 0)));
	});
}

/** Places the other items around `anchor`, which is one of them and is in the right place already. */
function gatherAround(outline: Outline, items: readonly number[], anchor: number, indentUnit: string): Outcome {
	const index = items.indexOf(anchor);
	const first = placeRoots(outline, items.slice(0, index), { place: 'before', item: anchor }, indentUnit);
	if (!first.ok) return first;
	const later = items.slice(index + 1).map((item) => first.track(item));
	return first.andThen((after) => placeRoots(after, later, { place: 'after', item: first.track(anchor) }, indentUnit));
}

function planWithinList(
	outline: Outline,
	items: readonly number[],
	{ beside, isSetOff, line }: Slot,
): Reordering | null {
	const addsGap = isSetOff && outline.at(line - 1).kind !== 'blank';
	const plan = beside && !addsGap ? planReordering(outline, items, beside.item, beside.side) : null;
	return plan && isOneList(outline, plan.before) && !passesGroups(outline, plan) ? plan : null;
}

/** An item that passes into another list must not push one of that list back into its own seat. */
const isOneList = (outline: Outline, siblings: readonly number[]) =>
	siblings.every((item, index) => !index || areInOneList(outline, siblings[index - 1] ?? item, item));

/** Gaps keep their places in a swap. If items pass several in a list that gaps divide into groups, they would regroup those. */
function passesGroups(outline: Outline, { before, moved }: Reordering): boolean {
	const gaps = new Set(before.slice(1).map((item) => item - outline.gapStart(item)));
	return before.length - moved.size > 1 && gaps.size > 1;
}

function hasOneStyle(outline: Outline, items: readonly number[]): boolean {
	const markers = items.map((item) => markerOf(outline, item));
	return markers.every((marker) => sameStyle(marker, markers[0] ?? marker));
}

/** Reorders the siblings of several lists, and leaves the numbers in their positions. */
export function reorder(outline: Outline, plans: readonly Reordering[]): Outcome {
	const changing = plans.filter(({ moved }) => moved.size);
	const attempt = (indents: Indents) =>
		applySplices(
			outline,
			changing.flatMap((plan) => splicesOf(outline, plan, indents)),
		);
	const swapped = attempt('own');
	const outcome = swapped.ok ? swapped : attempt('seat');
	return outcome.ok ? outcome.placing(changing.flatMap(({ moved }) => [...moved])) : outcome;
}

/** With 'seat', the indentation stays in position too, for a list so uneven that the items cannot keep their own. */
type Indents = 'own' | 'seat';

function splicesOf(outline: Outline, plan: Reordering, indents: Indents): Splice[] {
	if (!outline.isItem(plan.before[0] ?? 0))
		return reorderSplices(outline, plan, (from) => keptLines(outline, { from, to: outline.end(from) }));
	const shapeAt = (position: number) => {
		const { indent, marker } = readMargin(outline, plan.before[position] ?? 0);
		return indents === 'seat' ? { indent, marker } : { marker };
	};
	const splices = [reorderSplices(outline, plan, (item, position) => reshape(outline, item, shapeAt(position)))];
	plan.after.forEach((item, position) => {
		if (plan.moved.has(item)) return;
		const shape = shapeAt(position);
		splices.push(
			indents === 'seat' ? rewrites(outline, reshape(outline, item, shape)) : remark(outline, item, shape.marker),
		);
	});
	return splices.flat();
}

function moveSplices(outline: Outline, spans: readonly Span[], slot: Slot, arrival: Arrival): Splice[] {
	// A span with only blank lines between it and the slot is rewritten where it stands, as when indenting.
	const staying = spans.find(
		({ from, to }) =>
			outline.gapStart(from) <= slot.line &&
			slot.line <= outline.gapEnd(to) &&
			outline.at(from).quotes === arrival.quotes,
	);
	const removals = spans.filter((span) => span !== staying).map((span) => removal(outline, span));
	const touching = removals.find(({ from, to }) => from <= slot.line && slot.line <= to);
	const { from, to } = staying ?? touching ?? { from: slot.line, to: slot.line };
	const lines = arrival.linesBetween(from - 1, to);
	return [...removals.filter((each) => each !== touching), { from, to, lines }];
}
