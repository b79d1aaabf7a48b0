import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { dated, day } from '../support/days.js';

const user = useBrowser();
const NOTE = '# h\n- [ ] p\n\t- [x] a\n\t- [ ] b #t\n\t- [ ] c\n- plain';

test('Mod-F filters by text and tag, keeps ancestors and follows typing', async () => {
	await user.inSidebar(`${NOTE}‸`, 'Home', 'ArrowLeft', 'Control+f');
	await user.type('#t');
	await user.expectRows('h', '  [ ] p', '    [ ] b #t‸');
	await user.run(() => window.editor.replaceRange(' #t', { line: 4, ch: 8 }));
	await user.expectRows('h', '  [ ] p', '    [ ] b #t', '    [ ] c #t');
	await user.press('q');
	await user.page.getByText('Nothing matches').waitFor();
	await user.press('Backspace');
	await user.row('c #t').waitFor();
	await user.press('Escape');
	await user.expectRows('h‸ ⌄');
	await user.expectFocus('[role=tree]');
});

test.each([
	[['Open only'], ['h', '  [ ] p', '    [ ] b #t', '    [ ] c']],
	[['Next steps'], ['h', '  [ ] p', '    [ ] b #t']],
	[['Flat list'], ['[ ] p', '[x] a', '[ ] b #t', '[ ] c']],
	[
		['Full outline', 'Open only'],
		['h', '  [ ] p', '    [ ] b #t', '    [ ] c', '  plain'],
	],
])('%j, which the workspace remembers', async (options, rows) => {
	await user.open(NOTE);
	await user.chooseOptions(...options);
	await user.expectRows(...rows);
	await user.run(() => app.workspace.changeLayout(app.workspace.getLayout()));
	await user.idle();
	await user.expectRows(...rows);
});

test('structure edits pass hidden rows and leave them as they are', async () => {
	await user.open('- [ ] a\n- [x] hidden\n\t- note\n- [ ] b\n- [x] too');
	await user.chooseOptions('Open only');
	await user.press('End', 'Tab');
	await user.expectNote('- [ ] a\n\t- [ ] b\n- [x] hidden\n\t- note\n- [x] too');
	await user.press('Control+z', 'Control+Shift+ArrowUp');
	await user.expectNote('- [ ] b\n- [ ] a\n- [x] hidden\n\t- note\n- [x] too');
});

test('deleting what the filter hides takes a confirmation', async () => {
	await user.open('- [ ] a\n\t- [x] hidden');
	await user.chooseOptions('Open only');
	await user.press('End', 'Delete');
	await user.page.getByRole('button', { name: 'Cancel' }).click();
	await user.idle();
	await user.expectNote('- [ ] a\n\t- [x] hidden');
	await user.press('Delete');
	await user.page.getByRole('button', { name: 'Delete' }).click();
	await user.expectNote('');
});

test('a tag is matched whole, unless it is still being typed', async () => {
	await user.inSidebar('- [ ] #work\n- [ ] #workshop\n- [ ] #home', 'Control+f');
	await user.type('#wor');
	await user.expectRows('[ ] #work', '[ ] #workshop');
	await user.type('k');
	await user.expectRows('[ ] #work');
});

const filterBy = (text) => user.press('Control+f').then(() => user.type(text));
const message = () => user.page.locator('.todo-outliner-empty').innerText();

test.each([
	['only on a done todo', '- [x] a #work\n- [ ] b #workout', () => user.chooseOptions('Open only'), '#work'],
	['only on a later step', '- [ ] b #workout\n- [ ] a #work', () => user.chooseOptions('Next steps'), '#work'],
	[
		'only on a todo without a day',
		dated('- [ ] a #work\n- [ ] b #workout 📅 {0}'),
		() => user.showScope('Due'),
		'#work',
	],
	['not with the other words', '- [ ] a #work\n- [ ] elm #workout', () => user.command('open-sidebar'), 'elm #work'],
	['ended by a space', '- [ ] b #workout', () => user.command('open-sidebar'), '#work '],
])('a tag that is %s is not taken for the start of another', async (_, note, show, query) => {
	await user.open(note);
	await show();
	await user.page.getByRole('treeitem', { name: '#workout' }).waitFor();
	await filterBy(query);
	await user.idle();
	await user.expectRows();
});

test('whether a tag is whole is decided anew for other notes', async () => {
	await user.open('- [ ] a #workout', { notes: { 'B.md': '- [ ] b #work\n- [ ] c #workout' } });
	await user.command('open-sidebar');
	await filterBy('#work');
	await user.expectRows('[ ] a #workout');
	await user.switchTo('B.md');
	await user.expectRows('[ ] b #work');
	await user.switchTo('A.md');
	await user.expectRows('[ ] a #workout');
	await user.showScope('Vault');
	await filterBy('#work');
	await user.expectRows('B', '  [ ] b #work');
});

test.each([
	[[], ['[ ] p #work', '  [x] a', '  [ ] b', '  [ ] c']],
	[['Next steps'], ['[ ] p #work', '  [ ] b']],
	[['Next steps', 'Flat list'], ['[ ] b']],
])("a project's tag finds its subtasks under %j", async (options, rows) => {
	await user.open('- [ ] p #work\n\t- [x] a\n\t- [ ] b\n\t- [ ] c\n- [ ] d');
	await user.chooseOptions(...options);
	await filterBy('#work');
	await user.expectRows(...rows);
});

