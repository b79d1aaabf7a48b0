import { harmlessTag } from './inline-tags';

/** Longer text gets no formatting, which bounds the work of the pattern. */
const MAX_FORMATTED = 5000;
const EMPHASIS: Readonly<Record<string, string>> = { '**': 'b', __: 'b', '*': 'i', _: 'i', '~~': 's', '==': 'mark' };
const URL = String.raw`(?:https?://|mailto:)[^\s<>()]*(?:\([^\s<>()]*\)[^\s<>()]*)*`;
const INLINE = new RegExp(
	[
		String.raw`\\(?<escaped>[!-/:-@[-\x60{-~])`,
		String.raw`(?<ticks>\x60+)(?<code>.+?)\k<ticks>`,
		String.raw`(?<comment>%%.*?%%|<!--.*?-->)`,
		String.raw`!?\[\[(?:[^[\]|]*\|)?(?<alias>[^[\]]*)\]\]`,
		String.raw`!?\[(?<caption>[^[\]]*)\]\((?:(?<target>${URL})(?: "[^"]*")?|[^()]*)\)`,
		String.raw`<(?<angled>${URL})>|(?<bare>${URL})`,
		String.raw`(?<tag></?[a-z][^<>]*>)`,
		String.raw`(?<mark>\*\*|~~|==|\*|\b__?)(?=\S)(?<inner>.*?[^\s\\])\k<mark>(?![*_])`,
	].join('|'),
	'gi',
);

export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

/** Writes one line of Markdown as HTML. A link to a note becomes its text, since it leads nowhere outside the vault. */
export function inlineHtml(text: string): string {
	if (text.length > MAX_FORMATTED) return escapeHtml(text.replace(/%%.*%%/, ''));
	let [html, done] = ['', 0];
	for (const { 0: found, index, groups = {} } of text.matchAll(INLINE)) {
		html += escapeHtml(text.slice(done, index)) + htmlOf(found, groups);
		done = index + found.length;
	}
	return html + escapeHtml(text.slice(done));
}

function htmlOf(found: string, groups: Partial<Record<string, string>>): string {
	const { escaped, code, comment, alias, caption, target, angled, bare, tag, mark, inner = '' } = groups;
	const link = (url: string, html: string) => `<a href="${escapeHtml(url)}">${html}</a>`;
	const url = angled ?? bare?.replace(/[.,:;!?]+$/, '');
	if (comment) return '';
	if (code) return `<code>${escapeHtml(code)}</code>`;
	if (caption !== undefined) return target ? link(target, escapeHtml(caption || target)) : escapeHtml(caption);
	if (url) return link(url, escapeHtml(url)) + (bare?.slice(url.length) ?? '');
	if (tag) return harmlessTag(tag) ?? escapeHtml(tag);
	if (mark) return `<${EMPHASIS[mark]}>${inlineHtml(inner)}</${EMPHASIS[mark]}>`;
	return escapeHtml(escaped ?? alias ?? found);
}
