import { Edit, inSequence, type Outcome } from '../edit/edit';
import { blocked, refuse, type Refusal } from '../edit/refusal';
import type { Target } from '../edit/slot';
import { areParted, differInMarker, nextInList } from '../outline/lists';
import type { Direction, Outline } from '../outline/outline';
import { pastPoints } from '../outline/own-lines';
import { shiftHeadings } from './heading-level';
import { hasItems, outermost, runsOf, type Run } from './nodes';
import { placeNodes } from './place';
import type { Ticking } from './write-statuses';

/** This says how a view shows a note, where that changes what is next to a node. */
export interface ViewContext {
	/**
	 * A view sets this if it groups items by heading, without the text between them. Top-level items then pass from list
	 * to list, and into each group for which this holds. Null is the group above all headings.
	 */
	isGroupShown?: (outline: Outline, heading: number | null) => boolean;
	/** A filtered view sets this. Nodes then pass the hidden ones, and never go into them. */
	isShown?: (outline: Outline, node: number) => boolean;
	/** An editor is zoomed in on this node, and hides all that is outside it. */
	root?: number | null;
}

export interface StructureContext extends ViewContext {
	/** This is Obsidian's indentation step, for a note that shows none of its own. */
	indentUnit: string;
	ticking?: Ticking;
	/** This is true in a note that can hold no section from elsewhere. */
	takesOnlyItems?: boolean;
	/** A task file sets this. Its other items are the body of the task above them, or the file's own text. */
	isTask?: (outline: Outline, item: number) => boolean;
	/** Returns where the note's kind sends items that are meant for a target. */
	aim?: (outline: Outline, target: Target) => Target | Refusal;
}

export interface StructureOperation {
	(outline: Outline, nodes: readonly number[], context: StructureContext): Outcome;
	readsFar?: boolean;
}

/** Marks an operation whose result depends on items far from its nodes and from all that it changes. */
export const readingFar = (operation: StructureOperation): StructureOperation =>
	Object.assign(operation, { readsFar: true });

export const indent: StructureOperation = (outline, nodes, context) =>
	changeDepth(outline, nodes, 1, context, (current, { first }) => {
		const previous = neighbourOf(current, first, 'up', context, context.isGroupShown ? anyPeer : touchingSibling);
		return previous === null ? null : { place: 'last-child', item: previous };
	});

export const outdent: StructureOperation = (outline, nodes, context) =>
	changeDepth(outline, nodes, -1, context, (current, { first }) => {
		const parent = current.parentItem(first);
		if (parent === null) return null;
		// An item that is indented below a label stays below it.
		if (!current.contains(parent, first)) return { place: 'below-text', line: pastPoints(current, current.end(first)) };
		return { place: 'after', item: parent };
	});

export const moveUp: StructureOperation = (outline, nodes, context) => move(outline, nodes, 'up', context);
export const moveDown: StructureOperation = (outline, nodes, context) => move(outline, nodes, 'down', context);

/** Runs `operation` with the place that a target stands for in this kind of note. */
export function aimed(
	outline: Outline,
	areItems: boolean,
	target: Target,
	{ aim }: StructureContext,
	operation: (target: Target) => Outcome,
): Outcome {
	const found = areItems && aim ? aim(outline, target) : target;
	return 'place' in found ? operation(found) : found;
}

/** Moves the nodes to a target in their own note. */
export function placeAt(target: Target): StructureOperation {
	return (outline, nodes, context) => {
		const areItems = hasItems({ outline, nodes });
		return aimed(outline, areItems, target, context, (found) => placeNodes(outline, nodes, found, context.indentUnit));
	};
}

function trackRun({ nodes, first, last }: Run, edit: Edit): Run {
	return { nodes: nodes.map((node) => edit.track(node)), first: edit.track(first), last: edit.track(last) };
}

