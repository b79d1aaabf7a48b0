// What a weekly review needs of the Vault view, and the title of the Note view.
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { dated, showScopeOf } from '../../support/days.js';

const user = useBrowser();
const NOTES = {
	'A.md': '- [ ] ash\n',
	'P/B.md': '- [ ] elm\n',
	'P/Q/C.md': '- [ ] fir\n',
	'Plans/D.md': '- [ ] oak\n',
};
const title = () => user.page.locator('.todo-outliner-title').innerText();
const rename = (from, to) =>
	user.run(([from, to]) => app.vault.rename(app.vault.getAbstractFileByPath(from), to), [from, to]);

test('folders have rows that collapse, and take no drop and no key', async () => {
	await showScopeOf(user, 'vault', NOTES);
	await user.chooseOptions('Show folders');
	await user.expectRows(
		'P',
		'  Q',
		'    C',
		'      [ ] fir',
		'  B',
		'    [ ] elm',
		'Plans',
		'  D',
		'    [ ] oak',
		'A',
		'  [ ] ash',
	);
	await user.press('Home', 'ArrowLeft', 'Space', 'Delete', 'Enter');
	await user.drag('ash', 'inside', 'Plans');
	await user.idle();
	await user.expectRows('P ⌄', 'Plans', '  D', '    [ ] oak', 'A', '  [ ] ash');
	await user.expectFiles(NOTES);
});

test('one folder alone follows its notes and its name, until it is deleted', async () => {
	await showScopeOf(user, 'vault', NOTES);
	await user.row('P/B').click({ button: 'right' });
	await user.chooseInMenu('Show only this folder');
	await user.expectRows('P/B', '  [ ] elm', 'P/Q/C', '  [ ] fir');
	await rename('A.md', 'P/A.md');
	await rename('P/B.md', 'B.md');
	await rename('P', 'Z');
	await user.expectRows('Z/A', '  [ ] ash', 'Z/Q/C', '  [ ] fir');
	expect(await title()).toBe('Z');
	await user.run(() => app.vault.delete(app.vault.getFolderByPath('Z'), true));
	await user.expectRows('B', '  [ ] elm', 'Plans/D', '  [ ] oak');
});

test('the options pick a folder, and lead back to the whole vault', async () => {
	await showScopeOf(user, 'vault', NOTES);
	await user.page.getByLabel('View options').click();
	await user.chooseInMenu('Show only one folder…');
	await user.pick('P/Q');
	await user.expectRows('P/Q/C', '  [ ] fir');
	await user.chooseOptions('Show the whole vault');
	await expect.poll(title).toBe('Whole vault');
});

test('Next steps leaves out what has not started', async () => {
	await user.open(dated('- [ ] ash 🛫 {1}\n- [ ] elm 🛫 {0}'));
	await user.chooseOptions('Next steps');
	await user.expectRows('[ ] elm Starts today');
});

test("a title that repeats the note's name stands only in the header, and a todo can still move up to it", async () => {
	await user.inSidebar('# A\n## Shed\n- [ ] ash\n- [ ] elm', 'ArrowDown');
	await user.expectRows('Shed', '  [ ] ash‸', '  [ ] elm');
	await user.press('Control+Shift+ArrowUp');
	await user.expectRows('[ ] ash‸', 'Shed', '  [ ] elm');
	await rename('A.md', 'B.md');
	await user.expectRows('A', '  [ ] ash‸', '  Shed', '    [ ] elm');
});
