// A script's `query` is the text of the Vault view's filter, and goes through the same rule.
import { chipTextOn, shortDatesBy } from '../core/dates/chip-text';
import { localDay } from '../core/dates/days';
import { RowRule } from '../core/rows/row-rule';
import { withoutExtension } from '../core/text/paths';
import type { ApiVault } from './api-vault';
import { RequestError } from './requests';

/** Returns the rule for the note at each path. A script's text is never half typed, so each of its tags is whole. */
export function filterRules({ readDate }: ApiVault, query: unknown = ''): (path: string) => RowRule {
	if (typeof query !== 'string') throw new RequestError('bad-request', 'Give "query" as text.');
	const today = localDay();
	const shortDate = shortDatesBy((day, format) => readDate(day).format(format));
	const chipText = chipTextOn(today, shortDate);
	const rule = new RowRule({ query, today }, chipText);
	if (!rule.readsText) return () => rule;
	const byPath = new Map<string, RowRule>();
	return (path) => {
		const own = byPath.get(path) ?? rule.forNote({ words: withoutExtension(path), path });
		byPath.set(path, own);
		return own;
	};
}
