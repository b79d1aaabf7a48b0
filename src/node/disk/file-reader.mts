import { isUtf8 } from 'node:buffer';
import { closeSync, constants, fstatSync, openSync, readFileSync, readSync, statSync, type Stats } from 'node:fs';
import { MAX_NOTE_SIZE } from '../../core/outline/limits';

export interface Contents {
	/** It is null for a file beyond the limit, which is not read. A byte-order mark is part of it. */
	text: string | null;
	isUtf8: boolean;
}

/** These flags keep a file that has just become a link or a pipe from being followed or waited for. */
export const PLAIN_FILE = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

/** Nearly every note fits in here, and so needs no buffer of its own and no look at its size. */
const sharedBuffer = Buffer.allocUnsafe(64 * 1024);

/** Returns null for a file beyond the limit. The next call may overwrite the bytes. */
function bytesOf(file: number): Buffer | null {
	let length = 0;
	while (length < sharedBuffer.length) {
		const count = readSync(file, sharedBuffer, length, sharedBuffer.length - length, null);
		if (!count) return sharedBuffer.subarray(0, length);
		length += count;
	}
	if (fstatSync(file).size > MAX_NOTE_SIZE) return null;
	const rest = readFileSync(file);
	return Buffer.concat([sharedBuffer, rest]);
}

export function readContents(diskPath: string, flags = PLAIN_FILE): Contents {
	const file = openSync(diskPath, flags);
	try {
		const bytes = bytesOf(file);
		return bytes ? { text: bytes.toString('utf8'), isUtf8: isUtf8(bytes) } : { text: null, isUtf8: true };
	} finally {
		closeSync(file);
	}
}

export const isSameVersion = (a: Stats, b: Stats): boolean =>
	a.ino === b.ino && a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs;

/** A second change within one tick of the disk's clock leaves the same times. On some disks a tick is two seconds. */
const isSettled = ({ mtimeMs, ctimeMs }: Stats) => Math.abs(Date.now() - ctimeMs) > (mtimeMs % 1000 ? 20 : 2000);

/** Reads a file again only if it has changed. Until then it gives the same object. */
export class FileCache {
	private readonly known = new Map<string, { stats: Stats | null; contents: Contents }>();

	read(diskPath: string): Contents {
		const [known, stats] = [this.known.get(diskPath), statSync(diskPath)];
		if (known?.stats && isSameVersion(known.stats, stats)) return known.contents;
		const trusted = isSettled(stats) ? stats : null;
		const contents = readContents(diskPath);
		this.known.set(diskPath, { stats: trusted, contents });
		return contents;
	}

	/** Forgets the files that are gone. */
	keepOnly(diskPaths: ReadonlySet<string | undefined>): void {
		for (const diskPath of this.known.keys()) if (!diskPaths.has(diskPath)) this.known.delete(diskPath);
	}
}
