// This file may run outside Obsidian, so it declares the globals it uses. Node and browsers both have the first two.
declare const performance: { now(): number };
declare function setTimeout(run: (value: unknown) => void): unknown;
declare const document: unknown;
declare function setImmediate(run: (value: unknown) => void): unknown;

export const SLICE_MS = 8;

const MANY = 200;

/** Node has no page to draw in a pause, and its shortest timer would add an eighth to the work. */
const nextTask = () => new Promise((resolve) => (typeof document === 'undefined' ? setImmediate : setTimeout)(resolve));

/** Lets work on many notes start in a task of its own, since whatever asked for it has had a slice already. */
export const startOf = (count: number): Promise<unknown> | undefined => (count > MANY ? nextTask() : undefined);

/** Returns a function to await between steps of long work. It gives way to the app whenever a slice is used up. */
export function yielder(onPause?: () => void): () => Promise<void> {
	let deadline = performance.now() + SLICE_MS;
	return async () => {
		if (performance.now() < deadline) return;
		onPause?.();
		await nextTask();
		deadline = performance.now() + SLICE_MS;
	};
}
