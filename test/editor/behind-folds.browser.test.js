// Behind a fold's mark, the cursor would be on the last hidden line. Everything must act on the folded one.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { outlineOf } from '../support/core.js';
import { messyNote } from '../support/notes.js';
import { Tally, checkAsync, pick } from '../support/property.js';
import { CLIPBOARD } from '../support/user.js';

const user = useBrowser(CLIPBOARD);
const NOTE = '- [ ] a\n- [ ] b ⌄\n\t- [ ] c\n\t- [ ] d\n- [ ] e';

async function behindFold(note = NOTE, setUp) {
	await user.open(note.replace(' ⌄', '‸ ⌄'), setUp);
	await user.press('End');
}

test.each([
	['Tab', '- [ ] a\n\t- [ ] b‸ ⌄\n\t\t- [ ] c\n\t\t- [ ] d\n- [ ] e'],
	['Control+Shift+ArrowUp', '- [ ] b‸ ⌄\n\t- [ ] c\n\t- [ ] d\n- [ ] a\n- [ ] e'],
	['Control+Shift+ArrowDown', '- [ ] a\n- [ ] e\n- [ ] b‸ ⌄\n\t- [ ] c\n\t- [ ] d'],
])('%s takes the folded item, with its fold and the cursor', async (key, after) => {
	await behindFold();
	await user.press(key);
	await user.expectNote(after);
	await user.press('Control+z');
	await user.expectNote(NOTE.replace('b', 'b‸'));
});

describe.each([
	['End', () => user.press('ArrowDown', 'End', 'End')],
	['Left from the line below', () => user.press('Control+End', 'ArrowLeft', ...Array(7).fill('ArrowLeft'))],
	['a click to the right of the mark', () => user.pointOf('b').then(({ x, y }) => user.page.mouse.click(x + 300, y))],
])('after %s', (_, goThere) =>
	test.each([
		['Obsidian’s own checkbox command', 'Control+l', '[x] b'],
		['typing', '!', '[ ] b!'],
	])('%s changes the folded line', async (_, key, changed) => {
		await user.open(`‸${NOTE}`);
		await goThere();
		await user.press(key);
		await user.expectNote(NOTE.replace('[ ] b', changed));
	}),
);

test('with the cursor kept in the content, Right passes the mark and End does not', async () => {
	await user.open(NOTE.replace('b', 'b‸'), { settings: { keepCursorInContent: 'checkbox' } });
	await user.press('End');
	await user.expectNote(NOTE.replace('b', 'b‸'));
	await user.press('ArrowRight');
	await user.expectNote(NOTE.replace('- [ ] e', '- [ ] ‸e'));
});

test('End and Enter on a folded heading start a line below its section', async () => {
	await user.open('‸# h ⌄\ntext');
	await user.press('End', 'Enter', 'x');
	await expect.poll(() => user.run(() => window.editor.getValue())).toBe('# h\ntext\nx');
});

test.each([
	['a fold that closes around it', '- [ ] b ⌄\n\t- [ ] c‸', [], '- [x] b ⌄\n\t- [ ] c'],
	['an undo', '- [ ] b‸ ⌄\n\t- [ ] c', ['Enter', 'Control+z'], '- [x] b ⌄\n\t- [ ] c'],
])('%s leaves the cursor on the folded line', async (_, before, keys, after) => {
	await user.open(before);
	await user.press(...keys, 'Control+l');
	await user.expectNote(after);
});

test('so does a move of the last line to another note', async () => {
	await user.open('- [ ] b ⌄\n\t- [ ] c\n- [ ] e‸');
	await user.command('move-to-today');
	await user.expectNote('- [ ] b‸ ⌄\n\t- [ ] c');
});

test('Right passes the mark', async () => {
	await behindFold();
	await user.press('ArrowRight');
	await user.expectNote(NOTE.replace('- [ ] e', '‸- [ ] e'));
});

test('a line break before the mark opens the fold', async () => {
	await behindFold('- b ⌄\n\t- c');
	await user.paste('x\ny');
	await user.expectNote('- bx\ny‸\n\t- c');
});

test.each([
	['Backspace below a folded item', '- a ⌄\n\t- b\n‸- c', 'Backspace'],
	['Backspace below a folded section', '# a ⌄\n- b\n\n‸# c', 'Backspace'],
	['Ctrl-Backspace below a fold', '- a ⌄\n\t- b\n‸- c', 'Control+Backspace'],
	['Delete before the mark', '- a‸ ⌄\n\t- b\n- c', 'Delete'],
	['Ctrl-Delete before the mark', '# a‸ ⌄\ntext', 'Control+Delete'],
])('%s only opens the fold', async (_, note, key) => {
	await user.open(note);
	await user.press(key);
	await user.expectNote(note.replace(' ⌄', ''));
});

