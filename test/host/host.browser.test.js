/** @module-tag host-only */
// The host is useful only as long as it keeps Obsidian's traps.
import { get } from 'node:http';
import { beforeEach, describe, expect, test } from 'vitest';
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

const rowOf = (user, path) => user.page.locator(`.nav-files-container [data-path="${path}"]`);

describe('the file list', () => {
	const row = (path) => rowOf(user, path);
	const paths = () =>
		user.page.locator('.nav-files-container [data-path]').evaluateAll((rows) => rows.map((el) => el.dataset.path));
	beforeEach(async () => {
		await user.open('', { notes: { 'P/Q/C.md': '', 'P/B.md': '', 'Plan.canvas': '' } });
		await row('Plan.canvas').waitFor();
	});

	test("has Obsidian's markup, and no roles", async () => {
		await row('P').click();
		const top = '[data-type="file-explorer"] > .nav-files-container > div';
		const texts = (selector) => user.page.locator(`${top} > ${selector}`).allTextContents();
		const file = '.tree-item.nav-file > .tree-item-self.nav-file-title[draggable="true"]';
		expect(await texts(`${file} > .nav-file-title-content`)).toEqual(['A', 'Plan']);
		expect(await texts(`${file} > .nav-file-tag`)).toEqual(['canvas']);
		expect(await texts(`${file}.is-active`)).toEqual(['A']);
		const inside = '.tree-item.nav-folder:not(.is-collapsed) > .nav-folder-children';
		expect(await texts(`${inside} > ${file}`)).toEqual(['B']);
		expect(await texts(`${inside} > .is-collapsed > .nav-folder-title > .nav-folder-title-content`)).toEqual(['Q']);
		expect(await texts('* :is([role], .nav-folder-title.nav-file-title)')).toEqual([]);
	});

	test('has the rows of open folders only, and items for all', async () => {
		const view = await user.page.evaluateHandle(() => app.workspace.getLeavesOfType('file-explorer')[0].view);
		expect(await paths()).toEqual(['P', 'A.md', 'Plan.canvas']);
		await view.evaluate((view) => view.revealInFolder(view.fileItems['P/Q/C.md'].file));
		expect(await paths()).toEqual(['P', 'P/Q', 'P/Q/C.md', 'P/B.md', 'A.md', 'Plan.canvas']);
		await view.evaluate(({ fileItems }) => fileItems['P/Q'].setCollapsed(true));
		expect(await paths()).toEqual(['P', 'P/Q', 'P/B.md', 'A.md', 'Plan.canvas']);
		expect(await view.evaluate(({ fileItems }) => [fileItems.P.collapsed, fileItems['P/Q'].collapsed])).toEqual([
			false,
			true,
		]);
	});

	test('keeps its elements while files come, go and are renamed', async () => {
		await row('P').click();
		const kept = await row('P/B.md').elementHandle();
		await user.run(async () => {
			await app.vault.create('P/A.md', '');
			await app.vault.delete(app.vault.getFileByPath('Plan.canvas'));
			await app.vault.rename(app.vault.getFolderByPath('P'), 'R');
		});
		await expect.poll(paths).toEqual(['R', 'R/Q', 'R/A.md', 'R/B.md', 'A.md']);
		expect(await kept.evaluate((el) => [el.isConnected, el.dataset.path])).toEqual([true, 'R/B.md']);
	});
});

