import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const START = {
	'A.md': '- [ ] a1\n- [ ] a2\n',
	'B.md': '# h\r\n- [ ] b1\r\n- [ ] b2 ^id\r\n',
	'C.md': '- [ ] c1\n- [ ] c2\n',
	'Links.md': '[[B#^id]]',
};

/** A is in an editor, and the others are only on the disk. */
async function select(...labels) {
	const { 'A.md': text, ...notes } = START;
	await user.open(text, { notes });
	await expect.poll(() => user.run(() => app.metadataCache.isCacheClean())).toBe(true);
	await user.showScope('Vault');
	await user.row('c2').waitFor();
	for (const label of labels) await user.row(label).click({ modifiers: ['ControlOrMeta'] });
}

const expectSelected = (...labels) => expect.poll(() => user.selectedRows()).toEqual(labels);

test('Shift, Mod and Mod-A select across notes, and Escape clears them all', async () => {
	await select('a2');
	await user.press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown');
	await expectSelected('a2', 'h', 'b1');
	await user.press('Shift+ArrowUp', 'Shift+ArrowUp');
	await expectSelected('a2');
	await user.row('c1').click({ modifiers: ['Shift'] });
	await user.row('b1').click({ modifiers: ['ControlOrMeta'] });
	await expectSelected('a2', 'h', 'b2', 'c1');
	await user.press('Control+a');
	await expectSelected('a1', 'a2', 'h', 'b1', 'b2', 'c1', 'c2');
	await user.press('Escape');
	await expectSelected('b1');
});

test("a range may start on a note's row, and leaves out what a collapsed note hides", async () => {
	await select();
	await user.row('B').locator('.todo-outliner-twisty').click();
	await user.press('Home', 'Shift+End', 'Space');
	await user.expectSaved({ ...START, 'A.md': '- [x] a1\n- [x] a2\n', 'C.md': '- [x] c1\n- [x] c2\n' });
});

test('each action is one step to undo and redo, in the order that they were made', async () => {
	await select('a2', 'b2');
	const ticked = { ...START, 'A.md': '- [ ] a1\n- [x] a2\n', 'B.md': '# h\r\n- [ ] b1\r\n- [x] b2 ^id\r\n' };
	const moved = { ...START, 'A.md': '- [x] a2\n- [ ] a1\n', 'B.md': '# h\r\n- [x] b2 ^id\r\n- [ ] b1\r\n' };
	await user.press('Space', 'Control+Shift+ArrowUp');
	await user.expectSaved(moved);
	await user.press('Control+z');
	await user.idle();
	await user.expectSaved(ticked);
	await expectSelected('a2', 'b2');
	await user.press('Control+Shift+z', 'End', 'Space');
	await user.expectSaved({ ...moved, 'C.md': '- [ ] c1\n- [x] c2\n' });
	await user.press('Control+z', 'Control+z', 'Control+z', 'Control+z');
	await user.idle();
	await user.expectSaved(START);
});

test('undo keeps later edits, and changes no note if one of them is in the way', async () => {
	await select('a2', 'c2');
	await user.press('Tab');
	await user.expectSaved({ 'C.md': '- [ ] c1\n\t- [ ] c2\n' });
	await user.sync('C.md', 'Synced\n\n- [ ] c1\n\t- [ ] c2\n');
	await user.press('Control+z');
	await user.expectSaved({ ...START, 'C.md': 'Synced\n\n- [ ] c1\n- [ ] c2\n' });
	await user.press('Space');
	await user.expectSaved({ 'C.md': 'Synced\n\n- [ ] c1\n- [x] c2\n' });
	await user.sync('C.md', '- [ ] c1\n');
	await user.press('Control+z');
	await user.expectNotice(/Cannot undo. C has been edited since.*Nothing was changed/);
	await user.expectSaved({ 'A.md': '- [ ] a1\n- [x] a2\n', 'C.md': '- [ ] c1\n' });
});

test('an action that cannot be undone does not bar those before it', async () => {
	await select('a1');
	await user.press('Space', 'End', 'Space');
	await user.expectSaved({ 'A.md': '- [x] a1\n- [ ] a2\n', 'C.md': '- [ ] c1\n- [x] c2\n' });
	await user.sync('C.md', '- [ ] c1\n');
	await user.press('Control+z');
	await user.expectNotice(/Cannot undo/);
	await user.press('Control+z');
	await user.expectSaved({ 'A.md': START['A.md'], 'C.md': '- [ ] c1\n' });
});

