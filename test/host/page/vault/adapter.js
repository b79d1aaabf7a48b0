import { nextTask } from '../base.js';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const bytesOf = (content) => (typeof content === 'string' ? encoder.encode(content) : content);
export const textOf = (content) => (typeof content === 'string' ? content : decoder.decode(content));

/** For `instanceof` alone. The host has no Node, so its adapter is none of these, as on a phone. */
export class FileSystemAdapter {}

/** A disk in memory. Every call takes a task, one after another, and can be made to fail or to wait. */
export class Adapter {
	/** Path to text, or to bytes. */
	disk = new Map();
	/** The paths read and written so far. */
	log = { read: [], write: [] };
	#hooks = [];
	#queue = Promise.resolve();

	constructor(onWritten) {
		this.onWritten = onWritten;
	}

	/** Awaits `hook` before each 'read' or 'write' of a path, or of any if it is null. Returns the way to stop. */
	intercept(kind, path, hook) {
		const entry = { kind, path, hook };
		this.#hooks.push(entry);
		return () => this.#hooks.remove(entry);
	}

	async #access(kind, path, task) {
		for (const entry of [...this.#hooks])
			if (entry.kind === kind && (entry.path ?? path) === path) await entry.hook(path);
		const result = this.#queue.then(nextTask).then(task);
		this.#queue = result.catch(() => {});
		return result;
	}

	#load(path) {
		if (!this.disk.has(path)) throw new Error(`ENOENT: no such file or directory, open '${path}'`);
		this.log.read.push(path);
		return this.disk.get(path);
	}

	#store(path, content) {
		this.log.write.push(path);
		this.disk.set(path, content);
		this.onWritten(path);
	}

	async exists(path) {
		return this.disk.has(path);
	}

	/** A folder exists only through the files in it. */
	async mkdir() {}

	async list(folder) {
		const inside = [...this.disk.keys()].flatMap((path) =>
			path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : [],
		);
		const [files, folders] = [false, true].map((isFolder) => [
			...new Set(
				inside.filter((path) => path.includes('/') === isFolder).map((path) => `${folder}/${path.split('/')[0]}`),
			),
		]);
		return { files, folders };
	}

	/** The vault does not hear of this, so it serves for hidden files only. */
	remove(path) {
		return this.#access('write', path, () => void this.disk.delete(path));
	}

	read(path) {
		return this.#access('read', path, () => textOf(this.#load(path)));
	}

	readBinary(path) {
		return this.#access('read', path, () => bytesOf(this.#load(path)).slice().buffer);
	}

	write(path, text) {
		return this.#access('write', path, () => this.#store(path, text));
	}

	writeBinary(path, buffer) {
		return this.#access('write', path, () => this.#store(path, new Uint8Array(buffer).slice()));
	}

	process(path, change) {
		return this.#access('write', path, () => {
			const text = change(textOf(this.#load(path)));
			this.#store(path, text);
			return text;
		});
	}
}
