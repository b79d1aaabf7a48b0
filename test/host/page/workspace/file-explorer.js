import { debounce } from '../base.js';
import { Keymap } from '../keymap.js';
import { iconButton, setIcon } from '../ui/icons.js';
import { Menu } from '../ui/menu.js';
import { ItemView } from './views.js';

const MAX_CHILDREN = 300;

/** Enough of a file list to find a note with. Its rows have no ARIA role, to leave `treeitem` to plugins. */
export class FileExplorerView extends ItemView {
	icon = 'folder-closed';
	#open = new Set();

	getViewType() {
		return 'file-explorer';
	}

	getDisplayText() {
		return 'Files';
	}

	async onOpen() {
		const { vault, workspace } = this.app;
		const redraw = debounce(() => this.#draw(), 50);
		for (const name of ['create', 'rename', 'delete']) this.registerEvent(vault.on(name, redraw));
		this.registerEvent(workspace.on('file-open', redraw));
		this.contentEl.addClass('nav-files-container');
		const header = createDiv('nav-header');
		const closeFolders = () => {
			this.#open.clear();
			this.#draw();
		};
		iconButton(
			header.createDiv('nav-buttons-container'),
			'chevrons-down-up',
			'Close folders',
			closeFolders,
			'nav-action-button',
		);
		this.contentEl.before(header);
		this.#draw();
	}

	#draw() {
		this.contentEl.empty();
		this.#drawFolder(this.app.vault.getRoot(), this.contentEl);
	}

	#drawFolder(folder, parentEl) {
		const byKindAndName = (a, b) => Number(!a.children) - Number(!b.children) || a.name.localeCompare(b.name);
		for (const entry of folder.children.slice(0, MAX_CHILDREN).sort(byKindAndName)) {
			const isOpen = this.#open.has(entry);
			const el = parentEl.createDiv('tree-item-self is-clickable nav-file-title');
			if (entry.children) setIcon(el.createDiv(`tree-item-icon ${isOpen ? '' : 'is-collapsed'}`), 'right-triangle');
			el.createDiv({ cls: 'tree-item-inner', text: entry.extension === 'md' ? entry.basename : entry.name });
			el.toggleClass('is-active', entry === this.app.workspace.getActiveFile());
			el.addEventListener('click', (event) => this.#onClick(entry, event));
			el.addEventListener('contextmenu', (event) => this.#showMenu(entry, event));
			if (isOpen) this.#drawFolder(entry, parentEl.createDiv('tree-item-children'));
		}
		const hidden = folder.children.length - MAX_CHILDREN;
		if (hidden > 0) parentEl.createDiv({ cls: 'tree-item-self', text: `${hidden} more: use the quick switcher` });
	}

	#onClick(entry, event) {
		const { workspace, isMobile } = this.app;
		if (entry.children) {
			if (!this.#open.delete(entry)) this.#open.add(entry);
			return this.#draw();
		}
		if (isMobile) workspace.leftSplit.collapse();
		return workspace.getLeaf(Keymap.isModEvent(event)).openFile(entry, { active: true });
	}

	#showMenu(entry, event) {
		event.preventDefault();
		const menu = new Menu().addItem((item) => item.setTitle('Delete').onClick(() => this.app.vault.delete(entry)));
		this.app.workspace.trigger('file-menu', menu, entry, 'file-explorer-context-menu');
		menu.showAtMouseEvent(event);
	}
}
