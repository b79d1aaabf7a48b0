import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { imitateTasks } from '../support/imitations/tasks.js';

const user = useBrowser();
const NOTE = '- [d] a\n- [i] b\n\t- [ ] c\n- [i] d\n';
const STATUSES = [
	{ symbol: 'd', nextStatusSymbol: ' ', type: 'DONE' },
	{ symbol: 'i', nextStatusSymbol: 'i', type: 'NON_TASK' },
];
const listed = async (status) => (await user.api('list', { status })).todos.map(({ text }) => text);
const expectCount = (count) =>
	expect.poll(() => user.page.locator('.todo-outliner-header .todo-outliner-count').innerText()).toBe(count);

test.each([
	['two settings', () => user.configure({ settings: { closedStatuses: '>, d', nonTodoStatuses: '[i]' } })],
	['Tasks’ types', () => user.run(imitateTasks, { statuses: STATUSES }).then(() => user.command('open-sidebar'))],
])('%s say which statuses are closed and which are no todos, at once and everywhere', async (_, setUp) => {
	await user.open(NOTE, { notes: { 'Archive.md': '' } });
	await expectCount('0/4');
	await setUp();
	await user.expectRows('[d] a', 'b', '  [ ] c');
	await expectCount('1/2');
	expect([await listed('open'), await listed('done')]).toEqual([['c'], ['a']]);
	await user.switchTo('Archive.md');
	await user.save();
	await user.showScope('Vault');
	await user.chooseOptions('Open only');
	await user.expectRows('A', '  b', '    [ ] c');
	await user.chooseOptions('Open and done');
	await user.tick('a');
	await user.expectSaved({ 'A.md': NOTE.replace('[d]', '[ ]') });
});

test('the settings override Tasks, and its types go when it is disabled', async () => {
	await user.run(imitateTasks, { statuses: STATUSES });
	await user.open(NOTE, { settings: { closedStatuses: 'i' } });
	await expectCount('3/4');
	await user.run(() => app.plugins.disablePlugin('obsidian-tasks-plugin'));
	await user.command('open-sidebar');
	await expectCount('2/4');
});

test('a selection across notes is completed if it is mixed', async () => {
	await user.open('- [ ] a\n', { notes: { 'B.md': '- [-] b\n' } });
	await user.showScope('Vault');
	await user.expectRows('A', '  [ ] a', 'B', '  [-] b');
	await user.press('Control+a', 'Space');
	await user.expectSaved({ 'A.md': '- [x] a\n', 'B.md': '- [-] b\n' });
	await user.press('Space');
	await user.expectSaved({ 'A.md': '- [ ] a\n', 'B.md': '- [ ] b\n' });
});

test('the menu offers Tasks’ statuses too', async () => {
	await user.run(imitateTasks, { statuses: [{ ...STATUSES[0], name: 'Delivered' }] });
	await user.open('- [ ] a');
	await user.row('a').click({ button: 'right' });
	await user.chooseInMenu('Set status…');
	await user.chooseInMenu('Delivered [d]');
	await user.expectNote(`- [d] a ✅ ${await user.date()}`);
});

test('in a task file, an item that is no todo is nobody’s notes', async () => {
	await user.configure({ notes: { 'Tasks/Inbox.md': '- [ ] a\n- [i] info\n' }, settings: { nonTodoStatuses: 'i' } });
	await user.command('open-inbox');
	await user.page.getByText('This note has other text').waitFor();
	await user.api('remove', { path: 'Tasks/Inbox.md', line: 0, expect: 'a' });
	await user.expectFiles({ 'Tasks/Inbox.md': '- [i] info\n' });
});
