import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const message = () => user.page.locator('.todo-outliner-empty').innerText();

test('todos are grouped by heading, with counts and the plain items above them', async () => {
	await user.open('- [ ] loose\n# Empty\n- plain\n# Work\n## Now\n- group\n\t- [x] a\n\t- [?] b\n- no todos');
	await user.expectRows('[ ] loose', 'Work', '  Now', '    group', '      [x] a', '      [?] b');
	expect(await user.row('Work').innerText()).toContain('1/2');
	expect(await user.row('group').innerText()).toContain('1/2');
});

test('the setting shows headings without todos', async () => {
	await user.open('# Empty\n# Work\n- [ ] a');
	await user.openSettings();
	await user.page
		.locator('.setting-item', { hasText: 'Show headings without todos' })
		.locator('.checkbox-container')
		.click();
	await user.press('Escape');
	await user.expectRows('Empty', 'Work', '  [ ] a');
});

test('it follows typing, and leaves the focus in the editor', async () => {
	await user.open('- [ ] a‸');
	await user.type('bc\nd');
	await user.expectRows('[ ] abc', '[ ] d');
	await user.idle();
	await user.expectFocus('.cm-content');
});

test('it follows switching, renaming and deleting notes', async () => {
	await expect.poll(message).toMatch(/No note is open/);
	await user.open('- [ ] a', { notes: { 'B.md': '- [ ] b', 'C.md': 'text' } });
	await user.switchTo('C.md');
	await expect.poll(message).toMatch(/No todos in this note/);
	await user.switchTo('B.md');
	await user.run(() => app.vault.rename(app.vault.getFileByPath('B.md'), 'Renamed.md'));
	await user.tick('b');
	await user.expectNote('- [x] b');
	await user.page.locator('.todo-outliner-sidebar').getByText('Renamed').waitFor();
	await user.run(() => app.vault.delete(app.vault.getFileByPath('Renamed.md')));
	await user.expectRows();
	await expect.poll(message).toMatch(/No note is open/);
});

test('in reading mode it writes the file, keeps unsaved typing, and can undo', async () => {
	await user.open('- [ ] a‸\n- [ ] b');
	await user.type('!');
	await user.press('Control+e');
	await user.tick('b');
	await user.expectFiles({ 'A.md': '- [ ] a!\n- [x] b' });
	await user.press('Control+z');
	await user.expectFiles({ 'A.md': '- [ ] a!\n- [ ] b' });
	await user.run(() => app.vault.modify(app.vault.getFileByPath('A.md'), '- [ ] synced'));
	await user.expectRows('[ ] synced');
});

test('it comes back from a deferred tab', async () => {
	await user.open('- [ ] a');
	await user.run(async () => {
		await app.workspace.revealLeaf(app.workspace.getRightLeaf(false));
		await app.workspace.changeLayout(app.workspace.getLayout());
	});
	expect(await user.run(() => app.workspace.getLeavesOfType('todo-outliner-sidebar')[0].isDeferred)).toBe(true);
	await user.command('open-sidebar');
	await user.expectRows('[ ] a');
	await user.press('ArrowDown');
	await user.expectRows('[ ] a‸');
});

test('the ribbon opens it again, once', async () => {
	await user.open('- [ ] a');
	await user.run(() => app.workspace.detachLeavesOfType('todo-outliner-sidebar'));
	await user.page.getByLabel('Open todo sidebar').first().dblclick();
	await user.idle();
	expect(await user.run(() => app.workspace.getLeavesOfType('todo-outliner-sidebar').length)).toBe(1);
	await user.expectRows('[ ] a');
	await user.expectFocus('[role=tree]');
});

test('it works in a pop-out window', async () => {
	await user.open('- [ ] a\n- [ ] b');
	const [popout] = await Promise.all([
		user.page.context().waitForEvent('page'),
		user.run(() => void app.workspace.moveLeafToPopout(app.workspace.getLeavesOfType('todo-outliner-sidebar')[0])),
	]);
	await popout.getByRole('treeitem', { name: 'b' }).locator('input').click();
	await popout.keyboard.press('Tab');
	await user.expectNote('- [ ] a\n\t- [x] b');
	await expect.poll(() => user.rows(popout)).toEqual(['[ ] a', '  [x] b‸']);
});

test('rows show inline Markdown, and HTML as text', async () => {
	await user.open('- [ ] **bold** `code` #tag [[B|link]] ^id\n- [ ] <img src=x onerror=alert(1)>', {
		notes: { 'B.md': '- [ ] b' },
	});
	await user.expectRows('[ ] bold code #tag link', '[ ] <img src=x onerror=alert(1)>');
	const row = user.row('bold code #tag link');
	expect(await row.locator('strong, code').allInnerTexts()).toEqual(['bold', 'code']);
	await user.run(() => {
		app.internalPlugins.getPluginById('global-search').instance.openGlobalSearch = (query) => (window.query = query);
	});
	await row.locator('a.tag', { hasText: '#tag' }).click({ modifiers: ['ControlOrMeta'] });
	await expect.poll(() => user.run(() => window.query)).toBe('tag:#tag');
	await row.getByText('link').click();
	await user.expectRows('[ ] b');
});

test('bad links and a failing renderer leave every row readable', async () => {
	await user.open('- [ ] [a](%E0%A4%A) [[ [[]] [b](\n- [ ] [[Missing#^x]]‸');
	await expect.poll(() => user.page.locator('[role=treeitem] a.is-unresolved').count()).toBe(2);
	await user.run(
		() => void (helper.require('obsidian').MarkdownRenderer.render = () => Promise.reject(new Error('no'))),
	);
	await user.type('!');
	await user.row('Missing > ^x!').waitFor();
	expect(user.page.problems.splice(0)).toEqual([expect.stringMatching(/could not render/)]);
});

test('a long note has at most 150 rows in the page', async () => {
	await user.open(Array.from({ length: 20_000 }, (_, index) => `- [ ] todo ${index}`).join('\n'));
	await user.command('open-sidebar');
	await user.press('End');
	await expect.poll(async () => (await user.rows()).at(-1)).toBe('[ ] todo 19999‸');
	expect((await user.rows()).length).toBeLessThanOrEqual(150);
	const { y } = await user.row('todo 19999').boundingBox();
	expect(y).toBeLessThan(800);
});

test('a click on the text goes to its line, and one on the arrow collapses', async () => {
	await user.open('‸# h\n- [ ] a\n\t- [ ] b');
	await user.row('b').getByText('b').click();
	await user.expectNote('# h\n- [ ] a\n\t- [ ] b‸');
	await user.row('a').locator('svg').click();
	await user.expectRows('h', '  [ ] a ⌄');
});

test('the menu offers every action, and disables those that are blocked', async () => {
	await user.open('- [ ] a\n- [ ] b');
	await user.row('b').click({ button: 'right' });
	await user.chooseInMenu('Move or sort…');
	expect(await user.page.locator('.menu-item.is-disabled').allInnerTexts()).toEqual(['Outdent', 'Move down']);
	await user.chooseInMenu('Indent');
	await user.press('Shift+F10');
	await user.chooseInMenu('Mark as done');
	await user.expectNote('- [ ] a\n\t- [x] b');
});
