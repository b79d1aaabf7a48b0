// A file is written beside its place and then renamed, so that it is whole at every moment. `write-file-atomic` is not
// used for this: on a full disk it takes a short write for success, and puts the cut-off text in the note's place.
import {
	accessSync,
	closeSync,
	constants,
	existsSync,
	fchmodSync,
	fchownSync,
	fstatSync,
	fsyncSync,
	linkSync,
	lstatSync,
	openSync,
	readFileSync,
	readSync,
	renameSync,
	rmSync,
	writeFileSync,
	type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, ifPossible } from './errors.mjs';
import { PLAIN_FILE, isSameVersion } from './file-reader.mjs';
import { pauseThread } from './held-files.mjs';

/** Some systems and disks cannot sync a folder. A write that is in place must not look held, or it would be made again. */
const NO_FOLDER_SYNC = ['EISDIR', 'EPERM', 'EBUSY', 'EACCES', 'EINVAL', 'ENOTSUP'];

/** Obsidian and most editors save by emptying a file and then filling it, which may take this long. */
export const SAVING_MS = 500;
const PAUSE_MS = 50;

/** The dot keeps Obsidian, and its sync, from seeing the file. */
export const isTemporary = (name: string): boolean => /^\.todo-outliner-[\da-z]+\.tmp$/.test(name);

/** Writes the bytes to the disk beside a file, with the owner and permissions of `like`, for `use` to put in place. */
function withTemporary<T>(diskPath: string, bytes: Buffer, like: Stats | null, use: (temporary: string) => T): T {
	const temporary = join(dirname(diskPath), `.todo-outliner-${Math.random().toString(36).slice(2)}.tmp`);
	const file = openSync(temporary, 'wx', like ? like.mode & 0o777 : 0o666);
	try {
		try {
			writeFileSync(file, bytes);
			// Only root can give a file away, and some disks have no permissions.
			if (like && !ifPossible(() => fchownSync(file, like.uid, like.gid)))
				ifPossible(() => fchownSync(file, -1, like.gid));
			if (like) ifPossible(() => fchmodSync(file, like.mode & 0o7777));
			fsyncSync(file);
		} finally {
			closeSync(file);
		}
		return use(temporary);
	} finally {
		ifPossible(() => rmSync(temporary, { force: true }));
	}
}

/** The file's own permissions count too, although a rename would pass over them, and so would root. */
export function isReplaceable(diskPath: string): boolean {
	const isWritable = (path: string) =>
		(lstatSync(path).mode & 0o222) !== 0 && ifPossible(() => accessSync(path, constants.W_OK));
	// Windows marks folders as read-only for other reasons.
	return isWritable(diskPath) && (process.platform === 'win32' || isWritable(dirname(diskPath)));
}

/** Makes a rename outlast a power cut. */
export function syncFolderOf(diskPath: string): void {
	try {
		const folder = openSync(dirname(diskPath), 'r');
		try {
			fsyncSync(folder);
		} finally {
			closeSync(folder);
		}
	} catch (error) {
		if (!NO_FOLDER_SYNC.includes(codeOf(error) ?? '')) throw error;
	}
}

/** Throws if the file exists. */
export function createFile(diskPath: string, bytes: Buffer): void {
	withTemporary(diskPath, bytes, null, (temporary) => {
		try {
			linkSync(temporary, diskPath);
		} catch (error) {
			// Some disks have no hard links.
			if (existsSync(diskPath)) throw error;
			renameSync(temporary, diskPath);
		}
	});
}

/** Replaces a file if it still holds `expected`, and else returns false. It throws only if it has not replaced it. */
export function replaceFile(diskPath: string, expected: Buffer, bytes: Buffer): boolean {
	const result = withTemporary(diskPath, bytes, lstatSync(diskPath), (temporary) =>
		swap(diskPath, expected, temporary),
	);
	if (typeof result === 'boolean') return result;
	// Another program wrote to the old file in the instant of the rename. Its text comes back, or else is kept beside.
	let isBack = false;
	ifPossible(() => (isBack = replaceFile(diskPath, bytes, result)));
	if (!isBack) ifPossible(() => createFile(diskPath.replace(/(\.md)?$/i, ` (conflict ${Date.now()})$1`), result));
	return !isBack;
}

/** Returns whether it renamed, or the old file's bytes if they changed after the last look. */
function swap(diskPath: string, expected: Buffer, temporary: string): boolean | Buffer {
	const old = openSync(diskPath, PLAIN_FILE);
	try {
		const seen = fstatSync(old);
		if (!readFileSync(old).equals(expected) || !isSameVersion(seen, lstatSync(diskPath))) return false;
		// Windows cannot replace a file that is open.
		if (process.platform !== 'win32') {
			renameSync(temporary, diskPath);
			return lateChange(old, expected) ?? true;
		}
	} finally {
		ifPossible(() => closeSync(old));
	}
	renameSync(temporary, diskPath);
	return true;
}

/** An editor's save may still be under way, and a file that it has only emptied must not be put back. */
function lateChange(old: number, expected: Buffer): Buffer | null {
	try {
		let bytes = readFromStart(old);
		if (bytes.equals(expected)) return null;
		if (bytes.length > expected.length && bytes.subarray(0, expected.length).equals(expected)) return bytes;
		for (let waited = 0; waited < SAVING_MS; waited += PAUSE_MS) {
			const before = bytes;
			pauseThread(PAUSE_MS);
			bytes = readFromStart(old);
			if (bytes.length && bytes.equals(before)) break;
		}
		return bytes.length && !bytes.equals(expected) ? bytes : null;
	} catch {
		return null;
	}
}

function readFromStart(file: number): Buffer {
	const bytes = Buffer.alloc(fstatSync(file).size);
	return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, 0));
}
