import { daysBetween } from '../../core/dates/days';
import type { Group } from '../../core/rows/row-id';
import { nearDayName, readDate, shortDate } from '../../obsidian/dates';

/** So near a day needs no year, even across New Year. */
const DAYS_IN_WEEK = 7;

/** Returns the words for a day's group, such as "Today" or "Friday", with its date. */
export function describeDay(day: string, today: string): Pick<Group, 'name' | 'aside'> {
	const isThisWeek = Math.abs(daysBetween(today, day)) < DAYS_IN_WEEK;
	return {
		name: nearDayName(day, today) ?? readDate(day).format('dddd'),
		aside: shortDate(day, isThisWeek ? day : today),
	};
}
