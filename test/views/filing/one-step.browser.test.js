import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { dated, day } from '../../support/days.js';

const user = useBrowser();
const TODOS = '- [ ] a‸\n- [ ] b\n- [ ] c';
const SHED = '# Tools\n- [ ] saw\n\nText.\n# Later\n';
const labels = async () =>
	(await user.page.locator('.suggestion-item').allInnerTexts()).map((text) => text.split('\n')[0]);

async function moveLine(command, ...picks) {
	const count = (await user.notices()).length;
	await user.command(command);
	await user.pick(...picks);
	await expect.poll(async () => (await user.notices()).length).toBeGreaterThan(count);
	await user.run(() => window.editor.setCursor(0, 6));
}

test.each([
	['move-to-today', [], 0],
	['move-to-tomorrow', [], 1],
	['move-to-date', ['in 9 days'], 9],
	['move-to-note', ['tomo'], 1],
])("%s makes the day's note from its template, and undo takes that away again", async (command, picks, days) => {
	const template = '# {{date:dddd}}\n[[{{yesterday}}]]\n## Tasks\n## Notes\n';
	await user.open(TODOS, { notes: { 'T.md': template }, settings: { dailyFolder: 'Days', dailyTemplate: 'T' } });
	await moveLine(command, ...picks);
	const path = `Days/${day(days)}.md`;
	await user.expectSaved({
		'A.md': '- [ ] b\n- [ ] c',
		[path]: `# ${await user.date('dddd', days)}\n[[${day(days - 1)}]]\n## Tasks\n- [ ] a\n## Notes\n`,
	});
	await user.command('undo-move');
	await user.expectSaved({ 'A.md': '- [ ] a\n- [ ] b\n- [ ] c', [path]: null });
});

test("what is in today's note already stays where it is", async () => {
	await user.open(TODOS, { path: `${day(0)}.md` });
	await user.command('move-to-today');
	await user.expectNotice(/in today's note already/);
	await user.expectNote(TODOS);
});

test("a section goes to the end of today's note, and a row's menu files too", async () => {
	await user.open('- [ ] a\n# Trip‸\n- [ ] b\n', { notes: dated({ '{0}.md': '- [ ] c\n\nText.\n' }) });
	await moveLine('move-to-today');
	await user.row('a').click({ button: 'right' });
	await user.chooseInMenu("Move to today's note");
	await user.expectFiles(dated({ '{0}.md': '- [ ] c\n- [ ] a\n\nText.\n# Trip\n- [ ] b\n' }));
});

test("a note without headings asks for none, and by default a todo joins the note's list", async () => {
	await user.open(TODOS, { notes: { 'Plain.md': 'About.\n\n* [ ] x\n\nText.\n', 'Shed.md': SHED } });
	await moveLine('move-to-note', 'plain');
	await moveLine('move-to-note', 'shed', '');
	await user.expectFiles({
		'Plain.md': 'About.\n\n* [ ] x\n* [ ] a\n\nText.\n',
		'Shed.md': SHED.replace('saw', 'saw\n- [ ] b'),
	});
});

test('the picker offers recent places and today first, and the current note last', async () => {
	await user.open(TODOS, { notes: { 'Shed.md': SHED } });
	await moveLine('move-to-note', 'shed', 'later');
	await user.command('move-to-note');
	await expect.poll(labels).toEqual(['Shed › Later', 'Today', 'Tomorrow', 'Another day…', 'Shed', 'A']);
	await user.type('she');
	await expect.poll(labels).toEqual(['Shed', 'she']);
	await user.pick('');
	await user.expectFiles({ 'Shed.md': `${SHED}\n- [ ] b\n- [ ] a\n` });
});

test('move-again asks the first time, and then goes to the last place, after a rename and a restart too', async () => {
	await user.open(TODOS, { notes: { 'Shed.md': SHED } });
	await moveLine('move-again', 'shed', 'later');
	await user.run(async () => {
		await app.vault.rename(app.vault.getFileByPath('Shed.md'), 'Barn.md');
		await app.plugins.disablePluginAndSave('todo-outliner');
		await app.plugins.enablePluginAndSave('todo-outliner');
	});
	await moveLine('move-again');
	await user.row('c').click({ button: 'right' });
	await user.chooseInMenu('Move to Barn › Later');
	await user.expectFiles({ 'Barn.md': `${SHED}\n- [ ] c\n- [ ] b\n- [ ] a\n` });
});

test('it moves nothing if the heading has gone', async () => {
	await user.open(TODOS, { notes: { 'Shed.md': SHED } });
	await moveLine('move-to-note', 'shed', 'later');
	await user.sync('Shed.md', '# Tools\n');
	await user.command('move-again');
	await user.expectNotice(/Nothing was moved. Shed no longer has the heading “Later”/);
	await user.expectSaved({ 'A.md': '- [ ] b\n- [ ] c', 'Shed.md': '# Tools\n' });
});

test("if the day's note cannot be written, the todo stays", FAULT_HOOKS, async () => {
	await user.open(TODOS);
	await user.run((path) => void host.failWrites(path), `${day(0)}.md`);
	await user.command('move-to-today');
	await user.expectNotice(/Nothing was moved/);
	await user.expectNote(TODOS);
});

test("rows are dropped on a list's button, and on its tab", async () => {
	const notes = { 'Tasks/Home.md': '- [ ] a\n\n  note\n- [ ] b\n', 'Tasks/Work.md': '- [ ] w\n' };
	await user.configure({ notes, settings: { taskLists: true } });
	await user.switchTo('Tasks/Work.md');
	await user.switchTo('Tasks/Home.md', 'tab');
	const dropOn = async (label, target) => {
		await user.grab(user.page.locator('.mod-root').locator(user.row(label)));
		await user.pointAt(target);
		await expect.poll(() => target.getAttribute('class')).toContain('todo-outliner-drop-target');
		await user.page.mouse.up();
	};
	await dropOn('b', user.page.locator('.workspace-tab-header', { hasText: 'Work' }));
	await user.expectFiles({ 'Tasks/Work.md': '- [ ] w\n- [ ] b\n' });
	await dropOn('a', user.page.getByRole('button', { name: 'Inbox', exact: true }));
	await user.expectFiles({ 'Tasks/Home.md': '', 'Tasks/Inbox.md': '- [ ] a\n\n  note\n' });
	expect(await user.page.locator('.todo-outliner-drop-target').count()).toBe(0);
});
