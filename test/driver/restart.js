/**
 * Defines `window.restartHost()`, which gives a new app on a fresh vault. A reload does too, but compiles all code anew,
 * which doubles the cost of most tests. This runs before the page's own scripts, so it uses nothing outside itself.
 */
export function prepareRestart() {
	const { addEventListener } = EventTarget.prototype;
	const listeners = [];
	let first;
	EventTarget.prototype.addEventListener = function (type, listener, options) {
		const target = this ?? window;
		if ('host' in window && (target === window || target === document))
			listeners.push([target, type, new WeakRef(listener), options?.capture ?? options === true]);
		return addEventListener.call(target, type, listener, options);
	};
	// What is on the window when the host's script has run belongs to the page, and the rest to one app or its test.
	document.addEventListener('DOMContentLoaded', () => (first = { host: window.host, names: Object.keys(window) }));

	const cleared = { timer: 0, frame: 0 };
	window.restartHost = async () => {
		await first.host.stop();
		// Observers hear of the elements that have gone in the next frame.
		await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
		for (const last = setTimeout(() => {}); cleared.timer < last;) clearTimeout(++cleared.timer);
		for (const last = requestAnimationFrame(() => {}); cleared.frame < last;) cancelAnimationFrame(++cleared.frame);
		for (const [target, type, listener, isCapturing] of listeners.splice(0))
			target.removeEventListener(type, listener.deref(), isCapturing);
		for (const name of Object.keys(window)) if (!first.names.includes(name)) delete window[name];
		Object.defineProperty(window, 'host', { value: first.host, writable: true });
		localStorage.clear();
		await first.host.start();
	};
}
