/** Counts, by binary search, the leading entries that pass `test`. It must fail for all the later ones. */
export function countWhile<T>(entries: readonly T[], test: (entry: T) => boolean): number {
	let low = 0;
	let high = entries.length;
	while (low < high) {
		const middle = (low + high) >>> 1;
		if (test(entries[middle] as T)) low = middle + 1;
		else high = middle;
	}
	return low;
}

export function ascending(numbers: Iterable<number>): number[] {
	const all = [...numbers];
	const isAscending = all.every((number, index) => !index || number > (all[index - 1] as number));
	return isAscending ? all : [...new Set(all)].sort((a, b) => a - b);
}
