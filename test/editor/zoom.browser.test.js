import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const crumbs = () => user.page.locator('.todo-outliner-breadcrumb button');
const note = (middle) => `# h\n- a\n${middle}\n- z`;

async function zoomed(middle) {
	await user.open(note(middle), { config: { livePreview: false } });
	await user.command('zoom-in');
}

test('it shows one subtree, and the breadcrumb leads back', async () => {
	await zoomed('\t- b‸ ⌄\n\t\t- c');
	expect(await user.linesInSight()).toEqual(['\t- b', '\t\t- c']);
	expect(await crumbs().allInnerTexts()).toEqual(['A', 'h', 'a', 'b']);
	await user.command('zoom-out');
	expect(await user.linesInSight()).toHaveLength(3);
	await crumbs().first().click();
	expect(await user.linesInSight()).toHaveLength(5);
	expect(await crumbs().count()).toBe(0);
	await user.expectFocus('.cm-content');
});

test.each([
	[['Control+a', 'x'], 'x‸'],
	[['Control+End', 'Delete', 'ArrowDown', 'ArrowRight', '!'], '- b\n\t- c!‸'],
	[['Control+Home', 'Backspace', 'ArrowUp', 'ArrowLeft'], '‸- b\n\t- c'],
	[['Control+Shift+End', 'Backspace'], '- b‸'],
	[['Tab', 'Control+Shift+ArrowDown', 'ArrowDown', 'Shift+Tab', 'Control+Shift+ArrowUp'], '- b\n\t- c'],
	[['Control+End', 'Control+d'], '- b'],
	[['Control+End', 'Enter', 'd', 'Tab'], '- b\n\t- c\n\t\t- d‸'],
])('%j leave the hidden text alone', async (keys, middle) => {
	await zoomed('- b‸\n\t- c');
	await user.press(...keys);
	await user.expectNote(note(middle));
	expect(await user.linesInSight()).toEqual(middle.replace('‸', '').split('\n'));
});

test('it follows a change from elsewhere, and ends for a jump to hidden text', async () => {
	await zoomed('- [ ] b‸\n- [ ] y');
	await user.drag('b', 'below', 'y');
	await user.expectNote(note('- [ ] y\n- [ ] b'));
	expect(await user.linesInSight()).toEqual(['- [ ] b']);
	await user.row('y').getByText('y').click();
	await expect.poll(() => crumbs().count()).toBe(0);
});

test('an undo of hidden text shows it', async () => {
	await user.open('- a‸\n- b');
	await user.type('!');
	await user.press('ArrowDown');
	await user.command('zoom-in');
	expect(await user.linesInSight()).toEqual(['- b']);
	await user.press('Control+z');
	expect(await user.linesInSight()).toEqual(['- a', '- b']);
});

test('with the setting, a click on a bullet zooms', async () => {
	await user.open(note('- b'), { settings: { zoomOnBulletClick: true } });
	await user.page.locator('.list-bullet').nth(1).click();
	await expect.poll(() => crumbs().allInnerTexts()).toEqual(['A', 'h', 'b']);
});

test.each([
	['dG', '- b\n\t- c'],
	['dk', '- b\n\t- c'],
	['5dd', '- b\n\t- c'],
	['GA!', '- b\n\t- c!'],
])("Vim's %s leaves the hidden text alone", async (keys, middle) => {
	await user.open(note('- ‸b\n\t- c'), { config: { vimMode: true } });
	await user.command('zoom-in');
	await user.type(keys);
	await user.expectNote(note(middle));
	expect(await user.linesInSight()).toHaveLength(2);
});

describe("a parent's bullet, over which the fold arrow reaches", () => {
	const PARENT = '‸# h\n- a\n\t- b\n1. c\n\t- d';
	const clickOn = async (locator) => {
		const { x, y, width, height } = await locator.boundingBox();
		await user.page.mouse.click(x + Math.min(width / 2, 6), y + height / 2);
		await user.idle();
	};
	const lineOf = (text) => user.page.locator('.cm-line', { hasText: text });

	test.each([
		['a', true],
		['c', true],
		['a', false],
	])('of %s zooms and does not fold, with dragging %s', async (text, dragInEditor) => {
		await user.open(PARENT, { settings: { zoomOnBulletClick: true, dragInEditor } });
		const { x, y } = await user.pointOf(text === 'a' ? '- a' : '1. c');
		await user.page.mouse.click(x, y);
		await user.idle();
		expect(await crumbs().allInnerTexts()).toEqual(['A', 'h', text]);
		await user.expectNote(PARENT.slice(1));
	});

	test('does not fold either when its line stays as it is drawn', async () => {
		await user.open('- a\n\t- b‸', { settings: { zoomOnBulletClick: true } });
		await clickOn(lineOf('a').locator('.list-bullet'));
		expect(await crumbs().allInnerTexts()).toEqual(['A', 'a']);
		await user.expectNote('- a\n\t- b');
	});

	test.each(['- a\n\t- b\n- d‸', '# h\n- a\n\t- b\n\t\t- c\n- d‸', 'x\n\n- a\n\t- b\n\t\t- c\n\t\t- d‸'])(
		'stays zoomed and open after a double click, in %j',
		async (text) => {
			await user.open(text, { settings: { zoomOnBulletClick: true } });
			const { x, y } = await user.pointOf('- a');
			await user.page.mouse.dblclick(x, y, { delay: 30 });
			await user.idle();
			expect((await crumbs().allInnerTexts()).at(-1)).toBe('a');
			await user.expectNote(text.replace('‸', ''));
			expect(await user.run(() => window.editor.somethingSelected())).toBe(false);
		},
	);

	test('leaves the arrow itself to fold', async () => {
		await user.open(PARENT, { settings: { zoomOnBulletClick: true } });
		await lineOf('a').hover();
		await clickOn(lineOf('a').locator('.cm-fold-indicator svg'));
		await user.expectNote(PARENT.slice(1).replace('a', 'a ⌄'));
		expect(await crumbs().count()).toBe(0);
	});

	test('folds as usual without the setting', async () => {
		await user.open(PARENT);
		await clickOn(lineOf('a').locator('.list-bullet'));
		await user.expectNote(PARENT.slice(1).replace('a', 'a ⌄'));
	});
});

