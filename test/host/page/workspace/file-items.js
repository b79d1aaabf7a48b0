// The rows of the file list. A row keeps its elements for as long as its file exists.
import { setIcon } from '../ui/icons.js';

const MAX_CHILDREN = 300;

const byKindAndName = (a, b) => Number(!a.children) - Number(!b.children) || a.name.localeCompare(b.name);

/** Brings the rows in `listEl` up to date, and those of its open folders. A row that is in its place stays untouched. */
export function showChildren(view, folder, listEl) {
	const files = folder.children.slice(0, MAX_CHILDREN).sort(byKindAndName);
	const items = files.flatMap(({ path }) => view.fileItems[path] ?? []);
	// In Obsidian, this first child takes the height of the rows that have scrolled out of the page.
	const pusherEl = listEl.firstChild ?? createDiv({ attr: { style: 'width: 1px; height: 0.1px' } });
	const wanted = new Set([pusherEl, ...items.map(({ el }) => el)]);
	const hidden = folder.children.length - MAX_CHILDREN;
	if (hidden > 0) wanted.add(createDiv({ cls: 'tree-item-self', text: `${hidden} more: use the quick switcher` }));
	for (const el of [...listEl.children]) if (!wanted.has(el)) el.remove();
	let next = listEl.firstChild;
	for (const el of wanted) {
		if (el === next) next = el.nextSibling;
		else listEl.insertBefore(el, next);
	}
	for (const item of items) if (item.collapsible && !item.collapsed) item.sort();
}

class Item {
	constructor(view, file, kind) {
		this.view = view;
		this.file = file;
		this.el = createDiv(`tree-item nav-${kind}`);
		this.selfEl = this.el.createDiv(`tree-item-self nav-${kind}-title is-clickable`);
		this.innerEl = this.selfEl.createDiv(`tree-item-inner nav-${kind}-title-content`);
	}

	updateTitle() {
		this.selfEl.dataset.path = this.file.path;
		this.innerEl.setText(this.file.basename ?? this.file.name);
	}
}

export class FileItem extends Item {
	tagEl = null;

	constructor(view, file) {
		super(view, file, 'file');
		this.selfEl.addClass('tappable');
		this.updateTitle();
	}

	updateTitle() {
		super.updateTitle();
		const { extension } = this.file;
		this.tagEl?.remove();
		this.tagEl = extension === 'md' ? null : this.selfEl.createDiv({ cls: 'nav-file-tag', text: extension });
	}
}

export class FolderItem extends Item {
	collapsible = true;
	collapsed = false;
	collapseEl = createDiv('tree-item-icon collapse-icon');
	childrenEl = createDiv('tree-item-children nav-folder-children');

	constructor(view, folder) {
		super(view, folder, 'folder');
		this.selfEl.addClass('mod-collapsible');
		this.selfEl.prepend(this.collapseEl);
		setIcon(this.collapseEl, 'right-triangle');
		this.updateTitle();
		this.setCollapsed(true);
	}

	sort() {
		showChildren(this.view, this.file, this.childrenEl);
	}

	/** The rows of a closed folder are not in the page. */
	async setCollapsed(collapsed) {
		if (collapsed === this.collapsed) return;
		this.collapsed = collapsed;
		for (const el of [this.el, this.collapseEl]) el.toggleClass('is-collapsed', collapsed);
		if (collapsed) return this.childrenEl.remove();
		this.sort();
		this.el.append(this.childrenEl);
	}

	toggleCollapsed() {
		return this.setCollapsed(!this.collapsed);
	}
}
