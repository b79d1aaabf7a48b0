import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const NOTE = '# One\n- [ ] a\n\t- [ ] b\n- [ ] c\n\t- [ ] d\n# Two\n- [ ] e\n## Sub\n- [ ] f';

test.each([
	['c', 'above', 'a', '# One\n- [ ] c\n\t- [ ] d\n- [ ] a\n\t- [ ] b\n# Two\n- [ ] e\n## Sub\n- [ ] f'],
	['c', 'inside', 'a', '# One\n- [ ] a\n\t- [ ] b\n\t- [ ] c\n\t\t- [ ] d\n# Two\n- [ ] e\n## Sub\n- [ ] f'],
	['f', 'below', 'a', '# One\n- [ ] a\n\t- [ ] b\n- [ ] f\n- [ ] c\n\t- [ ] d\n# Two\n- [ ] e\n## Sub'],
	['b', 'above', 'Two', '# One\n- [ ] a\n- [ ] c\n\t- [ ] d\n# Two\n- [ ] e\n- [ ] b\n## Sub\n- [ ] f'],
	['a', 'inside', 'b', NOTE],
])('%s dropped %s %s', async (label, zone, target, after) => {
	await user.open(NOTE);
	await user.drag(label, zone, target);
	await user.idle();
	await user.expectNote(after);
	await user.press('Control+z');
	await user.expectNote(NOTE);
});

test('the indicator shows the zone, and Escape cancels', async () => {
	await user.open(NOTE);
	await user.grab('e');
	for (const zone of ['above', 'inside', 'below']) {
		await user.pointAt('b', zone);
		await expect.poll(() => user.page.locator('.todo-outliner-drop').getAttribute('data-zone')).toBe(zone);
	}
	await user.press('Escape');
	await user.page.mouse.up();
	await user.idle();
	await user.expectNote(NOTE);
	expect(await user.page.locator('.todo-outliner-drop, .todo-outliner-ghost').count()).toBe(0);
	await user.expectFocus('[role=tree]');
});

test('a collapsed row expands under the pointer', async () => {
	await user.open(NOTE);
	await user.row('a').locator('svg').click();
	await user.row('b').waitFor({ state: 'detached' });
	await user.grab('e');
	await user.pointAt('a');
	await user.pointAt('b', 'above');
	await user.page.mouse.up();
	await user.expectNote('# One\n- [ ] a\n\t- [ ] e\n\t- [ ] b\n- [ ] c\n\t- [ ] d\n# Two\n## Sub\n- [ ] f');
});

test('the list scrolls at its edge', async () => {
	const todos = Array.from({ length: 70 }, (_, index) => `- [ ] todo ${index}`);
	await user.open(todos.join('\n'));
	await user.grab('todo 0');
	const { x, y, height } = await user.page.getByRole('tree').boundingBox();
	await user.page.mouse.move(x + 100, y + height - 3);
	const isAtEnd = (tree) => tree.scrollTop + tree.clientHeight >= tree.scrollHeight - 1;
	await expect.poll(() => user.page.getByRole('tree').evaluate(isAtEnd)).toBe(true);
	await user.page.mouse.up();
	await user.expectNote([...todos.slice(1), todos[0]].join('\n'));
});