describe('an action on the zoomed line', () => {
	const OUTSIDE = /outside the zoom/;

	test('sorts the children', async () => {
		await user.open('- [x] a‸\n\t- [x] b\n\t- [ ] c\n- [ ] d');
		await user.command('zoom-in');
		await user.command('sort-done-last');
		await user.expectNote('- [x] a‸\n\t- [ ] c\n\t- [x] b\n- [ ] d');
	});

	test.each(['- b‸\n\t- c', '## b‸\ntext'])('makes no hidden duplicate of %j', async (middle) => {
		await user.open(`${middle}\n# z`);
		await user.command('zoom-in');
		await user.command('duplicate');
		await user.expectNotice(OUTSIDE);
		await user.expectNote(`${middle}\n# z`);
	});

	test('duplicates the last child in sight', async () => {
		await zoomed('- b‸\n\t- c');
		await user.press('Control+End');
		await user.command('duplicate');
		expect(await user.linesInSight()).toEqual(['- b', '\t- c', '\t- c']);
	});

	test('changes the level of a heading', async () => {
		await user.open('# a\n# b‸\n## c\n\n# z', { config: { livePreview: false } });
		await user.command('zoom-in');
		await user.press('Tab', 'Tab', 'Shift+Tab');
		await user.expectNote('# a\n## b‸\n### c\n\n# z');
		expect(await crumbs().allInnerTexts()).toEqual(['A', 'a', 'b']);
		expect(await user.notices()).toEqual([]);
	});

	test('completes no hidden parent', async () => {
		await user.open('- [ ] a\n\t- [ ] b‸\n\t\t- [ ] c', { settings: { cascadeCompletion: true } });
		await user.command('zoom-in');
		await user.press('Control+End');
		await user.command('toggle-todo');
		await user.expectNote('- [ ] a\n\t- [x] b\n\t\t- [x] c');
	});
});

describe('a fold under a zoom', () => {
	test.each(['fold-more', 'fold-to-level-1'])('by %s hides nothing that holds the zoomed line', async (id) => {
		await zoomed('\t- b‸\n\t\t- c');
		await user.command('fold');
		await user.command(id);
		await user.expectNotice(/outside the zoom/);
		await user.expectNote(note('\t- b‸ ⌄\n\t\t- c'));
		expect(await crumbs().count()).toBe(4);
	});

	test.each([
		['the zoomed section', '# a‸\n- b\n\n# z', [], '# a‸ ⌄\n- b\n\n# z'],
		['its last subsection', '# a‸\n## b\n- c\n\n# z', ['ArrowDown'], '# a\n## b‸ ⌄\n- c\n\n# z'],
		['its last item', '- a‸\n\t- b\n\t\t- c\n- z', ['ArrowDown'], '- a\n\t- b‸ ⌄\n\t\t- c\n- z'],
	])('of %s stays, with the cursor on its line, after keys to the end', async (_, before, keys, after) => {
		await user.open(before);
		await user.command('zoom-in');
		await user.press(...keys);
		await user.command('fold');
		for (const key of ['End', 'ArrowDown', 'Control+End']) {
			await user.press(key);
			await user.expectNote(after);
		}
		expect(await crumbs().count()).toBeGreaterThan(0);
	});
});

test('with the cursor kept in the content, Right stops at a fold that ends the zoom', async () => {
	await user.open('- a‸\n\t- b ⌄\n\t\t- c\n- z', { settings: { keepCursorInContent: 'bullet' } });
	await user.command('zoom-in');
	await user.press('ArrowDown', 'End', 'ArrowRight', 'ArrowRight');
	await user.expectNote('- a\n\t- b‸ ⌄\n\t\t- c\n- z');
	expect(await crumbs().count()).toBe(2);
});

test('a folded section that moves to the end of the zoom leaves the zoom on', async () => {
	await user.open('# a‸\n## b ⌄\none\n## c\ntwo\n\n# z');
	await user.command('zoom-in');
	await user.press('ArrowDown', 'End', 'Control+Shift+ArrowDown');
	await user.expectNote('# a\n## c\ntwo\n## b‸ ⌄\none\n\n# z');
	expect(await crumbs().count()).toBe(2);
});
