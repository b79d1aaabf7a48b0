import { setIcon } from 'obsidian';
import { chipTextOn } from '../../core/dates/chip-text';
import type { Field, Priority } from '../../core/inline/field';
import { shortDate } from '../../obsidian/dates';

const CHIP_CLASS = 'todo-outliner-chip';

/** Each priority has a shape of its own, so that none is told by its colour alone. */
const PRIORITY_ICONS: Readonly<Record<string, string>> = {
	highest: 'flag',
	high: 'chevrons-up',
	medium: 'arrow-up',
	low: 'arrow-down',
	lowest: 'chevrons-down',
} satisfies Record<Priority, string>;

export const chipText = (field: Field, today: string): string => chipTextOn(today, shortDate)(field);

/** A priority or a rule is an icon, with its words in a span after it. A date is words alone. */
export function createChip(field: Field, today: string): HTMLElement {
	const { key, value } = field;
	const text = chipText(field, today);
	if (key === 'priority' || key === 'repeat') {
		const chip = createSpan({ cls: [CHIP_CLASS, 'has-icon'] });
		if (key === 'priority') chip.setAttr('data-priority', value);
		setIcon(chip, key === 'priority' ? (PRIORITY_ICONS[value] ?? 'flag') : 'repeat');
		chip.createSpan({ text });
		return chip;
	}
	const chip = createEl('time', { cls: CHIP_CLASS, text, attr: { datetime: value } });
	const canBeLate = key === 'due' || key === 'scheduled';
	chip.toggleClass('is-overdue', canBeLate && value < today);
	chip.toggleClass('is-today', (canBeLate || key === 'start') && value === today);
	return chip;
}
