// This file says in words where a drop lands, since its mark may be out of sight.
import type { Target } from '../../core/edit/slot';
import { findSectionSlot } from '../../core/operations/sections';
import type { Outline } from '../../core/outline/outline';
import { labelText } from '../../core/rows/row-text';
import { quoted, quotedRow } from '../labels/quoted';

const SIDES = { before: 'above', after: 'below', 'first-child': 'into', 'last-child': 'into' };

export function placeOfItems(outline: Outline, target: Target): string {
	if ('item' in target) return `${SIDES[target.place]} ${quotedRow(outline, target.item)}`;
	if (target.place === 'note-end') return 'at the end';
	if ('heading' in target)
		return target.heading === null ? 'at the top' : `under ${quotedRow(outline, target.heading)}`;
	const above = outline.gapStart(target.line) - 1;
	if (above < outline.bodyStart(null)) return 'at the top';
	if (outline.isNode(above)) return `below ${quotedRow(outline, above)}`;
	const { kind } = outline.at(above);
	const isProse = kind === 'paragraph' || kind === 'continuation';
	const words = isProse && labelText(outline.lineText(above).replace(/^[>\s]+/, ''));
	return words ? `below ${quoted(words)}` : 'at the mark';
}

export function placeOfSections(outline: Outline, target: Target): string {
	const level = `as heading ${findSectionSlot(outline, target).level}`;
	if (!('item' in target)) return `at the end, ${level}`;
	const side = target.place === 'after' ? 'after the section' : SIDES[target.place];
	return `${side} ${quotedRow(outline, target.item)}, ${level}`;
}
