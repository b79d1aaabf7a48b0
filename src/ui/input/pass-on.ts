// A key that has waited is no longer a real one, so the browser does nothing for it. This file does that part.
import { EditorView } from '@codemirror/view';
import type { ClipboardContent } from '../clipboard/html-list';
import { isCharacter, isKey } from '../key-events';

/** This is a key or a paste, with the element that had the focus at the time. */
export type Keystroke = { target: Element | null } & ({ event: KeyboardEvent } | { pasted(): ClipboardContent });

type Field = HTMLInputElement | HTMLTextAreaElement;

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

const isField = (el: HTMLElement): el is Field => el.matches('textarea, input[type=text], input[type=search]');

export function passOn(key: Keystroke, el: HTMLElement): void {
	if (el.doc.activeElement !== el) el.focus({ preventScroll: true });
	if ('event' in key) return press(key.event, el);
	const { text, html } = key.pasted();
	const clipboardData = new DataTransfer();
	clipboardData.setData('text/plain', text);
	if (html) clipboardData.setData('text/html', html);
	if (el.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))) type(text, el);
}

function press(event: KeyboardEvent, el: HTMLElement): void {
	if (!el.dispatchEvent(new KeyboardEvent('keydown', event))) return;
	if (event.key === 'Tab') tab(el, event.shiftKey ? -1 : 1);
	else if (el.matches('button')) {
		if (isKey(event, 'Enter') || isKey(event, ' ')) el.click();
	} else if (isCharacter(event)) type(event.key, el);
	else if (isField(el)) editField(event, el);
}

function tab(el: HTMLElement, step: number): void {
	const stops = el.closest('.modal')?.findAll('input, textarea, select, button') ?? [];
	stops.at((stops.indexOf(el) + step) % stops.length)?.focus();
}

function editField(event: KeyboardEvent, field: Field): void {
	if (event.key === 'Enter' && field.matches('textarea')) return type('\n', field);
	if (isKey(event, 'Mod-a')) return field.select();
	const [direction, unit] = CURSOR_KEYS[event.key] ?? [];
	if (!direction) return;
	const deletes = event.key === 'Backspace' || event.key === 'Delete';
	const byWord = unit === 'character' && (event.ctrlKey || event.altKey);
	if (!deletes || field.selectionStart === field.selectionEnd)
		field.doc.getSelection()?.modify(deletes || event.shiftKey ? 'extend' : 'move', direction, byWord ? 'word' : unit);
	if (deletes) type('', field);
}

function type(text: string, el: HTMLElement): void {
	if (isField(el)) {
		const before = new InputEvent('beforeinput', { inputType: 'insertText', data: text, cancelable: true });
		if (el.readOnly || !el.dispatchEvent(before)) return;
		el.setRangeText(text, el.selectionStart ?? 0, el.selectionEnd ?? 0, 'end');
		el.dispatchEvent(new InputEvent('input', { bubbles: true }));
	} else if (el.isContentEditable) {
		const view = EditorView.findFromDOM(el);
		view?.dispatch(view.state.replaceSelection(text), { userEvent: 'input.type', scrollIntoView: true });
	}
}