test('Backspace on an empty line below a fold removes that line', async () => {
	await user.open('- a ⌄\n\t- b\n‸\n- c');
	await user.press('Backspace');
	await user.expectNote('- a‸ ⌄\n\t- b\n- c');
});

test('a double click to the right of the mark selects no hidden word', async () => {
	await user.open(`‸${NOTE}`);
	const { x, y } = await user.pointOf('b');
	await user.page.mouse.dblclick(x + 300, y);
	await user.type(' now');
	await user.expectNote(NOTE.replace('b', 'b now‸'));
});

test('Shift-End stops before the mark, so typing replaces only the title', async () => {
	await user.open(NOTE.replace('b', '‸b'));
	await user.press('Shift+End', 'Shift+End', 'x');
	await user.expectNote(NOTE.replace('b', 'x‸'));
});

test('End stays on a heading whose fold hides one blank line', async () => {
	await user.open('‸# h ⌄\n\n# i');
	await user.press('End', 'End', 'x');
	await user.expectNote('# hx‸ ⌄\n\n# i');
});

test('Enter over a selection that covers the mark leaves the new item in sight', async () => {
	await user.open('- a‸ ⌄\n\t- b');
	await user.press('Control+Shift+End', 'Enter', 'x');
	await user.expectNote('- a\n- x‸');
});

test.each([
	['typing', () => user.type('x')],
	['a tick', () => user.command('toggle-todo')],
	['a duplicate', () => user.command('duplicate')],
])('an undo of %s on the last hidden line opens the fold', async (_, change) => {
	await user.open('- a\n\t- [ ] b‸\n- c');
	await change();
	await user.press('Control+Home');
	await user.command('fold');
	await user.press('Control+z');
	await user.expectNote('- a\n\t- [ ] b‸\n- c');
});

test('a redo of typing on the last hidden line opens the fold', async () => {
	await user.open('- a\n\t- b‸\n- c');
	await user.press('x', 'Control+z', 'Control+Home');
	await user.command('fold');
	await user.press('Control+Shift+z');
	await user.expectNote('- a\n\t- bx‸\n- c');
});

test.each([
	['a cursor', { anchor: 14 }, '- a\n\t- b\n\t\t- c‸\n- d'],
	['a search', { anchor: 13, head: 14 }, '- a\n\t- b\n\t\t- «c»\n- d'],
])('%s that is sent to the last hidden line opens its folds', async (_, selection, after) => {
	await user.open('‸- a ⌄\n\t- b ⌄\n\t\t- c\n- d');
	await user.run((selection) => {
		window.editor.cm.dispatch({ selection, userEvent: selection.head ? 'select.search' : undefined });
	}, selection);
	await user.expectNote(after);
});

test('Enter on folded headings changes no hidden line', async () => {
	await user.open('# h‸ ⌄\n- [ ] \n# i‸ ⌄\ntext');
	await user.press('Enter');
	await user.expectNote('# h ⌄\n- [ ] \n‸\n# i ⌄\ntext\n‸');
});

test('Backspace says why it does not join a line to hidden text', async () => {
	await user.open('- a ⌄\n\t- b\n- ‸c', { settings: { keepCursorInContent: 'checkbox' } });
	await user.press('Backspace');
	await user.expectNotice(/cannot be joined/);
});

test('a folded section keeps the cursor through several moves, although its blank lines stay behind', async () => {
	await behindFold('# a\n\n# b\n\n# c ⌄\n- d\n\n# e');
	await user.press('Control+Shift+ArrowUp', 'Control+Shift+ArrowUp');
	await user.expectNote('# c ⌄\n- d\n\n# a\n\n# b\n\n# e');
});

test('Move to note takes it, and leaves the cursor on a line in sight', async () => {
	await behindFold(NOTE, { notes: { 'B.md': '' } });
	await user.command('move-to-note');
	await user.pick('B');
	await user.expectNote('- [ ] a\n- [ ] e‸');
	await user.expectSaved({ 'B.md': '- [ ] b\n\t- [ ] c\n\t- [ ] d\n' });
});

test('copy takes it, and a pasted list goes after it', async () => {
	await behindFold();
	await user.command('copy');
	await user.expectClipboard('- [ ] b\n\t- [ ] c\n\t- [ ] d');
	await user.paste('- [ ] x\n- [ ] y');
	await user.expectNote(NOTE.replace('- [ ] e', '- [ ] x\n- [ ] y‸\n- [ ] e'));
});

