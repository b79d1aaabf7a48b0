import { describe, expect, test } from 'vitest';
import { violations } from '../support/axe.js';
import { useBrowser } from '../support/browser.js';
import { dated, rowStarting } from '../support/days.js';

const LONG = `long ${'and winding '.repeat(12)}end`;

async function show(user, command, lines, notes = {}) {
	await user.configure({ notes: dated({ 'House.md': lines.join('\n'), ...notes }) });
	await user.command(command);
	await user.page.locator('[data-kind=todo]').first().waitFor();
	await user.idle();
}

/** Returns what is drawn of each todo: its words, its note and its labels, with `[field]` for an icon. */
const drawn = (user) =>
	user.page.locator('[data-kind=todo]').evaluateAll((rows) =>
		rows.map((row) => {
			const parts = [...row.find('.todo-outliner-text').childNodes];
			const shown = parts.filter((part) => !part.classList?.contains('todo-outliner-unshown'));
			const words = shown
				.map((part) => part.textContent)
				.join('')
				.replace(/\s+/g, ' ')
				.trim();
			const labels = row
				.findAll('.todo-outliner-details .todo-outliner-chip')
				.map((chip) => chip.dataset.words ?? `[${chip.dataset.field}]`);
			return [words, row.querySelector('.todo-outliner-aside')?.dataset.aside, ...labels].filter(Boolean).join(' | ');
		}),
	);

const setWidth = (user, width) =>
	user.run((width) => (document.querySelector('.todo-outliner-view').style.width = `${width}px`), width);

const styleOf = (locator, property) => locator.evaluate((el, property) => getComputedStyle(el)[property], property);

/** Returns the header's buttons that are cut off or smaller than `least`, and the number of rows that the buttons take. */
const headerOf = (user, least) =>
	user.page.locator('.todo-outliner-header button').evaluateAll((buttons, least) => {
		const isAmiss = (button) => {
			const { left, right, width, height } = button.getBoundingClientRect();
			const around = [button.parentElement, button.closest('.todo-outliner-view')];
			const bounds = around.map((el) => el.getBoundingClientRect());
			return (
				Math.min(width, height) < least || bounds.some((each) => left < each.left - 0.5 || right > each.right + 0.5)
			);
		};
		const middles = buttons.map((button) => button.getBoundingClientRect()).map(({ y, height }) => y + height / 2);
		const rows = new Set(middles.map(Math.round)).size;
		return { rows, amiss: buttons.filter(isAmiss).map((button) => button.ariaLabel) };
	}, least);

