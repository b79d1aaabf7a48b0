/** @module-tag host-only */
// What other people's plugins need of the host, tried with a plugin made on the spot.
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser({ plugins: [] });

/** Loads a plugin that does nothing, as `window.plugin`. The module is `window.obsidian`. */
const addPlugin = () =>
	user.run(async () => {
		const code =
			"module.exports = class extends require('obsidian').Plugin { async onload() { this.data = await this.loadData(); } }";
		app.plugins.install({ manifest: { id: 'guest', name: 'Guest' }, code, styles: '' }, host.require);
		await app.plugins.enablePlugin('guest');
		Object.assign(window, { plugin: app.plugins.plugins.guest, obsidian: helper.require('obsidian') });
	});
const rows = () => user.page.locator('.suggestion-item').allTextContents();
const cacheOf = async (text) => {
	await user.configure({ notes: { 'A.md': text } });
	await expect.poll(() => user.run(() => app.metadataCache.isCacheClean())).toBe(true);
	return user.run(() => app.metadataCache.getCache('A.md'));
};

test('a plugin finds its data in the vault, and knows whether it is loaded', async () => {
	await user.run(() => host.disk.set('.obsidian/plugins/guest/data.json', '{"a":1}'));
	await addPlugin();
	expect(await user.run(() => [window.plugin.data, window.plugin._loaded])).toEqual([{ a: 1 }, true]);
	expect(await user.run(() => app.plugins.disablePlugin('guest').then(() => window.plugin._loaded))).toBe(false);
});

test('typing opens a suggester, which has the arrows, Enter and Escape until it closes', async () => {
	await addPlugin();
	await user.run(() => {
		class Names extends window.obsidian.EditorSuggest {
			onTrigger = (end, editor) =>
				editor.getLine(end.line).endsWith('@') ? { start: { ...end, ch: end.ch - 1 }, end, query: '' } : null;
			getSuggestions = async () => ['Ann', 'Bo'];
			renderSuggestion = (name, el) => el.setText(name);
			selectSuggestion = (name) => this.context.editor.replaceRange(name, this.context.start, this.context.end);
		}
		window.plugin.registerEditorSuggest(new Names(app));
	});
	await user.open('‸');
	await user.type('@');
	await expect.poll(rows).toEqual(['Ann', 'Bo']);
	await user.press('ArrowDown', 'Enter');
	await expect.poll(rows).toEqual([]);
	await user.type(' @');
	await expect.poll(rows).toHaveLength(2);
	await user.press('Escape', 'Enter');
	await user.expectNote('Bo @\n');
});

test('an input has suggestions while it has the focus', async () => {
	await addPlugin();
	await user.run(() => {
		class Folders extends window.obsidian.AbstractInputSuggest {
			getSuggestions = (query) => ['one', 'two'].filter((name) => name.includes(query));
			renderSuggestion = (name, el) => el.setText(name);
		}
		const modal = new window.obsidian.Modal(app);
		const suggest = new Folders(app, modal.contentEl.createEl('input'));
		suggest.onSelect((name) => suggest.setValue(name));
		modal.open();
	});
	await user.type('t');
	await expect.poll(rows).toEqual(['two']);
	await user.page.locator('.suggestion-item').click();
	expect(await user.page.locator('.modal input').inputValue()).toBe('two');
	await user.page.locator('.modal input').blur();
	expect(await rows()).toEqual([]);
});

test('a code block goes to its processor, with its place in the note', async () => {
	await addPlugin();
	await user.run(() => {
		window.plugin.registerMarkdownCodeBlockProcessor('shout', (source, el, context) => {
			const { lineStart, lineEnd } = context.getSectionInfo(el);
			el.setText(`${source.toUpperCase()} ${lineStart}-${lineEnd}`);
		});
	});
	await user.open('---\na: 1\n---\n- b\n\n```shout\nhi\n```\n\n```js\nhi\n```');
	await user.press('Control+e');
	expect(await user.page.locator('.block-language-shout').allTextContents()).toEqual(['HI 5-7']);
});

test('the cache has frontmatter and sections, and no items from the frontmatter', async () => {
	const cache = await cacheOf('---\ntags:\n  - a\n---\n# H\r\n\r\n- [ ] b\n\n- c\n\n> [!note]\n');
	expect(cache.frontmatter).toEqual({ tags: ['a'] });
	expect(cache.listItems).toHaveLength(2);
	expect(
		cache.sections.map(({ type, position: { start, end } }) => [type, start.line, end.line, start.offset]),
	).toEqual([
		['yaml', 0, 3, 0],
		['heading', 4, 4, 20],
		['list', 6, 8, 27],
		['callout', 10, 10, 41],
	]);
});

