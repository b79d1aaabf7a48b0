import { shownText, type ChipText } from '../inline/shown-text';
import type { Inline } from '../inline/span';
import { isTagOrBelow, isValidTag } from '../tags/tag-names';
import { tagsIn } from '../tags/todo-tags';
import { fold } from '../text/fold';
import { clausesOf, isEndingTag, isTagTerm, type Term } from './filter-terms';

export { withTagTerm } from './filter-tags';

/** This is what a query searches in a row, a note or a group. */
export interface Searched {
	words: string;
	tags?: readonly string[];
	/** Only a note has this. */
	path?: string;
}

interface Condition extends Pick<Term, 'text' | 'isNegated'> {
	kind: Term['kind'] | 'half-tag';
}

/** One of these must hold. With none left, the query has failed. */
type Alternatives = readonly Condition[];

/** Returns a text's words and tags. A chip is also found by its date as that is written. */
export function searchedIn(inline: Inline, chipText?: ChipText): Searched {
	const words = shownText(inline, chipText && ((field) => ` ${chipText(field)} ${field.value} `));
	return { words, tags: tagsIn(inline) };
}

/** Returns the tag that ends a filter's text, and so may be half typed. After a space there is none. */
export function endingTag(typed: string): string | null {
	const last = clausesOf(typed).at(-1)?.at(-1);
	return last && isEndingTag(typed, last) ? last.text : null;
}

/**
 * A query holds what is still open of a filter. It is taken down from a note through the headings and items to a row,
 * and each of their texts may settle a part of it.
 */
export class Query {
	/** Nothing is left to ask, whatever the texts further down hold. */
	readonly isMet: boolean;
	/** The query is met, or has failed, so that no further text needs reading. */
	readonly isSettled: boolean;

	private constructor(private readonly open: readonly Alternatives[]) {
		this.isMet = !open.length;
		this.isSettled = this.isMet || open.some((alternatives) => !alternatives.length);
	}

	/** Reads a filter. Unless `isTagWhole`, a tag that ends the text also matches the start of a longer one. */
	static of(typed: string, isTagWhole = true): Query {
		const conditionOf = (term: Term): Condition => ({
			kind: !isTagWhole && isEndingTag(typed, term) ? 'half-tag' : term.kind,
			text: term.text,
			isNegated: term.isNegated,
		});
		return new Query(clausesOf(typed).map((clause) => clause.map(conditionOf)));
	}

	/** Reads words and tags that must all be found. `-`, `OR`, quotes and `path:` are text like any other. */
	static ofWords(typed: string): Query {
		const words = fold(typed, 'search').split(/\s+/).filter(Boolean);
		return new Query(words.map((text) => [{ kind: isTagTerm(text) ? 'tag' : 'words', text, isNegated: false }]));
	}

	/** The texts so far are a match if no more follow: what is still open asks only that something be absent. */
	get isSatisfied(): boolean {
		return this.open.every((alternatives) => alternatives.some(({ isNegated }) => isNegated));
	}

	get asksForTags(): boolean {
		const isAboutTags = ({ kind }: Condition) => kind === 'tag' || kind === 'half-tag';
		return !this.isSettled && this.open.some((alternatives) => alternatives.some(isAboutTags));
	}

	/** Queries with the same key ask the same. */
	get key(): string {
		return this.isSettled ? String(this.isMet) : JSON.stringify(this.open);
	}

	/** Returns what is still open once a text has been searched. */
	after(searched: Searched): Query {
		if (this.isSettled) return this;
		const words = fold(searched.words, 'search');
		const open: Alternatives[] = [];
		let isChanged = false;
		for (const alternatives of this.open) {
			const left = stillOpen(alternatives, words, searched);
			if (left) open.push(left);
			if (left?.length !== alternatives.length) isChanged = true;
		}
		return isChanged ? new Query(open) : this;
	}
}

/** Returns the alternatives that a text does not decide, or null if one of them holds. */
function stillOpen(alternatives: Alternatives, words: string, searched: Searched): Alternatives | null {
	const left: Condition[] = [];
	for (const condition of alternatives) {
		const found = isFound(condition, words, searched);
		// A note has one path, so what that lacks will not turn up further down.
		const isDecided = found || (condition.kind === 'path' && searched.path !== undefined);
		if (!isDecided) left.push(condition);
		else if (found !== condition.isNegated) return null;
	}
	return left;
}

/** `words` are folded. */
function isFound({ kind, text, isNegated }: Condition, words: string, { tags = [], path }: Searched): boolean {
	switch (kind) {
		case 'words':
			return isNegated && /^#\d+$/.test(text) ? holdsWhole(words, text) : words.includes(text);
		case 'tag':
			return tags.some((tag) => isTagOrBelow(fold(tag, 'search'), text));
		case 'half-tag':
			return words.includes(text) || tags.some((tag) => fold(tag, 'search').startsWith(text));
		case 'path':
			return path !== undefined && fold(path, 'search').includes(text);
	}
}

/** `-#2` may be on its way to `-#2nd`, and must not hide `#2030-plans` or `#25` meanwhile. */
function holdsWhole(words: string, number: string): boolean {
	const goesOnWith = (next: string) => next !== '' && isValidTag(`#a${next}`);
	return words
		.split(number)
		.slice(1)
		.some((rest) => !goesOnWith(rest.charAt(0)));
}
