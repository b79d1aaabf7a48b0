import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { showScopeOf } from '../../support/days.js';

const user = useBrowser();
const NOTES = { 'P/B.md': '- [ ] ash #home\n- [x] elm #home\n- [ ] fir #work\n' };
const HOME = { id: 'h1', name: 'Home', scope: 'vault', query: '#home', options: { status: 'open' } };
const HOME_ROWS = ['P/B', '  [ ] ash #home'];
const ALL_ROWS = ['P/B', '  [ ] ash #home', '  [x] elm #home', '  [ ] fir #work'];

const title = () => user.page.locator('.todo-outliner-title').last().innerText();
const stored = () => user.run(async () => (await app.plugins.plugins['todo-outliner'].loadData()).savedViews);
const tabNames = () => user.page.locator('.mod-root .workspace-tab-header').allTextContents();
const commands = () =>
	user.run(() =>
		Object.values(app.commands.commands).flatMap(({ id, name }) => (id.includes(':view-') ? `${id} ${name}` : [])),
	);

async function showHome(view = HOME) {
	await showScopeOf(user, 'vault', NOTES, { savedViews: [view] });
	await user.command('view-h1');
}

async function choose(entry) {
	await user.page.getByLabel('Saved views').click();
	await user.chooseInMenu(entry);
}

test('a view is saved with its filter and options, and its command brings it back', async () => {
	await showScopeOf(user, 'vault', NOTES);
	await user.chooseOptions('Open only');
	await user.press('Control+f');
	await user.type('#home');
	await user.command('save-view');
	await user.type('<b>Home</b>\n');
	await expect.poll(title).toBe('<b>Home</b>');
	const [{ id, ...view }] = await stored();
	expect(view).toMatchObject({ name: '<b>Home</b>', scope: 'vault', query: '#home ', options: { status: 'open' } });
	await user.showScope('Vault');
	await user.chooseOptions('Open and done');
	await user.expectRows(...ALL_ROWS);
	await user.command(`view-${id}`);
	await user.expectRows(...HOME_ROWS);
	await user.expectFocus('[role=tree]');
});

test('a saved view leaves the scopes as they were, and the workspace keeps it', async () => {
	await showHome();
	await user.run(() => app.workspace.changeLayout(app.workspace.getLayout()));
	await user.expectRows(...HOME_ROWS);
	await user.showScope('Vault');
	await user.expectRows(...ALL_ROWS);
});

test('a change is marked, is dropped by the command, and is kept by "Save changes"', async () => {
	await showHome();
	await user.press('Control+f', 'Escape');
	await expect.poll(title).toBe('Home (edited)');
	await user.command('view-h1');
	await user.expectRows(...HOME_ROWS);
	await user.chooseOptions('Open and done');
	await choose('Save changes');
	await expect.poll(title).toBe('Home');
	expect(await stored()).toMatchObject([{ id: 'h1', options: { status: 'all' } }]);
});

test("a rename keeps the command's id, and refuses an empty name and another view's", async () => {
	await showScopeOf(user, 'vault', NOTES, { savedViews: [HOME, { ...HOME, id: 'w', name: 'Work' }] });
	await choose('Home');
	await choose('Rename…');
	await user.press('Backspace', 'Enter');
	await user.page.getByText('Give the view a name.').waitFor();
	await user.type('work\n');
	await user.page.getByText('Another view has that name.').waitFor();
	await user.type('s\n');
	await expect.poll(title).toBe('works');
	expect(await commands()).toContain('todo-outliner:view-h1 Todo Outliner: Show the view “works”');
	expect(await commands()).toHaveLength(2);
});

test('a removal takes the command, and Undo brings it back with its id', async () => {
	await showHome();
	await choose('Remove');
	await user.expectRows(...ALL_ROWS);
	expect([await commands(), await stored()]).toEqual([[], []]);
	await user.page.getByRole('button', { name: 'Undo' }).click();
	await expect.poll(stored).toEqual([HOME]);
	await user.command('view-h1');
	await user.expectRows(...HOME_ROWS);
});

test('a change from another device applies at once, and what this version cannot read is kept', async () => {
	await showHome();
	const newer = { id: 'n', name: 'Newer', scope: 'calendar', query: '', options: {}, colour: 'red' };
	await user.configure({ settings: { savedViews: [{ ...HOME, query: '#work' }, newer, 7, { name: 'no id' }] } });
	await user.expectRows('P/B', '  [ ] fir #work');
	await user.command('view-n');
	await user.expectNotice(/needs a newer version/);
	await choose('Remove');
	await expect.poll(stored).toEqual([newer]);
});

test("a view's folder follows a rename", async () => {
	await showHome({ ...HOME, options: { status: 'open', folder: 'P' } });
	await user.run(() => app.vault.rename(app.vault.getFolderByPath('P'), 'Q'));
	await user.expectRows('Q/B', '  [ ] ash #home');
	expect([await title(), (await stored())[0].options.folder]).toEqual(['Home', 'Q']);
});

