import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const count = () => user.page.locator('.todo-outliner-header .todo-outliner-count').textContent();

describe('inline HTML', () => {
	test('harmless tags are rendered without their attributes, and the filter does not find them', async () => {
		await user.inSidebar(
			'- [ ] a <BR/> b <mark style="position:fixed">c</mark> <span class="x">d</span><!-- e -->\n- [ ] mark',
		);
		await user.expectRows('[ ] a b c d', '[ ] mark');
		await expect
			.poll(() => user.row('a b c d').locator('.todo-outliner-text').innerHTML())
			.toBe('a  <br> b <mark>c</mark> <span>d</span>');
		await user.press('Control+f');
		await user.type('mark');
		await user.expectRows('[ ] mark');
	});

	test('nothing runs or loads', async () => {
		const texts = [
			'<img src="x.png" onerror="window.hasRun = true">',
			'<b onmouseover="window.hasRun = true">b</b> <iframe src="x.html"></iframe>',
			'<b title="><img src=x.png>">b</b> <style>@import "x.css"</style>',
			'``a` <img src=x.png> `` ` <img src=x.png>',
			'!![](x.png) !<!-- -->[](x.png) <<b></b>img src=x.png> <<!-- -->img src=x.png>',
			'[[<img src=x.png>]] \\\\<img src=x.png> ![[B]]',
		];
		await user.open('', { notes: { 'B.md': texts.map((text) => `- [ ] ${text}`).join('\n') } });
		await user.command('show-vault');
		await expect.poll(() => user.rows()).toHaveLength(texts.length + 1);
		await user.idle();
		const rows = user.page.locator('[data-kind=todo] .todo-outliner-text');
		expect(
			await rows
				.locator(':not(b, a, code), [onmouseover], [title]')
				.evaluateAll((all) => all.map((el) => el.outerHTML)),
		).toEqual([]);
		expect(await user.run(() => window.hasRun)).toBe(undefined);
	});

	test('a plugin that runs code in rendered notes finds none in a row', async () => {
		await user.run(() => {
			window.rendered = [];
			helper.plugin.registerMarkdownPostProcessor((el) => window.rendered.push(el.innerHTML));
		});
		await user.inSidebar('- [ ] *a* `$= run()` <%+ run() %>');
		await user.expectRows('[ ] a $= run() <%+ run() %>');
		expect(await user.row('a $= run() <%+ run() %>').locator('code').textContent()).toBe('$= run()');
		const rendered = (await user.run(() => window.rendered)).join();
		expect(rendered).toContain('<em>a</em>');
		expect(rendered).not.toMatch(/<code|&lt;%/);
	});
});

test('the hovered row, the active row and the row of the editor’s cursor each look different', async () => {
	await user.inSidebar('- [ ] active\n- [ ] hovered\n- [ ] cursor‸\n- [ ] other', 'Home');
	await user.row('hovered').hover();
	await user.idle();
	const lookOf = (label) =>
		user.row(label).evaluate((row) => {
			const { backgroundColor, outlineStyle } = getComputedStyle(row);
			return [backgroundColor, outlineStyle, getComputedStyle(row, '::after').content].join();
		});
	// A browser that knows of no mouse gives a hovered row no look of its own.
	const canHover = await user.run(() => matchMedia('(hover: hover)').matches);
	expect(new Set(await Promise.all(['active', 'hovered', 'cursor', 'other'].map(lookOf))).size).toBe(canHover ? 4 : 3);
});

test.each([
	['Tasks/A.md', 1],
	['A.md', 0],
])('unindented text in %s gives so many rows of the sidebar a mark: %i', async (path, count) => {
	await user.configure({ settings: { taskLists: true }, notes: { [path]: '- [ ] a\n\ntext\n\n- [ ] b' } });
	await user.switchTo(path);
	await user.command('open-sidebar');
	const sidebar = user.page.locator('.todo-outliner-sidebar');
	await sidebar.getByRole('treeitem', { name: 'b', exact: true }).waitFor();
	expect(await sidebar.getByLabel('Has notes').count()).toBe(count);
});

test('a todo with notes or plain children has a mark', async () => {
	await user.inSidebar('- [ ] notes\n\n\ttext\n- [ ] plain\n\t- [ ] none\n\t- b\n- [ ] rows\n\t- c\n\t\t- [ ] d');
	const marked = () =>
		user.page
			.getByRole('treeitem')
			.filter({ has: user.page.getByLabel('Has notes') })
			.evaluateAll((rows) => rows.map((row) => row.ariaLabel));
	await expect.poll(marked).toEqual(['notes', 'plain']);
	await user.chooseOptions('Full outline');
	await expect.poll(marked).toEqual(['notes']);
});

describe('an empty checkbox', () => {
	const NOTE = '# h\n- [ ] ‸\n- [x] a\n# i\n- [ ]\n- [ ] b';

	test('is named, and counts once it has text', async () => {
		await user.open(NOTE);
		await user.expectRows('h', '  [ ] Empty', '  [x] a', 'i', '  [ ] Empty', '  [ ] b');
		expect(await count()).toBe('1/2');
		await user.type('c');
		await user.expectRows('h', '  [ ] c', '  [x] a', 'i', '  [ ] Empty', '  [ ] b');
		expect(await count()).toBe('1/3');
	});

	test.each(['Open only', 'Next steps'])('has no row under %s', async (option) => {
		await user.open(NOTE);
		await user.chooseOptions(option);
		await user.expectRows('i', '  [ ] b');
	});

	test('has no row in the vault view, nor has a note with nothing else', async () => {
		await user.open('- [ ] a\n- [ ] ', { notes: { 'Blank.md': '- [ ] \n' } });
		await user.command('show-vault');
		await user.idle();
		await user.expectRows('A', '  [ ] a');
		expect(await count()).toBe('0/1');
	});
});

test('a right-to-left row has its checkbox beside the start of its text', async () => {
	await user.inSidebar('- [ ] שלום\n\t- [ ] עולם\n- [ ] hello');
	const edges = (label) =>
		user.row(label).evaluate((row) => {
			const range = document.createRange();
			range.selectNodeContents(row.querySelector('.todo-outliner-text'));
			const [text, box] = [range, row.querySelector('input')].map((each) => each.getBoundingClientRect());
			return { box: box.left, gapOnRight: box.left - text.right, gapOnLeft: text.left - box.right };
		});
	const [parent, child, latin] = await Promise.all(['שלום', 'עולם', 'hello'].map(edges));
	for (const gap of [parent.gapOnRight, child.gapOnRight, latin.gapOnLeft]) expect(Math.abs(gap - 6)).toBeLessThan(6);
	expect(child.box).toBeLessThan(parent.box);
});

test.each([
	['Note', 11, 'Pin to this note'],
	['Vault', 13, 'By last change'],
])('%s has %i options, in groups with labels', async (scope, count, own) => {
	await user.open('- [ ] a');
	await user.showScope(scope);
	await user.page.getByLabel('View options').click();
	expect(await user.page.locator('.menu-item.is-label').allTextContents()).toEqual(['Show', 'Layout', 'Options']);
	const entries = await user.page.locator('.menu-item:not(.is-label)').allTextContents();
	expect([entries.length, entries[7]]).toEqual([count, own]);
});
