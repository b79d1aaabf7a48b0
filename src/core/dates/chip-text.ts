// This file has the words on a field's chip, which a filter searches in a view and for a script alike.
import { isDateKey, type DateKey } from '../inline/field';
import type { ChipText } from '../inline/shown-text';
import { capitalised } from '../text/capitalised';
import { daysBetween } from './days';

/** Writes a day in one of the formats of `moment`, in the app's language. */
export type FormatDay = (day: string, format: string) => string;

/** A due date needs no word before it. */
const DATE_WORDS: Readonly<Record<DateKey, string>> = {
	due: '',
	scheduled: 'Scheduled',
	start: 'Starts',
	completion: 'Done',
	created: 'Created',
	cancelled: 'Cancelled',
};

const NEAR_DAYS: Readonly<Record<number, string>> = { '-1': 'Yesterday', 0: 'Today', 1: 'Tomorrow' };

export const nearDayName = (day: string, today: string): string | undefined => NEAR_DAYS[daysBetween(today, day)];

/** Returns a day's date, with the year only if that is not today's. */
export type ShortDate = (day: string, today: string) => string;

const MAX_KEPT_NAMES = 5000;

/** Done and the filter ask for the name of every date in the vault, and `moment` is slow, so the names are kept. */
export function shortDatesBy(formatDay: FormatDay): ShortDate {
	const names = new Map<string, string>();
	return (day, today) => {
		const format = day.slice(0, 4) === today.slice(0, 4) ? 'MMM D' : 'll';
		if (names.size > MAX_KEPT_NAMES) names.clear();
		const name = names.get(day + format) ?? formatDay(day, format);
		names.set(day + format, name);
		return name;
	};
}

/** Returns the words of chips as they are on one day. */
export function chipTextOn(today: string, shortDate: ShortDate): ChipText {
	return ({ key, value, time }) => {
		if (key === 'priority') return capitalised(value);
		if (!isDateKey(key)) return value;
		const word = key === 'start' && value < today ? 'Started' : DATE_WORDS[key];
		const near = nearDayName(value, today);
		return [word, (word ? near?.toLowerCase() : near) ?? shortDate(value, today), time].filter(Boolean).join(' ');
	};
}
