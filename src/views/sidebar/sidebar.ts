import {
	Component,
	ItemView,
	type HoverPopover,
	type MenuPositionDef,
	type ViewStateResult,
	type WorkspaceLeaf,
} from 'obsidian';
import { kindOfNote } from '../../core/kinds/recognise';
import { hasCollapsed, setAllExpanded, stepBy } from '../../core/rows/navigation';
import type { NodeRowId } from '../../core/rows/row-id';
import type { RowOptions } from '../../core/rows/row-rule';
import { hasUnshownText } from '../../core/rows/unshown-text';
import { hasBody } from '../../core/tasks/task-text';
import { asRecord } from '../../core/util/as-record';
import type { Notes } from '../../obsidian/notes';
import type { SettingsStore } from '../../settings/store';
import { isComposing, isKey } from '../../ui/key-events';
import { onNewDay } from '../../ui/new-day';
import type { TaskFiles } from '../../vault/tasks/task-files';
import { Message } from '../panel/message';
import { Panel, type PanelNeeds } from '../panel/panel';
import { focusedPanel, loadWhileVisible, scopeFor, takeStrayFocus } from '../panel/panel-view';
import type { RowSource } from '../panel/row-source';
import { explainStayingOpen } from '../tree/stays-open';
import { EditorLink } from './editor-link';
import { Lingering } from './lingering';
import { messageFor } from './messages';
import { MAP_TYPE, openMapTab, SIDEBAR_ICON, SIDEBAR_TYPE } from './open';
import { isMap, onlyOptions, readOptions, type ViewOptions } from './options';
import { optionsMenu } from './options-menu';
import { RowFilter } from './row-filter';
import type { Scope, Scopes } from './scope';
import { Toolbar } from './toolbar';

export interface SidebarNeeds {
	panel: PanelNeeds;
	scopes: Scopes;
	notes: Notes;
	settings: SettingsStore;
	taskFiles: Pick<TaskFiles, 'includes'>;
	inbox: { open(): unknown; capture(): unknown };
}

/** Shows the todos of one scope at a time, under a toolbar that switches between them. */
export class SidebarView extends ItemView {
	readonly panel: Panel;
	hoverPopover: HoverPopover | null = null;
	private shownScope: Scope;
	private options = readOptions(null);
	private readonly toolbar: Toolbar;
	private readonly message: Message;
	private readonly link: EditorLink;
	/** This component is loaded only while the view is in sight. */
	private readonly live = new Component();
	private rows: RowSource;
	private readonly filter: RowFilter;
	private readonly lingering: Lingering;

	constructor(
		leaf: WorkspaceLeaf,
		private readonly needs: SidebarNeeds,
	) {
		super(leaf);
		this.navigation = false;
		this.shownScope = needs.scopes[0];
		this.contentEl.addClass('todo-outliner-sidebar', 'todo-outliner-view');
		this.toolbar = new Toolbar(this.contentEl, needs.scopes, {
			showScope: (scope) => this.showScope(scope),
			addTodo: () => this.addTodo(),
			openInbox: () => void needs.inbox.open(),
			filter: (query) => this.panel.inTurn(() => this.filter.update(query)),
			toggleCollapsed: () => this.panel.inTurn(() => this.setAllExpanded(hasCollapsed(this.rows.forest))),
			showOptions: (position) => this.showOptions(position),
		});
		this.message = new Message(this.contentEl);
		this.panel = new Panel(needs.panel, this.contentEl, {
			hoverParent: this,
			meanings: () => this.rows,
			takeKey: (event) => this.lingering.handleKey(event),
			addElsewhere: () => void needs.inbox.capture(),
		});
		this.link = new EditorLink(
			{ app: this.app, notes: needs.notes, settings: needs.settings },
			this.panel.tree,
			(file) => this.rows.branchOf(file),
			() => needs.settings.current.syncFolds && !isMap(this.offeredOptions),
		);
		this.filter = new RowFilter(
			this.panel.tree,
			() => this.rows,
			() => this.ruleOptions(),
		);
		this.lingering = new Lingering(this.panel.tree, this.panel.input);
		this.rows = this.createRows();
		this.scope = scopeFor(this.app, (event) => this.handleKey(event));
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
		return { scope: this.shownScope.id, ...this.options };
	}

	override setState(state: unknown, result: ViewStateResult): Promise<void> {
		const { scopes } = this.needs;
		this.setOptions(readOptions(state), scopes.find(({ id }) => id === asRecord(state).scope) ?? scopes[0]);
		return super.setState(state, result);
	}

	protected override onOpen(): Promise<void> {
		const { live } = this;
		const { vault } = this.app;
		this.addChild(this.panel);
		this.addChild(this.lingering);
		live.onload = () => [this.rows, this.link].forEach((each) => each.load());
		live.onunload = () => [this.rows, this.link].forEach((each) => each.unload());
		loadWhileVisible(this, live, this.panel.input);
		takeStrayFocus(this, () => this.panel.tree.focus());
		this.registerDomEvent(this.contentEl, 'keydown', (event) => this.handleFilterKey(event) && event.preventDefault());
		this.register(this.needs.settings.onChange(() => void this.filter.update()));
		this.register(onNewDay(() => void this.filter.update()));
		this.registerEvent(
			vault.on('rename', ({ path }, oldPath) => oldPath === this.options.pinned && this.setOptions({ pinned: path })),
		);
		this.registerEvent(
			vault.on('delete', ({ path }) => path === this.options.pinned && this.setOptions({ pinned: '' })),
		);
		void this.filter.update();
		return Promise.resolve();
	}

	focus(): void {
		this.live.load();
		this.panel.focus();
		this.panel.inTurn(() => this.rows.whenShown());
	}

