import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const INBOX = 'Tasks/Inbox.md';
const suggestions = () => user.page.locator('.suggestion-item').allInnerTexts();
const click = (name) => user.page.getByRole('button', { name, exact: true }).click();

test("the button adds to the note's list, and add-todo after the active row", async () => {
	await user.open('# Now\n- [ ] a\n- [ ] b\n# Done\n- [x] c');
	await click('Add todo');
	await user.type('d\n');
	await user.row('d').waitFor();
	await user.press('Escape', 'Home', 'ArrowDown');
	await user.command('add-todo');
	await user.type('e\n');
	await user.expectNote('# Now\n- [ ] a\n- [ ] e\n- [ ] b\n- [ ] d\n# Done\n- [x] c');
});

test('add-todo opens the sidebar, and waits for a note that is being read', async () => {
	await user.open('- [ ] a', { notes: { 'B.md': '- [ ] b' } });
	await user.run(async () => {
		app.workspace.detachLeavesOfType('todo-outliner-sidebar');
		await app.workspace
			.getLeaf()
			.setViewState({ type: 'markdown', state: { file: 'B.md', mode: 'preview' }, active: true });
	});
	await user.command('add-todo');
	await user.expectFocus('textarea');
	await user.type('c\n');
	await user.expectSaved({ 'A.md': '- [ ] a', 'B.md': '- [ ] b\n- [ ] c' });
});

test('with no note it adds to the inbox, which a button opens', async () => {
	await click('Add todo');
	await user.type('a\n');
	await user.expectFiles({ [INBOX]: '- [ ] a\n' });
	await click('Open inbox');
	await user.expectView('todo-outliner-tasks');
});

describe.each([
	['a new row', 'A.md', () => user.command('add-todo'), 'Enter', '- [ ] x\n- [ ] TEXT\n'],
	[
		'a row that is edited',
		'A.md',
		() =>
			user
				.row('x')
				.dblclick()
				.then(() => user.type(' ')),
		'Enter',
		'- [ ] x TEXT\n',
	],
	['the prompt for the inbox', INBOX, () => user.command('capture'), 'Enter', '- [ ] TEXT\n- [ ] y\n'],
	[
		'a task list',
		INBOX,
		() => user.command('open-inbox').then(() => user.expectFocus('input')),
		'Enter',
		'- [ ] TEXT\n- [ ] y\n',
	],
	[
		'the task editor',
		INBOX,
		async () => {
			await user.command('open-inbox');
			await user.page.locator('.mod-root').locator(user.row('y')).click();
			await user.type(' ');
		},
		'Control+Enter',
		'- [ ] y TEXT\n',
	],
])('in %s', (_, path, openField, commitKey, after) => {
	test('`[[` suggests notes and `#` tags, and Enter takes one without ending the field', async () => {
		await user.open('- [ ] x\n', { notes: { 'P/Shed.md': '#home #house #house #work', [INBOX]: '- [ ] y\n' } });
		await user.page.waitForFunction(() => app.metadataCache.isCacheClean());
		await openField();
		await user.type('see [[she');
		await expect.poll(suggestions).toEqual(['P/Shed']);
		await user.press('Enter');
		await user.type(' #ho');
		await expect.poll(suggestions).toEqual(['#house', '#home']);
		await user.press('ArrowDown', 'Enter');
		await user.type('#work');
		await user.press(commitKey);
		await user.expectSaved({ [path]: after.replace('TEXT', 'see [[Shed]] #home #work') });
	});
});

test('Escape closes only the suggestions, and a number, a closed link or an untouched field has none', async () => {
	await user.open('- [ ] a #ho', { notes: { 'B.md': '#home #12b' } });
	await user.page.waitForFunction(() => app.metadataCache.isCacheClean());
	await user.run(() => window.editor.setValue('- [ ] a #h'));
	await user.command('open-sidebar');
	await user.press('ArrowDown', 'F2', 'Control+Enter');
	await user.page.getByLabel('New todo').waitFor();
	await user.type('bug #12\n[[B]]\nC#h\n#hom');
	await expect.poll(suggestions).toEqual(['#home']);
	await user.press('Escape', 'Enter');
	await user.expectNote('- [ ] a #h\n- [ ] bug #12\n- [ ] [[B]]\n- [ ] C#h\n- [ ] #hom');
});

test('a todo that the filter hides is announced', async () => {
	await user.inSidebar('- [ ] a', 'Control+f', 'a', 'ArrowDown', 'Control+Enter', 'b', 'Enter');
	await user.expectNotice(/Added to A, but this view does not show it/);
	await user.expectNote('- [ ] a\n- [ ] b');
});
