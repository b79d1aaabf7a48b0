import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const insets = (selector) =>
	user.page.locator(selector).evaluateAll((all) => all.map((el) => getComputedStyle(el).paddingLeft));
const counts = () => user.page.locator('.todo-outliner-progress').allInnerTexts();

test('headings are indented by level, in the editor and in reading view', async () => {
	await user.open('# a\n## b\n### c', { settings: { indentHeadings: true } });
	expect(await insets('.HyperMD-header')).toEqual(['0px', '8px', '16px']);
	await user.press('Control+e');
	await user.configure({ settings: { indentHeadings: true, headingIndent: 1 } });
	expect(await insets('.markdown-reading-view :is(h1, h2, h3)')).toEqual(['0px', '16px', '32px']);
	await user.configure({ settings: { indentHeadings: false } });
	expect(await insets('.markdown-reading-view h3')).toEqual(['0px']);
});

test('progress is drawn beside parents in sight, and never written', async () => {
	const note = '# h\n- a ⌄\n\t- b\n\t\t- [x] c\n- [ ] d‸';
	await user.open(note);
	await user.idle();
	expect(await counts()).toEqual([]);
	await user.configure({ settings: { showProgress: true } });
	await expect.poll(counts).toEqual(['1/2', '1/1']);
	await user.command('toggle-todo');
	await expect.poll(counts).toEqual(['2/2', '1/1']);
	await user.expectNote(note.replace('[ ]', '[x]'));
});

test('progress covers the viewport only', async () => {
	await user.open('- a\n\t- [ ] b\n'.repeat(5000), { settings: { showProgress: true } });
	await expect.poll(async () => (await counts()).length).toBeGreaterThan(5);
	const drawn = await user.run(() => {
		const { cm } = window.editor;
		const sets = cm.state.facet(helper.require('@codemirror/view').EditorView.decorations);
		return sets.reduce((sum, set) => sum + (typeof set === 'function' ? set(cm) : set).size, 0);
	});
	expect(drawn).toBeLessThan(1000);
});
