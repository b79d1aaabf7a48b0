import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { violations } from '../../support/axe.js';
import { useBrowser } from '../../support/browser.js';
import { dated, day } from '../../support/days.js';
import { imitateTasks } from '../../support/imitations/tasks.js';

const user = useBrowser();
const NOTES = {
	'P/One.md': '- [x] a\n\t- note\n- [ ] open\n\t- [x] sub\n- [x] busy\n\t- [ ] left\n',
	'P/Two.md': '- [-] b\n',
	'Three.md': '- [x] c\n',
};
const ONE_LEFT = '- [ ] open\n\t- [x] sub\n- [x] busy\n\t- [ ] left\n';
const ONE_ARCHIVED = '- [[One]]\n\t- [x] a\n\t\t- note\n';
const TWO_ARCHIVED = '- [[Two]]\n\t- [-] b\n';
const says = (text) => user.page.locator('.modal').getByText(text).waitFor();
const click = (name) => user.page.locator('.modal button', { hasText: name }).click();

test("a note's completed todos go to the daily note, after a preview", async () => {
	await user.configure({ notes: NOTES });
	await user.switchTo('P/One.md');
	await user.command('archive-note');
	await user.pick('today');
	await says('1 todo from 1 note will go');
	await user.idle();
	await user.expectSaved(NOTES);
	await click('Move');
	await user.expectSaved({ ...NOTES, 'P/One.md': ONE_LEFT, [`${await user.date()}.md`]: ONE_ARCHIVED });
});

test('the preview counts the unindented notes of a task list', async () => {
	await user.configure({ notes: { 'Tasks/L.md': '- [x] a\none\n\ntwo\n' }, settings: { version: 2, taskLists: true } });
	await user.command('archive-vault');
	await user.pick('today');
	await says('with 2 lines of notes');
});

test('the preview marks the todos that take notes along', async () => {
	const note = '- [x] a\n\t- note\n\n\tmore\n- [x] b\n\t- [x] sub\n\t  wrapped\n- [x] c\n\t- [x] sub\n\n- [x] d\n';
	await user.open(note);
	await user.command('archive-note');
	await user.pick('today');
	await says('4 todos from 1 note will go');
	const labels = await user.page.locator('.todo-outliner-checklist label').allInnerTexts();
	expect(labels.slice(1)).toEqual([
		'a\nwith 2 lines of notes',
		'b\nand 1 beneath it, with 1 line of notes',
		'c\nand 1 beneath it',
		'd',
	]);
});

test('a failing note is listed and left whole, and a second run doubles nothing', FAULT_HOOKS, async () => {
	await user.configure({ notes: NOTES });
	await user.run(() => void (window.mend = host.failWrites('P/One.md')));
	const run = async (preview) => {
		await user.command('archive-folder');
		await user.pick('P', 'another', 'Archive');
		await says(preview);
	};
	await run('2 todos from 2 notes');
	await click('Move');
	await says(/P\/One.md: One could not be written. EACCES/);
	await user.expectFiles({ ...NOTES, 'P/Two.md': '', 'Archive.md': TWO_ARCHIVED });
	await click('Close');
	await user.run(() => void window.mend());
	await run('1 todo from 1 note');
	await click('Move');
	await click('Close');
	await run('nothing to move');
	await user.expectFiles({ 'P/One.md': ONE_LEFT, 'Archive.md': TWO_ARCHIVED + ONE_ARCHIVED });
});

test('a todo that was reopened since the preview stays', async () => {
	await user.configure({ notes: { ...NOTES, 'Archive.md': '' } });
	await user.command('archive-vault');
	await user.pick('another', 'Archive');
	await says('3 todos from 3 notes');
	await user.sync('P/Two.md', '- [ ] b\n');
	await user.idle();
	await click('Move');
	await says(/^Moved 2 todos from 2 notes to Archive\.$/);
	await user.expectFiles({ 'P/Two.md': '- [ ] b\n', 'Archive.md': `${ONE_ARCHIVED}- [[Three]]\n\t- [x] c\n` });
});

