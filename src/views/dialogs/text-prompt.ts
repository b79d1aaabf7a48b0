import { ButtonComponent, Modal, type App } from 'obsidian';
import { reasonOf } from '../../core/edit/refusal-messages';
import type { InputQueue } from '../../ui/input/queue';
import { isComposing } from '../../ui/key-events';

export interface Prompt {
	title: string;
	placeholder: string;
	/** The field starts with this text selected. */
	text?: string;
	action: string;
	/** Takes the typed text. If it rejects, the dialog stays open with the text, and shows why. */
	submit(text: string): Promise<unknown>;
}

/** Asks for a name. */
export class TextPrompt extends Modal {
	private readonly input: HTMLInputElement;
	private readonly error: HTMLElement;
	private isBusy = false;

	constructor(
		app: App,
		private readonly prompt: Prompt,
		private readonly queue: Pick<InputQueue, 'handOver'>,
	) {
		super(app);
		const { title, placeholder, action } = prompt;
		this.setTitle(title).modalEl.addClass('todo-outliner-modal');
		const attr = { 'aria-label': placeholder, dir: 'auto', enterkeyhint: 'done' };
		this.input = this.contentEl.createEl('input', { type: 'text', placeholder, attr });
		this.error = this.contentEl.createDiv({ cls: 'todo-outliner-error', attr: { role: 'alert' } });
		new ButtonComponent(this.contentEl.createDiv('modal-button-container'))
			.setButtonText(action)
			.setCta()
			.onClick(() => this.submit());
		this.input.addEventListener('keydown', (event) => {
			if (event.key !== 'Enter' || isComposing(event) || event.defaultPrevented) return;
			event.preventDefault();
			void this.submit();
		});
	}

	override onOpen(): void {
		this.input.value = this.prompt.text ?? '';
		this.input.focus();
		this.input.select();
	}

	private async submit(): Promise<void> {
		if (this.isBusy) return;
		this.isBusy = true;
		// What is typed during the write is meant for where the focus goes back to.
		await this.queue.handOver(async () => {
			try {
				await this.prompt.submit(this.input.value);
				this.close();
			} catch (error) {
				this.error.setText(reasonOf(error));
			}
		});
		this.isBusy = false;
	}
}
