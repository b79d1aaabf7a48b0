// This file changes the tags in a todo's text.
import { isWording } from '../inline/settle-signs';
import { firstLineEnd, sourceOf, type Inline, type Span, type Stretch } from '../inline/span';
import { without } from '../inline/without';
import { isSameName } from '../text/fold';

const isField = ({ kind }: Span) => kind === 'field' || kind === 'tasks-field';
const startsEmphasis = (span?: Span) => span?.kind === 'emphasis' && span.isStart;
const endsEmphasis = (span?: Span) => span?.kind === 'emphasis' && !span.isStart;

/**
 * Returns where a new tag belongs: after the words and tags of the first line, which is all that Tasks reads and a row
 * shows, and before the fields, comments and block id that end that line.
 */
function placeForTags(inline: Inline): number {
	const { text } = inline;
	const lineEnd = firstLineEnd(inline);
	const spans = inline.spans.filter(({ to }) => to <= lineEnd);
	const lastWording = spans.findLastIndex((span) => isWording(text, span));
	const firstField = spans.findIndex((span, index) => index > lastWording && isField(span));
	const beforeFields = firstField < 0 ? spans : spans.slice(0, firstField);
	const last = beforeFields.findLast((span) => span.kind === 'tag' || endsEmphasis(span) || isWording(text, span));
	return text.slice(0, last?.to ?? 0).trimEnd().length;
}

export function withTagsAdded(inline: Inline, tags: readonly string[]): string {
	if (!tags.length) return inline.text;
	const place = placeForTags(inline);
	const before = inline.text.slice(0, place);
	const after = inline.text.slice(place);
	const spaceBefore = before ? ' ' : '';
	const spaceAfter = /^(\s|\\\n|$)/.test(after) ? '' : ' ';
	return before + spaceBefore + tags.join(' ') + spaceAfter + after;
}

const isTagNamed = (text: string, span: Span, tag: string) =>
	span.kind === 'tag' && isSameName(sourceOf(text, span), tag);

export function withTagReplaced({ text, spans }: Inline, from: string, to: string): string {
	return spans.map((span) => (isTagNamed(text, span, from) ? to : sourceOf(text, span))).join('');
}

export function withoutTag(inline: Inline, tag: string): string {
	const { text, spans } = inline;
	const stretches = spans.flatMap((span, index) => (isTagNamed(text, span, tag) ? goingWith(inline, span, index) : []));
	return without(text, stretches);
}

/** Of `**#tag**`, the marks go too. Of `**#tag words**`, the space does, or the rest would no longer be bold. */
function goingWith({ text, spans }: Inline, tag: Span, index: number): Stretch {
	let reach = 0;
	while (startsEmphasis(spans[index - reach - 1]) && endsEmphasis(spans[index + reach + 1])) reach++;
	const { from } = spans[index - reach] ?? tag;
	const { to } = spans[index + reach] ?? tag;
	const takesSpace = startsEmphasis(spans[index - reach - 1]) && text[to] === ' ';
	return { from, to: takesSpace ? to + 1 : to };
}
