import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { dated, expectGroups, rowStarting, showScopeOf } from '../../support/days.js';
import { CLIPBOARD } from '../../support/user.js';

const user = useBrowser(CLIPBOARD);
const row = (start) => rowStarting(user, start);
const showTags = (notes) => showScopeOf(user, 'tags', notes);
const NOTES = { 'B.md': '- [ ] ash #home #errand 📅 2030-01-31 ^id\n- [ ] elm #home\n', 'C.md': '- [ ] fir #work\n' };

test('a tick under one tag ticks the todo under all, and one undo brings it back', async () => {
	await showTags(NOTES);
	await expectGroups(user, '#errand ash', '#home ash elm', '#work fir');
	await user.page.getByText('3 open').waitFor();
	await user.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Space');
	await expectGroups(user, '#home elm‸', '#work fir');
	await user.press('Control+z');
	await expectGroups(user, '#errand ash', '#home ash‸ elm', '#work fir');
	await user.expectFiles(NOTES);
});

test('a drag swaps the tag that the row was under, and no other', async () => {
	await showTags(NOTES);
	await user.drag(row('ash').last(), 'below', row('fir'));
	await user.expectFiles({ 'B.md': NOTES['B.md'].replace('#home', '#work') });
	await expectGroups(user, '#errand ash', '#home elm', '#work ash‸ fir');
});

test('a selection from under several tags is dragged as one step', async () => {
	await showTags(NOTES);
	await user.press('ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown');
	await user.drag(row('elm'), 'inside', '#work');
	await user.expectFiles({ 'B.md': '- [ ] ash #work 📅 2030-01-31 ^id\n- [ ] elm #work\n' });
	await user.press('Control+z');
	await user.expectFiles(NOTES);
});

test('a tag from a heading stays, and the drag says so', async () => {
	await showTags({ 'B.md': '# Shed #home\n- [ ] ash\n', 'C.md': '- [ ] fir #work\n' });
	await user.drag(row('ash'), 'inside', '#work');
	await user.expectFiles({ 'B.md': '# Shed #home\n- [ ] ash #work\n' });
	await user.expectNotice(/keeps #home/);
});

test('the menu does what a drag does', async () => {
	await showTags(NOTES);
	await user.press('End', 'Shift+F10');
	await user.chooseInMenu('Move to another tag…');
	await user.pick('errand');
	await user.expectFiles({ 'C.md': '- [ ] fir #errand\n' });
});

test('a new todo gets the tag that it is added under, before its date, unless it has that from above', async () => {
	await showTags({ 'B.md': '# Shed #home\n- [ ] ash\n', 'C.md': '- [ ] fir #work\n' });
	await user.press('End', 'Control+Enter');
	await user.type('gum tomorrow\n');
	await user.press('Tab');
	await user.type('bud\n');
	await user.press('Escape', 'Home', 'ArrowDown', 'Control+Enter', 'e', 'Enter', 'Escape');
	await user.press('Home', 'Control+Enter', 'y', 'Enter', 'Escape');
	await user.expectFiles(
		dated({
			'B.md': '# Shed #home\n- [ ] ash\n- [ ] e\n',
			'C.md': '- [ ] fir #work\n- [ ] gum #work 📅 {1}\n\t- [ ] bud\n',
			'{0}.md': '- [ ] y #home\n',
		}),
	);
	await expectGroups(user, '#home y ash e', '#work fir gum >bud');
});

test('editing a row with two places keeps the field and the cursor at the one that was chosen', async () => {
	await showTags(NOTES);
	await user.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'F2', 'Home', 'x');
	const [field, chosen] = [
		await user.page.getByLabel('Edit text').boundingBox(),
		await row('ash').last().boundingBox(),
	];
	expect(Math.abs(field.y - chosen.y)).toBeLessThan(4);
	await user.press('Enter');
	await expectGroups(user, '#errand xash', '#home xash‸ elm', '#work fir');
});

test('with no tags it says where to write one', async () => {
	await showTags({ 'B.md': '- [ ] ash\n' });
	await user.page.getByText('No open todo has a tag.').waitFor();
	await user.press('Control+Enter');
	await user.expectFocus('.todo-outliner-capture textarea');
});

test("a cut that is pasted into the field under a tag's heading is refused, and not copied", async () => {
	await showTags(NOTES);
	await user.press('End', 'Control+x', 'Home', 'Control+Enter', 'Control+v');
	await user.expectNotice(/Go to a todo or a note first/);
	expect(await user.page.getByLabel('New todo').inputValue()).toBe('');
});

test.each(['Space', 'Delete', 'F2'])("%s on a tag's heading says why it does nothing", async (key) => {
	await showTags(NOTES);
	await user.press('Home', key);
	await user.expectNotice(/Go to a todo first/);
});

test('"Select all" selects nothing else if its tag has gone meanwhile', async () => {
	await showTags(NOTES);
	await user.row('#work').click({ button: 'right' });
	await user.sync('C.md', '- [ ] fir\n');
	await user.row('#work').waitFor({ state: 'detached' });
	await user.chooseInMenu('Select all');
	await user.expectNotice(/no todos any more/);
});
