// Switching the plugin on changes nothing that was not asked for.
import { describe, expect, test } from 'vitest';
import { HOST_ONLY } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';

const LIST_VIEW = 'todo-outliner-tasks';
const TRIP = { 'Tasks/Trip.md': '- [ ] a\n- [ ] b\n\nPlans.\n' };
const BOARD = '---\nkanban-plugin: board\n---\n\n## Next\n\n- [ ] a\n\n## Empty\n';

describe('on Linux', () => {
	const user = useBrowser();
	const stored = () => user.run(() => app.plugins.plugins['todo-outliner'].loadData());
	const toggle = async (name) => {
		await user.openSettings();
		await user.page
			.locator('.setting-item:not(.setting-item-heading)', { has: user.page.getByText(name, { exact: true }) })
			.locator('.checkbox-container')
			.click();
		await user.press('Escape');
	};

	test('notes in Tasks are ordinary, headings are not indented, and nothing is stored', async () => {
		await user.open('## h\n', { notes: TRIP });
		expect(await user.page.locator('.HyperMD-header').evaluate((el) => getComputedStyle(el).paddingLeft)).toBe('0px');
		await user.switchTo('Tasks/Trip.md');
		await user.idle();
		await user.expectView('markdown');
		await user.api('add', { text: 'dry', dryRun: true });
		await user.api('remove', { path: 'Tasks/Trip.md', line: 1, expect: 'b' });
		await user.expectSaved({ 'Tasks/Trip.md': '- [ ] a\n\nPlans.\n' });
		await user.idle();
		expect([await stored(), await user.notices()]).toEqual([null, []]);
	});

	test.each([
		['opening the inbox', () => user.command('open-inbox')],
		['a capture', () => user.command('capture').then(() => user.type('a\n'))],
		['a new list', () => user.command('new-list').then(() => user.type('Shop\n'))],
	])('%s turns task lists on, and says so', async (_, act) => {
		await user.configure({ notes: TRIP });
		await act();
		await user.expectNotice(/Task lists are now on/);
		await user.switchTo('Tasks/Trip.md');
		await user.expectView(LIST_VIEW);
		expect(await stored()).toEqual({ version: 2, taskLists: true });
	});

	test('turned off again, open lists go to the editor, and the inbox leaves them off', async () => {
		await user.command('open-inbox');
		await user.expectView(LIST_VIEW);
		await toggle('Task lists');
		await user.expectView('markdown');
		await user.api('add', { text: 'a' });
		await user.idle();
		expect(await stored()).toEqual({ version: 2, taskLists: false });
	});

	test.each([
		['prose and no todo', 'Tasks/A.md', '# A\nText.\n', 'markdown'],
		['a board', 'Tasks/A.md', BOARD, 'markdown'],
		['a drawing', 'Tasks/A.md', '---\nexcalidraw-plugin: parsed\n---\n- [ ] a\n', 'markdown'],
		['nothing but headings', 'Tasks/A.md', '---\nk: v\n---\n# A\n', LIST_VIEW],
		['prose, as the inbox', 'Tasks/Inbox.md', 'Text.\n', LIST_VIEW],
	])('a note in Tasks with %s opens as it should, before the cache knows it', async (_, path, text, view) => {
		await user.configure({ notes: { [path]: text }, settings: { taskLists: true } });
		await user.switchTo(path);
		await user.idle();
		await user.expectView(view);
	});

	test('a list says that its note has other text, and shows it on request', async () => {
		await user.configure({ notes: { ...TRIP, 'Tasks/Inbox.md': 'Text.\n', 'Tasks/Board.md': BOARD } });
		await user.command('open-inbox');
		const lists = user.page.locator('.todo-outliner-lists [data-path]');
		const hint = user.page.getByText('This note has other text');
		await expect.poll(() => lists.allTextContents()).toEqual(['Inbox', 'Trip2']);
		await hint.waitFor();
		await lists.last().click();
		// The sidebar shows the same rows.
		await user.page.locator('.todo-outliner-tasks').locator(user.row('b')).waitFor();
		await user.idle();
		expect(await hint.isVisible()).toBe(false);
		await lists.first().click();
		await user.page.getByRole('button', { name: 'Show it' }).click();
		await user.expectView('markdown');
	});

	test('a list whose note becomes a board goes to the editor, and the sidebar shows the empty lanes', async () => {
		await user.configure({ notes: TRIP, settings: { taskLists: true } });
		await user.switchTo('Tasks/Trip.md');
		await user.sync('Tasks/Trip.md', BOARD);
		await user.expectView('markdown');
		await user.expectRows('Next', '  [ ] a', 'Empty');
	});

	test('one switch leaves the editor as it is without the plugin, and the sidebar as it was', async () => {
		const everything = {
			indentHeadings: true,
			showProgress: true,
			keepCursorInContent: 'checkbox',
			selectByStructure: true,
		};
		await user.open('## h\n- [ ] a\n- [ ] b‸\n\t- [ ] c', { settings: everything });
		const marks = () =>
			user.run(() => document.querySelectorAll('body[class*=todo-outliner], .mod-root [class*=todo-outliner]').length);
		await expect.poll(marks).toBeGreaterThan(2);
		await toggle('Editor features');
		await expect.poll(marks).toBe(0);
		await user.run(() => window.editor.focus());
		await user.press('Tab', 'Enter', 'Control+ArrowUp', 'Control+Shift+ArrowUp');
		await user.expectNote('## h\n- [ ] a\n\t- [ ] b\n\t- [ ] \n\t- [ ] c');
		expect(await user.run(() => app.commands.commands['todo-outliner:indent'].checkCallback(true))).toBe(false);
		await user.command('open-sidebar');
		await user.press('End', 'Shift+Tab', 'Space');
		await user.expectNote('## h\n- [ ] a\n\t- [ ] b\n\t- [ ] \n- [x] c');
	});
});

describe('on macOS', HOST_ONLY, () => {
	const user = useBrowser({ platform: 'mac' });

	test.each([
		['are off', undefined, '- a\n\t- b'],
		['stay on for a file of version 1', { version: 1 }, '- a ⌄\n\t- b'],
	])('the fold keys %s', async (_, settings, after) => {
		await user.open('- a‸\n\t- b', { settings });
		await user.press('Meta+ArrowUp');
		await user.expectNote(after);
	});
});
