// This file may run outside Obsidian, so it declares the globals it uses. Node and browsers both have the first three.
declare const performance: { now(): number };
declare const MessageChannel: new () => {
	port1: { onmessage: () => void; close(): void };
	port2: { postMessage(message: null): void };
};
declare function setTimeout(run: (value: unknown) => void, delay: number): unknown;
declare const document: unknown;
declare function setImmediate(run: (value: unknown) => void): unknown;

const SLICE_MS = 8;

/** A timer would idle for a quarter of each slice, and for a second in a window that is hidden. */
export function nextTask(): Promise<unknown> {
	if (typeof document === 'undefined') return new Promise((resolve) => setImmediate(resolve));
	return new Promise((resolve) => {
		const { port1, port2 } = new MessageChannel();
		port1.onmessage = () => resolve(port1.close());
		port2.postMessage(null);
	});
}

export const pause = (ms: number): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, ms));

/** Returns a function to await between the notes of a long job. It gives way to the app whenever a slice is used up. */
export function yielder(onPause?: () => void): () => Promise<void> {
	let deadline = performance.now() + SLICE_MS;
	return async () => {
		if (performance.now() < deadline) return;
		onPause?.();
		await nextTask();
		deadline = performance.now() + SLICE_MS;
	};
}
