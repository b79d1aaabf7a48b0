import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { dated, showScopeOf } from '../../support/days.js';
import { CLIPBOARD } from '../../support/user.js';

const user = useBrowser(CLIPBOARD);
const field = () => user.page.getByLabel('Filter todos');
const filterBy = (text) => user.press('Control+f').then(() => user.type(text));
const NOTE = '- [ ] ash #home\n- [ ] elm #work\n- [ ] fir #work #later';

test('each view keeps its own filter, also in the workspace', async () => {
	await user.inSidebar(NOTE);
	await filterBy('ash');
	await user.showScope('Vault');
	await field().waitFor({ state: 'hidden' });
	await filterBy('-ash -fir');
	await user.run(() => app.workspace.changeLayout(app.workspace.getLayout()));
	await user.expectRows('A', '  [ ] elm #work');
	await user.showScope('Note');
	await user.expectRows('[ ] ash #home');
	expect(await field().inputValue()).toBe('ash');
});

test('it suggests tags, also after a minus, and no notes', async () => {
	await user.inSidebar(NOTE);
	await user.page.waitForFunction(() => app.metadataCache.isCacheClean());
	await filterBy('-#la');
	await user.page.locator('.suggestion-item', { hasText: '#later' }).waitFor();
	await user.press('Enter');
	await user.expectRows('[ ] ash #home', '[ ] elm #work');
	await user.type('[[A');
	await user.idle();
	expect([await field().inputValue(), await user.page.locator('.suggestion-item').count()]).toEqual(['-#later [[A', 0]);
});

test('a click on a tag filters by it, a second narrows further, and a double click does no more', async () => {
	await user.inSidebar(NOTE);
	await user.row('elm #work').locator('a.tag', { hasText: '#work' }).dblclick();
	await user.expectRows('[ ] elm #work', '[ ] fir #work #later');
	await user.expectFocus('[role=tree]');
	await user.page.getByRole('treeitem').locator('a.tag', { hasText: '#later' }).click();
	await user.expectRows('[ ] fir #work #later');
	expect(await field().inputValue()).toBe('#work #later ');
	await user.expectNote(NOTE);
});

test('path: finds the note in the Note view too', async () => {
	await user.open('- [ ] ash', { path: 'P/A.md' });
	await user.command('open-sidebar');
	await filterBy('path:P/');
	await user.expectRows('[ ] ash');
	await user.type('x');
	await user.expectRows();
});

test.each([
	['a tag', '#work ', 'gum #work'],
	['a tag that the todo has already', '#work ', 'gum #Work', 'gum #Work'],
	['a tag and a word, but not a negated tag', 'elm #work -#later ', 'gum #work'],
	['either of two tags', '#work OR #home ', 'gum'],
	['the start of a tag', '#wor', 'gum'],
])('a todo that is added under a filter for %s', async (_, query, added, typed = 'gum') => {
	await user.inSidebar('- [ ] elm #work');
	await filterBy(query);
	await user.page.getByRole('tree').focus();
	await user.press('End', 'Control+Enter');
	await user.type(`${typed}\n`);
	await user.expectNote(`- [ ] elm #work\n- [ ] ${added}`);
	await user.press('Escape', 'Control+z');
	await user.expectNote('- [ ] elm #work');
});

test('a tag that only another note has is given too, although it starts one of this note', async () => {
	await user.configure({ notes: { 'B.md': 'Some prose on #Work.' } });
	await user.inSidebar('- [ ] elm #workshop');
	await user.idle();
	await filterBy('#work\n');
	await user.press('Control+Enter', 'a', 'Enter');
	await user.expectNote('- [ ] elm #workshop\n- [ ] a #work');
});

test('in Due it gets both the tag and the day, as does each line of a paste', async () => {
	await showScopeOf(user, 'due', { 'B.md': '- [ ] elm #work 📅 {1}\n' });
	await filterBy('#work \n');
	await user.press('Control+Enter', 'a', 'Enter');
	await user.paste('b\nc');
	const lines = ['elm', 'a', 'b', 'c'].map((word) => `- [ ] ${word} #work 📅 {1}\n`);
	await user.expectFiles(dated({ 'B.md': lines.join('') }));
});

test('a pasted bullet has no row in Due, so the cursor goes to its last todo', async () => {
	await showScopeOf(user, 'due', { 'B.md': '- [ ] elm 📅 {1}\n' });
	await user.press('ArrowDown');
	await user.paste('- Trip\n\t- [ ] book\n\t- [ ] pack');
	await user.press('Space');
	await user.expectFiles({ 'B.md': dated('- [ ] elm 📅 {1}\n- Trip\n\t- [ ] book 📅 {1}\n\t- [x] pack 📅 {1}\n') });
	expect(await user.notices()).toEqual([]);
});

test('with no row to add to, the capture starts with the tag, and adds nothing if that is all', async () => {
	await showScopeOf(user, 'vault', { 'B.md': '- [ ] elm\n' });
	await filterBy('#new ');
	await user.page.getByLabel('Add todo').click();
	await user.type('ash');
	await user.press('Control+Enter', 'Enter');
	await user.expectFiles({ 'Tasks/Inbox.md': '- [ ] ash #new\n' });
	await user.expectRows('Tasks/Inbox', '  [ ] ash #new');
});

