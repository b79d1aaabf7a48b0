import { Notice } from 'obsidian';
import type { Edit } from '../core/edit/edit';
import { type Obstacle, type Refusal } from '../core/edit/refusal';
import { MESSAGES } from '../core/edit/refusal-messages';
import { describeEnded } from '../core/repeats/ended-series';
import { messageOf } from '../core/util/error-message';

/** A notice that the user must act on stays until it is dismissed. */
export const UNTIL_DISMISSED = 0;

/** A notice with a button, or one that needs reading, stays this long. */
export const OFFER_MS = 10_000;

const HINT_MS = 3500;
const OBSTACLES: Readonly<Record<Obstacle, string>> = {
	'nothing-above': 'Its list has nothing above it to go under.',
	'at-top-level': 'It is at the top level already.',
	'at-start': 'It cannot move further up.',
	'at-end': 'It cannot move further down.',
	'other-note':
		'The row next to it is in another note, and this key moves a todo only within its own. Use “Move to note”.',
	'sorted-apart': 'The row next to it has another day, priority or heading, so the two keep their order here.',
	'in-order': 'Nothing to sort: it is in that order already.',
	'list-in-order': 'That list is in order already. The list beside it in the note is sorted separately.',
	'alone-in-order': 'Nothing to sort: no list there has several rows.',
	namesake: 'With that name, a link could no longer find its heading. Choose another name.',
	closed: 'A closed todo keeps its plan and its rule. Untick it first.',
	retyped: 'The heading was edited meanwhile, so it was not renamed.',
};
let lastHint: { text: string; notice: Notice; until: number } | undefined;

/** Says briefly why a gesture did nothing. A hint takes the place of the last one, so a held key shows only one. */
export function hint(text: string): void {
	if (lastHint?.text === text && performance.now() < lastHint.until) return;
	lastHint?.notice.hide();
	lastHint = { text, notice: new Notice(text, HINT_MS), until: performance.now() + HINT_MS };
}

/** Says why an action did nothing. */
export function explain({ reason, obstacle }: Refusal, say = (text: string): unknown => new Notice(text)): void {
	if (obstacle) hint(OBSTACLES[obstacle]);
	else if (reason !== 'not-applicable' && reason !== 'blocked') say(MESSAGES[reason]);
}

/** Says which todos an edit has closed without a next occurrence, and why. */
export function tellOfEndedSeries({ ended }: Edit): void {
	for (const message of describeEnded(ended)) new Notice(message, OFFER_MS);
}

/** Returns a handler for an error, which shows the sentence and then the error's message. */
export function reportAs(sentence: string): (error: unknown) => void {
	return (error) => void new Notice(`${sentence} ${messageOf(error)}`);
}

export const reportUnsavedSetting = reportAs('The setting could not be saved.');

const PROGRESS_AFTER_MS = 500;

export function noticeWithButton(text: string | Node, label: string, onClick: () => void, duration: number): Notice {
	const message = createFragment((fragment) => {
		fragment.append(text, ' ');
		const button = fragment.createEl('button', { cls: 'todo-outliner-notice-button', text: label });
		// The keyboard's focus stays where the user works.
		button.addEventListener('mousedown', (event) => event.preventDefault());
		button.addEventListener('click', onClick, { once: true });
	});
	return new Notice(message, duration);
}

/** Tells how far work has come once it takes a while. */
export class ProgressNotice {
	private readonly showsAt = performance.now() + PROGRESS_AFTER_MS;
	private readonly text = createSpan();
	private notice: Notice | undefined;
	private isCancelled = false;

	constructor(private readonly options: { canCancel: boolean }) {}

	/** Returns whether the work is to go on. */
	show(text: string): boolean {
		if (performance.now() > this.showsAt) {
			this.text.setText(text);
			this.notice ??= this.options.canCancel
				? noticeWithButton(this.text, 'Cancel', () => (this.isCancelled = true), UNTIL_DISMISSED)
				: new Notice(
						createFragment((fragment) => fragment.append(this.text)),
						UNTIL_DISMISSED,
					);
		}
		return !this.isCancelled;
	}

	hide(): void {
		this.notice?.hide();
	}
}
