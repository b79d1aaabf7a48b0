import { lstatSync, mkdirSync, readdirSync, realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { RequestError } from '../../api/requests';
import { folderOf, nameOfFile } from '../../core/text/paths';
import { isTemporary } from './safe-write.mjs';

interface Folder {
	diskPath: string;
	isListed: boolean;
	subfolders: string[];
	/** A process that was killed left these temporary files. */
	leftovers: string[];
}

/**
 * Knows the files of the vault, and lists a folder when it is first asked about. A path leads to the disk only through
 * these listings, which hold no hidden name and no symbolic link. So no spelling of a path can reach anything else.
 */
export class FileTree {
	private readonly folders = new Map<string, Folder>();
	private readonly files = new Map<string, string>();

	/** `root` holds no symbolic link. `onUnreadable` is told of a folder that counts as empty for that reason. */
	constructor(
		root: string,
		private readonly onUnreadable: (path: string, error: unknown) => void,
	) {
		this.addFolder('', root);
	}

	/** Returns where a file is on the disk, which may store its accents in another form. */
	diskPathOf(path: string): string | undefined {
		return this.files.get(path) ?? (this.listed(folderOf(path)) && this.files.get(path));
	}

	hasFolder(path: string): boolean {
		return this.listed(path) !== undefined;
	}

	/** Returns the path of every file. */
	all(): string[] {
		const waiting = [''];
		for (const path of waiting) for (const each of this.listed(path)?.subfolders ?? []) waiting.push(each);
		return [...this.files.keys()];
	}

	takeLeftovers(folder: string): string[] {
		return this.listed(folder)?.leftovers.splice(0) ?? [];
	}

	/** Throws if a path would pass through something that the listings leave out, or that is spelled otherwise. */
	checkPath(path: string): void {
		const known = this.diskPathOf(path) ?? this.listed(path)?.diskPath;
		const folder = this.listed(folderOf(path));
		if (!folder) return this.checkPath(folderOf(path));
		const isTaken = known === undefined && lstatSync(this.childOf(folder, path), { throwIfNoEntry: false });
		const hasStream = process.platform === 'win32' && path.includes(':');
		if (isTaken || hasStream || realpathSync(folder.diskPath) !== folder.diskPath)
			throw new RequestError(
				'bad-path',
				`${path} is a symbolic link, or differs only in case from a name that exists.`,
			);
	}

	/** Makes the folders for a new file. `create` is to make the file itself. */
	addFile(path: string, create: (diskPath: string) => void): void {
		const diskPath = this.childOf(this.ensureFolder(folderOf(path)), path);
		create(diskPath);
		this.files.set(path, diskPath);
	}

	removeFile(path: string): void {
		this.files.delete(path);
	}

	private ensureFolder(path: string): Folder {
		const known = this.listed(path);
		if (known) return known;
		const parent = this.ensureFolder(folderOf(path));
		mkdirSync(this.childOf(parent, path));
		parent.subfolders.push(path);
		return Object.assign(this.addFolder(path, this.childOf(parent, path)), { isListed: true });
	}

	private childOf({ diskPath }: Folder, path: string): string {
		return (diskPath.endsWith(sep) ? diskPath : diskPath + sep) + nameOfFile(path);
	}

	private addFolder(path: string, diskPath: string): Folder {
		const folder = { diskPath, isListed: false, subfolders: [], leftovers: [] };
		this.folders.set(path, folder);
		return folder;
	}

	private listed(path: string): Folder | undefined {
		if (!this.folders.has(path)) this.listed(folderOf(path));
		const folder = this.folders.get(path);
		if (!folder || folder.isListed) return folder;
		folder.isListed = true;
		try {
			this.list(path, folder);
		} catch (error) {
			this.onUnreadable(path, error);
		}
		return folder;
	}

	private list(path: string, folder: Folder): void {
		const [prefix, diskPrefix] = [path && `${path}/`, this.childOf(folder, '')];
		for (const entry of readdirSync(folder.diskPath, { withFileTypes: true })) {
			const { name } = entry;
			if (name.startsWith('.')) {
				if (isTemporary(name)) folder.leftovers.push(diskPrefix + name);
				continue;
			}
			const child = prefix + name.normalize('NFC');
			if (entry.isFile()) this.files.set(child, diskPrefix + name);
			else if (entry.isDirectory()) {
				folder.subfolders.push(child);
				this.addFolder(child, diskPrefix + name);
			}
		}
	}
}
