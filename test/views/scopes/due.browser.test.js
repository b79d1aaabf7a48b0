import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS, HOST_ONLY } from '../../driver/marks.js';
import { dated, day, expectGroups, rowStarting } from '../../support/days.js';
import { useBrowser } from '../../support/browser.js';

const NOTES = dated({
	'Shed.md': '- [ ] ash 📅 {-2}\n\t- [ ] bud\n- [ ] elm [due:: {0}]\n- [ ] none\n- [x] done 📅 {0}\n',
	'P/Yard.md': '- [ ] fir @{{1}}\n- [ ] oak ⏳ {3} 📅 {30}\n- [ ] yew 🛫 {30}\n',
});

describe('on the desktop', () => {
	const user = useBrowser();
	const row = (start) => rowStarting(user, start);
	const weekday = (days) => user.date('dddd', days);

	async function showDue(notes = NOTES, settings) {
		await user.configure({ notes, settings });
		await user.command('show-due');
		await user.idle();
	}

	test("Today takes in today's note when it arrives with a weekday in another language", async () => {
		const name = await user.page.evaluate(() => {
			window.moment.updateLocale('de', {
				weekdays: 'Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag'.split(' '),
			});
			window.moment.locale('en');
			return window.moment().locale('de').format('YYYY-MM-DD dddd');
		});
		await showDue(dated({ 'Shed.md': '- [ ] elm 📅 {0}\n' }), { dailyFormat: 'YYYY-MM-DD dddd' });
		await user.page.evaluate((path) => window.app.vault.create(path, '- [ ] gum\n').then(() => {}), `${name}.md`);
		await expect.poll(() => row('gum').count()).toBe(1);
	});

	test("todos are grouped by day, name their note and keep their subtasks, and Today has today's note", async () => {
		await showDue(
			{ ...NOTES, [`Days/${day(0)}.md`]: '- [ ] gum\n', [`Days/${day(-1)}.md`]: '- [ ] old\n' },
			{ dailyFolder: 'Days' },
		);
		await expectGroups(
			user,
			'Overdue ash >bud',
			'Today gum elm',
			'Tomorrow fir',
			`${await weekday(3)} oak`,
			'Later yew',
		);
		expect(
			await row('fir')
				.locator('[data-aside]')
				.evaluate((el) => getComputedStyle(el, '::before').content),
		).toBe('"Yard"');
		expect(await user.page.getByRole('treeitem', { level: 1 }).count()).toBe(10);
		await user.page.getByText('6 open').waitFor();
	});

	test("a note that becomes today's joins Today, and one that changes is followed", async () => {
		await showDue({ 'Filed/B.md': '- [ ] gum\n' });
		await user.page.getByText('Nothing is due.').waitFor();
		await user.run((path) => app.vault.rename(app.vault.getFileByPath('Filed/B.md'), path), `Filed/${day(0)}.md`);
		await expectGroups(user, 'Today gum');
		await user.open(dated('- [ ] ash 📅 {1}‸'));
		await expectGroups(user, 'Today gum', 'Tomorrow ash');
		await user.press('Backspace');
		await expectGroups(user, 'Today gum');
	});

	test('the usual keys work, and the cursor follows its todo to another day', async () => {
		await showDue();
		await user.press('ArrowDown', 'ArrowLeft', 'ArrowDown', 'ArrowDown', 'F2', 'Home', 'x', 'Enter');
		await row('xelm').waitFor();
		await user.command('set-due');
		await user.pick('tomorrow');
		await expectGroups(user, 'Overdue ash', 'Tomorrow fir xelm‸', `${await weekday(3)} oak`, 'Later yew');
		await user.press('Space');
		await user.expectFiles({
			'Shed.md': NOTES['Shed.md'].replace(dated('[ ] elm [due:: {0}]'), dated('[x] xelm [due:: {1}]')),
		});
		await user.press('Control+z', 'Control+z', 'Control+z');
		await user.expectFiles(NOTES);
		await user.press('End', 'Enter');
		await expect.poll(() => user.run(() => app.workspace.getActiveFile()?.path)).toBe('P/Yard.md');
	});

	test("keys on a day's row change no note, and a collapsed day leaves nothing selected", async () => {
		await showDue();
		await user.press('Home', 'Space', 'Delete', 'F2', 'Enter', 'Control+Shift+ArrowDown');
		await user.press('Shift+ArrowDown', 'Shift+ArrowDown');
		await expect.poll(() => user.selectedRows()).toHaveLength(2);
		await user.row('Overdue').locator('.todo-outliner-twisty').click();
		await user.press('Space', 'Delete');
		await user.idle();
		await user.expectFiles(NOTES);
	});

	test('a row moves and nests only among those of its note and day', async () => {
		const note = (...lines) => dated({ 'B.md': lines.join('\n') });
		await showDue(note('- [ ] ash 📅 {0}', '- [ ] fir 📅 {1}', '- [ ] elm 📅 {0}', '# h', '- [ ] oak 📅 {0}'));
		await user.type('fir');
		await user.press('Tab', 'Control+Shift+ArrowUp', 'ArrowUp', 'ArrowUp', 'Control+Shift+ArrowUp', 'ArrowUp', 'Tab');
		await user.expectFiles(
			note('- [ ] ash 📅 {0}', '\t- [ ] elm 📅 {0}', '- [ ] fir 📅 {1}', '# h', '- [ ] oak 📅 {0}'),
		);
	});

	test('a drag to another day changes a plan or a deadline that would pass, in its own spelling', async () => {
		await showDue();
		await user.drag(row('ash'), 'inside', 'Today');
		// The rows below shift when Overdue goes.
		await expectGroups(user, 'Today ash >bud elm', 'Tomorrow fir', `${await weekday(3)} oak`, 'Later yew');
		await user.drag(row('oak'), 'above', row('fir'));
		await expectGroups(user, 'Today ash >bud elm', 'Tomorrow fir oak', 'Later yew');
		await user.drag(row('elm'), 'inside', await weekday(2));
		await user.expectFiles({
			'Shed.md': NOTES['Shed.md'].replace(`:: ${day(0)}`, `:: ${day(2)}`).replace(day(-2), day(0)),
			'P/Yard.md': NOTES['P/Yard.md'].replace(day(3), day(1)),
		});
	});

	test('a selection is dragged as one step, Later asks for the day, and Overdue takes nothing', async () => {
		await showDue();
		await user.drag(row('fir'), 'inside', 'Overdue');
		await row('elm').click({ modifiers: ['ControlOrMeta'], position: { x: 200, y: 8 } });
		await user.drag(row('elm'), 'inside', 'Later');
		await user.pick('in 3 weeks');
		await expectGroups(user, 'Overdue ash >bud', `${await weekday(3)} oak`, 'Later fir elm yew');
		await user.press('Control+z');
		await user.expectFiles(NOTES);
	});

	test('the menu moves a scheduled todo as a drag does', async () => {
		await showDue();
		await row('oak').click({ button: 'right' });
		await user.chooseInMenu('Move to another day…');
		await user.pick('today');
		await user.expectFiles({ 'P/Yard.md': NOTES['P/Yard.md'].replace(day(3), day(0)) });
	});

	test('the cursor stays on a todo that is moved to another note, be that new or not', async () => {
		await showDue(dated({ 'B.md': '- [ ] ash 📅 {-1}\n- [ ] elm 📅 {-1}\n- [ ] fir 📅 {-1}\n' }), { dailyFolder: 'Z' });
		await user.press('ArrowDown');
		await user.command('move-to-today');
		await expectGroups(user, 'Overdue elm fir ash‸');
		await user.press('ArrowUp', 'ArrowUp');
		await user.command('move-to-today');
		await expectGroups(user, 'Overdue fir ash elm‸');
	});

	test('a dated subtask goes along with its todo, and an undated one that is dragged gets a plan', async () => {
		await showDue(dated({ 'B.md': '- [ ] ash 📅 {0}\n\t- [ ] elm 📅 {0}\n\t- [ ] fir\n' }));
		await user.drag(row('ash'), 'inside', 'Tomorrow');
		await expectGroups(user, 'Tomorrow ash >elm >fir');
		await user.drag(row('fir'), 'inside', 'Today');
		await user.expectFiles(dated({ 'B.md': '- [ ] ash 📅 {1}\n\t- [ ] elm 📅 {1}\n\t- [ ] fir ⏳ {0}\n' }));
	});

	test('a drag to an earlier day keeps the deadlines, of subtasks too, and leaves no start after it', async () => {
		const note = (...lines) => dated({ 'B.md': lines.join('\n') });
		await showDue(note('- [ ] ash 🛫 {9} 📅 {20}', '\t- [ ] elm 📅 {15}', '\t- [x] fir 📅 {15}', '\t- [ ] oak 📅 {0}'));
		await user.drag(row('ash'), 'inside', 'Tomorrow');
		await expectGroups(user, 'Today oak', 'Tomorrow ash >elm');
		await user.expectFiles(
			note(
				'- [ ] ash 🛫 {1} ⏳ {1} 📅 {20}',
				'\t- [ ] elm ⏳ {1} 📅 {15}',
				'\t- [x] fir 📅 {15}',
				'\t- [ ] oak 📅 {0}',
			),
		);
	});

	test('a command plans as a drag does, but takes the plan only from the selected todo', async () => {
		await showDue(dated({ 'B.md': '- [ ] ash 📅 {1}\n\t- [ ] elm 📅 {1}\n' }));
		await user.press('ArrowDown');
		await user.command('schedule-today');
		await expectGroups(user, 'Today ash‸ >elm');
		await user.command('set-scheduled');
		await user.pick('no date');
		await user.expectFiles(dated({ 'B.md': '- [ ] ash 📅 {1}\n\t- [ ] elm ⏳ {0} 📅 {1}\n' }));
	});

	test("a new todo gets the day that it is added to: beside a row in its note, and else in today's", async () => {
		await showDue(dated({ 'B.md': '- [ ] ash 📅 {1}\n' }));
		await user.command('add-todo');
		await user.type('gum\n');
		await user.press('Escape');
		await expectGroups(user, 'Today gum', 'Tomorrow ash');
		await user.row('Tomorrow').click();
		await user.press('Control+Enter', 'f', 'Enter', 'Escape');
		await expectGroups(user, 'Today gum', 'Tomorrow f ash');
		await user.type('ash');
		await user.press('Control+Enter', 'e', 'Enter');
		await user.expectFiles(
			dated({ 'B.md': '- [ ] ash 📅 {1}\n- [ ] e 📅 {1}\n', '{0}.md': '- [ ] gum\n- [ ] f 📅 {1}\n' }),
		);
	});

	test('it reads a changed note once, and no other', FAULT_HOOKS, async () => {
		await showDue();
		await user.run(() => host.log.read.splice(0));
		await user.sync('Shed.md', dated('- [ ] gum 📅 {0}\n'));
		await row('gum').waitFor();
		await user.showScope('Vault');
		await user.showScope('Due');
		await user.idle();
		expect(await user.run(() => host.log.read)).toEqual(['Shed.md']);
	});

	test('Note, Vault and Due are a click or a command apart, and the workspace keeps the choice', async () => {
		const pressed = () => user.page.getByRole('button', { pressed: true }).getAttribute('aria-label');
		await user.open(dated('- [ ] ash\n- [ ] elm 📅 {0}'));
		await user.showScope('Due');
		await user.run(() => app.workspace.changeLayout(app.workspace.getLayout()));
		await expectGroups(user, 'Today elm');
		await user.run(() => app.workspace.detachLeavesOfType('todo-outliner-sidebar'));
		await user.command('show-vault');
		await user.expectRows('A', '  [ ] ash', '  [ ] elm Today');
		await user.expectFocus('[role=tree]');
		expect(await pressed()).toBe('Vault');
		await user.command('show-note');
		await user.expectRows('[ ] ash', '[ ] elm Today');
		expect(await pressed()).toBe('Note');
	});
});

