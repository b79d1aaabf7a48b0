import { parseLinktext } from 'obsidian-test-mocks/obsidian';
import { Events, debounce } from '../base.js';
import { EditorSuggests } from '../editor/editor-suggest.js';
import { Platform } from '../platform.js';
import { iconButton } from '../ui/icons.js';
import {
	WorkspaceMobileDrawer,
	WorkspaceSidedock,
	WorkspaceSplit,
	WorkspaceTabs,
	WorkspaceWindow,
} from './containers.js';
import { WorkspaceLeaf } from './leaf.js';
import { MarkdownView } from './markdown-view.js';
import { EmptyView, FileView } from './views.js';

class AttachmentView extends FileView {
	getViewType() {
		return 'attachment';
	}
}

const mostRecent = (leaves) => leaves.reduce((a, b) => (a && a.activeTime >= b.activeTime ? a : b), null);

function middleOf(el) {
	const { left, width } = el.getBoundingClientRect();
	return left + width / 2;
}

export class Workspace extends Events {
	activeLeaf = null;
	layoutReady = false;
	popouts = [];
	editorExtensions = [];
	editorSuggest = new EditorSuggests();
	hoverLinkSources = {};
	/** A fragment's editor, while it has the focus. */
	embeddedEditor = null;
	requestSaveLayout = debounce(() => {}, 0);
	#creators = new Map([
		['empty', (leaf) => new EmptyView(leaf)],
		['attachment', (leaf) => new AttachmentView(leaf)],
	]);
	/** The editor that a plugin has named, until another leaf is active. */
	#assignedEditor = null;
	#readyCallbacks = [];
	#clock = 0;
	#announced = { leaf: null, file: null };
	#announce = debounce(() => this.#announceActive(), 0);
	#announceLayout = debounce(() => this.trigger('layout-change'), 10);

	constructor(app) {
		super();
		this.app = app;
		this.containerEl = document.body.createDiv('app-container').createDiv('workspace');
		this.ribbonEl = this.containerEl.createDiv('workspace-ribbon side-dock-ribbon mod-left');
		const Sidebar = Platform.isMobile ? WorkspaceMobileDrawer : WorkspaceSidedock;
		this.leftSplit = new Sidebar(this.containerEl, 'left');
		this.rootSplit = new WorkspaceSplit(this.containerEl, 'mod-root');
		this.rightSplit = new Sidebar(this.containerEl, 'right');
		const run = (id) => () => app.commands.executeCommandById(id);
		this.addRibbonIcon('panel-left', 'Toggle left sidebar', run('app:toggle-left-sidebar'));
		this.addRibbonIcon('file-search', 'Open quick switcher', run('switcher:open'));
		this.addRibbonIcon('terminal', 'Open command palette', run('command-palette:open'));
		this.addRibbonIcon('sun-moon', 'Toggle light/dark mode', run('theme:toggle-light-dark'));
		this.addRibbonIcon('settings', 'Open settings', run('app:open-settings'));
		app.vault.on('config-changed', () => this.updateOptions());
	}

	async start(file, savedLayout) {
		await this.getLeftLeaf(false).setViewState({ type: 'file-explorer' });
		if (!Platform.isMobile) this.leftSplit.expand();
		const leaf = this.#addLeaf(this.#addTabs(this.rootSplit));
		this.setActiveLeaf(leaf);
		if (file) await leaf.openFile(file);
		if (savedLayout?.main) await this.changeLayout(savedLayout);
		this.layoutReady = true;
		for (const callback of this.#readyCallbacks.splice(0)) callback();
	}

	/** Resolves once the views that are being opened are there, and have been announced. */
	async settled() {
		await new Promise((resolve) => setTimeout(resolve, 15));
		await Promise.all(this.#leaves.map((leaf) => leaf.settled));
	}

	onLayoutReady(callback) {
		if (this.layoutReady) callback();
		else this.#readyCallbacks.push(callback);
	}

	onLayoutChange() {
		this.#announce();
		this.#announceLayout();
	}

	#announceActive() {
		const before = this.#announced;
		const now = (this.#announced = { leaf: this.activeLeaf, file: this.getActiveFile(), view: this.activeLeaf?.view });
		if (now.leaf !== before.leaf || now.view !== before.view || now.file !== before.file)
			this.trigger('active-leaf-change', now.leaf);
		if (now.file !== before.file) this.trigger('file-open', now.file);
	}

	addRibbonIcon(icon, title, callback) {
		return iconButton(this.ribbonEl, icon, title, callback, 'side-dock-ribbon-action');
	}

	registerView(type, creator) {
		if (this.#creators.has(type)) throw new Error(`Attempting to register an existing view type "${type}"`);
		this.#creators.set(type, creator);
		for (const leaf of this.getLeavesOfType(type)) if (leaf.containerEl.isShown()) leaf.loadIfDeferred();
	}

	unregisterView(type) {
		this.#creators.delete(type);
		for (const leaf of this.getLeavesOfType(type)) leaf.deferIfStill(type);
	}

	registerHoverLinkSource(id, info) {
		this.hoverLinkSources[id] = info;
	}

	unregisterHoverLinkSource(id) {
		delete this.hoverLinkSources[id];
	}

	createView(type, leaf) {
		return this.#creators.get(type)?.(leaf);
	}

	updateOptions() {
		for (const { view } of this.#leaves) if (view instanceof MarkdownView) view.updateOptions();
	}

	get #mainLeaves() {
		return [this.rootSplit, ...this.popouts].flatMap((split) => split.leaves);
	}

	get #leaves() {
		return [...this.#mainLeaves, ...this.leftSplit.leaves, ...this.rightSplit.leaves];
	}

	iterateAllLeaves(callback) {
		this.#leaves.forEach((leaf) => callback(leaf));
	}

	iterateRootLeaves(callback) {
		this.rootSplit.leaves.forEach((leaf) => callback(leaf));
	}

	getLeavesOfType(type) {
		return this.#leaves.filter((leaf) => leaf.view.getViewType() === type);
	}

	getLeafById(id) {
		return this.#leaves.find((leaf) => leaf.id === id) ?? null;
	}

	detachLeavesOfType(type) {
		for (const leaf of this.getLeavesOfType(type)) leaf.detach();
	}

	getMostRecentLeaf(root) {
		return mostRecent(root?.leaves ?? this.#mainLeaves);
	}

	getActiveViewOfType(type) {
		return this.activeLeaf?.view instanceof type ? this.activeLeaf.view : null;
	}

	get activeEditor() {
		return this.embeddedEditor ?? this.#assignedEditor ?? this.getActiveViewOfType(MarkdownView);
	}

	set activeEditor(info) {
		this.#assignedEditor = info;
	}

	/** While a sidebar is active, the file of the tab that was active before it. */
	getActiveFile() {
		const view = mostRecent(this.#leaves.filter((leaf) => leaf.view.navigation))?.view;
		return view instanceof FileView ? view.file : null;
	}

	setActiveLeaf(leaf, { focus = false } = {}) {
		if (!leaf.parent) return;
		if (leaf !== this.activeLeaf) {
			this.activeLeaf?.containerEl.removeClass('mod-active');
			this.activeLeaf = leaf;
			this.#assignedEditor = null;
			leaf.containerEl.addClass('mod-active');
			leaf.activeTime = ++this.#clock;
			this.#announce();
		}
		if (leaf.parent.current !== leaf) leaf.parent.select(leaf).then(() => focus && this.#focus(leaf));
		if (focus) this.#focus(leaf);
	}

	#focus(leaf) {
		const { activeElement } = leaf.containerEl.doc;
		if (leaf !== this.activeLeaf) return;
		if (!leaf.containerEl.contains(activeElement)) activeElement?.blur();
		leaf.setEphemeralState({ focus: true });
	}

	async revealLeaf(leaf) {
		leaf.getRoot()?.expand?.();
		await leaf.parent?.select(leaf);
	}

	#addTabs(split) {
		const tabs = new WorkspaceTabs(split);
		const plan = ({ leaf }, { clientX }) => leaf && (() => this.#dropLeaf(leaf, tabs, clientX));
		this.app.dragManager.addTarget(tabs.tabHeaderContainerEl, plan);
		return tabs;
	}

	#dropLeaf(leaf, tabs, x) {
		// The place is found first, since the tabs shift when the leaf's old group closes.
		const next = tabs.children.find((other) => other !== leaf && middleOf(other.tabHeaderEl) > x);
		if (leaf.parent !== tabs) {
			this.removeLeaf(leaf);
			tabs.add(leaf);
		}
		tabs.place(leaf, next);
		this.setActiveLeaf(leaf, { focus: true });
		this.onLayoutChange();
	}

	#addLeaf(tabs) {
		this.onLayoutChange();
		return tabs.add(new WorkspaceLeaf(this.app));
	}

	removeLeaf(leaf) {
		leaf.parent.remove(leaf);
		if (!this.rootSplit.children.length) this.#addLeaf(this.#addTabs(this.rootSplit));
		if (leaf === this.activeLeaf) this.setActiveLeaf(this.getMostRecentLeaf(), { focus: true });
		this.onLayoutChange();
	}

	getLeaf(newLeaf = false) {
		const recent = this.getMostRecentLeaf();
		if (newLeaf === 'window') return this.openPopoutLeaf();
		if (newLeaf === 'split') return this.#addLeaf(this.#addTabs(recent.getRoot()));
		if (!newLeaf && recent.view.navigation) return recent;
		const leaf = this.#addLeaf(recent.parent);
		this.setActiveLeaf(leaf);
		return leaf;
	}

	getUnpinnedLeaf() {
		return this.getLeaf(false);
	}

	splitActiveLeaf() {
		return this.getLeaf('split');
	}

	#sideLeaf(dock, split) {
		return this.#addLeaf(split || !dock.children.length ? this.#addTabs(dock) : dock.children[0]);
	}

	getLeftLeaf(split) {
		return this.#sideLeaf(this.leftSplit, split);
	}

	getRightLeaf(split) {
		return this.#sideLeaf(this.rightSplit, split);
	}

	async ensureSideLeaf(type, side, { active = false, split = false, reveal = true, state } = {}) {
		const leaf = this.getLeavesOfType(type)[0] ?? this.#sideLeaf(this[`${side}Split`], split);
		if (state || leaf.view.getViewType() !== type) await leaf.setViewState({ type, state });
		if (reveal) await this.revealLeaf(leaf);
		if (active) this.setActiveLeaf(leaf, { focus: true });
		return leaf;
	}

	async duplicateLeaf(leaf, paneType) {
		const copy = this.getLeaf(paneType);
		await copy.setViewState({ ...leaf.getViewState(), active: true });
		return copy;
	}

	#openWindow() {
		const popout = new WorkspaceWindow(this);
		this.popouts.push(popout);
		this.trigger('window-open', popout, popout.win);
		return this.#addTabs(popout);
	}

	openPopoutLeaf() {
		return this.#addLeaf(this.#openWindow());
	}

	moveLeafToPopout(leaf) {
		const tabs = this.#openWindow();
		this.removeLeaf(leaf);
		this.setActiveLeaf(tabs.add(leaf), { focus: true });
		return tabs.root;
	}

	async openLinkText(linktext, sourcePath, newLeaf = false, openState = {}) {
		const { metadataCache, vault } = this.app;
		const { path, subpath } = parseLinktext(linktext);
		const file = metadataCache.getFirstLinkpathDest(path, sourcePath) ?? (await vault.create(`${path}.md`, ''));
		await this.getLeaf(newLeaf).openFile(file, { active: true, eState: { subpath }, ...openState });
	}

	getLayout() {
		const ofTabs = ({ children, current }) => ({
			leaves: children.map((leaf) => leaf.getViewState()),
			current: children.indexOf(current),
		});
		const of = (split) => ({ tabs: split.children.map(ofTabs), collapsed: split.collapsed });
		return JSON.parse(
			JSON.stringify({ main: of(this.rootSplit), left: of(this.leftSplit), right: of(this.rightSplit) }),
		);
	}

	/** As at start-up, every tab that is out of sight comes back deferred. */
	async changeLayout(layout) {
		const old = this.#leaves;
		for (const [name, split] of Object.entries({
			main: this.rootSplit,
			left: this.leftSplit,
			right: this.rightSplit,
		})) {
			for (const { leaves, current } of layout[name].tabs) {
				const tabs = this.#addTabs(split);
				for (const viewState of leaves) await this.#addLeaf(tabs).defer(viewState);
				tabs.show(tabs.children[current]);
			}
		}
		this.setActiveLeaf(this.rootSplit.children.at(-1).current);
		for (const leaf of old) leaf.detach();
		await Promise.all(old.map((leaf) => leaf.settled));
		for (const side of ['left', 'right']) this[`${side}Split`][layout[side].collapsed ? 'collapse' : 'expand']();
		await Promise.all(this.rootSplit.children.map(({ current }) => current.loadIfDeferred()));
		await this.settled();
	}
}
