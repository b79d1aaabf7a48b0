import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const START = '- [ ] a1\n\t- [ ] a2\n- [ ] a3\n- [ ] a4';
const NOTES = { 'B.md': '- [ ] b\n' };
const text = () => user.run(() => window.editor.getValue());

const EDITS = [
	['retyping', () => user.press('Backspace', 'Backspace').then(() => user.type('milk'))],
	['an outdent', () => user.press('Shift+Tab')],
	['a move', () => user.press('Control+Shift+ArrowDown')],
	['a tick', () => user.command('toggle-todo')],
];

/** Edits a2 and moves it to B. Resolves to the text between the two. */
async function editAndMove(edit) {
	await user.open(START.replace('a2', 'a2‸'), { notes: NOTES });
	await edit();
	const edited = await text();
	expect(edited).not.toBe(START);
	await user.command('move-to-note');
	await user.pick('B', 'End of note');
	await user.expectNotice(/Moved to B/);
	return edited;
}

test.each(EDITS)('%s in a todo can be undone and redone once its move has been undone', async (_, edit) => {
	const edited = await editAndMove(edit);
	await user.press('Control+z');
	await user.expectNotice(/was undone/);
	await user.expectNote(edited);
	await user.press('Control+z', 'Control+z', 'Control+z');
	await user.expectSaved({ 'A.md': START, ...NOTES });
	await user.press('Control+y', 'Control+y', 'Control+y');
	await user.expectSaved({ 'A.md': edited, ...NOTES });
});

test.each(EDITS)('%s in a todo leaves no scrap if its move cannot be undone', async (_, edit) => {
	await editAndMove(edit);
	const left = await text();
	await user.sync('B.md', '- [ ] all new\n');
	await user.press('Control+z');
	await user.expectNotice(/cannot be undone/);
	await user.press('Control+z', 'Control+z', 'Control+z');
	await user.expectNote(left);
});

test('steps from before and after a move that the command undid are all kept', async () => {
	const edited = await editAndMove(EDITS[0][1]);
	await user.press('Control+End', '!');
	await user.command('undo-move');
	await user.expectNote(`${edited}!`);
	await user.press('Control+z', 'Control+z', 'Control+z', 'Control+z');
	await user.expectNote(START);
	await user.press('Control+y', 'Control+y', 'Control+y', 'Control+y');
	await user.expectNote(`${edited}!`);
});

test('a step in other lines can be undone though the move stays', async () => {
	await editAndMove(() => user.run(() => window.editor.replaceRange('!', { line: 3, ch: 8 })));
	await user.sync('B.md', '- [ ] all new\n');
	await user.press('Control+z');
	await user.expectNotice(/cannot be undone/);
	await user.press('Control+z');
	await user.expectNote('- [ ] a1\n- [ ] a3\n- [ ] a4');
});

test('a held Mod-Z waits for the move to be undone', async () => {
	const edited = await editAndMove(EDITS[0][1]);
	const write = await user.hold('write', 'B.md');
	await user.press('Control+z');
	await write.reached();
	await user.press('Control+z', 'Control+z', 'Control+z');
	await write.release();
	await user.expectSaved({ 'A.md': edited, ...NOTES });
	expect((await user.notices()).slice(1)).toEqual(['The move was undone.']);
});

test("a deletion that was undone is not undone again by the notice's button, which leaves the focus", async () => {
	await user.inSidebar(START, 'End', 'ArrowUp', 'Delete');
	await user.expectNotice(/Deleted/);
	await user.press('Control+z', 'Home', 'Space');
	await user.page.getByRole('button', { name: 'Undo' }).click();
	await user.expectNotice(/Cannot undo/);
	await user.expectNote(START.replace('[ ]', '[x]'));
	await user.expectFocus('[role=tree]');
});
