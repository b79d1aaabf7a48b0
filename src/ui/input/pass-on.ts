// A key that has waited is no longer a real one, so the browser does nothing for it. This file does that part.
import { EditorView } from '@codemirror/view';
import type { ClipboardContent } from '../clipboard/html-list';
import { isCharacter, isKey } from '../key-events';
import { editField, isField, putInField, type CopyText } from './edit-field';
import type { ChangeKind } from './field-history';

/** This is a key or a paste, with the element that had the focus at the time. */
export type Keystroke = { target: Element | null } & ({ event: KeyboardEvent } | { pasted(): ClipboardContent });

export function passOn(key: Keystroke, el: HTMLElement, copy: CopyText): void {
	if (el.doc.activeElement !== el) el.focus({ preventScroll: true });
	if ('event' in key) return press(key.event, el, copy);
	const { text, html } = key.pasted();
	const clipboardData = new DataTransfer();
	clipboardData.setData('text/plain', text);
	if (html) clipboardData.setData('text/html', html);
	if (el.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })))
		type(text, el, 'clipboard');
}

function press(event: KeyboardEvent, el: HTMLElement, copy: CopyText): void {
	if (!el.dispatchEvent(new KeyboardEvent('keydown', event))) return;
	if (event.key === 'Tab') tab(el, event.shiftKey ? -1 : 1);
	else if (el.matches('button')) {
		if (isKey(event, 'Enter') || isKey(event, ' ')) el.click();
	} else if (isCharacter(event)) type(event.key, el, 'typing');
	else if (isField(el)) editField(event, el, copy);
}

function tab(el: HTMLElement, step: number): void {
	const stops = el.closest('.modal')?.findAll('input, textarea, select, button') ?? [];
	stops.at((stops.indexOf(el) + step) % stops.length)?.focus();
}

function type(text: string, el: HTMLElement, kind: ChangeKind): void {
	if (isField(el)) return putInField(text, el, kind);
	const view = el.isContentEditable ? EditorView.findFromDOM(el) : null;
	view?.dispatch(view.state.replaceSelection(text), { userEvent: 'input.type', scrollIntoView: true });
}
