// This file makes the labels of a row, and marks those that open a picker.
import type { Field } from '../../core/inline/field';
import { createChip } from '../labels/chips';

/** This marks words that are part of a row's text, but take no room. */
export const UNSHOWN_CLASS = 'todo-outliner-unshown';

/** The other dates record what has happened. */
const PICKED_FIELDS = ['due', 'scheduled', 'start', 'priority', 'repeat'] as const;

export type PickedField = (typeof PICKED_FIELDS)[number];

const picked = (key: string | null | undefined) => PICKED_FIELDS.find((each) => each === key);

export function createRowChip(field: Field, today: string): HTMLElement {
	const chip = createChip(field, today);
	if (chip.hasClass('has-icon')) {
		// A row shows the icon alone. The words stay for the row's name, and as a tooltip.
		chip.lastElementChild?.addClass(UNSHOWN_CLASS);
		chip.title = field.key === 'priority' ? `${chip.textContent} priority` : `Repeats ${chip.textContent}`;
	}
	if (picked(field.key)) {
		chip.addClass('is-clickable');
		chip.setAttr('data-field', field.key);
	}
	return chip;
}

/** A heading or a plain item may show labels too, but only a todo's can be changed. */
export const fieldAt = (target: Element): PickedField | undefined =>
	picked(target.closest('[data-status] [data-field]')?.getAttr('data-field'));
