import { ConfirmationModal, type App } from 'obsidian';

export interface Question {
	title: string;
	text: string;
	/** The button that goes ahead has this label. */
	action: string;
}

export class Confirmation extends ConfirmationModal {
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
		// Cancel takes the focus, so that a user who is still typing does not confirm with Space or Enter.
		this.addButton((button) => button.setButtonText('Cancel').setCancel().setInitialFocus());
	}

	override onClose(): void {
		this.onAnswer(this.isConfirmed);
	}
}