describe('on the desktop', () => {
	const user = useBrowser();
	const short = (days) =>
		user.run((days) => {
			const { moment } = helper.require('obsidian');
			const day = moment().add(days, 'd');
			return day.format(day.isSame(moment(), 'year') ? 'MMM D' : 'll');
		}, days);

	test('Due leaves out what a group says, and the name of a row keeps it', async () => {
		const lines = [
			'- [ ] late ⏳ {-3} 📅 {1}',
			'- [ ] ash 🔺 🔁 every day ➕ {-1} 🛫 {-1} 📅 {0}',
			'- [ ] timed [due:: {0}T09:30]',
			'- [ ] planned ⏳ {0} 📅 {9}',
			'- [ ] 📅 {1}',
			'- [ ] far ⏳ {9} 📅 {9}',
		];
		await show(user, 'show-due', lines, { '{0}.md': '- [ ] daily' });
		expect(await drawn(user)).toEqual([
			`late | House | ${await short(-3)} | Due tomorrow`,
			'ash | House | [repeat] | [priority]',
			'daily',
			'timed | House | 09:30',
			`planned | House | Due ${await short(9)}`,
			'Tomorrow | House',
			`far | House | ${await short(9)}`,
		]);
		await user.row('ash Highest every day Created yesterday Started yesterday Today').waitFor();
	});

	test('Done shows neither the day again nor the plans that are past', async () => {
		await show(user, 'show-done', ['- [x] ash ⏫ 📅 {-3} ✅ {-1}']);
		expect(await drawn(user)).toEqual(['ash | House']);
	});

	test('a note that is named after the day above it is left out, unless its name says more', async () => {
		const weekday = await user.date('dddd');
		await show(user, 'show-done', [], { [`{0}-${weekday}.md`]: '- [x] a ✅ {0}', '{0} Trip.md': '- [x] b ✅ {0}' });
		expect((await drawn(user)).sort()).toEqual(['a', dated('b | {0} Trip')]);
	});

	test('a tag is left out under itself, unless it is part of the sentence or all of it', async () => {
		await show(user, 'show-tags', ['- [ ] ask #bob about it', '- [ ] #bob Call', '- [ ] #bob calls', '- [ ] #bob']);
		expect((await drawn(user)).join()).toBe('ask #bob about it | House,Call | House,#bob calls | House,#bob | House');
	});

	test('an element that passes to another group shows what that one leaves out', async () => {
		await show(user, 'show-tags', ['- [ ] ash #a #b']);
		expect(await drawn(user)).toEqual(['ash #b | House', 'ash #a | House']);
		await user.row('#a').locator('svg').click();
		await expect.poll(() => drawn(user)).toEqual(['ash #a | House']);
	});

	test('rows are equally high, and a label on the quiet line opens its picker', async () => {
		await show(user, 'show-due', [`- [ ] ${LONG}<br>more ⏫ 🔁 every day ⏳ {-2} 📅 {9}`, '- [ ] ash 📅 {0}']);
		await setWidth(user, 240);
		const [long, ash] = await Promise.all(['long', 'ash'].map((start) => rowStarting(user, start).boundingBox()));
		expect(long.height).toBe(ash.height);
		await user.page.locator('[data-field=priority]').click();
		await user.pick('low');
		await expect.poll(() => user.stored('House.md')).toContain('🔽');
	});

	test('words that are cut off are whole in a tooltip, and beside the row that keys are on', async () => {
		await show(user, 'show-due', [`- [ ] ${LONG} 📅 {0}`, '- [ ] ash 📅 {0}']);
		const tooltipOf = async (start) => {
			const text = rowStarting(user, start).locator('.todo-outliner-text');
			await text.hover();
			return text.getAttribute('title');
		};
		expect([await tooltipOf('long'), await tooltipOf('ash')]).toEqual([`${LONG}\nHouse`, null]);
		const wholeText = user.page.locator('.todo-outliner-whole-text');
		const before = await rowStarting(user, 'ash').boundingBox();
		await user.press('ArrowDown');
		expect(await wholeText.getAttribute('data-text')).toBe(`${LONG}\nHouse`);
		expect(await rowStarting(user, 'ash').boundingBox()).toEqual(before);
		await user.press('ArrowDown');
		await wholeText.waitFor({ state: 'detached' });
		await rowStarting(user, 'long').click();
		await user.idle();
		expect(await wholeText.count()).toBe(0);
	});

	test('a priority has weight and a shape of its own', async () => {
		await user.inSidebar(['🔺', '⏫', '🔼', '🔽', '⏬'].map((sign) => `- [ ] a ${sign}\n`).join('') + '- [ ] b');
		const weightOf = async (label) =>
			Number(await styleOf(user.row(label).locator('.todo-outliner-text'), 'fontWeight'));
		expect(await weightOf('a Highest')).toBeGreaterThan(await weightOf('a Medium'));
		expect(await weightOf('a Medium')).toBeGreaterThan(await weightOf('b'));
		const shapes = await user.page
			.locator('.todo-outliner-chip svg')
			.evaluateAll((all) => all.map((el) => el.innerHTML));
		expect(new Set(shapes).size).toBe(5);
	});

	test('the line through a done row has no space between labels to run through', async () => {
		await user.inSidebar(dated('- [x] ash 📅 {0} ✅ {0}'));
		const spaceWidths = await user.row('ash Today Done today').evaluate((row) =>
			row.findAll('.todo-outliner-chip').map((chip) => {
				const range = document.createRange();
				range.selectNodeContents(chip.previousSibling);
				return range.getBoundingClientRect().width;
			}),
		);
		expect(spaceWidths).toEqual([0, 0]);
	});

	test('what earlier daily notes have left does not look like an empty day', async () => {
		await show(user, 'show-due', ['- [ ] ash 📅 {0}'], { '{-1}.md': '- [ ] left' });
		const [leftovers, emptyDay] = [user.row('Left in earlier daily notes'), user.row('Tomorrow')];
		const colourOf = (row) => styleOf(row.locator('.todo-outliner-text'), 'color');
		expect(await colourOf(leftovers)).not.toBe(await colourOf(emptyDay));
		expect(await leftovers.locator('svg:visible').count()).toBe(1);
	});

	test.each([200, 240, 300, 400])('the header has two rows at %i px, and its title is whole', async (width) => {
		await show(user, 'show-due', ['- [ ] ash 📅 {0}']);
		await setWidth(user, width);
		expect(await headerOf(user, 24)).toEqual({ rows: 2, amiss: [] });
		expect(await user.page.locator('.todo-outliner-title').evaluate((el) => el.scrollWidth - el.clientWidth)).toBe(0);
	});

	test('a sixth scope would fit 240 px', async () => {
		await user.inSidebar('- [ ] a');
		await setWidth(user, 240);
		await user.page.getByLabel('Done', { exact: true }).evaluate((button) => button.after(button.cloneNode(true)));
		expect(await headerOf(user, 24)).toEqual({ rows: 2, amiss: [] });
	});

	test('rows in a wide tab are no wider than the lines of a note', async () => {
		await show(user, 'show-due', ['- [ ] ash 📅 {0}']);
		await user.command('open-in-tab');
		await user.run(() => [app.workspace.leftSplit, app.workspace.rightSplit].forEach((side) => side.collapse()));
		const tab = user.page.locator('.todo-outliner-tab');
		const [whole, row] = [await tab.boundingBox(), await tab.locator('[data-kind=todo]').boundingBox()];
		expect(row.width).toBeLessThan(whole.width - 100);
	});
});

