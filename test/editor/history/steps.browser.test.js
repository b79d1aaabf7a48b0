import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';

const user = useBrowser();
const START = '- [ ] a1\n\t- [ ] a2\n- [ ] a3\n- [ ] a4';
const NOTES = { 'B.md': '- [ ] b\n' };
const text = () => user.run(() => window.editor.getValue());

const button = (name) => user.page.getByRole('button', { name, exact: true });

async function pressAndWait(key, times) {
	for (let time = 0; time < times; time++) await user.press(key).then(() => user.idle());
}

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
	await user.pick('B');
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
	while ((await text()) !== edited) await user.press('Control+y');
	await user.idle();
	await user.expectSaved({ 'A.md': edited, ...NOTES });
	await user.press('Control+y');
	await user.expectNotice(/was redone/);
	await user.expectSaved({
		'A.md': '- [ ] a1\n- [ ] a3\n- [ ] a4',
		'B.md': expect.stringMatching(/b\n- .*(a2|milk)\n$/),
	});
});

test.each(EDITS)('%s in a todo leaves no scrap if its move cannot be undone', async (_, edit) => {
	await editAndMove(edit);
	const left = await text();
	await user.sync('B.md', '- [ ] all new\n');
	await user.press('Control+z');
	await user.expectNotice(/cannot be undone/);
	await pressAndWait('Control+z', 3);
	await user.expectNote(left);
	expect(await button('Undo in this note only').count()).toBe(1);
});

test('steps from before and after a move that the command undid are all kept', async () => {
	const edited = await editAndMove(EDITS[0][1]);
	await user.press('Control+End', '!');
	await user.command('undo-move');
	await user.expectNote(`${edited}!`);
	await pressAndWait('Control+z', 5);
	await user.expectSaved({ 'A.md': START, ...NOTES });
	await pressAndWait('Control+y', 5);
	await user.expectSaved({ 'A.md': `${edited}!`, ...NOTES });
});

test('the way on past a move that cannot be undone brings the todo back, and frees the steps before it', async () => {
	const edited = await editAndMove(EDITS[0][1]);
	await user.sync('B.md', '- [ ] all new\n');
	await user.press('Control+z');
	await button('Undo in this note only').click();
	await user.expectNote(edited);
	await pressAndWait('Control+z', 2);
	await user.expectSaved({ 'A.md': START, 'B.md': '- [ ] all new\n' });
	await pressAndWait('Control+y', 3);
	await user.expectNotice(/cannot be redone/);
	await user.expectNote(edited);
	expect(await button('Undo').count()).toBe(0);
});

test('the way on past a move that cannot be redone leaves the todo, and frees the typing after it', async () => {
	const edited = await editAndMove(EDITS[0][1]);
	await user.press('Control+End', '!');
	await pressAndWait('Control+z', 2);
	await user.run(() => app.vault.delete(app.vault.getFileByPath('B.md')));
	await user.press('Control+y');
	await button('Skip this step').click();
	await user.press('Control+y');
	await user.expectNote(`${edited}!`);
});

test('a folded todo comes back folded', async () => {
	const folded = START.replace('a1', 'a1‸ ⌄');
	await user.open(folded, { notes: NOTES });
	await user.command('move-to-note');
	await user.pick('B');
	await user.expectNotice(/Moved to B/);
	await pressAndWait('Control+z', 1);
	await user.expectNote(folded);
});

test('a todo that comes back just above the zoomed one ends the zoom', async () => {
	await user.open('- [ ] a‸\n- [ ] b\n- [ ] c', { notes: NOTES });
	await user.api('move', { path: 'A.md', line: 0, expect: 'a', to: { path: 'B.md' } });
	await user.command('zoom-in');
	expect(await user.linesInSight()).toHaveLength(1);
	await pressAndWait('Control+z', 1);
	expect(await user.linesInSight()).toHaveLength(3);
});

test('in the destination, the way on leaves the todo there', async () => {
	await user.open('- [ ] b‸', { path: 'B.md', notes: { 'A.md': START } });
	await user.type('!');
	await user.api('move', { path: 'A.md', line: 3, expect: 'a4', to: { path: 'B.md' } });
	await user.run(() => app.vault.delete(app.vault.getFileByPath('A.md')));
	await user.press('Control+End', 'Control+z');
	await user.expectNotice(/A has been deleted/);
	await button('Skip this step').click();
	await pressAndWait('Control+z', 2);
	await user.expectNote('- [ ] b\n- [ ] a4');
});

