import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();

async function openMap(note) {
	await user.open(note);
	await user.run(() => app.workspace.detachLeavesOfType('todo-outliner-sidebar'));
	await user.command('open-map');
}

test('in a main tab it collapses and ticks, a click leaves it the keys, and Enter goes to the line', async () => {
	await openMap('# h\n- [ ] a\n\t- [ ] b\n- [ ] c');
	const [h, a, c] = await Promise.all(['h', 'a', 'c'].map((label) => user.row(label).boundingBox()));
	expect([h.x < a.x, a.x === c.x, a.y < c.y]).toEqual([true, true, true]);
	await user.row('a').locator('svg').click();
	await user.tick('c');
	await user.expectRows('h', '  [ ] a ⌄', '  [x] c‸');
	await user.row('a').getByText('a').click();
	await user.press('Space');
	await user.expectNote('# h\n- [x] a‸\n\t- [ ] b\n- [x] c');
	await user.press('Enter');
	await user.expectFocus('.cm-content');
});

test('it pans and zooms, with at most 150 rows in the page', async () => {
	await openMap(Array.from({ length: 3000 }, (_, index) => `- [ ] todo ${index}`).join('\n'));
	await user.page.getByText('first 2000 rows').waitFor();
	const { mouse, keyboard } = user.page;
	const before = await user.row('todo 9').boundingBox();
	await mouse.move(900, 600);
	await mouse.down();
	await mouse.move(900, 500, { steps: 4 });
	await mouse.up();
	expect(before.y - (await user.row('todo 9').boundingBox()).y).toBeCloseTo(100, 0);
	await keyboard.down('Control');
	await mouse.wheel(0, 400);
	await keyboard.up('Control');
	await expect.poll(async () => (await user.row('todo 9').boundingBox()).width).toBeCloseTo(before.width / 2, 0);
	expect((await user.rows()).length).toBeLessThanOrEqual(150);
});

const LONG = 'Ask the plumber whether the old pipe under the sink can stay for one more winter';
const sections = (count, todos) =>
	Array.from(
		{ length: count },
		(_, section) => `# part ${section}\n${`- [ ] ${LONG}\n\t- [ ] sub\n`.repeat(todos)}`,
	).join('');

/** Describes the nodes that are drawn, and how they lie in the view. */
async function survey() {
	await user.idle();
	return user.page.getByRole('tree').evaluate((tree) => {
		const view = tree.getBoundingClientRect();
		const nodes = [...tree.querySelectorAll('[role=treeitem]')].map((el) => ({ el, box: el.getBoundingClientRect() }));
		const isInWidth = ({ box }) => box.left >= view.left && box.right <= view.right;
		const isInside = (node) => isInWidth(node) && node.box.top >= view.top && node.box.bottom <= view.bottom;
		const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
		const texts = [...tree.querySelectorAll('.todo-outliner-text')];
		return {
			fitsWidth: nodes.every(isInWidth),
			fitsWhole: nodes.every(isInside),
			showsTodo: nodes.some((node) => isInside(node) && node.el.dataset.kind === 'todo'),
			overlaps: nodes.some((a) => nodes.some((b) => overlap(a.box, b.box))),
			cutsText: texts.some((el) => el.scrollHeight > el.clientHeight + 1),
			scale: Math.round((nodes[0].box.width / nodes[0].el.offsetWidth) * 100) / 100,
		};
	});
}

const READABLE = { fitsWidth: true, showsTodo: true, overlaps: false, cutsText: false };

test('it opens fitted, with whole labels, and collapsed to what can be read', async () => {
	await openMap(sections(8, 3));
	const seen = await survey();
	expect(seen).toMatchObject({ ...READABLE, fitsWhole: true });
	expect(seen.scale).toBeGreaterThanOrEqual(0.8);
	expect(await user.rows()).toContain('part 7 ⌄');
});

