// A day is written YYYY-MM-DD. It has no time and no zone, so days compare as text and no clock change shifts one.

const DAY_MS = 86_400_000;

/** Every year has these days, so they need no `Date`, which is slow to make. */
const USUAL_DAY = /^\d{4}-(?!02-(?:29|30)|(?:0[2469]|11)-31)(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
const LEAP_DAY = /^\d{4}-02-29$/;

const dayAtUtc = (time: number) => new Date(time).toISOString().slice(0, 10);

/** Tells whether a text is a day that the calendar has. */
export function isDay(text: string): boolean {
	if (USUAL_DAY.test(text)) return true;
	// Some engines read 29 February of a common year as a day in March.
	return LEAP_DAY.test(text) && new Date(text).getUTCDate() === 29;
}

/** Returns the day that a moment falls on in the device's time zone. */
export function localDay(moment = new Date()): string {
	return dayAtUtc(Date.UTC(moment.getFullYear(), moment.getMonth(), moment.getDate()));
}

export const addDays = (day: string, count: number): string => dayAtUtc(Date.parse(day) + count * DAY_MS);

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

/** Returns the first day after `day` that is this day of the week. Sunday is 0. */
export function nextWeekday(day: string, weekday: number): string {
	return addDays(day, ((weekday - new Date(day).getUTCDay() + 6) % 7) + 1);
}

/** Returns the first day of a month. January is 0, and a month past December is in a later year. */
export const firstOfMonth = (year: number, month: number): string => dayAtUtc(Date.UTC(year, month, 1));

/** A day that the month lacks becomes its last one, so a month from 31 January is the end of February. */
export function addMonths(day: string, count: number): string {
	const date = new Date(day);
	const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + count];
	return dayAtUtc(Math.min(Date.UTC(year, month, date.getUTCDate()), Date.UTC(year, month + 1, 0)));
}
