// The Tasks plugin dates a task when it is done or cancelled. This file handles both spellings of those dates.
import { BLOCK_ID } from '../rows/inline-source';

export type DatedKind = 'done' | 'cancelled';

const FIELDS: Readonly<Record<DatedKind, RegExp>> = {
	done: /(?:^| +)(?:✅\ufe0f? *\d{4}-\d\d-\d\d|[[(]completion:: *\d{4}-\d\d-\d\d *[\])])/u,
	cancelled: /(?:^| +)(?:❌\ufe0f? *\d{4}-\d\d-\d\d|[[(]cancelled:: *\d{4}-\d\d-\d\d *[\])])/u,
};

/** Returns the date field with the spaces before it, or an empty string. */
export const dateFieldIn = (text: string, kind: DatedKind): string => FIELDS[kind].exec(text)?.[0] ?? '';

export const withoutDate = (text: string, kind: DatedKind): string => text.replace(FIELDS[kind], '').trimStart();

export function cancelledField(day: string, spelling: 'emoji' | 'dataview'): string {
	return spelling === 'emoji' ? ` ❌ ${day}` : `  [cancelled:: ${day}]`;
}

/** Appends a field to a task's text, before its block id if it has one. */
export function withField(text: string, field: string): string {
	const id = BLOCK_ID.exec(text)?.[0] ?? '';
	return [text.slice(0, text.length - id.length) + field, id.trim()].filter(Boolean).join(' ').trimStart();
}
