import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS, HOST_ONLY } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { dated, expectGroups, rowStarting, showScopeOf } from '../../support/days.js';

const LEFTOVERS = 'Left in earlier daily notes';

describe('on the desktop', () => {
	const user = useBrowser();
	const row = (start) => rowStarting(user, start);
	const showDue = (notes, settings) => showScopeOf(user, 'due', notes, settings);
	const leftovers = () => user.row(LEFTOVERS).locator('[data-count]').getAttribute('data-count');

	test('a todo rises within its day as it gets a priority, and the cursor goes with it', async () => {
		await showDue({ 'B.md': '- [ ] ash 📅 {0}\n- [ ] elm 🔽 📅 {0}\n', 'C.md': '- [ ] fir 📅 {0}\n' });
		await expectGroups(user, 'Today ash fir elm');
		await user.type('fir');
		await user.command('set-priority');
		await user.pick('medium');
		await expectGroups(user, 'Today fir‸ ash elm');
	});

	test("a todo that is added beside one in tomorrow's note needs no date", async () => {
		await showDue({ '{1}.md': '- [ ] ash\n' });
		await user.press('ArrowDown', 'Control+Enter', 'e', 'Enter');
		await expectGroups(user, 'Tomorrow ash e');
		await user.expectFiles(dated({ '{1}.md': '- [ ] ash\n- [ ] e\n' }));
	});

	test('one row counts what the last two weeks have left, follows it, and starts the carry-over', async () => {
		await showDue({
			'{-1}.md': '- [ ] ash\n\t- [ ] bud\n- [>] elm\n- [x] fir\n',
			'{-14}.md': '- [/] oak\n',
			'{-15}.md': '- [ ] yew\n',
		});
		await expect.poll(leftovers).toBe('2');
		await user.run((path) => app.vault.delete(app.vault.getFileByPath(path)), dated('{-14}.md'));
		await expect.poll(leftovers).toBe('1');
		await user.row(LEFTOVERS).dblclick();
		await user.page.getByRole('button', { name: /^Move/ }).click();
		await expectGroups(user, 'Today ash >bud');
		await user.row(LEFTOVERS).waitFor({ state: 'detached' });
	});

	test('Enter on that row starts the carry-over too, and Mod-Enter adds under Today', async () => {
		await showDue({ '{-1}.md': '- [ ] ash\n' });
		await user.press('Home', 'Enter');
		await user.page.getByRole('button', { name: 'Cancel' }).click();
		await user.page.getByRole('tree').focus();
		await user.press('Control+Enter', 'e', 'Enter');
		await expectGroups(user, 'Today e');
	});

	test('keys with a modifier reach a field that is still waiting to open', FAULT_HOOKS, async () => {
		await showDue({ '{0}.md': '- [ ] ash\n- [ ] elm\n' });
		const write = await user.hold('write', dated('{0}.md'));
		await user.press('ArrowDown', 'Space', 'ArrowDown', 'Control+Enter');
		await user.type('a tomorrow');
		await user.press('Shift+Enter', 'b', 'x', 'Shift+ArrowLeft', 'c', 'Enter');
		await write.release();
		await user.expectFiles(dated({ '{0}.md': '- [x] ash\n- [ ] elm\n- [ ] a tomorrow\n- [ ] bc\n' }));
	});

	test('a todo that is added under Today is counted there after midnight', HOST_ONLY, async () => {
		const clock = await user.takeClock();
		await clock.setSystemTime(new Date(2030, 0, 9, 23, 55));
		await user.command('show-due');
		await user.press('Control+Enter', 'a', 'Enter', 'Escape');
		await expectGroups(user, 'Today a');
		await clock.fastForward('06:00');
		await expect.poll(leftovers).toBe('1');
	});

	test('"Plan all for today" takes a collapsed Overdue, with its dated subtasks, as one step', async () => {
		const notes = {
			'B.md': '- [ ] ash 📅 {-1}\n\t- [ ] bud 📅 {-3}\n',
			'C.md': '- [ ] elm ⏳ {-2} 📅 {9}\n- [ ] fir 📅 {1}\n',
		};
		await showDue(notes);
		await user.press('Home', 'ArrowLeft', 'Shift+F10');
		await user.chooseInMenu('Plan all for today');
		await expectGroups(user, 'Today ash >bud elm', 'Tomorrow fir');
		await user.expectFiles(dated({ 'C.md': '- [ ] elm ⏳ {0} 📅 {9}\n- [ ] fir 📅 {1}\n' }));
		await user.press('Control+z');
		await user.expectFiles(dated(notes));
	});

	test("a day's menu takes only what the filter shows", async () => {
		await showDue({ 'B.md': '- [ ] ash 📅 {0}\n- [ ] elm 📅 {0}\n' });
		await user.press('Control+f');
		await user.type('elm');
		await expectGroups(user, 'Today elm');
		await user.row('Today').click({ button: 'right' });
		await user.chooseInMenu('Move all to another day…');
		await user.pick('tomorrow');
		await user.expectFiles(dated({ 'B.md': '- [ ] ash 📅 {0}\n- [ ] elm 📅 {1}\n' }));
	});

	test("a day's menu selects its rows, and adds a todo", async () => {
		await showDue({ 'B.md': '- [ ] ash 📅 {0}\n- [ ] elm 📅 {0}\n- [ ] fir 📅 {1}\n' });
		await user.row('Today').click({ button: 'right' });
		await user.chooseInMenu('Select all');
		await expect.poll(() => user.selectedRows()).toEqual(['ash Today', 'elm Today']);
		await user.row('Tomorrow').click({ button: 'right' });
		await user.chooseInMenu('Add todo');
		await user.type('gum\n');
		await expectGroups(user, 'Today ash elm', 'Tomorrow gum fir');
	});

	test('what was done today can be opened below Today, and the cursor stays with the open todos', async () => {
		await showDue(
			{ 'B.md': '- [ ] ash 📅 {0}\n- [ ] elm 📅 {0}\n- [x] fir ✅ {0}\n- [x] oak ✅ {-1}\n' },
			{ doneDates: true },
		);
		await expectGroups(user, 'Today ash elm');
		await user.page.getByLabel('Collapse all').waitFor();
		await user.row('Done today').click();
		await expectGroups(user, 'Today ash elm', 'Done fir');
		await user.press('Home', 'ArrowDown', 'Space');
		await expectGroups(user, 'Today elm‸', 'Done ash fir');
		await user.page.getByText('1 open').waitFor();
		await user.drag(row('elm'), 'inside', 'Done today');
		await user.idle();
		await expectGroups(user, 'Today elm', 'Done ash fir');
	});

	test.each([
		['ash', 'Control+Shift+ArrowDown', /another day, priority or heading/],
		['elm', 'Control+Shift+ArrowDown', /in another note/],
		['fir', 'Tab', /in another note/],
		['fir', 'Control+Shift+ArrowDown', /cannot move further down/],
	])('on %s, %s changes nothing and says why', async (name, key, why) => {
		const notes = { 'B.md': '- [ ] ash ⏫ 📅 {0}\n- [ ] elm 📅 {0}\n', 'C.md': '- [ ] fir 📅 {0}\n' };
		await showDue(notes);
		await user.type(name);
		await user.press(key);
		await user.expectNotice(why);
		await user.expectFiles(dated(notes));
	});
});

describe('on a phone', () => {
	const user = useBrowser({ platform: 'mobile' });

	test("a long press opens a day's menu, and a tap opens what was done", async () => {
		await showScopeOf(user, 'due', { 'B.md': '- [ ] ash 📅 {-1}\n- [x] elm ✅ {0}\n' });
		await user.tap(user.row('Done today'));
		await expectGroups(user, 'Overdue ash', 'Done elm');
		const finger = await user.fingers();
		await finger('Start', await user.centreOf('Overdue'));
		await user.idle();
		await finger('End');
		await user.chooseInMenu('Plan all for today');
		await expectGroups(user, 'Today ash', 'Done elm');
	});
});