describe.each([
	['Pacific/Kiritimati', '+14:00'],
	['Pacific/Pago_Pago', '-11:00'],
])('in %s', (timezoneId, offset) => {
	const user = useBrowser({ timezoneId });

	test('it turns over at midnight, and after sleep', HOST_ONLY, async () => {
		const clock = await user.takeClock();
		await clock.setSystemTime(`2030-01-09T23:50${offset}`);
		await user.configure({
			notes: { 'B.md': '- [ ] ash 📅 2030-01-09\n- [ ] elm 📅 2030-01-10\n', '2030-01-10.md': '- [ ] gum\n' },
		});
		await user.command('show-due');
		await expectGroups(user, 'Today ash', 'Tomorrow gum elm');
		await clock.fastForward('09:00');
		await expectGroups(user, 'Today ash', 'Tomorrow gum elm');
		await clock.fastForward('01:00');
		await expectGroups(user, 'Overdue ash', 'Today gum elm');
		await user.row('ash Yesterday').waitFor();
		// During sleep the clock goes on, and no timer runs.
		await clock.setSystemTime(`2030-01-12T08:00${offset}`);
		await user.run(() => window.dispatchEvent(new Event('focus')));
		await expectGroups(user, 'Overdue ash elm');
	});
});

describe('on a phone', () => {
	const user = useBrowser({ platform: 'mobile' });

	test('a finger drags a todo to another day', async () => {
		await user.configure({ notes: dated({ 'B.md': '- [ ] ash 📅 {0}\n' }) });
		await user.command('show-due');
		await user.idle();
		await user.slide(await user.centreOf('ash Today'), await user.centreOf('Tomorrow'), { rests: true });
		await user.expectFiles(dated({ 'B.md': '- [ ] ash 📅 {1}\n' }));
	});
});
