import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.js';

const user = useBrowser();

test('enabling and disabling 100 times leaves no listeners, elements or timers', { timeout: 120_000 }, async () => {
	await user.open('# h\n- [ ] a‸\n\t- [ ] b');
	const session = await user.page.context().newCDPSession(user.page);
	await user.run(() => {
		window.timers = new Set();
		for (const [start, stop] of [
			['setTimeout', 'clearTimeout'],
			['setInterval', 'clearInterval'],
			['requestAnimationFrame', 'cancelAnimationFrame'],
		]) {
			const [realStart, realStop] = [window[start].bind(window), window[stop].bind(window)];
			window[start] = (run, ...rest) => {
				const id = realStart(
					(...given) => [start === 'setInterval' || window.timers.delete(start + id), run(...given)],
					...rest,
				);
				if (new Error().stack.includes('plugin:')) window.timers.add(start + id);
				return id;
			};
			window[stop] = (id) => [window.timers.delete(start + id), realStop(id)];
		}
	});
	const cycle = (times) =>
		user.run(async (times) => {
			for (let count = 0; count < times; count++) {
				await app.plugins.enablePluginAndSave('todo-outliner');
				while (!document.querySelector('[role=treeitem]')) await new Promise(requestAnimationFrame);
				await app.plugins.disablePluginAndSave('todo-outliner');
			}
		}, times);
	const census = async () => {
		await user.page.waitForTimeout(600);
		await session.send('HeapProfiler.collectGarbage');
		const { jsEventListeners, nodes } = await session.send('Memory.getDOMCounters');
		const inPage = await user.run(() => ({
			events: [app.workspace, app.vault, app.metadataCache].map(({ _ }) => Object.values(_).flat().length),
			timers: [...window.timers],
			marks: document.querySelectorAll('[class*=todo-outliner], [style*=todo-outliner]').length,
		}));
		return { jsEventListeners, nodes, ...inPage };
	};
	await cycle(3);
	const before = await census();
	await cycle(100);
	expect(await census()).toEqual({ ...before, timers: [], marks: 0 });
});
