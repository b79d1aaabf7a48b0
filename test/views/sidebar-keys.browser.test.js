import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();

test('the arrows walk, collapse and expand the tree', async () => {
	await user.inSidebar('# h\n- [ ] a\n\t- [ ] b\n- [ ] c', 'ArrowUp');
	await user.expectRows('h', '  [ ] a‸', '    [ ] b', '  [ ] c');
	await user.press('ArrowRight', 'ArrowLeft', 'ArrowLeft', 'ArrowDown');
	await user.expectRows('h', '  [ ] a ⌄', '  [ ] c‸');
	await user.press('*', 'Home');
	await user.expectRows('h‸', '  [ ] a', '    [ ] b', '  [ ] c');
});

test('Space ticks, and Mod-Z and Mod-Shift-Z undo and redo', async () => {
	await user.inSidebar('- [/] a\n- [-] b', 'ArrowDown', 'Space', 'ArrowDown', 'Space');
	await user.expectNote('- [x] a\n- [ ] b');
	await user.press('Control+z', 'Control+z');
	await user.expectNote('- [/] a\n- [-] b');
	await user.press('Control+Shift+z');
	await user.expectNote('- [x] a\n- [-] b');
	await user.expectFocus('[role=tree]');
});

test('the structure keys act on the active row, which follows its todo among twins', async () => {
	await user.inSidebar('- [ ] same\n- [ ] same\n- [ ] same', 'End', 'Control+Shift+ArrowUp', 'Tab');
	await user.expectRows('[ ] same', '  [ ] same‸', '[ ] same');
});

test('a todo at the edge of its group moves on, and the emptied heading stays', async () => {
	await user.inSidebar('# One\n- [ ] a\n\n# Two\n- [ ] b', 'ArrowDown', 'Control+Shift+ArrowDown');
	await user.expectNote('# One\n\n# Two\n- [ ] a\n- [ ] b');
	await user.expectRows('One', 'Two', '  [ ] a‸', '  [ ] b');
});

test('commands act on the rows while the sidebar has the focus, also from the palette', async () => {
	await user.inSidebar('- [ ] a‸\n- [ ] b', 'End', 'Control+p');
	await user.pick('Todo Outliner: Indent');
	await user.expectNote('- [ ] a‸\n\t- [ ] b');
});

test("the user's own checkbox hotkey ticks", async () => {
	await user.run(() =>
		app.hotkeyManager.setHotkeys('editor:toggle-checklist-status', [{ modifiers: ['Alt'], key: 'K' }]),
	);
	await user.inSidebar('- [ ] a\n- [ ] b', 'ArrowDown', 'Control+l', 'ArrowDown', 'Alt+k');
	await user.expectNote('- [ ] a\n- [x] b');
});

test('Enter opens the line, and Escape returns to the cursor', async () => {
	await user.inSidebar('- [ ] a‸\n- [ ] b', 'End', 'Escape');
	await user.expectFocus('.cm-content');
	await user.expectNote('- [ ] a‸\n- [ ] b');
	await user.command('open-sidebar');
	await user.press('End', 'Enter');
	await user.expectFocus('.cm-content');
	await user.expectNote('- [ ] a\n- [ ] b‸');
});

test('with no active row, Tab leaves the panel', async () => {
	await user.inSidebar('- [ ] a\n- [ ] b', 'Shift+Tab');
	await user.idle();
	expect(await user.run(() => document.activeElement.role)).not.toBe('tree');
	await user.expectNote('- [ ] a\n- [ ] b');
});

test('the active and the collapsed rows follow their todos through typing', async () => {
	await user.inSidebar('‸\n- [ ] a\n\t- [ ] b\n- [ ] c', 'ArrowDown', 'ArrowLeft', 'ArrowDown', 'Escape');
	await user.expectFocus('.cm-content');
	await user.type('text\n\n');
	await user.expectRows('[ ] a ⌄', '[ ] c‸');
});

test('type-ahead jumps to a row', async () => {
	const clock = await user.takeClock();
	await user.inSidebar('- [ ] apple\n- [ ] **cherry**\n- [ ] chive\n- [ ] corn', 'c', 'c');
	await user.expectRows('[ ] apple', '[ ] cherry', '[ ] chive‸', '[ ] corn');
	await clock.fastForward(1100);
	await user.type('che');
	await user.expectRows('[ ] apple', '[ ] cherry‸', '[ ] chive', '[ ] corn');
});
