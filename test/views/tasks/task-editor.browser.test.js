import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { CLIPBOARD } from '../../support/user.js';

const user = useBrowser({ hasSidebar: false, ...CLIPBOARD });
const INBOX = 'Tasks/Inbox.md';
const FIELDS = '📅 2030-01-31 ⏫';

async function editTask(notes = {}) {
	await user.configure({ notes: { [INBOX]: `- [ ] ash tree ${FIELDS}\n`, ...notes } });
	await user.command('open-inbox');
	await user.expectFocus('input');
	await user.press('ArrowDown', 'Enter');
}

const left = (count) => Array(count).fill('ArrowLeft');
const right = (count) => Array(count).fill('ArrowRight');

test.each([
	['Enter', () => user.press('Enter', 'Enter', 'a'), 'ash tree', 'a'],
	['Shift-Enter', () => user.press('Shift+Enter', 'a'), 'ash tree', 'a'],
	['Enter among the words', () => user.press(...left(4), 'Backspace', 'Enter', 'a'), 'ash', 'atree'],
	['Enter within the date', () => user.press(...right(6), 'Enter', 'a'), 'ash tree', 'a'],
	['a paste of two lines', () => user.paste(' top\nlow').then(() => user.type('er')), 'ash tree top', 'lower'],
])('%s leaves a task its date and priority', async (_, act, words, notes) => {
	await editTask();
	await user.expectFocus('.modal textarea');
	await act();
	await user.press('Escape');
	await user.expectFiles({ [INBOX]: `- [ ] ${words} ${FIELDS}\n\n\t${notes}\n` });
});

test('so does an Enter that was typed before the dialog had opened', async () => {
	await editTask();
	await user.expectFocus('.modal textarea');
	await user.press('Escape', 'Control+Enter', 'e', 'Enter', 'Escape', 'ArrowUp', 'Enter', 'Enter', 'a', 'Escape');
	await expect.poll(() => user.stored(INBOX)).toContain(`ash tree ${FIELDS}\n\n\ta\n`);
});

test('Mod-Z takes that Enter back', async () => {
	await editTask();
	await user.expectFocus('.modal textarea');
	await user.press('Enter', 'Control+z');
	expect(await user.page.locator('.modal textarea').inputValue()).toBe(`ash tree ${FIELDS}`);
});

test("the dropdown sends a task to the other list's open todos", async () => {
	await editTask({ 'Tasks/Shop.md': '- [ ] milk\n\n## Done\n- [x] eggs\n' });
	await user.page.getByLabel('List', { exact: true }).selectOption('Shop');
	await user.press('Escape');
	await user.expectFiles({ 'Tasks/Shop.md': `- [ ] milk\n- [ ] ash tree ${FIELDS}\n\n## Done\n- [x] eggs\n` });
});

test('Enter at the very start leaves the task its words', async () => {
	await editTask();
	await user.expectFocus('.modal textarea');
	await user.press('Home', 'Enter', 'End', '!', 'Escape');
	await user.expectFiles({ [INBOX]: `- [ ] ash tree! ${FIELDS}\n` });
});

test('a key after the dialog waits for both its edit and its move', FAULT_HOOKS, async () => {
	await editTask({ [INBOX]: '- [ ] ash\n- [ ] elm\n', 'Tasks/W.md': '' });
	await user.expectFocus('.modal textarea');
	await user.type('!');
	await user.page.locator('.modal select').selectOption({ label: 'W' });
	const write = await user.hold('write', INBOX);
	await user.press('Escape', 'Delete');
	await write.release();
	await user.idle();
	await user.expectFiles({ [INBOX]: '', 'Tasks/W.md': '- [ ] ash!\n' });
	expect((await user.notices()).join()).not.toMatch(/Copied|no longer/);
});

test('what is typed while a capture is written goes on in the note', FAULT_HOOKS, async () => {
	await user.open('Diary ‸', { notes: { [INBOX]: '' } });
	await user.command('capture');
	const write = await user.hold('write', INBOX);
	await user.type('one\ngoes on');
	await write.release();
	await user.expectNote('Diary goes on');
	await user.expectFiles({ [INBOX]: '- [ ] one\n' });
});

test('capture says if some pasted lines are no tasks', async () => {
	await user.open('', { notes: { [INBOX]: '' } });
	await user.command('capture');
	await user.paste('- milk\n- [ ] eggs');
	await user.press('Enter');
	await user.expectNotice(/without a checkbox are no tasks/);
});

test('a task whose title is only a date is left as it is', async () => {
	const text = '- [ ] 📅 2030-01-31\n\t- milk\n';
	await editTask({ [INBOX]: text });
	await user.expectFocus('.modal textarea');
	await user.press('Escape');
	await user.idle();
	await user.expectFiles({ [INBOX]: text });
});

test('a capture that fails after Escape was pressed keeps its text in a notice', FAULT_HOOKS, async () => {
	await user.open('', { notes: { [INBOX]: '' } });
	await user.run((path) => void host.failWrites(path), INBOX);
	await user.command('capture');
	await user.type('one\n');
	await user.press('Escape');
	await user.expectNotice(/not added[^]*one/);
});
