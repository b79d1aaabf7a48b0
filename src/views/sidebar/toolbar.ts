import { SearchComponent, setIcon, type MenuPositionDef } from 'obsidian';
import { iconButton } from '../../ui/icon-button';
import { setTextIfChanged } from '../panel/message';
import type { Scope, Scopes } from './scope';

export interface ToolbarDelegate {
	showScope(scope: Scope): void;
	addTodo(): void;
	openInbox(): void;
	filter(query: string): void;
	toggleCollapsed(): void;
	showOptions(position: MenuPositionDef): void;
}

export interface ToolbarState {
	scope: Scope;
	title: string;
	count: string;
	isPinned: boolean;
	hasCollapsed: boolean;
	/** Done todos, or all but the next steps, are hidden. */
	isNarrowed: boolean;
	/** This share of the vault has been indexed. It is null when there is nothing to wait for. */
	indexed: number | null;
}

function toolbarButton(
	parent: HTMLElement,
	icon: string,
	label: string,
	onClick: (below: MenuPositionDef) => void,
): HTMLElement {
	const button = iconButton(parent, icon, label, () => {
		const { left, bottom } = button.getBoundingClientRect();
		onClick({ x: left, y: bottom });
	});
	button.addClass('nav-action-button');
	return button;
}

/** Draws the scopes, the title and the buttons above the tree, and the filter field that opens below them. */
export class Toolbar {
	private readonly scopes = new Map<Scope, HTMLElement>();
	private readonly pin: HTMLElement;
	private readonly title: HTMLElement;
	private readonly count: HTMLElement;
	private readonly filterButton: HTMLElement;
	private readonly collapseButton: HTMLElement;
	private readonly optionsButton: HTMLElement;
	private readonly filterRow: HTMLElement;
	private readonly search: SearchComponent;
	private readonly bar: HTMLProgressElement;
	private shown: Partial<ToolbarState> = {};

	constructor(
		parent: HTMLElement,
		table: Scopes,
		private readonly delegate: ToolbarDelegate,
	) {
		const top = parent.createDiv('todo-outliner-header todo-outliner-scopes nav-header');
		const scopes = top.createDiv({ attr: { role: 'group', 'aria-label': 'Show' } });
		for (const scope of table) {
			const button = scopes.createEl('button', { cls: 'clickable-icon', text: scope.label });
			button.addEventListener('click', () => delegate.showScope(scope));
			this.scopes.set(scope, button);
		}
		const adding = top.createDiv('nav-buttons-container');
		toolbarButton(adding, 'inbox', 'Open inbox', () => delegate.openInbox());
		toolbarButton(adding, 'plus', 'Add todo', () => delegate.addTodo());
		const header = parent.createDiv('todo-outliner-header nav-header');
		this.pin = header.createDiv({ cls: 'todo-outliner-pin', attr: { role: 'img', 'aria-label': 'Pinned' } });
		setIcon(this.pin, 'pin');
		this.title = header.createDiv({ cls: 'todo-outliner-title', attr: { dir: 'auto' } });
		this.count = header.createDiv('todo-outliner-count');
		const buttons = header.createDiv('nav-buttons-container');
		this.filterButton = toolbarButton(buttons, 'search', 'Filter', () =>
			this.isFilterOpen ? this.closeFilter() : this.openFilter(),
		);
		this.collapseButton = toolbarButton(buttons, 'chevrons-down-up', 'Collapse all', () => delegate.toggleCollapsed());
		this.optionsButton = toolbarButton(buttons, 'sliders-horizontal', 'View options', (below) =>
			delegate.showOptions(below),
		);
		this.filterRow = parent.createDiv('todo-outliner-filter');
		this.search = new SearchComponent(this.filterRow)
			.setPlaceholder('Filter by text or #tag')
			.onChange((query) => delegate.filter(query));
		this.search.inputEl.setAttr('aria-label', 'Filter todos');
		this.bar = parent.createEl('progress', {
			cls: 'todo-outliner-indexing',
			attr: { 'aria-label': 'Indexing the vault' },
		});
		this.showFilter(false);
	}

	get filterEl(): HTMLInputElement {
		return this.search.inputEl;
	}

	private get isFilterOpen(): boolean {
		return this.filterButton.hasClass('is-active');
	}

	openFilter(): void {
		this.showFilter(true);
		this.filterEl.focus();
		this.filterEl.select();
	}

	closeFilter(): void {
		this.search.setValue('');
		this.showFilter(false);
		this.delegate.filter('');
	}

	show(state: ToolbarState): void {
		const { shown: old } = this;
		this.shown = state;
		setTextIfChanged(this.title, state.title);
		setTextIfChanged(this.count, state.count);
		if (state.scope !== old.scope)
			for (const [scope, button] of this.scopes) button.setAttr('aria-pressed', scope === state.scope);
		if (state.isPinned !== old.isPinned) this.pin.toggle(state.isPinned);
		if (state.isNarrowed !== old.isNarrowed) this.optionsButton.toggleClass('is-active', state.isNarrowed);
		if (state.indexed !== old.indexed) {
			this.bar.toggle(state.indexed !== null);
			this.bar.value = state.indexed ?? 1;
		}
		if (state.hasCollapsed === old.hasCollapsed) return;
		setIcon(this.collapseButton, state.hasCollapsed ? 'chevrons-up-down' : 'chevrons-down-up');
		this.collapseButton.setAttr('aria-label', state.hasCollapsed ? 'Expand all' : 'Collapse all');
	}

	private showFilter(isOpen: boolean): void {
		this.filterRow.toggle(isOpen);
		this.filterButton.toggleClass('is-active', isOpen);
		this.filterButton.setAttr('aria-expanded', isOpen);
	}
}
