import { SearchComponent, type App } from 'obsidian';
import { isKey } from '../../ui/key-events';
import { TextSuggest } from '../dialogs/text-suggest';

export interface FilterFieldDelegate {
	filter(query: string): void;
	/** Gives the rows the focus. With `toFirstRow`, a row becomes active if none is. */
	leave(toFirstRow: boolean): void;
	toggled(isOpen: boolean): void;
}

/** This field opens below the toolbar. It is open whenever it holds a filter, so that no row is hidden unseen. */
export class FilterField {
	private readonly el: HTMLElement;
	private readonly search: SearchComponent;
	private readonly suggest: TextSuggest;
	private isOpen = false;

	constructor(
		app: App,
		parent: HTMLElement,
		private readonly delegate: FilterFieldDelegate,
	) {
		this.el = parent.createDiv('todo-outliner-filter');
		this.search = new SearchComponent(this.el)
			.setPlaceholder('Filter by words, #tag or -word')
			.onChange((query) => delegate.filter(query));
		this.search.inputEl.setAttrs({ 'aria-label': 'Filter todos', autocapitalize: 'off' });
		this.suggest = new TextSuggest(app, this.search.inputEl, null);
		this.setOpen(false);
	}

	/** Shows a filter that the user has not typed here, such as that of another view. */
	show(query: string): void {
		this.suggest.dismiss();
		this.search.setValue(query);
		this.setOpen(query !== '');
	}

	open(): void {
		this.setOpen(true);
		this.search.inputEl.focus();
		this.search.inputEl.select();
	}

	toggle(): void {
		if (this.isOpen) this.clear();
		else this.open();
	}

	dispose(): void {
		this.suggest.dismiss();
	}

	/** Returns whether a key in the field has left it. */
	handleKey(event: KeyboardEvent): boolean {
		if (event.target !== this.search.inputEl) return false;
		const isEscape = isKey(event, 'Escape');
		if (!isEscape && !isKey(event, 'ArrowDown') && !isKey(event, 'Enter')) return false;
		if (isEscape) this.clear();
		this.delegate.leave(!isEscape);
		return true;
	}

	private clear(): void {
		this.show('');
		this.delegate.filter('');
	}

	private setOpen(isOpen: boolean): void {
		this.isOpen = isOpen;
		this.el.toggle(isOpen);
		this.delegate.toggled(isOpen);
	}
}
