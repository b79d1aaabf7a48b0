import { ConfirmationModal, type App } from 'obsidian';
import type { Services } from '../../vault/services';

export interface Question {
	title: string;
	text: string;
	/** The label of the button that goes ahead. */
	action: string;
}

class Confirmation extends ConfirmationModal {
	private isConfirmed = false;

	constructor(
		app: App,
		{ title, text, action }: Question,
		private readonly onAnswer: (isConfirmed: boolean) => void,
	) {
		super(app);
		this.setTitle(title).contentEl.createEl('p', { text });
		this.addButton((button) =>
			button
				.setButtonText(action)
				.setDestructive()
				.onClick(() => void (this.isConfirmed = true)),
		);
		// Whoever is still typing must not confirm with the next Space or Enter.
		this.addButton((button) => button.setButtonText('Cancel').setCancel().setInitialFocus());
	}

	override onClose(): void {
		this.onAnswer(this.isConfirmed);
	}
}

export function confirm(services: Services, question: Question): Promise<boolean> {
	return new Promise((resolve) => services.open(new Confirmation(services.app, question, resolve)));
}