test.each(['the sidebar', 'a tab'])('the map of a vault shows todos in %s', async (where) => {
	const notes = Object.fromEntries(
		Array.from({ length: 60 }, (_, index) => [`Folder/Note ${index}.md`, sections(2, 2)]),
	);
	await user.configure({ notes });
	if (where === 'a tab') await openMap('');
	else await user.chooseOptions('Mind map');
	await user.showScope('Vault');
	await user.row('Folder/Note 0').waitFor();
	expect(await survey()).toMatchObject(READABLE);
});

test('buttons zoom it and fit it', async () => {
	await openMap(sections(4, 3));
	const press = (name) => user.page.getByRole('button', { name, exact: true }).click();
	const { scale } = await survey();
	await press('Zoom in');
	expect((await survey()).scale).toBeCloseTo(scale * 1.25, 1);
	await press('Zoom out');
	await press('Expand all');
	expect(await survey()).toMatchObject({ fitsWhole: false, overlaps: false });
	await press('Fit to view');
	expect(await survey()).toMatchObject({ fitsWhole: true, overlaps: false });
});

test('what it collapses stays open in the tree and in the editor', async () => {
	await user.open(sections(6, 2), { settings: { syncFolds: true } });
	await user.chooseOptions('Mind map');
	await expect.poll(() => user.rows()).toContain('part 5 ⌄');
	await user.chooseOptions('Tree');
	await user.idle();
	expect((await user.rows()).join()).not.toContain('⌄');
	await user.expectNote(sections(6, 2));
});

async function exportedTodos() {
	await user.command('export');
	await user.pick('save json');
	await user.expectNotice(/Exported to/);
	const path = /Exported to (.*)\./.exec((await user.notices()).at(-1))[1];
	return JSON.parse(await user.stored(path)).filter(({ kind }) => kind === 'todo');
}

test('an export holds what the map collapsed by itself, and not what the user did', async () => {
	await openMap(sections(8, 3));
	await expect.poll(() => user.rows()).toContain('part 7 ⌄');
	await user.run(() => window.editor.replaceRange('- [ ] first\n', { line: 0, ch: 0 }));
	await user.press('End', 'ArrowRight', 'ArrowLeft');
	await expect.poll(() => user.rows()).toContain('part 7‸ ⌄');
	expect(await exportedTodos()).toHaveLength(1 + 7 * 6);
});

test("an export of the vault's map holds the notes that it collapsed", async () => {
	const notes = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`Note ${index}.md`, sections(2, 2)]));
	await user.configure({ notes });
	await openMap('');
	await user.showScope('Vault');
	await expect.poll(async () => (await user.rows()).join()).toMatch(/Note \d+ ⌄/);
	expect(await exportedTodos()).toHaveLength(30 * 8);
});

test('an export of selected rows holds what the map collapsed beneath them', async () => {
	await openMap(sections(8, 3));
	await expect.poll(() => user.rows()).toContain('part 7 ⌄');
	await user.press('End', 'Shift+ArrowUp');
	expect(await exportedTodos()).toHaveLength(2 * 6);
});

test('a filter shows its match, however deep that is', async () => {
	await openMap(
		Array.from({ length: 6 }, (_, depth) => `${'\t'.repeat(depth)}- [ ] ${depth < 5 ? LONG : 'match'}`).join('\n'),
	);
	await user.press('Control+f');
	await user.type('match');
	await user.row('match').waitFor();
	expect(await survey()).toMatchObject({ ...READABLE, fitsWhole: true });
});

test.each(['F2', 'Control+Enter'])('the field for %s has room, and covers no other text', async (key) => {
	await openMap('- [ ] a\n- [ ] b');
	await user.press('ArrowDown', key);
	await user.type(LONG);
	await user.idle();
	const boxes = [user.page.locator('.todo-outliner-draft'), user.row('b')].map((each) => each.boundingBox());
	const [field, next] = await Promise.all(boxes);
	expect(field.width).toBeGreaterThan(150);
	expect(field.y + field.height).toBeLessThanOrEqual(next.y);
});

test('an export after Select all holds all that the map collapsed', async () => {
	await openMap(sections(8, 3));
	await expect.poll(() => user.rows()).toContain('part 7 ⌄');
	await user.press('ArrowDown', 'Control+a');
	expect(await exportedTodos()).toHaveLength(8 * 6);
});
