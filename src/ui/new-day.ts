import { addDays, localDay } from '../core/dates/days';

/** Timers stand still during sleep, and know nothing of a change of time zone, so the clock is also read this often. */
const LOOK_EVERY_MS = 30_000;

/** Calls the listener whenever the device's date has changed. Returns the way to stop. */
export function onNewDay(listener: () => void): () => void {
	const listeners = new AbortController();
	let today = localDay();
	let timer = 0;
	const look = () => {
		const [before, now] = [today, localDay()];
		const untilMidnight = new Date(`${addDays(now, 1)}T00:00`).getTime() - Date.now();
		today = now;
		window.clearTimeout(timer);
		timer = window.setTimeout(look, Math.min(LOOK_EVERY_MS, untilMidnight));
		if (now !== before) listener();
	};
	window.addEventListener('focus', look, { signal: listeners.signal });
	window.document.addEventListener('visibilitychange', look, { signal: listeners.signal });
	look();
	return () => {
		listeners.abort();
		window.clearTimeout(timer);
	};
}