test('every todo that is typed or pasted under a new tag gets it', async () => {
	await user.inSidebar('- [ ] ash');
	await filterBy('#trip\n');
	await user.press('Control+Enter', 'a', 'Enter', 'b', 'Enter', 'Escape');
	await user.idle();
	await user.paste('c');
	await user.expectNote('- [ ] ash\n- [ ] a #trip\n- [ ] b #trip\n- [ ] c #trip');
});

test.each(['note', 'vault', 'due'])(
	'in %s, the cursor stays on a row that is found, and else goes to the first',
	async (scope) => {
		const active = () => user.page.locator('.has-cursor').getAttribute('aria-label');
		const words = ['ash #work', 'elm #work', 'fir #work', 'gum #work', 'oak'];
		await user.open(dated(words.map((text) => `- [ ] ${text} 📅 {0}`).join('\n')));
		await showScopeOf(user, scope, {});
		await user.type('elm');
		await filterBy('#work\n');
		await expect.poll(active).toMatch(/^elm/);
		await user.press('Control+f', 'Escape');
		for (let count = 0; count < 3; count++) await user.press('ArrowDown');
		await filterBy('#work\n');
		await expect.poll(active).toMatch(/^ash/);
	},
);

test('on a slow disk, what is typed after a switch is the filter of the new view', FAULT_HOOKS, async () => {
	await showScopeOf(user, 'tags', { 'B.md': '- [ ] ash #a\n- [ ] elm #a\n- [ ] fir #a\n' });
	await filterBy('elm');
	await user.showScope('Vault');
	await filterBy('ash');
	const write = await user.hold('write', 'B.md');
	await user.tick('ash #a');
	await user.showScope('Tags');
	await field().fill('fir');
	await write.release();
	await user.expectRows('#a', '  [ ] fir #a');
	expect(await field().inputValue()).toBe('fir');
});

test('on a slow disk, a key between two filters acts under the first', FAULT_HOOKS, async () => {
	await showScopeOf(user, 'vault', { 'B.md': '- [ ] ash\n- [ ] elm\n- [ ] fir\n' });
	await user.press('Control+f');
	const write = await user.hold('write', 'B.md');
	await user.tick('ash');
	await field().click();
	await user.type('elm\n ');
	await field().fill('fir');
	await write.release();
	await user.expectRows('B', '  [ ] fir');
	await user.expectFiles({ 'B.md': '- [x] ash\n- [x] elm\n- [ ] fir\n' });
});

test('on a slow disk, a key after the button has cleared the filter acts on all rows', FAULT_HOOKS, async () => {
	const button = user.page.getByLabel('Filter', { exact: true });
	await showScopeOf(user, 'vault', { 'B.md': '- [ ] ash x\n- [ ] elm\n- [ ] gum y\n- [ ] oak y\n' });
	await filterBy('x\n');
	const write = await user.hold('write', 'B.md');
	await user.press('Space');
	await button.click();
	await user.page.getByRole('tree').focus();
	await user.press('ArrowDown', 'Space');
	await button.click();
	await user.type('y');
	await write.release();
	await user.expectFiles({ 'B.md': '- [x] ash x\n- [x] elm\n- [ ] gum y\n- [ ] oak y\n' });
});

test('a filter that is cleared just after a tick leaves the cursor on the next todo', async () => {
	await showScopeOf(user, 'tags', { 'B.md': '# h #t\n- [ ] ash\n- [ ] fir zz\n- [ ] gum zz\n- [ ] oak\n' });
	await filterBy('zz\n ');
	await user.press('Control+f', 'Escape');
	await user.expectRows('#t', '  [ ] ash', '  [ ] gum zz‸', '  [ ] oak');
});

test('a paste in Due dates the open todos at any depth, and no closed one', async () => {
	await showScopeOf(user, 'due', { 'B.md': '- [ ] elm 📅 {1}\n' });
	await user.press('ArrowDown');
	await user.paste('- [x] old\n- plain\n\t- [ ] kid\n\t\t- [ ] bud');
	await user.expectFiles(
		dated({ 'B.md': '- [ ] elm 📅 {1}\n- [x] old\n- plain\n\t- [ ] kid 📅 {1}\n\t\t- [ ] bud\n' }),
	);
});

test.each(['note', 'vault', 'tags'])(
	'in %s, the cursor comes back to its row after a filter that hid it',
	async (scope) => {
		await user.open('# h #t\n- [ ] ash\n- [ ] elm\n- [ ] fir');
		await showScopeOf(user, scope, {});
		await user.press('End');
		await filterBy('ash');
		await user.row('fir').waitFor({ state: 'detached' });
		await user.press('Escape', 'Space');
		await user.expectNote('# h #t\n- [ ] ash\n- [ ] elm\n- [x] fir');
	},
);
