import { addDays } from '../../dates/days';

export const OVERDUE = 'overdue';
export const LATER = 'later';
/** Today and the days after it have a group each, for as long as their weekdays differ. */
export const DAYS_WITH_GROUP = 7;

export interface DayGroup {
	/** This is `OVERDUE`, `LATER` or a day. */
	readonly key: string;
	readonly name: string;
	/** This is shown beside the name. */
	readonly date: string;
}

/** Sorts days into the groups of the Due view, as they are on one day. */
export class DayGroups {
	/** The groups are in the order in which they are shown. */
	readonly all: ReadonlyMap<string, DayGroup>;

	constructor(
		readonly today: string,
		describe: (key: string) => Omit<DayGroup, 'key'>,
	) {
		const days = Array.from({ length: DAYS_WITH_GROUP }, (_, offset) => addDays(today, offset));
		this.all = new Map([OVERDUE, ...days, LATER].map((key) => [key, { key, ...describe(key) }]));
	}

	keyOf(day: string): string {
		return day < this.today ? OVERDUE : this.all.has(day) ? day : LATER;
	}
}
