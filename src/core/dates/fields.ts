// This file says what the fields of a todo's text come to.
import { isPossible, type Field, type FieldKey } from '../inline/field';
import { mayHoldField } from '../inline/read-field';
import { isWording } from '../inline/settle-signs';
import { spansOf, type Inline } from '../inline/span';
import { tokenize } from '../inline/tokenize';
import { cardDatesOf } from '../kinds/board-settings';
import type { Outline } from '../outline/outline';
import { isOneLineOnly, paragraphOf } from '../outline/paragraph';

export type FieldValues = Partial<Record<FieldKey, string>>;

/** Returns all that is written as a field, impossible dates included. */
export const writtenFields = (inline: Inline): Field[] => spansOf(inline, 'field').map(({ field }) => field);

/** Of two fields with one key the first counts, as it does for Tasks. */
export function fieldValues(inline: Inline): FieldValues {
	const values: FieldValues = {};
	for (const span of inline.spans)
		if (span.kind === 'field' && isPossible(span.field)) values[span.field.key] ??= span.field.value;
	return values;
}

export function fieldsOf(outline: Outline, node: number): FieldValues {
	const text = outline.nodeText(node);
	const isPlain = isOneLineOnly(outline, node, text) && !mayHoldField(text, cardDatesOf(outline));
	return isPlain ? {} : fieldValues(paragraphOf(outline, node));
}

export const isRepeating = (outline: Outline, node: number): boolean => fieldsOf(outline, node).repeat !== undefined;

/** A todo's day is the earlier of its due and scheduled dates, or with neither its start date. */
export function dayOf({ due, scheduled, start }: FieldValues): string | null {
	return (due && scheduled && scheduled < due ? scheduled : (due ?? scheduled ?? start)) ?? null;
}

/** A closed todo's day is its done date, else its cancelled date, else the day of the daily note that holds it. */
export function doneDayOf({ completion, cancelled }: FieldValues, noteDay: string | null): string | null {
	return completion ?? cancelled ?? noteDay;
}

/** As in Tasks, no priority ranks between medium and low. */
const PRIORITIES = ['highest', 'high', 'medium', undefined, 'low', 'lowest'];

/** The highest priority has the rank 0. */
export const rankOfPriority = (priority: string | undefined): number => PRIORITIES.indexOf(priority);

/** Returns where more words belong: before the fields that end a line, since Tasks reads none with words after it. */
export function endOfWords(line: string): number {
	const { spans } = tokenize(line);
	const ending = spans.slice(spans.findLastIndex((span) => isWording(line, span)) + 1);
	const first = ending.find(({ kind }) => kind === 'field' || kind === 'tasks-field');
	return first ? line.slice(0, first.from).trimEnd().length : line.length;
}
