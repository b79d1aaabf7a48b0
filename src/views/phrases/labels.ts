import { Platform } from 'obsidian';
import type { PhraseKey, Reading } from '../../core/dates/phrases';
import type { Field } from '../../core/inline/field';
import { createChip } from '../labels/chips';

const ORDER: readonly PhraseKey[] = ['priority', 'repeat', 'due'];
/** A label on a row says what it is by its look. A screen reader needs the word. */
const SPOKEN: Readonly<Record<PhraseKey, string>> = { priority: 'Priority', repeat: 'Repeats', due: 'Due' };

export const modName = (): string => (Platform.isMacOS ? 'Cmd' : 'Ctrl');

/** Draws the labels that a row would have for some fields. */
export function createLabels(fields: Reading['fields'], today: string): HTMLElement {
	const el = createSpan('todo-outliner-labels');
	for (const key of ORDER) {
		const value = fields[key];
		if (!value) continue;
		const field: Field = { key, value, spelling: 'emoji', from: 0, to: 0, valueFrom: 0, valueTo: 0 };
		const chip = el.appendChild(createChip(field, today));
		chip.prepend(createSpan({ cls: 'todo-outliner-spoken', text: `${SPOKEN[key]}: ` }));
		chip.createSpan({ cls: 'todo-outliner-spoken', text: '. ' });
	}
	return el;
}

/** The focus stays where the user types. A field among the rows would else be left, and so added. */
export function onPress(el: HTMLElement, run: (event: MouseEvent) => unknown): void {
	el.addEventListener('mousedown', (event) => event.preventDefault());
	el.addEventListener('click', run);
}
