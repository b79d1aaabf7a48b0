import { SearchComponent, type App } from 'obsidian';
import type { Input } from '../../ui/input/queue';
import { isKey } from '../../ui/key-events';
import { TextSuggest } from '../dialogs/text-suggest';

export interface FilterFieldDelegate {
	inTurn(input: Input): void;
	filter(query: string): Promise<void> | undefined;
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
	/** So many changes of the text have yet to reach the rows. */
	private waiting = 0;
	/** This is the latest text of one stay in the field. Keys on the rows between two stays are meant for the first one's. */
	private typed = { query: '' };

	constructor(
		app: App,
		parent: HTMLElement,
		private readonly delegate: FilterFieldDelegate,
	) {
		this.el = parent.createDiv('todo-outliner-filter');
		this.search = new SearchComponent(this.el)
			.setPlaceholder('Filter by words, #tag or -word')
			.onChange((query) => this.send(query));
		this.search.inputEl.setAttrs({ 'aria-label': 'Filter todos', autocapitalize: 'off' });
		this.search.inputEl.addEventListener('blur', () => this.endStay());
		this.suggest = new TextSuggest(app, this.search.inputEl, null);
		this.setOpen(false);
	}

	/**
	 * Shows a filter that the user has not typed here, such as that of another view. What was typed since
	 * the switch to that view is meant for it, and stays.
	 */
	show(query: string): void {
		if (this.waiting) return;
		const { inputEl } = this.search;
		const hasFocus = inputEl.doc.activeElement === inputEl;
		const isOther = query.trim() !== inputEl.value.trim();
		this.suggest.dismiss();
		this.search.setValue(query);
		this.setOpen(query !== '' || hasFocus);
		if (hasFocus && isOther) inputEl.select();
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
		this.suggest.dismiss();
		this.search.setValue('');
		this.setOpen(false);
		this.endStay();
		this.send('');
		this.endStay();
	}

	private endStay(): void {
		this.typed = { query: '' };
	}

	/** Letters that wait their turn together cost one search of the vault, and not one each. */
	private send(query: string): void {
		const { typed } = this;
		typed.query = query;
		this.waiting++;
		this.delegate.inTurn(() => {
			this.waiting--;
			return this.delegate.filter(typed.query);
		});
	}

	private setOpen(isOpen: boolean): void {
		this.isOpen = isOpen;
		this.el.toggle(isOpen);
		this.delegate.toggled(isOpen);
	}
}
