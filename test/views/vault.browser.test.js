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
	await user.chooseOptions('Whole vault');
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
	await expect.poll(() => user.run(() => app.workspace.getActiveFile().path)).toBe('B.md');
});

test('rows are dragged between notes', async () => {
	await showVault();
	await user.drag('c', 'inside', 'b');
	await user.expectFiles({ 'B.md': '# h\n- [ ] b\n\t- [ ] c\n', 'Old/C.md': '' });
	await user.expectRows('A', '  [ ] a', 'B', '  h', '    [ ] b', '      [ ] c');
	await user.drag('h', 'inside', 'A');
	await user.expectSaved({ 'A.md': '- [ ] a\n# h\n- [ ] b\n\t- [ ] c\n', 'B.md': '' });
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
