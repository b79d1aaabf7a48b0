import { test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { imitateTasks } from '../../support/imitations/tasks.js';

const user = useBrowser({ hasSidebar: false });
const INBOX = 'Tasks/Inbox.md';
const LIST = '- [ ] a\n\t- [ ] sub\n\nnote\n- [ ] b\n';
const DONE = '- [x] a\n\t- [ ] sub\n\n\t  note\n';

async function openInbox(setUp = {}) {
	await user.configure({ ...setUp, notes: { [INBOX]: LIST, ...setUp.notes } });
	await user.command('open-inbox');
	return `${await user.date()}.md`;
}

test("a task goes to today's note with its notes and subtasks, and comes back with undo", async () => {
	const today = await openInbox();
	await user.tick('a');
	await user.expectFiles({ [INBOX]: '- [ ] b\n', [today]: DONE });
	await user.page.getByRole('button', { name: 'Undo' }).click();
	await user.expectNotice(/was undone/);
	await user.tick('sub');
	await user.expectFiles({ [INBOX]: LIST.replace('[ ] sub', '[x] sub'), [today]: '' });
});

test('the settings override the folder, format and template of Daily notes', async () => {
	await openInbox({
		notes: { 'T.md': '# {{title}} {{date:YYYY}}\n## Done\n## Notes\n' },
		settings: { dailyFolder: 'Log/', dailyFormat: 'YYYY/MM-DD', dailyTemplate: 'T', dailyHeading: 'Done' },
	});
	await user.run(() => void (app.internalPlugins.getPluginById('daily-notes').instance.options = { folder: 'Other' }));
	await user.tick('b');
	await user.expectFiles({
		[`Log/${await user.date('YYYY/MM-DD')}.md`]: `# ${await user.date('MM-DD YYYY')}\n## Done\n- [x] b\n## Notes\n`,
	});
});

test('a missing heading is added', async () => {
	const today = await openInbox({
		notes: { [`${await user.date()}.md`]: 'text\n' },
		settings: { dailyHeading: '### Done' },
	});
	await user.tick('b');
	await user.expectFiles({ [today]: 'text\n\n### Done\n- [x] b\n' });
});

test.each(['before', 'after'])(
	'the task survives a template plugin that rewrites the note %s it arrives',
	async (when) => {
		const today = await openInbox();
		if (when === 'before')
			await user.run(() => void app.vault.on('create', (file) => app.vault.modify(file, '# Template\n')));
		await user.tick('a');
		if (when === 'after') {
			await user.expectFiles({ [INBOX]: '- [ ] b\n', [today]: DONE });
			await user.run((path) => app.vault.modify(app.vault.getFileByPath(path), '# Template\n'), today);
		}
		await user.expectFiles({ [INBOX]: '- [ ] b\n', [today]: `# Template\n${DONE}` });
		await user.command('undo-move');
		await user.expectFiles({ [INBOX]: LIST, [today]: '# Template\n' });
	},
);

test('a task that the user deletes from the new note stays deleted', async () => {
	const today = await openInbox();
	await user.tick('b');
	await user.expectFiles({ [today]: '- [x] b\n' });
	await user.switchTo(today);
	await user.press('Control+a', 'x');
	await user.expectSaved({ [today]: 'x' });
	await user.idle();
	await user.expectNote('x');
});

test("a recurring task's next occurrence stays in the list, and goes with an undo", async () => {
	const task = '- [ ] a 🔁 every day 📅 2030-01-01\n';
	await user.run(imitateTasks);
	const today = await openInbox({ notes: { [INBOX]: task } });
	await user.page.getByRole('treeitem').locator('input').click();
	const done = task.replace('[ ]', '[x]').replace('\n', ` ✅ ${await user.date()}\n`);
	await user.expectFiles({ [INBOX]: task.replace('01-01', '01-02'), [today]: done });
	await user.command('undo-move');
	await user.expectFiles({ [INBOX]: task, [today]: '' });
});

test('an undo that comes while the daily note is still being made is that of the tick', async () => {
	const today = await openInbox();
	await user.type('new\n');
	await user.tick('b');
	await user.press('Control+z');
	await user.expectNotice(/was undone/);
	await user.expectFiles({ [INBOX]: `- [ ] new\n${LIST}`, [today]: '' });
});

test('no daily note is made for a task that is not closed', async () => {
	await user.run(imitateTasks, { statuses: [{ symbol: ' ', nextStatusSymbol: '/', type: 'TODO' }] });
	const today = await openInbox();
	await user.tick('b');
	await user.idle();
	await user.expectFiles({ [INBOX]: LIST.replace('[ ] b', '[/] b'), [today]: null });
});

test.each(['list', 'daily note'])('nothing changes if the %s cannot be written', FAULT_HOOKS, async (which) => {
	const today = await openInbox({ notes: { [`${await user.date()}.md`]: 'text\n' } });
	await user.run((path) => void host.failWrites(path), which === 'list' ? INBOX : today);
	await user.tick('a');
	await user.expectNotice(/The task was left as it is/);
	await user.expectFiles({ [INBOX]: LIST, [today]: 'text\n' });
});

test('a double click completes one task', async () => {
	const today = await openInbox({ notes: { [`${await user.date()}.md`]: '' } });
	const { x, y } = await user.row('a').locator('input').boundingBox();
	await user.page.mouse.click(x + 5, y + 5);
	await user.expectRows('[ ] b');
	await user.page.mouse.down({ clickCount: 2 });
	await user.page.mouse.up({ clickCount: 2 });
	await user.idle();
	await user.expectFiles({ [INBOX]: '- [ ] b\n', [today]: DONE });
});
