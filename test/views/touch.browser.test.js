import { expect, test } from 'vitest';
import { violations } from '../support/axe.js';
import { useBrowser } from '../support/browser.js';

const user = useBrowser({ platform: 'mobile' });
const todos = (count) => Array.from({ length: count }, (_, index) => `- [ ] todo ${index}`).join('\n');
const isDrawerOpen = () => user.run(() => !app.workspace.rightSplit.collapsed);
const scrollTop = () => user.page.getByRole('tree').evaluate((tree) => tree.scrollTop);

async function longPress(label) {
	const point = await user.centreOf(label);
	await user.slide(point, point, { rests: true });
}

test('a long press drags, without scrolling or closing the drawer', async () => {
	await user.inSidebar(todos(40));
	const to = await user.centreOf('todo 2');
	await user.slide({ ...(await user.centreOf('todo 3')), x: to.x - 70 }, { ...to, x: to.x + 70 }, { rests: true });
	await user.expectNote(todos(40).replace('- [ ] todo 3', '\t- [ ] todo 3'));
	expect([await scrollTop(), await isDrawerOpen()]).toEqual([0, true]);
});

test('without the rest, a finger scrolls or swipes', async () => {
	await user.inSidebar(todos(40));
	const from = await user.centreOf('todo 9');
	await user.slide(from, { ...from, y: from.y - 200 });
	await expect.poll(scrollTop).toBeGreaterThan(100);
	await user.slide({ x: 150, y: 300 }, { x: 350, y: 300 });
	await expect.poll(isDrawerOpen).toBe(false);
	await user.idle();
	await user.expectNote(todos(40));
});

test('a long press in place opens the menu, from which taps select several', async () => {
	await user.inSidebar(todos(3));
	await longPress('todo 0');
	await user.tap(user.page.locator('.menu-item').getByText('Select', { exact: true }));
	await user.tap(user.row('todo 2'));
	await user.tap(user.row('todo 2').locator('input'));
	await user.expectNote('- [x] todo 0\n- [ ] todo 1\n- [x] todo 2');
});

test('while taps select, a bar counts the rows, moves them, and ends that', async () => {
	await user.configure({ notes: { 'B.md': '' } });
	await user.inSidebar(todos(4));
	const bar = user.page.getByRole('group', { name: 'Selected rows' });
	const press = (name) => user.tap(bar.getByRole('button', { name, exact: true }));
	const select = async () => {
		await longPress('todo 1');
		await user.tap(user.page.locator('.menu-item').getByText('Select', { exact: true }));
	};
	expect(await bar.isVisible()).toBe(false);
	await select();
	await user.tap(user.row('todo 2'));
	await bar.getByText('2 selected').waitFor();
	const sizes = await bar
		.getByRole('button')
		.evaluateAll((all) => all.map((el) => Math.min(el.offsetWidth, el.offsetHeight)));
	expect(Math.min(...sizes)).toBeGreaterThanOrEqual(44);
	expect(await violations(user, '.todo-outliner-view')).toEqual([]);
	for (const [name, order] of [
		['Indent', '0 >1 >2 3'],
		['Outdent', '0 1 2 3'],
		['Move down', '0 3 1 2'],
		['Move up', '0 1 2 3'],
	]) {
		await press(name);
		await user.expectNote(order.replaceAll(' ', '\n').replaceAll('>', '\t').replace(/\d/g, '- [ ] todo $&'));
		expect(await user.selectedRows()).toEqual(['todo 1', 'todo 2']);
	}
	await press('Done');
	await bar.waitFor({ state: 'hidden' });
	await select();
	await press('Move to note…');
	await user.pick('B');
	await user.expectSaved({ 'B.md': '- [ ] todo 1\n' });
	await bar.waitFor({ state: 'hidden' });
});

test('touch targets are 44 pixels', async () => {
	await user.inSidebar('- [ ] a\n\t- [ ] b');
	const sizes = await user.page
		.locator('.todo-outliner-view :is([role=treeitem], button, .todo-outliner-tick, .todo-outliner-twisty)')
		.filter({ visible: true })
		.evaluateAll((all) => all.map((el) => Math.min(el.offsetWidth, el.offsetHeight)));
	expect(sizes).toHaveLength(16);
	expect(Math.min(...sizes)).toBeGreaterThanOrEqual(44);
});

