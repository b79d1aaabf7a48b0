import { ButtonComponent, Modal, type TFile } from 'obsidian';
import { orThrow } from '../../core/edit/refusal-messages';
import { messageOf } from '../../core/util/error-message';
import type { Services } from '../../vault/services';
import type { BulkJob } from '../../vault/tasks/bulk-jobs';
import { yielder } from '../../vault/yield-when-busy';

const MAX_LISTED = 100;

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Previews a bulk job, runs it with progress, and lists what failed. Closing it cancels. */
export class BulkModal extends Modal {
	private readonly status: HTMLElement;
	private readonly bar: HTMLProgressElement;
	private readonly list: HTMLElement;
	private readonly buttons: HTMLElement;
	private readonly failures: string[] = [];
	private isCancelled = false;

	constructor(
		private readonly services: Services,
		private readonly job: BulkJob,
	) {
		super(services.app);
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
		const { job, services } = this;
		const files = services.mayHaveTodos(job.files);
		const counts = await this.forEach(
			'Looking for todos…',
			files,
			async (file) => job.pick(orThrow(await services.notes.read(file))).length,
		);
		if (this.isCancelled) return this.close();
		if (!counts.size) return this.show('There is nothing to move.', this.failures, { Close: () => this.close() });
		const lines = [...counts].map(([{ path }, count]) => `${path}: ${count}`);
		this.show(`${summaryOf(counts)} will go ${job.whereTo}.`, [...this.failures, ...lines], {
			Move: () => this.run([...counts.keys()]),
			Cancel: () => this.close(),
		});
	}

	private async run(files: TFile[]): Promise<void> {
		const counts = await this.forEach('Moving…', files, (file) => this.job.run(file));
		const failed = this.failures.length ? ` ${counted(this.failures.length, 'note')} failed:` : '';
		this.show(`${this.isCancelled ? 'Cancelled. ' : ''}Moved ${summaryOf(counts)}.${failed}`, this.failures, {
			Close: () => this.close(),
		});
	}

	/** Goes on past a note that fails, and stops between notes when cancelled. Keeps the counts that are not 0. */
	private async forEach(
		text: string,
		files: TFile[],
		count: (file: TFile) => Promise<number>,
	): Promise<Map<TFile, number>> {
		const counts = new Map<TFile, number>();
		const yieldWhenBusy = yielder();
		this.show(text, [], { Cancel: () => (this.isCancelled = true) });
		this.bar.show();
		for (const [index, file] of files.entries()) {
			if (this.isCancelled) break;
			this.bar.value = index / files.length;
			await count(file).then(
				(found) => found && counts.set(file, found),
				(error: unknown) => this.failures.push(`${file.path}: ${messageOf(error)}`),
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

function summaryOf(counts: ReadonlyMap<TFile, number>): string {
	return `${counted(
		[...counts.values()].reduce((sum, count) => sum + count, 0),
		'todo',
	)} from ${counted(counts.size, 'note')}`;
}
