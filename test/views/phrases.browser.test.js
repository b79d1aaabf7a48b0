import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';
import { dated, day, expectGroups } from '../support/days.js';
import { CLIPBOARD } from '../support/user.js';

const INBOX = 'Tasks/Inbox.md';

const labelsOf = (user) => user.page.locator('.todo-outliner-phrases .todo-outliner-chip');

describe('on a desktop', () => {
	const user = useBrowser(CLIPBOARD);
	const expectLabels = (...texts) => expect.poll(() => labelsOf(user).allTextContents()).toEqual(texts);

	describe.each([
		['a new row', 'A.md', () => user.command('add-todo').then(() => user.expectFocus('textarea'))],
		['a task list', INBOX, () => user.command('open-inbox').then(() => user.expectFocus('input'))],
		['capture', INBOX, () => user.command('capture')],
	])('%s', (_, path, openField) => {
		async function start(settings) {
			await user.open('', { notes: { [INBOX]: '' }, settings });
			await openField();
		}
		const expectTodo = (text) =>
			expect.poll(() => user.save().then(async () => (await user.stored(path)).trim())).toBe(dated(`- [ ] ${text}`));

		test('shows what it has read, and writes that', async () => {
			await start();
			await user.type('call Ann tomorrow #home !high every week');
			await expectLabels('Priority: High. ', 'Repeats: every week. ', 'Due: Tomorrow. ');
			expect(await user.page.locator('.todo-outliner-phrases[aria-live]:visible').textContent()).toMatch(
				/Shift\+Enter/,
			);
			await user.press('Enter');
			await expectTodo('call Ann #home ⏫ 🔁 every week 📅 {1}');
			await expectLabels();
		});

		test('Shift-Enter keeps the words', async () => {
			await start();
			await user.type('call Ann tomorrow');
			await user.press('Shift+Enter');
			await expectTodo('call Ann tomorrow');
		});

		test('so does a click on a label, and a later phrase is still read', async () => {
			await start();
			await user.type('watch Friday');
			await labelsOf(user).dblclick();
			await expectLabels();
			await user.type(' !low\n');
			await expectTodo('watch Friday 🔽');
		});

		test('nothing is read with the setting off', async () => {
			await start({ readDates: false });
			await user.type('call Ann tomorrow');
			await user.idle();
			await expectLabels();
			await user.press('Enter');
			await expectTodo('call Ann tomorrow');
		});

		test('Enter reads the text as it is, even if no label was drawn for it', async () => {
			await start();
			await user.type('call Ann today');
			await user.run(() => {
				document.activeElement.value = 'call Ann tomorrow';
				document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', cancelable: true }));
			});
			await expectTodo('call Ann 📅 {1}');
		});
	});

	test('todos that are typed ahead of a slow disk keep their order, depth and days', FAULT_HOOKS, async () => {
		await user.configure({ notes: { 'B.md': '- [ ] a\n' } });
		await user.command('show-vault');
		await user.row('a').waitFor();
		await user.press('End', 'Control+Enter');
		const write = await user.hold('write', 'B.md');
		await user.type('b tomorrow\n');
		await user.press('Tab');
		await user.type('c today\nd\n');
		await write.release();
		await user.expectFiles(dated({ 'B.md': '- [ ] a\n- [ ] b 📅 {1}\n\t- [ ] c 📅 {0}\n\t- [ ] d\n' }));
	});

	test('a todo that cannot be written comes back with its words', FAULT_HOOKS, async () => {
		await user.configure({ notes: { [INBOX]: '' } });
		await user.command('open-inbox');
		await user.expectFocus('input');
		await user.run((path) => void host.failWrites(path), INBOX);
		await user.type('b tomorrow\n');
		await user.expectNotice(/Could not add/);
		expect(await user.page.getByLabel('Add a task').inputValue()).toBe('b tomorrow');
		await expectLabels('Due: Tomorrow. ');
	});

	test('or in a notice, and never joined to the next one', FAULT_HOOKS, async () => {
		await user.configure({ notes: { [INBOX]: '' } });
		await user.command('open-inbox');
		await user.expectFocus('input');
		const write = await user.hold('write', INBOX);
		await user.type('ash\nbeech tomorrow\ncedar');
		await user.run((path) => void host.failWrites(path), INBOX);
		await write.release();
		await user.expectNotice(/Could not add.*\nbeech tomorrow/);
		expect(await user.page.getByLabel('Add a task').inputValue()).toBe('cedar');
	});

	test('a new row that is left is read too, and a row that is edited is not', async () => {
		await user.inSidebar('- [ ] a', 'ArrowDown', 'F2');
		await user.type(' tomorrow');
		await user.press('Control+Enter');
		await user.type('b tomorrow');
		await user.page.locator('.cm-content').focus();
		await user.expectNote(dated('- [ ] a tomorrow\n- [ ] b 📅 {1}'));
	});

	test('pasted lines and a script’s text stay as they are', async () => {
		await user.open('', { notes: { [INBOX]: '' } });
		await user.command('capture');
		await user.paste('a tomorrow\nb !high');
		await user.press('Enter');
		await user.expectFiles({ [INBOX]: '- [ ] a tomorrow\n- [ ] b !high\n' });
		await user.api('add', { path: 'A.md', text: 'c tomorrow' });
		await expect.poll(() => user.run(() => window.editor.getValue().trim())).toBe('- [ ] c tomorrow');
	});

	test('in Due, a typed day beats the day of the group, for that todo alone', async () => {
		await user.configure({ notes: dated({ 'B.md': '- [ ] a 📅 {1}\n' }) });
		await user.command('show-due');
		await expectGroups(user, 'Tomorrow a');
		await user.page
			.getByRole('treeitem', { name: /^a\b/ })
			.locator('.todo-outliner-text')
			.click({ position: { x: 3, y: 5 } });
		await user.idle();
		await user.press('Control+Enter');
		await user.type('b !low\nc in 3 days\nd\n');
		await user.expectSaved({
			'B.md': `- [ ] a 📅 ${day(1)}\n- [ ] b 🔽 📅 ${day(1)}\n- [ ] c 📅 ${day(3)}\n- [ ] d 📅 ${day(1)}\n`,
		});
	});

	test('the labels cover no row', async () => {
		await user.inSidebar('- [ ] a\n- [ ] b', 'ArrowDown', 'Control+Enter');
		await user.type('c tomorrow');
		await expectLabels('Due: Tomorrow. ');
		await user.idle();
		await user.settle();
		const labels = await user.page.locator('.todo-outliner-phrases').boundingBox();
		expect(labels.y + labels.height).toBeLessThanOrEqual((await user.row('b').boundingBox()).y + 1);
	});
});

describe('on a phone', () => {
	const user = useBrowser({ platform: 'mobile' });

	test('a tap on a label keeps the words, and the field stays open', async () => {
		await user.open('- [ ] a');
		await user.command('add-todo');
		await user.expectFocus('textarea');
		await user.type('watch Friday');
		await user.tap(labelsOf(user));
		await user.expectFocus('textarea');
		await user.press('Enter');
		await user.expectNote('- [ ] a\n- [ ] watch Friday');
	});
});
