import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { dated } from '../support/days.js';

const user = useBrowser();
const NOTE = '- [ ] a\n\t- [ ] b\n\t- [x] c\n- [ ] d';
const question = async () => (await user.page.locator('.modal p').allInnerTexts()).join();
const answer = (name) => user.page.locator('.modal').getByRole('button', { name }).click();
const options =
	(...titles) =>
	() =>
		user.chooseOptions(...titles);
const due = () => user.showScope('Due');

async function activate(label) {
	await user.page.getByRole('treeitem', { name: label }).first().waitFor();
	await user.page.getByRole('tree').focus();
	await user.press('ArrowDown');
}

test.each([
	['Flat list', NOTE, options('Flat list'), 'These rows belong to “a”, and would be deleted too: “b” and “c”.'],
	['Open only', NOTE, options('Open only'), 'This view hides some of what would be deleted: “c”.'],
	['Next steps', NOTE.replace('x', ' '), options('Next steps'), 'This view hides some of what would be deleted: “c”.'],
	['the map', NOTE, options('Open only', 'Mind map'), 'This view hides some of what would be deleted: “c”.'],
	[
		'Due',
		'- [ ] a 📅 {0}\n\t- [ ] b 📅 {1}\n\t- [x] c\n- [ ] d',
		due,
		'This row belongs to “a · Today”, and would be deleted too: “b · Tomorrow”. This view hides some of what would be deleted: “c”.',
	],
])('in %s, Delete first names what does not look as if it would go', async (_, note, show, text) => {
	await user.open(dated(note));
	await show();
	await activate('a');
	await user.press('Delete');
	await expect.poll(question).toBe(text);
	await answer('Cancel');
	await user.idle();
	await user.expectNote(dated(note));
	await user.press('Delete');
	await answer('Delete');
	await user.expectNote('- [ ] d');
});

test.each([
	['a collapsed row', NOTE, options(), ['ArrowLeft']],
	['rows of a flat list that are all selected', NOTE, options('Flat list'), ['Shift+ArrowDown', 'Shift+ArrowDown']],
	['a todo that is due with its subtask', '- [ ] a 📅 {0}\n\t- [ ] b\n\t- note\n- [ ] d', due, []],
	['a todo with an empty checkbox under it', '- [ ] a\n\t- [ ] \n- [ ] d', options('Open only'), []],
])('Delete does not ask for %s', async (_, note, show, keys) => {
	await user.open(dated(note));
	await show();
	await activate('a');
	await user.press(...keys, 'Delete');
	await user.expectNote('- [ ] d');
});

test("it asks for a task's unindented list, which the full outline shows beside the task", async () => {
	const notes = { 'Tasks/List.md': '- [ ] a\n- one\n- two\n- three\n- four\n- five\n- [ ] d\n' };
	await user.configure({ notes, settings: { version: 2, taskLists: true } });
	await user.showScope('Vault');
	await user.chooseOptions('Full outline');
	await activate('a');
	await user.press('Delete');
	await expect
		.poll(question)
		.toBe('These rows belong to “a”, and would be deleted too: “one”, “two”, “three” and 2 more.');
	await answer('Delete');
	await user.expectFiles({ 'Tasks/List.md': '- [ ] d\n' });
	await user.expectNotice(/Deleted 6 rows/);
});

test('it asks for plain items that a filter hides in the full outline', async () => {
	await user.open('- [ ] a\n\t- oak\n\t- elm');
	await user.chooseOptions('Full outline');
	await user.press('Control+f');
	await user.type('oak');
	await user.press('ArrowDown', 'Home', 'Delete');
	await expect.poll(question).toBe('This view hides some of what would be deleted: “elm”.');
});

test('it asks for the plain items under a plain row, which has no mark for notes', async () => {
	await user.inSidebar('- p\n\t- idea\n\t- [ ] a\n\t\t- note', 'Home', 'Delete');
	await expect.poll(question).toBe('This view hides some of what would be deleted: “idea”.');
});
