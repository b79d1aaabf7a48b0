// A browser cannot undo what a script has typed into a field, so the keys that waited have a history of their own.
import { lookUpKey } from '../key-events';
import { HISTORY_KEYS } from '../undo-controls';

export type Field = HTMLInputElement | HTMLTextAreaElement;

interface FieldState {
	text: string;
	from: number;
	to: number;
}

interface FieldChange {
	before: FieldState;
	after: FieldState;
}

type FieldHistory = Record<'undo' | 'redo', FieldChange[]>;

const histories = new WeakMap<Field, FieldHistory>();

function stateOf({ value, selectionStart, selectionEnd }: Field): FieldState {
	return { text: value, from: selectionStart ?? 0, to: selectionEnd ?? 0 };
}

const tellOfInput = (field: Field) => field.dispatchEvent(new InputEvent('input', { bubbles: true }));

/** Replaces the selection. As in a browser, one undo takes back all that was typed without moving the cursor. */
export function replaceSelected(field: Field, text: string): void {
	const history = historyOf(field);
	const before = stateOf(field);
	field.setRangeText(text, before.from, before.to, 'end');
	const last = history.undo.at(-1);
	const goesOn = last?.after.text === before.text && last.after.to === before.to;
	if (goesOn) last.after = stateOf(field);
	else history.undo.push({ before, after: stateOf(field) });
	history.redo = [];
	tellOfInput(field);
}

function historyOf(field: Field): FieldHistory {
	const known = histories.get(field);
	if (known) return known;
	const history: FieldHistory = { undo: [], redo: [] };
	histories.set(field, history);
	(field as HTMLElement).addEventListener('keydown', (event) => revert(field, history, event));
	return history;
}

/** If real keys have changed the text since, the key is left to the browser, which knows of those. */
function revert(field: Field, history: FieldHistory, event: KeyboardEvent): void {
	const direction = lookUpKey(event, HISTORY_KEYS);
	const change = direction && history[direction].at(-1);
	if (!direction || change?.after.text !== field.value || field.readOnly) return;
	const { before, after } = change;
	event.preventDefault();
	history[direction].pop();
	history[direction === 'undo' ? 'redo' : 'undo'].push({ before: after, after: before });
	field.value = before.text;
	field.setSelectionRange(before.from, before.to);
	tellOfInput(field);
}
