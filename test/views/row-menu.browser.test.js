import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { imitateTasks } from '../support/imitations/tasks.js';

const FURTHER = ['Dates and priority…', 'Move or sort…', 'Copy or paste…', 'More…'];

const titlesOf = (user) => user.page.locator('.menu-item-title').allInnerTexts();

async function openMenu(user, label) {
	await user.row(label).first().click({ button: 'right' });
	await user.page.locator('.menu').waitFor();
}

/** Returns the entries of each further menu. It is driven by keys, since a quick second click would be dropped. */
async function furtherMenus(user) {
	const menus = {};
	for (const name of FURTHER) {
		await user.press('Shift+F10');
		await user.chooseInMenu(name);
		menus[name] = await titlesOf(user);
		await user.press('Escape');
	}
	return menus;
}

/** Gives the menu all that it can have: Tasks, a last place, a folder to exclude and another tag. */
async function crowd(user) {
	await user.run(imitateTasks);
	await user.configure({ notes: { 'Shed.md': '', 'P/B.md': '- [ ] a #x\n- [ ] b #y\n- [ ] moved #z' } });
	await user.command('show-tags');
	await openMenu(user, 'moved #z');
	await user.chooseInMenu('Move to note…');
	await user.pick('Shed');
	await expect.poll(() => user.stored('Shed.md')).toContain('moved');
	await user.command('show-tags');
	await openMenu(user, 'a #x');
}

describe('on the desktop', () => {
	const user = useBrowser();

	test('the most used entries are at the top level, and the others one step further in', async () => {
		await user.inSidebar('- [ ] a', 'ArrowDown', 'Shift+F10');
		expect((await titlesOf(user)).join()).toBe(
			'Mark as done,Edit,Add todo,Schedule for today,Schedule for tomorrow,Dates and priority…,' +
				'Move to note…,Move or sort…,Copy or paste…,More…,Delete',
		);
		await user.press('Escape');
		expect(Object.values(await furtherMenus(user)).map(String)).toEqual([
			'Set scheduled date…,Move to another day…,Set due date…,Set priority…,Set repeat…',
			"Move to today's note,Move to the inbox,Move next to…,Indent,Outdent,Move up,Move down,Convert between item and heading," +
				'Sort done last,Sort by text,Sort by due date,Sort by priority',
			'Cut,Copy,Paste,Duplicate,Copy link to todo',
			'Set status…,Add tag…,Open in editor,Undo,Redo',
		]);
	});

	test('the last place is the twelfth entry, and what a view adds is under More', async () => {
		await crowd(user);
		const titles = await titlesOf(user);
		expect([titles.length, titles[7]]).toEqual([12, expect.stringMatching(/^Move to Shed/)]);
		await user.chooseInMenu('More…');
		expect((await titlesOf(user)).join()).toBe(
			'Set status…,Add tag…,Edit in Tasks…,Open in editor,Move to another tag…,Exclude this folder,Undo,Redo',
		);
	});

	test("a note's own row needs no further menu", async () => {
		await user.configure({ notes: { 'P/B.md': '- [ ] a' } });
		await user.command('show-vault');
		await openMenu(user, 'P/B');
		const titles = await titlesOf(user);
		expect(titles).toContain('Exclude this folder');
		expect(titles.filter((title) => FURTHER.includes(title))).toEqual([]);
	});
});

describe('on a phone', () => {
	const user = useBrowser({ platform: 'mobile' });

	test('twelve entries are the most, with or without a selection, and all are in sight', async () => {
		await crowd(user);
		expect(await titlesOf(user)).toHaveLength(12);
		expect(await user.page.locator('.menu').evaluate((menu) => menu.scrollHeight <= menu.clientHeight)).toBe(true);
		await user.chooseInMenu('Move or sort…');
		expect((await titlesOf(user))[1]).toMatch(/^Move to Shed/);
		await user.press('Escape', 'Control+Space', 'Shift+F10');
		const titles = await titlesOf(user);
		expect([titles.length, titles.includes('Select')]).toEqual([12, false]);
	});
});
