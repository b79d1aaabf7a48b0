import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const NOTE = '# One\n- a\n\t- b\n- [ ] c\n\n# Two\ntext\n## Sub\n1. d';
const [ABOVE, BELOW] = [0.2, 0.8];

async function grab(text) {
	const { mouse } = user.page;
	let { x, y } = await user.pointOf(text);
	await mouse.move(x, y);
	if (text.startsWith('#')) ({ x, y } = await user.page.locator('.todo-outliner-handle').boundingBox());
	await mouse.move(x + 3, y + 3);
	await mouse.down();
	return async (target, share, levels = 0) => {
		await mouse.move(x + levels * 32 + 9, (await user.pointOf(target, share)).y, { steps: 3 });
		await user.settle();
	};
}

test.each([
	['- [ ] c', '- a', ABOVE, 0, '# One\n- [ ] c\n- a\n\t- b\n\n# Two\ntext\n## Sub\n1. d'],
	['- [ ] c', '- b', BELOW, 2, '# One\n- a\n\t- b\n\t\t- [ ] c\n\n# Two\ntext\n## Sub\n1. d'],
	['- b', '- b', BELOW, -1, '# One\n- a\n- b\n- [ ] c\n\n# Two\ntext\n## Sub\n1. d'],
	['- a', '1. d', BELOW, 0, '# One\n- [ ] c\n\n# Two\ntext\n## Sub\n1. d\n2. a\n\t- b'],
	['1. d', 'text', BELOW, 0, '# One\n- a\n\t- b\n- [ ] c\n\n# Two\ntext\n\n1. d\n## Sub'],
	['# Two', '# One', ABOVE, 0, '# Two\ntext\n## Sub\n1. d\n\n# One\n- a\n\t- b\n- [ ] c'],
	['# One', '## Sub', ABOVE, 1, '# Two\ntext\n\n## One\n- a\n\t- b\n- [ ] c\n## Sub\n1. d'],
])('%s dragged to %s at %d, %d levels in', async (text, target, share, levels, after) => {
	await user.open(`${NOTE}‸`);
	await (
		await grab(text)
	)(target, share, levels);
	expect(await user.page.locator('.todo-outliner-drop-line').isVisible()).toBe(true);
	await user.page.mouse.up();
	await user.expectNote(after);
	await user.run(() => window.editor.undo());
	await user.expectNote(NOTE);
});

test('Escape cancels, and a change of the note does not stop the drop', async () => {
	await user.open(NOTE);
	await (
		await grab('- a')
	)('1. d', BELOW);
	await user.press('Escape');
	await user.page.mouse.up();
	await user.expectNote(NOTE);
	await (
		await grab('- a')
	)('1. d', BELOW);
	await user.run(() => window.editor.replaceRange('!', { line: 0, ch: 5 }));
	await user.page.mouse.up();
	await user.expectNote('# One!\n- [ ] c\n\n# Two\ntext\n## Sub\n1. d\n2. a\n\t- b');
	expect(await user.page.locator('.todo-outliner-drop-line, .todo-outliner-ghost').count()).toBe(0);
});

test('a click on a checkbox still ticks, and with dragging off a bullet selects text', async () => {
	await user.open('‸x\n- a\n- [ ] c');
	await user.page.locator('.cm-content input').click();
	await user.configure({ settings: { dragInEditor: false } });
	await (
		await grab('- a')
	)('c', BELOW, 4);
	await user.page.mouse.up();
	await user.expectNote('x\n- a\n- [x] c');
	expect(await user.run(() => window.editor.somethingSelected())).toBe(true);
});

test.each([
	['### c', 2, '# a\n## b\n# c\ntext'],
	['### c', 1, '# a\n## b\n## c\ntext'],
])('in a window of 1280 px, %s can be dragged %d levels out', async (text, levels, after) => {
	await user.page.setViewportSize({ width: 1280, height: 720 });
	await user.open('# a\n## b\n### c\ntext‸');
	const moveTo = await grab(text);
	await moveTo(text, ABOVE, -levels);
	await user.page.mouse.up();
	await user.expectNote(after);
});

test('a drag in a pane that lacks the focus is what Mod-Z then undoes', async () => {
	await user.open('other‸', { path: 'B.md', notes: { 'A.md': '- a\n- b' } });
	await user.type('!');
	await user.switchTo('A.md', 'split');
	await user.page.locator('.cm-line', { hasText: 'other' }).click();
	await (
		await grab('- a')
	)('- b', BELOW);
	await user.page.mouse.up();
	await user.expectNote('- b\n- a');
	expect(await user.run(() => app.workspace.getActiveFile().path)).toBe('A.md');
	await user.press('Control+z');
	await user.expectSaved({ 'A.md': '- a\n- b', 'B.md': 'other!' });
});

test('an item can be dropped just below the label that follows it', async () => {
	await user.open('- a\n- b\nHome\n- c‸');
	await (
		await grab('- b')
	)('- c', ABOVE);
	await user.page.mouse.up();
	await user.expectNote('- a\nHome\n- b\n- c');
});
