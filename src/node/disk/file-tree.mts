import { lstatSync, mkdirSync, readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { sep } from 'node:path';
import { RequestError } from '../../api/requests';
import { folderOf, isNote, isWithin, nameOfFile, withPlainSpaces } from '../../core/text/paths';
import { messageOf } from '../../core/util/error-message';
import { isReservedOnWindows } from '../../vault/note-names';
import { skipWarning, type Skipped } from '../../vault/note-store';
import { diskError, ifPossible } from './errors.mjs';
import type { PatientReader } from './held-files.mjs';
import { isTemporary } from './safe-write.mjs';

interface Folder {
	diskPath: string;
	isListed: boolean;
	subfolders: string[];
	/** A process that was killed left these temporary files. */
	leftovers: string[];
}

/** iCloud Drive leaves such a file in place of one that it has taken off the disk. */
const ICLOUD_STUB = /^\.(.+\.md)\.icloud$/i;

/** Obsidian writes a plain space for a non-breaking one in its links and settings, and takes `A.MD` for a note. */
const plainForm = (path: string) => withPlainSpaces(path).replace(/\.md$/i, '.md');

/**
 * Knows the files of the vault, and lists a folder when it is first asked about. A path leads to the disk only through
 * these listings, which hold no hidden name and no symbolic link. So no spelling of a path can reach anything else.
 */
export class FileTree {
	/** These are in the folders that have been listed so far, and are or may hold notes. */
	readonly skipped: Skipped[] = [];
	private readonly folders = new Map<string, Folder>();
	private readonly files = new Map<string, string>();
	/** This has the paths that differ from their plain form, by that form. */
	private readonly unusual = new Map<string, string>();

	/** `root` holds no symbolic link. `onUnreadable` is told of a folder that counts as empty for that reason. */
	constructor(
		root: string,
		private readonly reader: PatientReader,
		private readonly onUnreadable: (skipped: Skipped) => void,
	) {
		this.addFolder('', root);
	}

	/** Returns where a file is on the disk, which may store its accents in another form. */
	diskPathOf(path: string): string | undefined {
		return this.files.get(path) ?? (this.listed(folderOf(path)) && this.files.get(path));
	}

	/** Returns a path with each of its names as the listings have it, as far as they do. */
	spellingOf(path: string): string {
		if (!path || this.files.has(path)) return path;
		const folder = this.spellingOf(folderOf(path));
		const own = folder ? `${folder}/${nameOfFile(path)}` : path;
		const exists = (each: string) => this.diskPathOf(each) !== undefined || this.folders.has(each);
		if (exists(own)) return own;
		return exists(plainForm(own)) ? plainForm(own) : (this.unusual.get(plainForm(own)) ?? own);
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
		// Even a look at such a name would reach a device, or a stream of another file.
		const reserved = process.platform === 'win32' ? path.split('/').find(isReservedOnWindows) : undefined;
		if (reserved) throw new RequestError('bad-path', `Windows does not allow the name ${reserved}.`);
		const known = this.diskPathOf(path) ?? this.listed(path)?.diskPath;
		const folder = this.listed(folderOf(path));
		if (!folder) return this.checkPath(folderOf(path));
		const skipped = this.skipped.find((each) => isWithin(path, each.path));
		if (skipped && known === undefined)
			throw new RequestError('bad-path', `${path} cannot be written. ${skipWarning(skipped)}`);
		const isTaken = known === undefined && lstatSync(this.childOf(folder, path), { throwIfNoEntry: false });
		if (isTaken || realpathSync(folder.diskPath) !== folder.diskPath)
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
			const what = `${path ? 'The folder' : 'The vault'} could not be listed`;
			const skipped = { path, message: messageOf(diskError(what, error)) };
			this.skipped.push(skipped);
			this.onUnreadable(skipped);
		}
		return folder;
	}

	private list(path: string, folder: Folder): void {
		const [prefix, diskPrefix] = [path && `${path}/`, this.childOf(folder, '')];
		for (const entry of this.reader.read(() => readdirSync(folder.diskPath, { withFileTypes: true }))) {
			const { name } = entry;
			if (!name.startsWith('.')) this.addEntry(folder, prefix + name.normalize('NFC'), diskPrefix + name, entry);
			else if (isTemporary(name)) folder.leftovers.push(diskPrefix + name);
			else if (ICLOUD_STUB.test(name))
				this.skip(prefix + name.replace(ICLOUD_STUB, '$1').normalize('NFC'), 'iCloud has not downloaded it.');
		}
	}

	private addEntry(parent: Folder, path: string, diskPath: string, entry: Dirent): void {
		const type = entry.isSymbolicLink() ? trueType(diskPath, entry) : entry;
		if (this.files.has(path) || this.folders.has(path))
			this.skip(path, 'Two names here differ only in how their accents are stored. Rename one of them.');
		else if (type.isFile()) this.files.set(path, diskPath);
		else if (type.isDirectory()) {
			parent.subfolders.push(path);
			this.addFolder(path, diskPath);
		} else if (isNote(path) || leadsToFolder(diskPath))
			this.skip(path, type.isSymbolicLink() ? 'It is a symbolic link, which is not followed.' : 'It is no plain file.');
		if (/[\u00a0\u202f]|\.M[dD]$|\.mD$/.test(path)) this.unusual.set(plainForm(path), path);
	}

	private skip(path: string, message: string): void {
		this.skipped.push({ path, message });
	}
}

type FileType = Pick<Dirent, 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

/** On Windows, a listing takes the files and folders of OneDrive and Dropbox for links. A closer look does not. */
function trueType(diskPath: string, listed: FileType): FileType {
	let type = listed;
	ifPossible(() => (type = lstatSync(diskPath)));
	return type;
}

/** A link that cannot be looked at may lead to a folder too. */
function leadsToFolder(diskPath: string): boolean {
	let isFolder = true;
	ifPossible(() => (isFolder = statSync(diskPath).isDirectory()));
	return isFolder;
}
