import { ButtonComponent, Modal, type App } from 'obsidian';
import { messageOf } from '../../core/util/error-message';
import { isComposing } from '../../ui/key-events';
import { TextSuggest } from './text-suggest';

export interface Prompt {
	title: string;
	placeholder: string;
	action: string;
	/** If the text is a todo for the note at this path, the field suggests links and tags. */
	notePath?: string;
	/** Takes the typed text. If it rejects, the dialog stays open with the text, and shows why. */
	submit(text: string): Promise<unknown>;
}

/** Asks for one line of text. */
export class TextPrompt extends Modal {
	private readonly input: HTMLInputElement;
	private readonly error: HTMLElement;
	private readonly suggest: TextSuggest | undefined;
	private isBusy = false;

	constructor(
		app: App,
		private readonly prompt: Prompt,
	) {
		super(app);
		const { title, placeholder, action, notePath } = prompt;
		this.setTitle(title).modalEl.addClass('todo-outliner-modal');
		this.input = this.contentEl.createEl('input', {
			type: 'text',
			placeholder,
			attr: { 'aria-label': placeholder, dir: 'auto' },
		});
		if (notePath !== undefined) this.suggest = new TextSuggest(app, this.input, () => notePath);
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
		this.input.focus();
	}

	override onClose(): void {
		this.suggest?.dismiss();
	}

	private async submit(): Promise<void> {
		if (this.isBusy) return;
		this.isBusy = true;
		try {
			await this.prompt.submit(this.input.value);
			this.close();
		} catch (error) {
			this.error.setText(messageOf(error));
		}
		this.isBusy = false;
	}
}
