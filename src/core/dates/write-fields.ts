import { BLOCK_ID } from '../rows/inline-source';
import {
	DATE_SIGNS,
	PRIORITY_SIGNS,
	dayOf,
	writtenFields,
	type DateKey,
	type Field,
	type FieldValues,
	type Priority,
	type Spelling,
} from './fields';

/** Null removes a field. */
export type FieldChanges = { [Key in DateKey]?: string | null } & { priority?: Priority | null };
type WritableKey = keyof FieldChanges;

/** A new field cannot be spelled as Kanban does, which has one date and no priority. */
export type NewSpelling = Exclude<Spelling, 'kanban'>;

/** Appends a field to a todo's text, before its block id if it has one. */
export function appendField(text: string, field: string): string {
	const id = BLOCK_ID.exec(text)?.[0] ?? '';
	return [text.slice(0, text.length - id.length).trimEnd() + field, id.trim()].filter(Boolean).join(' ').trimStart();
}

/** Returns a field as Tasks writes it, with the spaces before it. */
export function spellField(key: WritableKey, value: string, spelling: NewSpelling): string {
	if (spelling === 'dataview') return `  [${key}:: ${value}]`;
	return key === 'priority' ? ` ${PRIORITY_SIGNS[value as Priority]}` : ` ${DATE_SIGNS[key][0]} ${value}`;
}

/** Spells a new field like the last one of the line, down to its brackets and the spaces before it. */
function spellLike(text: string, model: Field, key: WritableKey, value: string): string {
	if (model.spelling === 'emoji') return spellField(key, value, 'emoji');
	const gap = text.slice(0, model.from).endsWith('  ') ? '  ' : ' ';
	return text[model.from] === '(' ? `${gap}(${key}:: ${value})` : `${gap}[${key}:: ${value}]`;
}

/** Takes a field out with the spaces before it, or at the start of the text with those after it. */
export function removeField(text: string, { from, to }: Field): string {
	const [before, after] = [text.slice(0, from), text.slice(to)];
	return (/^[\p{L}\p{N}#]/u.test(after) ? before + after : before.trimEnd() + after).trim();
}

function withField(text: string, key: WritableKey, value: string | null, usual: NewSpelling): string {
	const fields = writtenFields(text);
	const own = fields.filter((field) => field.key === key);
	if (value === null) return own.reduceRight(removeField, text);
	if (own.length) {
		const written = ({ spelling }: Field) =>
			key === 'priority' && spelling === 'emoji' ? PRIORITY_SIGNS[value as Priority] : value;
		return own.reduceRight(
			(rest, field) =>
				field.value === value ? rest : rest.slice(0, field.valueFrom) + written(field) + rest.slice(field.valueTo),
			text,
		);
	}
	const model = fields.findLast(({ spelling }) => spelling !== 'kanban');
	return appendField(text, model ? spellLike(text, model, key, value) : spellField(key, value, usual));
}

/** A field that the text has keeps its spelling and place. `usual` is the spelling for a text with no field. */
export function withFields(text: string, changes: FieldChanges, usual: NewSpelling = 'emoji'): string {
	return (Object.entries(changes) as [WritableKey, string | null | undefined][]).reduce(
		(soFar, [key, value]) => (value === undefined ? soFar : withField(soFar, key, value, usual)),
		text,
	);
}

/** Returns the least change that gives a todo another day. A deadline moves only if it would else come first. */
export function changesForDay(values: FieldValues, day: string): FieldChanges {
	const { due, scheduled, start } = values;
	if (!due && !scheduled) return start ? { start: day } : { due: day };
	const old = dayOf(values) ?? day;
	if (day <= old) return scheduled === old ? { scheduled: day } : { due: day };
	return { ...(scheduled && scheduled < day && { scheduled: day }), ...(due && due < day && { due: day }) };
}
