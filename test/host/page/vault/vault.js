import { Events, nextTask } from '../base.js';
import { Adapter, bytesOf, textOf } from './adapter.js';
import { TExternalFile, TFile, TFolder, normalizePath, parentPath } from './files.js';

const DEFAULT_CONFIG = {
	useTab: true,
	tabSize: 4,
	foldHeading: true,
	foldIndent: true,
	autoConvertHtml: true,
	smartIndentList: true,
	livePreview: true,
	showIndentGuide: true,
	vimMode: false,
	newFileLocation: 'root',
	newLinkFormat: 'shortest',
	userIgnoreFilters: null,
};

const withoutMark = (text) => text.replace(/^\ufeff/, '');

const placeOf = (file) => file.getRealPath?.() ?? file.path;

export class Vault extends Events {
	configDir = '.obsidian';
	/** Only what differs from the defaults. */
	config = {};
	adapter = new Adapter((path) => this.#onWritten(path));
	#name = '';
	#entries = new Map([['/', new TFolder(this, '/')]]);
	/** Files from outside the vault, by their real path. No list of the vault's files has them. */
	#external = new Map();
	/** The disk ignores case, as most users' do. */
	#taken = new Set();

	mount(name, files) {
		this.#name = name;
		for (const { path, text, bytes, mtime } of files) {
			this.adapter.disk.set(path, text ?? Uint8Array.from(bytes));
			if (!path.startsWith('.')) this.#stamp(this.#add(new TFile(this, path)), mtime);
		}
	}

	mountExternal(realPath, text, path = realPath) {
		const file = new TExternalFile(this, path, realPath);
		this.adapter.disk.set(realPath, text);
		this.#external.set(realPath, file);
		this.#stamp(file);
		return file;
	}

	/** Says whether a file can still be written. */
	has(file) {
		return (this.#external.get(placeOf(file)) ?? this.getFileByPath(file.path)) === file;
	}

	announceFiles() {
		for (const entry of this.#entries.values()) if (entry.parent) this.trigger('create', entry);
	}

	readConfig(name) {
		try {
			return JSON.parse(textOf(this.adapter.disk.get(`${this.configDir}/${name}.json`)));
		} catch {
			return {};
		}
	}

	getConfig(key) {
		return this.config[key] ?? DEFAULT_CONFIG[key];
	}

	setConfig(key, value) {
		this.config[key] = value;
		this.trigger('config-changed', key);
	}

	#add(entry) {
		const folder = parentPath(entry.path);
		entry.parent = this.#entries.get(folder) ?? this.#add(new TFolder(this, folder));
		entry.parent.children.push(entry);
		this.#index(entry);
		return entry;
	}

	#index(entry) {
		this.#entries.set(entry.path, entry);
		this.#taken.add(entry.path.toLowerCase());
	}

	#unindex({ path }) {
		this.#entries.delete(path);
		this.#taken.delete(path.toLowerCase());
		this.adapter.disk.delete(path);
	}