describe('on a phone', () => {
	const user = useBrowser({ platform: 'mobile' });

	test('the header of a drawer of 320 px has room for fingers', async () => {
		await user.inSidebar('- [ ] a');
		await setWidth(user, 320);
		expect(await headerOf(user, 44)).toEqual({ rows: 2, amiss: [] });
	});

	test('no label lies under the words of a row, and the checkbox keeps its height', async () => {
		await show(user, 'show-due', ['- [ ] ash ⏫ 📅 {-1}']);
		const hits = await rowStarting(user, 'ash').evaluate((row) => {
			const { x, y, width } = row.getBoundingClientRect();
			const isAt = (left, top, selector) => document.elementFromPoint(x + left, y + top).closest(selector) !== null;
			return [isAt(width / 2, 42, '[data-field]'), isAt(22, 42, '.todo-outliner-tick')];
		});
		expect(hits).toEqual([false, true]);
	});

	test('on its side, the header and the selection bar leave most of the view to the rows', async () => {
		await user.page.setViewportSize({ width: 844, height: 390 });
		await user.inSidebar('- [ ] a\n'.repeat(9), 'Home', 'Control+Space');
		await user.page.getByText('1 selected').waitFor();
		const heightOf = async (part) => (await user.page.locator(`.todo-outliner-${part}`).boundingBox()).height;
		expect((await heightOf('frame')) / (await heightOf('view'))).toBeGreaterThan(2 / 3);
	});
});

describe('where room is short', () => {
	const user = useBrowser();

	test('the deadline is never the label that is cut, and a plan is told from it', async () => {
		await show(user, 'show-due', ['- [ ] tax ⏫ 🔁 every year ⏳ {-400} 📅 {1}']);
		await setWidth(user, 240);
		const label = (field) => user.page.locator(`.todo-outliner-details [data-field=${field}]`);
		const isWhole = (el) => el.scrollWidth <= el.clientWidth;
		expect([await label('due').evaluate(isWhole), await label('scheduled').locator('svg').count()]).toEqual([true, 1]);
	});

	test.each([
		['Pay 📅 {0}, then file it', 'Pay Today, then file it'],
		['By 📅 {0} **latest** ok', 'By Today latest ok'],
		['Meet on 📅 {0}.', 'Meet on Today.'],
		['Pay 📅 {0} [[Flat]]', 'Pay Flat'],
	])('%j reads %j', async (text, words) => {
		await show(user, 'show-due', [`- [ ] ${text}`]);
		expect(await drawn(user)).toEqual([`${words} | House`]);
	});

	test('a date within a sentence stays there', async () => {
		await show(user, 'show-due', ['- [ ] meet on 📅 {0} at the pub', '- [ ] pay 📅 {0} #home']);
		expect(await drawn(user)).toEqual(['meet on Today at the pub | House', 'pay #home | House']);
	});

	test('a tag keeps its distance from the words when a date between them goes, and icons alone take no line', async () => {
		await show(user, 'show-due', [], { '{0}.md': '- [ ] pay 📅 {0} #home\n- [ ] pay #home\n- [ ] oak ⏬' });
		const lefts = await user.page
			.locator('[role=treeitem] a.tag')
			.evaluateAll((tags) => tags.map((tag) => tag.offsetLeft));
		const heights = await user.page
			.locator('[data-kind=todo]')
			.evaluateAll((rows) => rows.map((row) => row.offsetHeight));
		expect([lefts[0], heights[2]]).toEqual([lefts[1], heights[1]]);
	});

	test('End goes past a date that wraps in the field', async () => {
		await show(user, 'show-due', ['- [ ] Pay the fine ⏳ {-3} 📅 {1}']);
		await setWidth(user, 240);
		await user.press('ArrowDown', 'F2', 'End');
		await user.type(' x\n');
		await user.expectFiles(dated({ 'House.md': '- [ ] Pay the fine ⏳ {-3} 📅 {1} x' }));
	});

	test.each(['show-due', 'show-tags'])(
		"after %s, axe finds nothing in a row that the window's edge cuts",
		async (command) => {
			await show(
				user,
				command,
				Array.from({ length: 30 }, (_, index) => `- [ ] todo ${index} 📅 {0} #home #shed`),
			);
			for (const top of [0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40]) {
				await user.page.getByRole('tree').evaluate((el, top) => (el.scrollTop = top), top);
				expect(await violations(user, '.todo-outliner-view')).toEqual([]);
			}
		},
	);
});
