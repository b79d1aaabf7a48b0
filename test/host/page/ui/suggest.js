import { prepareFuzzySearch, renderResults, sortSearchResults } from './fuzzy.js';
import { Modal } from './modal.js';

export class SuggestModal extends Modal {
	limit = 100;
	emptyStateText = 'No results found.';
	#values = [];
	#selected = 0;
	#instructionsEl;

	constructor(app) {
		super(app);
		this.modalEl.className = 'prompt';
		this.modalEl.empty();
		this.inputEl = this.modalEl
			.createDiv('prompt-input-container')
			.createEl('input', { cls: 'prompt-input', type: 'text' });
		this.resultContainerEl = this.modalEl.createDiv('prompt-results');
		this.#instructionsEl = this.modalEl.createDiv('prompt-instructions');
		this.inputEl.addEventListener('input', () => this.#update());
		const bind = (key, run) =>
			this.scope.register([], key, (event) => {
				if (!event.isComposing) run(event);
				return event.isComposing;
			});
		bind('ArrowDown', () => this.#select(this.#selected + 1));
		bind('ArrowUp', () => this.#select(this.#selected - 1));
		bind('Enter', (event) => this.selectActiveSuggestion(event));
	}

	onOpen() {
		this.inputEl.value = '';
		this.inputEl.focus();
		this.#update();
	}

	#update() {
		const found = this.getSuggestions(this.inputEl.value);
		// As in Obsidian, answers that come out of order are shown out of order.
		if (Array.isArray(found)) this.#show(found);
		else found.then((values) => this.#show(values));
	}

	#show(values) {
		this.#values = values.slice(0, this.limit);
		this.resultContainerEl.empty();
		this.#values.forEach((value, index) => {
			const el = this.resultContainerEl.createDiv('suggestion-item');
			this.renderSuggestion(value, el);
			el.addEventListener('click', (event) => this.selectSuggestion(value, event));
			el.addEventListener('mousemove', () => this.#select(index));
		});
		if (values.length) this.#select(0);
		else this.onNoSuggestion();
	}

	#select(index) {
		const { length } = this.#values;
		if (!length) return;
		this.#selected = (index + length) % length;
		[...this.resultContainerEl.children].forEach((el, at) => el.toggleClass('is-selected', at === this.#selected));
		this.resultContainerEl.children[this.#selected].scrollIntoView({ block: 'nearest' });
	}

	onNoSuggestion() {
		this.resultContainerEl.createDiv({ cls: 'suggestion-empty', text: this.emptyStateText });
	}

	setPlaceholder(placeholder) {
		this.inputEl.placeholder = placeholder;
	}

	setInstructions(instructions) {
		this.#instructionsEl.empty();
		for (const { command, purpose } of instructions) {
			const el = this.#instructionsEl.createDiv('prompt-instruction');
			el.createSpan({ cls: 'prompt-instruction-command', text: command });
			el.createSpan({ text: purpose });
		}
	}

	selectActiveSuggestion(event) {
		if (this.#values.length) this.selectSuggestion(this.#values[this.#selected], event);
	}

	selectSuggestion(value, event) {
		this.close();
		this.onChooseSuggestion(value, event);
	}
}

export class FuzzySuggestModal extends SuggestModal {
	getSuggestions(query) {
		if (!query.trim()) return this.getItems().map((item) => ({ item, match: { score: 0, matches: [] } }));
		const search = prepareFuzzySearch(query.trim());
		const results = this.getItems()
			.map((item) => ({ item, match: search(this.getItemText(item)) }))
			.filter(({ match }) => match);
		sortSearchResults(results);
		return results;
	}

	renderSuggestion({ item, match }, el) {
		renderResults(el, this.getItemText(item), match);
	}

	onChooseSuggestion({ item }, event) {
		this.onChooseItem(item, event);
	}
}
