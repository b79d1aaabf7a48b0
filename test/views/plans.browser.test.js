import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';
import { dated, rowStarting } from '../support/days.js';
import { Player } from '../support/hurried-user.js';

const LABELLED = dated('- [ ] a ⏫ 🔁 every day 🛫 {-1} ⏳ {2} 📅 {5}\n- [ ] b');
/** Each command, with what is then typed, and what that makes of a todo that is due in five days. */
const COMMANDS = [
	['schedule-today', null, '⏳ {0} 📅 {5}'],
	['schedule-tomorrow', null, '⏳ {1} 📅 {5}'],
	['set-scheduled', 'in 2 days', '⏳ {2} 📅 {5}'],
	['reschedule', 'in 9 days', '📅 {9}'],
	['set-priority', 'high', '⏫ 📅 {5}'],
	['set-repeat', 'weekly', '🔁 every week 📅 {5}'],
];

const label = (user, field) => user.page.locator(`.todo-outliner-chip[data-field=${field}]`).first();
async function doubleTap(finger, point) {
	for (let count = 0; count < 2; count++) {
		await finger('Start', point);
		await finger('End');
	}
}
const menuTitles = (user) => user.page.locator('.menu-item-title').allInnerTexts();

describe('on the desktop', () => {
	const user = useBrowser();
	const suggestions = () => user.page.locator('.suggestion-item').allInnerTexts();
	const run = async (id, typed) => {
		await user.command(id);
		if (typed) await user.type(`${typed}\n`);
	};

	test.each(COMMANDS)('%s changes the selected todos in the editor, as one step', async (id, typed, fields) => {
		const note = dated('- [ ] a 📅 {5}\n- plain\n- [ ] b 📅 {5}\n- [ ] c');
		await user.open(`«${note.replace('\n- [ ] c', '»\n- [ ] c')}`);
		await run(id, typed);
		await user.expectNote(dated(`- [ ] a ${fields}\n- plain\n- [ ] b ${fields}\n- [ ] c`));
		await user.press('Control+z');
		await user.expectNote(note);
	});

	test.each(COMMANDS)('%s changes the selected rows of several notes, as one step', async (id, typed, fields) => {
		const notes = dated({ 'B.md': '- [ ] a 📅 {5}\n', 'C.md': '- [ ] b 📅 {5}\n' });
		await user.configure({ notes });
		await user.command('show-vault');
		await rowStarting(user, 'b').waitFor();
		await user.press('Control+a');
		await run(id, typed);
		await user.expectFiles(dated({ 'B.md': `- [ ] a ${fields}\n`, 'C.md': `- [ ] b ${fields}\n` }));
		await user.press('Control+z');
		await user.expectFiles(notes);
	});

	test('a task in a list is planned', async () => {
		await user.configure({ notes: { 'Tasks/Inbox.md': '- [ ] a\n\nnotes\n' }, settings: { taskLists: true } });
		await user.command('open-inbox');
		await user.idle();
		await user.press('ArrowDown');
		await user.command('schedule-tomorrow');
		await user.expectSaved(dated({ 'Tasks/Inbox.md': '- [ ] a ⏳ {1}\n\nnotes\n' }));
	});

	test('the plan can be removed, and the deadline stays', async () => {
		await user.open(dated('- [ ] a‸ ⏳ {1} 📅 {5}'));
		await run('set-scheduled', 'none');
		await user.expectNote(dated('- [ ] a‸ 📅 {5}'));
	});

	test.each([
		['- [ ] call ‸', '- [ ] call Ann‸ ⏳ {0}'],
		['- [ ] call ‸ 📅 {5}', '- [ ] call Ann‸ ⏳ {0} 📅 {5}'],
	])('typing goes on before the plan in %j', async (before, after) => {
		await user.open(dated(before));
		await user.command('schedule-today');
		await user.type('Ann');
		await user.expectNote(dated(after));
	});

	describe.each(['the editor', 'the sidebar'])('in %s, a command that does nothing says why', (surface) => {
		test.each([
			['- [ ] a‸ 📅 {0}', 'schedule-today', null, /that day already/],
			['- [x] a‸ 📅 {-1}', 'schedule-today', null, /closed todo/],
			['# h‸\n- [ ] a', 'schedule-tomorrow', null, /Go to a todo/],
			['- [ ] a‸', 'set-scheduled', 'none', /no scheduled date/],
			['- [ ] a‸ ⏫', 'set-priority', 'high', /that priority already/],
			['- [ ] a‸', 'set-repeat', 'none', /does not repeat/],
		])('%j, %s', async (note, id, typed, notice) => {
			await (surface === 'the editor' ? user.open(dated(note)) : user.inSidebar(dated(note), 'Home'));
			await run(id, typed);
			await user.expectNotice(notice);
			await user.expectNote(dated(note));
		});
	});

	test.each([
		['changed', 'tomorrow', '- [ ] a‸\n  b ⏳ {1}\n\t- [ ] c\n- [ ] d ⌄\n\t- [ ] e'],
		['removed', 'none', '- [ ] a‸\n  b\n\t- [ ] c\n- [ ] d ⌄\n\t- [ ] e'],
	])('a fold opens when a date behind it is %s', async (_, typed, after) => {
		await user.open(dated('- [ ] a‸ ⌄\n  b ⏳ {5}\n\t- [ ] c\n- [ ] d ⌄\n\t- [ ] e'));
		await run('set-scheduled', typed);
		await user.expectNote(dated(after));
	});

	test("the editor's menu has the actions that suit the todo", async () => {
		const showMenu = async (text) => {
			const { x, y } = await user.pointOf(text);
			await user.page.mouse.click(x, y);
			await user.page.mouse.click(x, y, { button: 'right' });
			return (await menuTitles(user)).filter((title) => /^Set|^Schedule|day/.test(title));
		};
		await user.open('- [ ] ash\n- [x] elm\n- fir');
		expect(await showMenu('fir')).toEqual([]);
		await user.press('Escape');
		expect(await showMenu('elm')).toEqual(['Set due date…', 'Set priority…']);
		await user.press('Escape');
		expect(await showMenu('ash')).toHaveLength(7);
		await user.chooseInMenu('Schedule for tomorrow');
		await user.expectNote(dated('- [ ] ash ⏳ {1}\n- [x] elm\n- fir'));
	});

	test("the editor's menu acts on the todo that was right-clicked", async () => {
		await user.open('- [ ] ash‸\n- [ ] elm');
		const { x, y } = await user.pointOf('elm');
		await user.page.mouse.click(x, y, { button: 'right' });
		await user.chooseInMenu('Schedule for today');
		await user.expectNote(dated('- [ ] ash\n- [ ] elm ⏳ {0}'));
	});

	describe('a hotkey in a field', () => {
		async function pressHotkeyOf(id) {
			await user.run(
				(id) => app.hotkeyManager.setHotkeys(`todo-outliner:${id}`, [{ modifiers: ['Alt'], key: 'T' }]),
				id,
			);
			await user.press('Alt+t');
		}

		test.each([
			['F2', 'schedule-today', '', '- [ ] a milk ⏳ {0}'],
			['F2', 'set-priority', 'high\n', '- [ ] a milk ⏫'],
			['Control+Enter', 'schedule-today', '', '- [ ] a\n- [ ] milk ⏳ {0}'],
			['Control+Enter', 'toggle-todo', '', '- [ ] a\n- [x] milk'],
			['Control+Enter', 'add-todo', 'eggs\n', '- [ ] a\n- [ ] milk\n- [ ] eggs'],
		])('after %s, that of %s is for the text in the field', async (key, id, typed, after) => {
			await user.inSidebar('- [ ] a', 'ArrowDown', key);
			await user.type(' milk');
			await pressHotkeyOf(id);
			await user.type(typed);
			await user.idle();
			await user.expectNote(dated(after));
			expect(await user.notices()).toEqual([]);
		});

		test('waits for a field that a slow disk has not yet opened', FAULT_HOOKS, async () => {
			await user.configure({ notes: { 'B.md': '- [ ] a\n- [ ] b\n' } });
			await user.command('show-vault');
			await user.row('a').waitFor();
			const write = await user.hold('write', 'B.md');
			await user.press('ArrowDown', 'Space', 'ArrowDown', 'Control+Enter');
			await user.type('milk');
			await pressHotkeyOf('toggle-todo');
			await write.release();
			await user.expectFiles({ 'B.md': '- [x] a\n- [ ] b\n- [x] milk\n' });
		});

		test('leaves other rows alone if the todo gets none', async () => {
			await user.inSidebar('- [ ] apple', 'Control+f');
			await user.type('apple');
			await user.press('ArrowDown', 'Control+Enter');
			await user.type('milk');
			await pressHotkeyOf('toggle-todo');
			await user.expectNotice(/command did nothing/);
			await user.expectNote('- [ ] apple\n- [ ] milk');
		});

		test('or is still in the field of a task list', async () => {
			const notes = { 'Tasks/Inbox.md': '- [ ] a\n' };
			await user.configure({ notes, settings: { taskLists: true } });
			await user.command('open-inbox');
			await user.idle();
			await user.press('ArrowDown', 'ArrowUp');
			await user.type('milk');
			await pressHotkeyOf('toggle-todo');
			await user.expectNotice(/with Enter first/);
			await user.expectFiles(notes);
		});

		test('that is for the editor alone leaves the field open', async () => {
			await user.inSidebar('- [ ] a', 'ArrowDown', 'F2');
			await pressHotkeyOf('zoom-in');
			await user.type(' milk\n');
			await user.expectNote('- [ ] a milk');
		});
	});

	test.each(['due', 'scheduled', 'start', 'priority', 'repeat'])(
		'a stray click on the %s label and an Enter change nothing',
		async (field) => {
			await user.inSidebar(LABELLED);
			await label(user, field).click();
			await user.page.locator('.suggestion-item.is-selected', { hasText: 'Current' }).waitFor();
			await user.press('Enter');
			await user.expectNotice(/already/);
			await user.expectNote(LABELLED);
		},
	);

	test('the picker says which days would move the deadline', async () => {
		await user.open(dated('- [ ] a‸ 📅 {0}'));
		await user.command('set-scheduled');
		await user.type('to');
		await expect
			.poll(async () => (await suggestions()).map((text) => text.includes('due date')))
			.toEqual([false, true]);
	});

	test('a rule is offered before its last word is whole', async () => {
		await user.open(dated('- [ ] a‸ 📅 {0}'));
		await run('set-repeat', 'fortn');
		await user.expectNote(dated('- [ ] a 🔁 every 2 weeks 📅 {0}'));
	});

	test('a todo that is ticked while the picker is open says why it keeps its day', async () => {
		await user.open('- [ ] a‸');
		await user.command('reschedule');
		await user.run(() => window.editor.replaceRange('x', { line: 0, ch: 3 }, { line: 0, ch: 4 }));
		await user.type('tom\n');
		await user.expectNotice(/closed todo keeps/);
	});

	test('under Later, a subtask with an earlier day of its own keeps it', async () => {
		await user.configure({ notes: dated({ 'B.md': '- [ ] a 📅 {20}\n\t- [ ] b 📅 {10}\n\t- [ ] c 📅 {20}\n' }) });
		await user.command('show-due');
		await label(user, 'due').waitFor();
		await user.press('ArrowDown');
		await run('reschedule', 'in 15 days');
		await user.expectFiles(
			dated({ 'B.md': '- [ ] a ⏳ {15} 📅 {20}\n\t- [ ] b 📅 {10}\n\t- [ ] c ⏳ {15} 📅 {20}\n' }),
		);
	});

	test.each([
		['h', '⏫'],
		['highest', '🔺'],
		['!low', '🔽'],
		['Med', '🔼'],
	])('%j is the priority %s', async (typed, sign) => {
		await user.open('- [ ] a‸ ⏬');
		await run('set-priority', typed);
		await user.expectNote(`- [ ] a ${sign}`);
	});

	test("the rules fit the todo's day, and each shows its next three", async () => {
		await user.open('- [ ] a‸ 📅 2099-01-02');
		await user.command('set-repeat');
		const shown = (await suggestions()).map((text) => text.trim());
		expect(shown).toContain('Every week on Friday\nFri, Jan 9, 2099 · Fri, Jan 16, 2099 · Fri, Jan 23, 2099');
		expect(shown.map((text) => text.split('\n')[0]).slice(4)).toEqual([
			'Every month on the 2nd',
			'Every year',
			'Every day when done',
			'Every week when done',
			'Every month when done',
			'No repeat',
		]);
	});

	test.each([
		['every week', 'every week'],
		['every 2 weeks on Monday', 'every 2 weeks on Monday'],
		['every other day when done', 'every 2 days when done'],
		['every mo', 'every month on the 2nd'],
		['every mon', 'every mon'],
		['when', 'every day when done'],
		['', 'every 5 days'],
	])('%j and Enter at once write %j', async (typed, rule) => {
		await user.open('- [ ] a‸ 🔁 every 5 days 📅 2099-01-02');
		await user.command('set-repeat');
		await user.type(`${typed}\n`);
		await user.expectNote(`- [ ] a 🔁 ${rule} 📅 2099-01-02`);
	});

	test('a todo with no date becomes due with its rule, and keeps that date without it', async () => {
		await user.open('- [ ] a‸ ^id');
		await run('set-repeat', 'every day');
		await user.expectNote(dated('- [ ] a‸ 🔁 every day 📅 {0} ^id'));
		await run('set-repeat', 'no');
		await user.expectNote(dated('- [ ] a‸ 📅 {0} ^id'));
	});

	test('a rule that never fires or is not understood is refused, and can be mended', async () => {
		await user.open('- [ ] a‸ 📅 2099-01-02');
		await run('set-repeat', 'every blue moon');
		await user.page.getByText('That is not a rule').waitFor();
		await user.press('Control+a');
		await user.type('every February 30\n');
		await user.expectNotice(/never comes/);
		await user.press('Backspace', 'Enter');
		await user.expectNote('- [ ] a 🔁 every February on the 3rd 📅 2099-01-02');
	});

	test.each([
		['due', 'in 6 days', '📅 {5}', '📅 {6}'],
		['scheduled', 'today', '⏳ {2}', '⏳ {0}'],
		['start', 'none', ' 🛫 {-1}', ''],
		['priority', 'low', '⏫', '🔽'],
		['repeat', 'monthly', 'every day', 'every month'],
	])('a click on the %s label asks for that todo alone', async (field, typed, old, now) => {
		await user.inSidebar(LABELLED, 'Control+a');
		await label(user, field).click();
		await user.type(`${typed}\n`);
		await user.expectNote(LABELLED.replace(dated(old), dated(now)));
		await user.expectFocus('[role=tree]');
	});

	test('a label in the mind map opens its picker', async () => {
		await user.open('- [ ] a ⏫');
		await user.chooseOptions('Mind map');
		await label(user, 'priority').click();
		await user.pick('none');
		await user.expectNote('- [ ] a');
	});

	test('a double click on a label leaves its picker open, with nothing chosen', async () => {
		await user.open(LABELLED);
		await label(user, 'due').dblclick();
		await user.idle();
		await user.expectFocus('.prompt-input');
		expect(await user.page.locator('.prompt, .todo-outliner-frame textarea').count()).toBe(1);
		await user.expectNote(LABELLED);
	});

	test("a double click on a closed todo's plan says why that stays, and edits nothing", async () => {
		await user.open(dated('- [x] a ⏳ {1}'));
		await label(user, 'scheduled').dblclick();
		await user.expectNotice(/closed todo/);
		await user.idle();
		await user.expectFocus('[role=tree]');
	});

	test('a click on a label selects while Mod is held, and a done date opens nothing', async () => {
		await user.inSidebar(dated('- [ ] a ⏫\n- [x] b ✅ {0}'), 'End');
		await label(user, 'priority').click({ modifiers: ['ControlOrMeta'] });
		await expect.poll(() => user.selectedRows()).toHaveLength(2);
		await user.page.getByText('Done today').click();
		await user.idle();
		expect(await user.page.locator('.prompt').count()).toBe(0);
	});

	test('a double click on a label waits for a slow write, and the keys go to its picker', FAULT_HOOKS, async () => {
		await user.configure({ notes: { 'B.md': '- [ ] a\n- [ ] b ⏫\n' } });
		await user.command('show-vault');
		await user.row('a').waitFor();
		const write = await user.hold('write', 'B.md');
		await user.tick('a');
		await label(user, 'priority').dblclick();
		await user.type('low\n');
		await write.release();
		await new Player(user).finish();
		await user.expectFiles({ 'B.md': '- [x] a\n- [ ] b 🔽\n' });
		expect(await user.page.locator('.prompt').count()).toBe(0);
	});
});

