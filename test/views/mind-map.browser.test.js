import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();

async function openMap(note) {
	await user.open(note);
	await user.run(() => app.workspace.detachLeavesOfType('todo-outliner-sidebar'));
	await user.command('open-map');
}

test('in a main tab it collapses, ticks and jumps to a line', async () => {
	await openMap('# h\n- [ ] a\n\t- [ ] b\n- [ ] c');
	const [h, a, c] = await Promise.all(['h', 'a', 'c'].map((label) => user.row(label).boundingBox()));
	expect([h.x < a.x, a.x === c.x, a.y < c.y]).toEqual([true, true, true]);
	await user.row('a').locator('svg').click();
	await user.tick('c');
	await user.expectRows('h', '  [ ] a ⌄', '  [x] c‸');
	await user.row('a').getByText('a').click();
	await user.expectNote('# h\n- [ ] a‸\n\t- [ ] b\n- [x] c');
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