test('the soft keyboard does not cover the field', async () => {
	await user.inSidebar(todos(13));
	await longPress('todo 12');
	await user.tap(user.page.locator('.menu-item').getByText('Edit', { exact: true }));
	await user.run(() => document.body.style.setProperty('--keyboard-height', '350px'));
	const bottom = () => user.page.locator('.todo-outliner-draft').evaluate((el) => el.getBoundingClientRect().bottom);
	await expect.poll(bottom).toBeLessThan(760 - 350);
	expect(await bottom()).toBeGreaterThan(300);
});

test('a pinch zooms the map', async () => {
	await user.inSidebar(todos(3));
	await user.chooseOptions('Mind map');
	const finger = await user.fingers();
	const width = async () => (await user.row('todo 0').boundingBox()).width;
	const before = await width();
	await finger('Start', { x: 150, y: 500, id: 1 }, { x: 350, y: 500, id: 2 });
	for (const x of [170, 190, 200]) await finger('Move', { x, y: 500, id: 1 }, { x: 500 - x, y: 500, id: 2 });
	await finger('End');
	await expect.poll(width).toBeLessThan(before * 0.7);
});

test('a long press on a bullet drags in the editor', async () => {
	await user.open('‸x\n\n- a\n- b');
	await user.run(() => app.workspace.rightSplit.collapse());
	await user.slide(await user.pointOf('- b'), await user.pointOf('- a', 0.1), { rests: true });
	await user.expectNote('x\n\n- b\n- a');
});

test('a long press reorders a task list', async () => {
	await user.configure({ notes: { 'Tasks/Inbox.md': '- [ ] a\n- [ ] b\n\nnote\n' } });
	await user.run(() => app.workspace.rightSplit.collapse());
	await user.run(() => app.workspace.detachLeavesOfType('todo-outliner-sidebar'));
	await user.command('open-inbox');
	await user.slide(await user.centreOf('b'), await user.centreOf('a', 0.1), { rests: true });
	await user.expectFiles({ 'Tasks/Inbox.md': '- [ ] b\n\nnote\n- [ ] a\n' });
});

test("a task list's last row stays clear of the floating navbar", async () => {
	await user.run(() => {
		app.workspace.detachLeavesOfType('todo-outliner-sidebar');
		app.workspace.rightSplit.collapse();
	});
	await user.configure({ notes: { 'Tasks/Inbox.md': todos(60) }, settings: { taskLists: true } });
	await user.command('open-inbox');
	await user.row('todo 0').waitFor();
	const isClear = () =>
		user.row('todo 59').evaluate((row) => {
			const { left, width, bottom } = row.getBoundingClientRect();
			return row.contains(document.elementFromPoint(left + width / 2, bottom - 2));
		});
	await user.page.getByRole('tree').focus();
	await user.press('End');
	await expect.poll(isClear).toBe(true);
	await user.page.getByRole('tree').evaluate((tree) => tree.scrollTo(0, tree.scrollHeight));
	await user.idle();
	expect(await isClear()).toBe(true);
});

test('a todo is ticked, added, nested and filed with fingers alone', async () => {
	await user.inSidebar('# h\n- [ ] a\n- [ ] b');
	await user.configure({ notes: { 'Shed.md': '' } });
	const choose = async (label, title) => {
		await longPress(label);
		await user.chooseInMenu(title, (entry) => user.tap(entry));
	};
	await user.tap(user.row('a').locator('input'));
	await choose('b', 'Add todo');
	await user.type('c\n\n');
	await user.row('c').waitFor();
	await choose('c', 'Indent');
	await user.expectRows('h', '  [x] a', '  [ ] b', '    [ ] c');
	await choose('b', 'Move to note…');
	await user.tap(user.page.locator('.suggestion-item', { hasText: 'Shed' }));
	await user.expectSaved({ 'A.md': '# h\n- [x] a', 'Shed.md': '- [ ] b\n\t- [ ] c\n' });
});
