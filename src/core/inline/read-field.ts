// No pattern here has the `u` flag, with which iOS can miss a match after an emoji.
import { RULE_ADVERBS } from '../repeats/rule-words';
import { USUAL_TRIGGER, type CardDates } from './card-dates';
import {
	DATE_SIGNS,
	PRIORITY_SIGNS,
	REPEAT_SIGN,
	type DateKey,
	type Field,
	type FieldKey,
	type Spelling,
} from './field';
import { matchAt, type Span, type Stretch, type TasksRole } from './span';

const DATE_KEYS = Object.keys(DATE_SIGNS) as DateKey[];
const KEYS_BY_SIGN = new Map<string, DateKey>(
	DATE_KEYS.flatMap((key) => DATE_SIGNS[key].map((sign) => [sign, key] as const)),
);
const PRIORITIES_BY_SIGN = new Map<string, string>(Object.entries(PRIORITY_SIGNS).map(([name, sign]) => [sign, name]));

/** A field of Tasks starts with one of these. */
export const SIGNS = [...KEYS_BY_SIGN.keys(), ...PRIORITIES_BY_SIGN.keys(), REPEAT_SIGN, '🆔', '⛔', '🏁'].join('|');

const GAP = String.raw`[^\S\n]*`;
const DAY = String.raw`\d{4}-\d\d-\d\d(?!\d)`;
const RULE = String.raw`every(?:(?:[a-z\d, \u00a0!]|-(?=\d)){0,200}[a-z\d!])?|(?:${RULE_ADVERBS.join('|')})\b`;
const ID = String.raw`[\w-]+`;
const IDS = `${ID}(?: ?, ?${ID})*`;
const ZONE = String.raw`(?:Z|[+-]\d\d?(?::?\d\d)?)?(?:\[[\w/+-]+\])?`;
const TIME = String.raw`(?:[T ](\d\d(?::\d\d)?)(?::\d\d(?:[.,]\d+)?)?${ZONE})?`;

const SIGNED = new RegExp(`(${SIGNS})\ufe0f?(${GAP})`, 'y');
const KEYED = new RegExp(String.raw`[[(]${GAP}([a-z]+)::${GAP}`, 'iy');
const KEYED_END = new RegExp(String.raw`${GAP}[\])]`, 'y');
/** Tasks allows a comma after a Dataview field. One that leads on to words is theirs. */
const COMMA = new RegExp(String.raw` ?,(?=${GAP}(?:$|\n|[[(][^[\]():]+::|[#^]|%%|${SIGNS}))`, 'y');

const sticky = (source: string) => new RegExp(source, 'iy');
const VALUES = {
	day: sticky(DAY),
	keyedDay: sticky(String.raw`(\[\[)?(${DAY})${TIME}(?:\]\])?`),
	priority: sticky(`(?:${Object.keys(PRIORITY_SIGNS).join('|')})\\b`),
	rule: sticky(RULE),
	card: sticky(String.raw`\{([^{}\n%]{1,60})\}|\[\[([^[\]\n%]{1,200})\]\]|\[([^[\]\n%]{1,60})\]\((?:(?!%%)[^()\s])+\)`),
};
/** These are the other fields of Tasks, by their signs and by their keys. */
const OTHER_FIELDS = new Map<string, { role: TasksRole; pattern: RegExp }>([
	...['🆔', 'id'].map((name) => [name, { role: 'id', pattern: sticky(ID) }] as const),
	...['⛔', 'dependson'].map((name) => [name, { role: 'waits-for', pattern: sticky(IDS) }] as const),
	...['🏁', 'oncompletion'].map(
		(name) => [name, { role: 'on-completion', pattern: sticky('(?:keep|delete)\\b') }] as const,
	),
]);

type Reading = Pick<Field, 'key' | 'value' | 'time' | 'valueFrom' | 'valueTo'>;

const valueAt = (key: FieldKey, valueFrom: number, written: string, value = written): Reading => ({
	key,
	value,
	valueFrom,
	valueTo: valueFrom + written.length,
});

function fieldSpan(reading: Reading, spelling: Spelling, from: number, to: number): Span {
	// Spreading the reading takes longer than all the rest of a field.
	const { key, value, time, valueFrom, valueTo } = reading;
	return { kind: 'field', from, to, field: { key, value, time, spelling, from, to, valueFrom, valueTo } };
}

const SIGN_OR_KEY = new RegExp(`${SIGNS}|::`);

