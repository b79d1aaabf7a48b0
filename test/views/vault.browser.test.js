import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const NOTES = { 'B.md': '# h\n- [ ] b\n', 'Old/C.md': '- [ ] c\n', 'Plain.md': '- no todo' };
const reads = () => user.run(() => host.log.read.splice(0));

async function showVault(setUp, prepare) {
	await user.open('- [ ] a‸\n', { notes: NOTES, ...setUp });
	await expect.poll(() => user.run(() => app.metadataCache.isCacheClean())).toBe(true);
	await prepare?.();
	await user.showScope('Vault');
}

async function changeFourNotes() {
	await user.run(() => window.editor.replaceRange('!', { line: 0, ch: 7 }));
	await user.sync('Plain.md', '- [ ] p');
	await user.run(async () => {
		await app.vault.rename(app.vault.getFileByPath('Old/C.md'), '0.md');
		await app.vault.delete(app.vault.getFileByPath('B.md'));
	});
	await user.row('p').waitFor();
}

test('it lists todos by note and heading', async () => {
	await showVault();
	await user.expectRows('A', '  [ ] a', 'B', '  h', '    [ ] b', 'Old/C', '  [ ] c');
});

test('it reads only the notes that have todos, and later only those that change', FAULT_HOOKS, async () => {
	await showVault({}, reads);
	await user.row('c').waitFor();
	await user.idle();
	expect((await reads()).sort()).toEqual(['B.md', 'Old/C.md']);
	await changeFourNotes();
	await user.idle();
	expect(await reads()).toEqual(['Plain.md']);
});

test('the same keys work', async () => {
	await showVault();
	await user.row('c').waitFor();
	await user.press('End', 'Space', 'ArrowLeft', 'ArrowLeft', 'ArrowUp');
	await user.expectFiles({ 'Old/C.md': '- [x] c\n' });
	await user.expectRows('A', '  [ ] a', 'B', '  h', '    [ ] b‸', 'Old/C ⌄');
	await user.press('Control+z');
	await user.expectFiles({ 'Old/C.md': '- [ ] c\n' });
	await user.press('Enter');
	await expect.poll(() => user.run(() => app.workspace.getActiveFile().path)).toBe('Old/C.md');
});

test('rows are dragged between notes', async () => {
	await showVault();
	await user.drag('c', 'inside', 'b');
	await user.expectFiles({ 'B.md': '# h\n- [ ] b\n\t- [ ] c\n', 'Old/C.md': '' });
	await user.expectRows('A', '  [ ] a', 'B', '  h', '    [ ] b', '      [ ] c');
	await user.drag('h', 'inside', 'A');
	await user.expectSaved({ 'A.md': '- [ ] a\n# h\n- [ ] b\n\t- [ ] c\n', 'B.md': '' });
});

test.each([
	['the list with open todos', '# Ideas\n- idea\n# Jobs\n- [ ] b\n', '# Ideas\n- idea\n# Jobs\n- [ ] b\n- [ ] a\n'],
	[
		'the list below a title',
		'# B\n## Jobs\n- [ ] b\n## Done\n- [x] c\n',
		'# B\n## Jobs\n- [ ] b\n- [ ] a\n## Done\n- [x] c\n',
	],
	['todos that a plain list follows', '- [ ] b\n\nLinks\n\n- one\n', '- [ ] b\n- [ ] a\n\nLinks\n\n- one\n'],
])("a drop on a note's row joins %s", async (_, before, after) => {
	await showVault({ notes: { 'B.md': before } });
	await user.row('b').waitFor();
	await user.drag('a', 'inside', 'B');
	await user.expectSaved({ 'A.md': '', 'B.md': after });
});

test("a drop on its own note's row takes a todo to the end of that note's todos", async () => {
	await showVault({ notes: { 'B.md': '# Jobs\n- [ ] b\n- [ ] c\n\nLinks\n\n- one\n' } });
	await user.row('b').waitFor();
	for (let drops = 0; drops < 2; drops++) {
		await user.drag('b', 'inside', 'B');
		await user.idle();
		await user.expectFiles({ 'B.md': '# Jobs\n- [ ] c\n- [ ] b\n\nLinks\n\n- one\n' });
	}
	expect(await user.notices()).toEqual([]);
});

test('it follows typing, changes, renames and deletions', async () => {
	await showVault();
	await user.row('c').waitFor();
	await changeFourNotes();
	await user.expectRows('0', '  [ ] c', 'A', '  [ ] a!', 'Plain', '  [ ] p');
});

test("excluded folders follow renames, and Obsidian's excluded files are respected", async () => {
	await showVault({ settings: { excludedFolders: ' Old/ ' }, config: { userIgnoreFilters: ['B.md'] } });
	await user.idle();
	await user.expectRows('A', '  [ ] a');
	await user.run(() => app.vault.rename(app.vault.getFolderByPath('Old'), 'Older'));
	await user.run(() => app.vault.setConfig('userIgnoreFilters', []));
	await user.idle();
	await user.expectRows('A', '  [ ] a', 'B', '  h', '    [ ] b');
	expect(await user.run(() => app.plugins.plugins['todo-outliner'].loadData())).toMatchObject({
		excludedFolders: 'Older',
	});
});

