// An undo puts back what was there: the text, the active row and a cut's mark.
import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';
import { CLIPBOARD } from '../support/user.js';

const user = useBrowser(CLIPBOARD);
const [UNDO, REDO] = ['Control+z', 'Control+Shift+z'];
const NOTE = '- [ ] a\n- [ ] b\n- [ ] c\n';
const cutRows = () => user.page.locator('.is-cut').evaluateAll((rows) => rows.map((row) => row.ariaLabel));

async function inVault() {
	await user.open('', { notes: { 'B.md': NOTE } });
	await user.command('show-vault');
	await user.row('a').waitFor();
}

describe.each([
	['an open note', 'A.md', () => user.inSidebar(NOTE)],
	['a closed note', 'B.md', inVault],
])('in %s, Space after an undo', (_, path, start) =>
	test.each([
		['Delete', ['Delete', UNDO], 'a'],
		['Delete of the last row', ['End', 'Delete', UNDO], 'c'],
		['Delete of several rows', ['Shift+ArrowDown', 'Delete', UNDO], 'ab'],
		['a tick, from further down', ['Space', 'ArrowDown', UNDO], 'a'],
		['a new todo', ['ArrowDown', 'Control+Enter', 'n', 'Enter', 'Escape', UNDO], 'b'],
		['a paste', ['Control+c', 'ArrowDown', 'Control+v', UNDO], 'b'],
		['Delete, again after its redo', ['Delete', UNDO, 'End', REDO, UNDO], 'a'],
	])('of %s ticks what the keys were on', async (_, keys, ticked) => {
		await start();
		await user.press('ArrowDown', ...keys, 'Space');
		await user.expectSaved({ [path]: NOTE.replace(new RegExp(`\\[ \\](?= [${ticked}])`, 'g'), '[x]') });
	}),
);

test('the button of the notice puts the keys back too', async () => {
	await user.inSidebar(NOTE, 'ArrowDown', 'Delete');
	await user.page.getByRole('button', { name: 'Undo' }).click();
	await user.expectRows('[ ] a‸', '[ ] b', '[ ] c');
});

test('a line that was deleted in the editor comes back as the active row', async () => {
	await user.open('- [ ] a\n«- [ ] b\n»- [ ] c');
	await user.press('Delete');
	await user.command('open-sidebar');
	await user.press('ArrowDown', UNDO);
	await user.expectRows('[ ] a', '[ ] b‸', '[ ] c');
});

describe('once the changed note has been opened', () => {
	test('Mod-Z goes back through its actions, and Mod-Shift-Z forward again', async () => {
		await inVault();
		await user.press('ArrowDown', 'Space', 'ArrowDown', 'Space');
		await user.expectFiles({ 'B.md': '- [x] a\n- [x] b\n- [ ] c\n' });
		await user.switchTo('B.md');
		await user.command('show-note');
		for (const [key, text] of [
			[UNDO, NOTE.replace('[ ]', '[x]')],
			[UNDO, NOTE],
			[UNDO, NOTE],
			[REDO, NOTE.replace('[ ]', '[x]')],
			[REDO, '- [x] a\n- [x] b\n- [ ] c\n'],
			[UNDO, NOTE.replace('[ ]', '[x]')],
		]) {
			await user.press(key);
			await user.idle();
			await user.expectNote(text);
		}
	});

	test('what was typed there is undone first, and then the move', async () => {
		await user.open('- [ ] m‸\n', { notes: { 'B.md': NOTE } });
		await user.command('move-to-note');
		await user.pick('B');
		await user.expectFiles({ 'B.md': `${NOTE}- [ ] m\n` });
		await user.switchTo('B.md');
		await user.press('Control+Home', 'End', '!');
		await user.command('open-sidebar');
		await user.press('ArrowDown', UNDO);
		await user.expectNote(`${NOTE}- [ ] m\n`);
		await user.press(UNDO);
		await user.expectSaved({ 'A.md': '- [ ] m\n', 'B.md': NOTE });
	});
});

test.each([
	['undo', UNDO],
	['redo', REDO],
])('with nothing to %s, a notice says so', async (direction, key) => {
	await user.inSidebar(NOTE, 'ArrowDown', key);
	await user.expectNotice(new RegExp(`nothing to ${direction}`));
});

