/**
 * Defines `window.whenIdle()`, which resolves once the page has no work left. It runs before the page's own scripts,
 * so it uses nothing outside itself. The benchmark and the demo go without it, and keep the browser's own timers.
 */
export function watchForIdle() {
	// Longer timers are deadlines and not work, such as an editor's late save or the end of a notice.
	const DEADLINE_MS = 1000;
	// A drawing is measured in its own frame, and may be corrected in the next.
	const QUIET_FRAMES = 3;
	// The real app may keep timers of its own going for ever. After this time, only those of plugins count.
	const PATIENCE_MS = 3000;
	const GIVE_UP_MS = 10_000;
	const [start, stop] = [window.setTimeout.bind(window), window.clearTimeout.bind(window)];
	const timers = new Map();

	window.setTimeout = (run, delay = 0, ...given) => {
		const id = start(() => {
			timers.delete(id);
			run(...given);
		}, delay);
		if (delay < DEADLINE_MS) timers.set(id, new Error());
		return id;
	};
	window.clearTimeout = (id) => {
		timers.delete(id);
		stop(id);
	};
	// Work that gives way between notes goes on after a message.
	const { postMessage } = MessagePort.prototype;
	let hasPosted = false;
	MessagePort.prototype.postMessage = function (...given) {
		hasPosted ||= new Error().stack.includes('plugin:todo');
		return postMessage.apply(this, given);
	};
	window.whenIdle = async () => {
		const began = performance.now();
		const counts = ({ stack }) => performance.now() < began + PATIENCE_MS || stack.includes('plugin:');
		const isBusy = () => hasPosted || helper.pending.size || [...timers.values()].some(counts);
		for (let quiet = 0; quiet < QUIET_FRAMES; quiet = isBusy() ? 0 : quiet + 1) {
			if (performance.now() > began + GIVE_UP_MS)
				throw new Error(`The page stays busy, with ${timers.size} timers and ${helper.pending.size} tasks.`);
			hasPosted = false;
			await new Promise((resolve) => requestAnimationFrame(() => start(resolve)));
		}
	};
}
