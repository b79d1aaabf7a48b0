import { getFrontMatterInfo, parseYaml } from 'obsidian-test-mocks/obsidian';
import { sectionsOf } from './sections.js';

const FENCE = /^[\s>]*(?:```|~~~|(?:\$\$|%%)\s*$)/;
const HEADING = /^(#{1,6})[ \t]+(.*)/;
const ITEM = /^([\s>]*)(?:[-*+]|\d+[.)])[ \t]+(?:\[(.)\](?=\s|$))?/u;
const LINK = /(!?)(?:\[\[([^[\]|]+?)(?:\\?\|[^[\]]*)?\]\]|\[[^[\]]*\]\((?:<([^<>]*)>|([^()\s]*))[^()]*\))/g;

const LONG_NOTE = 30_000;
const LINK_KEYS = ['links', 'embeds'];
const YAML_KEYS = ['frontmatter', 'frontmatterPosition'];
const OTHER_KEYS = ['sections', 'headings', 'listItems', 'tags', 'blocks'];

function decode(target) {
	try {
		return decodeURIComponent(target);
	} catch {
		return target;
	}
}

function readProperties(yaml) {
	try {
		const properties = parseYaml(yaml);
		return properties?.constructor === Object ? properties : null;
	} catch {
		return null;
	}
}

/** The frontmatter and the sections, with the number of lines that the former takes. */
function indexBlocks(text) {
	const { exists, frontmatter, contentStart } = getFrontMatterInfo(text);
	const head = text.slice(0, contentStart).trimEnd();
	const yamlLines = exists ? head.split('\n').length : 0;
	let sections;
	const cache = {
		// Parsing every note for nobody would hide a plugin's cost in the host's own.
		get sections() {
			return (sections ??= sectionsOf(text, yamlLines));
		},
	};
	const properties = exists && readProperties(frontmatter);
	if (properties) {
		const end = { line: yamlLines - 1, col: 3, offset: head.length };
		cache.frontmatter = properties;
		cache.frontmatterPosition = { start: { line: 0, col: 0, offset: 0 }, end };
	}
	return { cache, yamlLines };
}

/**
 * Obsidian indexes in a worker, and this page has none. A long note is therefore indexed when its cache is first read,
 * or each autosave would hide a plugin's cost in the host's own.
 */
export function indexNote(text) {
	if (text.length < LONG_NOTE) return readIndex(text);
	const lacking = [...(/\[\[|\]\(/.test(text) ? [] : LINK_KEYS), ...(/^\ufeff?---/.test(text) ? [] : YAML_KEYS)];
	let cache;
	const keys = [...LINK_KEYS, ...YAML_KEYS, ...OTHER_KEYS].filter((key) => !lacking.includes(key));
	const getters = keys.map((key) => [key, { enumerable: true, get: () => (cache ??= readIndex(text))[key] }]);
	return Object.defineProperties({}, Object.fromEntries(getters));
}

/** A rough `CachedMetadata`: frontmatter, sections, and headings, items, links, embeds, tags and block ids outside code. */
function readIndex(stored) {
	const text = stored.replace(/^\ufeff/, '');
	const { cache, yamlLines } = indexBlocks(text);
	const add = (key, entry) => (cache[key] ??= []).push(entry);
	const parents = [];
	let isFenced = false;
	let offset = 0;
	const parts = text.split(/(\r\n?|\n)/);
	for (let line = 0; line * 2 < parts.length; offset += parts[line * 2].length + (parts[line++ * 2 + 1]?.length ?? 0)) {
		const source = parts[line * 2];
		const at = (col) => ({ line, col, offset: offset + col });
		const span = (from = 0, length = source.length) => ({ start: at(from), end: at(from + length) });
		if (line >= yamlLines && FENCE.test(source)) isFenced = !isFenced;
		if (isFenced) continue;

		// Links in properties count; what looks like a heading or an item there does not.
		const heading = line >= yamlLines && HEADING.exec(source);
		if (heading) add('headings', { heading: heading[2].trim(), level: heading[1].length, position: span() });
		const item = line >= yamlLines && ITEM.exec(source);
		if (item) {
			while (parents.at(-1)?.indent >= item[1].length) parents.pop();
			add('listItems', { parent: parents.at(-1)?.line ?? -1, task: item[2], position: span() });
			parents.push({ line, indent: item[1].length });
		}
		const id = /\s\^([\w-]+)$/.exec(source)?.[1];
		if (id) (cache.blocks ??= {})[id.toLowerCase()] = { id, position: span() };

		const prose = source.replace(/`[^`]*`/g, (code) => ' '.repeat(code.length));
		for (const match of prose.matchAll(LINK)) {
			const [original, bang, wiki, bracketed, plain] = match;
			const link = wiki ?? decode(bracketed ?? plain);
			if (!/^[a-z]+:/i.test(link))
				add(bang ? 'embeds' : 'links', { link, original, position: span(match.index, original.length) });
		}
		for (const { 0: tag, index } of prose.matchAll(/(?<=^|\s)#[\p{L}\d/_-]+/gu))
			add('tags', { tag, position: span(index, tag.length) });
	}
	return cache;
}
