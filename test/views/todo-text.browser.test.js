import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { day, expectGroups } from '../support/days.js';
import { CLIPBOARD } from '../support/user.js';

const user = useBrowser(CLIPBOARD);

test('a row follows the comment and the date that are typed on a wrapped line', async () => {
	await user.open('- [ ] call %% she owes\n  money‸');
	await user.expectRows('[ ] call %% she owes');
	await user.type(` %% mom [due:: ${day(1)}]`);
	await user.expectRows('[ ] call mom Tomorrow');
	await user.command('show-due');
	await expectGroups(user, 'Tomorrow call');
});

test('a card’s date is read again once daily notes have another format', async () => {
	await user.open(`- [ ] a @{${await user.date('DD.MM.YYYY', 1)}}`, { notes: { 'B.md': '' } });
	await expect.poll(() => user.rows()).toEqual([expect.stringContaining('@{')]);
	await user.run(() => (app.internalPlugins.getPluginById('daily-notes').instance.options.format = 'DD.MM.YYYY'));
	await user.switchTo('B.md', 'tab');
	await user.switchTo('A.md', 'tab');
	await user.expectRows('[ ] a Tomorrow');
	await user.run(() => delete app.internalPlugins.getPluginById('daily-notes').instance.options.format);
});

test('breadcrumbs show words, and no markup or comment', async () => {
	await user.open('# **Trip** %%x%%\n- [ ] see [[Rome|the city]] ^id\n\t- [ ] `a`‸');
	await user.command('zoom-in');
	const crumbs = user.page.locator('.todo-outliner-breadcrumb button');
	await expect.poll(() => crumbs.allInnerTexts()).toEqual(['A', 'Trip', 'see the city', 'a']);
});

test('a duplicate has no id of Tasks, in either spelling, and still waits for what the original does', async () => {
	const note = '- [ ] a 🆔 k1 ⛔ k0\n  🆔 k4\n\t- [ ] b  [id:: k2]  [priority:: low] `🆔 k3`';
	await user.open(note.replace('a', 'a‸'));
	await user.command('duplicate');
	await user.expectNote(`${note}\n- [ ] a ⛔ k0\n\t- [ ] b  [priority:: low] \`🆔 k3\``);
});

describe('nothing is guessed of rows that the plugin has copied', () => {
	test.each([
		['1. [ ] a\n\t2. [ ] b\n\t3. [ ] c', ['[ ] a', '  [ ] b', '  [ ] c']],
		['- [ ] a\n\t  note\n\t- [ ] b', ['[ ] a', '  [ ] b']],
		['- [ ] a\n\t\t- [ ] b\n\t- [ ] c', ['[ ] a', '  [ ] b', '  [ ] c']],
	])('%j keeps its nesting', async (note, rows) => {
		await user.inSidebar(note, 'ArrowDown', 'Control+c', 'Control+v');
		await user.expectRows(...rows, ...rows);
	});

	test('lettered notes stay notes', async () => {
		const note = '- [ ] a\n\ta) x\n\tb) y';
		await user.inSidebar(note, 'ArrowDown', 'Control+c', 'Control+v');
		await user.expectNote(`${note}\n${note}`);
	});
});

test('a comment that ends below the copied row stays out of the rich text', async () => {
	await user.inSidebar('- [ ] ash %% secret\n\nmore %%', 'ArrowDown', 'Control+c');
	await user.expectClipboard('- [ ] ash %% secret');
	expect(await user.clipboard('text/html')).toMatch(/☐ ash<\/li>/);
});
