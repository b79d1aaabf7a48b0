// This file does in a text field what the browser does for a real key.
import { Platform } from 'obsidian';
import { isKey } from '../key-events';
import { changeField, type ChangeKind, type Field } from './field-history';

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

export const isField = (el: Element): el is Field => el.matches('textarea, input[type=text], input[type=search]');

export function editField(event: KeyboardEvent, field: Field, copy: CopyText): void {
	const cuts = isKey(event, 'Mod-x') || (!Platform.isMacOS && isKey(event, 'Shift-Delete'));
	if (event.key === 'Enter' && field.matches('textarea')) putInField('\n', field, 'typing');
	else if (isKey(event, 'Mod-a')) field.select();
	else if (cuts || isKey(event, 'Mod-c')) {
		const selected = field.value.slice(field.selectionStart ?? 0, field.selectionEnd ?? 0);
		if (selected) copy(selected);
		if (cuts) putInField('', field, 'clipboard');
	} else if (event.key === 'Backspace' || event.key === 'Delete') deleteBy(event, field);
	else moveCursor(event, field, event.shiftKey ? 'extend' : 'move');
}

export function putInField(text: string, field: Field, kind: ChangeKind): void {
	if (takes(field, text)) changeField(field, kind, () => replaceSelected(field, text));
}

function takes(field: Field, text: string): boolean {
	const before = new InputEvent('beforeinput', { inputType: 'insertText', data: text, cancelable: true });
	return !field.readOnly && field.dispatchEvent(before);
}

function replaceSelected(field: Field, text: string): void {
	field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
}

function deleteBy(event: KeyboardEvent, field: Field): void {
	if (!takes(field, '')) return;
	changeField(field, 'deleting', () => {
		if (field.selectionStart === field.selectionEnd) moveCursor(event, field, 'extend');
		replaceSelected(field, '');
	});
}

function moveCursor(event: KeyboardEvent, field: Field, how: 'move' | 'extend'): void {
	const [direction, unit] = CURSOR_KEYS[event.key] ?? [];
	if (direction && unit) field.doc.getSelection()?.modify(how, direction, widened(unit, event));
}

/** Ctrl and Option go by words, and Ctrl-End to the very end. Command goes to the edge of the line or the text. */
function widened(unit: string, { ctrlKey, altKey, metaKey }: KeyboardEvent): string {
	if (unit === 'character' && metaKey) return 'lineboundary';
	if (unit === 'character') return ctrlKey || altKey ? 'word' : unit;
	return metaKey || (ctrlKey && unit === 'lineboundary') ? 'documentboundary' : unit;
}
