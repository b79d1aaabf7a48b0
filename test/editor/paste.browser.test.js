import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { CLIPBOARD } from '../support/user.js';

const user = useBrowser(CLIPBOARD);

test('a list fills an empty item, keeps the folds around it, and is one undo step', async () => {
	const before = '- z ⌄\n\t- kid\n\n> 1. a\n> 2. ‸\n> 3. b';
	await user.open(before);
	await user.paste('• c\r\n  ☐ d\r\n• e\r\n');
	await user.expectNote('- z ⌄\n\t- kid\n\n> 1. a\n> 2. c\n>     - [ ] d\n> 3. e‸\n> 4. b');
	await user.press('Control+z');
	await user.expectNote(before);
});

test('a list in HTML keeps its nesting', async () => {
	await user.open('- a\n  - b‸');
	await user.paste('c\nd', '<ol><li><b>c</b><ul><li>d</li></ul></li></ol>');
	await user.expectNote('- a\n  - b\n  - **c**\n    - d‸');
});

test('zoomed in on an item, a list goes inside it', async () => {
	await user.open('- a‸\n- z');
	await user.command('zoom-in');
	await user.paste('- b\n- c');
	await user.expectNote('- a\n\t- b\n\t- c‸\n- z');
});

test.each([
	['in code', '- a\n  ```\n  ‸\n  ```', {}],
	['in a paragraph', 'a ‸', {}],
	['with the setting off', '- a\n\t- ‸', { settings: { pasteLists: false } }],
	['with the editor features off', '- a\n\t- ‸', { settings: { editorFeatures: false } }],
])('%s, a paste is what it is without the plugin', async (_, note, setUp) => {
	const pasted = async () => {
		await user.paste('- b\n- c');
		await user.page.waitForFunction(() => window.editor.getValue().includes('c'));
		return user.run(() => window.editor.getValue());
	};
	await user.open(note, setUp);
	const withPlugin = await pasted();
	await user.run(() => app.plugins.disablePlugin('todo-outliner'));
	await user.open(note, { path: 'B.md' });
	expect(withPlugin).toBe(await pasted());
});

test('a paste that another plugin has taken is left to it', async () => {
	await user.run(async () => {
		await app.plugins.disablePlugin('todo-outliner');
		helper.plugin.registerEvent(
			app.workspace.on('editor-paste', (event, editor) => {
				event.preventDefault();
				editor.replaceSelection('theirs');
			}),
		);
		await app.plugins.enablePlugin('todo-outliner');
	});
	await user.open('- ‸');
	await user.paste('- b\n- c');
	await user.expectNote('- theirs‸');
});

test('a list past the limits is refused', async () => {
	await user.open('- a‸');
	await user.paste(Array.from({ length: 300 }, (_, depth) => `${'\t'.repeat(depth)}- b`).join('\n'));
	await user.expectNotice(/200 levels deep/);
	await user.expectNote('- a‸');
});

test('the command makes todos of plain lines', async () => {
	await user.open('# h‸\n- [ ] a');
	await user.run(() => navigator.clipboard.writeText('b\nc'));
	await user.command('paste');
	await user.expectNote('# h\n- [ ] a\n- [ ] b\n- [ ] c‸');
});
