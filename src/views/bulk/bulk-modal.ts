import { ButtonComponent, Modal, Notice, type App } from 'obsidian';
import { withoutExtension } from '../../core/text/paths';
import { asFile } from '../../obsidian/obsidian-store';
import { showNote } from '../../obsidian/open-notes';
import { UNTIL_DISMISSED } from '../../ui/notices';
import type { UndoControls } from '../../ui/undo-controls';
import type { Origin } from '../../vault/journal/entry';
import type { Shipped } from '../../vault/moves/batch-writer';
import type { NoteNodes } from '../../vault/note-writer';
import type { BulkJob } from '../../vault/tasks/bulk-jobs';
import { counted, findTodos, moveTodos, sum, summaryOf, type BulkWatcher } from '../../vault/tasks/bulk-run';
import type { Todos } from '../../vault/todos';
import { BulkFailures } from './bulk-failures';
import { TodoChecklist, type Offer } from './todo-checklist';

const MAX_FAILURES_IN_NOTICE = 3;

/** Previews a bulk job, runs it with progress, lists what failed, and offers to undo it. Closing it cancels. */
export class BulkModal extends Modal {
	private readonly status: HTMLElement;
	private readonly bar: HTMLProgressElement;
	private readonly details: HTMLElement;
	private readonly buttons: HTMLElement;
	private readonly failures = new BulkFailures();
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
		this.status = contentEl.createEl('p', { attr: { role: 'status', tabindex: -1 } });
		this.bar = contentEl.createEl('progress', { attr: { 'aria-label': 'Progress' } });
		this.details = contentEl.createDiv();
		this.buttons = contentEl.createDiv('modal-button-container');
		// An Enter that is held would press each button that takes the last one's place.
		this.buttons.addEventListener(
			'keydown',
			(event) => event.repeat && event.key === 'Enter' && event.preventDefault(),
		);
	}

	override onOpen(): void {
		void this.preview();
	}

	override onClose(): void {
		this.isCancelled = true;
	}

	private async preview(): Promise<void> {
		const { job } = this;
		const found = await findTodos(job, this.watch('Looking for todos…'));
		if (this.isCancelled) return this.close();
		if (!found.length) return void this.show('There is nothing to move.', { Close: () => this.close() });
		const offers = found.map((each) => ({ ...each, chosen: new Set(each.proposed) }));
		const move = this.show('', { Move: () => this.run(offers), Cancel: () => this.close() })?.setCta();
		const showChoice = () => {
			const counts = offers.map(({ chosen }) => chosen.size);
			this.status.setText(
				sum(counts) ? `${summaryOf(counts)} will go ${job.whereTo}.` : `Tick the todos that are to go ${job.whereTo}.`,
			);
			move?.setButtonText(sum(counts) ? `Move ${counted(sum(counts), 'todo')}` : 'Move').setDisabled(!sum(counts));
		};
		new TodoChecklist(this.details, job.isListedBackwards ? [...offers].reverse() : offers, showChoice, (source) =>
			this.todos.subtreesOf(source),
		);
		showChoice();
		if (move?.disabled) this.details.find('input').focus();
	}

	private async run(offers: readonly Offer[]): Promise<void> {
		const origin: Origin = { kind: 'bulk' };
		const sources = offers.flatMap(({ note, seen: { outline, nodes }, chosen }) =>
			chosen.size ? { note, seen: { outline, nodes: nodes.filter((node) => chosen.has(node)) } } : [],
		);
		const results = await this.todos.asOneStep(origin, (todos) =>
			moveTodos(this.job, sources, todos, this.watch('Moving…')),
		);
		results.push(...this.failures.shipped);
		const canUndo = this.undo.canUndo(origin);
		if (!this.containerEl.isConnected) return this.reportInNotice(results, origin);
		const undo = () => {
			this.close();
			void this.undo.take('undo', origin);
		};
		const report = this.report(results, () => {
			this.reportInNotice(results, origin);
			this.close();
		});
		this.show(report, { Close: () => this.close(), ...(canUndo && { Undo: undo }) });
	}

	/** Once the dialog has gone, a notice keeps what failed, and the way back. */
	private reportInNotice(results: readonly Shipped[], origin: Origin): void {
		const failures = this.failures.lines(MAX_FAILURES_IN_NOTICE);
		const duration = failures.length ? UNTIL_DISMISSED : undefined;
		const report = this.report(results);
		report.append(...failures.map((line) => `\n${line}`));
		if (this.undo.canUndo(origin)) this.undo.offer(report, origin, duration);
		else new Notice(report, duration);
	}

	private report(results: readonly Shipped[], onFollow?: () => void): DocumentFragment {
		const arrivals = results.flatMap(({ arrival }) => arrival ?? []);
		const arrival = arrivals.find(({ seen }) => seen.nodes.length) ?? arrivals[0];
		const merged = sum(results.map((result) => result.merged));
		const counts = results.map(({ count }) => count);
		return createFragment((fragment) => {
			if (this.isCancelled) fragment.append('Cancelled. ');
			fragment.append(sum(counts) ? `Moved ${summaryOf(counts)}` : 'No todos were moved');
			if (arrival) fragment.append(' to ', this.linkTo(arrival, onFollow));
			fragment.append(merged ? `. ${merged} of them ${merged === 1 ? 'was' : 'were'} there already.` : '.');
		});
	}

	private linkTo({ note, seen }: NoteNodes, onFollow?: () => void): HTMLElement {
		const link = createEl('a', { text: withoutExtension(note.path), href: '#' });
		link.addEventListener('click', (event) => {
			event.preventDefault();
			onFollow?.();
			void showNote(this.app, asFile(note), seen.nodes[0]);
		});
		return link;
	}

	/** Shows the progress of some work, which stops between notes when it is cancelled. */
	private watch(text: string): BulkWatcher {
		this.show(text, { Cancel: () => (this.isCancelled = true) });
		// A second Enter on Move must not cancel. Escape does.
		this.status.focus();
		this.bar.show();
		return {
			goesOn: (done, total) => {
				// Each new value costs a frame.
				if (done / total >= this.bar.value + 0.05 || !done) this.bar.value = done / total;
				return !this.isCancelled;
			},
			failed: (note, error) => this.failures.add(note, error),
		};
	}

	/** Shows a text, the failures so far and some buttons. It returns the first of those, which has the focus. */
	private show(text: string | DocumentFragment, actions: Record<string, () => unknown>): ButtonComponent | undefined {
		const failures = this.failures.lines();
		this.status.setText(text);
		this.bar.hide();
		this.details.empty();
		if (failures.length) this.details.createEl('ul').append(...failures.map((line) => createEl('li', { text: line })));
		this.buttons.empty();
		const [first] = Object.entries(actions).map(([name, run]) =>
			new ButtonComponent(this.buttons).setButtonText(name).onClick(run),
		);
		first?.buttonEl.focus();
		return first;
	}
}
