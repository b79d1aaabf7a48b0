import { setIcon, type MenuPositionDef } from 'obsidian';
import type { Aim, Carrying } from '../../ui/drag/surfaces';
import { iconButton } from '../../ui/icon-button';
import { setTextIfChanged } from '../../ui/set-text';
import type { Scope, Scopes } from './scope';

export interface ToolbarDelegate {
	showScope(scope: Scope): void;
	addTodo(): void;
	openInbox(): void;
	toggleFilter(): void;
	toggleCollapsed(): void;
	showSavedViews(position: MenuPositionDef): void;
	showOptions(position: MenuPositionDef): void;
	/** Lets a button take part in a drag. */
	takeDrops(button: HTMLElement, aimOf: (drag: Carrying) => Aim): void;
	aimAtInbox(drag: Carrying): Aim;
}

export interface ToolbarState {
	/** This is null while a saved view is shown. */
	scope: Scope | null;
	title: string;
	count: string;
	isPinned: boolean;
	hasCollapsed: boolean;
	/** An option hides some todos. */
	isNarrowed: boolean;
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

/** Draws the two rows above the tree: the scopes and the ways to add, and then the title and the view's own buttons. */
export class Toolbar {
	private readonly scopes = new Map<Scope, HTMLElement>();
	private readonly pin: HTMLElement;
	private readonly title: HTMLElement;
	private readonly count: HTMLElement;
	private readonly savedViewsButton: HTMLElement;
	private readonly filterButton: HTMLElement;
	private readonly collapseButton: HTMLElement;
	private readonly optionsButton: HTMLElement;
	private shown: Partial<ToolbarState> = {};

	constructor(parent: HTMLElement, table: Scopes, delegate: ToolbarDelegate) {
		const top = parent.createDiv('todo-outliner-header todo-outliner-scopes nav-header');
		const scopes = top.createDiv({ attr: { role: 'group', 'aria-label': 'Show' } });
		for (const scope of table) {
			// The styles show the label where there is room for it, and else the icon.
			const button = iconButton(scopes, scope.icon, scope.label, () => delegate.showScope(scope));
			button.createSpan({ text: scope.label });
			this.scopes.set(scope, button);
			const onRest = { key: scope, open: () => delegate.showScope(scope) };
			delegate.takeDrops(button, () =>
				scope === this.shown.scope
					? { says: 'Drop it on a row.' }
					: { says: `Rest here to show ${scope.label}.`, onRest },
			);
		}
		const adding = top.createDiv('nav-buttons-container');
		const inbox = toolbarButton(adding, 'inbox', 'Open inbox', () => delegate.openInbox());
		delegate.takeDrops(inbox, (drag) => delegate.aimAtInbox(drag));
		toolbarButton(adding, 'plus', 'Add todo', () => delegate.addTodo());
		const header = parent.createDiv('todo-outliner-header nav-header');
		this.pin = header.createDiv({ cls: 'todo-outliner-pin', attr: { role: 'img', 'aria-label': 'Pinned' } });
		setIcon(this.pin, 'pin');
		this.title = header.createDiv({ cls: 'todo-outliner-title', attr: { dir: 'auto' } });
		this.count = header.createDiv('todo-outliner-count');
		const buttons = header.createDiv('nav-buttons-container');
		this.savedViewsButton = toolbarButton(buttons, 'bookmark', 'Saved views', (below) =>
			delegate.showSavedViews(below),
		);
		this.filterButton = toolbarButton(buttons, 'search', 'Filter', () => delegate.toggleFilter());
		this.collapseButton = toolbarButton(buttons, 'chevrons-down-up', 'Collapse all', () => delegate.toggleCollapsed());
		this.optionsButton = toolbarButton(buttons, 'sliders-horizontal', 'View options', (below) =>
			delegate.showOptions(below),
		);
	}

	showFilterOpen(isOpen: boolean): void {
		this.filterButton.toggleClass('is-active', isOpen);
		this.filterButton.setAttr('aria-expanded', isOpen);
	}

	show(state: ToolbarState): void {
		const { shown: old } = this;
		this.shown = state;
		setTextIfChanged(this.title, state.title);
		setTextIfChanged(this.count, state.count);
		if (state.scope !== old.scope) {
			for (const [scope, button] of this.scopes) button.setAttr('aria-pressed', scope === state.scope);
			this.savedViewsButton.toggleClass('is-active', state.scope === null);
		}
		if (state.isPinned !== old.isPinned) this.pin.toggle(state.isPinned);
		if (state.isNarrowed !== old.isNarrowed) this.optionsButton.toggleClass('is-active', state.isNarrowed);
		if (state.hasCollapsed === old.hasCollapsed) return;
		setIcon(this.collapseButton, state.hasCollapsed ? 'chevrons-up-down' : 'chevrons-down-up');
		this.collapseButton.setAttr('aria-label', state.hasCollapsed ? 'Expand all' : 'Collapse all');
	}
}
