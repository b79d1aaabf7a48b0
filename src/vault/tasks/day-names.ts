// This file reads the name of a daily note in any language. A guess counts only if `moment` writes that name for it.
import { addDays, isDay, localDay } from '../../core/dates/days';
import { fold } from '../../core/text/fold';
import type { ReadDate } from './day';

const MONTHS = Array.from({ length: 12 }, (_, index) => index + 1);
const dayAt = (year: number, month: number, day: number) =>
	`${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
/** These days have every month, weekday, ordinal and digit among them. */
const SAMPLE_DAYS = Array.from({ length: 31 }, (_, index) => dayAt(2001, (index % 12) + 1, index + 1));
/** So many of the latest notes say which language is in use. One stray note then decides nothing. */
const VOTERS = 7;

const OTHER_DIGITS = /[^\P{Nd}0-9]/gu;

const tokensOf = (format: string) => format.replace(/\[[^\]]*\]/g, ' ');
const isWord = (piece: string) => /\p{L}/u.test(piece);

/** Splits a name into its words and its other characters. All Latin digits count as one. */
const piecesOf = (name: string): string[] => name.replace(/\d/g, '0').match(/[\p{L}\p{M}]+|[^]/gu) ?? [];

/** Says whether a format writes a month, a weekday, an ordinal or a local date, which differ between languages. */
export const hasWords = (format: string): boolean => /MMM|dd|[MDdwWQ]o|[Ll]/.test(tokensOf(format));

/** `moment` writes Arabic and Hindi, among others, with digits of their own. Unicode has each script's ten in a row. */
export function withLatinDigits(name: string): string {
	return name.replace(OTHER_DIGITS, (digit) => {
		let before = 0;
		while (/\p{Nd}/u.test(String.fromCodePoint((digit.codePointAt(0) ?? 0) - before - 1))) before++;
		return String(before % 10);
	});
}

const daysOfMonths = (year: number, day: number) => MONTHS.map((month) => dayAt(year, month, day)).filter(isDay);

/** A year's first week may start up to six days before or after New Year. */
const daysAroundWeek = (year: number, week: number) =>
	Array.from({ length: 19 }, (_, index) => addDays(dayAt(year, 1, 1), (week - 1) * 7 - 6 + index));

function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
	const known = new Map<Key, Value>();
	return (key) => {
		const value = known.get(key) ?? make(key);
		known.set(key, value);
		return value;
	};
}

/** Sorts languages by how many names fit them. Those that tie keep their order. */
function byVotes(languages: readonly string[], votes: readonly { languages: readonly string[] }[]): string[] {
	const counts = new Map<string, number>();
	for (const language of votes.flatMap((vote) => vote.languages)) counts.set(language, (counts.get(language) ?? 0) + 1);
	return [...languages].sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0));
}

/** Knows the names that one format gives to days. It works each part out when it is first needed. */
export class DayNames {
	private readonly days = new Map<string, string | null>();

	constructor(
		private readonly format: string,
		private readonly languages: () => readonly string[],
		private readonly readDate: ReadDate,
	) {}

	/** Returns the day that has this name in any language. Polish November is Croatian October, so `usual` comes first. */
	dayOf(name: string, usual: string): string | null {
		const own = this.dayIn(name, usual);
		if (own) return own;
		for (const language of this.fitting(name)) {
			const day = this.dayIn(name, language);
			if (day) return day;
		}
		return null;
	}

	dayIn(name: string, language: string): string | null {
		// A server asks again in each request. A name without a year is another day next year.
		const key = `${new Date().getFullYear()} ${language} ${name}`;
		if (!this.days.has(key)) this.days.set(key, this.read(name, language));
		return this.days.get(key) ?? null;
	}

	private read(name: string, language: string): string | null {
		const folded = fold(name);
		if (!this.fits(piecesOf(folded), language)) return null;
		const isIt = (day: string) => this.nameOf(day, language) === folded;
		const parsed = this.readDate(name, this.format, language, true);
		const day = parsed.isValid() ? localDay(new Date(parsed.valueOf())) : null;
		// `moment` cannot read back what it writes in a dozen languages, such as a Ukrainian month after its day.
		return day && isIt(day) ? day : (this.daysWithNumbersOf(folded).find(isIt) ?? null);
	}

	/** Returns a day's names, folded. */
	readonly namesOf = remembered((day: string) => new Set(this.languages().map((each) => this.nameOf(day, each))));

	/** Returns the language of the latest of some names, up to today. All of them decide between languages that tie. */
	languageOf(names: readonly string[]): string {
		// English comes before all, and `de` before `de-at`.
		const all = ['en', ...[...this.languages()].sort()];
		const fitting = names.map((name) => ({ name, languages: this.fitting(name) }));
		const [likeliest = 'en'] = byVotes(all, fitting);
		const days = fitting.flatMap(({ name, languages }) => {
			const day = languages.length ? this.dayOf(name, likeliest) : null;
			return day ? { day, name, languages } : [];
		});
		const { today } = this;
		const past = days.filter(({ day }) => day <= today).sort((a, b) => Number(a.day < b.day) - Number(a.day > b.day));
		const latest = past.slice(0, VOTERS);
		// Languages with the same words may differ in their capitals or their order.
		const exactly = latest.map(({ day, name, languages }) => ({
			languages: languages.filter((language) => this.writtenIn(day, language).normalize() === name),
		}));
		return byVotes(byVotes(byVotes(all, days), latest), exactly)[0] ?? 'en';
	}

	private get today(): string {
		return localDay(new Date(this.readDate().valueOf()));
	}

	/** Returns the languages that have all the words of a name. Most other notes are ruled out by that alone. */
	private readonly fitting = remembered((name: string): readonly string[] => {
		if (!/\p{Nd}/u.test(name)) return [];
		const pieces = piecesOf(fold(name));
		return this.languages().filter((language) => this.fits(pieces, language));
	});

	private fits(pieces: readonly string[], language: string): boolean {
		const { known, leastWords } = this.wordingOf(language);
		return pieces.every((piece) => known.has(piece)) && pieces.filter(isWord).length >= leastWords;
	}

	private readonly wordingOf = remembered((language: string) => {
		const samples = SAMPLE_DAYS.map((day) => piecesOf(this.nameOf(day, language)));
		const leastWords = Math.min(...samples.map((pieces) => pieces.filter(isWord).length));
		return { known: new Set(samples.flat()), leastWords };
	});

	/** Returns the days whose year and whose number, or that of their week, stand in a name. Without a year, it is the present one. */
	private daysWithNumbersOf(name: string): string[] {
		const numbers = (withLatinDigits(name).match(/(?:19|20)\d\d|\d\d?/g) ?? []).map(Number);
		const small = [...new Set(numbers.filter((number) => number < 100))];
		const tokens = tokensOf(this.format);
		let years = [Number(this.today.slice(0, 4))];
		if (/YYYY|gggg|GGGG|[Ll]/.test(tokens)) years = numbers.filter((number) => number >= 100);
		else if (/YY|gg|GG/.test(tokens)) years = small.map((number) => 2000 + number);
		const daysFor = /[wW]/.test(tokens) && !tokens.includes('D') ? daysAroundWeek : daysOfMonths;
		return years.flatMap((year) => small.flatMap((number) => daysFor(year, number)));
	}

	private nameOf(day: string, language: string): string {
		return fold(this.writtenIn(day, language));
	}

	private writtenIn(day: string, language: string): string {
		// `moment` takes several times as long to read a text as to take a date.
		return this.readDate(new Date(`${day}T12:00`))
			.locale(language)
			.format(this.format);
	}
}