test('frontmatter that is not YAML is left out of the cache', async () => {
	expect(await cacheOf('---\na: [\n---\n')).not.toHaveProperty('frontmatter');
});

test('the file manager makes notes, links and properties', async () => {
	const made = await user.run(async () => {
		const { fileManager, vault } = app;
		await vault.create('a.md', '');
		const file = await fileManager.createNewMarkdownFile(vault.getRoot(), 'A', 'text');
		await fileManager.processFrontMatter(file, (properties) => (properties.done = true));
		const wikilink = fileManager.generateMarkdownLink(file, '', '#H', 'see');
		vault.setConfig('useMarkdownLinks', true);
		return [host.disk.get('A 1.md'), wikilink, fileManager.generateMarkdownLink(file, '')];
	});
	expect(made).toEqual(['---\ndone: true\n---\ntext', '[[A 1#H|see]]', '[A 1](A%201.md)']);
});

test("a plugin can build on an embed's editor, and name it the active one until the leaf changes", async () => {
	await user.run(() => {
		const embed = app.embedRegistry.embedByExtension.md({ app, containerEl: createDiv() }, null, '');
		embed.showEditor();
		class Own extends Object.getPrototypeOf(embed.editMode.constructor) {
			onUpdate(_, isChanged) {
				if (isChanged) window.typed = this.get();
			}
		}
		const owner = { app, file: null };
		const own = new Own(app, app.workspace.activeLeaf.view.contentEl, owner);
		own.set('a');
		app.workspace.activeEditor = Object.assign(owner, { editor: own.editor });
		own.editor.focus();
	});
	await user.press('Control+l');
	expect(await user.run(() => window.typed)).toBe('- [ ] a');
	expect(await user.run(() => app.workspace.getLeaf('tab') && app.workspace.activeEditor)).toBe(null);
});

test("an editor's transaction selects in the new text", async () => {
	await user.open('a');
	await user.run(() =>
		window.editor.transaction({
			changes: [{ from: { line: 0, ch: 1 }, text: '\nbc' }],
			selection: { from: { line: 1, ch: 1 } },
		}),
	);
	await user.expectNote('a\nb‸c');
});

test('a choice in a submenu closes both menus', async () => {
	await user.run(() => {
		const addInner = (item) => item.setTitle('Inner').onClick(() => (window.chosen = true));
		new (helper.require('obsidian').Menu)()
			.addItem((item) => item.setTitle('Outer').setSubmenu().addItem(addInner))
			.showAtPosition({ x: 9, y: 9 });
	});
	await user.chooseInMenu('Outer');
	await user.chooseInMenu('Inner');
	expect(await user.run(() => [window.chosen, document.querySelector('.menu')])).toEqual([true, null]);
});

test('settings have pages, and lists that grow and shrink', async () => {
	await addPlugin();
	await user.run(() => {
		const names = ['first'];
		const tab = new window.obsidian.PluginSettingTab(app, window.plugin);
		const list = () => ({
			type: 'list',
			items: names.map((name) => ({ name })),
			addItem: { name: 'Add', action: () => names.push('second') && tab.update() },
			onDelete: (index) => names.splice(index, 1) && tab.update(),
		});
		tab.getSettingDefinitions = () => [{ type: 'page', name: 'Names', items: [list()] }];
		window.plugin.addSettingTab(tab);
		app.setting.open();
	});
	const names = () =>
		user.page.locator('.setting-item:not(.setting-item-heading) .setting-item-name').allTextContents();
	await user.page.getByText('Names').click();
	await user.page.getByLabel('Add').click();
	await user.page.getByLabel('Delete').first().click();
	expect(await names()).toEqual(['second']);
	await user.page.getByLabel('Back', { exact: true }).click();
	expect(await names()).toEqual(['Names']);
});

test('an element hears of its insertion only once it is shown', async () => {
	await user.run(() => {
		window.heard = 0;
		window.el = createDiv({ text: 'a' });
		window.el.onNodeInserted(() => window.heard++);
	});
	await user.settle();
	expect(await user.run(() => (document.body.append(window.el), window.heard))).toBe(0);
	await expect.poll(() => user.run(() => window.heard)).toBe(1);
});

test('moment and the modes of CodeMirror 5 are global', async () => {
	const seen = await user.run(() => {
		const { CodeMirror, moment } = window;
		CodeMirror.defineMode('own', () => ({ startState: () => ({ stack: [1] }) }));
		const mode = CodeMirror.getMode({}, 'own');
		const state = CodeMirror.copyState(mode, CodeMirror.startState(mode));
		return [moment === helper.require('obsidian').moment, mode.name, state, CodeMirror.getMode({}, 'other').name];
	});
	expect(seen).toEqual([true, 'own', { stack: [1] }, 'null']);
});