describe("Obsidian's own drags", () => {
	const row = (path) => rowOf(user, path);
	const tab = (name) => user.page.locator('.mod-root .workspace-tab-header', { hasText: name });
	const groups = () =>
		user.run(() =>
			app.workspace.rootSplit.children.map(({ children, containerEl }) => {
				const shown = containerEl.findAll('.workspace-tab-header-inner > .workspace-tab-header-inner-title');
				return [children.map((leaf) => leaf.getDisplayText()), shown.map((el) => el.textContent)]
					.map((names) => names.join(''))
					.join('=');
			}),
		);
	const notes = () => user.run(() => [...host.disk.keys()].filter((path) => path.endsWith('.md')).sort());
	const onto = (x) => ({ targetPosition: { x, y: 10 } });

	test('a file becomes a link where it is dropped, unless a plugin takes the drop', async () => {
		await user.open('‸one\ntwo\nthree', { notes: { 'B.md': '' } });
		await row('B.md').dragTo(user.page.locator('.cm-line', { hasText: 'two' }));
		await user.expectNote('one\ntwo[[B]]‸\nthree');
		await user.run(() => void app.workspace.on('editor-drop', (event) => event.preventDefault()));
		await row('B.md').dragTo(user.page.locator('.cm-line', { hasText: 'three' }));
		await user.idle();
		await user.expectNote('one\ntwo[[B]]\nthree');
		expect(await user.run(() => app.dragManager.draggable)).toBe(null);
	});

	test('a file moves into the folder that it is dropped on, and back to the root', async () => {
		await user.open('', { notes: { 'P/B.md': '' } });
		await row('A.md').hover();
		await user.page.mouse.down();
		for (const x of [40, 50]) await row('P').hover({ position: { x, y: 10 } });
		await user.page.locator('.nav-folder.is-being-dragged-over > [data-path="P"]').waitFor();
		await user.page.mouse.up();
		await expect.poll(notes).toEqual(['P/A.md', 'P/B.md']);
		expect(await user.page.locator('.is-being-dragged, .is-being-dragged-over').count()).toBe(0);
		await row('P').click();
		await row('P/B.md').dragTo(user.page.locator('.nav-files-container'));
		await expect.poll(notes).toEqual(['B.md', 'P/A.md']);
	});

	test('a folder does not move into itself, nor a file over another', async () => {
		await user.open('', { notes: { 'P/A.md': '', 'P/Q/B.md': '' } });
		await row('P').click();
		await row('P').dragTo(row('P/Q'));
		await row('A.md').dragTo(row('P'));
		await user.idle();
		expect(await notes()).toEqual(['A.md', 'P/A.md', 'P/Q/B.md']);
		expect(await user.run(() => host.notices)).toEqual([expect.stringMatching(/already exists/)]);
	});

	test('a tab moves within its group, and to another', async () => {
		await user.open('', { notes: { 'B.md': '', 'C.md': '' } });
		await user.switchTo('B.md', 'tab');
		await user.switchTo('C.md', 'split');
		await tab('A').dragTo(tab('B'), onto(120));
		expect(await groups()).toEqual(['BA=BA', 'C=C']);
		await tab('A').dragTo(tab('C'), onto(20));
		expect(await groups()).toEqual(['B=B', 'AC=AC']);
		await tab('B').dragTo(tab('A'), onto(120));
		expect(await groups()).toEqual(['ABC=ABC']);
		await user.type('b');
		await user.expectFiles({ 'B.md': 'b' });
		expect(await user.run(() => app.dragManager.draggable)).toBe(null);
	});
});

test('revealLeaf shows a tab, and neither activates nor focuses it', async () => {
	await user.open('', { notes: { 'B.md': '', 'C.md': '' } });
	await user.switchTo('B.md', 'tab');
	await user.switchTo('C.md', 'split');
	const reveal = async () => {
		const [leaf] = app.workspace.getLeavesOfType('markdown');
		await app.workspace.revealLeaf(leaf);
		return [leaf.containerEl.isShown(), app.workspace.activeLeaf.getDisplayText(), window.editor.hasFocus()];
	};
	expect(await user.run(reveal)).toEqual([true, 'C', true]);
});

describe('a tablet', () => {
	const user = useBrowser({ plugins: [], platform: 'tablet' });

	test('is mobile, and no phone', async () => {
		const read = () => {
			const { isMobile, isTablet, isPhone } = helper.require('obsidian').Platform;
			const classes = ['is-mobile', 'is-tablet', 'is-phone'].map((name) => document.body.hasClass(name));
			return [isMobile, isTablet, isPhone, ...classes];
		};
		expect(await user.run(read)).toEqual([true, true, false, true, true, false]);
	});

	test('has two notes between pinned sidebars, all within reach of a finger', async () => {
		await user.open('', { notes: { 'B.md': '', 'C.md': 'c' } });
		await user.switchTo('B.md', 'split');
		await user.run(() => app.workspace.leftSplit.expand());
		await user.page.locator('.workspace-drawer.mod-left').getByLabel('Pin sidebar').tap();
		await user.run(() => void app.workspace.getRightLeaf(false).getRoot().setPinned(true));
		await user.page.locator('.workspace-tab-header', { hasText: 'A' }).and(user.page.locator('.mod-root *')).tap();
		await rowOf(user, 'C.md').tap();
		await expect.poll(() => user.page.locator('.cm-content').allTextContents()).toEqual(['c', '']);
		const leaves = await user.page.locator('.workspace-leaf').all();
		expect(leaves).toHaveLength(4);
		let edge = 0;
		for (const leaf of leaves) {
			await leaf.tap({ trial: true });
			const { x, width } = await leaf.boundingBox();
			expect([x >= edge, width > 250]).toEqual([true, true]);
			edge = x + width;
		}
	});
});
