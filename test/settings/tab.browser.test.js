import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const setting = (name) => user.page.locator('.setting-item', { has: user.page.getByText(name, { exact: true }) });
const expectStored = (data) =>
	expect.poll(() => user.run(() => app.plugins.plugins['todo-outliner'].loadData())).toEqual({ version: 2, ...data });

test('one list of shortcuts reads and writes the four stored keys', async () => {
	await user.configure({ settings: { version: 2, moveKeyMod: false, moveKeyAlt: true } });
	await user.openSettings();
	const list = setting('Keys to move items').locator('select');
	expect(await list.locator('option:checked').textContent()).toBe('Alt-Shift-Up and Down');
	await list.selectOption({ label: 'Alt-Up and Down' });
	await expectStored({ moveKeys: true, moveKeyMod: false, moveKeyAlt: true, moveKeyShift: false });
	await list.selectOption({ label: 'None' });
	await expectStored({ moveKeys: false, moveKeyMod: false, moveKeyAlt: true, moveKeyShift: false });
});

test('a suggested folder holds the task lists, with no pattern in sight', async () => {
	await user.configure({ notes: { 'To do (all)/Shop.md': '- [ ] a' }, settings: { version: 2, taskLists: true } });
	await user.openSettings();
	expect(
		await user.page
			.getByText(/regular expression|pattern/)
			.filter({ visible: true })
			.count(),
	).toBe(0);
	await setting('Folder for task lists').locator('input').fill('to d');
	await user.page.locator('.suggestion-item', { hasText: 'To do (all)' }).click();
	await expectStored({
		taskLists: true,
		tasksFolder: 'To do (all)',
		taskFilePattern: String.raw`^To do \(all\)\/.*\.md$`,
		inboxPath: 'To do (all)/Inbox.md',
	});
	await user.run(() => app.setting.close());
	await user.switchTo('To do (all)/Shop.md');
	await user.expectView('todo-outliner-tasks');
});

test('an emptied folder makes no task file of the whole vault, and an inbox that exists stays', async () => {
	await user.configure({ notes: { 'Tasks/Inbox.md': '' }, settings: { version: 2 } });
	await user.openSettings();
	await setting('Folder for task lists').locator('input').fill('Other');
	await expectStored({ tasksFolder: 'Other', taskFilePattern: String.raw`^Other\/.*\.md$` });
	await setting('Folder for task lists').locator('input').fill('');
	await expectStored({ tasksFolder: 'Tasks', taskFilePattern: String.raw`^Tasks\/.*\.md$` });
});

test('a pattern of the user’s own is kept, and pointed out', async () => {
	await user.configure({ settings: { version: 2, taskFilePattern: 'todo', inboxPath: 'In.md' } });
	await user.openSettings();
	await setting('Folder for task lists').locator('input').fill('Other');
	await expectStored({ tasksFolder: 'Other', taskFilePattern: 'todo', inboxPath: 'In.md' });
	await setting('A pattern of your own is in use').waitFor();
});
