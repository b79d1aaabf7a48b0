import { prepareFuzzySearch, renderResults, sortSearchResults } from './fuzzy.js';
import { Modal } from './modal.js';
import { SuggestionList, renderInstructions } from './suggestion-list.js';

export class SuggestModal extends Modal {
	limit = 100;
	emptyStateText = 'No results found.';
	#list;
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
		this.#list = new SuggestionList(this, this.resultContainerEl, this.scope);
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
		this.#list.setSuggestions(values.slice(0, this.limit));
		if (!values.length) this.onNoSuggestion();
	}

	onNoSuggestion() {
		this.resultContainerEl.createDiv({ cls: 'suggestion-empty', text: this.emptyStateText });
	}

	setPlaceholder(placeholder) {
		this.inputEl.placeholder = placeholder;
	}

	setInstructions(instructions) {
		renderInstructions(this.#instructionsEl, instructions);
	}

	selectActiveSuggestion(event) {
		this.#list.useSelectedItem(event);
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
