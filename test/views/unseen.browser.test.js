// An action on rows passes over what the view hides, and says what the rows cannot show.
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { CLIPBOARD } from '../support/user.js';

const user = useBrowser(CLIPBOARD);

async function filtered(note, query) {
	await user.inSidebar(note, 'Control+f');
	await user.type(query);
	await user.press('Enter');
}

test('in a flat list, Tab nests under the row above, and names it', async () => {
	await user.inSidebar('- [ ] Ann\n- [x] old\n- [ ] Bob');
	await user.chooseOptions('Flat list', 'Open only');
	await user.press('End', 'Tab');
	await user.expectNote('- [ ] Ann\n\t- [ ] Bob\n- [x] old');
	await user.expectNotice(/now under “Ann”/);
});

test('a row that a key takes out of the view is named', async () => {
	await filtered('- [ ] proj #p\n\t- [ ] a\n\t- [ ] b', '#p');
	await user.press('End', 'Shift+Tab');
	await user.expectNotice(/“b” is no longer in this view/);
});

test('so is the label that a row passes', async () => {
	await user.inSidebar('Work:\n- [ ] a\nHome:\n- [ ] b', 'ArrowDown', 'Control+Shift+ArrowDown');
	await user.expectNote('Work:\nHome:\n- [ ] b\n- [ ] a');
	await user.expectNotice(/now below “Home:”/);
});

test.each(['move-to-note', 'cut', 'copy'])('%s first names the hidden rows that go along', async (id) => {
	await filtered('- [ ] proj\n\t- [ ] call #tel\n\t- [ ] secret', '#tel');
	await user.press('Home');
	await user.command(id);
	await user.expectNotice(/goes along: “secret”/);
});

test('Delete leaves a diary with indented points', async () => {
	await user.inSidebar('- [ ] a\nThanks for:\n  - tea', 'ArrowDown', 'Delete');
	await user.expectNote('Thanks for:\n  - tea');
});

test('and asks before it takes unindented text from above a subtask', async () => {
	await user.inSidebar('- [ ] a\nEvening:\n  - [ ] b', 'ArrowDown', 'Delete');
	await user.page.locator('.modal').getByText('Unindented text').waitFor();
});

test.each(['Space', 'Delete', 'F2', 'Control+x'])('%s on a note’s row says why it does nothing', async (key) => {
	await user.open('- [ ] a');
	await user.command('show-vault');
	await user.row('a').waitFor();
	await user.press('Home', key);
	await user.expectNotice(/Go to a todo/);
});

test('deleting the last todo with a tag brings up no longer tag', async () => {
	await user.open('', { notes: { 'B.md': '- [ ] a #work\n', 'C.md': '- [ ] b #workout\n' } });
	await user.command('show-vault');
	await user.press('Control+f');
	await user.type('#work');
	await user.expectRows('B', '  [ ] a #work');
	await user.press('Enter', 'End', 'Delete');
	await user.expectFiles({ 'B.md': '' });
	await user.idle();
	expect(await user.rows()).toEqual([]);
});

test.each([
	['at its end', ['ArrowDown', 'End']],
	['on the blank line below', ['Control+End']],
])('cut rows that are pasted at a label, %s, land below it', async (_, keys) => {
	await user.open('- [ ] x‸\n- [ ] a\nLater:\n');
	await user.command('cut');
	await user.press('ArrowDown', ...keys, 'Control+v');
	await user.expectNote('- [ ] a\nLater:\n- [ ] x\n');
});

test('in a flat list, a todo moves on into a parent that has no row, which is named', async () => {
	await user.inSidebar('- Work\n\t- [ ] z\n- Home\n\t- [ ] a');
	await user.chooseOptions('Flat list');
	await user.press('Home', 'Control+Shift+ArrowDown');
	await user.expectNote('- Work\n- Home\n\t- [ ] z\n\t- [ ] a');
	await user.expectNotice(/now under “Home”/);
});

test('so is a heading', async () => {
	await user.inSidebar('# Work\n- [ ] a\n# Done\n- [ ] b');
	await user.chooseOptions('Flat list');
	await user.press('Home', 'Control+Shift+ArrowDown');
	await user.expectNotice(/now under “Done”/);
});

test('a move says that it takes unindented text from above a subtask', async () => {
	await user.inSidebar('- [ ] a\nEvening:\n  - [ ] b', 'ArrowDown');
	await user.command('move-to-note');
	await user.expectNotice(/Unindented text .* goes along/);
});

test('a task’s notes are not called a label', async () => {
	await user.configure({
		notes: { 'Tasks/Inbox.md': '- [ ] z\n- [ ] b\nits notes\n' },
		settings: { version: 2, taskLists: true },
	});
	await user.command('open-inbox');
	await user.row('z').first().waitFor();
	await user.press('ArrowDown', 'Control+Shift+ArrowDown');
	await user.expectFiles({ 'Tasks/Inbox.md': '- [ ] b\nits notes\n- [ ] z\n' });
	await user.idle();
	expect(await user.notices()).toEqual([]);
});
