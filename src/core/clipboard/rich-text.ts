// This file writes Markdown as the HTML that an e-mail takes. Only its own tags are written, and nothing is loaded.
import { markerNumber, quotePrefix } from '../edit/margin';
import { markerOf } from '../edit/numbering';
import { Outline } from '../outline/outline';
import { OPEN, type Statuses } from '../outline/status';
import { COMMENT, HTML_COMMENT } from '../parse/leaves';
import { TOP_ITEM_RANK, rankByIndentation } from '../parse/line';
import { withoutBlockId } from '../rows/inline-source';
import { escapeHtml, inlineHtml } from '../text/inline-html';
import { toDoc } from '../text/note-text';

export function richText(markdown: string, statuses: Statuses): string {
	const outline = Outline.of(toDoc(markdown), statuses);
	/** These are the lists that are open, each with its last item still open. */
	const open: { rank: number; tag: string }[] = [];
	const closeFrom = (rank: number) => {
		let html = '';
		while ((open.at(-1)?.rank ?? 0) >= rank) html += `</li></${open.pop()?.tag}>`;
		return html;
	};
	const parts: string[] = [];
	outline.lines.forEach(({ kind, rank }, line) => {
		if (kind === 'heading') parts.push(`${closeFrom(1)}<h${rank} dir="auto">${inlineOf(outline, line)}</h${rank}>`);
		else if (kind === 'item') {
			const number = markerNumber(markerOf(outline, line));
			const tag = number === null ? 'ul' : 'ol';
			parts.push(closeFrom(open.findLast((each) => each.rank === rank)?.tag === tag ? rank + 1 : rank));
			if (open.at(-1)?.rank === rank) parts.push('</li>');
			else {
				open.push({ rank, tag });
				parts.push(number === null || number === 1 ? `<${tag}>` : `<ol start="${number}">`);
			}
			parts.push(`<li dir="auto">${itemHtml(outline, line)}`);
		} else {
			const html = bodyHtml(outline, line);
			if (html)
				parts.push(`${closeFrom(Math.max(rankByIndentation(rank), TOP_ITEM_RANK))}<div dir="auto">${html}</div>`);
		}
	});
	return parts.join('') + closeFrom(1);
}

const inlineOf = (outline: Outline, node: number) => inlineHtml(withoutBlockId(outline.nodeText(node)));

/** Mail programs drop real checkboxes, so a character stands for one. */
function itemHtml(outline: Outline, item: number): string {
	const { status, closedTodos } = outline.at(item);
	const text = inlineOf(outline, item);
	if (status === null) return text;
	const box = status === OPEN ? '☐' : outline.statuses.kindOf(status) === 'done' ? '☑' : `[${escapeHtml(status)}]`;
	return `${box} ${closedTodos ? `<s>${text}</s>` : text}`;
}

/** A comment is not meant for the reader, and is left out. */
function bodyHtml(outline: Outline, line: number): string {
	const { kind, quotes, containers } = outline.at(line);
	const isInComment = (each: number) => each >= 0 && [COMMENT, HTML_COMMENT].includes(outline.at(each).leaf);
	if (['blank', 'underline', 'fence', 'rule'].includes(kind) || isInComment(line) || isInComment(line - 1)) return '';
	const text = outline.lineText(line).slice(quotePrefix(outline.lineText(line), quotes).length);
	if (kind !== 'fenced' && kind !== 'indented') return inlineHtml(withoutBlockId(text.trim()));
	const code = text.replaceAll('\t', '    ').replace(new RegExp(`^ {0,${containers.at(-1)?.contentColumn ?? 0}}`), '');
	return `<code style="white-space:pre">${escapeHtml(code)}</code>`;
}
