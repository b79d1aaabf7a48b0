// This file reads the dates, the priority and the recurrence that Tasks, Dataview and Kanban write into a todo's text.
import { withoutCodeSpans } from '../move/prose';
import { isDay } from './days';

/** The keys are Dataview's. The first sign of each is the one that Tasks writes. */
export const DATE_SIGNS = {
	due: ['📅', '📆', '🗓'],
	scheduled: ['⏳', '⌛'],
	start: ['🛫'],
	completion: ['✅'],
	created: ['➕'],
	cancelled: ['❌'],
} as const;
export const PRIORITY_SIGNS = { highest: '🔺', high: '⏫', medium: '🔼', low: '🔽', lowest: '⏬' } as const;

export type DateKey = keyof typeof DATE_SIGNS;
export type Priority = keyof typeof PRIORITY_SIGNS;
export type FieldKey = DateKey | 'priority' | 'repeat';
export type Spelling = 'emoji' | 'dataview' | 'kanban';

export interface Field {
	key: FieldKey;
	/** This is a day, the name of a priority, or the words of a rule. */
	value: string;
	/** Dataview allows a time after the day. */
	time?: string;
	spelling: Spelling;
	from: number;
	to: number;
	/** The value is written between these positions. */
	valueFrom: number;
	valueTo: number;
}

export type FieldValues = Partial<Record<FieldKey, string>>;

const DAY = String.raw`\d{4}-\d\d-\d\d(?!\d)`;
const RULE = '[a-z0-9](?:[a-z0-9, !]{0,200}[a-z0-9!])?';
const DATE_KEYS = Object.keys(DATE_SIGNS) as DateKey[];
const KEYS_BY_SIGN = new Map<unknown, DateKey>(
	DATE_KEYS.flatMap((key) => DATE_SIGNS[key].map((sign) => [sign, key] as const)),
);
const SIGNS = Object.values(DATE_SIGNS).flat().join('|');
const PRIORITY_SIGN = Object.values(PRIORITY_SIGNS).join('|');
const inBrackets = (field: string) => String.raw`[[(] *${field} *[\])]`;

/** The last pattern passes over a link, since the name of a note holds no field. */
const FIELD = new RegExp(
	[
		String.raw`(?<sign>${SIGNS})\ufe0f?(?<gap> *)(?<day>${DAY})`,
		String.raw`(?<prioritySign>${PRIORITY_SIGN})\ufe0f?`,
		String.raw`🔁\ufe0f? *(?<emojiRule>${RULE})`,
		inBrackets(
			String.raw`(?<dateKey>${DATE_KEYS.join('|')}):: *(?:\[\[)?(?<keyedDay>${DAY})(?:[T ](?<time>\d\d:\d\d)(?::\d\d)?)?(?:\]\])?`,
		),
		inBrackets(`priority:: *(?<priority>${Object.keys(PRIORITY_SIGNS).join('|')})`),
		inBrackets(`repeat:: *(?<keyedRule>${RULE})`),
		String.raw`@(?:\{|\[\[)(?<cardDay>${DAY})(?:\}|\]\])`,
		String.raw`\[\[[^[\]]*\]\]`,
	].join('|'),
	'giu',
);
const MAY_HOLD_FIELD = new RegExp(`${SIGNS}|${PRIORITY_SIGN}|🔁|::|@[{[]`, 'u');
/** Tasks reads its fields from the end of the line, past tags and its own other fields. */
const MORE_FIELDS = new RegExp(String.raw`^\s*(?:$|[#^]|${SIGNS}|${PRIORITY_SIGN}|🔁|🏁|🆔|⛔)`, 'u');

export const isDateKey = (key: string): key is DateKey => key in DATE_SIGNS;

function fieldOf({ 0: whole, index: from, groups = {}, input }: RegExpExecArray): Field | null {
	const { sign, gap, day, prioritySign, emojiRule, dateKey, keyedDay, time, priority, keyedRule, cardDay } = groups;
	const to = from + whole.length;
	const field = (key: FieldKey, spelling: Spelling, written: string, value = written): Field => {
		const valueFrom = from + whole.lastIndexOf(written);
		return { key, value, time, spelling, from, to, valueFrom, valueTo: valueFrom + written.length };
	};
	const dateSigned = KEYS_BY_SIGN.get(sign);
	// Among other words, a date counts only as Tasks writes it, with a space after its sign.
	if (dateSigned && day) return gap || MORE_FIELDS.test(input.slice(to)) ? field(dateSigned, 'emoji', day) : null;
	if (dateKey && keyedDay) return field(dateKey.toLowerCase() as DateKey, 'dataview', keyedDay);
	if (cardDay) return field('due', 'kanban', cardDay);
	if (emojiRule) return field('repeat', 'emoji', emojiRule);
	if (keyedRule) return field('repeat', 'dataview', keyedRule);
	if (priority) return field('priority', 'dataview', priority, priority.toLowerCase());
	const [name] = Object.entries(PRIORITY_SIGNS).find(([, each]) => each === prioritySign) ?? [];
	return name ? field('priority', 'emoji', whole, name) : null;
}

/** Returns all that is written as a field outside code, impossible dates included. */
export function writtenFields(text: string): Field[] {
	const fields: Field[] = [];
	const prose = MAY_HOLD_FIELD.test(text) ? withoutCodeSpans(text) : null;
	// `matchAll` would copy this long pattern for each text.
	for (let match; prose !== null && (match = FIELD.exec(prose));) {
		const field = fieldOf(match);
		if (field) fields.push(field);
	}
	return fields;
}

/** Returns the fields that count. An impossible date is text. */
export function fieldsIn(text: string): Field[] {
	return writtenFields(text).filter(({ key, value }) => !isDateKey(key) || isDay(value));
}

/** Of two fields with one key the first counts, as it does for Tasks. */
export function fieldValues(text: string): FieldValues {
	const values: FieldValues = {};
	for (const { key, value } of fieldsIn(text)) values[key] ??= value;
	return values;
}

/** A todo's day is the earlier of its due and scheduled dates, or with neither its start date. */
export function dayOf({ due, scheduled, start }: FieldValues): string | null {
	return (due && scheduled && scheduled < due ? scheduled : (due ?? scheduled ?? start)) ?? null;
}

/** Returns where more words belong: before the fields that end a text, since Tasks reads none with words after it. */
export function endOfWords(text: string): number {
	const fields = writtenFields(text);
	const hasWordsAfter = fields.map(({ to }, index) => !MORE_FIELDS.test(text.slice(to, fields[index + 1]?.from)));
	const first = fields[hasWordsAfter.lastIndexOf(true) + 1];
	return first ? text.slice(0, first.from).trimEnd().length : text.length;
}

/** Replaces each of a text's fields. */
export function replaceFields(text: string, fields: readonly Field[], by: (field: Field) => string): string {
	return fields.reduceRight((rest, field) => rest.slice(0, field.from) + by(field) + rest.slice(field.to), text);
}