test('an unreadable note is reported and stops nothing', FAULT_HOOKS, async () => {
	await showVault({}, () =>
		user.run(() => void host.intercept('read', 'B.md', () => Promise.reject(new Error('EIO')))),
	);
	await user.expectRows('A', '  [ ] a', 'Old/C', '  [ ] c');
	await user.page.getByText('B.md: EIO').waitFor();
});

test('rows and progress show before indexing ends', FAULT_HOOKS, async () => {
	let read;
	await showVault({ notes: { ...NOTES, 'Z.md': '- [ ] z' } }, async () => (read = await user.hold('read', 'Old/C.md')));
	await user.row('b').waitFor();
	await user.page.getByRole('progressbar').waitFor();
	await read.release();
	await user.row('z').waitFor();
	await user.page.getByRole('progressbar').waitFor({ state: 'hidden' });
});

const noteNames = async () => (await user.rows()).filter((row) => /^\S/.test(row)).map((row) => row.replace('‸', ''));

test('notes are in the order of their names or their last changes, and none jumps while the view is in use', async () => {
	await showVault({ notes: { 'N 10.md': '- [ ] ten\n', 'N 9.md': '- [ ] nine\n' } }, () =>
		user.run(async () => {
			for (const [mtime, path] of ['N 9.md', 'A.md', 'N 10.md'].entries())
				await app.vault.append(app.vault.getFileByPath(path), '\n', { mtime: 1000 * (mtime + 1) });
		}),
	);
	await expect.poll(noteNames).toEqual(['A', 'N 9', 'N 10']);
	await user.chooseOptions('By last change');
	await expect.poll(noteNames).toEqual(['N 10', 'A', 'N 9']);
	await user.tick('nine');
	await user.expectFiles({ 'N 9.md': '- [x] nine\n\n' });
	await user.idle();
	expect(await noteNames()).toEqual(['N 10', 'A', 'N 9']);
	await user.page.locator('.cm-line').first().click();
	await user.type('!');
	await expect.poll(noteNames).toEqual(['A', 'N 9', 'N 10']);
});

test('templates are left out of the view and the archive, unless the setting is off, but a script still gets them', async () => {
	const paths = ['Templates/T.md', 'Meta/Core/T.md', 'Day.md', 'Site/Templates/Page.md'];
	const notes = Object.fromEntries(paths.map((path) => [path, '- [x] t\n']));
	await showVault({ notes, settings: { dailyTemplate: 'Day' } }, () =>
		user.run(() => void (app.internalPlugins.getPluginById('templates').instance.options.folder = 'Meta/Core/')),
	);
	await user.idle();
	expect(await noteNames()).toEqual(['A', 'Site/Templates/Page']);
	expect((await user.api('list', {})).todos).toHaveLength(5);
	await user.command('archive-vault');
	await user.pick('today');
	await user.page.getByText('1 todo from 1 note').waitFor();
	await user.press('Escape');
	await user.configure({ settings: { excludeTemplates: false } });
	await expect.poll(noteNames).toHaveLength(5);
});

test("a note's menu excludes its folder, which can be taken back", async () => {
	await showVault({ settings: { excludedFolders: 'Other' } });
	await user.row('Old/C').click({ button: 'right' });
	await user.chooseInMenu('Exclude this folder');
	await expect.poll(noteNames).toEqual(['A', 'B']);
	expect(await user.run(() => app.plugins.plugins['todo-outliner'].loadData())).toMatchObject({
		excludedFolders: 'Other\nOld',
	});
	await user.page.getByRole('button', { name: 'Undo' }).click();
	await expect.poll(noteNames).toEqual(['A', 'B', 'Old/C']);
});

test("a title that repeats the note's name is shown once, and the note's row stands for it", async () => {
	await showVault({
		notes: { 'P/Shed.md': '# shed\n- [ ] s\n## Shed\n- [ ] t\n', 'Two.md': '# Two\n- [ ] u\n# More\n- [ ] v\n' },
	});
	await user.drag('a', 'inside', 'P/Shed');
	await user.expectFiles({ 'P/Shed.md': '# shed\n- [ ] s\n- [ ] a\n## Shed\n- [ ] t\n' });
	await user.idle();
	await user.press('Home', 'ArrowDown', 'ArrowLeft');
	await user.expectRows(
		'P/Shed‸',
		'  [ ] s',
		'  [ ] a',
		'  Shed',
		'    [ ] t',
		'Two',
		'  Two',
		'    [ ] u',
		'  More',
		'    [ ] v',
	);
});

test("a note's row is as quiet as the file explorer's, and its folder is dimmer still", async () => {
	await showVault();
	await user.run(() => app.workspace.ensureSideLeaf('file-explorer', 'left', { reveal: true }).then(() => {}));
	const looks = (locator) => locator.evaluate((el) => [getComputedStyle(el).color, getComputedStyle(el).fontWeight]);
	const name = await looks(user.row('Old/C').getByText('C', { exact: true }));
	expect(name).toEqual(await looks(user.page.locator('.nav-file-title', { hasText: 'Plain' })));
	expect(await looks(user.row('Old/C').getByText('Old/', { exact: true }))).not.toEqual(name);
});
