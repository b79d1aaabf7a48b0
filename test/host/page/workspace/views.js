import { Text } from '@codemirror/state';
import { Component, debounce } from '../base.js';
import { changeBetween } from '../editor/change-between.js';
import { iconButton } from '../ui/icons.js';
import { Menu } from '../ui/menu.js';
import { Notice } from '../ui/notice.js';

const SAVE_DELAY_MS = 2000;

export class View extends Component {
	icon = 'file';
	navigation = false;
	scope = null;

	constructor(leaf) {
		super();
		this.app = leaf.app;
		this.leaf = leaf;
		this.containerEl = createDiv('workspace-leaf-content');
	}

	async open(parent) {
		this.containerEl.dataset.type = this.getViewType();
		parent.append(this.containerEl);
		this.load();
		await this.onOpen();
	}

	async close() {
		this.containerEl.remove();
		this.unload();
		await this.onClose();
	}

	async onOpen() {}

	async onClose() {}

	getState() {
		return {};
	}

	async setState() {}

	getEphemeralState() {
		return {};
	}

	setEphemeralState() {}

	getIcon() {
		return this.icon;
	}

	onResize() {}

	onPaneMenu() {}
}

export class ItemView extends View {
	constructor(leaf) {
		super(leaf);
		this.headerEl = this.containerEl.createDiv('view-header');
		iconButton(this.headerEl, 'arrow-left', 'Navigate back', () => leaf.travel('back'));
		iconButton(this.headerEl, 'arrow-right', 'Navigate forward', () => leaf.travel('forward'));
		this.titleEl = this.headerEl.createDiv('view-header-title');
		this.actionsEl = this.headerEl.createDiv('view-actions');
		this.contentEl = this.containerEl.createDiv('view-content');
		iconButton(this.actionsEl, 'ellipsis-vertical', 'More options', (event) => {
			const menu = new Menu();
			this.onPaneMenu(menu, 'more-options');
			menu.showAtMouseEvent(event);
		});
	}

	addAction(icon, title, callback) {
		const el = iconButton(this.actionsEl, icon, title, callback, 'view-action');
		this.actionsEl.prepend(el);
		return el;
	}
}

export class EmptyView extends ItemView {
	navigation = true;

	async onOpen() {
		this.contentEl.createDiv({ cls: 'empty-state', text: 'No file is open' });
	}

	getViewType() {
		return 'empty';
	}

	getDisplayText() {
		return 'New tab';
	}
}

/** Stands in for a view that is not loaded: its tab is hidden, or its plugin is off. */
export class DeferredView extends View {
	constructor(leaf, viewState) {
		super(leaf);
		this.viewState = viewState;
		this.icon = viewState.icon ?? 'ghost';
		this.navigation = 'file' in viewState.state;
	}

	getViewType() {
		return this.viewState.type;
	}

	getDisplayText() {
		return this.viewState.title ?? this.viewState.type;
	}

	getState() {
		return this.viewState.state;
	}
}

export class FileView extends ItemView {
	allowNoFile = false;
	file = null;
	navigation = true;

	onload() {
		const { vault } = this.app;
		this.registerEvent(vault.on('rename', (file) => file === this.file && this.onRename(file)));
		this.registerEvent(vault.on('delete', (file) => file === this.file && this.leaf.onFileDeleted()));
	}

	getDisplayText() {
		return this.file?.basename ?? 'No file';
	}

	getState() {
		return this.file ? { file: this.file.path } : {};
	}

	async setState(state, result) {
		const file = state.external ?? ('file' in state ? this.app.vault.getFileByPath(state.file) : this.file);
		if (file === this.file) return;
		result.history = true;
		await this.loadFile(file);
	}

	/** `file` changes before the view's content does. */
	async loadFile(file) {
		if (this.file) await this.onUnloadFile(this.file);
		this.file = file;
		if (file) await this.onLoadFile(file);
	}

	async onClose() {
		await this.loadFile(null);
	}

	async onLoadFile() {}

	async onUnloadFile() {}

	async onRename() {
		this.leaf.updateHeader();
	}

	canAcceptExtension() {
		return false;
	}

	onPaneMenu(menu, source) {
		if (this.file) this.app.workspace.trigger('file-menu', menu, this.file, source, this.leaf);
	}
}

export class EditableFileView extends FileView {}

export class TextFileView extends EditableFileView {
	data = null;
	dirty = false;
	saving = false;
	saveAgain = false;
	lastSavedData = null;
	#saveLater = debounce(() => this.save().catch(() => {}), SAVE_DELAY_MS);

	requestSave = () => {
		this.dirty = true;
		this.#saveLater();
	};

	onload() {
		super.onload();
		this.registerEvent(this.app.vault.on('modify', (file) => this.onModify(file)));
	}

	async onLoadFile(file) {
		this.lastSavedData = null;
		const text = await this.app.vault.read(file);
		if (file === this.file) this.setData((this.lastSavedData = text), true);
	}

	async onUnloadFile() {
		await this.save(true).catch(() => {});
	}

	async onModify(file) {
		if (file !== this.file || this.saving) return;
		const stored = await this.app.vault.read(file).catch(() => null);
		if (file !== this.file || stored === null || stored === this.lastSavedData || this.lastSavedData === null) return;
		const text = this.dirty ? merge(this.lastSavedData, this.getViewData(), stored) : stored;
		this.lastSavedData = stored;
		this.setData(text, false);
	}

	setData(text, clear) {
		this.data = text;
		this.setViewData(text, clear);
	}

	/** Returns at once while another save runs, so awaiting it proves nothing. */
	async save(clear = false) {
		const { file, lastSavedData } = this;
		if (this.saving) this.saveAgain = true;
		if (this.saving || lastSavedData === null || !this.app.vault.has(file)) return;
		this.#saveLater.cancel();
		this.dirty = false;
		const text = this.getViewData();
		this.lastSavedData = clear ? null : text;
		this.data = clear ? null : text;
		if (clear) this.clear();
		if (text === lastSavedData) return;
		this.saving = true;
		try {
			await this.app.vault.modify(file, text);
		} catch (error) {
			if (!clear) Object.assign(this, { lastSavedData, dirty: true });
			new Notice(`Failed to save file “${file.path}”. ${error.message}`);
			throw error;
		} finally {
			this.saving = false;
			if (this.saveAgain) this.#saveLater();
			this.saveAgain = false;
		}
	}
}

/** Unsaved typing and a change on disk, each taken as one replaced stretch. */
function merge(base, typed, stored) {
	if (typed === stored) return typed;
	const [baseDoc, typedDoc, storedDoc] = [base, typed, stored].map((text) => Text.of(text.split(/\r\n?|\n/)));
	return changeBetween(baseDoc, storedDoc).map(changeBetween(baseDoc, typedDoc)).apply(typedDoc).toString();
}