	showScope(scope: Scope): void {
		this.changeInTurn({}, scope);
		this.focus();
	}

	addTodo(): void {
		this.panel.inTurn(() => this.panel.addTodo());
	}

	private changeInTurn(changes: Partial<ViewOptions>, scope?: Scope): void {
		this.panel.inTurn(async () => {
			const isSame = Object.entries(changes).every(([key, value]) => this.options[key as keyof ViewOptions] === value);
			if (!isSame || (scope && scope !== this.shownScope)) this.setOptions(changes, scope);
			await this.rows.whenShown();
		});
	}

	private get offeredOptions(): ViewOptions {
		return onlyOptions(this.options, this.shownScope.options);
	}

	private get title(): string {
		return this.rows.title ?? this.shownScope.label;
	}

	private setOptions(changes: Partial<ViewOptions>, scope = this.shownScope): void {
		const old = this.offeredOptions;
		const isOtherScope = scope !== this.shownScope;
		this.shownScope = scope;
		this.options = { ...this.options, ...changes };
		const options = this.offeredOptions;
		const isOtherSource = isOtherScope || old.order !== options.order || isMap(old) !== isMap(options);
		if (isOtherSource) {
			this.live.unload();
			this.rows = this.createRows();
		}
		void this.filter.update();
		if (isOtherSource && this.contentEl.isShown()) this.live.load();
		if (old.pinned !== options.pinned) this.rows.followOptions?.();
		this.showRows();
		this.app.workspace.requestSaveLayout();
	}

	private setAllExpanded(isExpanded: boolean): void {
		const { forest } = this.rows;
		setAllExpanded(forest, isExpanded);
		if (!isExpanded && !forest.spansNotes && forest.current) explainStayingOpen(forest.current);
		this.panel.tree.revealActive();
	}

	export(): void {
		this.panel.inTurn(() => this.panel.export(this.title));
	}

	private createRows(): RowSource {
		return this.shownScope.createRows({
			rule: () => this.filter.rule,
			replaced: () => this.showRows(),
			changed: (retyped) => this.panel.tree.surface.showChange(retyped),
			toggled: (...toggle) => this.link.onToggle(...toggle),
			options: () => this.offeredOptions,
			isInUse: () => focusedPanel(this.app) === this.panel,
		});
	}

	private ruleOptions(): Partial<RowOptions> {
		const { content, status, layout } = this.offeredOptions;
		const isFlat = layout === 'flat';
		const showsHeadings = content === 'todos' && !isFlat && this.needs.settings.current.showEmptyHeadings;
		return { content: showsHeadings ? 'headings' : content, status, isFlat, showsEmpty: !this.rows.forest.spansNotes };
	}

	private showRows(): void {
		const { filter } = this;
		const map = {
			title: () => this.title,
			basis: () => (this.rows.loaded === null && filter.isApplied ? filter.rule : null),
		};
		this.panel.show({
			forest: this.rows.forest,
			current: () => this.link.current,
			hasBody: (row) => this.hasBody(row),
			onDraw: () => this.showStatus(),
			map: isMap(this.offeredOptions) ? map : undefined,
		});
		this.link.catchUp();
	}

	/** A task's unindented notes go wherever the task does, so its row must tell of them here too. */
	private hasBody(row: NodeRowId): boolean {
		const { note, model } = row.branch;
		const { isTask } = kindOfNote(model.outline, this.needs.taskFiles.includes(note.path));
		return isTask ? hasBody(model.outline, row.line) : hasUnshownText(row);
	}

	private showStatus(): void {
		const { rows, shownScope: scope, offeredOptions: options } = this;
		const { progress } = rows.forest;
		this.lingering.watch();
		this.filter.watch();
		this.message.show(messageFor(rows, scope, options, this.filter.rule.readsText));
		this.toolbar.show({
			scope,
			title: this.title,
			count: progress.total ? scope.countOf(progress) : '',
			isPinned: options.pinned !== '',
			hasCollapsed: hasCollapsed(rows.forest),
			isNarrowed: options.status !== 'all',
			indexed: rows.loaded,
		});
	}

	private showOptions(position: MenuPositionDef): void {
		const { app, options, rows } = this;
		const view = {
			options,
			offered: this.shownScope.options,
			file: rows.forest.current?.note ?? null,
			set: (changes: Partial<ViewOptions>) => this.changeInTurn(changes),
			export: () => this.export(),
			openMap:
				this.getViewType() === MAP_TYPE
					? undefined
					: (pinned: string) => openMapTab(app, { ...this.getState(), pinned }),
		};
		this.panel.menus.show(optionsMenu(view), position);
	}

	private handleKey(event: KeyboardEvent): boolean {
		return this.handleFilterKey(event) || this.panel.handleKey(event);
	}

	private handleFilterKey(event: KeyboardEvent): boolean {
		const { toolbar, panel } = this;
		if (isComposing(event) || event.defaultPrevented) return false;
		const isInFilter = event.target === toolbar.filterEl;
		if (isKey(event, 'Mod-f')) panel.inTurn(() => toolbar.openFilter());
		else if (isInFilter && isKey(event, 'Escape')) {
			toolbar.closeFilter();
			panel.tree.focus();
		} else if (isInFilter && (isKey(event, 'ArrowDown') || isKey(event, 'Enter'))) {
			panel.tree.focus();
			panel.inTurn(() => stepBy(panel.forest, 0));
		} else return false;
		panel.inTurn(() => panel.tree.revealActive());
		return true;
	}
}

/** Shows the sidebar's content in a main tab, where a mind map has room. */
export class MapView extends SidebarView {
	override getViewType(): string {
		return MAP_TYPE;
	}

	override getDisplayText(): string {
		return 'Todo map';
	}
}
