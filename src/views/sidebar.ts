import { ItemView, Scope, type App, type Menu, type TFile, type WorkspaceLeaf } from 'obsidian';
import type { Transition } from '../core/follow';
import type { Outline } from '../core/outline';
import { RowRule } from '../core/rows/row-index';
import { TreeModel } from '../core/rows/tree-model';
import { TAB_KEYS, TOGGLE_TODO, foldKeys, moveKeys } from '../editor/actions';
import type { SettingsStore } from '../settings/store';
import { ActiveNote } from '../vault/active-note';
import type { Services } from '../vault/services';
import { checkboxHotkeys } from '../vault/private-api';
import { RowActions } from './row-actions';
import { rowMenu } from './row-menu';
import { SidebarStatus } from './sidebar-status';
import { isKey, lookUpKey, matchesHotkey } from './tree/keys';
import { Tree } from './tree/tree';
import { watchVisibility } from './visibility';

export const SIDEBAR_TYPE = 'todo-outliner-sidebar';
export const SIDEBAR_ICON = 'list-todo';

const HISTORY_KEYS = { 'Mod-z': 'undo', 'Mod-Shift-z': 'redo', 'Ctrl-y': 'redo' } as const;

/** The todos of the active note. */
export class SidebarView extends ItemView {
	/** Null while there is no note to show. */
	rowActions: RowActions | null = null;
	private readonly status: SidebarStatus;
	private readonly tree: Tree;
	private menu: Menu | undefined;
	private readonly activeNote: ActiveNote;

	constructor(
		leaf: WorkspaceLeaf,
		private readonly services: Services,
		private readonly settings: SettingsStore,
	) {
		super(leaf);
		this.navigation = false;
		this.contentEl.addClass('todo-outliner-sidebar');
		this.status = new SidebarStatus(this.contentEl);
		this.tree = new Tree(this.app, this.contentEl, {
			tick: () => this.rowActions?.run(TOGGLE_TODO),
			open: () => this.rowActions?.openInEditor(),
			drop: (dragged, drop) => this.rowActions?.drop(dragged, drop),
			showMenu: (position) => {
				const menu = this.rowActions && rowMenu(this.rowActions, () => this.tree.redraw());
				this.menu = menu?.showAtPosition(position, this.contentEl.doc);
			},
		});
		this.activeNote = new ActiveNote(this.app, services.notes, {
			opened: (file, outline) => this.showNote(file, outline),
			changed: (transition) => this.followNote(transition),
			closed: (failure) => this.showNothing(failure),
		});
		// Obsidian's hotkeys see a key before the page does, and only a view's scope comes before them.
		this.scope = new Scope(this.app.scope);
		this.scope.register(null, null, (event) => (this.handleKey(event) ? false : undefined));
	}

	getViewType(): string {
		return SIDEBAR_TYPE;
	}

	getDisplayText(): string {
		return 'Todos';
	}

	override getIcon(): string {
		return SIDEBAR_ICON;
	}

	protected override onOpen(): Promise<void> {
		const { activeNote, app, tree } = this;
		this.addChild(tree);
		// The tree can have the focus while its leaf is not the active one, and so its scope is not asked.
		this.registerDomEvent(tree.el, 'keydown', (event) => this.handleKey(event) && event.preventDefault());
		this.register(
			watchVisibility(this.contentEl, (isVisible) => (isVisible ? activeNote.load() : activeNote.unload())),
		);
		this.register(() => activeNote.unload());
		this.register(() => this.menu?.hide());
		this.register(this.settings.onChange(() => this.applySettings()));
		this.registerEvent(app.vault.on('rename', (file) => file === this.rowActions?.file && this.redraw()));
		this.registerEvent(app.workspace.on('active-leaf-change', (leaf) => leaf === this.leaf && this.takeStrayFocus()));
		return Promise.resolve();
	}

	get hasFocus(): boolean {
		return this.tree.hasFocus;
	}

	focus(): void {
		this.activeNote.load();
		this.tree.focus();
	}

	/** A click on the pane's tab or title activates it, and the keys should then work. */
	private takeStrayFocus(): void {
		const { activeElement, body } = this.contentEl.doc;
		if (activeElement === body || activeElement === this.containerEl) this.tree.focus();
	}

	private get rowRule(): RowRule {
		return this.settings.current.showEmptyHeadings ? RowRule.todosAndHeadings : RowRule.todos;
	}

	private applySettings(): void {
		this.rowActions?.model.setRule(this.rowRule);
		this.redraw();
	}

	private showNote(file: TFile, outline: Outline): void {
		const model = new TreeModel(outline, this.rowRule);
		this.rowActions = new RowActions(this.services, file, model, () => this.tree.redraw({ revealActive: true }));
		this.status.showNote(file, outline.progress(null));
		this.tree.show({ model, file });
	}

	private followNote(transition: Transition): void {
		this.rowActions?.model.follow(transition);
		this.redraw();
	}

	private showNothing(failure?: { file: TFile; error: unknown }): void {
		this.rowActions = null;
		this.tree.show(null);
		if (failure) this.status.showFailure(failure.file, failure.error);
		else this.status.showNoNote();
	}

	private redraw(): void {
		if (this.rowActions) this.status.showNote(this.rowActions.file, this.rowActions.model.outline.progress(null));
		this.tree.redraw();
	}

	private handleKey(event: KeyboardEvent): boolean {
		const actions = this.rowActions;
		if (!actions || !this.hasFocus || event.isComposing || event.defaultPrevented) return false;
		if (this.tree.handleKey(event)) return true;
		const direction = lookUpKey(event, HISTORY_KEYS);
		const isTick = checkboxHotkeys(this.app).some((hotkey) => matchesHotkey(event, hotkey));
		const action = isTick ? TOGGLE_TODO : lookUpKey(event, { ...TAB_KEYS, ...moveKeys(this.settings.current) });
		const foldPlan = lookUpKey(event, foldKeys(this.settings.current));
		if (action && (isTick || actions.selected)) actions.run(action);
		else if (foldPlan) actions.fold(foldPlan);
		else if (direction) actions.travel(direction);
		else if (isKey(event, 'Escape')) actions.returnToEditor();
		else return false;
		return true;
	}
}

/** Shows the sidebar, creating it if needed. With `focus` it takes the keys as well. */
export async function openSidebar({ workspace }: App, { focus }: { focus: boolean }): Promise<void> {
	const leaf =
		workspace.getLeavesOfType(SIDEBAR_TYPE)[0] ??
		(await workspace.ensureSideLeaf(SIDEBAR_TYPE, 'right', { active: false }));
	await workspace.revealLeaf(leaf);
	if (!focus) return;
	workspace.setActiveLeaf(leaf, { focus: true });
	if (leaf.view instanceof SidebarView) leaf.view.focus();
}

/** The sidebar that commands should act on. While the command palette is open, only the active leaf tells. */
export function focusedSidebar({ workspace }: App): SidebarView | null {
	const views = workspace
		.getLeavesOfType(SIDEBAR_TYPE)
		.flatMap(({ view }) => (view instanceof SidebarView ? view : []));
	const focused = views.find((view) => view.hasFocus && view.contentEl.doc === activeDocument);
	return focused ?? workspace.getActiveViewOfType(SidebarView);
}
