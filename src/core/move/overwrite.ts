// This file tells a template, which writes a note without having seen what came into it, from someone who edits that.
import type { Nodes, Outline } from '../outline/outline';
import { sharedLines } from '../text/changed-lines';
import { within } from '../operations/nodes';

const wordsOf = (text: string) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Counts the nodes that could be a text after a tick or an edit: they have most of its words. */
function countLookalikes(outline: Outline, nodes: readonly number[], text: string): number {
	const words = wordsOf(text);
	return nodes.filter((node) => {
		const own = new Set(wordsOf(outline.nodeText(node)));
		const shared = words.filter((word) => own.has(word)).length;
		return outline.nodeText(node) === text || shared > words.length / 2;
	}).length;
}

/** Tells whether a change only reworded some of the arrivals' lines. */
function isReworded({ outline, nodes }: Nodes, current: Outline): boolean {
	const { leading, trailing } = sharedLines(outline.doc, current.doc);
	const hasArrived = within(outline, nodes);
	const isInArrivals = hasArrived(leading) && hasArrived(outline.lineCount - trailing - 1);
	return isInArrivals && current.lines.todos >= outline.lines.todos;
}

/** Tells whether a text was written with no knowledge of the subtrees that had arrived: it has no trace of any. */
export function isOverwritten(arrived: Nodes, current: Outline): boolean {
	const { outline, nodes } = arrived;
	const hasArrived = within(outline, nodes);
	// The template may have such a todo of its own, and then had it before.
	const [others, now] = [[...outline.nodes()].filter((node) => !hasArrived(node)), [...current.nodes()]];
	const isKept = (text: string) => countLookalikes(current, now, text) > countLookalikes(outline, others, text);
	return !isReworded(arrived, current) && !nodes.some((node) => isKept(outline.nodeText(node)));
}

/** Tells whether a text has no line that another lacks. */
export function addsNothing(before: Outline, after: Outline): boolean {
	const lines = new Set(before.doc.toJSON());
	return after.doc.toJSON().every((line) => !line.trim() || lines.has(line));
}
