import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();

describe.each([true, false])('with Live Preview %s', (livePreview) => {
	test('a list is typed with Enter and Tab alone', async () => {
		await user.open('1. [x] a‸', { config: { livePreview } });
		await user.type('\nb\n');
		await user.press('Tab');
		await user.type('c\n\nd');
		await user.expectNote('1. [x] a\n2. [ ] b\n\t1. [ ] c\n3. [ ] d‸');
	});

	test('several nodes move at once, and every selection stays', async () => {
		await user.open('- a\n- «b»\n- c\n- d‸\n# e\n## f‸', { config: { livePreview } });
		await user.press('Tab');
		await user.expectNote('- a\n\t- «b»\n- c\n\t- d‸\n# e\n### f‸');
		await user.press('Shift+Tab', 'Control+z', 'Control+z');
		await user.expectNote('- a\n- «b»\n- c\n- d‸\n# e\n## f‸');
	});
});

test('Enter is one undo step, and can be switched off', async () => {
	await user.open('- a‸\n\t- b');
	await user.type('!\n');
	await user.expectNote('- a!\n\t- ‸\n\t- b');
	await user.press('Control+z');
	await user.configure({ settings: { smartEnter: false } });
	await user.press('Enter');
	await user.expectNote('- a!\n- ‸\n\t- b');
});

test("Vim's o and O continue a list, and open plain lines elsewhere and once switched off", async () => {
	await user.open('te‸xt\n\n- [x] a', { config: { vimMode: true } });
	const insert = async (keys) => {
		await user.type(keys);
		await user.press('Escape');
	};
	for (const keys of ['omore', 'G2ob', 'Oc']) await insert(keys);
	await user.expectNote('text\nmore\n\n- [x] a\n- [ ] b\n- [ ] c\n- [ ] b');
	await user.configure({ settings: { vimOpenLine: false } });
	await insert('Goplain');
	await user.expectNote('text\nmore\n\n- [x] a\n- [ ] b\n- [ ] c\n- [ ] b\nplain');
});

test.each([
	['checkbox', '- [ ] ab‸', ['Home', 'Home'], '- [ ] ‸ab'],
	['bullet', '‸- [ ] a', [], '- ‸[ ] a'],
	['never', '‸- [ ] a', [], '‸- [ ] a'],
	['checkbox', '- a ⌄\n\t- b\n- [ ] ‸c', ['ArrowLeft'], '- a‸ ⌄\n\t- b\n- [ ] c'],
	['checkbox', '- a‸ ⌄\n\t- b\n- [ ] c', ['ArrowRight'], '- a ⌄\n\t- b\n- [ ] ‸c'],
	['checkbox', '- a\n- [ ] ‸b', ['Backspace', 'Backspace'], '- a‸b'],
	['bullet', '- a ⌄\n\t- b\n- ‸', ['Backspace'], '- a‸ ⌄\n\t- b'],
	['checkbox', '- a‸\n- [ ] b', ['Delete'], '- a‸b'],
	['checkbox', '- [ ] a b‸', ['Control+Backspace', 'Control+Backspace'], '- [ ] ‸'],
	['checkbox', '- ‸', ['[', ' ', ']', ' ', 'a'], '- [ ] a‸'],
	['checkbox', '```\n‸- a\n```', [], '```\n‸- a\n```'],
])('keepCursorInContent %s: %j %j', async (keepCursorInContent, before, keys, after) => {
	await user.open(before, { settings: { keepCursorInContent } });
	await user.press(...keys);
	await user.expectNote(after);
});

test('keepCursorInContent leaves the cursor of a composition alone', async () => {
	await user.open('‸ a', { settings: { keepCursorInContent: 'bullet' } });
	await user.compose('-');
	await user.expectNote('-‸ a');
});

test('selectByStructure grows Mod-A up to the note', async () => {
	await user.open('x\n# h\n- a\n- b‸', { settings: { selectByStructure: true } });
	for (const note of ['x\n# h\n- a\n- «b»', 'x\n# h\n«- a\n- b»', 'x\n«# h\n- a\n- b»', '«x\n# h\n- a\n- b»']) {
		await user.press('Control+a');
		await user.expectNote(note);
	}
});

test('no key acts in an embedded fragment', FAULT_HOOKS, async () => {
	await user.open('- a', { settings: { keepCursorInContent: 'bullet', selectByStructure: true } });
	await user.run(() => (window.fragment = host.openFragment('A.md', '- a\n\t- b')).setCursor(0, 0));
	expect(await user.run(() => window.fragment.getCursor().ch)).toBe(0);
	await user.press('End', 'Enter', 'Control+a');
	expect(await user.run(() => window.fragment.getSelection())).toBe('- a\n- \n\t- b');
});

test('convert turns an item into a heading and back', async () => {
	await user.open('# h\n- [ ] a‸\n\t- b');
	await user.command('convert');
	await user.expectNote('# h\n## [ ] a‸\n- b');
	await user.command('convert');
	await user.expectNote('# h\n- [ ] a‸\n\t- b');
});
