// This file reads the tags in a note's properties from its text, since the metadata cache lags and the program has none.
import { CORE_SCHEMA, load, realMapTag } from 'js-yaml';
import type { Outline } from '../outline/outline';
import { distinctTags, isValidTag } from './tag-names';

const NONE: readonly string[] = [];
const TAGS_KEY = /tags["']?[ \t]*:/i;
const MAX_RECENT = 50;
/** A template's `created: {{date}}` is a map whose key is a map, which a plain object cannot hold. */
const SCHEMA = CORE_SCHEMA.withTags(realMapTag);

const byOutline = new WeakMap<Outline, readonly string[]>();
/** Each keystroke makes a new outline, but seldom other properties. */
const recent = new Map<string, readonly string[]>();

/** Returns the tags in a note's properties, each once and with its `#`. */
export function noteTags(outline: Outline): readonly string[] {
	if (outline.at(0).kind !== 'frontmatter') return NONE;
	const known = byOutline.get(outline);
	if (known) return known;
	const tags = tagsInProperties(propertiesOf(outline));
	byOutline.set(outline, tags);
	return tags;
}

function propertiesOf(outline: Outline): string {
	const closingFence = outline.bodyStart(null) - 1;
	return outline.doc.sliceString(outline.reader.from(1), outline.reader.from(closingFence));
}

function tagsInProperties(yaml: string): readonly string[] {
	if (!TAGS_KEY.test(yaml)) return NONE;
	const known = recent.get(yaml);
	if (known) return known;
	const named = namesIn(tagsProperty(yaml)).map((name) => (name.startsWith('#') ? name : `#${name}`));
	const tags = distinctTags(named.filter(isValidTag));
	if (recent.size >= MAX_RECENT) recent.clear();
	recent.set(yaml, tags);
	return tags;
}

/** Obsidian takes the key in any case. Since its version 1.9, it passes over `tag` in the singular. */
function tagsProperty(yaml: string): unknown {
	const properties = parsed(yaml);
	if (!(properties instanceof Map)) return null;
	for (const [key, value] of properties as Map<unknown, unknown>)
		if (typeof key === 'string' && key.toLowerCase() === 'tags') return value;
	return null;
}

function parsed(yaml: string): unknown {
	// A list that is spread over lines often ends with a `]` at the margin, which strict YAML wants indented.
	const lenient = yaml.replace(/^[\]}]/gm, ' $&');
	try {
		return load(lenient, { schema: SCHEMA });
	} catch {
		// The properties are being typed, or damaged. Obsidian then reads none of them either.
		return null;
	}
}

/** Older notes have `tags: a, b` or `tags: a b` in place of a list. */
function namesIn(value: unknown): string[] {
	if (typeof value === 'string') return value.split(/[,\s]+/);
	if (!Array.isArray(value)) return [];
	return value.flatMap((entry: unknown) => (typeof entry === 'string' ? entry.trim() : []));
}
