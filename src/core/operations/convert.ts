import { Edit, inSequence, type Outcome } from '../edit/edit';
import { noteStep } from '../edit/indent-step';
import {
	childIndent,
	contentIndent,
	leadingSpace,
	lengthToColumn,
	markerNumber,
	quotePrefix,
	readMargin,
	width,
	type Margin,
} from '../edit/margin';
import { closeRanks, markerOf } from '../edit/numbering';
import { refuse } from '../edit/refusal';
import { removal } from '../edit/removal';
import { reshape } from '../edit/reshape';
import { applySplices, blankLine, keptLine, type NewLine } from '../edit/splice';
import type { Outline } from '../outline';
import { TOP_ITEM_RANK } from '../parse/line';
import { outermost } from './nodes';
import { findSectionSlot, sectionInsertion } from './sections';
import type { StructureOperation } from './structure';

/** Turns items into headings and headings into items, each with all that is beneath it. */
export const convert: StructureOperation = (outline, nodes, { indentUnit }) => {
	const roots = outermost(outline, nodes);
	if (!roots.length) return refuse('not-applicable');
	// From the last, since each new section goes before the earlier new ones.
	const outcome = inSequence(Edit.none(outline), [...roots].reverse(), (root, soFar) => {
		const node = soFar.track(root);
		return outline.isItem(root) ? toHeading(soFar.after, node) : toItem(soFar.after, node, indentUnit);
	});
	return outcome.ok ? outcome.placing(roots) : outcome;
};

/** The new section goes below the rest of its heading's own text, which it would otherwise take in. */
function toHeading(outline: Outline, item: number): Outcome {
	const heading = outline.previousHeading(item);
	const { line, level } = findSectionSlot(outline, { place: 'under-heading', heading });
	if (level >= TOP_ITEM_RANK) return refuse('heading-range');
	const readied = closeRanks(outline, [item]);
	if (!readied.ok) return readied;
	return readied.andThen((ready) => {
		const title = `${'#'.repeat(level)} ${ready.lineText(item).slice(ready.at(item).contentFrom)}`;
		const lines: NewLine[] = [
			{ text: title, kind: 'heading', rank: level, origin: item },
			...unindentedBody(ready, item),
		];
		const span = { from: item, to: ready.end(item), lastItem: item };
		const insertion = sectionInsertion(ready, line, lines, true);
		// With only blank lines below it, the item is rewritten where it stands.
		const isLast = ready.gapEnd(span.to) === line;
		return applySplices(
			ready,
			isLast ? [{ from: item, to: insertion.from, lines }] : [removal(ready, span), insertion],
		);
	});
}

function unindentedBody(outline: Outline, item: number): NewLine[] {
	const { quotes, rank } = outline.at(item);
	const contentColumn = width(contentIndent(readMargin(outline, item)));
	const parts: NewLine[][] = [];
	for (let line = item + 1, end = outline.end(item); line < end; line++) {
		if (outline.isItem(line) && outline.at(line).quotes === quotes) {
			parts.push(reshape(outline, line, { quote: '', indent: '', rank: TOP_ITEM_RANK }));
			line = outline.end(line) - 1;
			continue;
		}
		const kept = keptLine(outline, line);
		const text = kept.text.slice(quotePrefix(kept.text, quotes).length);
		const space = leadingSpace(text);
		// What code has beyond the item's indentation is its own.
		const isCode = kept.kind === 'fenced' || kept.kind === 'indented';
		kept.text = text.slice(isCode ? lengthToColumn(space, contentColumn) : space.length);
		if (kept.kind !== 'blank') kept.rank += TOP_ITEM_RANK - rank - 1;
		if (line === item + 1 && kept.kind === 'continuation') kept.kind = 'paragraph';
		parts.push([kept]);
	}
	return parts.flat();
}

function toItem(outline: Outline, section: number, indentUnit: string): Outcome {
	const step = noteStep(outline, section) ?? indentUnit;
	const end = outline.end(section);
	const open: { level: number; margin: Margin }[] = [];
	const parts: NewLine[][] = [];
	for (let line = section; line < end; line++) {
		const { kind, rank, quotes } = outline.at(line);
		while (kind === 'heading' && (open.at(-1)?.level ?? 0) >= rank) open.pop();
		const owner = open.at(-1)?.margin;
		const indent = owner ? childIndent(owner, step) : '';
		const isBelowHeading = line > section && ['heading', 'underline'].includes(outline.at(line - 1).kind);
		const itemRank = TOP_ITEM_RANK + open.length;
		if (kind === 'heading') {
			const text = outline.lineText(line);
			const title = outline.nodeText(line) + text.slice(text.trimEnd().length);
			parts.push([{ text: `${indent}- ${title}`, kind: 'item', rank: itemRank, origin: line }]);
			open.push({ level: rank, margin: { quote: '', indent, marker: '-', spacing: ' ' } });
			line = outline.bodyStart(line) - 1;
		} else if (kind === 'item' && !quotes) {
			// Directly below text, CommonMark starts a numbered list only at 1.
			if (isBelowHeading && (markerNumber(markerOf(outline, line)) ?? 1) !== 1) parts.push([blankLine()]);
			parts.push(reshape(outline, line, { indent, rank: itemRank }));
			line = outline.end(line) - 1;
		} else if (owner) {
			const kept = keptLine(outline, line);
			if (kept.text) kept.text = contentIndent(owner) + kept.text;
			if (kind !== 'blank') kept.rank += open.length;
			if (kind === 'paragraph' && isBelowHeading) kept.kind = null;
			parts.push([kept]);
		}
	}
	return applySplices(outline, [{ from: section, to: end, lines: parts.flat() }]);
}