test('a saved view opens in one tab under its name, which follows a rename and outlasts a removal', async () => {
	await showHome();
	await user.command('open-in-tab');
	await user.command('open-sidebar');
	await user.command('open-in-tab');
	await user.idle();
	await user.expectFocus('.mod-root [role=tree]');
	await user.run(() => app.workspace.detachLeavesOfType('todo-outliner-sidebar'));
	await user.configure({ settings: { savedViews: [{ ...HOME, name: 'House' }] } });
	await expect.poll(async () => (await tabNames()).filter((name) => name.startsWith('Ho'))).toEqual(['House']);
	await user.configure({ settings: { savedViews: [] } });
	await expect.poll(tabNames).toContain('Vault');
	await user.expectRows(...HOME_ROWS);
});

test.each([
	['note', 'Todos in B'],
	['vault', 'Vault'],
	['tags', 'Tags'],
])('%s opens in a tab named %s, where the keys work', async (scope, name) => {
	await user.configure({ notes: NOTES });
	await user.switchTo('P/B.md');
	await user.command(`show-${scope}`);
	await user.command('open-in-tab');
	await expect.poll(tabNames).toEqual(['B', name]);
	await user.press('ArrowDown', 'Space');
	await user.expectSaved({ 'P/B.md': NOTES['P/B.md'].replace('[ ]', '[x]') });
});

test('the diagnostics count the saved views, and do not name them', async () => {
	await showHome();
	await user.run(() => void (navigator.clipboard.writeText = async (text) => (window.report = text)));
	await user.command('copy-diagnostics');
	await expect.poll(() => user.run(() => window.report && JSON.parse(window.report).settings.savedViews)).toBe(1);
});

test('a saved tag is whole, even once no note has it', async () => {
	await showScopeOf(user, 'vault', NOTES);
	await user.press('Control+f');
	await user.type('#work');
	await user.command('save-view');
	await user.type('Work\n');
	await expect.poll(title).toBe('Work');
	await user.sync('P/B.md', '- [ ] fir #workshop\n');
	await user.showScope('Tags');
	await choose('Work');
	await user.idle();
	await user.expectRows();
	expect(await title()).toBe('Work');
});

test('a view that is pinned to a deleted note says so, and shows no other', async () => {
	await user.open('- [ ] oak #home');
	await showHome({ ...HOME, scope: 'note', options: { pinned: 'P/B.md' } });
	await user.expectRows('[ ] ash #home', '[x] elm #home');
	await user.run(() => app.vault.delete(app.vault.getFileByPath('P/B.md')));
	await user.page.getByText('The pinned note is not there.').waitFor();
	await user.configure({ notes: { 'P/B.md': '- [ ] yew #home' } });
	await user.expectRows('[ ] yew #home');
});

test('a save that fails can be tried again, and a removal that fails removes nothing', async () => {
	const failOnce = () =>
		user.run(() => {
			const plugin = app.plugins.plugins['todo-outliner'];
			plugin.saveData = () => delete plugin.saveData && Promise.reject(new Error('The disk is full.'));
		});
	await showScopeOf(user, 'vault', NOTES);
	await failOnce();
	await user.command('save-view');
	await user.type('All\n');
	await user.page.getByText('The disk is full.').waitFor();
	await user.press('Enter');
	await expect.poll(title).toBe('All');
	await failOnce();
	await choose('Remove');
	await user.expectNotice(/could not be removed/);
	expect([(await commands()).length, (await stored()).length]).toEqual([1, 1]);
});

test("an export's file takes only what a name can hold, and has no group that was never opened", async () => {
	await showScopeOf(
		user,
		'due',
		{ 'B.md': '- [ ] ash 📅 {0}\n- [x] elm ✅ {0}\n' },
		{ savedViews: [{ id: 'd', name: '../Work/Home: now?', scope: 'due' }] },
	);
	await user.command('view-d');
	await user.command('export');
	await user.pick('new Markdown');
	await expect.poll(() => user.stored('Work Home now todos.md')).toMatch(/Today[^]*ash/);
	expect(await user.stored('Work Home now todos.md')).not.toMatch(/Done today/);
});

test.each([
	['half a tag', '#wo', ['P/B', '  [ ] fir #work']],
	['a whole tag', '#home', ALL_ROWS.slice(0, 3)],
])('saving %s keeps the rows, and typing goes on at the end', async (_, query, rows) => {
	await showScopeOf(user, 'vault', NOTES);
	await user.press('Control+f');
	await user.type(query);
	await user.command('save-view');
	await user.type('Mine\n');
	await expect.poll(title).toBe('Mine');
	await user.expectRows(...rows);
	await user.type(' ash');
	expect(await user.page.getByLabel('Filter todos').inputValue()).toMatch(new RegExp(`^${query} +ash$`));
});
