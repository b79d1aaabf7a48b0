// This file reads a filter's text. Any text is a filter, since it is read anew after each key.
import type { Stretch } from '../inline/span';
import { fold } from '../text/fold';

/** The stretch says where the term was typed, with its `-`. */
export interface Term extends Stretch {
	kind: 'words' | 'tag' | 'path';
	/** This is folded. It is empty in a term that says nothing yet, such as `-`, `#`, `"` or `path:`. */
	text: string;
	isNegated: boolean;
	/** The term is a phrase whose closing quote is still to come. */
	isOpen: boolean;
}

/** One of a clause's terms must hold. `OR` joins them. */
export type Clause = readonly Term[];

/** Phones make quotes curly, and keyboards for Chinese and Japanese make every sign wide. */
const QUOTES = '"＂“”„‟«»「」';
const DASHES = '\\-－−‐‑–';
const PATH = '[pｐ][aａ][tｔ][hｈ][:：]';
const TERM = new RegExp(
	String.raw`(?=\S)([${DASHES}])?(${PATH})?(?:[${QUOTES}]([^${QUOTES}]*)([${QUOTES}])?|(\S*))`,
	'gi',
);
const ONLY_SIGNS = new RegExp(`^(#|[${DASHES}]+)$`);

/** A number, as in `#12`, is no tag. */
export const isTagTerm = (folded: string): boolean => /^#./.test(folded) && !/^#\d+$/.test(folded);

function termOf(match: RegExpExecArray): Term {
	const [whole, dash, path, phrase, closingQuote, word = ''] = match;
	const isOpen = phrase !== undefined && closingQuote === undefined;
	const text = fold(phrase ?? word, 'search').trim();
	const common = { from: match.index, to: match.index + whole.length, isNegated: dash !== undefined, isOpen };
	if (path !== undefined) return { ...common, kind: 'path', text };
	if (phrase !== undefined) return { ...common, kind: 'words', text };
	if (ONLY_SIGNS.test(text)) return { ...common, kind: 'words', text: '' };
	return { ...common, kind: isTagTerm(text) ? 'tag' : 'words', text };
}

/** Returns the clauses as they stand, with the terms that say nothing yet. An `OR` that lacks a side joins nothing. */
function typedClauses(typed: string): Clause[] {
	const clauses: Term[][] = [];
	let isAfterOr = false;
	for (const match of typed.matchAll(TERM)) {
		const isOr = match[0].normalize('NFKC') === 'OR';
		if (!isOr) {
			const joined = isAfterOr ? clauses.at(-1) : undefined;
			if (joined) joined.push(termOf(match));
			else clauses.push([termOf(match)]);
		}
		isAfterOr = isOr;
	}
	return clauses;
}

/** Returns the clauses that must all hold. */
export function clausesOf(typed: string): Clause[] {
	return typedClauses(typed)
		.map((clause) => clause.filter(({ text }) => text !== ''))
		.filter((clause) => clause.length > 0);
}

/** Tells whether a term is a tag that ends the text, and so may be half typed. A negated tag is always taken as whole. */
export const isEndingTag = (typed: string, { kind, isNegated, to }: Term): boolean =>
	kind === 'tag' && !isNegated && to === typed.length;
