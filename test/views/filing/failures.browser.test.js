// A message names the note that failed, and claims no more than is so.
import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { dated, day } from '../../support/days.js';

const user = useBrowser();
const TODAY = `${day(0)}.md`;
const INBOX = 'Tasks/Inbox.md';
const BOARD = '---\nkanban-plugin: board\n---\n';
const NAMES_TODAY = `Could not write to ${day(0)}. EACCES`;

const failWrites = (path) => user.run((path) => void host.failWrites(path), path);
const click = (name) => user.page.locator('.modal').getByRole('button', { name }).click();
const lastNotice = () => user.idle().then(async () => (await user.notices()).at(-1));

async function dialogText() {
	await user.page.locator('.modal li').first().waitFor();
	return user.page.locator('.modal').locator('[role=status], li').allInnerTexts();
}

async function openInbox(notes, settings) {
	await user.configure({ notes: { [INBOX]: '- [ ] a\n', ...notes }, settings });
	await user.command('open-inbox');
	await user.expectFocus('input');
}

test.each([
	['written', { '{0}.md': '' }],
	['made', {}],
])("a carry-over names today's note, once, if that cannot be %s", FAULT_HOOKS, async (_, today) => {
	await user.configure({ notes: dated({ '{-2}.md': '- [ ] a\n', '{-1}.md': '- [ ] b\n', ...today }) });
	await failWrites(TODAY);
	await user.command('carry-over');
	await user.page.getByRole('checkbox', { name: day(-2) }).check();
	await click('Move 2');
	expect(await dialogText()).toEqual(['No todos were moved.', expect.stringMatching(`^${NAMES_TODAY}`)]);
});

test('a run whose dialog was closed still tells what failed', FAULT_HOOKS, async () => {
	await user.configure({ notes: dated({ '{-1}.md': '- [ ] b\n', '{0}.md': '' }) });
	await user.command('carry-over');
	const write = await user.hold('write', TODAY);
	await failWrites(`${day(-1)}.md`);
	await click('Move 1');
	await write.reached();
	await user.press('Escape');
	await write.release();
	await user.expectNotice(`${day(-1)} could not be written`);
});

test('todos whose links could not follow are counted as moved', FAULT_HOOKS, async () => {
	await user.configure({ notes: dated({ '{-1}.md': '- [ ] b ^k\n', 'Log.md': '[[{-1}#^k]]' }) });
	await user.page.waitForFunction(() => app.metadataCache.isCacheClean());
	await failWrites('Log.md');
	await user.command('carry-over');
	await click('Move 1');
	expect(await dialogText()).toEqual([`Moved 1 todo from 1 note to ${day(0)}.`, expect.stringMatching(/links in Log/)]);
});

test("a move names today's note", FAULT_HOOKS, async () => {
	await user.open('- [ ] a‸', { notes: { [TODAY]: '' } });
	await failWrites(TODAY);
	await user.command('move-to-today');
	expect(await lastNotice()).toMatch(`Nothing was moved. ${NAMES_TODAY}`);
});

test.each([
	['written', { [TODAY]: '' }],
	['made', {}],
])('so does a tick in a task list, if that cannot be %s', FAULT_HOOKS, async (_, today) => {
	await openInbox(today);
	await failWrites(TODAY);
	await user.press('ArrowDown', 'Space');
	expect(await lastNotice()).toMatch(`The task was left as it is. ${NAMES_TODAY}`);
});

test.each([
	['a move', () => user.command('move-to-today')],
	['a tick', () => user.press('Space')],
])("%s that has made today's note does not say that nothing was changed", async (_, act) => {
	await openInbox({ 'T.md': BOARD }, { dailyTemplate: 'T' });
	await user.press('ArrowDown');
	await act();
	await user.expectFiles({ [TODAY]: BOARD });
	await user.expectNotice(`Could not write to ${day(0)}. Kanban`);
	expect(await lastNotice()).not.toMatch('Nothing was changed');
});

test('nor does an action that has changed one of two notes', async () => {
	await user.configure({
		notes: { 'A.md': '- [ ] a\n', 'B.md': '%% Begin Waypoint %%\n- [ ] b\n\n%% End Waypoint %%\n' },
	});
	await user.command('show-vault');
	await user.row('b').waitFor();
	await user.press('End', 'Control+a');
	await user.command('duplicate');
	await user.expectFiles({ 'A.md': '- [ ] a\n- [ ] a\n' });
	expect(await lastNotice()).toMatch(/^In B: That list is generated.* the change\.$/);
});

test('nor does a move that has taken the todos of the first', async () => {
	const generated = '%% Begin Waypoint %%\n- [ ] b\n\n%% End Waypoint %%\n';
	await user.configure({ notes: { 'A.md': '- [ ] a\n', 'B.md': generated } });
	await user.command('show-vault');
	await user.row('b').waitFor();
	await user.press('End', 'Control+a');
	await user.command('move-to-today');
	await user.expectFiles({ [TODAY]: '- [ ] a\n' });
	expect(await lastNotice()).toMatch(/Moved from 1 of 2 notes. In B.* the change\. Undo$/);
});

test("a task's dialog says that it has saved the text, if only the move fails", FAULT_HOOKS, async () => {
	await openInbox({ 'Tasks/Shop.md': '' });
	await failWrites('Tasks/Shop.md');
	await user.press('ArrowDown', 'Enter', 'b');
	await user.page.getByLabel('List', { exact: true }).selectOption('Shop');
	await click('Save');
	await user.expectFiles({ [INBOX]: '- [ ] ab\n' });
	expect(await lastNotice()).toMatch('Your changes were saved, but the task was not moved. Could not write to Shop.');
});

test('a dialog that comes back after a failed save still has the list that was chosen', FAULT_HOOKS, async () => {
	await openInbox({ 'Tasks/Shop.md': '' });
	await user.run((path) => void (window.mend = host.failWrites(path)), INBOX);
	await user.press('ArrowDown', 'Enter', 'b');
	await user.page.getByLabel('List', { exact: true }).selectOption('Shop');
	await click('Save');
	await user.page.getByText('Could not save').waitFor();
	await user.run(() => void window.mend());
	await click('Save');
	await user.expectFiles({ [INBOX]: '', 'Tasks/Shop.md': '- [ ] ab\n' });
});