/** Tells quickly whether a text is worth reading for its fields. */
export function mayHoldField(text: string, { trigger }: CardDates): boolean {
	return SIGN_OR_KEY.test(text) || text.includes(trigger) || text.includes(USUAL_TRIGGER);
}

/** Reads a field of Tasks. Whether its sign is only a word depends on what follows, which `settleSigns` looks at. */
export function readSignedField(text: string, from: number): Span | null {
	const [start, sign = '', gap = ''] = matchAt(SIGNED, text, from) ?? [];
	if (!start) return null;
	const priority = PRIORITIES_BY_SIGN.get(sign);
	if (priority) {
		const reading = valueAt('priority', from, start.slice(0, start.length - gap.length), priority);
		return fieldSpan(reading, 'emoji', from, reading.valueTo);
	}
	const valueFrom = from + start.length;
	const other = OTHER_FIELDS.get(sign);
	const key = KEYS_BY_SIGN.get(sign) ?? 'repeat';
	const value = matchAt(other?.pattern ?? (key === 'repeat' ? VALUES.rule : VALUES.day), text, valueFrom)?.[0];
	if (!value) return null;
	const to = valueFrom + value.length;
	if (other) return { kind: 'tasks-field', from, to, role: other.role };
	return fieldSpan(valueAt(key, valueFrom, value), 'emoji', from, to);
}

const DATE_SIGN = new RegExp([...KEYS_BY_SIGN.keys()].join('|'), 'g');

/** Returns the position of the first date whose sign lies in a stretch, or null. */
export function signedDateIn(text: string, { from, to }: Stretch): number | null {
	for (const { index } of text.slice(from, to).matchAll(DATE_SIGN))
		if (readSignedField(text, from + index)) return from + index;
	return null;
}

/** Reads one of Dataview's fields in square or round brackets. */
export function readKeyedField(text: string, from: number): Span | null {
	const [start, name = ''] = matchAt(KEYED, text, from) ?? [];
	if (!start) return null;
	const key = name.toLowerCase();
	const value = keyedValue(key, text, from + start.length);
	const [end] = (value && matchAt(KEYED_END, text, value.end)) ?? [];
	if (!value || !end) return null;
	const closed = value.end + end.length;
	const to = closed + (matchAt(COMMA, text, closed)?.[0].length ?? 0);
	if (value.reading) return fieldSpan(value.reading, 'dataview', from, to);
	const other = OTHER_FIELDS.get(key);
	return other ? { kind: 'tasks-field', from, to, role: other.role } : null;
}

function keyedValue(key: string, text: string, from: number): { end: number; reading?: Reading } | null {
	const dateKey = DATE_KEYS.find((each) => each === key);
	if (dateKey) {
		const [whole, brackets = '', day = '', time] = matchAt(VALUES.keyedDay, text, from) ?? [];
		if (!whole) return null;
		const reading = valueAt(dateKey, from + brackets.length, day);
		return { end: from + whole.length, reading: { ...reading, time: time?.padEnd(5, ':00') } };
	}
	const pattern =
		key === 'priority' ? VALUES.priority : key === 'repeat' ? VALUES.rule : OTHER_FIELDS.get(key)?.pattern;
	const [value] = (pattern && matchAt(pattern, text, from)) ?? [];
	if (!value) return null;
	const end = from + value.length;
	if (key === 'priority') return { end, reading: valueAt(key, from, value, value.toLowerCase()) };
	return key === 'repeat' ? { end, reading: valueAt(key, from, value) } : { end };
}

/** Reads Kanban's date: a trigger, and then the date in braces or as a link of either kind. */
export function readCardDate(text: string, from: number, cards: CardDates): Span | null {
	if (!text.startsWith(cards.trigger, from) && !text.startsWith(USUAL_TRIGGER, from)) return null;
	for (const trigger of [cards.trigger, USUAL_TRIGGER]) {
		const start = from + trigger.length;
		const match = text.startsWith(trigger, from) ? matchAt(VALUES.card, text, start) : null;
		const [whole = '', braced, linked, label] = match ?? [];
		const name = braced ?? label ?? linked?.split('|')[0] ?? '';
		const nameEnd = start + (linked ? 2 : 1) + name.length;
		// Obsidian adds the folder to a link once another note has the same name.
		const segments = linked ? name.split('/') : [name];
		for (let first = 0; whole && first < segments.length; first++) {
			const written = segments.slice(first).join('/');
			const day = cards.read(written);
			if (day)
				return fieldSpan(valueAt('due', nameEnd - written.length, written, day), 'kanban', from, start + whole.length);
		}
	}
	return null;
}
