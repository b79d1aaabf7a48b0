import { setTimeout as sleep } from 'node:timers/promises';
import { User } from '../support/user.js';

/** Longer than a frame, so that no two actions share one drawing. */
const ACTION_GAP_MS = 24;
const DRAIN_MS = 80;
/** A task as short as this is the meter's own timer. */
const BEAT_MS = 0.5;

/** A page of the host, with the means to measure its main thread. */
export class Meter extends User {
	static async open(host, options) {
		const meter = new Meter();
		meter.page = await host.openPage(options);
		meter.page.setDefaultTimeout(60_000);
		meter.session = await meter.page.context().newCDPSession(meter.page);
		await meter.session.send('Performance.enable', { timeDomain: 'threadTicks' });
		await meter.run(() => app.workspace.detachLeavesOfType('file-explorer'));
		meter.hasPlugin = await meter.run(() => Object.keys(app.plugins.plugins).length > 1);
		return meter;
	}

	close() {
		if (this.page.problems.length) throw new Error(this.page.problems.join('\n'));
		return this.page.context().close();
	}

	async load(text, path = 'A.md') {
		await this.configure({ notes: { [path]: text } });
		await this.switchTo(path);
		await this.indexed();
	}

	indexed() {
		return this.page.waitForFunction(() => app.metadataCache.isCacheClean());
	}

	/** Waits for a text in a dialog or a notice. Playwright's own waiting would poll too slowly, and search the page. */
	untilShown(text) {
		return this.run(async (text) => {
			const isShown = (el) => el.textContent.includes(text);
			while (![...document.querySelectorAll('.modal [role=status], .modal button, .notice')].some(isShown))
				await sleep(10);
		}, text);
	}

	async busyTime() {
		const { metrics } = await this.session.send('Performance.getMetrics');
		return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
	}

	/** Main-thread milliseconds for each of `count` actions, with all the frames and timers that follow them. */
	async cost(count, act) {
		const start = await this.busyTime();
		for (let index = 0; index < count; index++) {
			await act(index);
			await sleep(ACTION_GAP_MS);
		}
		await sleep(DRAIN_MS);
		return ((await this.busyTime()) - start) / count;
	}

	costOfKeys(count, keys) {
		return this.cost(count, (index) => this.sendKey(keys[index % keys.length]));
	}

	/** The modifiers are held throughout, so their own presses do not count. */
	async sendKey(chord) {
		const names = chord.split('+');
		const key = names.pop();
		const modifiers = names.reduce((sum, name) => sum + { Alt: 1, Control: 2, Shift: 8 }[name], 0);
		const code = { Tab: 9, Enter: 13, ArrowUp: 38, ArrowDown: 40 }[key] ?? key.toUpperCase().charCodeAt(0);
		const text = modifiers ? undefined : key.length === 1 ? key : key === 'Enter' ? '\r' : undefined;
		const event = { key, modifiers, windowsVirtualKeyCode: code };
		await this.session.send('Input.dispatchKeyEvent', { ...event, type: 'keyDown', text });
		await this.session.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
	}

	/**
	 * While `act` runs, this measures the main thread's longest task, from Chromium's trace, and the longest that a timer
	 * was kept waiting, which several tasks in a row add to. `busy` is the sum of the tasks. `cpu` is the most processor
	 * time that one task took, which other programs change less. All are in milliseconds.
	 */
	async longest(act) {
		const browser = this.page.context().browser();
		await browser.startTracing(this.page, {
			categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'],
		});
		await this.run(() => {
			let last = performance.now();
			window.longest = 0;
			window.beat = setInterval(
				() => ([window.longest, last] = [Math.max(window.longest, performance.now() - last), performance.now()]),
			);
		});
		await act();
		const wait = await this.run(() => [clearInterval(window.beat), window.longest][1]);
		const events = JSON.parse(await browser.stopTracing()).traceEvents;
		const main = events.find(({ name }) => name === 'TimerFire');
		const tasks = events.filter(({ name, pid, tid }) => name === 'RunTask' && pid === main.pid && tid === main.tid);
		const times = tasks.map(({ dur = 0 }) => dur / 1000);
		return {
			task: times.reduce((a, b) => Math.max(a, b)),
			cpu: tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur / 1000), 0),
			busy: times.filter((time) => time > BEAT_MS).reduce((a, b) => a + b, 0),
			wait,
		};
	}

	async heapMegabytes() {
		for (let round = 0; round < 2; round++) await this.session.send('HeapProfiler.collectGarbage');
		return (await this.session.send('Runtime.getHeapUsage')).usedSize / 1e6;
	}

	/** Fills the vault at once. Every tenth note has `todos` todos, due within two months. */
	async fillVault(count, todos = 0) {
		await this.run(
			([count, todos]) => {
				const todo = (count) => {
					const day = new Date(Date.now() + ((count % 60) - 20) * 864e5).toLocaleDateString('sv');
					return `- [ ] A todo with a few words 📅 ${day}\n`;
				};
				const textOf = (index) =>
					`# Note ${index}\n\nText.\n${Array.from({ length: index % 10 ? 0 : todos }, (_, at) => todo(index / 10 + at)).join('')}`;
				const files = Array.from({ length: count }, (_, index) => ({
					path: `Folder ${index % 200}/Note ${index}.md`,
					text: textOf(index),
					mtime: (index * 7919) % count,
				}));
				app.vault.mount('Large', files);
				app.vault.announceFiles();
			},
			[count, todos],
		);
		await this.indexed();
	}
}