/** Indents or outdents nodes. Items with nowhere to go stay, and do not stop the others. */
function changeDepth(
	outline: Outline,
	nodes: readonly number[],
	levels: 1 | -1,
	{ indentUnit }: StructureContext,
	targetOf: (outline: Outline, run: Run) => Target | null,
): Outcome {
	const roots = outermost(outline, nodes);
	if (!roots.length) return refuse('not-applicable');
	const items = roots.filter((node) => outline.isItem(node));
	const sections = roots.filter((node) => !outline.isItem(node));
	const runs = runsOf(outline, items);
	// Going backwards keeps outdented siblings in their order.
	if (levels < 0) runs.reverse();
	const headings = shiftHeadings(outline, sections, levels);
	const outcome = inSequence(headings, runs, (original, soFar) => {
		const run = trackRun(original, soFar);
		const target = targetOf(soFar.after, run);
		return target ? placeNodes(soFar.after, run.nodes, target, indentUnit) : Edit.none(soFar.after);
	});
	if (!outcome.ok) return outcome;
	return outcome.changes.empty ? blocked(levels > 0 ? 'nothing-above' : 'at-top-level') : outcome.placing(roots);
}

/** Moves nodes one step up or down. If one of them cannot move, none does, so that they keep their order. */
function move(outline: Outline, nodes: readonly number[], direction: Direction, context: StructureContext): Outcome {
	const roots = outermost(outline, nodes);
	if (!roots.length) return refuse('not-applicable');
	const runs = runsOf(outline, roots);
	if (direction === 'down') runs.reverse();
	const outcome = inSequence(Edit.none(outline), runs, (original, soFar) => {
		const { after } = soFar;
		const run = trackRun(original, soFar);
		const leader = direction === 'up' ? run.first : run.last;
		const target = moveTarget(after, leader, direction, context);
		return target ? placeAt(target)(after, run.nodes, context) : blocked(direction === 'up' ? 'at-start' : 'at-end');
	});
	return outcome.ok ? outcome.placing(roots) : outcome;
}

const sideTowards = (direction: Direction) => (direction === 'up' ? 'before' : 'after');

/** Returns the node that a key reaches from another in one step. */
type Reach = (outline: Outline, node: number, direction: Direction) => number | null;

const anyPeer: Reach = (outline, node, direction) => outline.peer(node, direction);

/** A numbered item may be nested under the bullet above it, but not under what stands above a label. */
const touchingSibling: Reach = (outline, node, direction) => {
	const sibling = outline.sibling(node, direction);
	return sibling !== null && areParted(outline, node, sibling) ? null : sibling;
};

/** A nested item passes its parent's text. */
const withinList: Reach = (outline, node, direction) => {
	if (outline.parentItem(node) === null) return nextInList(outline, node, direction);
	const peer = outline.peer(node, direction);
	return peer !== null && differInMarker(outline, node, peer) ? null : peer;
};

function neighbourOf(
	outline: Outline,
	node: number,
	direction: Direction,
	{ isShown }: StructureContext,
	reach: Reach,
): number | null {
	let neighbour: number | null = node;
	do neighbour = reach(outline, neighbour, direction);
	while (neighbour !== null && isShown && !isShown(outline, neighbour));
	return neighbour;
}

function moveTarget(outline: Outline, item: number, direction: Direction, context: StructureContext): Target | null {
	const { isGroupShown } = context;
	const parent = outline.parentItem(item);
	const next = (node: number, reach = isGroupShown ? anyPeer : withinList) =>
		neighbourOf(outline, node, direction, context, reach);
	const neighbour = next(item);
	if (neighbour !== null) return { place: sideTowards(direction), item: neighbour };
	if (!outline.isItem(item)) return null;
	if (parent === null) return isGroupShown ? neighbouringGroup(outline, item, direction, isGroupShown) : null;
	const isAtParentsEdge = next(item, anyPeer) === null;
	const nextParent = isAtParentsEdge ? next(parent) : null;
	return nextParent === null ? null : { place: direction === 'up' ? 'last-child' : 'first-child', item: nextParent };
}

function neighbouringGroup(
	outline: Outline,
	item: number,
	direction: Direction,
	isShown: NonNullable<StructureContext['isGroupShown']>,
): Target | null {
	if (direction === 'down') {
		for (const heading of outline.headings(item))
			if (isShown(outline, heading)) return { place: 'list-start', heading };
		return null;
	}
	for (let heading = outline.previousHeading(item); heading !== null;) {
		heading = outline.previousHeading(heading);
		if (isShown(outline, heading)) return { place: 'list-end', heading };
	}
	return null;
}
