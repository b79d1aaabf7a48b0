// Typing never changes a note by accident.
import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const NOTE = '- [ ] ash\n- [ ] book hotel\n- [ ] elm\n';
const field = () => user.page.locator('.todo-outliner-draft');
const background = (label) => user.row(label).evaluate((el) => getComputedStyle(el).backgroundColor);

test('todos are typed one after another, faster than a slow disk writes them', FAULT_HOOKS, async () => {
	await user.open(NOTE);
	await user.press('Control+e');
	await user.command('open-sidebar');
	const write = await user.hold('write', 'A.md');
	await user.press('ArrowDown', 'Control+Enter');
	await user.type('one\nbook flights\nthree\n\n');
	await write.release();
	await field().waitFor({ state: 'detached' });
	await user.expectFiles({ 'A.md': NOTE.replace('ash\n', 'ash\n- [ ] one\n- [ ] book flights\n- [ ] three\n') });
	await user.expectFocus('[role=tree]');
});

test('a held Enter adds one todo, and goes no further', async () => {
	await user.inSidebar(NOTE, 'End', 'Control+Enter', 'a');
	for (let count = 0; count < 5; count++) await user.page.keyboard.down('Enter');
	await user.page.keyboard.up('Enter');
	await user.idle();
	await user.expectNote(`${NOTE}- [ ] a\n`);
	await user.expectFocus('.todo-outliner-draft');
});

test('Space and Mod-Backspace belong to a search that is being typed, until another key ends it', async () => {
	await user.inSidebar(NOTE, 'ArrowDown');
	await user.type('book a room');
	await user.press('Control+Backspace');
	await user.expectRows('[ ] ash', '[ ] book hotel‸', '[ ] elm');
	await user.press('ArrowDown', 'Space');
	await user.expectNote(NOTE.replace('[ ] elm', '[x] elm'));
});

test.each(['Note', 'Vault'])(
	'a clicked row keeps the keys, so Delete is the row’s and not the editor’s %j',
	async (scope) => {
		await user.open(NOTE);
		await user.showScope(scope);
		await user.row('ash').getByText('ash').click();
		await user.expectNote(NOTE.replace('ash', 'ash‸'));
		expect(await user.selectedRows()).toEqual(['ash']);
		await user.press('Delete');
		await user.expectNote('- [ ] book hotel\n- [ ] elm\n');
	},
);

test('no row looks selected while the keys go to the editor', async () => {
	await user.inSidebar(NOTE, 'ArrowDown', 'Shift+ArrowDown');
	await user.expectRows('[ ] ash', '[ ] book hotel‸', '[ ] elm');
	const plain = await background('elm');
	expect(await background('ash')).not.toBe(plain);
	await user.press('Enter');
	await user.expectFocus('.cm-content');
	await expect.poll(() => user.selectedRows()).toEqual([]);
	expect([await background('ash'), await background('book hotel')]).toEqual([plain, plain]);
});

test('in a task file, Enter leaves a task its unindented notes', async () => {
	await user.open('- [ ] a‸\n\nnote\n', { settings: { taskLists: true, taskFilePattern: '' } });
	await user.configure({ settings: { taskLists: true, taskFilePattern: 'A' } });
	await user.press('Enter');
	await user.expectNote('- [ ] a\n\nnote\n\n- [ ] ‸\n');
});

test('todos that are typed after the field has closed reach neither a row nor the editor', async () => {
	const clock = await user.takeClock();
	await user.inSidebar(NOTE, 'ArrowDown', 'F2');
	await user.type('!\n');
	await field().waitFor({ state: 'detached' });
	await user.type('book a room\nbuy');
	// The pause is long enough to end a search for a row.
	await clock.fastForward(1100);
	await user.type(' milk\n');
	await user.press('Delete');
	await user.expectFocus('[role=tree]');
	// The tick is written after anything that the keys before it wrote.
	await user.press('End', 'Space');
	await user.expectNote(NOTE.replace('ash', 'ash!').replace('[ ] elm', '[x] elm'));
});

test('Tab does not take the focus from a new todo', async () => {
	await user.inSidebar(NOTE, 'End', 'Control+Enter', 'a', 'Enter', 'Tab', 'b', 'Enter');
	await user.expectNote(`${NOTE}- [ ] a\n\t- [ ] b\n`);
});

test('Space does not confirm the deletion of a section', async () => {
	await user.inSidebar(`# h\n${NOTE}`, 'Home', 'Delete');
	await user.page.locator('.modal').waitFor();
	await user.press('Space');
	await user.page.locator('.modal').waitFor({ state: 'detached' });
	await user.idle();
	await user.expectNote(`# h\n${NOTE}`);
});
