import { announceMigration, extendWindow } from '../dom.js';

/** A row of tabs, of which one is shown. */
export class WorkspaceTabs {
	children = [];
	current = null;

	constructor(root) {
		this.root = this.parent = root;
		this.containerEl = root.containerEl.createDiv('workspace-tabs');
		this.tabHeaderContainerEl = this.containerEl.createDiv('workspace-tab-header-container');
		this.headersEl = this.tabHeaderContainerEl.createDiv('workspace-tab-header-container-inner');
		this.leavesEl = this.containerEl.createDiv('workspace-tab-container');
		root.children.push(this);
	}

	add(leaf) {
		const { doc } = leaf.containerEl;
		leaf.parent = this;
		this.children.push(leaf);
		this.headersEl.append(leaf.tabHeaderEl);
		this.leavesEl.append(leaf.containerEl);
		this.show(this.current ?? leaf);
		if (doc !== leaf.containerEl.doc) announceMigration(leaf.containerEl);
		return leaf;
	}

	/** Puts one of its leaves before `next`, or else last. */
	place(leaf, next) {
		this.children.remove(leaf);
		this.children.splice(next ? this.children.indexOf(next) : this.children.length, 0, leaf);
		this.headersEl.insertBefore(leaf.tabHeaderEl, next?.tabHeaderEl ?? null);
	}

	remove(leaf) {
		leaf.parent = null;
		this.children.remove(leaf);
		leaf.tabHeaderEl.remove();
		leaf.containerEl.remove();
		if (this.children.length) return leaf === this.current && this.select(this.children.at(-1));
		this.containerEl.remove();
		this.root.children.remove(this);
		return this.root.children.length || this.root.onEmptied();
	}

	select(leaf) {
		this.show(leaf);
		return leaf.loadIfDeferred();
	}

	show(leaf) {
		this.current = leaf;
		for (const child of this.children) {
			child.containerEl.toggle(child === leaf);
			child.tabHeaderEl.toggleClass('is-active', child === leaf);
		}
	}
}

export class WorkspaceSplit {
	children = [];

	constructor(parentEl, cls) {
		this.containerEl = parentEl.createDiv(`workspace-split ${cls}`);
	}

	get leaves() {
		return this.children.flatMap((tabs) => tabs.children);
	}

	get win() {
		return this.containerEl.win;
	}

	get doc() {
		return this.containerEl.doc;
	}

	onEmptied() {}
}

export class WorkspaceSidedock extends WorkspaceSplit {
	constructor(parentEl, side) {
		super(parentEl, `mod-sidedock mod-${side}-split`);
		this.collapse();
		const handle = this.containerEl.createDiv('workspace-leaf-resize-handle');
		handle.addEventListener('pointerdown', ({ pointerId }) => handle.setPointerCapture(pointerId));
		handle.addEventListener('pointermove', ({ pointerId, clientX }) => {
			const { left, right } = this.containerEl.getBoundingClientRect();
			if (handle.hasPointerCapture(pointerId)) this.setSize(side === 'left' ? clientX - left : right - clientX);
		});
	}

	get collapsed() {
		return this.containerEl.hasClass('is-sidedock-collapsed');
	}

	setSize(pixels) {
		this.containerEl.style.width = `${Math.max(200, pixels)}px`;
	}

	collapse() {
		this.containerEl.addClass('is-sidedock-collapsed');
	}

	expand() {
		this.containerEl.removeClass('is-sidedock-collapsed');
		for (const { current } of this.children) current.loadIfDeferred();
	}

	toggle() {
		if (this.collapsed) this.expand();
		else this.collapse();
	}

	onEmptied() {
		this.collapse();
	}
}

/** A sidebar on a phone or tablet. It covers the notes, unless it is pinned beside them, which keeps it open. */
export class WorkspaceMobileDrawer extends WorkspaceSidedock {
	constructor(parentEl, side) {
		super(parentEl, side);
		this.containerEl.addClass('workspace-drawer', `mod-${side}`);
	}

	get isPinned() {
		return this.containerEl.hasClass('is-pinned');
	}

	setPinned(isPinned) {
		this.containerEl.toggleClass('is-pinned', isPinned);
		if (isPinned) this.expand();
	}

	collapse() {
		if (!this.isPinned) super.collapse();
	}
}

/** A pop-out: a real second window, with globals of its own. */
export class WorkspaceWindow extends WorkspaceSplit {
	constructor(workspace) {
		const win = window.open('', '', 'popup,width=640,height=640');
		if (!win) throw new Error('The browser blocked the pop-out window.');
		extendWindow(win);
		const { body, head } = win.document;
		const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));
		head.createEl('style', { text: rules.join('\n') });
		body.className = `${document.body.className} is-popout-window`;
		super(body.createDiv('app-container').createDiv('workspace'), 'mod-root');
		this.workspace = workspace;
		workspace.app.keymap.listen(win);
		win.addEventListener('pagehide', () => this.leaves.forEach((leaf) => leaf.detach()));
	}

	onEmptied() {
		const { win, workspace } = this;
		workspace.popouts.remove(this);
		Object.assign(window, { activeWindow: window, activeDocument: document });
		workspace.trigger('window-close', this, win);
		win.close();
	}
}
