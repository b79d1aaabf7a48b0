// `moment` cannot read back what it writes in a dozen languages, so a name is looked up among those that it writes.
import { addDays } from '../../core/dates/days';
import { fold } from '../../core/text/fold';
import type { ReadDate } from './day';

const YEARS = Array.from({ length: 100 }, (_, index) => 1970 + index);
const twoDigits = (number: number) => String(number).padStart(2, '0');
/** These days have every month, weekday and ordinal among them. */
const SAMPLE_DAYS = Array.from(
	{ length: 31 },
	(_, index) => `2001-${twoDigits((index % 12) + 1)}-${twoDigits(index + 1)}`,
);

const tokensOf = (format: string) => format.replace(/\[[^\]]*\]/g, ' ');
const wordsIn = (name: string): string[] => name.match(/[\p{L}\p{M}]+/gu) ?? [];

/** Says whether a format writes a month, a weekday or an ordinal, which differ between languages. */
export const hasWords = (format: string): boolean => /MMM|dd|[MDdwWQ]o|LL|ll/.test(tokensOf(format));

function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
	const known = new Map<Key, Value>();
	return (key) => {
		const value = known.get(key) ?? make(key);
		known.set(key, value);
		return value;
	};
}

/** Knows the names that one format gives to days in any language. It works each part out when it is first needed. */
export class DayNames {
	constructor(
		private readonly format: string,
		private readonly languages: readonly string[],
		private readonly readDate: ReadDate,
	) {}

	/** Returns the day that has this name in some language, or null. */
	dayOf(name: string): string | null {
		const folded = fold(name);
		const words = wordsIn(folded);
		if (!words.length || !/\p{Nd}/u.test(folded)) return null;
		for (const language of this.languages) {
			if (!words.every((word) => this.wordsOf(language).has(word))) continue;
			const { years, daysIn } = this.calendarOf(language);
			for (const [written, year] of years) {
				const day = folded.includes(written) ? daysIn(year).get(folded) : undefined;
				if (day) return day;
			}
		}
		return null;
	}

	/** Returns a day's names, folded. */
	readonly namesOf = remembered((day: string) => new Set(this.languages.map((each) => this.nameOf(day, each))));

	/** Returns the language of some days' names, which come latest first. Earlier ones decide between languages that fit. */
	languageOf(named: readonly { day: string; name: string }[]): string | undefined {
		let fitting = this.languages;
		for (const { day, name } of named.slice(0, SAMPLE_DAYS.length)) {
			const narrowed = fitting.filter((language) => this.nameOf(day, language) === fold(name));
			if (narrowed.length) fitting = narrowed;
		}
		// `de` comes before `de-at`, and English before all.
		return fitting.includes('en') ? 'en' : [...fitting].sort()[0];
	}

	private nameOf(day: string, language: string, format = this.format): string {
		return fold(this.readDate(day).locale(language).format(format));
	}

	private readonly wordsOf = remembered(
		(language: string) => new Set(SAMPLE_DAYS.flatMap((day) => wordsIn(this.nameOf(day, language)))),
	);

	/** The years are by their spelling in a name, and each year's days by their names. */
	private readonly calendarOf = remembered((language: string) => {
		const token = /YYYY|gggg|GGGG|LL|ll/.test(tokensOf(this.format)) ? 'YYYY' : 'YY';
		const years = new Map(YEARS.map((year) => [this.nameOf(`${year}-06-15`, language, token), year]));
		const daysIn = remembered((year: number) => {
			// The first and last weeks of a year reach into its neighbours.
			const days = Array.from({ length: 380 }, (_, index) => addDays(`${year - 1}-12-25`, index));
			return new Map(days.map((day) => [this.nameOf(day, language), day]));
		});
		return { years, daysIn };
	});
}
