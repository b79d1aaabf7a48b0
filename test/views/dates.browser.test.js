import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { dated, day, rowStarting } from '../support/days.js';
import { imitateTasks } from '../support/imitations/tasks.js';

const user = useBrowser();
const row = (start) => rowStarting(user, start);
const suggestions = () => user.page.locator('.suggestion-item').allInnerTexts();
const inMenu = async (start, ...titles) => {
	await row(start).click({ button: 'right' });
	for (const title of titles) await user.chooseInMenu(title);
};

test('every spelling shows as a chip, but not an impossible date or code', async () => {
	await user.open(
		dated(
			[
				'- [ ] **a** ⏫ 🔁 every day 🛫 {-1} ⏳ {0} 📅 {1}',
				'- [x] b [priority:: low] (due:: {0}) [completion:: {-1}] ➕ {-1}',
				'- [-] c @{{1}} ❌ {0}',
				'- [ ] d 📅 2030-02-30 `📅 2030-01-01`',
			].join('\n'),
		),
	);
	await user.expectRows(
		'[ ] a High every day Started yesterday Scheduled today Tomorrow',
		'[x] b Low Today Done yesterday Created yesterday',
		'[-] c Tomorrow Cancelled today',
		'[ ] d 📅 2030-02-30 📅 2030-01-01',
	);
	expect(await user.page.locator('.todo-outliner-chip').count()).toBe(11);
});

test('overdue, today and the future each look different, until the todo is done', async () => {
	await user.open(dated('- [ ] a 📅 {-1}\n- [ ] b 📅 {0}\n- [ ] c 📅 {1}\n- [x] d 📅 {-1}'));
	await row('d').waitFor();
	const [overdue, today, future, done] = await user.page
		.locator('time')
		.evaluateAll((chips) => chips.map((chip) => getComputedStyle(chip).color));
	expect([new Set([overdue, today, future]).size, done]).toEqual([3, future]);
});

test('the built plugin reads a day with a time as the source does', async () => {
	await user.open('- [ ] a‸');
	await user.command('set-due');
	await user.pick('tomorrow 5.30');
	await user.expectNote(`- [ ] a 📅 ${day(1)}`);
});

test('set-due offers the usual choices, and shows the date that it has understood', async () => {
	await user.open('- [ ] a‸ ^id');
	await user.command('set-due');
	const labels = async () => (await suggestions()).map((text) => text.split('\n')[0]);
	await expect.poll(labels).toEqual(expect.arrayContaining(['Today', 'Tomorrow', 'Monday', 'In a week', 'No date']));
	await user.type('feb 30');
	await user.page.getByText('That is not a date').waitFor();
	await user.press('Enter', 'Control+a');
	await user.type('in 2 weeks');
	await expect.poll(suggestions).toEqual([`in 2 weeks\n${await user.date('ddd, ll', 14)}`]);
	await user.press('Enter');
	await user.expectNote(dated('- [ ] a‸ 📅 {14} ^id'));
	await user.press('Control+z');
	await user.expectNote('- [ ] a‸ ^id');
});

test('it acts on each todo of a selection, in the editor and in the sidebar', async () => {
	await user.open(dated('«- [ ] a [due:: {5}] b\n- plain\n- [ ] c»\n- [ ] d'));
	await user.command('set-due');
	await user.pick('tom');
	await user.expectNote(dated('- [ ] a [due:: {1}] b\n- plain\n- [ ] c 📅 {1}\n- [ ] d'));
	await user.command('open-sidebar');
	await user.press('Control+a');
	await user.command('set-due');
	await user.pick('no');
	await user.expectNote('- [ ] a b\n- plain\n- [ ] c\n- [ ] d');
});

test('it finds its todo again if the note changes while it asks', async () => {
	await user.open('- [ ] a‸');
	await user.command('set-due');
	await user.run(() => window.editor.replaceRange('- [ ] new\n', { line: 0, ch: 0 }));
	await user.pick('today');
	await user.expectNote(dated('- [ ] new\n- [ ] a 📅 {0}'));
});

test("the menu sets and removes a priority, and a new field is spelled as Tasks' setting says", async () => {
	await user.run(imitateTasks, { format: 'dataview' });
	await user.open('- [ ] a\n- [ ] b 🔽');
	await inMenu('a', 'Set priority…');
	await user.pick('high');
	await inMenu('b', 'Set due date…');
	await user.pick('today');
	await user.expectNote(`- [ ] a  [priority:: high]\n- [ ] b 🔽 📅 ${day(0)}`);
	await inMenu('b', 'Set priority…');
	await user.pick('none');
	await user.expectNote(`- [ ] a  [priority:: high]\n- [ ] b 📅 ${day(0)}`);
});

test('without Tasks, the menu does not offer it', async () => {
	await user.open('- [ ] a');
	await inMenu('a', 'More…');
	expect(await user.page.locator('.menu').innerText()).toMatch(/Add tag…\nOpen in editor/);
});

test.each([
	['an edit', '- [/] b ⏫ ^id', '> 1. [/] b ⏫ ^id\n>    note'],
	['a cancelled dialog', '', '> 1. [ ] a ^id\n>    note'],
	['a next occurrence', '- [ ] a\n- [x] a ^id', '> 1. [ ] a\n> 2. [x] a ^id\n>    note'],
])('"Edit in Tasks…" writes %s, and keeps the margin and the notes', async (_, answer, note) => {
	await user.run(imitateTasks);
	await user.open('> 1. [ ] a ^id\n>    note');
	await inMenu('a', 'Edit in Tasks…');
	expect(await user.run(() => window.tasksDialog.line)).toBe('- [ ] a ^id');
	await user.run((answer) => window.tasksDialog.close(answer), answer);
	await user.idle();
	await user.expectNote(note);
});

test('what was typed in Tasks is shown if its todo has gone meanwhile', async () => {
	await user.run(imitateTasks);
	await user.open('- [ ] a');
	await inMenu('a', 'Edit in Tasks…');
	await user.run(() => window.editor.setValue('- [ ] other'));
	await user.run(() => window.tasksDialog.close('- [ ] typed'));
	await user.expectNotice(/not written:\n- \[ \] typed/);
	await user.expectNote('- [ ] other');
});

test.each([
	['- [ ] call ‸', '- [ ] call Ann‸ 📅 2030-01-31'],
	['- [ ] call ‸^id', '- [ ] call Ann‸ 📅 2030-01-31 ^id'],
	['- [ ] ‸', '- [ ] Ann‸ 📅 2030-01-31'],
	['- [ ] call ‸ today', '- [ ] call Ann‸ today 📅 2030-01-31'],
])('a word that is typed after a date is set in %j stays apart from its neighbours', async (before, after) => {
	await user.open(before);
	await user.command('set-due');
	await user.pick('2030-01-31');
	await user.type('Ann');
	await user.expectNote(after);
});
