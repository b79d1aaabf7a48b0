import { EditorSelection } from '@codemirror/state';
import { toDoc } from '../../src/core/text/note-text';
import { Outline } from '../../src/core/outline/outline';
import { followSelection, touchedNodes } from '../../src/core/cursor/selection';
import { mark, unmark } from './marked.js';

export const outlineOf = (text) => Outline.of(toDoc(text));

/** The first line that holds `word`. */
export function lineOf(outline, word) {
	const line = outline.doc.toJSON().findIndex((text) => text.includes(word));
	if (line < 0) throw new Error(`No line holds ${word}`);
	return line;
}

export function readMarked(marked) {
	const { text, ranges } = unmark(marked);
	const outline = outlineOf(text);
	const selection = EditorSelection.create(ranges.map((range) => EditorSelection.range(...range)));
	return { outline, selection, nodes: touchedNodes(outline, selection) };
}

export const withSelection = (doc, { ranges }) =>
	mark({ text: doc.toString(), ranges: ranges.map(({ from, to }) => [from, to]) });

/** The text that an outcome's changes give, or the reason for its refusal. */
export const resultOf = (outcome) =>
	outcome.ok ? outcome.changes.apply(outcome.before.doc).toString() : outcome.reason;

/** Runs an operation at the marks of a note. Returns the marked result, or the reason for its refusal. */
export function operate(operation, marked, context = {}) {
	const { outline, selection, nodes } = readMarked(marked);
	const outcome = operation(outline, nodes, { indentUnit: '\t', ...context });
	return outcome.ok ? withSelection(resultOf(outcome), followSelection(selection, outcome)) : outcome.reason;
}
