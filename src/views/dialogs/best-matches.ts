import { prepareFuzzySearch, type SearchResult } from 'obsidian';
import { countWhile } from '../../core/util/sorted';
import { SLICE_MS } from '../../vault/yield-when-busy';

export interface Found<Item> {
	item: Item;
	match: SearchResult;
}

export interface Search<Item> {
	items: readonly Item[];
	limit: number;
	match(item: Item): SearchResult | null;
	/** Among equal matches, the heavier item comes first. */
	weightOf(item: Item): number;
}

export const NO_MATCH: SearchResult = { score: 0, matches: [] };
const ITEMS_IN_A_STEP = 200;

/** An empty query matches every text. */
export function fuzzyMatcher(query: string): (text: string) => SearchResult | null {
	return query ? prepareFuzzySearch(query) : () => NO_MATCH;
}

/** Keeps only the best matches. It works in steps, for `inSlices`. */
export function* bestMatches<Item>(search: Search<Item>): Generator<undefined, Found<Item>[]> {
	const { items, limit } = search;
	const best: (Found<Item> & { weight: number })[] = [];
	for (const [index, item] of items.entries()) {
		if (index && index % ITEMS_IN_A_STEP === 0) yield;
		const match = search.match(item);
		if (!match) continue;
		const weight = search.weightOf(item);
		const place = countWhile(best, (each) => (each.match.score - match.score || each.weight - weight) >= 0);
		if (place < limit) best.splice(place, 0, { item, match, weight });
		if (best.length > limit) best.pop();
	}
	return best;
}

/** Runs steps, and answers at once if they fit in one slice. Once they are not wanted, the promise never settles. */
export function inSlices<T>(steps: Generator<undefined, T>, isWanted: () => boolean): T | Promise<T> {
	const deadline = performance.now() + SLICE_MS;
	do {
		const { done, value } = steps.next();
		if (done) return value;
	} while (performance.now() < deadline);
	return sleep(0).then(() => (isWanted() ? inSlices(steps, isWanted) : new Promise<T>(() => {})));
}
