import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const field = () => user.page.locator('.todo-outliner-draft');

test('F2 edits the Markdown and keeps the block id, and Escape cancels', async () => {
	await user.inSidebar('- [x] **a** ^id', 'ArrowDown', 'F2');
	expect(await field().inputValue()).toBe('**a**');
	await user.press('!', 'Escape', 'F2', 'Space', 'b', 'Enter');
	await user.expectNote('- [x] **a** b ^id');
	await user.expectFocus('[role=tree]');
});

test('a double click edits, and a click elsewhere commits', async () => {
	await user.open('# head\n- [ ] a');
	await user.row('head').getByText('head').dblclick();
	await user.expectFocus('.todo-outliner-draft');
	await user.type('ing');
	await user.page.locator('.cm-content').click();
	await user.expectNote('# heading\n- [ ] a');
	await user.expectFocus('.cm-content');
});

test('Mod-Enter adds a sibling, and on a heading adds into its section', async () => {
	await user.inSidebar('# h\n1. [ ] a\n\t- [ ] b\n## i\n- [ ] c', 'ArrowDown', 'Control+Enter', 'x', 'Control+Enter');
	await expect.poll(() => field().inputValue()).toBe('');
	await user.press('y', 'Enter');
	await user.expectRows('h', '  [ ] a', '    [ ] b', '  [ ] x', '  [ ] y‸', '  i', '    [ ] c');
	await user.press('Escape', 'Home', 'Control+Enter', 'z', 'Enter');
	await user.expectNote('# h\n1. [ ] a\n\t- [ ] b\n2. [ ] x\n3. [ ] y\n4. [ ] z\n## i\n- [ ] c');
});

test('the first todo of a note is added the same way, and an empty draft adds none', async () => {
	await user.inSidebar('text', 'Control+Enter', 'Enter');
	await field().waitFor({ state: 'detached' });
	await user.press('Control+Enter', 'a', 'Enter');
	await user.expectNote('text\n\n- [ ] a');
});

test('Enter and Escape belong to a composition', async () => {
	await user.inSidebar('- [ ] a', 'ArrowDown', 'F2');
	await user.compose('に');
	await user.press('Escape');
	await user.compose('に');
	await user.press('Enter');
	await user.idle();
	await user.expectFocus('.todo-outliner-draft');
	await user.expectNote('- [ ] a');
});

test.each([
	['moves', '- [ ] new\n- [ ] b\n- [ ] a', '- [ ] new\n- [ ] b\n- [ ] a!'],
	['is reworded', '- [ ] a theirs\n- [ ] b', '- [ ] a theirs\n- [ ] a!\n- [ ] b'],
	['is removed', '- [ ] b', '- [ ] b\n- [ ] a!'],
])('a draft survives when its row %s', async (_, synced, after) => {
	await user.inSidebar('- [ ] a\n- [ ] b', 'ArrowDown', 'F2', '!');
	await user.sync('A.md', synced);
	await user.expectNote(synced);
	await user.press('Enter');
	await user.expectNote(after);
});

test('a draft that cannot be written stays in its field', FAULT_HOOKS, async () => {
	await user.open('- [ ] a');
	await user.press('Control+e');
	await user.command('open-sidebar');
	await user.run(() => void (window.mend = host.failWrites('A.md')));
	await user.press('ArrowDown', 'F2', '!', 'Enter');
	await user.expectNotice(/Could not write/);
	await user.run(() => void window.mend());
	await user.press('Enter');
	await user.expectFiles({ 'A.md': '- [ ] a!' });
});

test('Delete removes a subtree, which Mod-Z and the notice bring back', async () => {
	const note = '- [ ] a\n\t- b\n- [ ] c';
	await user.inSidebar(note, 'ArrowDown', 'Delete');
	await user.expectRows('[ ] c‸');
	await user.page.getByRole('button', { name: 'Undo' }).click();
	await user.expectNote(note);
	await user.command('open-sidebar');
	await user.press('Home', 'Delete', 'Control+z');
	await user.idle();
	expect((await user.notices()).filter((text) => text.startsWith('Deleted'))).toHaveLength(2);
	await user.expectNote(note);
});

test('the menu sets other statuses, and reaches what a drag does', async () => {
	await user.open('- [ ] a\n- [ ] b\n\t- [ ] c');
	await user.row('a').click({ button: 'right' });
	await user.chooseInMenu('Set status…');
	await user.chooseInMenu('In progress [/]');
	await user.row('a').click({ button: 'right' });
	await user.chooseInMenu('Move next to…');
	await user.pick('b c', 'inside');
	await user.expectNote('- [ ] b\n\t- [ ] c\n\t\t- [/] a');
});
