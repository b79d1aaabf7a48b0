import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.js';

const user = useBrowser({ isReloaded: true });

/** Each of these runs in the page before the plugin is switched on again, and makes one of its parts fail. */
const SPOILERS = {
	'its command line': () => app.cli.registerHandler('todo-outliner:done', 'Taken', null, () => ''),
	'opening task files as lists': () =>
		void Object.defineProperty(helper.require('obsidian').WorkspaceLeaf.prototype, 'openFile', { writable: false }),
	'the keys for Vim': () => void (window.CodeMirrorAdapter.Vim.mapCommand = undefined),
	'link previews': () => void (helper.require('obsidian').Plugin.prototype.registerHoverLinkSource = undefined),
	'its settings tab': () => void (helper.require('obsidian').Plugin.prototype.addSettingTab = undefined),
	'its ribbon button': () => void (helper.require('obsidian').Plugin.prototype.addRibbonIcon = undefined),
};

test.each(Object.keys(SPOILERS))(
	'if %s cannot be set up, the plugin says so once and does its main job',
	async (part) => {
		await user.run(() => app.plugins.disablePluginAndSave('todo-outliner'));
		await user.run(SPOILERS[part]);
		await user.run(() => app.plugins.enablePluginAndSave('todo-outliner'));
		await user.open('- [ ] a\n- [ ] b‸', { notes: { 'B.md': '' } });
		await user.press('Tab');
		await user.tick('b');
		await user.command('move-to-note');
		await user.pick('B');
		await user.expectSaved({ 'A.md': '- [ ] a', 'B.md': '- [x] b\n' });
		expect((await user.notices()).filter((text) => !text.startsWith('Moved'))).toEqual([expect.stringContaining(part)]);
		expect(user.page.problems.splice(0)).toEqual([expect.stringContaining(part)]);
	},
);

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
		// A timer that was left behind would run out during the wait.
		const timers = await user.run(() => [...window.timers]);
		await user.idle();
		await session.send('HeapProfiler.collectGarbage');
		const { jsEventListeners, nodes } = await session.send('Memory.getDOMCounters');
		const inPage = await user.run(() => ({
			events: [app.workspace, app.vault, app.metadataCache].map(({ _ }) => Object.values(_).flat().length),
			marks: document.querySelectorAll('[class*=todo-outliner], [style*=todo-outliner]').length,
		}));
		const lasting = [];
		for (const expression of ['window', 'document', 'document.body', 'editor.cm.scrollDOM', 'editor.cm.contentDOM']) {
			const { result } = await session.send('Runtime.evaluate', { expression });
			const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
			// CodeMirror adds its scroll listeners to these whenever it comes to measure.
			lasting.push(listeners.flatMap(({ type }) => (type === 'scroll' ? [] : type)).sort());
		}
		return { jsEventListeners, nodes, lasting, timers, ...inPage };
	};
	await cycle(3);
	const before = await census();
	await cycle(100);
	const after = await census();
	// The browser's count includes a few listeners that wait to be collected. A leak would add one in each round.
	expect(after.jsEventListeners - before.jsEventListeners).toBeLessThan(50);
	expect(after).toEqual({ ...before, jsEventListeners: after.jsEventListeners, timers: [], marks: 0 });
});
