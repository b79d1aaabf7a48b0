import { SuggestModal, prepareFuzzySearch, renderResults, type App, type SearchResult } from 'obsidian';
import { countWhile } from '../../core/util/sorted';
import { SLICE_MS } from '../../vault/yield-when-busy';

export interface Found<Item> {
	item: Item;
	match: SearchResult;
}

const NO_MATCH: SearchResult = { score: 0, matches: [] };
const CHECK_TIME_EVERY = 200;

/** Picks by fuzzy search. It keeps only the best matches, and searches in slices so that typing stays smooth. */
export abstract class Picker<Item> extends SuggestModal<Found<Item>> {
	/** This is the search under way. An older one gives up, and its promise never settles. */
	private searching: Promise<Found<Item>[]> | null = null;
	private searches = 0;

	constructor(app: App, placeholder: string) {
		super(app);
		this.setPlaceholder(placeholder);
		this.setInstructions([
			{ command: '↑↓', purpose: 'to navigate' },
			{ command: '↵', purpose: 'to choose' },
			{ command: 'esc', purpose: 'to dismiss' },
		]);
	}

	protected abstract readonly items: readonly Item[];
	protected abstract textOf(item: Item): string;
	protected abstract choose(item: Item): void;

	/** Returns an item's weight. Among equal matches, the heavier comes first. */
	protected weightOf?(item: Item): number;
	/** Returns the items to offer below the matches. */
	protected extrasFor?(query: string, matches: readonly Item[]): Item[];

	getSuggestions(query: string): Found<Item>[] | Promise<Found<Item>[]> {
		const search = ++this.searches;
		const slices = this.search(query.trim());
		const first = slices.next();
		const rest = async (): Promise<Found<Item>[]> => {
			for (;;) {
				await sleep(0);
				if (search !== this.searches || !this.containerEl.isConnected) return new Promise(() => {});
				const { done, value } = slices.next();
				if (!done) continue;
				this.searching = null;
				return value;
			}
		};
		this.searching = first.done ? null : rest();
		return this.searching ?? first.value ?? [];
	}

	/** Makes Enter wait for a running search, since the list on screen belongs to an older query. */
	override selectSuggestion(found: Found<Item>, event: MouseEvent | KeyboardEvent): void {
		if (this.searching && 'key' in event)
			void this.searching.then(([best]) => best && this.containerEl.isConnected && super.selectSuggestion(best, event));
		else super.selectSuggestion(found, event);
	}

	renderSuggestion({ item, match }: Found<Item>, el: HTMLElement): void {
		renderResults(el, this.textOf(item), match);
	}

	onChooseSuggestion({ item }: Found<Item>): void {
		this.choose(item);
	}

	protected matcherFor(query: string): (text: string) => SearchResult | null {
		return query ? prepareFuzzySearch(query) : () => NO_MATCH;
	}

	private *search(query: string): Generator<undefined, Found<Item>[]> {
		const matcher = this.matcherFor(query);
		const best: (Found<Item> & { weight: number })[] = [];
		let deadline = performance.now() + SLICE_MS;
		for (const [index, item] of this.items.entries()) {
			const match = matcher(this.textOf(item));
			const weight = this.weightOf?.(item) ?? 0;
			const place = match
				? countWhile(best, (each) => (each.match.score - match.score || each.weight - weight) >= 0)
				: this.limit;
			if (match && place < this.limit) best.splice(place, 0, { item, match, weight });
			if (best.length > this.limit) best.pop();
			if ((index + 1) % CHECK_TIME_EVERY || performance.now() < deadline) continue;
			yield;
			deadline = performance.now() + SLICE_MS;
		}
		const extras =
			this.extrasFor?.(
				query,
				best.map(({ item }) => item),
			) ?? [];
		return [...best.slice(0, this.limit - extras.length), ...extras.map((item) => ({ item, match: NO_MATCH }))];
	}
}
