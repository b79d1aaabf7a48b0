import { codeFolding, foldService } from '@codemirror/language';
import { Facet } from '@codemirror/state';
import { isCode } from './fences.js';
import { headingLevel, indentOf, linesAfter } from './lines.js';

const enabled = Facet.define({ combine: (values) => values[0] });

/** The lines that a fold at `line` would hide. A heading's include the blank lines at the end. */
function* hiddenLines(state, line) {
	const { headings, indents } = state.facet(enabled);
	const level = headingLevel(state, line);
	if (level ? !headings : !indents || !line.text.trim() || isCode(state, line)) return;
	for (const next of linesAfter(state.doc, line)) {
		if (!level && !next.text.trim()) continue;
		if (level ? (headingLevel(state, next) || 7) <= level : indentOf(next.text) <= indentOf(line.text)) return;
		yield next;
	}
}

export const canFold = (state, line) => !hiddenLines(state, line).next().done;

const service = foldService.of((state, from) => {
	const line = state.doc.lineAt(from);
	let to = line.to;
	for (const hidden of hiddenLines(state, line)) to = hidden.to;
	return to > line.to ? { from: line.to, to } : null;
});

const folds = codeFolding();

export function folding(options) {
	return [enabled.of(options), options.headings || options.indents ? [folds, service] : []];
}
