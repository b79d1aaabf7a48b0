import { ButtonComponent, Modal, type App } from 'obsidian';
import { messageOf } from '../../core/util/error-message';
import type { UndoControls } from '../../ui/undo-controls';
import type { Origin } from '../../vault/journal/entry';
import type { Note } from '../../vault/note-store';
import type { BulkJob } from '../../vault/tasks/bulk-jobs';
import type { Todos } from '../../vault/todos';
import { yielder } from '../../vault/yield-when-busy';

const MAX_LISTED = 100;

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Previews a bulk job, runs it with progress, lists what failed, and offers to undo it. Closing it cancels. */
export class BulkModal extends Modal {
	private readonly status: HTMLElement;
	private readonly bar: HTMLProgressElement;
	private readonly list: HTMLElement;
	private readonly buttons: HTMLElement;
	private readonly failures: string[] = [];
	private isCancelled = false;

	constructor(
		app: App,
		private readonly job: BulkJob,
		private readonly todos: Todos,
		private readonly undo: UndoControls,
	) {
		super(app);
		const { contentEl } = this;
		this.setTitle(job.title).modalEl.addClass('todo-outliner-modal');
		this.status = contentEl.createEl('p', { attr: { role: 'status' } });
		this.bar = contentEl.createEl('progress', { attr: { 'aria-label': 'Progress' } });
		this.list = contentEl.createEl('ul');
		this.buttons = contentEl.createDiv('modal-button-container');
	}

	override onOpen(): void {
		void this.preview();
	}

	override onClose(): void {
		this.isCancelled = true;
	}

	private async preview(): Promise<void> {
		const { job } = this;
		const counts = await this.forEach('Looking for todos…', job.notes, (note) => job.count(note));
		if (this.isCancelled) return this.close();
		if (!counts.size) return this.show('There is nothing to move.', this.failures, { Close: () => this.close() });
		const lines = [...counts].map(([{ path }, count]) => `${path}: ${count}`);
		this.show(`${summaryOf(counts)} will go ${job.whereTo}.`, [...this.failures, ...lines], {
			Move: () => this.run([...counts.keys()]),
			Cancel: () => this.close(),
		});
	}

	private async run(notes: Note[]): Promise<void> {
		const origin: Origin = { kind: 'bulk' };
		const counts = await this.todos.asOneStep(origin, (todos) =>
			this.forEach('Moving…', notes, (note) => this.job.run(note, todos)),
		);
		const summary = `${this.isCancelled ? 'Cancelled. ' : ''}Moved ${summaryOf(counts)}.`;
		const canUndo = this.undo.canUndo(origin);
		if (!this.containerEl.isConnected) return canUndo ? this.undo.offer(summary, origin) : undefined;
		const undo = () => {
			this.close();
			void this.undo.take('undo', origin);
		};
		const failed = this.failures.length ? ` ${counted(this.failures.length, 'note')} failed:` : '';
		this.show(summary + failed, this.failures, { Close: () => this.close(), ...(canUndo && { Undo: undo }) });
	}

	/** Goes on past a note that fails, and stops between notes when cancelled. Keeps the counts that are not 0. */
	private async forEach(
		text: string,
		notes: Note[],
		count: (note: Note) => Promise<number>,
	): Promise<Map<Note, number>> {
		const counts = new Map<Note, number>();
		const yieldWhenBusy = yielder();
		this.show(text, [], { Cancel: () => (this.isCancelled = true) });
		this.bar.show();
		for (const [index, note] of notes.entries()) {
			if (this.isCancelled) break;
			this.bar.value = index / notes.length;
			await count(note).then(
				(found) => found && counts.set(note, found),
				(error: unknown) => this.failures.push(`${note.path}: ${messageOf(error)}`),
			);
			await yieldWhenBusy();
		}
		return counts;
	}

	private show(text: string, lines: readonly string[], actions: Record<string, () => unknown>): void {
		const rest = lines.length > MAX_LISTED ? [`and ${lines.length - MAX_LISTED} more`] : [];
		this.status.setText(text);
		this.bar.hide();
		this.list.replaceChildren(
			...[...lines.slice(0, MAX_LISTED), ...rest].map((line) => createEl('li', { text: line })),
		);
		this.buttons.empty();
		const [first] = Object.entries(actions).map(([name, run]) =>
			new ButtonComponent(this.buttons).setButtonText(name).onClick(run),
		);
		if ('Move' in actions) first?.setCta();
		first?.buttonEl.focus();
	}
}

function summaryOf(counts: ReadonlyMap<Note, number>): string {
	return `${counted(
		[...counts.values()].reduce((sum, count) => sum + count, 0),
		'todo',
	)} from ${counted(counts.size, 'note')}`;
}
