import type { App } from 'obsidian';
import { Picker } from './picker';

export interface Choice {
	label: string;
	hint?: string;
	/** The choice is offered only until something is typed. */
	isDefault?: boolean;
	choose(): void;
}

/** Asks the user to pick one choice from a list. */
export class ChoicePicker extends Picker<Choice> {
	/** `constants` are among the items, and stay on offer whatever is typed. */
	constructor(
		app: App,
		placeholder: string,
		protected readonly items: readonly Choice[],
		private readonly constants: readonly Choice[] = [],
	) {
		super(app, placeholder);
	}

	protected textOf({ label }: Choice): string {
		return label;
	}

	protected hintOf({ hint }: Choice): string | undefined {
		return hint;
	}

	protected isHidden({ isDefault = false }: Choice): boolean {
		return isDefault;
	}

	protected choose(choice: Choice): void {
		choice.choose();
	}

	protected extrasFor(_: string, matches: readonly Choice[]): Choice[] {
		const shown = matches.slice(0, this.limit - this.constants.length);
		return this.constants.filter((choice) => !shown.includes(choice));
	}
}
