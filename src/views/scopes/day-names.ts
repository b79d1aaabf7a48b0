import type { Group } from '../../core/rows/row-id';
import { nearDayName, readDate, shortDate } from '../../obsidian/dates';

/** Returns the words for a day's group, such as "Today" or "Friday", with its date. */
export function describeDay(day: string, today: string): Pick<Group, 'name' | 'aside'> {
	return {
		name: nearDayName(day, today) ?? readDate(day).format('dddd'),
		aside: shortDate(day, day < today ? today : day),
	};
}
