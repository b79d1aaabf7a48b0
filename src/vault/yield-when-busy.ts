export const SLICE_MS = 8;

/** Returns a function to await between steps of long work. It gives way to the app whenever a slice is used up. */
export function yielder(onPause?: () => void): () => Promise<void> {
	let deadline = performance.now() + SLICE_MS;
	return async () => {
		if (performance.now() < deadline) return;
		onPause?.();
		await sleep(0);
		deadline = performance.now() + SLICE_MS;
	};
}
