import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { CLIPBOARD } from '../../support/user.js';

const user = useBrowser(CLIPBOARD);
const cutRows = () => user.page.locator('.is-cut').evaluateAll((rows) => rows.map((row) => row.ariaLabel));
const cutLines = async () =>
	(await user.page.locator('.todo-outliner-cut').allTextContents()).map((text) => text.at(-1));
const expectCut = (...labels) => expect.poll(cutRows).toEqual(labels);

async function inMenu(label, ...titles) {
	await user.row(label).click({ button: 'right' });
	for (const title of titles) await user.chooseInMenu(title);
}

describe('copying', () => {
	test('puts Markdown and rich text on the clipboard, and changes nothing', async () => {
		const note = '- [ ] a\n\t- [ ] **b**\n\t\tnote\n\t\t- [x] c\n- [ ] d';
		await user.inSidebar(note, 'ArrowDown', 'ArrowDown', 'Control+c');
		await user.expectClipboard('- [ ] **b**\n\tnote\n\t- [x] c');
		const shown = await user.run(
			(html) => {
				const { body } = new DOMParser().parseFromString(html, 'text/html');
				return ['li', 'li b', 'li li s'].map((selector) => body.querySelector(selector).textContent);
			},
			await user.clipboard('text/html'),
		);
		expect(shown).toEqual(['☐ bnote☑ c', 'b', 'c']);
		await user.expectNote(note);
	});

	test('is pasted into a note as Markdown, not as its rich text', async () => {
		await user.inSidebar('- [ ] [[a]]\n\t- [x] b\n\n# h\n‸', 'ArrowDown', 'Control+c');
		await user.expectClipboard('- [ ] [[a]]\n\t- [x] b');
		await user.press('Escape');
		await user.expectFocus('.cm-content');
		await user.press('Control+v');
		await user.expectNote('- [ ] [[a]]\n\t- [x] b\n\n# h\n- [ ] [[a]]\n\t- [x] b‸');
	});

	test('takes a selection across notes, and a section with its text', async () => {
		await user.open('# h\ntext\n- [ ] a', { notes: { 'B.md': '- [ ] b' } });
		await user.command('show-vault');
		await inMenu('h', 'Copy');
		await user.expectClipboard('# h\ntext\n- [ ] a');
		await user.row('b').waitFor();
		await user.press('Control+a', 'Control+c');
		await user.expectClipboard('- [ ] a\n- [ ] b');
	});

	test('works at the cursor, where a task has its unindented notes', async () => {
		await user.open('- [ ] a‸\n\nnotes\n- [ ] b', { path: 'Tasks/A.md' });
		await user.configure({ settings: { taskLists: true } });
		await user.command('copy');
		await user.expectClipboard('- [ ] a\n\n  notes');
	});

	test('a link adds a block id once, which one undo takes back', async () => {
		await user.inSidebar('# h\n- [ ] a');
		await inMenu('a', 'Copy link to todo');
		await user.expectNotice(/Copied the link/);
		const link = await user.clipboard();
		const id = /^\[\[A#\^([a-z\d]{6})\]\]$/.exec(link)[1];
		await inMenu('h', 'Copy link to todo');
		await user.expectClipboard('[[A#h]]');
		await inMenu('a', 'Copy link to todo');
		await user.expectClipboard(link);
		await user.expectNote(`# h\n- [ ] a ^${id}`);
		await user.press('Control+z');
		await user.expectNote('# h\n- [ ] a');
	});

	test('in the editor, typing on after a link was copied leaves its id at the end', async () => {
		await user.open('- [ ] a‸');
		await user.command('copy-link');
		await user.expectNotice(/Copied the link/);
		await user.type(' b');
		await user.expectNote(`- [ ] a b‸ ${/\^\w+/.exec(await user.clipboard())}`);
	});

	test('export takes the selection, and its HTML is rich text', async () => {
		await user.inSidebar('# h\n- [ ] a\n\t- [ ] *b*\n\t\t- [ ] c\n- [ ] d\n- [ ] e', 'ArrowDown', 'ArrowDown');
		await user.row('e').click({ modifiers: ['ControlOrMeta'] });
		await inMenu('e', 'Export…');
		await user.pick('copy html');
		await user.expectClipboard('- [ ] *b*\n\t- [ ] c\n- [ ] e\n');
		expect(await user.clipboard('text/html')).toMatch(/<li[^>]*>☐ <i>b<\/i><ul>/);
	});
});

describe('cutting', () => {
	const NOTE = '- [ ] a\n\t- [ ] b\n- [ ] c';

	test('marks the rows and their lines through edits, and removes nothing until the paste', async () => {
		await user.inSidebar(NOTE, 'ArrowDown', 'Control+x');
		await user.expectClipboard('- [ ] a\n\t- [ ] b');
		await user.run(() => window.editor.replaceRange('- [ ] new\n', { line: 0, ch: 0 }));
		await user.expectNote(`- [ ] new\n${NOTE}`);
		await expectCut('a', 'b');
		await expect.poll(cutLines).toEqual(['a', 'b']);
		await user.press('Control+Shift+ArrowDown');
		await expect.poll(cutLines).toEqual(['a', 'b']);
		await user.press('Control+z', 'End', 'Control+v');
		await user.expectRows('[ ] new', '[ ] c', '[ ] a‸', '  [ ] b');
		await expectCut();
		await user.press('Control+z');
		await user.expectNote(`- [ ] new\n${NOTE}`);
	});

	test('keeps a fold, and a second paste is a copy', async () => {
		await user.inSidebar('- [ ] a ^k ⌄\n\t- [ ] b\n- [ ] c‸', 'ArrowDown', 'Control+x', 'End', 'Control+v');
		await user.expectNote('- [ ] c\n- [ ] a ^k ⌄\n\t- [ ] b');
		await user.press('Control+v');
		await user.expectNote('- [ ] c\n- [ ] a ^k ⌄\n\t- [ ] b\n- [ ] a\n\t- [ ] b');
	});

	test.each([
		['Escape', () => user.press('Escape')],
		['another copy', () => user.press('Control+c')],
		[
			'Escape in the editor',
			() =>
				user
					.press('Enter')
					.then(() => user.expectFocus('.cm-content'))
					.then(() => user.press('Escape')),
		],
		[
			'a copy in the editor',
			() =>
				user
					.press('Enter')
					.then(() => user.expectFocus('.cm-content'))
					.then(() => user.press('Control+c')),
		],
	])('%s clears the mark', async (_, clear) => {
		await user.inSidebar(NOTE, 'End', 'Control+x');
		await expectCut('c');
		await clear();
		await expectCut();
		expect(await user.page.locator('.todo-outliner-cut').count()).toBe(0);
		await user.expectNote(NOTE);
	});

	test('what another app has copied since is pasted, and the rows stay', async () => {
		await user.inSidebar(NOTE, 'ArrowDown', 'Control+x', 'End');
		await user.expectClipboard('- [ ] a\n\t- [ ] b');
		await user.paste('other');
		await user.expectNote(`${NOTE}\n- [ ] other`);
		await expectCut();
	});

	test('rows are not pasted into themselves', async () => {
		await user.inSidebar(NOTE, 'ArrowDown', 'Control+x', 'ArrowDown', 'Control+v');
		await user.expectNotice(/rows that you cut/);
		await user.expectNote(NOTE);
		await expectCut('a', 'b');
	});

	const FILES = { 'A.md': '- [ ] a[^1] ^k\n- [ ] z\n\n[^1]: note\n', 'B.md': '1. [ ] b\n', 'C.md': '[[A#^k]]\n' };
	const MOVED = { 'A.md': '- [ ] z\n', 'B.md': '1. [ ] b\n2. [ ] a[^1] ^k\n\n[^1]: note\n', 'C.md': '[[B#^k]]\n' };

	async function cutAndSwitch() {
		await user.open(FILES['A.md'], { notes: FILES });
		await user.command('open-sidebar');
		await user.press('ArrowDown', 'Control+x');
		await user.switchTo('B.md');
		await user.row('b').click();
	}

	test('a paste in another note is a move, with links, footnotes and one undo', async () => {
		await cutAndSwitch();
		await user.press('Control+v');
		await user.expectSaved(MOVED);
		await user.expectNotice(/Moved to B/);
		await user.press('Control+z');
		await user.expectSaved(FILES);
	});

	test('so is a paste into an empty item in the editor', async () => {
		await cutAndSwitch();
		await user.press('Enter');
		await user.expectFocus('.cm-content');
		await user.press('Enter', 'Control+v');
		await user.expectNote('1. [ ] b\n2. [ ] a[^1]‸ ^k\n\n[^1]: note\n');
		await user.expectSaved(MOVED);
	});

	test.each([
		['ticked', FILES['A.md'].replace('[ ]', '[x]')],
		['given a child', FILES['A.md'].replace('^k', '^k\n\t- new')],
		['deleted', '- [ ] z\n'],
	])('if the row was %s meanwhile, it says so, and the next paste is a copy', async (_, changed) => {
		await cutAndSwitch();
		await user.sync('A.md', changed);
		await user.press('Control+v');
		await user.expectNotice(/have changed since/);
		await user.expectSaved({ ...FILES, 'A.md': changed });
		await user.press('Control+v');
		await user.expectSaved({ 'A.md': changed, 'B.md': '1. [ ] b\n2. [ ] a[^1] ^k\n' });
	});

	test.each([
		[['Space'], '1. [ ] b\n2. [x] a[^1] ^k'],
		[['F2', 'Home', 'Delete', 'c'], '1. [ ] b\n2. [ ] c[^1] ^k'],
		[['F2', 'Space', 'o', 'k', 'Control+Backspace', 'Backspace'], '1. [ ] b\n2. [ ] a[^1] ^k'],
		[['F2', 'z', 'Escape'], '1. [ ] b\n2. [ ] a[^1] ^k'],
		[['F2', 'z', 'Backspace'], '1. [ ] b\n2. [ ] a[^1] ^k'],
		[['F2', 'Space', 'o', 'k'], '1. [ ] b\n2. [ ] a[^1] ok ^k'],
		[['Control+Enter', 'g', 'Space', 'o'], '1. [ ] b\n2. [ ] a[^1] ^k\n3. [ ] g o'],
		[['Enter', 'Space', 'o'], '1. [ ] b\n2. [ ] a[^1] o ^k'],
	])('on a slow disk, the keys %j wait for the rows, and go where they were meant', FAULT_HOOKS, async (keys, list) => {
		await cutAndSwitch();
		const read = await user.hold('read', 'A.md');
		await user.press('Control+v');
		await read.reached();
		await user.press(...keys);
		await read.release();
		await user.expectNotice(/Moved to B/);
		await user.idle();
		// This saves a field that is open.
		await user.run(() => document.activeElement.blur());
		await user.idle();
		await user.expectSaved({ ...MOVED, 'B.md': `${list}\n\n[^1]: note\n` });
	});

	test('keys that come while the move is being saved act on the rows that it has brought', FAULT_HOOKS, async () => {
		await cutAndSwitch();
		const write = await user.hold('write', 'B.md');
		await user.press('Control+v');
		await write.reached();
		await user.press('F2', 'Home', 'X', 'Y', 'Backspace', 'Space', 'Enter');
		await write.release();
		await user.expectSaved({ ...MOVED, 'B.md': MOVED['B.md'].replace('a[^1]', 'X a[^1]') });
	});

	test('a second paste during the move adds a copy, as it would after it', FAULT_HOOKS, async () => {
		await cutAndSwitch();
		const write = await user.hold('write', 'B.md');
		await user.press('Control+v');
		await write.reached();
		await user.press('Control+v');
		await write.release();
		await user.expectNotice(/Moved to B/);
		await user.idle();
		await user.expectSaved({ ...MOVED, 'B.md': MOVED['B.md'].replace('^k\n', '^k\n3. [ ] a[^1]\n') });
		expect(await user.notices()).toHaveLength(1);
	});

	test('in the editor, typing goes on after the pasted row while the move ends', FAULT_HOOKS, async () => {
		await cutAndSwitch();
		await user.press('Enter');
		await user.expectFocus('.cm-content');
		const write = await user.hold('write', 'A.md');
		await user.press('Enter', 'Control+v');
		await write.reached();
		await user.type('\nnext');
		await write.release();
		await user.expectNotice(/Moved to B/);
		await user.expectNote('1. [ ] b\n2. [ ] a[^1] ^k\n3. [ ] next‸\n\n[^1]: note\n');
	});

	test('a row is still told from a twin that is typed above it', async () => {
		await user.inSidebar('- [ ] a\n- [ ] z', 'ArrowDown', 'Control+x');
		await user.run(() => window.editor.replaceRange('- [x] a\n', { line: 0, ch: 0 }));
		await user.press('End', 'Control+v');
		await user.expectNote('- [x] a\n- [ ] z\n- [ ] a');
	});

	test('a paste into a table cell moves nothing', async () => {
		await user.open('- [ ] a‸\n- [ ] b\n\n| cell |\n|---|');
		await user.command('cut');
		await user.page.getByText('cell').click();
		await user.expectFocus('.table-cell-wrapper *');
		await user.press('Control+v');
		await user.expectNote('- [ ] a\n- [ ] b\n\n| cell- [ ] a |\n|---|');
	});

	test('a number that has changed is no change of the row', async () => {
		await user.inSidebar('1. [ ] a\n2. [ ] b\n# h\n- [ ] c', 'ArrowDown', 'ArrowDown', 'Control+x', 'Home', 'Delete');
		await user.expectNote('1. [ ] b\n# h\n- [ ] c');
		await user.press('End', 'Control+v');
		await user.expectNote('# h\n- [ ] c\n- [ ] b');
	});

	test('a section that is cut at the cursor moves to the cursor', async () => {
		await user.open('# a‸\ntext\n# b\n## c\nmore');
		await user.command('cut');
		await user.press('Control+End', 'Control+v');
		await user.expectNote('# b\n## c\nmore\n## a\ntext‸');
	});

	test('on an empty line, cut rows start a list', async () => {
		await user.open('- [ ] a‸\n- [ ] b\n\ntext\n');
		await user.command('cut');
		await user.press('Control+End', 'Control+v');
		await user.expectNote('- [ ] b\n\ntext\n\n- [ ] a‸\n');
	});
});

describe('pasting at a row', () => {
	test('is one step, after which the last new row is active', async () => {
		await user.inSidebar('> 1. [ ] a\n> 2. [ ] z', 'ArrowDown');
		await user.paste('☐ b\r\n    ☑ c\r\nd\r\n');
		await user.expectNote('> 1. [ ] a\n> 2. [ ] b\n>     - [x] c\n> 3. [ ] d\n> 4. [ ] z');
		await user.expectRows('[ ] a', '[ ] b', '  [x] c', '[ ] d‸', '[ ] z');
		await user.press('Control+z');
		await user.expectNote('> 1. [ ] a\n> 2. [ ] z');
	});

	test('never reaches the editor, whose selection stays', async () => {
		await user.inSidebar('«text»\n\n- [ ] a');
		await user.paste('b');
		await user.expectNote('«text»\n\n- [ ] a\n- [ ] b');
	});

	test('says so if the view does not show what was pasted', async () => {
		await user.inSidebar('- [ ] a', 'ArrowDown');
		await user.paste('- plain');
		await user.expectNotice(/does not show it/);
	});

	test('works from the menu, and in the field for a new todo', async () => {
		await user.inSidebar('- [ ] a\n- [ ] z', 'ArrowDown', 'Control+Enter');
		await user.paste('- b\n\t- c');
		await user.type('d\n');
		await user.expectNote('- [ ] a\n- [ ] b\n\t- [ ] c\n- [ ] d\n- [ ] z');
		await user.press('Escape');
		await user.run(() => navigator.clipboard.writeText('e'));
		await inMenu('z', 'Paste');
		await user.expectNote('- [ ] a\n- [ ] b\n\t- [ ] c\n- [ ] d\n- [ ] z\n- [ ] e');
	});

	test('the middle button pastes nothing', async () => {
		await user.inSidebar('text\n\n- [ ] a');
		await user.page
			.locator('.cm-line')
			.first()
			.dblclick({ position: { x: 9, y: 9 } });
		await user.row('a').click({ button: 'middle' });
		await user.idle();
		await user.expectNote('text\n\n- [ ] a');
	});

	test('past the limits it is refused', async () => {
		await user.inSidebar('- [ ] a', 'ArrowDown');
		await user.run(() => navigator.clipboard.writeText('a line\n'.repeat(1_000_000)));
		await user.press('Control+v');
		await user.expectNotice(/larger than 10 MB/);
		await user.expectNote('- [ ] a');
	});

	test.each([
		[
			'a page',
			'<ul><li>b <a href="https://x.test/">link</a><ul><li><p>c</p></li></ul></li></ul>',
			'- [ ] b [link](https://x.test/)\n\t- [ ] c',
		],
		['real checkboxes', '<ul><li>b<ul><li><input type="checkbox" checked> c</li></ul></li></ul>', '- b\n\t- [x] c'],
		[
			'a sublist beside its item',
			'<b id="docs-internal-guid-1"><ul><li role="checkbox" aria-checked="false" aria-level="1"><img src="x"><p>b</p></li><ul><li role="checkbox" aria-checked="true" aria-level="2"><p>c</p></li></ul></ul></b>',
			'- [ ] b\n\t- [x] c',
		],
		[
			'levels by name',
			'<ul><li data-list="unchecked">b</li><li data-list="checked" class="ql-indent-1">c</li></ul>',
			'- [ ] b\n\t- [x] c',
		],
	])('HTML keeps its nesting: %s', async (_, html, written) => {
		await user.inSidebar('- [ ] a', 'ArrowDown');
		await user.paste('b\nc', `${html}<script>window.hasRun = true</script>`);
		await user.expectNote(`- [ ] a\n${written}`);
		expect(await user.run(() => window.hasRun)).toBe(undefined);
	});
});

test('sorting and duplicating keep folds, the cursor and the selected rows, and are one step each', async () => {
	await user.inSidebar('- [ ] c ⌄\n\t- [ ] kid\n- [ ] b‸\n- [ ] a', 'ArrowDown', 'ArrowLeft', 'Shift+ArrowDown');
	await user.command('sort-by-text');
	await user.expectNote('- [ ] b‸\n- [ ] c ⌄\n\t- [ ] kid\n- [ ] a');
	await user.command('duplicate');
	await user.expectRows('[ ] b‸', '[ ] c ⌄', '[ ] b', '[ ] c', '  [ ] kid', '[ ] a');
	expect(await user.selectedRows()).toEqual(['b', 'c']);
	await user.press('Control+z');
	await user.expectNote('- [ ] b‸\n- [ ] c ⌄\n\t- [ ] kid\n- [ ] a');
	await user.press('Control+z');
	await user.expectNote('- [ ] c ⌄\n\t- [ ] kid\n- [ ] b‸\n- [ ] a');
});
