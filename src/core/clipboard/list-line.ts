// This file knows the ways in which other apps write a list as plain text.
import { width } from '../edit/margin';
import { DONE, OPEN } from '../outline/status';

export interface ListLine {
	/** The line is indented by this many columns. */
	indent: number;
	/** This is the bullet or the number as it is written. It is empty for a lone checkbox, and null for other text. */
	marker: string | null;
	status: string | null;
	/** Markdown reads the marker and the checkbox as they are meant. */
	isMarkdown: boolean;
	/** A tab follows the marker. */
	hasTab: boolean;
	text: string;
}

const SPACE = String.raw`[ \t\u00a0\u2002\u2003\u3000]`;
/** A year that starts a line is one of its words. */
const MARKDOWN_MARKER = String.raw`(?:[-*+]|(?!(?:19|20)\d\d[.)] (?!\[.\] ))\d{1,9}[.)])(?=${SPACE}|$)`;
/** Word's bullets come as characters of its symbol fonts. A letter counts only with the tab that Word puts after it. */
const OTHER_MARKER = String.raw`[•◦▪▫‣⁃●○■\uf0a7\uf0b7\uf0d8]\ufe0e?|[·–](?=${SPACE})|(?:[o§]|(?:[a-zA-Z]|[ivx]{2,5})[.)])(?=\t)`;
const BOX = String.raw`(?<open>[☐□▢⬜🔲])\ufe0f?|(?<done>[☑☒✓✔✅])\ufe0f?|\[(?<written>.?)\](?=${SPACE}|$)`;
const LINE = new RegExp(
	`^(?<lead>${SPACE}*)(?:(?:(?<markdown>${MARKDOWN_MARKER})|(?<other>${OTHER_MARKER}))(?<gap>${SPACE}*))?(?:(?<box>${BOX})${SPACE}*)?`,
	'u',
);

export function readListLine(line: string): ListLine {
	const { 0: margin = '', groups = {} } = LINE.exec(line) ?? {};
	const { lead = '', markdown, other, gap = '', box = '', open, done, written } = groups;
	// After a Markdown marker, an emoji is the user's text. With no marker, `[1]` is more likely a citation.
	const isBox =
		written === undefined
			? box !== '' && (!markdown || '☐☑☒'.includes(open ?? done ?? ''))
			: Boolean(markdown ?? other) || ' xX'.includes(written);
	const start = isBox || !box ? margin.length : margin.lastIndexOf(box);
	return {
		indent: width(lead),
		marker: markdown ?? other ?? (isBox ? '' : null),
		status: !isBox ? null : done ? DONE : written || OPEN,
		isMarkdown: markdown !== undefined && !(isBox && !written) && /^[ \t]*$/.test(lead + (isBox ? gap : gap.charAt(0))),
		hasTab: gap === '\t',
		text: line.slice(start).trimEnd(),
	};
}
