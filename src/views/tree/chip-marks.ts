// A field is rendered as a mark, and then replaced by its chip. So neither Markdown nor another plugin makes anything of it.
import { fieldsIn, type Field } from '../../core/dates/fields';
import { replaceFields } from '../../core/rows/shown-text';
import { createChip } from './chips';

/** Unicode keeps these 32 code points out of all text. */
const FIRST_MARK = 0xfdd0;
const MARK_COUNT = 32;
const MARK = /[\ufdd0-\ufdef]/g;

export function markFields(text: string): { marked: string; fields: Field[] } {
	const fields = fieldsIn(text).slice(0, MARK_COUNT);
	return { fields, marked: replaceFields(text, fields, (_, index) => String.fromCharCode(FIRST_MARK + index)) };
}

export function showChips(el: HTMLElement, fields: readonly Field[], today: string): void {
	const walker = el.doc.createTreeWalker(el, NodeFilter.SHOW_TEXT);
	const texts: Text[] = [];
	while (walker.nextNode()) texts.push(walker.currentNode as Text);
	for (const text of texts) {
		for (const { 0: mark, index } of [...text.data.matchAll(MARK)].reverse()) {
			const field = fields[mark.charCodeAt(0) - FIRST_MARK];
			if (!field) continue;
			text.splitText(index + 1);
			text.splitText(index).replaceWith(createChip(field, today));
		}
	}
}
