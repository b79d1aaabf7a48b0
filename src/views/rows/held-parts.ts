import type { Field } from '../../core/inline/field';
import { heldIndex, MARK, type Held } from '../../core/inline/row-source';
import { createRowChip } from './row-chips';

const GAP_CLASS = 'todo-outliner-gap';

export interface ShownChip {
	field: Field;
	el: HTMLElement;
}

/** Replaces each mark in an element by what it stands for, and returns the labels among those, in their order. */
export function showHeld(el: HTMLElement, held: readonly Held[], today: string): ShownChip[] {
	const walker = el.doc.createTreeWalker(el, NodeFilter.SHOW_TEXT);
	const texts: Text[] = [];
	while (walker.nextNode()) texts.push(walker.currentNode as Text);
	const chips: ShownChip[] = [];
	for (const text of texts) {
		for (const { 0: mark, index } of [...text.data.matchAll(MARK)].reverse()) {
			const part = held[heldIndex(mark)];
			if (part === undefined) continue;
			text.splitText(index + 1);
			const place = text.splitText(index);
			if (typeof part === 'string') place.replaceWith(part);
			else if ('code' in part) place.replaceWith(createEl('code', { text: part.code }));
			else {
				const chip = createRowChip(part, today);
				place.replaceWith(chip);
				setGapApart(text);
				chips.push({ field: part, el: chip });
			}
		}
	}
	return chips.sort((a, b) => a.field.from - b.field.from);
}

/** Takes a label out of its text, and gives the space before it back to the words. */
export function removeChip({ el }: ShownChip): void {
	const before = el.previousSibling;
	if (before?.instanceOf(HTMLElement) && before.hasClass(GAP_CLASS)) before.replaceWith(before.textContent);
	el.remove();
}

/** The space before a label gets an element of its own, or a done row's line would be drawn through it. */
function setGapApart(before: Text): void {
	if (!before.data) return;
	const words = before.data.replace(/[ \t]+$/, '');
	// A label that is written right after a word gets the room too, but no space in the row's name.
	before.after(createSpan({ cls: GAP_CLASS, text: words === before.data ? '' : ' ' }));
	before.data = words;
}