test('the way on renumbers nothing', async () => {
	const list = '1. [ ] b\n   1. [ ] c';
	const moved = `${list}\n2. [ ] a\n   1. [ ] child`;
	await user.open(list, { path: 'B.md', notes: { 'A.md': '1. [ ] a\n   1. [ ] child' } });
	await user.api('move', { path: 'A.md', line: 0, expect: 'a', to: { path: 'B.md' } });
	await user.expectNote(moved);
	await user.run(() => app.vault.delete(app.vault.getFileByPath('A.md')));
	await user.press('Control+z');
	await button('Skip this step').click();
	await user.idle();
	await user.expectNote(moved);
});

test('a half whose move has been undone without it is an ordinary step', async () => {
	await user.open('- [ ] a\n- [ ] x‸', { notes: NOTES });
	await user.api('move', { path: 'A.md', line: 1, expect: 'x', to: { path: 'B.md' } });
	await user.run(() => window.editor.replaceRange('\n- [ ] x', { line: 0, ch: 7 }));
	await user.command('undo-move');
	await user.expectSaved({ 'A.md': '- [ ] a\n- [ ] x', ...NOTES });
	await pressAndWait('Control+z', 2);
	await user.expectSaved({ 'A.md': '- [ ] a\n- [ ] x', ...NOTES });
});

test(
	"another plugin's listener never finds the destination without the todo while the undo waits",
	FAULT_HOOKS,
	async () => {
		await user.open('- [ ] b', { path: 'B.md', notes: { 'A.md': START } });
		await user.api('move', { path: 'A.md', line: 3, expect: 'a4', to: { path: 'B.md' } });
		await user.run(() => {
			const { Prec, StateEffect } = helper.require('@codemirror/state');
			const { EditorView } = helper.require('@codemirror/view');
			window.seen = new Set();
			const note = ({ docChanged, view }) => docChanged && window.seen.add(view.state.doc.toString());
			window.editor.cm.dispatch({
				effects: StateEffect.appendConfig.of(Prec.high(EditorView.updateListener.of(note))),
			});
		});
		const write = await user.hold('write', 'A.md');
		await user.press('Control+z');
		await write.reached();
		expect(await user.run(() => [...window.seen])).toEqual(['- [ ] b\n- [ ] a4']);
	},
);

test('after an update of the plugin, the destination still does not undo its half alone', async () => {
	await user.open('- [ ] b', { path: 'B.md', notes: { 'A.md': START } });
	await user.api('move', { path: 'A.md', line: 3, expect: 'a4', to: { path: 'B.md' } });
	await user.run(() =>
		app.plugins.disablePlugin('todo-outliner').then(() => app.plugins.enablePlugin('todo-outliner')),
	);
	await user.press('Control+z');
	await user.expectNotice(/no longer remembers/);
	await user.expectNote('- [ ] b\n- [ ] a4');
});

test('more presses of Mod-Z wait until the todo is back, and then go on', FAULT_HOOKS, async () => {
	await editAndMove(EDITS[0][1]);
	const read = await user.hold('read', 'B.md');
	await user.press('Control+z');
	await read.reached();
	await user.press('Control+z', 'Control+z', 'Control+z');
	await read.release();
	await user.idle();
	await user.expectSaved({ 'A.md': START, ...NOTES });
	expect((await user.notices()).slice(1)).toEqual(['The move was undone.']);
});

test('a redo in the middle of an undo does not take the todo from both notes', FAULT_HOOKS, async () => {
	await editAndMove(EDITS[0][1]);
	const moved = await text();
	const write = await user.hold('write', 'B.md');
	await user.press('Control+z');
	await write.reached();
	await user.press('Control+y');
	expect(await text()).toContain('milk');
	await write.release();
	await user.expectNotice(/was redone/);
	await user.expectSaved({ 'A.md': moved, 'B.md': '- [ ] b\n- [ ] milk\n' });
});

test("a notice's Undo button leaves the focus, and goes when Mod-Z has done its work", async () => {
	await user.inSidebar(START, 'End', 'ArrowUp', 'Delete');
	await button('Undo').click();
	await user.expectNote(START);
	await user.expectFocus('[role=tree]');
	await user.press('Delete');
	await button('Undo').waitFor();
	await user.press('Control+z');
	await user.expectNote(START);
	await user.idle();
	expect(await button('Undo').count()).toBe(0);
});
