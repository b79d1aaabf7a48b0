import { EditorSelection, type SelectionRange } from '@codemirror/state';
import { Edit, type Outcome } from '../edit/edit';
import type { Refusal } from '../edit/refusal';
import { applySplices, keptLine, type Splice } from '../edit/splice';
import type { Outline } from '../outline/outline';

export interface TypingContext {
	indentUnit: string;
	isTaskFile?: boolean;
	/** `isFolded` and `isHidden` describe the text before the key. Lines above the cursor keep their numbers. */
	isFolded(line: number): boolean;
	isHidden(line: number): boolean;
	/** The editor is zoomed in on this node, so it can get no siblings. */
	root: number | null;
}

export type Typed = { ok: true; edit: Edit; cursor: number } | Refusal;
/** A typing operation is what a key does at one cursor. */
export type TypingOperation = (outline: Outline, range: SelectionRange, context: TypingContext) => Typed;

export function typed(outcome: Outcome, cursorIn: (edit: Edit) => number): Typed {
	return outcome.ok ? { ok: true, edit: outcome, cursor: cursorIn(outcome) } : outcome;
}

/** Applies a splice, and leaves open the kind of any text just below it, which may then start or continue a paragraph. */
export function spliceAboveText(outline: Outline, splice: Splice): Outcome {
	const { from, to, lines } = splice;
	const isText = to < outline.lineCount && ['paragraph', 'continuation'].includes(outline.at(to).kind);
	if (!isText) return applySplices(outline, [splice]);
	return applySplices(outline, [{ from, to: to + 1, lines: [...lines, { ...keptLine(outline, to), kind: null }] }]);
}

/** Runs an operation at every cursor, from the last to the first. One refusal refuses all. */
export function atEachCursor(
	operation: TypingOperation,
	outline: Outline,
	selection: EditorSelection,
	context: TypingContext,
): { ok: true; edit: Edit; selection: EditorSelection } | Refusal {
	let edit = Edit.none(outline);
	let cursors: number[] = [];
	for (const { from, to } of [...selection.ranges].reverse()) {
		const step = operation(edit.after, EditorSelection.range(edit.mapPosition(from), edit.mapPosition(to)), context);
		if (!step.ok) return step;
		cursors = [step.cursor, ...cursors.map((cursor) => step.edit.mapPosition(cursor))];
		edit = cursors.length === 1 ? step.edit : (edit.andThen(() => step.edit) as Edit);
	}
	const ranges = cursors.map((cursor) => EditorSelection.cursor(cursor));
	return { ok: true, edit, selection: EditorSelection.create(ranges, selection.mainIndex) };
}
