import { ItemView, type HoverPopover, type MenuPositionDef, type ViewStateResult, type WorkspaceLeaf } from 'obsidian';
import { hasCollapsed, setAllExpanded, stepBy } from '../../core/rows/navigation';
import { withTagTerm } from '../../core/rows/query';
import { isOutsideVault } from '../../obsidian/private-api';
import type { SavedView } from '../../settings/saved-views';
import { wholeSurface } from '../../ui/drag/highlight';
import { isComposing, isKey } from '../../ui/key-events';
import { onNewDay } from '../../ui/new-day';
import { hint } from '../../ui/notices';
import { aimAtList } from '../drops/note-drop';
import { Panel, type PanelNeeds } from '../panel/panel';
import { focusedPanel, loadWhileVisible, scopeFor, takeStrayFocus } from '../panel/panel-view';
import { explainStayingOpen } from '../tree/stays-open';
import { FilterField } from './filter-field';
import { Lingering } from './lingering';
import { messageFor } from './messages';
import { openMapTab, openTab, SIDEBAR_ICON, SIDEBAR_TYPE } from './open';
import type { ViewOptions } from './options';
import { optionsMenu } from './options-menu';
import { SavedViewDialogs } from './saved-view-dialogs';
import { savedViewsMenu } from './saved-views-menu';
import type { Scope, Scopes } from './scope';
import { ScopeRows, type ScopeRowsNeeds } from './scope-rows';
import { StatusArea } from './status-area';
import { Toolbar } from './toolbar';
import { ViewState, type ViewSetUp } from './view-state';

export interface SidebarNeeds extends ScopeRowsNeeds {
	panel: PanelNeeds;
	scopes: Scopes;
	inbox: { path(): string; open(): unknown; capture(tags: readonly string[]): unknown };
}

/** Shows one scope or saved view at a time, under a toolbar that switches between them. */
export class SidebarView extends ItemView {
	readonly panel: Panel;
	hoverPopover: HoverPopover | null = null;
	protected state: ViewState;
	private readonly toolbar: Toolbar;
	private readonly filterField: FilterField;
	private readonly status: StatusArea;
	private readonly rows: ScopeRows;
	private readonly lingering: Lingering;
	private readonly savedViews: SavedViewDialogs;

