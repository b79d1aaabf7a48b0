// This file decides what a todo's labels still have to say under a group, such as a day or a tag.
import { nearDayName } from '../../core/dates/chip-text';
import { dayOf, type FieldValues } from '../../core/dates/fields';
import { isDateKey, type Field } from '../../core/inline/field';
import type { ChipText } from '../../core/inline/shown-text';
import type { Group } from '../../core/rows/row-id';
import { fold } from '../../core/text/fold';
import { formatDay } from '../../obsidian/dates';

export interface LabelContext {
	group: Group;
	/** These are all the fields of the todo. */
	values: FieldValues;
	today: string;
	chipText: ChipText;
}

/** Returns the words of a label, or null if it would tell nothing. */
export function wordsInGroup(field: Field, context: LabelContext): string | null {
	const { group, values, chipText } = context;
	const { key, value, time } = field;
	if (!isWorthShowing(field, context)) return null;
	if (!isDateKey(key)) return chipText(field);
	if (value === group.day) return time ?? null;
	const bareDay = chipText({ ...field, key: 'due' });
	// The day that a todo is listed by needs no word before it. A deadline beside that day does.
	const isListedBy = !group.day && value === dayOf(values);
	if (key === 'scheduled' && isListedBy) return bareDay;
	if (key === 'due' && !isListedBy) return `Due ${isNearDay(field, context) ? bareDay.toLowerCase() : bareDay}`;
	return chipText(field);
}

/** Says whether a note's name is a day and nothing more, but perhaps for its weekday. */
export function namesOnlyDay(name: string, day: string): boolean {
	if (!name.startsWith(day)) return false;
	const rest = name.slice(day.length).replace(/[^\p{L}\p{N}]/gu, '');
	return rest === '' || ['ddd', 'dddd'].some((format) => fold(formatDay(day, format)) === fold(rest));
}

/** A near day has a name, such as "Tomorrow", which is no name within a sentence. */
function isNearDay({ value }: Field, { today }: LabelContext): boolean {
	return nearDayName(value, today) !== undefined;
}

function isWorthShowing({ key, value, time }: Field, { group, values, today }: LabelContext): boolean {
	switch (key) {
		case 'repeat':
			return true;
		case 'created':
			return false;
		case 'completion':
		case 'cancelled':
			return group.isForClosed ?? false;
		case 'priority':
		case 'due':
			return !group.isForClosed;
		case 'scheduled':
			return !group.isForClosed && (value !== values.due || time !== undefined);
		case 'start':
			return !group.isForClosed && !values.scheduled && (value > today || !values.due);
	}
}
