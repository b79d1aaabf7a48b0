import { Notice } from 'obsidian';
import type { Entry, Origin, Step, UndoDirection } from '../vault/journal/entry';
import type { Journal } from '../vault/journal/journal';
import type { Todos } from '../vault/todos';
import { noticeWithButton, ProgressNotice, UNTIL_DISMISSED } from './notices';

const OFFER_MS = 10_000;
const PAST = { undo: 'undone', redo: 'redone' };

interface WayOn {
	label: string;
	pass?: () => void;
}

type Test = (entry: Entry) => boolean;

/** Undoes and redoes entries of the journal for the user. It shows progress, and says how it went. */
export class UndoControls {
	/** A view passes over an entry that has failed, so that it does not bar those before it. */
	private readonly failed = new WeakSet<Origin>();
	private problem: Notice | undefined;

	constructor(
		private readonly journal: Journal,
		private readonly todos: Pick<Todos, 'alone'>,
	) {}

	/** Shows a notice with an Undo button. It goes once its action is undone, by whatever means. */
	offer(text: string, origin: Origin, duration = OFFER_MS): void {
		const notice = noticeWithButton(text, 'Undo', () => void this.undo(origin), duration);
		const stop = this.journal.onRevert((entry) => {
			if (entry.origin === origin) notice.hide();
			if (entry.origin === origin || !notice.messageEl.isConnected) stop();
		});
	}

	canUndo(origin: Origin): boolean {
		return this.journal.get(origin)?.isUndone === false;
	}

	undo(origin: Origin): Promise<void> {
		return this.takeStep({ origin, isUndone: true, gain: 0 });
	}

	/** Brings an entry into a step's state. If it cannot, the notice offers `pass`, which gets an editor past the step. */
	takeStep({ origin, isUndone, gain }: Step, pass?: () => void): Promise<void> {
		const direction = isUndone ? 'undo' : 'redo';
		const wayOn = pass && { label: gain > 0 ? 'Undo in this note only' : 'Skip this step', pass };
		return this.todos.alone(async () => {
			if (this.journal.get(origin)) await this.revert(direction, (entry) => entry.origin === origin, wayOn);
			else
				this.complain(
					`This ${origin.kind === 'edit' ? 'edit' : 'move'} can no longer be ${PAST[direction]}.`,
					origin,
					wayOn,
				);
		});
	}

	lastMove(direction: UndoDirection): Promise<void> {
		return this.todos.alone(async () => {
			const isMove: Test = ({ origin }) => origin.kind !== 'edit';
			if (!(await this.revert(direction, isMove, { label: 'Skip this move' })))
				new Notice(`There is no move to ${direction}.`);
		});
	}

	async inView(direction: UndoDirection, test: Test): Promise<void> {
		await this.todos.alone(() => this.revert(direction, (entry) => !this.failed.has(entry.origin) && test(entry)));
	}

	/** Resolves to whether there was an entry to revert. */
	private async revert(direction: UndoDirection, test: Test, wayOn?: WayOn): Promise<boolean> {
		const progress = new ProgressNotice({ canCancel: false });
		const result = await this.journal.revert(direction, test, (done, total) =>
			progress.show(`This is ${PAST[direction]} in ${done} of ${total} notes.`),
		);
		progress.hide();
		if (!result) return false;
		const { origin } = result.ok ? result.entry : result;
		const isMove = origin.kind !== 'edit';
		if (!result.ok) {
			this.failed.add(origin);
			this.complain(
				`${isMove ? `The move cannot be ${PAST[direction]}` : `Cannot ${direction}`}. ${result.message}`,
				origin,
				wayOn,
			);
			return true;
		}
		this.failed.delete(origin);
		this.problem?.hide();
		const skipped = result.skipped.map(({ basename }) => basename).join(', ');
		const except = `, except in ${skipped}, which could not be changed. Check for a duplicate or a stale link.`;
		if (isMove)
			new Notice(`The move was ${PAST[direction]}${skipped ? except : '.'}`, skipped ? UNTIL_DISMISSED : undefined);
		return true;
	}

	/** A held key shows one notice. Taking the way on gives up the entry. */
	private complain(text: string, origin: Origin, wayOn?: WayOn): void {
		const goOn = () => {
			this.journal.forget(origin);
			wayOn?.pass?.();
		};
		this.problem?.hide();
		this.problem = wayOn ? noticeWithButton(text, wayOn.label, goOn, OFFER_MS) : new Notice(text);
	}
}
