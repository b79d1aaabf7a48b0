import { localDay } from '../../core/dates/days';
import { fold } from '../../core/text/fold';
import { isWithin, nameOfNote, notePath, withoutExtension } from '../../core/text/paths';
import type { Day, ReadDate } from './day';
import { DayNames, hasWords, withLatinDigits } from './day-names';

export interface DailyPathsSetUp {
	readDate: ReadDate;
	/** Returns the languages that a date can be written in. A note keeps its day in each of them. */
	languages?(this: void): string[];
	/** Returns the language for a new note's name and template, if that is not the one of `readDate`. */
	newLanguage?(this: void): string | undefined;
}

/** A format identifies a day if this date survives being formatted and read back. */
const SAMPLE_DAY = '2001-02-13';

export const asDay = (date: Day): string => localDay(new Date(date.valueOf()));

/** Returns the format, and each ending after a slash that still names a day, as a note may be in another folder. */
function endingsOf(format: string, readDate: ReadDate): { format: string; segments: number }[] {
	const sample = readDate(SAMPLE_DAY);
	return format.split('/').flatMap((_, index, parts) => {
		const ending = parts.slice(index).join('/');
		const name = sample.format(ending);
		const namesDay = readDate(name, ending, true).isSame(sample, 'day');
		return namesDay || !index ? { format: ending, segments: name.split('/').length } : [];
	});
}

/** Turns days into paths and back, by the folder and the format that are set now. It does not know which notes exist. */
export class DailyPaths {
	private readonly namesByFormat = new Map<string, DayNames>();

	constructor(
		private readonly setUp: DailyPathsSetUp,
		private readonly options: () => { folder: string; format: string },
	) {}

	pathFor(day: Day): string {
		const { folder, format } = this.options();
		return notePath(`${folder}/${this.inNewLanguage(day).format(format)}`);
	}

	inNewLanguage(day: Day): Day {
		const language = this.setUp.newLanguage?.();
		return language ? day.clone().locale(language) : day;
	}

	/** Returns a function that gives the day that a path is a daily note of, or null. */
	dayReader(): (path: string) => Day | null {
		const { format } = this.options();
		const endings = endingsOf(format, this.setUp.readDate);
		const nameAt = this.nameReader();
		return (path) => {
			const name = nameAt(path);
			if (name === null) return null;
			const parts = name.split('/');
			for (const ending of endings) {
				const tail = parts.slice(-ending.segments).join('/');
				// In another folder, `2030-01-19 Sam` is more likely a meeting than a Saturday in a language not in use.
				const isInPlace = ending.format === format && tail === name;
				const day = this.dayNamed(tail, ending.format, { inAnyLanguage: isInPlace });
				if (day) return day;
			}
			return null;
		};
	}

	/** Returns the day whose usual path this is in some language. */
	dayInPlace(path: string): Day | null {
		const name = this.nameReader()(path);
		return name === null ? null : this.dayNamed(name, this.options().format, { inAnyLanguage: true });
	}

	/** Returns a test for whether a note's own name is a day's in any language. It is much quicker than `dayReader`. */
	namesakeTest(day: Day): (basename: string) => boolean {
		const { format } = this.options();
		const translated = hasWords(format) ? this.namesBy(format).namesOf(asDay(day)) : [];
		const keyOf = (name: string) => withLatinDigits(fold(name));
		const names = new Set([this.pathFor(day), ...translated].map((name) => keyOf(nameOfNote(name))));
		return (basename) => names.has(keyOf(basename));
	}

	/** Returns the language that the daily notes among some paths are named in, if their names tell. */
	languageOf(paths: readonly string[]): string | undefined {
		const { format } = this.options();
		const nameAt = this.nameReader();
		const names = paths.flatMap((path) => nameAt(path) ?? []);
		const tells = hasWords(format) || names.some((name) => withLatinDigits(name) !== name);
		return tells ? this.namesBy(format).languageOf(names) : undefined;
	}

	/** Returns a function that gives a note's path from the daily notes' folder, without `.md`, or null outside it. */
	private nameReader(): (path: string) => string | null {
		const { folder } = this.options();
		const [foldedFolder, depth] = [fold(folder), folder ? folder.split('/').length : 0];
		return (path) =>
			isWithin(fold(path), foldedFolder) ? withoutExtension(path).split('/').slice(depth).join('/') : null;
	}

	private dayNamed(name: string, format: string, { inAnyLanguage }: { inAnyLanguage: boolean }): Day | null {
		const { readDate, newLanguage } = this.setUp;
		const own = readDate(withLatinDigits(name), format, true);
		if (own.isValid()) return own;
		if (!hasWords(format) || !/\p{Nd}/u.test(name)) return null;
		const [names, usual] = [this.namesBy(format), newLanguage?.() ?? own.locale()];
		const day = inAnyLanguage ? names.dayOf(name, usual) : names.dayIn(name, usual);
		return day ? readDate(day) : null;
	}

	private namesBy(format: string): DayNames {
		const { languages = () => [], readDate } = this.setUp;
		const names = this.namesByFormat.get(format) ?? new DayNames(format, languages, readDate);
		this.namesByFormat.set(format, names);
		return names;
	}
}
