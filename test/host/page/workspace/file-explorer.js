import { debounce } from '../base.js';
import { Keymap } from '../keymap.js';
import { iconButton } from '../ui/icons.js';
import { Menu } from '../ui/menu.js';
import { Notice } from '../ui/notice.js';
import { normalizePath } from '../vault/files.js';
import { FileItem, FolderItem, showChildren } from './file-items.js';
import { View } from './views.js';

/** Enough of a file list to find a note with. Its rows have no ARIA role, to leave `treeitem` to plugins. */
export class FileExplorerView extends View {
	icon = 'folder-closed';
	/** Every file and folder but the root has an item here, by its path, whether or not it is in the page. */
	fileItems = Object.create(null);
	requestSort = debounce(() => this.sort(), 50);
	#rootEl;
	#active;

	getViewType() {
		return 'file-explorer';
	}

	getDisplayText() {
		return 'Files';
	}

	async onOpen() {
		const { vault, workspace } = this.app;
		const buttonsEl = this.containerEl.createDiv('nav-header').createDiv('nav-buttons-container');
		iconButton(buttonsEl, 'chevrons-down-up', 'Close folders', () => this.#closeFolders(), 'nav-action-button');
		this.navFileContainerEl = this.containerEl.createDiv('nav-files-container');
		this.#rootEl = this.navFileContainerEl.createDiv();
		this.attachDropHandler(vault.getRoot(), this.navFileContainerEl);

		for (const file of vault.getAllLoadedFiles()) this.#add(file);
		this.sort();
		this.#markActive();
		this.registerEvent(vault.on('create', (file) => this.#onCreate(file)));
		this.registerEvent(vault.on('rename', (file, oldPath) => this.#onRename(file, oldPath)));
		this.registerEvent(vault.on('delete', (file) => this.#onDelete(file)));
		this.registerEvent(workspace.on('file-open', () => this.#markActive()));
	}

	sort() {
		showChildren(this, this.app.vault.getRoot(), this.#rootEl);
	}

	revealInFolder(file) {
		for (let folder = file.parent; folder; folder = folder.parent) this.fileItems[folder.path]?.setCollapsed(false);
		this.sort();
		this.fileItems[file.path].selfEl.scrollIntoView({ block: 'nearest' });
	}

	/** The host's vault makes a missing folder without announcing it, so this adds the file's folders too. */
	#add(file) {
		if (!file.parent || this.fileItems[file.path]) return;
		this.#add(file.parent);
		const item = (this.fileItems[file.path] = new (file.children ? FolderItem : FileItem)(this, file));
		item.selfEl.addEventListener('click', (event) => this.#onClick(item, event));
		item.selfEl.addEventListener('contextmenu', (event) => this.#showMenu(file, event));
		const { dragManager } = this.app;
		dragManager.addSource(item.selfEl, (event) => dragManager[file.children ? 'dragFolder' : 'dragFile'](event, file));
		if (file.children) this.attachDropHandler(file, item.el);
	}

	/** A folder takes a drop anywhere in `el`, and so also on the rows of its files. */
	attachDropHandler(folder, el) {
		const { dragManager, fileManager } = this.app;
		dragManager.addTarget(el, ({ file }) => {
			if (!file || file.parent === folder || `${folder.path}/`.startsWith(`${file.path}/`)) return null;
			const path = normalizePath(`${folder.path}/${file.name}`);
			return () => fileManager.renameFile(file, path).catch(({ message }) => new Notice(message));
		});
	}

	#onCreate(file) {
		this.#add(file);
		this.requestSort();
	}

	#onRename(file, oldPath) {
		const item = this.fileItems[oldPath];
		if (!item) return;
		delete this.fileItems[oldPath];
		this.fileItems[file.path] = item;
		item.updateTitle();
		this.#add(file.parent);
		this.requestSort();
	}

	#onDelete({ path }) {
		this.fileItems[path]?.el.remove();
		delete this.fileItems[path];
		this.requestSort();
	}

	#markActive() {
		this.#active?.selfEl.removeClass('is-active');
		const file = this.app.workspace.getActiveFile();
		this.#active = file && this.fileItems[file.path];
		this.#active?.selfEl.addClass('is-active');
	}

	#closeFolders() {
		for (const item of Object.values(this.fileItems)) item.setCollapsed?.(true);
	}

	#onClick(item, event) {
		const { workspace, isMobile } = this.app;
		if (item.collapsible) return item.toggleCollapsed();
		if (isMobile) workspace.leftSplit.collapse();
		return workspace.getLeaf(Keymap.isModEvent(event)).openFile(item.file, { active: true });
	}

	#showMenu(file, event) {
		event.preventDefault();
		const menu = new Menu().addItem((item) => item.setTitle('Delete').onClick(() => this.app.vault.delete(file)));
		this.app.workspace.trigger('file-menu', menu, file, 'file-explorer-context-menu');
		menu.showAtMouseEvent(event);
	}
}