test('a search opens collapsed notes, which close again after it unless the user has gone into them', async () => {
	await user.open('- [ ] ash', { notes: { 'B.md': '- [ ] elm', 'C.md': '- [ ] elder' } });
	await user.showScope('Vault');
	await user.row('elder').waitFor();
	await user.page.getByLabel('Collapse all').click();
	await user.page.getByRole('tree').focus();
	await filterBy('e');
	await user.expectRows('B', '  [ ] elm', 'C', '  [ ] elder');
	await user.page.getByLabel('Collapse all').click();
	await user.expectRows('B ⌄', 'C ⌄');
	await user.page.getByLabel('Filter todos').click();
	await user.press('End', 'l');
	await user.expectRows('B', '  [ ] elm', 'C', '  [ ] elder');
	await user.press('Escape');
	await user.expectRows('A ⌄', 'B ⌄', 'C ⌄');
	await filterBy('elm');
	await user.press('ArrowDown', 'End', 'Control+f', 'Escape');
	await user.expectRows('A ⌄', 'B', '  [ ] elm‸', 'C ⌄');
});

test('a search opens a collapsed day', async () => {
	await user.open(dated('- [ ] ash 📅 {0}'));
	await user.showScope('Due');
	await user.row('ash Today').waitFor();
	await user.page.getByLabel('Collapse all').click();
	await user.page.getByRole('tree').focus();
	await filterBy('ash');
	await user.expectRows('Today', '  [ ] ash Today');
});

test('a row that a search shows expanded does not make the button offer to expand', async () => {
	await user.inSidebar(NOTE, 'Home', 'ArrowLeft');
	await user.page.getByLabel('Expand all').waitFor();
	await filterBy('b');
	await user.page.getByLabel('Collapse all').waitFor();
});

test.each([
	['Open only', '- [x] ash\n- [ ] elm', 'ash', /^Everything that matches is done/, '1/1'],
	['Next steps', '- [ ] elm\n- [ ] ash', 'ash', /^No next step matches/, '0/1'],
	['Open only', '- [x] ash\n- [ ] elm', 'oak', /^Nothing matches/, ''],
	['Next steps', '- [x] ash\n\t- [ ] elm', '', /^There is no next step/, '1/2'],
])('under %s, the message for %j and %j agrees with the count', async (option, note, query, text, count) => {
	await user.open(note);
	await user.chooseOptions(option);
	await filterBy(query);
	await expect.poll(message).toMatch(text);
	expect(await headerCount()).toBe(count);
});

const headerCount = () => user.page.locator('.todo-outliner-header .todo-outliner-count').innerText();

test("it finds notes' names, headings and chips, and the counts follow it", async () => {
	const notes = dated({ 'P/Shed.md': '# Tools\n- [ ] saw ⏫\n- [x] axe\n# Wood\n- [ ] oak 📅 {1}\n' });
	await user.open(dated('- [ ] ash [due:: {1}]\n- [ ] elm'), { notes });
	await user.showScope('Vault');
	await filterBy('tomorrow');
	await user.expectRows('A', '  [ ] ash Tomorrow', 'P/Shed', '  Wood', '    [ ] oak Tomorrow');
	expect([await headerCount(), await user.row('P/Shed').locator('[data-count]').getAttribute('data-count')]).toEqual([
		'0/2',
		'0/1',
	]);
	await filterBy('shed tools');
	await user.expectRows('P/Shed', '  Tools', '    [ ] saw High', '    [x] axe');
	expect(await headerCount()).toBe('1/2');
	await filterBy('high');
	await user.expectRows('P/Shed', '  Tools', '    [ ] saw High');
	await filterBy('barn');
	await user.run(() => app.vault.rename(app.vault.getFileByPath('A.md'), 'Barn.md'));
	await user.expectRows('Barn', '  [ ] ash Tomorrow', '  [ ] elm');
	await user.press('Escape');
	await expect.poll(headerCount).toBe('1/5');
});

test.each([
	['"Open only"', () => user.chooseOptions('Open only')],
	['Due', () => user.showScope('Due')],
])('under %s, a ticked row stays for a moment and can be unticked', async (_, show) => {
	const clock = await user.takeClock();
	const todos = async () => (await user.rows()).flatMap((row) => /\[.*/.exec(row) ?? []);
	await user.open('- [ ] a\n- [ ] b\n- [ ] c', { path: `${day(0)}.md` });
	await show();
	await user.row('a').waitFor();
	// An attached app keeps the clock, and cannot reload while that stands still.
	onTestFinished(() => clock.resume());
	await clock.pauseAt((await user.run(() => Date.now())) + 5000);
	await user.press('ArrowDown', 'Space', 'ArrowDown', 'Space');
	await clock.runFor(1500);
	expect(await todos()).toEqual(['[x] a', '[x] b‸', '[ ] c']);
	await user.press('Space');
	await clock.runFor(1000);
	expect(await todos()).toEqual(['[ ] b‸', '[ ] c']);

	// What comes just as a row goes was meant for the rows as they were.
	await user.press('Space');
	await clock.runFor(2300);
	await user.press('Space');
	await user.row('c').locator('input').click({ force: true });
	await clock.runFor(1000);
	expect(await todos()).toEqual(['[ ] c‸']);

	// While the mouse takes aim, nothing shifts.
	await user.press('Space');
	await clock.runFor(1500);
	const { x, y } = await user.centreOf('c');
	await user.page.mouse.move(x, y);
	await clock.runFor(1500);
	expect(await todos()).toEqual(['[x] c‸']);
});

test('during a search, Left goes to the parent, and a fold says why the row stays open', async () => {
	await user.inSidebar(NOTE, 'Control+f');
	await user.type('#t');
	await user.press('ArrowDown', 'End', 'ArrowLeft', 'ArrowLeft');
	await user.expectRows('h‸', '  [ ] p', '    [ ] b #t');
	await user.press('Control+ArrowUp');
	await user.expectNotice(/stay open during a search/);
});
