/**
 * Defines `window.whenIdle()`, which resolves once the page has no work left. It runs before the page's own scripts,
 * so it uses nothing outside itself. The benchmark and the demo go without it, and keep the browser's own timers.
 */
export function watchForIdle() {
	// Longer timers are deadlines and not work, such as an editor's late save or the end of a notice.
	const DEADLINE_MS = 1000;
	// A drawing is measured in its own frame, and may be corrected in the next.
	const QUIET_FRAMES = 3;
	const GIVE_UP_MS = 10_000;
	const [start, stop] = [window.setTimeout.bind(window), window.clearTimeout.bind(window)];
	const timers = new Set();

	window.setTimeout = (run, delay = 0, ...given) => {
		const id = start(() => {
			timers.delete(id);
			run(...given);
		}, delay);
		if (delay < DEADLINE_MS) timers.add(id);
		return id;
	};
	window.clearTimeout = (id) => {
		timers.delete(id);
		stop(id);
	};
	window.whenIdle = async () => {
		const end = performance.now() + GIVE_UP_MS;
		for (let quiet = 0; quiet < QUIET_FRAMES; quiet = timers.size || host.pendingTasks.size ? 0 : quiet + 1) {
			if (performance.now() > end)
				throw new Error(`The page stays busy, with ${timers.size} timers and ${host.pendingTasks.size} tasks.`);
			await new Promise((resolve) => requestAnimationFrame(() => start(resolve)));
		}
	};
}
