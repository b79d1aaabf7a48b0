import { Events } from '../base.js';
import { iconButton, setIcon } from '../ui/icons.js';
import { Menu } from '../ui/menu.js';
import { DeferredView, EmptyView } from './views.js';

let nextId = 0;

export class WorkspaceLeaf extends Events {
	id = `leaf-${nextId++}`;
	parent = null;
	hoverPopover = null;
	activeTime = 0;
	history = { backHistory: [], forwardHistory: [] };
	containerEl = createDiv('workspace-leaf');
	tabHeaderEl = createDiv('workspace-tab-header tappable');
	#working = Promise.resolve();
	#turns = 0;

	constructor(app) {
		super();
		this.app = app;
		const { workspace } = app;
		const innerEl = this.tabHeaderEl.createDiv('workspace-tab-header-inner');
		this.tabIconEl = innerEl.createDiv('workspace-tab-header-inner-icon');
		this.tabTitleEl = innerEl.createDiv('workspace-tab-header-inner-title');
		innerEl.createDiv('workspace-tab-header-status-container');
		const close = (event) => {
			event.stopPropagation();
			this.detach();
		};
		iconButton(innerEl, 'x', 'Close tab', close, 'workspace-tab-header-inner-close-button');
		this.tabHeaderEl.addEventListener('click', () => workspace.setActiveLeaf(this, { focus: true }));
		this.tabHeaderEl.addEventListener('contextmenu', (event) => this.#showTabMenu(event));
		app.dragManager.addSource(this.tabHeaderEl, () => ({ type: 'leaf', leaf: this }));
		for (const type of ['pointerdown', 'focusin'])
			this.containerEl.addEventListener(type, () => workspace.setActiveLeaf(this), true);
		new ResizeObserver(() => this.onResize()).observe(this.containerEl);
		this.view = new EmptyView(this);
		this.view.open(this.containerEl);
		this.updateHeader();
	}

	#showTabMenu(event) {
		event.preventDefault();
		const menu = new Menu().addItem((item) => item.setTitle('Close').onClick(() => this.detach()));
		this.view.onPaneMenu(menu, 'tab-header');
		menu.showAtMouseEvent(event);
	}

	get isDeferred() {
		return this.view instanceof DeferredView;
	}

	/** Resolves once the changes of view that were asked for so far are over. */
	get settled() {
		return this.#working;
	}

	get working() {
		return this.#turns > 0;
	}

	async loadIfDeferred() {
		await this.#inTurn(() => this.isDeferred && this.#apply({ ...this.view.viewState, popstate: true }));
	}

	getRoot() {
		return this.parent?.root ?? null;
	}

	getContainer() {
		return { win: this.containerEl.win, doc: this.containerEl.doc };
	}

	getIcon() {
		return this.view.getIcon();
	}

	getDisplayText() {
		return this.view.getDisplayText();
	}

	getViewState() {
		const { view } = this;
		return { type: view.getViewType(), state: view.getState(), icon: view.getIcon(), title: view.getDisplayText() };
	}

	getEphemeralState() {
		return this.view.getEphemeralState();
	}

	setEphemeralState(state) {
		this.view.setEphemeralState(state);
	}

	onResize() {
		this.view.onResize();
	}

	updateHeader() {
		const title = this.getDisplayText();
		setIcon(this.tabIconEl, this.getIcon());
		this.tabTitleEl.setText(title);
		this.tabHeaderEl.setAttrs({ title, 'data-type': this.view.getViewType() });
		this.view.titleEl?.setText(title);
	}

	/** A view that accepts the file's extension is kept, whatever its type. */
	openFile(file, { active, state, eState } = {}) {
		const type = this.view.canAcceptExtension?.(file.extension) ? this.view.getViewType() : 'markdown';
		const isActive = active ?? this.app.workspace.activeLeaf === this;
		if (file.extension !== 'md')
			return this.setViewState({ type: 'attachment', state: { file: file.path }, active: isActive });
		const external = file.getRealPath && { external: file };
		return this.setViewState({ type, state: { ...state, file: file.path, ...external }, active: isActive }, eState);
	}

	setViewState(viewState, eState) {
		return this.#inTurn(() => this.#apply(viewState, eState));
	}

	defer(viewState) {
		return this.#inTurn(() => this.#replaceView(new DeferredView(this, viewState)));
	}

	/** For a view whose plugin is going, unless the plugin has given the leaf another view by then. */
	deferIfStill(type) {
		const isStill = () => this.view.getViewType() === type;
		return this.#inTurn(() => isStill() && this.#replaceView(new DeferredView(this, this.getViewState())));
	}

	#inTurn(task) {
		const result = this.#working.then(() => this.parent && task());
		this.#turns++;
		this.#working = result.catch(() => {}).then(() => void this.#turns--);
		return result;
	}

	async #replaceView(view) {
		await this.view.close();
		this.view = view;
		await view.open(this.containerEl);
		this.updateHeader();
	}

	async #apply({ type, state = {}, active, popstate }, eState) {
		const { workspace } = this.app;
		const previous = this.view.navigation && this.view.getViewType() !== 'empty' ? this.getViewState() : null;
		const result = { history: false };
		if (type !== this.view.getViewType() || this.isDeferred) {
			result.history = true;
			await this.#replaceView(workspace.createView(type, this) ?? new DeferredView(this, { type, state }));
		}
		await this.view.setState(state, result);
		if (previous && result.history && !popstate)
			this.history = { backHistory: [...this.history.backHistory, { state: previous }], forwardHistory: [] };
		this.updateHeader();
		if (active) workspace.setActiveLeaf(this, { focus: true });
		if (eState) this.setEphemeralState(eState);
		workspace.onLayoutChange();
	}

	async travel(direction) {
		const viewState = this.history[`${direction}History`].pop()?.state;
		if (!viewState) return;
		this.history[direction === 'back' ? 'forwardHistory' : 'backHistory'].push({ state: this.getViewState() });
		await this.setViewState({ ...viewState, popstate: true, active: true });
	}

	onFileDeleted() {
		return this.setViewState({ type: 'empty', popstate: true });
	}

	detach() {
		if (!this.parent) return;
		this.app.workspace.removeLeaf(this);
		this.#working = this.view.close();
	}
}
