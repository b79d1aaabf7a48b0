import { getLinkpath } from 'obsidian-test-mocks/obsidian';
import { Events } from '../base.js';
import { textOf } from './adapter.js';
import { parentPath } from './files.js';
import { indexNote } from './index-note.js';

const LAG_MS = 400;
const SLICE_MS = 8;

const collapse = (heading, pattern) => heading.replace(pattern, ' ').replace(/\s+/g, ' ').trim();
export const stripHeading = (heading) => collapse(heading, /[!"#$%&()*+,.:;<=>?@^`{|}~/[\]\\]/g);
export const stripHeadingForLink = (heading) => collapse(heading, /[:#|^\\]|%%|\[\[|\]\]/g);

/** Of a path of headings, only the last counts here. */
export function resolveSubpath({ blocks, headings }, subpath) {
	const name = subpath.split('#').at(-1).toLowerCase();
	const block = name.startsWith('^') && blocks?.[name.slice(1)];
	const current = headings?.find(({ heading }) => stripHeading(heading).toLowerCase() === stripHeading(name));
	if (block) return { type: 'block', block, ...block.position };
	return current ? { type: 'heading', current, next: null, ...current.position } : null;
}

function resolveDots(path) {
	const parts = [];
	for (const part of path.split('/')) {
		if (part === '..') parts.pop();
		else if (part && part !== '.') parts.push(part);
	}
	return parts.join('/');
}

/** Always behind the files: a note is indexed some time after it was written. */
export class MetadataCache extends Events {
	resolvedLinks = {};
	unresolvedLinks = {};
	#caches = new Map();
	#byName = new Map();
	#pending = new Set();
	#timer = null;

	constructor(vault) {
		super();
		this.vault = vault;
		vault.on('create', (file) => this.#onCreate(file));
		vault.on('modify', (file) => file.getRealPath || this.#schedule(file));
		vault.on('rename', (file, oldPath) => {
			this.#forget(file, oldPath);
			this.#remember(file);
			if (this.#caches.has(file)) this.#resolve(file);
		});
		vault.on('delete', (file) => {
			const cache = this.getFileCache(file);
			this.#forget(file, file.path);
			this.#caches.delete(file);
			this.#pending.delete(file);
			if (cache) this.trigger('deleted', file, cache);
		});
	}

	#onCreate(file) {
		this.#remember(file);
		this.#schedule(file);
	}

	#remember(file) {
		const name = file.name.toLowerCase();
		if (!this.#byName.has(name)) this.#byName.set(name, new Set());
		if (!file.children) this.#byName.get(name).add(file);
	}

	#forget(file, path) {
		this.#byName.get(path.split('/').at(-1).toLowerCase())?.delete(file);
		delete this.resolvedLinks[path];
		delete this.unresolvedLinks[path];
	}

	#schedule(file) {
		if (file.extension !== 'md') return;
		this.#pending.add(file);
		this.#timer ??= setTimeout(() => this.#work(), LAG_MS);
	}

	#work() {
		const deadline = performance.now() + SLICE_MS;
		for (const file of this.#pending) {
			this.#pending.delete(file);
			const text = textOf(this.vault.adapter.disk.get(file.path));
			this.#caches.set(file, indexNote(text));
			this.trigger('changed', file, text, this.#caches.get(file));
			this.#resolve(file);
			if (performance.now() > deadline) break;
		}
		this.#timer = this.#pending.size ? setTimeout(() => this.#work()) : null;
		if (!this.#timer) this.trigger('resolved');
	}

	#resolve(file) {
		const { links = [], embeds = [] } = this.#caches.get(file);
		const [resolved, unresolved] = [{}, {}];
		for (const { link } of [...links, ...embeds]) {
			const target = this.getFirstLinkpathDest(getLinkpath(link), file.path);
			const [counts, key] = target ? [resolved, target.path] : [unresolved, getLinkpath(link)];
			counts[key] = (counts[key] ?? 0) + 1;
		}
		this.resolvedLinks[file.path] = resolved;
		this.unresolvedLinks[file.path] = unresolved;
		this.trigger('resolve', file);
	}

	/** Private in Obsidian too. */
	isCacheClean() {
		return this.#pending.size === 0;
	}

	/** Private in Obsidian too. A filter is a path's start, or a pattern between slashes. */
	isUserIgnored(path) {
		return (this.vault.getConfig('userIgnoreFilters') ?? []).some((filter) =>
			/^\/.+\/$/.test(filter) ? new RegExp(filter.slice(1, -1), 'i').test(path) : path.startsWith(filter),
		);
	}

	getFileCache(file) {
		return this.#caches.get(file) ?? null;
	}

	getCache(path) {
		return this.getFileCache(this.vault.getFileByPath(path));
	}

	/** The whole path from the root or from the note's folder wins, then the nearest path that ends so. */
	getFirstLinkpathDest(linkpath, sourcePath) {
		if (linkpath === '') return this.vault.getFileByPath(sourcePath);
		const folder = parentPath(sourcePath.toLowerCase());
		for (const wanted of [linkpath.toLowerCase(), `${linkpath.toLowerCase()}.md`]) {
			const named = [...(this.#byName.get(wanted.split('/').at(-1)) ?? [])];
			const at = (path) => named.find((file) => file.path.toLowerCase() === resolveDots(path));
			const exact = wanted.startsWith('.') ? at(`${folder}/${wanted}`) : (at(wanted) ?? at(`${folder}/${wanted}`));
			const ending = named.filter((file) => file.path.toLowerCase().endsWith(`/${wanted}`));
			const found = exact ?? ending.sort((a, b) => a.path.length - b.path.length)[0];
			if (found) return found;
		}
		return null;
	}

	fileToLinktext(file, sourcePath, omitMdExtension = true) {
		const isUnique = this.#byName.get(file.name.toLowerCase())?.size === 1;
		const text = isUnique && this.vault.getConfig('newLinkFormat') === 'shortest' ? file.name : file.path;
		return omitMdExtension ? text.replace(/\.md$/, '') : text;
	}
}