test('deleting from several notes asks first, and the notice takes it back once', async () => {
	await select('a1', 'c2');
	await user.press('Delete');
	await user.page.getByText('Delete from 2 notes?').waitFor();
	await user.page.getByRole('button', { name: 'Delete' }).click();
	await user.expectSaved({ 'A.md': '- [ ] a2\n', 'C.md': '- [ ] c1\n' });
	await user.page.getByRole('button', { name: 'Undo' }).click();
	await user.expectSaved(START);
	await user.page.getByRole('tree').focus();
	await user.press('End', 'Space');
	await user.expectSaved({ ...START, 'C.md': '- [ ] c1\n- [x] c2\n' });
	await user.press('Control+z', 'Control+z');
	await user.idle();
	expect(await user.notices()).toEqual(['Deleted 2 rows. Undo', 'There is nothing to undo here.']);
	await user.expectSaved(START);
});

test('a note that cannot be written is named, and the others are ticked', FAULT_HOOKS, async () => {
	await select('a1', 'b1', 'c1');
	await user.run(() => void host.failWrites('B.md'));
	await user.press('Space');
	await user.expectNotice(/In B: Could not write/);
	await user.expectSaved({ ...START, 'A.md': '- [x] a1\n- [ ] a2\n', 'C.md': '- [x] c1\n- [ ] c2\n' });
});

test.each([
	['a key', () => user.press('Control+z')],
	['the command', () => user.command('undo-move')],
])('a drag gathers rows in their order, those of the same note too, and %s undoes it', async (_, undo) => {
	await select('a1', 'b2', 'c1');
	await user.drag('b2', 'below', 'c2');
	await user.expectSaved({
		'A.md': '- [ ] a2\n',
		'B.md': '# h\r\n- [ ] b1\r\n',
		'C.md': '- [ ] c2\n- [ ] a1\n- [ ] b2 ^id\n- [ ] c1\n',
		'Links.md': '[[C#^id]]',
	});
	await undo();
	await user.expectSaved(START);
	await user.idle();
	expect(await user.notices()).toEqual(['Moved to C. Undo', 'The move was undone.']);
});

test('rows of several notes move to a new one, which an undo removes', async () => {
	await select('a2', 'c1');
	await user.command('move-to-note');
	await user.pick('Fresh');
	await user.expectSaved({ 'A.md': '- [ ] a1\n', 'C.md': '- [ ] c2\n', 'Fresh.md': '- [ ] a2\n- [ ] c1\n' });
	await user.command('undo-move');
	await user.expectSaved({ ...START, 'Fresh.md': null });
});

test('a move stops at a note that cannot be changed, and loses nothing', FAULT_HOOKS, async () => {
	await select('a1', 'b1', 'c1');
	await user.run(() => void host.failWrites('B.md'));
	await user.command('move-to-note');
	await user.pick('Links');
	await user.expectNotice(/B changed meanwhile or could not be written.*2 of 3 notes/);
	await user.expectSaved({ ...START, 'A.md': '- [ ] a2\n', 'Links.md': '[[B#^id]]\n\n- [ ] a1\n- [ ] b1' });
	await user.command('undo-move');
	await user.expectSaved(START);
});

async function showVault(notes, ...options) {
	await user.open('', { path: 'Empty.md', notes });
	await expect.poll(() => user.run(() => app.metadataCache.isCacheClean())).toBe(true);
	await user.showScope('Vault');
	await user.chooseOptions(...options);
	await user.page.getByRole('treeitem').first().waitFor();
	await user.page.getByRole('progressbar').waitFor({ state: 'hidden' });
}

test('todos that link to each other, or have a twin in the destination, all move', async () => {
	await showVault({
		'A.md': '- [ ] milk\n- [ ] one [[B#^b]] ^a\n',
		'B.md': '- [ ] two [[A#^a]] ^b\n',
		'C.md': '# h\n- [ ] milk\n',
	});
	await user.press('Control+a');
	await user.command('move-to-note');
	await user.pick('C', 'Top of note');
	await user.expectNotice(/Moved/);
	await user.idle();
	expect(await user.notices()).toEqual(['Moved to C. Undo']);
	await user.expectSaved({
		'A.md': '',
		'B.md': '',
		'C.md': '- [ ] milk\n- [ ] one [[C#^b]] ^a\n- [ ] two [[C#^a]] ^b\n- [ ] milk\n# h\n',
	});
});

