import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const NOTE = '- [ ] a\n- [ ] b\n- [ ] c\n# h\n- [ ] d';

test('Shift-arrows, Shift-click, Mod-click and Mod-A select, and Escape clears', async () => {
	await user.inSidebar(NOTE, 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
	await expect.poll(() => user.selectedRows()).toEqual(['a', 'b']);
	await user.row('c').click({ modifiers: ['Shift'] });
	await user.row('b').click({ modifiers: ['ControlOrMeta'] });
	await expect.poll(() => user.selectedRows()).toEqual(['a', 'c']);
	await user.press('Control+a');
	await expect.poll(() => user.selectedRows()).toEqual(['a', 'b', 'c', 'h', 'd']);
	await user.press('Escape');
	await expect.poll(() => user.selectedRows()).toEqual(['b']);
});

test.each([
	['tick', () => user.press('Space'), '- [ ] a\n- [x] b\n- [x] c\n# h\n- [ ] d'],
	['indent', () => user.press('Tab'), '- [ ] a\n\t- [ ] b\n\t- [ ] c\n# h\n- [ ] d'],
	['move', () => user.press('Control+Shift+ArrowDown'), '- [ ] a\n# h\n- [ ] b\n- [ ] c\n- [ ] d'],
	['drag', () => user.drag('b', 'inside', 'd'), '- [ ] a\n# h\n- [ ] d\n\t- [ ] b\n\t- [ ] c'],
	['delete', () => user.press('Delete'), '- [ ] a\n# h\n- [ ] d'],
	['move to note', () => user.command('move-to-note').then(() => user.pick('new')), '- [ ] a\n# h\n- [ ] d'],
])('%s acts on all of them, as one undo step', async (_, act, after) => {
	await user.inSidebar(NOTE, 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown');
	await act();
	await user.expectNote(after);
	await user.press('Control+z');
	await user.expectNote(NOTE);
});

test('deleting everything selected spares the headings and their text', async () => {
	await user.inSidebar('# h\ntext\n- [ ] a', 'Control+a', 'Delete');
	await user.expectNote('# h\ntext');
});

test('heading rows move, indent and drag whole sections', async () => {
	await user.inSidebar('# A\n- [ ] a\n# B\ntext\n- [ ] b', 'Home', 'Control+Shift+ArrowDown', 'Tab');
	await user.expectNote('# B\ntext\n- [ ] b\n## A\n- [ ] a');
	await user.drag('A', 'above', 'B');
	await user.expectNote('# A\n- [ ] a\n# B\ntext\n- [ ] b');
	await user.drag('B', 'inside', 'A');
	await user.expectNote('# A\n- [ ] a\n## B\ntext\n- [ ] b');
});

test.each([
	[0.6, '- [ ] a\n\t- [ ] b\n\t\t- [ ] c\n\t\t- [ ] x'],
	[0.17, '- [ ] a\n\t- [ ] b\n\t\t- [ ] c\n\t- [ ] x'],
	[0.02, '- [ ] a\n\t- [ ] b\n\t\t- [ ] c\n- [ ] x'],
])('at the end of a subtree, %d of the way across picks the level', async (across, after) => {
	await user.open('- [ ] x\n- [ ] a\n\t- [ ] b\n\t\t- [ ] c');
	await user.drag('x', 'below', 'c', across);
	await user.expectNote(after);
});

test('deleting a section takes a confirmation', async () => {
	await user.inSidebar('# h\ntext\n- [ ] a\n# i', 'Home', 'Delete');
	await user.page.getByText('The whole section is deleted').waitFor();
	await user.idle();
	await user.expectNote('# h\ntext\n- [ ] a\n# i');
	await user.page.getByRole('button', { name: 'Delete' }).click();
	await user.expectNote('# i');
});
