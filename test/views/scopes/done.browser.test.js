import { test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { dated, expectGroups, rowStarting, showScopeOf } from '../../support/days.js';

const user = useBrowser();
const showDone = (notes, settings) => showScopeOf(user, 'done', notes, settings);
const offer = () => user.page.getByRole('button', { name: 'Write done dates' });
const NOTES = { 'B.md': '- [x] ash ✅ {0}\n- [x] undated\n- [ ] open\n', '{-1}.md': '- [x] elm\n' };

test('it lists by done date or daily note, and a drag changes the day', async () => {
	await showDone(NOTES);
	await expectGroups(user, 'Today ash', 'Yesterday elm');
	await user.page.getByText('2 done').waitFor();
	await user.drag(rowStarting(user, 'ash'), 'inside', 'Yesterday');
	await user.expectFiles(dated({ 'B.md': NOTES['B.md'].replace('{0}', '{-1}') }));
});

test("a subtask that was done on its todo's day goes along, also from a daily note", async () => {
	await showDone({ 'B.md': '- [x] ash ✅ {0}\n', '{-1}.md': '- [x] elm\n\t- [x] bud ✅ {-1}\n' });
	await user.drag(rowStarting(user, 'elm'), 'inside', 'Today');
	await expectGroups(user, 'Today elm >bud ash');
});

test('an unticked row stays for a moment, so that a second Space ticks it again and not the next', async () => {
	await showDone(NOTES, { doneDates: true });
	await user.press('ArrowDown', 'Space', 'Space');
	await user.idle();
	await user.expectFiles(dated(NOTES));
	await user.press('Space');
	await expectGroups(user, 'Yesterday elm');
	await user.expectFiles({ 'B.md': '- [ ] ash\n- [x] undated\n- [ ] open\n' });
});

test('it offers done dates until they are on', async () => {
	await showDone({ 'B.md': '- [ ] ash\n' });
	await offer().click();
	await offer().waitFor({ state: 'hidden' });
	await user.showScope('Vault');
	await user.tick('ash');
	await user.showScope('Done');
	await expectGroups(user, 'Today ash');
});

test('a new todo would not show there, so it is captured', async () => {
	await showDone(NOTES);
	await user.press('ArrowDown', 'Control+Enter');
	await user.expectFocus('.todo-outliner-capture textarea');
});
