/** @module-tag host-only */
// The host is useful only as long as it keeps Obsidian's traps.
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser({ plugins: [] });

test('the editor holds LF, and saves late', async () => {
	await user.open('a\r\nb');
	await user.type('x');
	expect(await user.run(() => [window.editor.getValue(), host.disk.get('A.md')])).toEqual(['xa\nb', 'a\r\nb']);
	await user.expectFiles({ 'A.md': 'xa\nb' });
});

test('in reading mode the editor is stale, and its edits are lost', async () => {
	await user.open('old');
	await user.press('Control+e');
	await user.run(() => app.vault.modify(app.vault.getFileByPath('A.md'), 'new'));
	await user.page.locator('.markdown-reading-view').getByText('new').waitFor();
	await user.expectNote('old');
	await user.run(() => window.editor.setValue('lost'));
	await user.press('Control+e');
	await user.expectNote('new');
});

test("an editor's history outlasts a switch of notes, unless the file was changed meanwhile", async () => {
	const undoOnReturn = async (meanwhile) => {
		await user.press('Control+End', '!');
		await user.switchTo('B.md');
		await meanwhile?.();
		await user.switchTo('A.md');
		await user.press('Control+z');
	};
	await user.open('a', { notes: { 'B.md': '' } });
	await undoOnReturn();
	await user.expectNote('a');
	await undoOnReturn(() => user.sync('A.md', 'a!?'));
	await user.expectNote('a!?');
});

test.each([true, false])('a kept history has its effects: %s', async (hasEffects) => {
	await user.run((hasEffects) => {
		const effect = (window.effect = helper.require('@codemirror/state').StateEffect.define());
		const { invertedEffects } = helper.require('@codemirror/commands');
		app.workspace.editorExtensions.push(invertedEffects.of(({ docChanged }) => (docChanged ? [effect.of(0)] : [])));
		host.keptHistories.hasEffects = hasEffects;
	}, hasEffects);
	await user.open('a', { notes: { 'B.md': '' } });
	await user.type('!');
	await user.switchTo('B.md');
	await user.switchTo('A.md');
	const effectsOfUndo = () => {
		let count;
		const dispatch = ({ effects }) => (count = effects.filter((each) => each.is(window.effect)).length);
		helper.require('@codemirror/commands').undo({ state: window.editor.cm.state, dispatch });
		return count;
	};
	expect(await user.run(effectsOfUndo)).toBe(hasEffects ? 1 : 0);
});

test('the metadata cache lags', async () => {
	const cacheOf = () => app.metadataCache.getCache('A.md');
	expect(
		await user.run(() => app.vault.create('A.md', '# h').then((file) => app.metadataCache.getFileCache(file))),
	).toBe(null);
	await expect.poll(() => user.run(cacheOf)).toHaveProperty('headings');
});

test('a hotkey is taken before the editor sees it', async () => {
	await user.open('a‸');
	await user.run(() => app.hotkeyManager.setHotkeys('editor:toggle-checklist-status', [{ modifiers: [], key: 'Tab' }]));
	await user.press('Tab');
	await user.expectNote('- [ ] a');
});

test('renumbering takes a narrowly indented child for a sibling', async () => {
	await user.open('1. a\n   1. b‸');
	await user.type('c');
	await user.expectNote('1. a\n   2. bc');
});

test('the page is idle only after a chain of timers and disk accesses, and also while a write is held', async () => {
	await user.hold('write', 'Held.md');
	await user.run(() => {
		void app.vault.adapter.write('Held.md', '');
		setTimeout(async () => {
			for (let count = 1; count <= 5000; count++) await app.vault.adapter.write('Count.txt', String(count));
			setTimeout(() => (window.last = host.disk.get('Count.txt')), 200);
		}, 200);
	});
	await user.idle();
	expect(await user.run(() => [window.last, host.disk.has('Held.md')])).toEqual(['5000', false]);
});

test('what is not provided throws by name', async () => {
	await expect(user.run(() => helper.require('fs'))).rejects.toThrow(/Cannot find module 'fs'/);
	await expect(user.run(() => helper.require('obsidian').requestUrl)).rejects.toThrow(/does not implement requestUrl/);
});

test('the server answers only under its own name', async () => {
	const status = (headers) =>
		new Promise((resolve) => get(user.page.url(), { headers }, (response) => resolve(response.resume().statusCode)));
	expect([await status({}), await status({ host: 'other.example' })]).toEqual([200, 403]);
});
