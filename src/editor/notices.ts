import { Notice } from 'obsidian';
import type { Refusal, RefusalReason } from '../core/edit/refusal';

const MESSAGES: Record<RefusalReason, string | null> = {
	'not-applicable': null,
	blocked: null,
	'heading-range': 'Heading levels run from 1 to 6, and this would take a heading past them. Nothing was changed.',
	unsafe:
		'Nothing was changed: the text nearby would be read differently. Look for an unclosed code block or comment, or for indented text.',
	gone: 'That line is no longer in the note. Nothing was changed.',
	ambiguous: 'The note changed, and that line can no longer be told from another like it. Nothing was changed.',
};

/** Says why an action did nothing, where that is not plain to see. */
export function explain({ reason }: Refusal): void {
	const message = MESSAGES[reason];
	if (message) new Notice(message);
}

export function messageOf(error: unknown): string {
	return error instanceof Error ? error.message : String(error);
}
