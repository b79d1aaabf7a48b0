/** A leaf is the block that a line leaves open inside its innermost container. */
export interface Leaf {
	readonly kind: 'none' | 'paragraph' | 'table' | 'indented' | 'setext' | 'frontmatter' | 'fence' | 'raw';
	/** These backticks or tildes opened the fence. */
	readonly fence?: string;
	/** This pattern closes a raw block. Without it, a blank line does. */
	readonly end?: RegExp;
}

export const NO_LEAF: Leaf = { kind: 'none' };
const PARAGRAPH: Leaf = { kind: 'paragraph' };
/** This paragraph opened `$$` in mid-line, so the next `$$` closes the formula and opens no block. */
export const PARAGRAPH_IN_MATH: Leaf = { kind: 'paragraph' };
export const TABLE: Leaf = { kind: 'table' };
export const INDENTED: Leaf = { kind: 'indented' };
export const SETEXT: Leaf = { kind: 'setext' };
export const BEFORE_FRONTMATTER: Leaf = { kind: 'frontmatter' };
export const FRONTMATTER: Leaf = { kind: 'frontmatter' };
const HTML_UNTIL_BLANK: Leaf = { kind: 'raw' };
export const COMMENT: Leaf = { kind: 'raw', end: /%%/ };
export const HTML_COMMENT: Leaf = { kind: 'raw', end: /-->/ };
const MATH: Leaf = { kind: 'raw', end: /\$\$/ };

const DELIMITED_HTML: readonly (readonly [start: RegExp, leaf: Leaf])[] = [
	[/^<(?:script|pre|style|textarea)(?:[ \t>]|$)/i, { kind: 'raw', end: /<\/(?:script|pre|style|textarea)>/i }],
	[/^<!--/, HTML_COMMENT],
	[/^<\?/, { kind: 'raw', end: /\?>/ }],
	[/^<!\[CDATA\[/, { kind: 'raw', end: /\]\]>/ }],
	[/^<![a-z]/i, { kind: 'raw', end: />/ }],
];

const BLOCK_TAGS = new Set(
	`address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div dl dt
	fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe legend li link
	main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead
	title tr track ul`.split(/\s+/),
);
const TAG_NAME = /^<\/?([a-z][a-z\d-]*)(?=[ \t>]|\/>|$)/i;
const ATTRIBUTE = /[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?/iy;
const TAG_END = /[ \t]*\/?>[ \t]*$/y;

function isLoneTag(text: string, nameEnd: number): boolean {
	let position = (ATTRIBUTE.lastIndex = nameEnd);
	while (text[1] !== '/' && ATTRIBUTE.test(text)) position = ATTRIBUTE.lastIndex;
	TAG_END.lastIndex = position;
	return TAG_END.test(text);
}

function openHtml(text: string, current: Leaf): Leaf | null {
	for (const [start, leaf] of DELIMITED_HTML) if (start.test(text)) return leaf.end?.test(text) ? NO_LEAF : leaf;
	const [tag, name] = TAG_NAME.exec(text) ?? [];
	if (!tag || !name) return null;
	const opens = BLOCK_TAGS.has(name.toLowerCase()) || (current.kind !== 'paragraph' && isLoneTag(text, tag.length));
	return opens ? HTML_UNTIL_BLANK : null;
}

/** Returns the HTML, `%%` or `$$` block that `text` opens, or null. HTML that also ends there gives NO_LEAF. */
export function openRaw(text: string, current: Leaf): Leaf | null {
	if (text.startsWith('<')) return openHtml(text, current);
	if (text.startsWith('%%')) return text.includes('%%', 2) ? null : COMMENT;
	if (text.startsWith('$$') && current !== PARAGRAPH_IN_MATH) return text.includes('$$', 2) ? null : MATH;
	return null;
}

export const isOneLineComment = (text: string): boolean => /^%%(?:(?!%%).)*%%\s*$/.test(text);

export function openFence(text: string): Leaf | null {
	const fence = /^(?:`{3,}|~{3,})/.exec(text)?.[0];
	if (!fence || (fence.startsWith('`') && text.includes('`', fence.length))) return null;
	return { kind: 'fence', fence };
}

export function closesFence(text: string, fence: string): boolean {
	return text.startsWith(fence) && /^(?:`+|~+)[ \t]*$/.test(text);
}

export function paragraphAfter(text: string, current: Leaf): Leaf {
	let inMath = current === PARAGRAPH_IN_MATH;
	for (let at = text.indexOf('$$'); at >= 0; at = text.indexOf('$$', at + 2)) inMath = !inMath;
	return inMath ? PARAGRAPH_IN_MATH : PARAGRAPH;
}

/** Returns the level of the ATX heading that `text` is, or 0. */
export function atxLevel(text: string): number {
	return /^#{1,6}(?=[ \t]|$)/.exec(text)?.[0].length ?? 0;
}

/** Returns the heading level that `line` gives the text above it, or 0. A dash and a space is a list being typed. */
export function underlineLevel(line: string): number {
	const first = line.charAt(0);
	if (first !== '=' && first !== '-' && first !== ' ') return 0;
	if (/^ {0,3}=+[ \t]*$/.test(line)) return 1;
	return /^ {0,3}(?:-|-{2,}[ \t]*)$/.test(line) ? 2 : 0;
}

export function isTableDelimiter(text: string): boolean {
	return /^[-|: \t]+$/.test(text) && text.includes('|') && text.includes('-');
}
