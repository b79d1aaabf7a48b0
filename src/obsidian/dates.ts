import { moment } from 'obsidian';
import { shortFormatOf, type FormatDay } from '../core/dates/chip-text';
import type { ReadDate } from '../vault/tasks/day';

export { nearDayName } from '../core/dates/chip-text';

/** The typings of Obsidian's `moment` hide that it can be called. */
export const readDate = moment as unknown as ReadDate;

export const formatDay: FormatDay = (day, format) => readDate(day).format(format);

const MAX_KEPT_NAMES = 5000;

/** Done asks for the name of every todo's day, and `moment` is slow. */
const names = new Map<string, string>();

/** Returns a day's date in the app's language, with the year if that is not this one. */
export function shortDate(day: string, today: string): string {
	const format = shortFormatOf(day, today);
	if (names.size > MAX_KEPT_NAMES) names.clear();
	const name = names.get(day + format) ?? formatDay(day, format);
	names.set(day + format, name);
	return name;
}

export const longDate = (day: string): string => formatDay(day, 'ddd, ll');
