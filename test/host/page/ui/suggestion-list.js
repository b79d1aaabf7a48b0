/** The rows of a suggester, one of them selected. `owner` draws a value and hears of the choice. */
export class SuggestionList {
	values = [];
	#selected = 0;

	constructor(owner, containerEl, scope) {
		this.owner = owner;
		this.containerEl = containerEl;
		const bind = (key, run) =>
			scope.register([], key, (event) => {
				if (!event.isComposing) run(event);
				return event.isComposing;
			});
		bind('ArrowDown', () => this.#select(this.#selected + 1));
		bind('ArrowUp', () => this.#select(this.#selected - 1));
		bind('Enter', (event) => this.useSelectedItem(event));
	}

	setSuggestions(values) {
		this.values = values;
		this.containerEl.empty();
		values.forEach((value, index) => {
			const el = this.containerEl.createDiv('suggestion-item');
			this.owner.renderSuggestion(value, el);
			el.addEventListener('click', (event) => this.owner.selectSuggestion(value, event));
			el.addEventListener('mousemove', () => this.#select(index));
		});
		this.#select(0);
	}

	useSelectedItem(event) {
		if (this.values.length) this.owner.selectSuggestion(this.values[this.#selected], event);
	}

	#select(index) {
		const { length } = this.values;
		if (!length) return;
		this.#selected = (index + length) % length;
		[...this.containerEl.children].forEach((el, at) => el.toggleClass('is-selected', at === this.#selected));
		this.containerEl.children[this.#selected].scrollIntoView({ block: 'nearest' });
	}
}

export function renderInstructions(parent, instructions) {
	parent.empty();
	for (const { command, purpose } of instructions) {
		const el = parent.createDiv('prompt-instruction');
		el.createSpan({ cls: 'prompt-instruction-command', text: command });
		el.createSpan({ text: purpose });
	}
}
