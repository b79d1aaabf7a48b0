import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const UP = 'Control+Shift+ArrowUp';

test.each([
	['a move', '- a ⌄\n\t- b\n- c‸ ⌄\n\t- d ⌄\n\t\t- e', UP, '- c‸ ⌄\n\t- d ⌄\n\t\t- e\n- a ⌄\n\t- b'],
	['a move of sections', '# a ⌄\none\n\n# b‸\n## c ⌄\ntwo', UP, '# b‸\n## c ⌄\ntwo\n\n# a ⌄\none'],
	[
		'nesting, which opens the new parent',
		'- a ⌄\n\t- b ⌄\n\t\t- c\n- d‸ ⌄\n\t- e',
		'Tab',
		'- a\n\t- b ⌄\n\t\t- c\n\t- d‸ ⌄\n\t\t- e',
	],
	['renumbering', '9. a‸\n10. b ⌄\n    - c', 'Control+Shift+ArrowDown', '9. b ⌄\n   - c\n10. a‸'],
	['Enter', '8. a‸ ⌄\n   - b\n9. c ⌄\n   - d', 'Enter', '8. a ⌄\n   - b\n9. ‸\n10. c ⌄\n    - d'],
])('folds survive %s, and its undo and redo', async (...[, before, key, after]) => {
	await user.open(before);
	for (const [press, note] of [
		[key, after],
		['Control+z', before],
		['Control+y', after],
		['Control+z', before],
	]) {
		await user.press(press);
		await user.expectNote(note);
	}
});

test('a fold made after a move survives its undo', async () => {
	await user.open('- a\n\t- b\n\t- c\n- d‸\n\t- e');
	await user.press(UP, 'Control+ArrowUp', 'Control+z');
	await user.expectNote('- a\n\t- b\n\t- c\n- d‸ ⌄\n\t- e');
});

test('fold and unfold act on what holds the cursor', async () => {
	await user.open('# a\nte‸xt\n# b');
	await user.command('fold');
	await user.expectNote('# a‸ ⌄\ntext\n# b');
	await user.press('Control+ArrowDown');
	await user.expectNote('# a‸\ntext\n# b');
});

test.each([
	['cycle-fold', ['- a‸\n\t- b\n\t\t- c', '- a‸ ⌄\n\t- b\n\t\t- c', '- a‸\n\t- b ⌄\n\t\t- c', '- a‸\n\t- b\n\t\t- c']],
	['fold-more', ['«# a\n- b\n\t- c\n# d»\ne', '# a\n- b ⌄\n\t- c\n# d\ne', '# a ⌄\n- b ⌄\n\t- c\n# d ⌄\ne']],
	['fold-more', ['# a\n- b\n\t- c‸', '# a\n- b‸ ⌄\n\t- c', '# a‸ ⌄\n- b ⌄\n\t- c']],
	['fold-less', ['- a‸ ⌄\n\t- b ⌄\n\t\t- c', '- a‸\n\t- b ⌄\n\t\t- c', '- a‸\n\t- b\n\t\t- c']],
	['fold-to-level-2', ['# a‸ ⌄\n- b\n\t- c\n## d\n### e\nf', '# a‸\n- b ⌄\n\t- c\n## d ⌄\n### e\nf']],
	['fold-completed', ['- [x] a‸\n\t- b\n- [ ] c\n\t- d', '- [x] a‸ ⌄\n\t- b\n- [ ] c\n\t- d']],
])('%s, step by step', async (id, [first, ...later]) => {
	await user.open(first);
	for (const note of later) {
		await user.command(id);
		await user.expectNote(note);
	}
});

test('a notice says when folding is off', async () => {
	await user.open('- a‸\n\t- b', { config: { foldIndent: false } });
	await user.command('fold');
	await user.expectNotice(/Fold indent/);
	await user.expectNote('- a‸\n\t- b');
});

test('in the sidebar the same commands collapse rows', async () => {
	await user.open('- [ ] a\n\t- [ ] b');
	await user.command('open-sidebar');
	await user.press('ArrowDown', 'Control+ArrowUp');
	await user.expectRows('[ ] a‸ ⌄');
	await user.command('fold-less');
	await user.expectRows('[ ] a‸', '  [ ] b');
});

test('a click on a guide folds the item that it hangs from, unless that is switched off', async () => {
	const note = '‸- a\n\t- b\n\t\t- c';
	await user.open(note, { settings: { foldOnGuideClick: false } });
	await user.page.locator('.cm-indent').last().click();
	await user.expectNote(note.slice(1));
	await user.configure({ settings: {} });
	await user.page.locator('.cm-indent').last().click();
	await user.expectNote('- a\n\t- b ⌄\n\t\t- c');
	expect(await user.linesInSight()).toHaveLength(2);
});

test.each([
	['a continuation line', '- a\n\t- b\n\t\tmore\n\t\t- c'],
	['a line of code', '- a\n\t```\n\t\tmore\n\t```\n\t- c'],
])('a click in the indentation of %s places the cursor', async (_, note) => {
	await user.open(`‸${note}`);
	const guides = await user.page.locator('.cm-line', { hasText: 'more' }).locator('.cm-indent').all();
	expect(guides).toHaveLength(2);
	for (const guide of guides) {
		await guide.hover();
		expect(await guide.evaluate((el) => getComputedStyle(el).cursor)).not.toBe('pointer');
		await guide.click();
		await user.idle();
		await user.expectNote(note);
		expect(await user.run(() => window.editor.getCursor().line)).toBe(2);
	}
});

test.each([
	['showIndentGuide', /does nothing while .Show indentation guides. is off/],
	['foldIndent', /does nothing while .Fold indent. is off/],
])('the setting for guides says why it does nothing while %s is off', async (key, reason) => {
	const description = () => user.page.locator('.setting-item', { hasText: 'Click an indentation guide' }).innerText();
	await user.configure({ config: { [key]: false } });
	await user.openSettings();
	await expect.poll(description).toMatch(reason);
	await user.configure({ config: { [key]: true } });
	await expect.poll(description).not.toMatch(/does nothing/);
});
