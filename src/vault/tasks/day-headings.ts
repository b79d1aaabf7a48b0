// When a todo is carried over, a heading that names its day stands for the heading that names today.
import { isOnlyDate, mentionsDate } from '../../core/dates/date-words';
import type { Outline } from '../../core/outline/outline';
import type { HeadingName } from '../../core/tasks/headings';
import type { ReadDate } from './day';

export interface DailyText {
	day: string;
	/** This is the name of the note. */
	name: string;
	outline: Outline;
}

const DAY_FORMATS = [
	...['dddd', 'YYYY-MM-DD', 'YYYY/MM/DD', 'DD.MM.YYYY', 'DD/MM/YYYY', 'DD-MM-YYYY', 'L', 'l', 'LL', 'll'],
	...['MMMM', 'MMM'].flatMap((month) => ['D', 'DD', 'Do'].flatMap((day) => [`${month} ${day}`, `${day} ${month}`])),
];
/** These are part of a date only beside one of the others. */
const PART_FORMATS = ['ddd', 'YYYY'];

const escaped = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
const nameOf = (outline: Outline, heading: number): HeadingName => ({
	text: outline.nodeText(heading),
	level: outline.at(heading).rank,
	keepsLevel: true,
});

/** Returns a note's first heading if it is a level 1 heading that holds all the others. */
function soleTopHeading(outline: Outline): number | null {
	const first = outline.nextHeading(0);
	return first !== null && outline.at(first).rank === 1 && outline.boundary(first) === outline.lineCount ? first : null;
}

function titleOf({ outline, name }: DailyText): number | null {
	const first = outline.nextHeading(0);
	const text = first === null ? '' : outline.nodeText(first);
	const isTitle = first === soleTopHeading(outline) && (text.includes(name) || mentionsDate(text));
	return isTitle || text === name || isOnlyDate(text) ? first : null;
}

/** Returns the heading that opens a note and has all its sections under it, which is a title whatever it says. */
function openingOf({ outline }: DailyText): number | null {
	const first = outline.gapEnd(outline.bodyStart(null));
	return first === soleTopHeading(outline) && outline.nextHeading(first + 1) !== null ? first : null;
}

/** Returns a text with today wherever it names the earlier day, in the same form. It is null if it does not name it. */
function reworded(text: string, earlier: DailyText, today: DailyText, readDate: ReadDate): string | null {
	const forms = (formats: string[], day: string) =>
		formats.flatMap((format) => [readDate(day).format(format), readDate(day).locale('en').format(format)]);
	const pairs = (formats: string[]) => {
		const now = forms(formats, today.day);
		return forms(formats, earlier.day).map((old, index) => [old.toLowerCase(), now[index] ?? old] as const);
	};
	const byName = earlier.name.length > 2 ? [[earlier.name.toLowerCase(), today.name] as const] : [];
	const whole = new Map([...pairs(DAY_FORMATS).reverse(), ...byName]);
	const all = new Map([...pairs(PART_FORMATS), ...whole]);
	const choices = [...all.keys()].sort((a, b) => b.length - a.length).map(escaped);
	let namesDay = false;
	const result = text.replace(
		new RegExp(`(^|[^\\p{L}\\p{N}])(${choices.join('|')})(?![\\p{L}\\p{N}])`, 'giu'),
		(_, before: string, old: string) => {
			namesDay ||= whole.has(old.toLowerCase());
			return before + (all.get(old.toLowerCase()) ?? old);
		},
	);
	return namesDay ? result : null;
}

/** Returns the headings in today's note for those around a todo of an earlier one. A title is never copied. */
export function headingsToday(todo: number, earlier: DailyText, today: DailyText, readDate: ReadDate): HeadingName[] {
	const { outline } = earlier;
	const own = [...today.outline.headings()].map((heading) => nameOf(today.outline, heading));
	const has = (text: string) => own.some((name) => name.text.toLowerCase() === text.toLowerCase());
	const title = titleOf(earlier);
	const [top, todaysTop] = [soleTopHeading(outline), soleTopHeading(today.outline)];
	const asPath = (heading: number | null) => (heading === null ? [] : [nameOf(today.outline, heading)]);
	const headings = outline.ancestors(todo).filter((node) => !outline.isItem(node));
	if (!headings.length) return title === null ? asPath(titleOf(today) ?? (top === null ? openingOf(today) : null)) : [];
	return headings.reverse().flatMap((heading) => {
		const name = nameOf(outline, heading);
		// Two notes that each have all their sections under one heading have that for a title, whatever it says.
		const isUnknownTitle = heading === top && todaysTop !== null && outline.nextHeading(top + 1) !== null;
		if (heading === title || (isUnknownTitle && !has(name.text))) return asPath(titleOf(today) ?? todaysTop);
		const text = has(name.text) ? null : reworded(name.text, earlier, today, readDate);
		if (text === null) return name;
		if (has(text) || !isOnlyDate(text)) return { ...name, text };
		const namesToday = (each: HeadingName) =>
			isOnlyDate(each.text) && reworded(each.text, today, today, readDate) !== null;
		return own.findLast(namesToday) ?? [];
	});
}
