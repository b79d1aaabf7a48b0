import { fieldsIn, replaceFields, type Field } from '../dates/fields';
import { labelText, mayHoldMarkup } from './inline-source';

/** Returns the words on a field's chip. */
export type ChipText = (field: Field) => string;

/** This matches code, links, escapes, comments and emphasis. The groups hold what is shown of them. */
const MARKUP =
	/(`+)(.+?)\1|!?\[\[(?:[^[\]|]*\|)?([^[\]]*)\]\]|!?\[([^[\]]*)\]\([^()]*\)|\\(\p{P})|%%.*?%%|(\*+|~~|==)/gu;

/** Returns about what a row shows of a text, without rendering it. */
export function shownText(source: string, chipText: ChipText): string {
	const text = labelText(source);
	const worded = replaceFields(text, fieldsIn(text), chipText);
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
