import { Edit, andThen, type Outcome } from '../edit/edit';
import { noteStep } from '../edit/indent-step';
import { childIndent, leadingSpace, lengthToColumn, readMargin, width, withoutQuotes } from '../edit/margin';
import { applySplices, blankLine, keptLines } from '../edit/splice';
import { editableText, setText } from '../operations/set-text';
import { Outline } from '../outline/outline';
import { wrappedEnd } from '../outline/paragraph';
import { TOP_ITEM_RANK, shiftedRank } from '../parse/line';
import type { LineRange } from '../text/changed-lines';
import { toDoc } from '../text/note-text';
import { absorbBodies, looseBody, nextRowLine } from './loose-body';

export interface TaskText {
	title: string;
	body: string;
}

/** Returns the lines of a task's subtree that belong to no subtask. The first stretch, above them, may be empty. */
function ownBody(outline: Outline, task: number): LineRange[] {
	const end = outline.end(task);
	const stretches: LineRange[] = [];
	for (let from = task + 1; from < end || !stretches.length;) {
		const subtask = Math.min(end, nextRowLine(outline, from - 1));
		stretches.push({ from, to: Math.max(from, outline.contentEnd(subtask, outline.at(task).quotes)) });
		const [first = null] = outline.nodes(subtask, end);
		from = first === null ? end : outline.end(first);
	}
	return stretches.filter(({ from, to }, index) => !index || from < to);
}

export function hasBody(outline: Outline, task: number): boolean {
	return (
		outline.at(task).todos > 0 &&
		(ownBody(outline, task).some(({ from, to }) => from < to) || looseBody(outline, task) !== null)
	);
}

export function readTask(outline: Outline, task: number): TaskText {
	const body = textOf(outline, task, [...ownBody(outline, task), looseBody(outline, task)]);
	return { title: editableText(outline, task), body };
}

/** Returns a todo's body without its wrapped lines, which are part of its text. */
export function notesOf(outline: Outline, todo: number, isInTaskFile: boolean): string {
	const start = wrappedEnd(outline, todo);
	const own = ownBody(outline, todo).map(({ from, to }) => ({ from: Math.max(from, start), to }));
	return textOf(outline, todo, [...own, isInTaskFile ? looseBody(outline, todo) : null]);
}

function textOf(outline: Outline, task: number, ranges: readonly (LineRange | null)[]): string {
	const { quotes } = outline.at(task);
	const dedented = (range: LineRange | null) => {
		const texts =
			range && range.to > range.from ? keptLines(outline, range).map(({ text }) => withoutQuotes(text, quotes)) : [];
		const margin = texts.reduce(
			(least, text) => (text.trim() ? Math.min(least, width(leadingSpace(text))) : least),
			Infinity,
		);
		return texts.map((text) => text.slice(lengthToColumn(leadingSpace(text), margin))).join('\n');
	};
	const parts = ranges.map((range) => withoutOuterGaps(dedented(range)));
	return parts.filter(Boolean).join('\n\n');
}

function withoutOuterGaps(text: string): string {
	const first = text.length - text.trimStart().length;
	return text.slice(text.lastIndexOf('\n', first) + 1).trimEnd();
}

export const formatTask = ({ title, body }: TaskText): string => (body ? `${title}\n\n${body}` : title);

/** The first line is the title and the rest is the body, whether or not a blank line parts them. */
export function parseTask(text: string): TaskText {
	const [title = '', ...rest] = toDoc(text).toJSON();
	return { title: title.trim(), body: withoutOuterGaps(rest.join('\n')) };
}

/** Writes those parts that are given. The body goes after a blank line, indented under the task. */
export function writeTask(
	outline: Outline,
	task: number,
	{ title, body }: Partial<TaskText>,
	indentUnit: string,
): Outcome {
	const titled = title === undefined ? Edit.none(outline) : setText(outline, task, title);
	if (!titled.ok || body === undefined) return titled;
	const absorbed = titled.andThen((after) => (looseBody(after, task) ? absorbBodies(after, task) : Edit.none(after)));
	return andThen(absorbed, (after) => setBody(after, task, body, indentUnit));
}

function setBody(outline: Outline, task: number, body: string, indentUnit: string): Outcome {
	const margin = readMargin(outline, task);
	const subtask = nextRowLine(outline, task);
	// A list in the body must not take in the subtasks, so it is indented as they are.
	const isJoinable =
		subtask < outline.end(task) && outline.isItem(subtask) && outline.at(subtask).quotes === outline.at(task).quotes;
	const indent = isJoinable
		? readMargin(outline, subtask).indent
		: childIndent(margin, noteStep(outline, task) ?? indentUnit);
	const texts = body
		? body.split('\n').map((text) => (text.trim() ? margin.quote + indent + text : margin.quote.trimEnd()))
		: [];
	// The ranks of the body's lines are read from a copy of it under a bare item.
	const copy = body.split('\n').map((text) => `${margin.quote}  ${text}`);
	const sample = Outline.of(toDoc([`${margin.quote}- a`, margin.quote, ...copy].join('\n')));
	const lines = texts.map((text, index) => {
		const rank = shiftedRank(sample.at(index + 2).rank, outline.at(task).rank - TOP_ITEM_RANK);
		return { text, kind: null, rank, origin: null };
	});
	const written = lines.length ? [blankLine(margin.quote), ...lines] : [];
	const splices = ownBody(outline, task).map((range, index) => ({ ...range, lines: index ? [] : written }));
	return applySplices(outline, splices);
}
