import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const setting = (name) => user.page.locator('.setting-item', { hasText: name });

/** Stands in for a peer: it has the id and the settings, and takes no key, so Obsidian's own behaviour shows. */
const enablePeer = (id, settings) =>
	user.run(([id, settings]) => void (app.plugins.plugins[id] = { settings }), [id, settings]);

test("the move keys' modifiers change without a reload", async () => {
	await user.open('- [ ] a\n- [ ] b‸');
	await user.openSettings();
	await setting('Keys to move items').locator('select').selectOption({ label: 'Alt-Shift-Up and Down' });
	await user.press('Escape', 'Alt+Shift+ArrowUp');
	await user.expectNote('- [ ] b‸\n- [ ] a');
	await user.press('Control+Shift+ArrowDown');
	await user.expectNote('- [ ] b\n- [ ] a');
	await user.command('open-sidebar');
	await user.press('End', 'Alt+Shift+ArrowUp');
	await user.expectNote('- [ ] a\n- [ ] b');
});

test('keys that are switched off pass on', async () => {
	await user.open('# a\n# b‸\ntext', { settings: { tabKeys: false, moveKeys: false, foldKeys: false } });
	await user.press('Tab', 'Control+ArrowUp', 'Control+Shift+ArrowUp');
	await user.expectNote('# a\n# b\t\ntext');
});

test('Outliner keeps the keys that it handles, and the settings say so', async () => {
	await enablePeer('obsidian-outliner', { overrideEnterBehaviour: false });
	await user.open('# h\n- a\n- b‸\n\t- c');
	await user.press('Enter');
	await user.expectNote('# h\n- a\n- b\n\t- ‸\n\t- c');
	await user.press('Control+z', 'Tab', 'Control+Home', 'Tab');
	await user.expectNote('## h\n- a\n\t- b\n\t- c');
	await user.openSettings();
	expect(await setting('is enabled').filter({ visible: true }).allInnerTexts()).toEqual([
		expect.stringMatching(/^Outliner is/),
	]);
});

test('Heading Outliner keeps the keys on headings', async () => {
	await enablePeer('heading-outliner', {});
	await user.open('# h‸\n- a\n- b\n\t- c');
	await user.press('Tab', 'ArrowDown', 'ArrowDown', 'Tab');
	await user.expectNote('# h\t\n- a\n\t- b\n\t\t- c');
});

test.each([
	['a list with parentheses', '1) a\n2) b‸\n   note', 'Tab', '1) a\n\t1) b‸\n\t   note'],
	['a list that is indented by one space', ' - a\n - b‸', 'Control+Shift+ArrowUp', ' - b‸\n - a'],
	['a list that mixes tabs and spaces', '- a\n\t- b\n    - c‸', 'Control+Shift+ArrowUp', '- a\n    - c‸\n\t- b'],
	['Enter in a quote', '> - a‸\n>   - b', 'Enter', '> - a\n>   - ‸\n>   - b'],
	['Enter at several cursors', '- a‸\n\t- b‸', 'Enter', '- a\n\t- ‸\n\t- b\n\t- ‸'],
])('what Outliner declines comes here: %s', async (_, before, key, after) => {
	await enablePeer('obsidian-outliner', {});
	await user.open(before);
	await user.press(key);
	await user.expectNote(after);
});
