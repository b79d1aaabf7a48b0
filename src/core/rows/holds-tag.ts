import type { Outline } from '../outline/outline';
import { Query } from './query';
import type { RowRule } from './row-rule';
import { paragraphLines } from './wrapped-lines';

/** Tells whether any heading or item has a tag, whether or not the rule gives it a row. */
export function holdsTag(outline: Outline, tag: string, rule: RowRule): boolean {
	const query = Query.of(tag);
	for (const node of outline.nodes()) {
		const mayHaveTag = paragraphLines(outline, node).some((line) => line.includes('#'));
		if (mayHaveTag && query.after(rule.textOf(outline, node)).isMet) return true;
	}
	return false;
}
