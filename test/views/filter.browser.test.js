import { test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const NOTE = '# h\n- [ ] p\n\t- [x] a\n\t- [ ] b #t\n\t- [ ] c\n- plain';

test('Mod-F filters by text and tag, keeps ancestors and follows typing', async () => {
	await user.inSidebar(`${NOTE}‸`, 'Home', 'ArrowLeft', 'Control+f');
	await user.type('#t');
	await user.press('ArrowDown');
	await user.expectRows('h‸', '  [ ] p', '    [ ] b #t');
	await user.run(() => window.editor.replaceRange(' #t', { line: 4, ch: 8 }));
	await user.expectRows('h', '  [ ] p', '    [ ] b #t', '    [ ] c #t');
	await user.press('Control+f', 'q');
	await user.page.getByText('Nothing matches').waitFor();
	await user.press('Escape');
	await user.expectRows('h ⌄');
	await user.expectFocus('[role=tree]');
});

test.each([
	[['Open only'], ['h', '  [ ] p', '    [ ] b #t', '    [ ] c']],
	[['Next steps'], ['h', '  [ ] p', '    [ ] b #t']],
	[['Flat list'], ['[ ] p', '[x] a', '[ ] b #t', '[ ] c']],
	[
		['Full outline', 'Open only'],
		['h', '  [ ] p', '    [ ] b #t', '    [ ] c', '  plain'],
	],
])('%j, which the workspace remembers', async (options, rows) => {
	await user.open(NOTE);
	await user.chooseOptions(...options);
	await user.expectRows(...rows);
	await user.run(() => app.workspace.changeLayout(app.workspace.getLayout()));
	await user.idle();
	await user.expectRows(...rows);
});

test('structure edits pass hidden rows and leave them as they are', async () => {
	await user.open('- [ ] a\n- [x] hidden\n\t- note\n- [ ] b\n- [x] too');
	await user.chooseOptions('Open only');
	await user.press('End', 'Tab');
	await user.expectNote('- [ ] a\n\t- [ ] b\n- [x] hidden\n\t- note\n- [x] too');
	await user.press('Control+z', 'Control+Shift+ArrowUp');
	await user.expectNote('- [ ] b\n- [ ] a\n- [x] hidden\n\t- note\n- [x] too');
});

test('deleting what the filter hides takes a confirmation', async () => {
	await user.open('- [ ] a\n\t- [x] hidden');
	await user.chooseOptions('Open only');
	await user.press('End', 'Delete');
	await user.page.getByRole('button', { name: 'Cancel' }).click();
	await user.idle();
	await user.expectNote('- [ ] a\n\t- [x] hidden');
	await user.press('Delete');
	await user.page.getByRole('button', { name: 'Delete' }).click();
	await user.expectNote('');
});

test('a tag is matched whole, unless it is still being typed', async () => {
	await user.inSidebar('- [ ] #work\n- [ ] #workshop\n- [ ] #home', 'Control+f');
	await user.type('#wor');
	await user.expectRows('[ ] #work', '[ ] #workshop');
	await user.type('k');
	await user.expectRows('[ ] #work');
});