describe('after the paste of a cut is undone', () => {
	test('the rows are marked again, until a redo', async () => {
		await user.inSidebar(NOTE, 'ArrowDown', 'Control+x', 'ArrowDown', 'Control+v');
		await user.expectRows('[ ] b', '[ ] a', '[ ] c');
		await user.press(UNDO);
		await expect.poll(cutRows).toEqual(['a']);
		await user.press(REDO);
		await user.expectRows('[ ] b', '[ ] a', '[ ] c');
		expect(await cutRows()).toEqual([]);
	});

	test('the next paste moves them, with their footnote', async () => {
		await user.open('- [ ] a[^1]‸\n\n[^1]: why\n', { notes: { 'B.md': '- [ ] b', 'C.md': '- [ ] c' } });
		await user.command('cut');
		await user.switchTo('B.md');
		await user.press('Control+End', 'Control+v');
		await user.expectNote('- [ ] b\n- [ ] a[^1]\n\n[^1]: why');
		await user.press(UNDO);
		await user.expectNote('- [ ] b');
		await user.switchTo('C.md');
		await user.press('Control+End', 'Control+v');
		await user.expectSaved({ 'A.md': '', 'B.md': '- [ ] b', 'C.md': '- [ ] c\n- [ ] a[^1]\n\n[^1]: why' });
	});

	test('so does a paste in the editor that comes before the undo is written', FAULT_HOOKS, async () => {
		await user.open('- [ ] a‸\n', { notes: { 'B.md': '- [ ] b' } });
		await user.command('cut');
		await user.switchTo('B.md');
		await user.press('Control+End', 'Control+v');
		await user.expectFiles({ 'A.md': '' });
		await user.idle();
		const write = await user.hold('write', 'A.md');
		await user.press(UNDO, 'Control+v');
		await write.release();
		await user.idle();
		await user.expectSaved({ 'A.md': '', 'B.md': '- [ ] b\n- [ ] a' });
	});

	test('nothing is marked if something else has been copied since', async () => {
		await user.inSidebar(NOTE, 'ArrowDown', 'Control+x', 'ArrowDown', 'Control+v', 'End', 'Control+c', UNDO);
		await user.expectRows('[ ] a', '[ ] b', '[ ] c');
		await user.idle();
		expect(await cutRows()).toEqual([]);
	});
});

test('after a switch of notes and back, each Mod-Z takes one action, and the next says that none is left', async () => {
	await user.configure({ notes: { 'B.md': '' } });
	await user.inSidebar(NOTE, 'ArrowDown', 'Space', 'ArrowDown', 'Delete');
	await user.expectSaved({ 'A.md': '- [x] a\n- [ ] c\n' });
	for (const path of ['B.md', 'A.md']) await user.switchTo(path);
	await user.command('open-sidebar');
	await user.press(UNDO, UNDO, UNDO);
	await user.expectNotice(/nothing to undo/);
	await user.expectNote(NOTE);
	expect((await user.notices()).join()).not.toMatch(/Cannot undo/);
});

test('Mod-Z in the editor says where to undo what was done before the note was opened', async () => {
	await inVault();
	await user.press('ArrowDown', 'Space');
	await user.expectFiles({ 'B.md': NOTE.replace('[ ]', '[x]') });
	await user.switchTo('B.md');
	await user.press(UNDO);
	await user.expectNotice(/Undo it in the todo sidebar/);
});

test('an undo that no row shows says what it took', async () => {
	await user.open(`${NOTE}\nDiary‸`);
	await user.type('!');
	await user.command('open-sidebar');
	await user.press(UNDO);
	await user.expectNotice(/change in the editor was undone/);
});

test('so does one on a row that the filter hides', async () => {
	await inVault();
	await user.press('ArrowDown', 'Space', 'Control+f', 'c', 'Enter', UNDO);
	await user.expectNotice(/row that this view does not show/);
});

test('a cut is a cut again after its rows were deleted and came back', async () => {
	await user.inSidebar(NOTE, 'ArrowDown', 'Control+x', 'Delete', UNDO, 'End', 'Control+v');
	await user.expectNote('- [ ] b\n- [ ] c\n- [ ] a\n');
});
