import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser({ platform: 'mobile', hasSidebar: false });

describe('while the keyboard composes the word at the cursor', () => {
	test.each([
		['indent', '- ash\n\t- elm‸\n\t\t- oak'],
		['move-up', '- elm‸\n\t- oak\n- ash'],
		['toggle-todo', '- ash\n- [ ] elm‸\n\t- oak'],
		['fold', '- ash\n- elm‸ ⌄\n\t- oak'],
	])('%s acts, and typing goes on without doubling the word', async (id, after) => {
		await user.open('- ash\n- elm‸\n\t- oak');
		await user.composeWordAtCursor();
		await user.command(id);
		await user.expectNote(after);
		await user.expectFocus('.cm-content');
		expect(await user.run(() => window.editor.cm.compositionStarted)).toBe(false);
		await user.page.keyboard.insertText('s');
		await user.expectNote(after.replace('elm', 'elms'));
	});

	test('a word that is still being typed moves with its line', async () => {
		await user.open('- ash\n- ‸');
		await user.compose('el');
		await user.compose('elm');
		await user.command('move-up');
		await user.expectNote('- elm‸\n- ash');
		await user.compose('s');
		await user.expectNote('- elms‸\n- ash');
	});

	test('zoom and a move to a note act', async () => {
		await user.open('- ash\n- elm‸', { notes: { 'B.md': '' } });
		await user.composeWordAtCursor();
		await user.command('zoom-in');
		expect(await user.linesInSight()).toHaveLength(1);
		await user.composeWordAtCursor();
		await user.command('move-to-note');
		await user.pick('B');
		await user.expectSaved({ 'A.md': '- ash', 'B.md': '- elm\n' });
	});

	test('a long press on a bullet drags', async () => {
		await user.open('- ash‸\n- elm');
		await user.composeWordAtCursor();
		await user.slide(await user.pointOf('- elm'), await user.pointOf('- ash', 0.1), { rests: true });
		await user.expectNote('- elm\n- ash');
		await user.press('Tab');
		await user.expectNote('- elm\n\t- ash');
	});
});

test("the commands that act in the editor are among the toolbar's, and still act in a task list", async () => {
	const offered = await user.run(() => Object.keys(app.commands.editorCommands));
	const own = offered.flatMap((id) => (id.startsWith('todo-outliner:') ? id.split(':')[1] : []));
	const moves = ['indent', 'outdent', 'move-up', 'move-down', 'move-to-note'];
	expect(own).toEqual(expect.arrayContaining([...moves, 'toggle-todo', 'convert', 'fold', 'unfold', 'zoom-in']));
	expect(own).not.toContain('open-sidebar');
	await user.configure({ notes: { 'Tasks/Inbox.md': '- [ ] a\n- [ ] b\n' } });
	await user.command('open-inbox');
	await user.row('b').waitFor();
	await user.page.getByRole('tree').focus();
	await user.press('End');
	await user.command('indent');
	await user.expectFiles({ 'Tasks/Inbox.md': '- [ ] a\n\t- [ ] b\n' });
});

test("a tap on a parent's bullet zooms, and the breadcrumb can be tapped below the floating header", async () => {
	// The breadcrumb comes to lie where the finger was, and must not get that tap.
	await user.open('- a\n\t- [ ] b\n- c\n- d‸', { settings: { zoomOnBulletClick: true } });
	const point = await user.pointOf('- a');
	await user.slide({ ...point, x: point.x + 2 }, { ...point, x: point.x + 2 });
	const crumb = user.page.locator('.todo-outliner-breadcrumb button').first();
	await crumb.waitFor();
	await user.idle();
	await user.expectNote('- a\n\t- [ ] b\n- c\n- d');
	const [header, own, text] = [
		user.page.locator('.mod-root .view-header'),
		crumb,
		user.page.locator('.cm-line').first(),
	];
	const bottomOf = (locator) => locator.boundingBox().then(({ y, height }) => y + height);
	expect((await own.boundingBox()).y).toBeGreaterThanOrEqual(await bottomOf(header));
	const scroller = user.page.locator('.cm-scroller');
	expect(await scroller.evaluate((el) => parseFloat(getComputedStyle(el).paddingTop))).toBeLessThan(40);
	expect((await text.boundingBox()).y).toBeGreaterThanOrEqual(await bottomOf(own));
	// The breadcrumb is where the bullet was, so without a tap elsewhere the two could count as a double one.
	await user.tap(user.page.locator('.cm-line').last());
	expect(await user.linesInSight()).toHaveLength(2);
	await user.tap(crumb);
	await expect.poll(() => user.linesInSight()).toHaveLength(4);
});

test('a deep breadcrumb is one row that shows its end', async () => {
	const long = 'with a good many words';
	await user.open(`# One ${long}\n## Two ${long}\n- three ${long}\n\t- four ${long}\n\t\t- five‸`);
	await user.command('zoom-in');
	await user.idle();
	const boxes = await user.page
		.locator('.todo-outliner-breadcrumb button')
		.evaluateAll((all) => all.map((el) => el.getBoundingClientRect().toJSON()));
	expect(new Set(boxes.map(({ top }) => top)).size).toBe(1);
	expect(boxes.at(-1).right).toBeLessThanOrEqual(await user.run(() => innerWidth));
});

describe('a drag in a long note', () => {
	const NOTE = Array.from({ length: 80 }, (_, index) => `- item ${index}.`).join('\n');
	const scrollTop = () => user.run(() => window.editor.cm.scrollDOM.scrollTop);

	/** Long-presses a bullet in the middle of the screen, and moves the finger to a height. */
	async function dragTo(heightOf) {
		await user.open(NOTE);
		await user.run(() => {
			window.editor.cm.contentDOM.blur();
			window.editor.cm.scrollDOM.scrollTop = 600;
		});
		await user.idle();
		const [finger, from, y] = [await user.fingers(), await user.pointOf('- item 34.'), await heightOf()];
		await finger('Start', from);
		await user.page.locator('.todo-outliner-ghost').waitFor();
		for (const share of [0.3, 0.6, 1]) await finger('Move', { x: from.x, y: from.y + (y - from.y) * share });
		return finger;
	}
	const boxOf = (selector) => user.page.locator(selector).boundingBox();
	const belowHeader = (by) => () => boxOf('.mod-root .view-header').then(({ y, height }) => y + height + by);

	test('scrolls up at the last line below the header', async () => {
		const finger = await dragTo(belowHeader(8));
		await expect.poll(scrollTop).toBeLessThan(500);
		await finger('End');
	});

	test('scrolls down at the last line above the navbar', async () => {
		const finger = await dragTo(() => boxOf('.mobile-navbar').then(({ y }) => y - 8));
		await expect.poll(scrollTop).toBeGreaterThan(700);
		await finger('End');
	});

	test('drops nothing among the lines behind the header', async () => {
		const finger = await dragTo(belowHeader(-30));
		await finger('End');
		await user.idle();
		await user.expectNote(NOTE);
	});
});
