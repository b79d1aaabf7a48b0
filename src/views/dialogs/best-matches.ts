import type { SearchResult } from 'obsidian';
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
const CHECK_TIME_EVERY = 200;

/** Keeps only the best matches, and pauses whenever a slice of time is used up. */
export function* bestMatches<Item>(search: Search<Item>): Generator<undefined, Found<Item>[]> {
	const { items, limit } = search;
	const best: (Found<Item> & { weight: number })[] = [];
	let deadline = performance.now() + SLICE_MS;
	for (const [index, item] of items.entries()) {
		const match = search.match(item);
		const weight = match ? search.weightOf(item) : 0;
		const place = match
			? countWhile(best, (each) => (each.match.score - match.score || each.weight - weight) >= 0)
			: limit;
		if (match && place < limit) best.splice(place, 0, { item, match, weight });
		if (best.length > limit) best.pop();
		if ((index + 1) % CHECK_TIME_EVERY || performance.now() < deadline) continue;
		yield;
		deadline = performance.now() + SLICE_MS;
	}
	return best;
}

/** Runs work that pauses, and answers at once if it needs no pause. Once it is not wanted, its promise never settles. */
export function inSlices<T>(slices: Generator<undefined, T>, isWanted: () => boolean): T | Promise<T> {
	const first = slices.next();
	const rest = async (): Promise<T> => {
		for (;;) {
			await sleep(0);
			if (!isWanted()) return new Promise(() => {});
			const { done, value } = slices.next();
			if (done) return value;
		}
	};
	return first.done ? first.value : rest();
}
