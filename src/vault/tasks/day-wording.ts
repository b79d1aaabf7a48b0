// This file finds where a heading names its note's day, and puts today there in the same form.
import { isOnlyDate, mentionsDate } from '../../core/dates/date-words';
import { mentionsTasks } from '../../core/tasks/heading-words';
import { capitalised } from '../../core/text/capitalised';
import { fold } from '../../core/text/fold';
import { addToGroup } from '../../core/util/groups';
import type { ReadDate } from './day';
import { formsOf, type DayForm } from './day-forms';

export interface NamedDay {
	day: string;
	/** This is the name of the day's note. */
	name: string;
}

export interface Reading {
	/** A hint alone, such as `Wed`, does not name the day. */
	namesDay: boolean;
	/** This is the text with today for the earlier day. It is null if there is not even a hint of that day. */
	forToday: string | null;
	/** It is not certain for `domingo`, which is followed by `lunes` or by `segunda-feira`, or for a weekday that may be a name. */
	isCertain: boolean;
}

interface Forms {
	list: DayForm[];
	/** Maps a key to the places in the list of the forms that have it. */
	places: Map<string, number[]>;
}

/** A piece of a heading is either a form of the day, with its places in the list, or one character with none. */
interface Piece {
	text: string;
	places: number[];
}

const MAX_FORM_LENGTH = 60;
const MAX_KEPT_DAYS = 8;
/** Chinese, Japanese and Korean write a date with no space around it. In these scripts it would be part of a word. */
const SPACED_LETTER = /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{Script=Arabic}\p{Script=Hebrew}]/u;
/** The day's own year is taken as a form, so one that is left beside the date is another year. */
const OTHER_YEAR = /(?:19|20)\d\d ?[年년./-] ?\n|\n(?:[,./-]| de)? ?(?:19|20)\d\d(?!\d)/;

const keyOf = (text: string) => fold(text).replace(/[ 'ʼ]/g, '');

/** Each todo of a note asks for the same two days. */
const kept = new Map<string, Forms>();

function formsFor({ day, name }: NamedDay, readDate: ReadDate): Forms {
	// The worded date tells when the app's language has changed.
	const key = `${day} ${name} ${readDate(day).format('dddd LL')}`;
	const known = kept.get(key);
	if (known) return known;
	// A note named `09` would be found in any heading with that number.
	const list: DayForm[] = [{ text: name.length > 2 ? name : '', kind: 'day' }, ...formsOf(day, readDate)];
	const places = new Map<string, number[]>();
	for (const [place, { text }] of list.entries()) if (text) addToGroup(places, keyOf(text), place);
	if (kept.size >= MAX_KEPT_DAYS) kept.clear();
	kept.set(key, { list, places });
	return { list, places };
}

/** Says whether two characters belong to one word or one number. */
function areJoined(a = '', b = ''): boolean {
	return [SPACED_LETTER, /^\p{Nd}/u].some((kind) => kind.test(a) && kind.test(b));
}

function piecesOf(text: string, { places }: Forms): Piece[] {
	const characters = text.normalize('NFC').match(/\P{M}\p{M}*/gu) ?? [];
	const keys = characters.map(keyOf);
	const pieces: Piece[] = [];
	let from = 0;
	while (from < characters.length) {
		const canStart = keys[from] && !areJoined(characters[from - 1], characters[from]);
		const limit = canStart ? Math.min(from + MAX_FORM_LENGTH, characters.length) : from;
		let longest = { to: from + 1, places: [] as number[] };
		let key = '';
		for (let to = from + 1; to <= limit; to++) {
			key += keys[to - 1] ?? '';
			const found = keys[to - 1] ? places.get(key) : undefined;
			if (found && !areJoined(characters[to - 1], characters[to])) longest = { to, places: found };
		}
		pieces.push({ text: characters.slice(from, longest.to).join(''), places: longest.places });
		from = longest.to;
	}
	return pieces;
}

/** Returns a heading with a line break for each date, or null if it does not name the day. */
function frameOf(text: string, forms: Forms): string | null {
	const pieces = piecesOf(text, forms);
	const isDay = (place: number) => forms.list[place]?.kind !== 'hint';
	if (!pieces.some(({ places }) => places.some(isDay))) return null;
	const frame = pieces.map((piece) => (piece.places.length ? '\n' : fold(piece.text))).join('');
	// "Wednesday 16 January" is not the Wednesday before it.
	if (OTHER_YEAR.test(frame) || (isOnlyDate(text) && mentionsDate(frame))) return null;
	return frame.replace(/\n[\s,.]*\n(?:[\s,.]*\n)*/g, '\n').replaceAll(' ', '');
}

/** A foreign weekday with no date may be a name, as in `Sali Berisha`, or mean every week, as in `毎週火曜日`. */
function mayBeOtherWord(pieces: readonly Piece[], { list }: Forms): boolean {
	const kinds = pieces.flatMap(({ places: [place] }) => (place === undefined ? [] : list[place]?.kind));
	const rest = pieces.map(({ text, places }) => (places.length ? ' ' : text)).join('');
	const isAboutDay = (mentionsTasks(rest) || /[:：,(（–—]| - /.test(rest)) && !/[每毎第]/.test(rest);
	return !isAboutDay && kinds.every((kind) => kind === 'foreign-weekday');
}

/** Gives a form the capitals, and the wide figures and brackets, of the text that it replaces. */
function styledLike(old: string, form: string): string {
	const widened = (text: string) => String.fromCharCode(text.charCodeAt(0) + 0xfee0);
	let text = /[０-９]/.test(old) ? form.replace(/\d/g, widened) : form;
	if (old.includes('（')) text = text.replace(/[()]/g, widened);
	if (/\p{Lu}{2}/u.test(old) && !/\p{Ll}/u.test(old)) return text.toUpperCase();
	return /^\p{Lu}/u.test(old) ? capitalised(text) : text;
}

/** Compares the headings of an earlier day's note with those of today's. */
export class DayWording {
	constructor(
		private readonly earlier: NamedDay,
		private readonly today: NamedDay,
		private readonly readDate: ReadDate,
	) {}

	/** Reads a heading of the earlier note. */
	read(text: string): Reading {
		const [then, now] = [formsFor(this.earlier, this.readDate), formsFor(this.today, this.readDate)];
		const pieces = piecesOf(text, then);
		const choicesFor = ({ places }: Piece) => places.flatMap((place) => now.list[place] ?? []);
		const isInDoubt = ([first, ...others]: DayForm[]) =>
			first?.kind === 'foreign-weekday' && others.some((other) => keyOf(other.text) !== keyOf(first.text));
		const reworded = pieces.map((piece) => styledLike(piece.text, choicesFor(piece)[0]?.text || piece.text));
		return {
			namesDay: frameOf(text, then) !== null,
			forToday: pieces.some(({ places }) => places.length) ? reworded.join('') : null,
			isCertain: !pieces.map(choicesFor).some(isInDoubt) && !mayBeOtherWord(pieces, then),
		};
	}

	namesToday(text: string): boolean {
		return frameOf(text, formsFor(this.today, this.readDate)) !== null;
	}

	/** Says whether each heading names its own day, in whatever form, and they are otherwise the same. */
	differOnlyInDay(earlierText: string, todaysText: string): boolean {
		const frame = frameOf(earlierText, formsFor(this.earlier, this.readDate));
		return frame !== null && frame === frameOf(todaysText, formsFor(this.today, this.readDate));
	}
}
