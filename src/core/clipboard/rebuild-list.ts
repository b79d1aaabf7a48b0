import { childIndent, contentIndent, leadingSpace, lengthToColumn, type Margin } from '../edit/margin';
import { refuse, type Refusal } from '../edit/refusal';
import { MAX_NOTE_SIZE } from '../outline/limits';
import { OPEN } from '../outline/status';
import { closesFence, openFence } from '../parse/leaves';
import { MAX_NESTING } from '../parse/line';
import { escapeBlockStart } from '../rows/inline-source';
import { readListLine, type ListLine } from './list-line';

/** A rule or an underline holds no words. */
const RULE = /^([-*_=])(?: ?\1){2,}$/;

interface Options {
	/** Without this, a line that belongs to no item means that the text is no list. */
	makesTodos: boolean;
	/** The list's bullets say nothing of whether its items are todos, even if they are Markdown's. */
	isForeign: boolean;
}

interface OpenItem {
	/** The item was indented by this many columns in the pasted text. */
	indent: number;
	wasItem: boolean;
	margin: Margin;
	lastNumber: number;
}

/** Writes lines as a Markdown list that nests as they look: each is beneath the last that is indented less. */
export function rebuildList(texts: readonly string[], { makesTodos, isForeign }: Options): string[] | Refusal {
	const lines = nestedByMarker(texts.map(readListLine));
	const hasOtherBullets = isForeign || lines.some(({ marker, isMarkdown }) => marker && !isMarkdown);
	// Another app's bullets become todos, so that they have rows, unless the list itself tells its todos from its other items.
	const ticksBullets = makesTodos && hasOtherBullets && !lines.some(({ status }) => status !== null);
	const top = { lastNumber: 0 };
	const open: OpenItem[] = [];
	const written: string[] = [];
	let fence: { mark: string; indent: number } | null = null;
	let size = 0;
	for (const [index, line] of lines.entries()) {
		const text = texts[index] ?? '';
		const inside = (content: string) => (content ? contentIndent((open.at(-1) as OpenItem).margin) + content : '');
		size += written.at(-1)?.length ?? 0;
		if (size > MAX_NOTE_SIZE || open.length > MAX_NESTING) return refuse('too-much');
		if (fence) {
			written.push(inside(text.slice(lengthToColumn(leadingSpace(text), fence.indent))));
			if (closesFence(text.trim(), fence.mark)) fence = null;
			continue;
		}
		if (!text.trim() || (makesTodos && RULE.test(text.trim()))) continue;
		const mark = openFence(text.trim())?.fence;
		// Code that is not indented belongs to the item above it too.
		while ((open.at(-1)?.indent ?? -1) >= line.indent && !(mark && makesTodos && open.length === 1)) open.pop();
		const parent = open.at(-1);
		if (parent && line.marker === null && (parent.wasItem || mark)) {
			if (!texts[index - 1]?.trim()) written.push('');
			written.push(inside(text.trim()));
			if (mark) fence = { mark, indent: line.indent };
			continue;
		}
		if (line.marker === null && !makesTodos) return refuse('not-applicable');
		const siblings = parent ?? top;
		const delimiter = /[.)]$/.exec(line.marker ?? '')?.[0];
		siblings.lastNumber = delimiter ? siblings.lastNumber + 1 : 0;
		const marker = delimiter ? `${siblings.lastNumber}${delimiter}` : '-';
		const margin = { quote: '', indent: parent ? childIndent(parent.margin, '\t') : '', marker, spacing: ' ' };
		const isTodo = line.marker === null || ticksBullets;
		const status = line.status ?? (isTodo ? OPEN : null);
		const content =
			status !== null
				? `[${status}] ${line.text}`
				: line.isMarkdown && !/^[- ]+$/.test(line.text)
					? line.text
					: escapeBlockStart(line.text);
		written.push(`${margin.indent}${marker} ${content}`);
		open.push({ indent: line.indent, wasItem: line.marker !== null, margin, lastNumber: 0 });
	}
	// A fence that is left open would take in whatever follows the paste.
	if (fence) written.push(contentIndent((open.at(-1) as OpenItem).margin) + fence.mark);
	return written;
}

/** Word indents no line of its plain text. It puts a tab after each marker, and shows the level by the marker's kind. */
function nestedByMarker(lines: ListLine[]): ListLine[] {
	const items = lines.filter(({ marker }) => marker);
	if (!items.every(({ indent, hasTab }) => hasTab && !indent) || items.every(({ isMarkdown }) => isMarkdown))
		return lines;
	let kinds: string[] = [];
	let previous = '';
	return lines.map((line) => {
		const { marker, text } = line;
		if (!marker && text) kinds = [];
		if (!marker) return line;
		// An `i.` that follows `h.` is a letter.
		const isRoman =
			/^[ivx]+[.)]/.test(marker) && !(marker.length === 2 && previous.charCodeAt(0) + 1 === marker.charCodeAt(0));
		const kind = isRoman ? 'roman' : marker.replace(/^\d+/, '1').replace(/^[a-z](?=[.)])/i, 'a');
		if (!kinds.includes(kind)) kinds.push(kind);
		kinds.length = kinds.indexOf(kind) + 1;
		previous = marker;
		return { ...line, indent: kinds.length - 1 };
	});
}
