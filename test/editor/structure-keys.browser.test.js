import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS, HOST_ONLY } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';

const UP = 'Control+Shift+ArrowUp';
const DOWN = 'Control+Shift+ArrowDown';

describe('on Linux', () => {
	const user = useBrowser();

	test.each([
		['nests an item', '- a\n- b‸\n\t- c', 'Tab', '- a\n\t- b‸\n\t\t- c'],
		['outdents past later siblings', '- a\n\t- b‸\n\t- c', 'Shift+Tab', '- a\n\t- c\n- b‸'],
		['moves an item into the next parent', '- a\n\t- b‸\n- c', DOWN, '- a\n- c\n\t- b‸'],
		['demotes a section', '# a‸\n## b\ntext', 'Tab', '## a‸\n### b\ntext'],
		['swaps sections', '# a\none\n\n# b‸\ntwo', UP, '# b‸\ntwo\n\n# a\none'],
		['keeps the numbers of narrow children', '1. a\n   1. b\n2. c‸\n3. d', 'Tab', '1. a\n   1. b\n   2. c‸\n2. d'],
	])('a key %s, in one undo step', async (...[, before, key, after]) => {
		await user.open(before);
		await user.press(key);
		await user.expectNote(after);
		await user.press('Control+z');
		await user.expectNote(before);
	});

	test('an action does not join the typing before it', async () => {
		await user.open('- a\n- b‸');
		await user.type('c');
		await user.press('Tab', 'Control+z');
		await user.expectNote('- a\n- bc‸');
	});

	test.each([2, 4, 8])('with tabs off, the step is four spaces at a visual width of %d', async (tabSize) => {
		await user.open('- a\n- b‸', { config: { useTab: false, tabSize } });
		await user.press('Tab');
		await user.expectNote('- a\n    - b‸');
	});

	test('a blocked key is consumed, and a level out of range is explained', async () => {
		await user.open('# h\n###### deep\n- a‸');
		await user.press('Tab', UP, 'Control+Home', 'Tab');
		await user.expectNote('‸# h\n###### deep\n- a');
		await user.expectNotice(/from 1 to 6/);
	});

	test.each([
		['body text', '# h\nte‸xt', '# h\nte\t‸xt'],
		['a fence', '```\n# a‸\n```', '```\n# a\t‸\n```'],
		['frontmatter', '---\n# a‸\n---', '---\n# a\t‸\n---'],
	])('Tab passes on in %s', async (...[, before, after]) => {
		await user.open(before);
		await user.press('Tab');
		await user.expectNote(after);
	});

	test('the commands do what the keys do, and each has an icon', async () => {
		await user.open('- a\n- b\n- c‸');
		for (const id of ['move-up', 'indent', 'toggle-todo', 'toggle-todo']) await user.command(id);
		await user.expectNote('- a\n\t- [x] c‸\n- b');
		for (const id of ['outdent', 'move-down']) await user.command(id);
		await user.expectNote('- a\n- b\n- [x] c‸');
		const commands = await user.run(() =>
			Object.values(app.commands.commands).filter(({ id }) => id.startsWith('todo-outliner:')),
		);
		expect(commands.filter(({ icon, hotkeys }) => !icon || hotkeys)).toEqual([]);
		const icons = commands.map(({ icon }) => icon);
		expect(await user.run((icons) => icons.filter((icon) => !helper.require('obsidian').getIcon(icon)), icons)).toEqual(
			[],
		);
	});

	test('keys yield to a composition', async () => {
		await user.open('# ash\n## elm‸');
		// CodeMirror keeps keys from every binding once a composition has changed the text, but not before.
		await user.run(
			() => void window.editor.cm.contentDOM.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true })),
		);
		await user.press('Shift+Tab');
		await user.idle();
		await user.expectNote('# ash\n## elm');
	});

	test('nothing acts in a table cell', async () => {
		await user.open('| # a |\n|---|');
		await user.page.getByText('# a').click();
		await user.expectFocus('.table-cell-wrapper *');
		await user.press('Tab');
		await user.idle();
		expect(await user.run(() => window.editor.getValue())).toMatch(/^\| +\t*# a/);
	});

	test('nothing acts in an embedded fragment', FAULT_HOOKS, async () => {
		await user.open('- a\n- b‸');
		await user.run(() => (window.fragment = host.openFragment('A.md', '- a\n- b')).setCursor(1, 3));
		await user.command('move-up');
		await user.press(UP);
		await user.idle();
		expect(await user.run(() => window.fragment.getValue())).toBe('- a\n- b');
		await user.expectNote('- a\n- b');
	});
});

describe('on macOS', HOST_ONLY, () => {
	const user = useBrowser({ platform: 'mac' });

	test('Mod is Command, in the editor and in the sidebar', async () => {
		await user.open('- [ ] a\n- [ ] b‸');
		await user.press('Meta+Shift+ArrowUp');
		await user.command('open-sidebar');
		await user.press('ArrowDown', 'Control+l', 'ArrowDown', 'Meta+l');
		await user.expectNote('- [ ] b\n- [x] a');
	});
});
