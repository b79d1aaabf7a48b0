import { type ChangeDesc } from '@codemirror/state';
import type { Edit } from '../edit/edit';
import { changesBetween } from '../edit/minimal-changes';
import type { Outline } from '../outline/outline';
import { changedLines, type ChangedLines } from '../text/changed-lines';
import { countWhile } from '../util/sorted';
import { groupByIdentity, identityOf } from './locate';

/** A transition is a note's step from one text to the next. */
export interface Transition {
	readonly before: Outline;
	readonly after: Outline;
	readonly stretches: readonly ChangedLines[];
	/** The edit is set if the plugin itself made the change. */
	readonly edit?: Edit;
	/** Returns where a node of `before` is now, or null if it is gone. */
	follow(this: void, node: number): number | null;
}

/** Builds the transition for an edit, which knows exactly where each line went. */
export function transitionOfEdit(edit: Edit, after = edit.after): Transition {
	const { before, changes, lines } = edit;
	return {
		before,
		after,
		edit,
		stretches: changedLines(before.doc, after.doc, changes),
		follow: (node) => lines.map(node),
	};
}

/** Builds the transition for any other change, such as typing or sync. A moved node is found by its text. */
export function transitionOfChanges(before: Outline, after: Outline, changes: ChangeDesc): Transition {
	const stretches = changedLines(before.doc, after.doc, changes);
	let matches: Map<number, number> | undefined;
	const follow = (node: number) => {
		const stretch = stretches[countWhile(stretches, ({ before }) => before.from <= node) - 1];
		if (!stretch) return node;
		if (node < stretch.before.to)
			return (matches ??= matchTouchedNodes(before, after, changes, stretches)).get(node) ?? null;
		const moved = node + stretch.after.to - stretch.before.to;
		return after.isNode(moved) ? moved : null;
	};
	return { before, after, stretches, follow };
}

/** Returns the step from a text that was last seen to the present one. `told` is used if it starts from that text. */
export function transitionSince(seen: Outline, current: Outline, told?: Transition): Transition {
	// A second pane repeats a change that was already followed.
	if (told && (told.before === seen || told.before.doc.eq(seen.doc))) return told;
	return transitionOfChanges(seen, current, changesBetween(seen.doc, current.doc));
}

function matchTouchedNodes(before: Outline, after: Outline, changes: ChangeDesc, stretches: readonly ChangedLines[]) {
	const unmatched = new Set(stretches.flatMap(({ before: { from, to } }) => [...before.nodes(from, to)]));
	const unclaimed = new Set(stretches.flatMap(({ after: { from, to } }) => [...after.nodes(from, to)]));
	const matches = new Map<number, number>();
	const matchBy = (candidateFor: (node: number) => number | null | undefined) => {
		for (const node of unmatched) {
			const candidate = candidateFor(node) ?? -1;
			if (!unclaimed.delete(candidate)) continue;
			matches.set(node, candidate);
			unmatched.delete(node);
		}
	};
	const gaps: { from: number; to: number; shift: number }[] = [];
	changes.iterGaps((from, newFrom, length) => gaps.push({ from, to: from + length, shift: newFrom - from }));
	/** Returns the line that now holds the first character of a node's marker. `mapPos` would walk all changes for each. */
	const survivorOf = (node: number) => {
		const position = before.reader.from(node) + before.at(node).markerFrom;
		const gap = gaps[countWhile(gaps, ({ to }) => to <= position)];
		return gap && gap.from <= position ? after.reader.lineAt(position + gap.shift) : null;
	};
	matchBy((node) => {
		const survivor = survivorOf(node);
		return survivor !== null && identityOf(after, survivor) === identityOf(before, node) ? survivor : null;
	});
	const lookalikes = groupByIdentity(after, [...unclaimed].reverse());
	matchBy((node) => lookalikes.get(identityOf(before, node))?.pop());
	matchBy(survivorOf);
	// A node that is still unmatched counts as reworded, if as many lines came as went.
	matchBy((node) => {
		const stretch = stretches[countWhile(stretches, ({ before }) => before.to <= node)];
		const keepsCount = stretch && stretch.after.to - stretch.after.from === stretch.before.to - stretch.before.from;
		return keepsCount ? node + stretch.after.from - stretch.before.from : null;
	});
	return matches;
}
