import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const user = useBrowser();
const suggestions = () => user.page.locator('.suggestion-item').allInnerTexts();

test('a subtree becomes the first item under the chosen heading', async () => {
	await user.open('- [ ] a‸\n\t- [ ] b\n- [ ] c', { notes: { 'Shed.md': '# Tools\n## Sharp\n* [ ] saw\n' } });
	await user.command('move-to-note');
	await user.pick('shed');
	await expect
		.poll(suggestions)
		.toEqual(['With its todos\nSharp', 'Top of note', 'Tools', 'Tools › Sharp', 'End of note']);
	await user.pick('sharp');
	await user.expectFiles({ 'Shed.md': '# Tools\n## Sharp\n\n* [ ] a\n\t- [ ] b\n* [ ] saw\n' });
	await user.expectNote('- [ ] c');
});

test('from a row, to the top of a note below its frontmatter', async () => {
	await user.open('- [ ] a‸\n- [ ] b', { notes: { 'Shed.md': '---\nk: v\n---\n# Tools\n' } });
	await user.row('b').click({ button: 'right' });
	await user.chooseInMenu('Move to note…');
	await user.pick('shed', 'top of');
	await user.expectFiles({ 'Shed.md': '---\nk: v\n---\n- [ ] b\n# Tools\n' });
	await user.expectRows('[ ] a');
});

test('within the current note, as one undo step', async () => {
	await user.open('- [ ] a‸\n- [ ] b\n\n# Later\n');
	await user.command('move-to-note');
	await user.pick('A', 'later');
	await user.expectNote('- [ ] b\n\n# Later\n\n- [ ] a‸\n');
	await user.press('Control+z');
	await user.expectNote('- [ ] a‸\n- [ ] b\n\n# Later\n');
});

test('to a new note in a new folder', async () => {
	await user.open('- [ ] a‸\n- [ ] b');
	await user.command('move-to-note');
	await user.pick('Plans/Next year');
	await user.expectFiles({ 'Plans/Next year.md': '- [ ] a\n' });
	await user.expectNote('- [ ] b');
});

test('an open destination is saved before the source changes', async () => {
	await user.open('# Tools‸', { path: 'Shed.md' });
	await user.type('!');
	await user.configure({ notes: { 'A.md': '- [ ] a\n- [ ] b' } });
	await user.switchTo('A.md', 'split');
	await user.run(
		() =>
			void app.workspace.on('editor-change', (_, { file }) => {
				if (file.path === 'A.md') window.savedByThen ??= helper.stored('Shed.md');
			}),
	);
	await user.command('move-to-note');
	await user.pick('shed', 'tools');
	await user.expectNote('- [ ] b');
	expect(await user.run(() => window.savedByThen)).toBe('# Tools!\n\n- [ ] a');
});

test.each([
	['is gone', '- [ ] b', /no longer in the note/],
	['has gained a twin', '- [ ] a\n- [ ] b\n- [ ] a', /no longer be told/],
])('nothing changes if the todo %s by the time of the move', async (...[, text, notice]) => {
	await user.open('- [ ] b\n- [ ] a‸', { notes: { 'Shed.md': '' } });
	await user.command('move-to-note');
	await user.run((text) => window.editor.setValue(text), text);
	await user.pick('shed');
	await user.expectNotice(notice);
	await user.expectNote(text);
	await user.expectFiles({ 'Shed.md': '' });
});

test('a section moves with its levels adjusted', async () => {
	await user.open('# Keep\n\n# Go‸\n- plain\n## Along\n', { notes: { 'Shed.md': '# Shed\n## Tools\ntext\n' } });
	await user.command('move-to-note');
	await user.pick('shed', 'tools');
	await user.expectFiles({ 'Shed.md': '# Shed\n## Tools\ntext\n\n### Go\n- plain\n#### Along\n' });
	await user.expectNote('# Keep\n');
});
