import { setIcon } from 'obsidian';
import { isDateKey, type DateKey, type Field } from '../../core/inline/field';
import { nearDayName, shortDate } from '../../obsidian/dates';

/** A due date needs no word before it. */
const DATE_WORDS: Readonly<Record<DateKey, string>> = {
	due: '',
	scheduled: 'Scheduled',
	start: 'Starts',
	completion: 'Done',
	created: 'Created',
	cancelled: 'Cancelled',
};

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function chipText({ key, value, time }: Field, today: string): string {
	if (!isDateKey(key)) return key === 'priority' ? capitalised(value) : value;
	const word = key === 'start' && value < today ? 'Started' : DATE_WORDS[key];
	const near = nearDayName(value, today);
	return [word, (word ? near?.toLowerCase() : near) ?? shortDate(value, today), time].filter(Boolean).join(' ');
}

export function createChip(field: Field, today: string): HTMLElement {
	const { key, value } = field;
	const [cls, text] = ['todo-outliner-chip', chipText(field, today)];
	if (key === 'priority') return createSpan({ cls, text, attr: { 'data-priority': value } });
	if (key === 'repeat') {
		const chip = createSpan({ cls: [cls, 'is-rule'] });
		setIcon(chip, 'repeat');
		chip.appendText(text);
		return chip;
	}
	const chip = createEl('time', { cls, text, attr: { datetime: value } });
	const canBeLate = key === 'due' || key === 'scheduled';
	chip.toggleClass('is-overdue', canBeLate && value < today);
	chip.toggleClass('is-today', (canBeLate || key === 'start') && value === today);
	return chip;
}
