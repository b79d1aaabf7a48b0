import { isDay, localDay } from './days';

const DATE_PARTS = ['day', 'weekday', 'month', 'year'] as const;

const HOUR = String.raw`\d\d?(?:(?:[:.]\d\d)? ?[ap]\.?m\.?|:\d\d(?::\d\d)?| o'clock)`;
const TIME = String.raw`(?:(?:at|before|around|in the) )?(?:${HOUR}(?: (?:UTC|[a-z]{1,3}[DS]T|GMT|CET))?|morning|afternoon|evening|(?:mid)?night|noon|midday)|at \d\d?`;
/** A time beside the day is passed over. The library does not know all of them, such as "in the morning". */
const TIME_OF_DAY = new RegExp(`^(?:${TIME}),? (?:on )?|,? (?:${TIME})$`, 'i');

function writesDayFirst(): boolean {
	const parts = new Intl.DateTimeFormat().formatToParts().map(({ type }) => type);
	return parts[0] === 'day';
}

/** Reads a day from English words, such as "fri" or "in 2 weeks". It resolves to null unless every word is understood. */
export async function dayInWords(typed: string, today: string): Promise<string | null> {
	const text = typed
		.trim()
		.replace(/^(?:on|by|due)\s+/i, '')
		.replace(/^last night$/i, 'yesterday')
		.replace(TIME_OF_DAY, '');
	if (/^\d{4}-\d\d-\d\d$/.test(text)) return isDay(text) ? text : null;
	// `3m` may mean months, and the library would read minutes.
	if (/\d ?m$/i.test(text)) return null;
	// The library builds its patterns as it loads, which should not slow the start of the app.
	const { casual, GB } = await import('chrono-node/en');
	const reader = /^\d+\.\d/.test(text) || (/^\d+[/-]\d/.test(text) && writesDayFirst()) ? GB : casual;
	// From any later hour, the library would take today's own date for next year's.
	const [found] = reader.parse(text, new Date(`${today}T00:00`), { forwardDate: !/^(?:last|past)\b/i.test(text) });
	if (found?.text.length !== text.length || found.end) return null;
	const day = localDay(found.start.date());
	return DATE_PARTS.some((part) => found.start.isCertain(part)) && isDay(day) ? day : null;
}
