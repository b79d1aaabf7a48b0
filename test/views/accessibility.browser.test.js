import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { violations } from '../support/axe.js';
import { useBrowser } from '../support/browser.js';
import { dated, day } from '../support/days.js';
import { CLIPBOARD } from '../support/user.js';

const user = useBrowser(CLIPBOARD);
const NOTE =
	'# h\n- [ ] a [[B]] #tag `code` ⏫ 📅 2001-02-03\n\t- [x] b\n- plain\n\t- [/] c<br><mark>d</mark>\n\t\tnotes\n- [ ] \n- [ ] שלום';

test.each([
	['the tree, with a selection', () => user.press('Control+a')],
	['the filter', () => user.press('Control+f', 'a')],
	['a draft', () => user.press('ArrowDown', 'F2')],
	['rows that are cut', () => user.press('ArrowDown', 'Control+x', 'End')],
	['the map', () => user.chooseOptions('Mind map')],
	['the vault', () => user.showScope('Vault')],
	['what is due', () => user.showScope('Due')],
	[
		'a note in a folder',
		() => user.configure({ notes: { 'P/B.md': `- [ ] d 📅 ${day(0)}` } }).then(() => user.showScope('Vault')),
	],
	['no rows', () => user.press('Control+f', 'q')],
])('axe finds nothing wrong with %s', async (_, show) => {
	await user.inSidebar(NOTE);
	await show();
	await user.idle();
	expect(await violations(user, '.todo-outliner-view')).toEqual([]);
});

const VAULT = dated({
	'P/Q/B.md': [
		'- [ ] ask #bob about it 🔺 🔁 every day ⏳ {-2} 📅 {3}',
		'\t- [ ] part 🔽',
		'- [ ] now #bob 🔼 📅 {0}',
		`- [ ] ${'long '.repeat(20)} [[B]] and ⏫ more #bob **words** 📅 {0}`,
		'- [ ] holes ⏫ 📅 {0} #bob #sue',
		`- [ ] (${'long '.repeat(20)} \`code\`) glued📅 {0}`,
		'- [x] gone ✅ {0}',
		'- [-] dropped ❌ {-1}',
	].join('\n'),
	'{-1}.md': '- [ ] left',
});

test.each([
	['Due, with a selection', 'show-due', 'Left in earlier daily notes', () => user.press('ArrowDown', 'Control+a')],
	['Done today', 'show-due', 'Done today', () => user.row('Done today').click()],
	['Tags', 'show-tags', '#bob', () => user.press('ArrowDown')],
	['Done and its offer', 'show-done', 'Yesterday', () => user.page.getByText('Write done dates').waitFor()],
	['folders', 'show-vault', 'P/Q/B', () => user.chooseOptions('Show folders')],
	['a saved view', 'show-tags', '#bob', () => user.command('save-view').then(() => user.type('Mine\n'))],
	['a tab', 'show-due', 'Overdue', () => user.command('open-in-tab').then(() => user.expectView('todo-outliner-tab'))],
])('axe finds nothing wrong with %s', async (_, command, row, show) => {
	await user.open('', { notes: VAULT });
	await user.command(command);
	await user.row(row).waitFor();
	await show();
	await user.idle();
	expect(await violations(user, '.todo-outliner-view')).toEqual([]);
});

test('windowed rows know their level, position and set size, and moves are announced', async () => {
	await user.inSidebar(`# h\n${'- [ ] a\n'.repeat(999)}- [ ] z`, 'End', 'Control+Shift+ArrowUp');
	await expect
		.poll(() => user.row('z').evaluate((row) => [row.ariaLevel, row.ariaPosInSet, row.ariaSetSize]))
		.toEqual(['2', '999', '1000']);
	expect(await user.page.locator('.todo-outliner-view [aria-live]').textContent()).toBe(
		'Moved to 999 of 1000, level 2, under h.',
	);
	expect(await user.row('z').evaluate((row) => getComputedStyle(row).outlineStyle)).toBe('solid');
});

test('right to left, rows step in from the right and the arrows swap', async () => {
	await user.run(() => {
		document.body.addClass('mod-rtl');
		document.body.dir = 'rtl';
	});
	await user.inSidebar('- [ ] א\n\t- [ ] ב', 'ArrowDown');
	const [parent, child] = await Promise.all(['א', 'ב'].map((label) => user.row(label).locator('input').boundingBox()));
	expect(child.x).toBeLessThan(parent.x);
	await user.press('ArrowRight');
	await user.expectRows('[ ] א ⌄');
});

test('reduced motion leaves nothing to animate', async () => {
	await user.inSidebar(NOTE);
	const duration = () =>
		user
			.row('h')
			.locator('svg')
			.evaluate((el) => getComputedStyle(el).transitionDuration);
	expect(await duration()).not.toBe('0s');
	await user.page.emulateMedia({ reducedMotion: 'reduce' });
	expect(await duration()).toBe('0s');
});

test("the styles use only Obsidian's colours, prefixed classes and no !important", () => {
	const styles = readFileSync('styles.css', 'utf8').replace(/\/\*[^]*?\*\//g, '');
	const selectors = [...styles.matchAll(/([^{}]+)\{/g)].map(([, selector]) => selector.trim());
	expect(selectors.filter((selector) => !selector.startsWith('@') && !selector.includes('.todo-outliner-'))).toEqual(
		[],
	);
	expect(styles).not.toMatch(/!important|#[\da-f]{3,8}\b|(?:rgb|hsl)a?\(\d/i);
});

test('the styles use no colour variable that Obsidian has deprecated', () => {
	expect(readFileSync('styles.css', 'utf8').match(/--[\w-]+-(?:rgb|hsl)\b/g)).toBe(null);
});
