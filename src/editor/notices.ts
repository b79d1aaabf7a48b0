import { Notice } from 'obsidian';
import type { Refusal } from '../core/edit/refusal';
import { MESSAGES } from '../core/edit/refusal-messages';

/** A notice that the user must act on stays until it is dismissed. */
export const UNTIL_DISMISSED = 0;

/** Says why an action did nothing, where that is not plain to see. */
export function explain({ reason }: Refusal): void {
	if (reason !== 'not-applicable' && reason !== 'blocked') new Notice(MESSAGES[reason]);
}

/** As a sentence. */
export function messageOf(error: unknown): string {
	const message = error instanceof Error ? error.message : String(error);
	return /[a-z\d')]$/i.test(message) ? `${message}.` : message;
}

const UNDO_OFFER_MS = 10_000;

/** A notice with a button. */
export function offerUndo(text: string, undo: () => void, duration = UNDO_OFFER_MS): void {
	const message = createFragment((fragment) => {
		fragment.appendText(`${text} `);
		fragment
			.createEl('button', { cls: 'todo-outliner-notice-button', text: 'Undo' })
			.addEventListener('click', undo, { once: true });
	});
	new Notice(message, duration);
}
