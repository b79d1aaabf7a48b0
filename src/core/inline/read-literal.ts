// This file reads the spans in which nothing else is read.
import { decodeHTMLStrict } from 'entities';
import { addToGroup } from '../util/groups';
import { countWhile } from '../util/sorted';
import { matchAt, type Span } from './span';

const ESCAPE = /\\([!-/:-@[-`{-~])/y;
const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/iy;
const TICKS = /`+/y;
const ATTRIBUTE = String.raw`\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>\x60]+|'[^'<>]*'|"[^"<>]*"))?`;
const HTML_TAG = new RegExp(String.raw`<[a-z][a-z\d-]*(?:${ATTRIBUTE})*\s*/?>|</[a-z][a-z\d-]*\s*/?>`, 'iy');
/** Two prices are no formula, since a formula has no space inside its signs and no digit after them. */
const MATH = /\$\$[^$`]+\$\$|\$(?!\s)[^$`\n]*[^\s$`\\]\$(?!\d)/y;
const TAG = /#(?:[\p{L}\p{N}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}_/-]|\u200d)+/uy;
const BLOCK_ID = /\^([a-z\d-]+)(?=[ \t]*(?:\n|$))/iy;

export const mayHoldComment = (text: string): boolean => text.includes('%%') || text.includes('<!--');

function plainSpan(kind: 'html' | 'math' | 'tag', match: RegExpExecArray | null): Span | null {
	return match && { kind, from: match.index, to: match.index + match[0].length };
}

export function readEscape(text: string, from: number): Span | null {
	const shown = matchAt(ESCAPE, text, from)?.[1];
	return shown ? { kind: 'escape', from, to: from + 2, shown } : null;
}

export function readEntity(text: string, from: number): Span | null {
	const [written = ''] = matchAt(ENTITY, text, from) ?? [];
	const shown = decodeHTMLStrict(written);
	return shown === written ? null : { kind: 'escape', from, to: from + written.length, shown };
}

export const readHtmlTag = (text: string, from: number): Span | null =>
	plainSpan('html', matchAt(HTML_TAG, text, from));

export function readMath(text: string, from: number): Span | null {
	const match = matchAt(MATH, text, from);
	return match?.[0].includes('[[') ? null : plainSpan('math', match);
}

/** A number, as in `#12`, is no tag. */
export function readTag(text: string, from: number): Span | null {
	const match = matchAt(TAG, text, from);
	return match && /^#\d+$/.test(match[0]) ? null : plainSpan('tag', match);
}

export function readBlockId(text: string, from: number): Span | null {
	const isApart = !text.charAt(from - 1).trim() || text.endsWith(']]', from);
	const name = isApart ? matchAt(BLOCK_ID, text, from)?.[1] : undefined;
	return name ? { kind: 'block-id', from, to: from + 1 + name.length, name } : null;
}

/** Finds the ends of one text's code spans and comments, without searching any part of it twice in vain. */
export class Closers {
	private ticksByLength: Map<number, number[]> | undefined;
	private missing: Set<string> | undefined;

	constructor(private readonly text: string) {}

	/** Backticks that nothing closes are words. */
	readCode(from: number): Span {
		const { text } = this;
		const length = matchAt(TICKS, text, from)?.[0].length ?? 1;
		const runs = this.ticks().get(length) ?? [];
		const closer = runs[countWhile(runs, (start) => start <= from)];
		if (closer === undefined) return { kind: 'words', from, to: from + length };
		const code = text.slice(from + length, closer).replaceAll('\n', ' ');
		const isPadded = code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code);
		return { kind: 'code', from, to: closer + length, shown: isPadded ? code.slice(1, -1) : code };
	}

	readComment(from: number): Span | null {
		const { text } = this;
		const closer = text.startsWith('%%', from) ? '%%' : text.startsWith('<!--', from) ? '-->' : null;
		if (!closer || this.missing?.has(closer)) return null;
		const end = text.indexOf(closer, from + 2);
		if (end >= 0) return { kind: 'comment', from, to: end + closer.length };
		this.missing ??= new Set();
		this.missing.add(closer);
		return null;
	}

	private ticks(): Map<number, number[]> {
		if (this.ticksByLength) return this.ticksByLength;
		this.ticksByLength = new Map();
		for (const { 0: run, index } of this.text.matchAll(/`+/g)) addToGroup(this.ticksByLength, run.length, index);
		return this.ticksByLength;
	}
}
