import { FuzzySuggestModal, type App } from 'obsidian';

export interface Choice {
	label: string;
	choose(): void;
}

/** Asks for one of a list. */
export class ChoicePicker extends FuzzySuggestModal<Choice> {
	constructor(
		app: App,
		placeholder: string,
		private readonly choices: Choice[],
	) {
		super(app);
		this.setPlaceholder(placeholder);
	}

	getItems(): Choice[] {
		return this.choices;
	}

	getItemText({ label }: Choice): string {
		return label;
	}

	onChooseItem(choice: Choice): void {
		choice.choose();
	}
}
