import { fieldsIn, type Field } from '../dates/fields';
import { mayHoldMarkup, rowText } from './inline-source';

/** Returns the words on a field's chip. */
export type ChipText = (field: Field) => string;

/** This matches code, links, escapes, comments and emphasis. The groups hold what is shown of them. */
const MARKUP =
	/(`+)(.+?)\1|!?\[\[(?:[^[\]|]*\|)?([^[\]]*)\]\]|!?\[([^[\]]*)\]\([^()]*\)|\\(\p{P})|%%.*?%%|(\*+|~~|==)/gu;

/** Replaces each of a text's fields. */
export function replaceFields(
	text: string,
	fields: readonly Field[],
	by: (field: Field, index: number) => string,
): string {
	return fields.reduceRight(
		(rest, field, index) => rest.slice(0, field.from) + by(field, index) + rest.slice(field.to),
		text,
	);
}

/** Returns about what a row shows of a text, without rendering it. */
export function shownText(source: string, chipText: ChipText): string {
	const text = rowText(source);
	const worded = replaceFields(text, fieldsIn(text), (field) => chipText(field));
	if (!mayHoldMarkup(worded)) return worded;
	return worded.replace(
		MARKUP,
		(found, _, code?: string, alias?: string, label?: string, escaped?: string, emphasis?: string) => {
			// A lone star is no emphasis.
			const isText = emphasis !== undefined && worded.indexOf(emphasis) === worded.lastIndexOf(emphasis);
			return code ?? alias ?? label ?? escaped ?? (isText ? found : '');
		},
	);
}
