import { localDay } from '../../core/dates/days';
import type { Outline } from '../../core/outline/outline';
import { labelOf } from '../../core/rows/row-text';
import { chipText } from './chips';

const MAX_NAME_LENGTH = 60;

/** Returns a node as its row shows it, cut short and in quotation marks. */
export function quotedRow(outline: Outline, node: number): string {
	return quoted(labelOf(outline, node, (field) => `· ${chipText(field, localDay())}`));
}

export function quoted(words: string): string {
	const letters = [...words];
	const cut = letters.length > MAX_NAME_LENGTH ? '…' : '';
	return `“${letters.slice(0, MAX_NAME_LENGTH).join('')}${cut}”`;
}
