import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const current = () => user.page.locator('[role=treeitem][aria-current]');

test("the cursor's todo is highlighted and revealed", async () => {
	await user.open(`‸${Array.from({ length: 300 }, (_, index) => `- [ ] todo ${index}\n  note`).join('\n')}`);
	await user.press('Control+End');
	await expect.poll(() => current().getAttribute('aria-label')).toBe('todo 299');
	await expect.poll(async () => (await current().boundingBox()).y).toBeLessThan(800);
	await user.configure({ settings: { followCursor: false } });
	await expect.poll(() => current().count()).toBe(0);
});

test('with the setting, rows and folds go together', async () => {
	await user.open('- [ ] a‸\n\t- [ ] b\n- [ ] c ⌄\n\t- [ ] d', { settings: { syncFolds: true } });
	await user.expectRows('[ ] a', '  [ ] b', '[ ] c ⌄');
	await user.command('fold');
	await user.row('c').locator('svg').click();
	await user.expectRows('[ ] a ⌄', '[ ] c', '  [ ] d');
	await user.expectNote('- [ ] a ⌄\n\t- [ ] b\n- [ ] c\n\t- [ ] d');
});

test('what is collapsed is remembered for each note, on the device', async () => {
	await user.open('# h\n- [ ] a\n\t- [ ] b', { notes: { 'B.md': '- [ ] x\n\t- [ ] y' } });
	await user.page.getByLabel('Collapse all').click();
	await user.press('Tab', 'Tab', 'Home', 'ArrowRight');
	await user.expectRows('h', '  [ ] a ⌄');
	await user.switchTo('B.md');
	await user.expectRows('[ ] x', '  [ ] y');
	await user.run(() =>
		app.plugins.disablePlugin('todo-outliner').then(() => app.plugins.enablePlugin('todo-outliner')),
	);
	await user.sync('A.md', '# h\n- [ ] new\n- [ ] a\n\t- [ ] b');
	await user.run(() => app.vault.rename(app.vault.getFileByPath('A.md'), 'C.md'));
	await user.switchTo('C.md');
	await user.command('open-sidebar');
	await user.expectRows('h', '  [ ] new', '  [ ] a ⌄');
	await user.page.getByLabel('Expand all').click();
	await user.expectRows('h', '  [ ] new', '  [ ] a', '    [ ] b');
	await user.idle();
	expect(await user.stored('.obsidian/plugins/todo-outliner/data.json')).toBe(null);
});

test('a pinned panel stays on its note, through a rename', async () => {
	await user.open('- [ ] a', { notes: { 'B.md': '- [ ] b' } });
	await user.chooseOptions('Pin to this note');
	await user.switchTo('B.md');
	await user.run(() => app.vault.rename(app.vault.getFileByPath('A.md'), 'C.md'));
	await user.tick('a');
	await user.expectFiles({ 'C.md': '- [x] a' });
	await user.chooseOptions('Pin to this note');
	await user.expectRows('[ ] b');
});

test('links ask for a hover preview', async () => {
	await user.open('- [ ] [[B#x|see]]');
	await user.run(
		() =>
			void app.workspace.on(
				'hover-link',
				({ linktext, sourcePath, source }) => (window.asked = [linktext, sourcePath, source]),
			),
	);
	await user.row('see').getByText('see').hover();
	await expect.poll(() => user.run(() => window.asked)).toEqual(['B#x', 'A.md', 'todo-outliner']);
});

test('ticking goes through the Tasks plugin', async () => {
	await user.open('- [ ] a 🔁 every day');
	await user.run(() => {
		const executeToggleTaskDoneCommand = (line, path) => `${line}\n${line.replace('[ ]', '[x]')} ✅ ${path}`;
		app.plugins.plugins['obsidian-tasks-plugin'] = { apiV1: { executeToggleTaskDoneCommand } };
	});
	await user.tick('a every day');
	await user.expectNote('- [ ] a 🔁 every day\n- [x] a 🔁 every day ✅ A.md');
});

test('due dates and priorities are chips, with overdue marked', async () => {
	await user.open('- [ ] a ⏫ 📅 2001-02-03\n- [ ] b 📅 2999-01-01 `📅 2001-02-03` 📅 2001-13-45');
	await expect
		.poll(() => user.page.locator('.todo-outliner-chip').allTextContents())
		.toEqual(['High', 'Feb 3, 2001', 'Jan 1, 2999']);
	expect(await user.page.locator('.is-overdue').allTextContents()).toEqual(['Feb 3, 2001']);
});

test('with the setting, a parent completes with its last child', async () => {
	await user.open('- [ ] a\n\t- [ ] b', { settings: { cascadeCompletion: true } });
	await user.tick('b');
	await user.expectNote('- [x] a\n\t- [x] b');
});
