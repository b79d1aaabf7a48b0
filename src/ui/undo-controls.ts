import { Notice } from 'obsidian';
import type { Entry, Origin, UndoDirection } from '../vault/journal/entry';
import type { Journal } from '../vault/journal/journal';
import type { Todos } from '../vault/todos';
import type { InputQueue } from './input/queue';
import { OFFER_MS, ProgressNotice, UNTIL_DISMISSED, hint, noticeWithButton } from './notices';

export const HISTORY_KEYS = { 'Mod-z': 'undo', 'Mod-Shift-z': 'redo', 'Ctrl-y': 'redo' } as const;

const PAST = { undo: 'undone', redo: 'redone' };

/** This is the button of a notice that tells of a failure. It gives up the entry, and `pass` gets an editor past its step. */
interface WayOn {
	label: string;
	pass?: () => void;
}

/** Undoes and redoes entries of the journal for the user. It shows progress, and says how it went. */
export class UndoControls {
	/** A view passes over an entry that has failed, so that it does not bar those before it. */
	private readonly failed = new WeakSet<Origin>();
	private readonly offers = new WeakMap<Origin, Notice>();
	private problem: Notice | undefined;

	constructor(
		private readonly journal: Journal,
		private readonly todos: Pick<Todos, 'alone'>,
		private readonly input: Pick<InputQueue, 'add'>,
	) {
		journal.onRevert(({ origin }) => this.offers.get(origin)?.hide());
	}

	/** Shows a notice with an Undo button. It goes once its action is undone, by whatever means. */
	offer(text: string | Node, origin: Origin, duration = OFFER_MS): void {
		const undo = () => this.input.add(() => this.take('undo', origin));
		this.offers.set(origin, noticeWithButton(text, 'Undo', undo, duration));
	}

	canUndo(origin: Origin): boolean {
		return this.journal.isUndone(origin) === false;
	}

	/** Undoes or redoes one action, unless that has been done already. */
	take(direction: UndoDirection, origin: Origin, wayOn?: WayOn): Promise<void> {
		return this.todos.alone(async () => {
			if (this.journal.isUndone(origin) !== (direction === 'undo')) await this.revert(direction, origin, wayOn);
		});
	}

	lastMove(direction: UndoDirection): Promise<void> {
		return this.todos.alone(async () => {
			const move = this.journal.next(direction, ({ origin }) => origin.kind !== 'edit');
			if (move) await this.revert(direction, move, { label: 'Skip this move' });
			else new Notice(`There is no move to ${direction}.`);
		});
	}

	inView(direction: UndoDirection, test: (entry: Entry) => boolean): Promise<void> {
		return this.todos.alone(async () => {
			const origin = this.journal.next(direction, (entry) => !this.failed.has(entry.origin) && test(entry));
			if (origin) await this.revert(direction, origin);
			else hint(`There is nothing to ${direction} here.`);
		});
	}

	private async revert(direction: UndoDirection, origin: Origin, wayOn?: WayOn): Promise<void> {
		const [past, isMove] = [PAST[direction], origin.kind !== 'edit'];
		const subject = origin.kind === 'copy' ? 'The copy' : 'The move';
		const progress = new ProgressNotice({ canCancel: false });
		const show = (done: number, total: number) =>
			total > 1 && progress.show(`${direction === 'undo' ? 'Undoing' : 'Redoing'}: ${done} of ${total} notes.`);
		const result = await this.journal.revert(origin, show);
		progress.hide();
		// A held key shows one notice.
		this.problem?.hide();
		if (!result.ok) {
			const text = `${isMove ? `${subject} cannot be ${past}` : `Cannot ${direction}`}. ${result.message}`;
			const goOn = () => {
				this.journal.forget(origin);
				this.offers.get(origin)?.hide();
				wayOn?.pass?.();
			};
			this.problem = wayOn ? noticeWithButton(text, wayOn.label, goOn, OFFER_MS) : new Notice(text);
			return void this.failed.add(origin);
		}
		this.failed.delete(origin);
		const skipped = result.skipped.map(({ basename }) => basename).join(', ');
		const except = `except in ${skipped}, which has changed or could not be written. Check for a duplicate or a stale link.`;
		if (skipped) new Notice(`${subject} was ${past}, ${except}`, UNTIL_DISMISSED);
		else if (isMove) new Notice(`${subject} was ${past}.`);
	}
}