describe('on a phone', () => {
	const user = useBrowser({ platform: 'mobile' });

	test('a tap on a label opens its picker, and a double tap chooses nothing', async () => {
		await user.inSidebar(LABELLED);
		await label(user, 'priority').click({ trial: true });
		const { x, y } = await label(user, 'priority').boundingBox();
		const finger = await user.fingers();
		await doubleTap(finger, { x: x + 9, y: y + 6 });
		await user.idle();
		await user.expectNote(LABELLED);
		await user.pick('low');
		await user.expectNote(LABELLED.replace('⏫', '🔽'));
	});

	test("a double tap on the bar's button chooses nothing in the menu that covers it", async () => {
		await user.inSidebar('- [ ] a', 'Home', 'Control+Space');
		const { x, y } = await user.page.getByLabel('Dates and priority').boundingBox();
		const finger = await user.fingers();
		await doubleTap(finger, { x: x + 5, y: y + 9 });
		await user.idle();
		expect(await menuTitles(user)).toContain('Set repeat…');
	});

	test("a tap on a label selects while others are selected, and the selection's bar plans them", async () => {
		await user.inSidebar('- [ ] a\n- [ ] b ⏫\n- [ ] c', 'Home', 'Control+Space');
		await user.tap(label(user, 'priority'));
		await user.page.getByLabel('Dates and priority').click();
		await user.chooseInMenu('Schedule for today');
		await user.expectNote(dated('- [ ] a ⏳ {0}\n- [ ] b ⏫ ⏳ {0}\n- [ ] c'));
	});
});
