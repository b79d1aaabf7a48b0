import { ButtonComponent, Modal, Notice, type App } from 'obsidian';
import { reasonOf } from '../../core/edit/refusal-messages';
import type { InputQueue } from '../../ui/input/queue';
import { isComposing } from '../../ui/key-events';
import { UNTIL_DISMISSED } from '../../ui/notices';
import { pasteListAsMarkdown } from './list-paste';
import { TextSuggest } from './text-suggest';

export interface Prompt {
	title: string;
	placeholder: string;
	action: string;
	/** If the text is a todo for the note at this path, the field suggests links and tags, and takes a pasted list. */
	notePath?: string;
	/** Takes the typed text. If it rejects, the dialog stays open with the text, and shows why. */
	submit(text: string): Promise<unknown>;
}

const MAX_ROWS = 10;

/** Asks for a name, or for a todo. */
export class TextPrompt extends Modal {
	private readonly input: HTMLInputElement | HTMLTextAreaElement;
	private readonly error: HTMLElement;
	private readonly suggest: TextSuggest | undefined;
	private isBusy = false;
	private hasFailed = false;

	constructor(
		app: App,
		private readonly prompt: Prompt,
		private readonly queue: Pick<InputQueue, 'handOver'>,
	) {
		super(app);
		const { title, placeholder, action, notePath } = prompt;
		this.setTitle(title).modalEl.addClass('todo-outliner-modal');
		const field = { placeholder, attr: { 'aria-label': placeholder, dir: 'auto', enterkeyhint: 'done' } };
		this.input =
			notePath === undefined
				? this.contentEl.createEl('input', { ...field, type: 'text' })
				: takingLists(this.contentEl.createEl('textarea', field));
		if (notePath !== undefined) this.suggest = new TextSuggest(app, this.input, () => notePath);
		this.error = this.contentEl.createDiv({ cls: 'todo-outliner-error', attr: { role: 'alert' } });
		new ButtonComponent(this.contentEl.createDiv('modal-button-container'))
			.setButtonText(action)
			.setCta()
			.onClick(() => this.submit());
		(this.input as HTMLElement).addEventListener('keydown', (event) => {
			if (event.key !== 'Enter' || isComposing(event) || event.defaultPrevented) return;
			event.preventDefault();
			void this.submit();
		});
	}

	override onOpen(): void {
		this.input.focus();
	}

	override onClose(): void {
		this.suggest?.dismiss();
		// An Escape that was pressed during the write closes the dialog before its error can be read.
		if (this.hasFailed && this.prompt.notePath !== undefined)
			new Notice(`This was not added. ${this.error.textContent}\n${this.input.value}`, UNTIL_DISMISSED);
	}

	private async submit(): Promise<void> {
		if (this.isBusy) return;
		this.isBusy = true;
		this.hasFailed = false;
		// What is typed during the write is meant for where the focus goes back to.
		await this.queue.handOver(async () => {
			try {
				await this.prompt.submit(this.input.value);
				this.close();
			} catch (error) {
				this.error.setText(reasonOf(error));
				this.hasFailed = true;
				if (!this.containerEl.isConnected) this.onClose();
			}
		});
		this.isBusy = false;
	}
}

/** The field has one line, and grows to show what else it holds. */
function takingLists(area: HTMLTextAreaElement): HTMLTextAreaElement {
	area.rows = 1;
	area.addClass('todo-outliner-growing');
	area.addEventListener('paste', (event) => pasteListAsMarkdown(area, event));
	area.addEventListener('input', () => {
		area.rows = 1;
		while (area.rows < MAX_ROWS && area.scrollHeight > area.clientHeight) area.rows++;
	});
	return area;
}
