// This file reads and changes the tags in a filter's text.
import { sourceOf } from '../inline/span';
import { distinctTags, isValidTag } from '../tags/tag-names';
import { fold } from '../text/fold';
import { clausesOf, type Clause, type Term } from './filter-terms';

const demandedTerms = (clauses: readonly Clause[]): Term[] =>
	clauses.flatMap((clause) => (clause.length === 1 ? clause.filter(({ isNegated }) => !isNegated) : []));

/** Returns the tags that every match must have, as they were typed. Only a wide `＃` is changed, since it starts no tag. */
export function demandedTags(typed: string): readonly string[] {
	const terms = demandedTerms(clausesOf(typed)).filter(({ kind }) => kind === 'tag');
	const tags = terms.map((term) => `#${sourceOf(typed, term).slice(1)}`);
	return distinctTags(tags.filter(isValidTag));
}

/** Returns a filter's text after a click on a tag. It ends with a space, so that the tag counts as whole. */
export function withTagTerm(typed: string, tag: string): string {
	const wanted = fold(tag, 'search');
	const isThatTag = ({ kind, text }: Term) => kind === 'tag' && text === wanted;
	const clauses = clausesOf(typed)
		.map((clause) => clause.filter((term) => !(term.isNegated && isThatTag(term))))
		.filter((clause) => clause.length > 0);
	// The text is put together anew, since a loose `OR` or an open quote at its end would take in the tag.
	const parts = clauses.map((clause) => clause.map((term) => finished(typed, term)).join(' OR '));
	if (!demandedTerms(clauses).some(isThatTag)) parts.push(tag);
	return `${parts.join(' ')} `;
}

function finished(typed: string, term: Term): string {
	const source = sourceOf(typed, term);
	return term.isOpen ? `${source.trimEnd()}"` : source;
}
