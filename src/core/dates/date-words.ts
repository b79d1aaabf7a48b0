// This file tells whether a heading reads as a date, whichever day that is.

const LANGUAGES = 'en de fr es it pt nl sv da nb fi pl cs ru uk tr id ja ko zh'.split(' ');
const NUMERIC_DATE = /\d{4}[-./]\d\d?[-./]\d|\d[-./]\d\d?[-./]\d\d|\d+[月월] ?\d+[日일]|(?:^|\D)\d{8}(?!\d)/;
const ENGLISH_FILLERS = 'st nd rd th of the w week mon tue tues wed thu thur thurs fri sat sun'.split(' ');
const SHORT_MONTHS = 'jan feb mar apr jun jul aug sep sept oct nov dec'.split(' ');

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];

let names: Record<'weekday' | 'month' | 'literal', Set<string>> | undefined;

function namesOfDates(): NonNullable<typeof names> {
	if (names) return names;
	names = { weekday: new Set(), month: new Set(SHORT_MONTHS), literal: new Set(ENGLISH_FILLERS) };
	for (const language of LANGUAGES) {
		const format = new Intl.DateTimeFormat(language, { dateStyle: 'full', timeZone: 'UTC' });
		// The first days of a year's months fall on all seven weekdays.
		for (let month = 0; month < 12; month++)
			for (const { type, value } of format.formatToParts(Date.UTC(2001, month, 1)))
				if (type === 'weekday' || type === 'month' || type === 'literal')
					for (const word of wordsOf(value)) names[type].add(word);
	}
	return names;
}

export function mentionsDate(text: string): boolean {
	const { weekday, month } = namesOfDates();
	const hasDigit = /\d/.test(text);
	return NUMERIC_DATE.test(text) || wordsOf(text).some((word) => weekday.has(word) || (hasDigit && month.has(word)));
}

export function isOnlyDate(text: string): boolean {
	const sets = Object.values(namesOfDates());
	return mentionsDate(text) && wordsOf(text).every((word) => sets.some((set) => set.has(word)));
}