test('Cancel stops between notes', FAULT_HOOKS, async () => {
	await user.configure({ notes: { ...NOTES, 'Archive.md': '- [x] old\n' } });
	const write = await user.hold('write', 'P/One.md');
	await user.command('archive-vault');
	await user.pick('another', 'Archive');
	await says('3 todos from 3 notes');
	await click('Move');
	await user.page.getByRole('progressbar').waitFor();
	await write.reached();
	await click('Cancel');
	await write.release();
	await says('Cancelled. Moved 1 todo');
	await user.expectFiles({ ...NOTES, 'P/One.md': ONE_LEFT, 'Archive.md': `- [x] old\n${ONE_ARCHIVED}` });
});

test('open todos are carried from earlier days to today, under the same headings', async () => {
	const [old, yesterday, today, tomorrow] = await Promise.all([-9, -1, 0, 1].map((days) => user.date(undefined, days)));
	await user.configure({
		notes: {
			[`${yesterday}.md`]: `# ${yesterday}\n- [ ] loose\n## Work\n- [x] done\n- [ ] b\n- [ ] \n## Home\n### Garden\n- [/] c\n`,
			[`${old}.md`]: '## Work\n- [ ] a\n',
			[`${today}.md`]: `# ${today}\n\n## Work\n- [ ] mine\n`,
			[`${tomorrow}.md`]: '- [ ] later\n',
		},
	});
	await user.command('carry-over');
	await box(old).click();
	await says('4 todos from 2 notes');
	await click('Move');
	await user.expectFiles({
		[`${yesterday}.md`]: `# ${yesterday}\n## Work\n- [x] done\n- [ ] \n## Home\n### Garden\n`,
		[`${today}.md`]: `# ${today}\n- [ ] loose\n\n## Work\n- [ ] mine\n- [ ] a\n- [ ] b\n\n## Home\n\n### Garden\n- [/] c\n`,
		[`${tomorrow}.md`]: '- [ ] later\n',
	});
});

async function carryFromManyHeadings() {
	const [yesterday, today] = await Promise.all([-1, 0].map((days) => user.date(undefined, days)));
	const groups = Array.from({ length: 30 }, (_, index) => `## H${index}\n- [ ] t${index}\n`);
	const notes = { [`${yesterday}.md`]: groups.join(''), [`${today}.md`]: '## H0\n' };
	await user.configure({ notes });
	await user.switchTo(`${today}.md`);
	await user.command('carry-over');
	await click('Move');
	await says('Moved 30 todos');
	await user.save();
	const carried = await user.storedFiles(Object.keys(notes));
	return { notes, carried };
}

test.each([
	["the result's button", () => click('Undo')],
	['the command', () => click('Close').then(() => user.command('undo-move'))],
	['one Mod-Z', () => click('Close').then(() => user.press('Control+z'))],
])('%s takes back a whole carry-over, and it can be redone', async (_, undo) => {
	const { notes, carried } = await carryFromManyHeadings();
	await undo();
	await user.expectNotice(/was undone/);
	await user.expectSaved(notes);
	await user.press('Control+Shift+Z');
	await user.expectNotice(/was redone/);
	await user.expectSaved(carried);
});

test('a slow undo shows its progress, and removes the note that the job made', FAULT_HOOKS, async () => {
	const clock = await user.takeClock();
	await user.configure({ notes: NOTES });
	await user.command('archive-vault');
	await user.pick('another', 'Archive');
	await click('Move');
	await says('Moved 3 todos');
	const [slow, last] = [await user.hold('write', 'P/Two.md'), await user.hold('write', 'Archive.md')];
	await click('Undo');
	await slow.reached();
	await clock.fastForward(1000);
	await slow.release();
	const progress = user.page.getByText('3 of 4 notes');
	await progress.waitFor();
	await last.release();
	await user.expectFiles({ ...NOTES, 'Archive.md': null });
	await expect.poll(() => progress.count()).toBe(0);
});

