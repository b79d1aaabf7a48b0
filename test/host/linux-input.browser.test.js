/** @module-tag host-only */
import { describe, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { mark, unmark } from '../support/marked.js';
import { linuxPress, takeMetaClickForControl } from './linux-input.js';

const user = useBrowser({ hasSidebar: false });

/** The field is in a page without the app, so that only the browser answers. */
async function openField(marked) {
	const page = await user.page.context().newPage();
	onTestFinished(() => page.close());
	await page.setContent('<textarea rows="9"></textarea>');
	const field = page.locator('textarea');
	await field.evaluate((el, { text, ranges }) => {
		el.value = text;
		el.focus();
		el.setSelectionRange(...ranges[0]);
	}, unmark(marked));
	const read = () =>
		field.evaluate((el) => ({ text: el.value, ranges: [[el.selectionStart, el.selectionEnd]], folds: [] })).then(mark);
	return { page, field, read };
}

test('the page takes itself for Linux with a mouse, whatever the system', async () => {
	const seen = await user.run(() => [navigator.platform, matchMedia('(hover: hover) and (pointer: fine)').matches]);
	expect(seen).toEqual([expect.stringMatching(/^Linux/), true]);
});

describe('the keys that are sent on macOS do what they do on Linux', () => {
	test.each([
		['Home', 'a\n‸bb cc dd\ne'],
		['End', 'a\nbb cc dd‸\ne'],
		['Shift+Home', 'a\n«bb c»c dd\ne'],
		['Control+Home', '‸a\nbb cc dd\ne'],
		['Control+Shift+End', 'a\nbb c«c dd\ne»'],
		['Control+ArrowLeft', 'a\nbb ‸cc dd\ne'],
		['Control+Shift+ArrowRight', 'a\nbb c«c» dd\ne'],
		['Control+ArrowDown Home', 'a\nbb cc dd\n‸e'],
		['Control+ArrowUp Home', '‸a\nbb cc dd\ne'],
		['End Control+Backspace', 'a\nbb cc ‸\ne'],
		['Home Control+Delete', 'a\n‸ cc dd\ne'],
		['Control+a', '«a\nbb cc dd\ne»'],
		['Shift+End Control+c Home Control+v', 'a\nc dd‸bb cc dd\ne'],
		['Shift+End Control+x Home Control+v', 'a\nc dd‸bb c\ne'],
		['Shift+Home Shift+Delete End Control+v', 'a\nc ddbb c‸\ne'],
		['x Control+z', 'a\nbb c‸c dd\ne'],
		['x Control+z Control+y', 'a\nbb cx‸c dd\ne'],
		['x Control+z Control+Shift+z', 'a\nbb cx‸c dd\ne'],
		['Control+d Control+e', 'a\nbb c‸c dd\ne'],
	])('%s', async (chords, after) => {
		const { page, read } = await openField('a\nbb c‸c dd\ne');
		const press = await linuxPress(page);
		for (const chord of chords.split(' ')) await press(chord);
		expect(await read()).toBe(after);
	});
});

test('a double click selects a word without its space', async () => {
	const { field, read } = await openField('one two‸');
	await field.dblclick({ position: { x: 8, y: 8 } });
	expect(await read()).toBe('«one» two');
});

test('a click with Command can stand for one with Control', async () => {
	const { page, field } = await openField('‸');
	await page.evaluate(takeMetaClickForControl);
	await field.evaluate((el) => (el.onclick = ({ ctrlKey, metaKey }) => (el.value += `${ctrlKey} ${metaKey};`)));
	for (const modifiers of [[], ['Meta']]) await field.click({ modifiers });
	expect(await field.inputValue()).toBe('false false;true false;');
});
