// The dates that the Tasks plugin gives a task when it is done or cancelled, in its two spellings.
import { BLOCK_ID } from '../rows/inline-source';

export type DatedKind = 'done' | 'cancelled';

const FIELDS: Readonly<Record<DatedKind, RegExp>> = {
	done: /(?:^| +)(?:✅\ufe0f? *\d{4}-\d\d-\d\d|[[(]completion:: *\d{4}-\d\d-\d\d *[\])])/u,
	cancelled: /(?:^| +)(?:❌\ufe0f? *\d{4}-\d\d-\d\d|[[(]cancelled:: *\d{4}-\d\d-\d\d *[\])])/u,
};

/** The field with the spaces before it, or an empty text. */
export const dateFieldIn = (text: string, kind: DatedKind): string => FIELDS[kind].exec(text)?.[0] ?? '';

export const withoutDate = (text: string, kind: DatedKind): string => text.replace(FIELDS[kind], '').trimStart();

export function cancelledField(day: string, spelling: 'emoji' | 'dataview'): string {
	return spelling === 'emoji' ? ` ❌ ${day}` : `  [cancelled:: ${day}]`;
}

/** A block id stays last. */
export function withField(text: string, field: string): string {
	const id = BLOCK_ID.exec(text)?.[0] ?? '';
	return [text.slice(0, text.length - id.length) + field, id.trim()].filter(Boolean).join(' ').trimStart();
}
