/** Reports whether an element takes up room, at first and on each resize. Returns a function that stops this. */
export function watchVisibility(el: HTMLElement, report: (isVisible: boolean) => void): () => void {
	let observer: ResizeObserver | undefined;
	// An observer belongs to one window, and the element may move to a pop-out.
	const observe = () => {
		observer?.disconnect();
		observer = new (el.win as typeof window).ResizeObserver(() => report(el.offsetWidth > 0 && el.offsetHeight > 0));
		observer.observe(el);
	};
	observe();
	const stopMigrating = el.onWindowMigrated(observe);
	return () => {
		stopMigrating();
		observer?.disconnect();
	};
}
