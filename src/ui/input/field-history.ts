// A browser cannot undo what a script has typed into a field, so the keys that waited have a history of their own.
import { lookUpKey } from '../key-events';
import { HISTORY_KEYS } from '../undo-controls';

export type Field = HTMLInputElement | HTMLTextAreaElement;

interface FieldState {
	text: string;
	from: number;
	to: number;
}

export type ChangeKind = 'typing' | 'deleting' | 'clipboard';

interface FieldChange {
	kind: ChangeKind;
	before: FieldState;
	after: FieldState;
}

type FieldHistory = Record<'undo' | 'redo', FieldChange[]>;

const histories = new WeakMap<Field, FieldHistory>();

function stateOf({ value, selectionStart, selectionEnd }: Field): FieldState {
	return { text: value, from: selectionStart ?? 0, to: selectionEnd ?? 0 };
}

const tellOfInput = (field: Field) => field.dispatchEvent(new InputEvent('input', { bubbles: true }));

/** As in a browser, one undo takes back a run of typing or of deleting, or one paste or cut. */
export function changeField(field: Field, kind: ChangeKind, change: () => void): void {
	const history = historyOf(field);
	const before = stateOf(field);
	change();
	const after = stateOf(field);
	const last = history.undo.at(-1);
	if (after.text === before.text) return;
	if (last && goesOn(last, kind, before)) last.after = after;
	else history.undo.push({ kind, before, after });
	history.redo = [];
	tellOfInput(field);
}

function goesOn({ kind: lastKind, after }: FieldChange, kind: ChangeKind, now: FieldState): boolean {
	const isUnmoved = after.text === now.text && after.from === now.from && after.to === now.to;
	return isUnmoved && kind === lastKind && kind !== 'clipboard';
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
	history[direction === 'undo' ? 'redo' : 'undo'].push({ ...change, before: after, after: before });
	field.value = before.text;
	field.setSelectionRange(before.from, before.to);
	tellOfInput(field);
}
