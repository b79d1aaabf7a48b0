// This file tells a template, which writes a note without having seen what came into it, from a plugin that edits that.
import { within } from '../operations/nodes';
import type { Nodes, Outline } from '../outline/outline';
import { sharedLines } from '../text/changed-lines';

/** A tick may add a date to a todo, and a formatter may change its punctuation. Neither changes how these start. */
function wordsOf(outline: Outline, node: number): string {
	const text = outline.nodeText(node);
	return `${text.match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? text} `;
}

/** Tells whether a change only reworded some of the arrivals' lines. */
function isReworded({ outline, nodes }: Nodes, current: Outline): boolean {
	const { leading, trailing } = sharedLines(outline.doc, current.doc);
	const hasArrived = within(outline, nodes);
	const isInArrivals = hasArrived(leading) && hasArrived(outline.lineCount - trailing - 1);
	return isInArrivals && current.lines.todos >= outline.lines.todos;
}

/**
 * Returns those of the subtrees that had arrived which a template has overwritten. Whoever keeps some of them has seen
 * them all, unless the note's other lines were replaced too: a template may have such a todo of its own.
 */
export function overwritten(arrived: Nodes, current: Outline): number[] {
	const { outline, nodes } = arrived;
	if (isReworded(arrived, current)) return [];
	const hasArrived = within(outline, nodes);
	const unclaimed = Array.from(current.nodes(), (node) => wordsOf(current, node));
	const claim = (node: number) => {
		const words = wordsOf(outline, node);
		const index = unclaimed.findIndex((each) => each.startsWith(words));
		return index >= 0 && unclaimed.splice(index, 1).length > 0;
	};
	for (const node of outline.nodes()) if (!hasArrived(node)) claim(node);
	const lost = nodes.filter((node) => !claim(node));
	const lines = new Set(current.doc.toJSON());
	const isReplaced = (text: string, line: number) => !hasArrived(line) && !outline.isItem(line) && !lines.has(text);
	return lost.length === nodes.length || outline.doc.toJSON().some((text, line) => text && isReplaced(text, line))
		? lost
		: [];
}
