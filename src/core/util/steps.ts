/** This is long work that yields wherever it can be paused. On a few lines it never yields. */
export type Steps<Result> = Generator<void, Result, void>;

/** One step takes on about this many lines or nodes. */
export const STEP_SIZE = 1000;

export function atOnce<Result>(steps: Steps<Result>): Result {
	for (;;) {
		const { done, value } = steps.next();
		if (done) return value;
	}
}

export const endsStep = (index: number): boolean => index % STEP_SIZE === STEP_SIZE - 1;

export function* eachInSteps<T>(entries: readonly T[], visit: (entry: T, index: number) => unknown): Steps<void> {
	for (let index = 0; index < entries.length; index++) {
		visit(entries[index] as T, index);
		if (endsStep(index)) yield;
	}
}

/** This is a stable merge sort, since `Array.sort` cannot pause. */
export function* sortInSteps<T>(entries: T[], compare: (a: T, b: T) => number): Steps<T[]> {
	if (entries.length < STEP_SIZE) return entries.sort(compare);
	const second = yield* sortInSteps(entries.splice(entries.length >> 1), compare);
	const first = yield* sortInSteps(entries, compare);
	const merged: T[] = [];
	let next = 0;
	yield;
	for (const entry of first) {
		while (next < second.length && compare(second[next] as T, entry) < 0)
			if (endsStep(merged.push(second[next++] as T))) yield;
		if (endsStep(merged.push(entry))) yield;
	}
	return merged.concat(second.slice(next));
}