test('rows that were cut go after it too', async () => {
	await user.open(`‸${NOTE}`);
	await user.command('cut');
	await user.press('ArrowDown', 'End', 'Control+v');
	await user.expectNote('- [ ] b ⌄\n\t- [ ] c\n\t- [ ] d\n- [ ] a\n- [ ] e');
});

test('a list that is pasted behind a folded heading joins the heading’s own list, in sight', async () => {
	await behindFold('# h ⌄\n- a\n\t- b');
	await user.paste('- x\n- y');
	await user.expectNote('# h\n- a\n\t- b\n- x\n- y‸');
});

test('the sidebar marks its row as the cursor’s', async () => {
	await behindFold(NOTE, { settings: { syncFolds: false } });
	await expect.poll(() => user.page.locator('[role=treeitem][aria-current]').getAttribute('aria-label')).toBe('b');
});

test('Enter on the row of its last hidden child opens it, and goes there', async () => {
	await user.open(`‸${NOTE}`, { settings: { syncFolds: false } });
	await user.command('open-sidebar');
	await user.press('End', 'ArrowUp', 'Enter');
	await user.expectNote(NOTE.replace(' ⌄', '').replace('d', 'd‸'));
});

test('zoom shows it', async () => {
	await behindFold();
	await user.command('zoom-in');
	await user.expectNote('- [ ] a\n- [ ] b‸\n\t- [ ] c\n\t- [ ] d\n- [ ] e');
	expect(await user.linesInSight()).toHaveLength(3);
});

test('a date goes to it', async () => {
	await behindFold();
	await user.command('set-due');
	await user.pick('2030-01-31');
	await user.expectNote(NOTE.replace('b', 'b‸ 📅 2030-01-31'));
});

test('a tick of a selection leaves the todos that a fold hides', async () => {
	await user.open(`‸${NOTE}`);
	await user.press('Control+Shift+End');
	await user.command('toggle-todo');
	await user.expectNote('- [x] a\n- [x] b ⌄\n\t- [ ] c\n\t- [ ] d\n- [x] e');
});

const COMMANDS = ['indent', 'outdent', 'move-up', 'move-down', 'toggle-todo', 'duplicate', 'convert', 'sort-by-text'];

/** Runs in the page. Folds some lines, puts the cursor on the first of them or behind its mark, and runs commands. */
function play({ text, lines, share, commands, isFolded }) {
	const { foldable, foldEffect, unfoldAll } = helper.require('@codemirror/language');
	const { cm } = window.editor;
	unfoldAll(cm);
	cm.dispatch({ changes: { from: 0, to: cm.state.doc.length, insert: text }, filter: false });
	const [own, ...others] = lines.map((line) => cm.state.doc.line(line + 1));
	const foldOf = ({ from, to }) => foldable(cm.state, from, to);
	const [fold, cursor] = [foldOf(own), own.from + Math.round(own.length * Math.min(1, share))];
	if (!fold) return null;
	const beside = others.flatMap((line) => foldOf(line) ?? []).filter(({ from, to }) => to < cursor || from > cursor);
	cm.dispatch({ selection: { anchor: isFolded && share > 1 ? fold.to : cursor } });
	for (const each of isFolded ? [fold, ...beside] : []) cm.dispatch({ effects: foldEffect.of(each) });
	for (const id of commands) app.commands.executeCommandById(`todo-outliner:${id}`);
	return cm.state.doc.toString();
}

test('wherever the cursor is on a folded line, commands do what they would with nothing folded', async () => {
	await user.open('');
	const tally = new Tally();
	const picks = fc.array(fc.nat(99), { minLength: 1, maxLength: 4 });
	const commands = fc.array(fc.constantFrom(...COMMANDS), { minLength: 1, maxLength: 3 });
	await checkAsync(80, messyNote, picks, fc.constantFrom(0, 0.5, 1, 2, 2, 2), commands, async (...args) => {
		const [text, picks, share, commands] = args;
		const outline = outlineOf(text);
		const parents = [...outline.nodes()].filter((node) => outline.end(node) > node + 1);
		fc.pre(parents.length > 0);
		const request = { text, lines: picks.map((index) => pick(parents, index)), share, commands };
		const unfolded = await user.run(play, { ...request, isFolded: false });
		fc.pre(unfolded !== null);
		tally.count('changed', unfolded !== text);
		expect(await user.run(play, { ...request, isFolded: true })).toBe(unfolded);
	});
	tally.expectShares({ changed: 0.4 });
}, 120_000);
