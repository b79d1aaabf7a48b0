import { moment } from 'obsidian';
import { daysBetween } from '../core/dates/days';
import type { ReadDate } from '../vault/tasks/day';

/** The typings of Obsidian's `moment` hide that it can be called. */
export const readDate = moment as unknown as ReadDate;

const NEAR_DAYS: Readonly<Record<number, string>> = { '-1': 'Yesterday', 0: 'Today', 1: 'Tomorrow' };
const MAX_KEPT_NAMES = 5000;

/** A filter asks for the name of every date in the vault, and `moment` is slow. */
const names = new Map<string, string>();

/** Returns a day's date in the app's language, with the year if that is not this one. */
export function shortDate(day: string, today: string): string {
	const format = day.slice(0, 4) === today.slice(0, 4) ? 'MMM D' : 'll';
	if (names.size > MAX_KEPT_NAMES) names.clear();
	const name = names.get(day + format) ?? readDate(day).format(format);
	names.set(day + format, name);
	return name;
}

export const longDate = (day: string): string => readDate(day).format('ddd, ll');

export const nearDayName = (day: string, today: string): string | undefined => NEAR_DAYS[daysBetween(today, day)];
