// This file does in a text field what the browser does for a real key.
import { isKey } from '../key-events';
import { replaceSelected, type Field } from './field-history';

/** Puts text on the clipboard, so that a paste that waits behind the copy finds it. */
export type CopyText = (text: string) => void;

const CURSOR_KEYS: Record<string, [direction: string, unit: string] | undefined> = {
	ArrowLeft: ['left', 'character'],
	ArrowRight: ['right', 'character'],
	ArrowUp: ['backward', 'line'],
	ArrowDown: ['forward', 'line'],
	Home: ['backward', 'lineboundary'],
	End: ['forward', 'lineboundary'],
	Backspace: ['backward', 'character'],
	Delete: ['forward', 'character'],
};

export const isField = (el: HTMLElement): el is Field => el.matches('textarea, input[type=text], input[type=search]');

export function editField(event: KeyboardEvent, field: Field, copy: CopyText): void {
	if (event.key === 'Enter' && field.matches('textarea')) typeInField('\n', field);
	else if (isKey(event, 'Mod-a')) field.select();
	else if (isKey(event, 'Mod-c') || isKey(event, 'Mod-x')) copySelected(event, field, copy);
	else moveOrDelete(event, field);
}

export function typeInField(text: string, field: Field): void {
	const before = new InputEvent('beforeinput', { inputType: 'insertText', data: text, cancelable: true });
	if (!field.readOnly && field.dispatchEvent(before)) replaceSelected(field, text);
}

function copySelected(event: KeyboardEvent, field: Field, copy: CopyText): void {
	const text = field.value.slice(field.selectionStart ?? 0, field.selectionEnd ?? 0);
	if (!text) return;
	copy(text);
	if (isKey(event, 'Mod-x')) typeInField('', field);
}

function moveOrDelete(event: KeyboardEvent, field: Field): void {
	const [direction, unit] = CURSOR_KEYS[event.key] ?? [];
	if (!direction || !unit) return;
	const deletes = event.key === 'Backspace' || event.key === 'Delete';
	if (!deletes || field.selectionStart === field.selectionEnd)
		field.doc.getSelection()?.modify(deletes || event.shiftKey ? 'extend' : 'move', direction, widened(unit, event));
	if (deletes) typeInField('', field);
}

/** Ctrl and Option go by words, and Ctrl-End to the very end. Command goes to the edge of the line or the text. */
function widened(unit: string, { ctrlKey, altKey, metaKey }: KeyboardEvent): string {
	if (unit === 'character' && metaKey) return 'lineboundary';
	if (unit === 'character') return ctrlKey || altKey ? 'word' : unit;
	return metaKey || (ctrlKey && unit === 'lineboundary') ? 'documentboundary' : unit;
}
