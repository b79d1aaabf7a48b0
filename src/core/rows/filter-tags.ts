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
	const turned = withoutNegation(typed, isThatTag);
	const clauses = clausesOf(turned);
	const finished = withoutLooseEnd(turned, clauses.at(-1)?.at(-1));
	if (demandedTerms(clauses).some(isThatTag)) return `${finished} `;
	return `${finished} ${tag} `.trimStart();
}

function withoutNegation(typed: string, isMeant: (term: Term) => boolean): string {
	const negated = clausesOf(typed)
		.flat()
		.filter((term) => term.isNegated && isMeant(term));
	return negated.reduceRight((text, { from }) => text.slice(0, from) + text.slice(from + 1), typed);
}

/** An `OR` or an open quote at the end would take in what is added. */
function withoutLooseEnd(typed: string, lastTerm: Term | undefined): string {
	if (!lastTerm) return '';
	const text = typed.slice(0, lastTerm.to).trimEnd();
	return lastTerm.isOpen ? `${text}"` : text;
}