test('a long move shows its progress, and can be cancelled', FAULT_HOOKS, async () => {
	const clock = await user.takeClock();
	await select('a1', 'b1', 'c1');
	const write = await user.hold('write', 'B.md');
	const arrival = await user.hold('write', 'Links.md');
	await user.command('move-to-note');
	await user.pick('Links');
	await arrival.reached();
	await clock.fastForward(600);
	await arrival.release();
	await user.page.getByText('Moved from 1 of 3 notes.').waitFor();
	await write.reached();
	await user.page.getByRole('button', { name: 'Cancel' }).click();
	await write.release();
	await user.expectNotice(/2 of 3 notes/);
	// Under the clock there is no `idle`, so run the timers that a move which went on would wait for.
	await clock.runFor(1000);
	await user.expectSaved({ 'B.md': '# h\r\n- [ ] b2 ^id\r\n', 'C.md': START['C.md'] });
});

test('"Mark as done" leaves a done todo done', async () => {
	await showVault({ 'A.md': '- [x] a\n', 'B.md': '- [ ] b\n' });
	await user.press('End', 'Control+a', 'Shift+F10');
	await user.chooseInMenu('Mark as done');
	await user.expectSaved({ 'A.md': '- [x] a\n', 'B.md': '- [x] b\n' });
});

test('refusals in many notes share one notice, which names them', async () => {
	await showVault(Object.fromEntries([...'ABCDE'].map((name) => [`${name}.md`, `# ${name}1\n- [ ] x`])));
	for (const name of 'ABCDE') await user.row(`${name}1`).click({ modifiers: ['ControlOrMeta'] });
	await user.press('Shift+Tab');
	await user.expectNotice(/In A, B, C and 2 more: Heading levels/);
	await user.idle();
	expect(await user.notices()).toHaveLength(1);
});

test("the place is kept when a note's last open todo is ticked", async () => {
	await showVault({ 'A.md': '- [ ] a', 'B.md': '- [ ] b', 'C.md': '- [ ] c' }, 'Open only');
	await user.press('End', 'ArrowUp', 'ArrowUp', 'Space');
	await user.expectRows('A', '  [ ] a', 'C‸', '  [ ] c');
});

test('a selection outlasts a rename, and the collapsing of another note', async () => {
	await select('a2', 'c1');
	await user.run(() => app.vault.rename(app.vault.getFileByPath('C.md'), '0.md'));
	await user.row('B').locator('.todo-outliner-twisty').click();
	await user.idle();
	await expectSelected('c1', 'a2');
});

test('a note that was emptied gets its line ends back, and a drop that changes nothing is no step', async () => {
	const notes = { 'A.md': '- [ ] a\r\n', 'B.md': '- [ ] b1\n- [ ] b2\n' };
	await showVault(notes);
	await user.press('ArrowDown', 'Delete');
	await user.expectRows('B', '  [ ] b1', '  [ ] b2');
	await user.drag('b2', 'below', 'b1');
	await user.press('Control+z');
	await user.expectSaved(notes);
});

test("an undo from here is the editor's own, which then goes on to what came before", async () => {
	await select('a2', 'b2');
	await user.run(() => window.editor.replaceRange('!', { line: 0, ch: 8 }));
	await user.press('Space');
	await user.expectSaved({ 'A.md': '- [ ] a1!\n- [x] a2\n' });
	await user.press('Control+z');
	await user.expectSaved({ ...START, 'A.md': '- [ ] a1!\n- [ ] a2\n' });
	await user.run(() => window.editor.undo());
	await user.expectSaved(START);
});

const LIST = 'Header\n\n- [ ] t0\n- [ ] t1\n\nnotes\n\n- [ ] t2\n';
const pressOnT1 = (key) => () => user.press('End', 'ArrowUp', key);

test.each([
	[
		'a drop below it',
		() => user.drag('a', 'below', 't1'),
		'Header\n\n- [ ] t0\n- [ ] t1\n\nnotes\n\n- [ ] a\n\n- [ ] t2\n',
	],
	['moving it', pressOnT1('Control+Shift+ArrowUp'), 'Header\n\n- [ ] t1\n\nnotes\n- [ ] t0\n\n- [ ] t2\n'],
	['deleting it', pressOnT1('Delete'), 'Header\n\n- [ ] t0\n\n- [ ] t2\n'],
	[
		'a move to its list, which goes last',
		() =>
			user
				.press('ArrowDown')
				.then(() => user.command('move-to-note'))
				.then(() => user.pick('Inbox')),
		`${LIST}- [ ] a\n`,
	],
])("a task's unindented notes stay with it after %s", async (_, act, after) => {
	await user.configure({ settings: { taskLists: true } });
	await showVault({ 'A.md': '- [ ] a\n', 'Tasks/Inbox.md': LIST });
	await act();
	await user.expectSaved({ 'Tasks/Inbox.md': after });
});