	#stamp(file, mtime = Date.now()) {
		file.stat = { ctime: file.stat?.ctime ?? mtime, mtime, size: bytesOf(this.adapter.disk.get(placeOf(file))).length };
	}

	#onWritten(path) {
		if (path.startsWith('.')) return;
		const known = this.#external.get(path) ?? this.getFileByPath(path);
		const file = known ?? this.#add(new TFile(this, path));
		this.#stamp(file);
		this.trigger(known ? 'modify' : 'create', file);
	}

	#requireFree(path, kind) {
		if (/[\\:]/.test(path)) throw new Error('File name cannot contain any of the following characters: \\ / :');
		if (this.#taken.has(path.toLowerCase())) throw new Error(`${kind} already exists.`);
	}

	getName() {
		return this.#name;
	}

	getRoot() {
		return this.#entries.get('/');
	}

	getAbstractFileByPath(path) {
		return this.#entries.get(path) ?? null;
	}

	/** Private in Obsidian too, as are `exists` and `getAvailablePath`. */
	getAbstractFileByPathInsensitive(path) {
		return this.getAllLoadedFiles().find((entry) => entry.path.toLowerCase() === path.toLowerCase()) ?? null;
	}

	async exists(path) {
		return this.#taken.has(path.toLowerCase());
	}

	getAvailablePath(stem, extension) {
		for (let count = 0; ; count++) {
			const path = `${stem}${count ? ` ${count}` : ''}${extension ? `.${extension}` : ''}`;
			if (!this.#taken.has(path.toLowerCase())) return path;
		}
	}

	getFileByPath(path) {
		return this.#entries.get(path) instanceof TFile ? this.#entries.get(path) : null;
	}

	getFolderByPath(path) {
		return this.#entries.get(path) instanceof TFolder ? this.#entries.get(path) : null;
	}

	getAllLoadedFiles() {
		return [...this.#entries.values()];
	}

	getAllFolders(includeRoot = false) {
		return this.getAllLoadedFiles().filter((entry) => entry instanceof TFolder && (includeRoot || !entry.isRoot()));
	}

	getFiles() {
		return this.getAllLoadedFiles().filter((entry) => entry instanceof TFile);
	}

	getMarkdownFiles() {
		return this.getAllLoadedFiles().filter((entry) => entry.extension === 'md');
	}

	static recurseChildren(root, callback) {
		callback(root);
		for (const child of [...(root.children ?? [])]) Vault.recurseChildren(child, callback);
	}

	/** Missing folders are made on the way, which Obsidian does not promise. */
	create(path, text) {
		return this.#create(path, (normal) => this.adapter.write(normal, text));
	}

	createBinary(path, buffer) {
		return this.#create(path, (normal) => this.adapter.writeBinary(normal, buffer));
	}

	async #create(path, write) {
		const normal = normalizePath(path);
		this.#requireFree(normal, 'File');
		await write(normal);
		return this.getFileByPath(normal);
	}

	async createFolder(path) {
		await nextTask();
		this.#requireFree(normalizePath(path), 'Folder');
		const folder = this.#add(new TFolder(this, normalizePath(path)));
		this.trigger('create', folder);
		return folder;
	}

	async read(file) {
		return withoutMark(await this.adapter.read(placeOf(file)));
	}

	cachedRead(file) {
		return this.read(file);
	}

	readBinary(file) {
		return this.adapter.readBinary(placeOf(file));
	}

	modify(file, text) {
		return this.adapter.write(placeOf(file), text);
	}

	modifyBinary(file, buffer) {
		return this.adapter.writeBinary(placeOf(file), buffer);
	}

	async append(file, text) {
		await this.process(file, (old) => old + text);
	}

	process(file, change) {
		return this.adapter.process(placeOf(file), change);
	}

	async rename(root, newPath) {
		await nextTask();
		const oldRoot = root.path;
		if (newPath.toLowerCase() !== oldRoot.toLowerCase()) this.#requireFree(newPath, 'Destination file');
		root.parent.children.remove(root);
		const renamed = [];
		Vault.recurseChildren(root, (entry) => {
			const content = this.adapter.disk.get(entry.path);
			renamed.push([entry, entry.path]);
			this.#unindex(entry);
			entry.setPath(newPath + entry.path.slice(oldRoot.length));
			if (content !== undefined) this.adapter.disk.set(entry.path, content);
			this.#index(entry);
		});
		this.#add(root);
		for (const [entry, oldPath] of renamed) this.trigger('rename', entry, oldPath);
	}

	async delete(root) {
		await nextTask();
		root.parent.children.remove(root);
		Vault.recurseChildren(root, (entry) => {
			this.#unindex(entry);
			this.trigger('delete', entry);
		});
	}

	trash(file) {
		return this.delete(file);
	}
}