test('a board is left alone, as a source and as a destination', async () => {
	const notes = { 'Board.md': '---\nkanban-plugin: board\n---\n## Done\n- [x] card\n', 'Three.md': NOTES['Three.md'] };
	await user.configure({ notes: { ...notes, 'Other board.md': notes['Board.md'] } });
	await user.command('archive-vault');
	await user.pick('another', 'Other board');
	await says('1 todo from 1 note');
	await click('Move');
	await says(/destination belongs to another plugin/);
	await user.expectFiles({ ...notes, 'Other board.md': notes['Board.md'] });
});

const box = (name) => user.page.locator('.modal').getByRole('checkbox', { name });
const ticks = () =>
	user.page
		.locator('.modal label')
		.evaluateAll((labels) =>
			labels.map((label) => `${label.control.checked ? '☑' : '☐'} ${label.children[1].textContent}`),
		);

test('the preview lists todos by note, with the latest note ticked, and only what is ticked goes', async () => {
	const notes = dated({
		'{-5}.md': '- [ ] old\n',
		'{-2}.md': '- [ ] a\n- [/] b\n- [>] c\n',
		'{-1}.md': '- [x] done\n',
	});
	await user.configure({ notes });
	await user.command('carry-over');
	await expect.poll(ticks).toEqual([`☐ ${day(-2)}`, '☑ a', '☑ [/] b', '☐ [>] c', `☐ ${day(-5)}`, '☐ old']);
	expect(await violations(user, '.modal-content')).toEqual([]);
	await box(/^a$/).click();
	await box(/b$/).click();
	expect(await user.page.getByRole('button', { name: 'Move' }).isDisabled()).toBe(true);
	await box(day(-5)).click();
	await box(/c$/).click();
	await click('Move 2 todos');
	await user.expectFiles(dated({ '{-5}.md': '', '{-2}.md': '- [ ] a\n- [/] b\n', '{0}.md': '- [ ] old\n- [>] c\n' }));
});

test("Tasks' types say which statuses are ticked", async () => {
	const statuses = [
		{ symbol: '/', nextStatusSymbol: 'x', type: 'ON_HOLD' },
		{ symbol: 'w', nextStatusSymbol: 'x', type: 'IN_PROGRESS' },
	];
	await user.run(imitateTasks, { statuses });
	await user.open('- [ ] a\n- [/] b\n- [w] c\n- [?] d\n', { path: `${day(-1)}.md` });
	await user.command('carry-over');
	await expect.poll(ticks).toEqual([`☐ ${day(-1)}`, '☑ a', '☐ [/] b', '☑ [w] c', '☐ [?] d']);
});

test("a habit from today's template is not doubled, and the result leads to the todos", async () => {
	const notes = dated({
		'T.md': '# {{date:dddd}}\n- [ ] stretch\n',
		'{-1}.md': '# Sunday\n- [ ] stretch\n- Shed\n\t- [ ] a\n',
	});
	await user.configure({ notes, settings: { dailyTemplate: 'T' } });
	await user.command('carry-over');
	await click('Move');
	await says('1 of them was there already');
	await user.page.getByRole('link', { name: day(0) }).click();
	await user.page.waitForFunction(() => (window.editor = app.workspace.activeEditor?.editor)?.getCursor().line);
	await user.expectNote(`# ${await user.date('dddd')}\n- [ ] stretch\n- Shed\n\t- [ ] a‸\n`);
	await user.page.getByRole('button', { name: 'Undo' }).click();
	await user.expectSaved(notes);
});

test('a long preview is drawn in parts, and what is not drawn goes too', async () => {
	await user.open(Array.from({ length: 450 }, (_, index) => `- [x] t${index}\n`).join(''));
	await user.command('archive-note');
	await user.pick('today');
	await click('Show more');
	expect((await ticks()).length).toBeLessThan(420);
	await click('Move 450 todos');
	await user.expectNote('');
});

test("a carry-over that leaves today's note as it was is no step in that note's history", async () => {
	await user.open('- [ ] stretch\n\n‸', { path: `${day(0)}.md`, notes: dated({ '{-1}.md': '- [ ] stretch\n' }) });
	await user.type('typed');
	await user.command('carry-over');
	await click('Move');
	await click('Close');
	await user.press('Control+z');
	await user.expectSaved(dated({ '{-1}.md': '', '{0}.md': '- [ ] stretch\n\n' }));
});
