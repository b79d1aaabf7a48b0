// This file reads the fields and tags of a note's nodes, without reading again the lines that an edit has left alone.
import type { Text } from '@codemirror/state';
import { fieldValues, type FieldValues } from '../../dates/fields';
import type { CardDates } from '../../inline/card-dates';
import { mayHoldField } from '../../inline/read-field';
import { cardDatesOf } from '../../kinds/board-settings';
import type { Outline } from '../../outline/outline';
import { isOneLineOnly, nodeWrapping, paragraphOf } from '../../outline/paragraph';
import { tagsIn } from '../../tags/todo-tags';

export interface NodeFacts {
	fields: FieldValues;
	tags: readonly string[];
}

/** A line that may hold a field or a tag keeps what was last read of it, and the node's text that this was read from. */
interface Reading {
	text?: string;
	facts?: NodeFacts;
}

type MarkedLine = readonly [line: number, reading: Reading];

/** A heading's own hashes are followed by a space. */
const MAY_HOLD_TAG = /#[^\s#]/;

/** Versions of a note share most parts of their text, so an edit reads only the part that it replaced. */
const known = new WeakMap<Text, { cards: CardDates; marked: readonly MarkedLine[] }>();

export function factsOf(outline: Outline, node: number): NodeFacts {
	const paragraph = paragraphOf(outline, node);
	return { fields: fieldValues(paragraph), tags: tagsIn(paragraph) };
}

/** Returns, in their order, the nodes that may have a field or a tag. All others have none. */
export function factsByNode(outline: Outline): Map<number, NodeFacts> {
	const byNode = new Map<number, NodeFacts>();
	for (const [line, reading] of markedLines(outline.doc, cardDatesOf(outline))) {
		const node = nodeWrapping(outline, line);
		if (node !== null && !byNode.has(node)) byNode.set(node, read(outline, node, reading));
	}
	return byNode;
}

function read(outline: Outline, node: number, reading: Reading): NodeFacts {
	const text = outline.nodeText(node);
	// What a comment hides, and what a wrapped line adds, depends on other lines.
	if (!isOneLineOnly(outline, node, text)) return factsOf(outline, node);
	if (reading.text !== text || !reading.facts) {
		reading.text = text;
		reading.facts = factsOf(outline, node);
	}
	return reading.facts;
}

function markedLines(text: Text, cards: CardDates): readonly MarkedLine[] {
	const cached = known.get(text);
	if (cached?.cards === cards) return cached.marked;
	const marked: MarkedLine[] = [];
	let start = 0;
	for (const child of text.children ?? []) {
		for (const [line, reading] of markedLines(child, cards)) marked.push([start + line, reading]);
		start += child.lines;
	}
	for (const [line, lineText] of (text.children ? [] : text.toJSON()).entries())
		if (mayHoldField(lineText, cards) || MAY_HOLD_TAG.test(lineText)) marked.push([line, {}]);
	known.set(text, { cards, marked });
	return marked;
}
