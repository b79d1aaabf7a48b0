import { Scope } from '../keymap.js';
import { SuggestionList } from './suggestion-list.js';

/** While it is open, it has the arrows, Enter and Escape. Other keys go on to the hotkeys. */
export class PopoverSuggest {
	limit = 100;
	suggestEl = createDiv('suggestion-container');

	constructor(app, scope = new Scope(app.scope)) {
		this.app = app;
		this.scope = scope;
		this.suggestions = new SuggestionList(this, this.suggestEl.createDiv('suggestion'), scope);
		scope.register([], 'Escape', () => {
			this.close();
			return false;
		});
		// A click on a row leaves the focus where the user types.
		this.suggestEl.addEventListener('mousedown', (event) => event.preventDefault());
	}

	open() {
		if (this.suggestEl.isConnected) return;
		this.app.keymap.pushScope(this.scope);
		activeDocument.body.append(this.suggestEl);
	}

	close() {
		this.app.keymap.popScope(this.scope);
		this.suggestEl.remove();
	}

	/** Private in Obsidian too, as is `reposition`. */
	showSuggestions(values) {
		if (!values.length) return this.close();
		this.suggestions.setSuggestions(values.slice(0, this.limit || undefined));
		this.open();
	}

	reposition({ left, top, bottom }) {
		const { offsetWidth, offsetHeight, style, win } = this.suggestEl;
		style.left = `${Math.max(0, Math.min(left, win.innerWidth - offsetWidth))}px`;
		style.top = `${bottom + offsetHeight > win.innerHeight ? Math.max(0, top - offsetHeight) : bottom}px`;
	}
}

export class AbstractInputSuggest extends PopoverSuggest {
	#onSelect = null;

	constructor(app, textInputEl) {
		super(app);
		this.textInputEl = textInputEl;
		for (const type of ['focus', 'input']) textInputEl.addEventListener(type, () => this.#refresh());
		textInputEl.addEventListener('blur', () => this.close());
	}

	async #refresh() {
		const values = await this.getSuggestions(this.getValue());
		if (this.textInputEl.doc.activeElement !== this.textInputEl) return;
		this.showSuggestions(values);
		this.reposition(this.textInputEl.getBoundingClientRect());
	}

	get #property() {
		return 'value' in this.textInputEl ? 'value' : 'textContent';
	}

	getValue() {
		return this.textInputEl[this.#property];
	}

	setValue(value) {
		this.textInputEl[this.#property] = value;
	}

	selectSuggestion(value, event) {
		this.#onSelect?.(value, event);
	}

	onSelect(callback) {
		this.#onSelect = callback;
		return this;
	}
}
