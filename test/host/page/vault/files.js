export function normalizePath(path) {
	const trimmed = path.replace(/[\\/]+/g, '/').replace(/^\/|\/$/g, '');
	return (trimmed || '/').replace(/[\u00a0\u202f]/g, ' ').normalize('NFC');
}

export const parentPath = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/'))) || '/';

export class TAbstractFile {
	parent = null;

	constructor(vault, path) {
		this.vault = vault;
		this.setPath(path);
	}

	setPath(path) {
		this.path = path;
		this.name = path.slice(path.lastIndexOf('/') + 1);
	}
}

export class TFile extends TAbstractFile {
	stat = null;

	setPath(path) {
		super.setPath(path);
		const dot = this.name.lastIndexOf('.');
		this.basename = dot < 0 ? this.name : this.name.slice(0, dot);
		this.extension = dot < 0 ? '' : this.name.slice(dot + 1).toLowerCase();
	}
}

export class TFolder extends TAbstractFile {
	children = [];

	isRoot() {
		return this.path === '/';
	}
}

/** What `path` holds for such a file is not documented, so it may even be that of a note in the vault. */
export class TExternalFile extends TFile {
	#realPath;

	constructor(vault, path, realPath) {
		super(vault, path);
		this.#realPath = realPath;
	}

	getRealPath() {
		return this.#realPath;
	}
}