	constructor(
		leaf: WorkspaceLeaf,
		private readonly needs: SidebarNeeds,
	) {
		super(leaf);
		const { app, contentEl } = this;
		this.navigation = false;
		this.state = new ViewState(needs.scopes, []);
		contentEl.addClass('todo-outliner-sidebar', 'todo-outliner-view');
		this.toolbar = new Toolbar(contentEl, needs.scopes, {
			showScope: (scope) => this.showScope(scope),
			addTodo: () => this.openFieldByButton(() => this.panel.addTodo()),
			openInbox: () => void needs.inbox.open(),
			toggleFilter: () => this.openFieldByButton(() => this.filterField.toggle()),
			toggleCollapsed: () => this.panel.inTurn(() => this.toggleAllCollapsed()),
			showSavedViews: (position) => this.showSavedViews(position),
			showOptions: (position) => this.showOptions(position),
			takeDrops: (button, aimOf) => needs.panel.dragging.surfaces.set(button, wholeSurface(button, aimOf)),
			aimAtInbox: (drag) => aimAtList(needs.panel, drag, needs.inbox.path()),
		});
		this.filterField = new FilterField(app, contentEl, {
			inTurn: (input) => this.panel.inTurn(input),
			filter: (query) => this.setQuery(query),
			leave: (toFirstRow) => this.leaveFilter(toFirstRow),
			toggled: (isOpen) => this.toolbar.showFilterOpen(isOpen),
		});
		this.status = new StatusArea(contentEl);
		this.panel = new Panel(needs.panel, contentEl, {
			hoverParent: this,
			meanings: () => this.rows.source,
			takeKey: (event) => this.lingering.handleKey(event),
			addElsewhere: () => void needs.inbox.capture(this.rows.filter.wantedTags),
			newTodoTags: () => this.rows.filter.wantedTags,
			filterByTag: (tag) => this.filterByTag(tag),
		});
		const view = {
			title: () => this.title,
			onDraw: () => this.showStatus(),
			setOptions: (changes: Partial<ViewOptions>) => this.setOptions(changes),
			isInUse: () => focusedPanel(app) === this.panel,
		};
		this.rows = new ScopeRows(needs, this.panel, view, this.state.shown);
		this.lingering = new Lingering(this.panel.tree, this.panel.input);
		this.savedViews = new SavedViewDialogs(needs.settings, needs.panel.dialogs);
		this.scope = scopeFor(app, (event) => this.handleFilterKey(event) || this.panel.handleKey(event));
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

	override getState(): Record<string, unknown> {
		return this.state.stored;
	}

	override setState(state: unknown, result: ViewStateResult): Promise<void> {
		this.state = new ViewState(this.needs.scopes, this.needs.settings.current.savedViews, state);
		this.filterField.show(this.state.shown.query);
		void this.showState();
		return super.setState(state, result);
	}

	protected override onOpen(): Promise<void> {
		const { vault } = this.app;
		const { settings } = this.needs;
		this.addChild(this.panel);
		this.addChild(this.lingering);
		loadWhileVisible(this, this.rows, this.panel.input);
		takeStrayFocus(this, () => this.panel.tree.focus());
		this.registerDomEvent(this.contentEl, 'keydown', (event) => this.handleFilterKey(event) && event.preventDefault());
		this.register(() => this.filterField.dispose());
		this.register(settings.onChange(() => this.followSettings()));
		this.register(onNewDay(() => void this.rows.filter.update()));
		this.registerEvent(
			vault.on('rename', ({ path }, oldPath) => void this.follow(() => this.state.followRename(oldPath, path))),
		);
		this.registerEvent(vault.on('delete', ({ path }) => void this.follow(() => this.state.followDeletion(path))));
		void this.rows.show(this.state.shown);
		return Promise.resolve();
	}

	focus(): void {
		this.rows.load();
		this.panel.focus();
		this.panel.inTurn(() => this.rows.source.whenShown());
	}

	showScope(scope: Scope): void {
		this.switchInTurn(() => this.state.showScope(scope));
		this.focus();
	}

	showSaved(view: SavedView): void {
		this.switchInTurn(() => {
			if (!this.state.showSaved(view)) hint('That view needs a newer version of Todo Outliner.');
		});
		this.focus();
	}

	addTodo(): void {
		this.panel.inTurn(() => this.panel.addTodo());
	}

	export(): void {
		this.panel.inTurn(() => this.panel.export(this.title));
	}

	saveView(): void {
		const onSaved = (view: SavedView) => this.switchInTurn(() => this.state.showJustSaved(view));
		this.panel.inTurn(() => this.savedViews.askToSave(this.setUpToSave, this.state.savedView, onSaved));
	}

	/** A view of the active note stays on that note there, unless it was saved to follow. */
	openInTab(): void {
		this.panel.inTurn(() => {
			const { storedAsShown, shown } = this.state;
			const note = shown.scope.options.includes('pinned') ? this.panel.forest.current?.note : undefined;
			const pinned = note && !isOutsideVault(note) ? { pinned: note.path } : {};
			void this.panel.input.handOver(() => openTab(this.app, { ...storedAsShown, ...pinned }));
		});
	}

	/** Brings the rows, and all else that depends on it, up to the view's state. */
	protected showState(): Promise<void> {
		this.app.workspace.requestSaveLayout();
		return this.rows.show(this.state.shown);
	}

	private get title(): string {
		const { savedView, isEdited, shown } = this.state;
		if (savedView) return isEdited ? `${savedView.name} (edited)` : savedView.name;
		return this.rows.source.title ?? shown.scope.label;
	}

	private get setUpToSave(): ViewSetUp {
		return { ...this.state.shown, query: this.rows.filter.queryToSave };
	}

	/** Later keys wait for the rows of the view that they are meant for. */
	private switchInTurn(change: () => void): void {
		this.panel.inTurn(async () => {
			await this.follow(change);
			await this.rows.source.whenShown();
		});
	}

	/** Makes a change of the state that does not come from the filter's field. */
	private follow(change: () => void): Promise<void> | undefined {
		const describe = () => JSON.stringify([this.state.stored, this.state.shown.options, this.state.savedView]);
		const [before, { query: oldQuery }] = [describe(), this.state.shown];
		change();
		const { query } = this.state.shown;
		if (query !== oldQuery) this.filterField.show(query);
		return describe() === before && query === oldQuery ? undefined : this.showState();
	}

	private followSettings(): void {
		const showing = this.follow(() => this.state.followSavedViews(this.needs.settings.current.savedViews));
		if (!showing) void this.rows.filter.update();
	}

	private setOptions(changes: Partial<ViewOptions>): void {
		this.switchInTurn(() => this.state.setOptions(changes));
	}

	private setQuery(query: string): Promise<void> | undefined {
		if (query === this.state.shown.query) return undefined;
		this.state.setQuery(query);
		return this.showState();
	}

	/** A button opens its field in its turn. The letters until then wait on the rows, and are not lost on the button. */
	private openFieldByButton(open: () => void): void {
		this.needs.panel.dialogs.doubleClicks.dropSecondHalf();
		this.panel.focus();
		this.panel.inTurn(open);
	}

	private filterByTag(tag: string): void {
		this.switchInTurn(() => this.state.setQuery(withTagTerm(this.state.shown.query, tag)));
	}

	private toggleAllCollapsed(): void {
		const { forest, tree } = this.panel;
		const isExpanding = hasCollapsed(forest);
		setAllExpanded(forest, isExpanding);
		if (!isExpanding && !forest.spansNotes && forest.current) explainStayingOpen(forest.current);
		tree.revealActive();
	}

	private showStatus(): void {
		const { source, filter } = this.rows;
		const { scope, options } = this.state.shown;
		const { progress } = source.forest;
		this.lingering.watch();
		this.status.show(source.loaded, messageFor(source, scope, options, filter.rule.readsText), scope.offer?.() ?? null);
		this.toolbar.show({
			scope: this.state.savedView ? null : scope,
			title: this.title,
			count: progress.total ? scope.countOf(progress) : '',
			isPinned: options.pinned !== '',
			hasCollapsed: hasCollapsed(source.forest),
			isNarrowed: options.status !== 'all' || options.folder !== '',
		});
	}

	private showSavedViews(position: MenuPositionDef): void {
		const menu = savedViewsMenu({
			views: this.needs.settings.current.savedViews,
			state: this.state,
			dialogs: this.savedViews,
			saveChanges: (view) => this.savedViews.saveChanges(view, this.setUpToSave),
			show: (view) => this.showSaved(view),
			save: () => this.saveView(),
		});
		this.panel.menus.show(menu, position);
	}

	private showOptions(position: MenuPositionDef): void {
		const { scope, options } = this.state.shown;
		const file = this.panel.forest.current?.note ?? null;
		const openMap = () => void openMapTab(this.app, { ...this.state.storedAsShown, savedView: '', pinned: file?.path });
		const menu = optionsMenu({
			options,
			offered: scope.options,
			ownEntries: this.rows.source.optionEntries?.() ?? [],
			file,
			set: (changes) => this.setOptions(changes),
			export: () => this.export(),
			tabs: this.getViewType() === SIDEBAR_TYPE ? { openView: () => this.openInTab(), openMap } : undefined,
		});
		this.panel.menus.show(menu, position);
	}

	private handleFilterKey(event: KeyboardEvent): boolean {
		if (isComposing(event) || event.defaultPrevented) return false;
		if (!isKey(event, 'Mod-f')) return this.filterField.handleKey(event);
		this.panel.inTurn(() => {
			this.filterField.open();
			this.panel.tree.revealActive();
		});
		return true;
	}

	private leaveFilter(toFirstRow: boolean): void {
		const { panel } = this;
		panel.tree.focus();
		panel.inTurn(() => {
			if (toFirstRow) stepBy(panel.forest, 0);
			panel.tree.revealActive();
		});
	}
}
