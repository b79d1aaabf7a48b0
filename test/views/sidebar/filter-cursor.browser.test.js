// Where the cursor is after a filter, and so which todo the next key meets.
import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { rowStarting, showScopeOf } from '../../support/days.js';

const user = useBrowser();
const listOf = (...texts) => texts.map((text) => text.replace(/^(\t*)(.*)/, '$1- [ ] $2 #a 📅 2020-01-01\n')).join('');
const NOTES = {
	'B.md': listOf('call ash', 'Trip', '\tbook hotel'),
	'C.md': listOf('call fir', 'gum'),
	'D.md': listOf('yew'),
};

async function ticked() {
	await user.idle();
	const text = Object.values(await user.storedFiles(Object.keys(NOTES))).join('');
	return text.match(/(?<=\[x\] ).*(?= #a)/g);
}

/** The rows keep up with each letter. */
async function filterSlowly(query) {
	await user.press('Control+f');
	for (const letter of query) {
		await user.type(letter);
		await user.idle();
	}
}

async function startOn(scope, word) {
	await showScopeOf(user, scope, NOTES);
	await user.type(word);
	// Type-ahead would take the next space.
	await user.press('ArrowRight');
}

describe.each(['vault', 'tags', 'due'])('in %s, from gum', (scope) => {
	const CASES = [
		['hotel', 'Enter', 'book hotel'],
		['yew', 'Enter', 'yew'],
		['call', 'Enter', 'call ash'],
		['yew OR gum', 'Enter', 'gum'],
		['path:C', 'Enter', 'gum'],
		['ash', 'Escape', 'gum'],
		['qq', 'Escape', 'gum'],
	];

	test.each(CASES)('%s and %s lead to %s', async (query, key, todo) => {
		await startOn(scope, 'gum');
		await filterSlowly(query);
		await user.press(key, 'Space');
		expect(await ticked()).toEqual([todo]);
	});

	test('Escape leads back although notes have changed meanwhile', async () => {
		await startOn(scope, 'gum');
		await filterSlowly('ash');
		await user.sync('D.md', `Words\n\n${NOTES['D.md']}`);
		await user.sync('C.md', listOf('new') + NOTES['C.md']);
		await user.idle();
		await user.press('Escape', 'Space');
		expect(await ticked()).toEqual(['gum']);
	});
});

test('letters that waited together lead to the same todo', FAULT_HOOKS, async () => {
	await startOn('vault', 'gum');
	const write = await user.hold('write', 'C.md');
	await user.press('Space', 'Control+f');
	await user.type('yew OR ash\n ');
	await write.release();
	expect(await ticked()).toEqual(['call ash', 'gum']);
});

test.each([[[]], [['End']]])('after %j, on no todo, Enter leads to the first match', async (keys) => {
	await showScopeOf(user, 'due', NOTES);
	await user.press(...keys);
	await filterSlowly('yew OR hotel');
	await user.press('Enter', 'Space');
	expect(await ticked()).toEqual(['book hotel']);
});

test('the selection comes back with the cursor, and no hidden row is acted on before', async () => {
	await user.inSidebar('- [ ] ash\n- [ ] elm\n- [ ] fir', 'ArrowDown', 'Shift+ArrowDown');
	await filterSlowly('ash');
	await user.press('Escape');
	await expect.poll(() => user.selectedRows()).toEqual(['ash', 'elm']);
	await user.press('Shift+ArrowDown');
	await expect.poll(() => user.selectedRows()).toEqual(['ash', 'elm', 'fir']);
	await filterSlowly('elm');
	await user.press('Enter', 'Space');
	await user.expectNote('- [ ] ash\n- [x] elm\n- [ ] fir');
});

test("a day's Select all leaves out a todo that only leads to a match", async () => {
	await showScopeOf(user, 'due', NOTES);
	await filterSlowly('hotel OR yew\n');
	await rowStarting(user, 'Overdue').click({ button: 'right' });
	await user.chooseInMenu('Select all');
	await user.press('Space');
	expect(await ticked()).toEqual(['book hotel', 'yew']);
});

test('on a slow disk, the Filter button opens the field of the view that was switched to', FAULT_HOOKS, async () => {
	await showScopeOf(user, 'vault', NOTES);
	await filterSlowly('yew\n');
	const write = await user.hold('write', 'D.md');
	await user.press('Space');
	await user.showScope('Tags');
	await user.page.getByLabel('Filter', { exact: true }).click();
	await user.type('fir call\n ');
	await write.release();
	expect(await ticked()).toEqual(['call fir', 'yew']);
});

test('a Mod-click does not also select the row that the filter has put the cursor on', async () => {
	await startOn('vault', 'gum');
	await filterSlowly('ash OR fir OR yew');
	for (const start of ['call fir', 'yew'])
		await rowStarting(user, start).click({ modifiers: ['ControlOrMeta'], position: { x: 66, y: 10 } });
	await user.press('Space');
	expect(await ticked()).toEqual(['call fir', 'yew']);
});

test('in the mind map, Escape leads back to a subtask that the map would close to fit', async () => {
	const project = (_, index) => `- [ ] P${index}\n${[...'abcdef'].map((end) => `\t- [ ] s${index}${end}\n`).join('')}`;
	await user.inSidebar(Array.from({ length: 20 }, project).join(''));
	await user.chooseOptions('Mind map');
	await filterSlowly('s15c\n');
	await user.press('Control+f', 'Escape');
	await user.idle();
	await user.press('Space');
	await expect.poll(() => user.run(() => window.editor.getValue().match(/\[x\].*/g))).toEqual(['[x] s15c']);
});

describe('in a long list', () => {
	const LONG = [...Array.from({ length: 120 }, (_, index) => `- [ ] item${index} #a`), '- [ ] gum'].join('\n');
	const activeInSight = () =>
		user.page.getByRole('tree').evaluate((tree) => {
			const row = document.getElementById(tree.getAttribute('aria-activedescendant'));
			const [{ top }, around] = [row, tree].map((el) => el.getBoundingClientRect());
			return top >= around.top && top < around.bottom && row.ariaLabel;
		});

	test("a click on a tag leaves the cursor on that tag's row", async () => {
		await user.inSidebar(LONG, 'End');
		await user.row('item117 #a').locator('a.tag').click();
		await user.row('gum').waitFor({ state: 'detached' });
		await expect.poll(activeInSight).toBe('item117 #a');
	});

	test('the cursor is in sight once the button has cleared the filter', async () => {
		await user.inSidebar(LONG);
		await filterSlowly('gum\n');
		await user.page.getByLabel('Filter', { exact: true }).click();
		await user.idle();
		await expect.poll(activeInSight).toBe('gum');
	});
});

test('after a double click on the Filter button, letters go to the field', async () => {
	await showScopeOf(user, 'vault', NOTES);
	await user.page.getByLabel('Filter', { exact: true }).dblclick();
	await user.type('fir');
	expect(await user.page.getByLabel('Filter todos').inputValue()).toBe('fir');
});

test('on a slow disk, no letter is lost on the Add todo button', FAULT_HOOKS, async () => {
	await showScopeOf(user, 'vault', { 'B.md': '- [ ] ash\n' });
	const write = await user.hold('write', 'B.md');
	await user.press('ArrowDown', 'Space');
	await user.page.getByLabel('Add todo').click();
	await user.type('buy oat ');
	await write.release();
	await user.type('milk\n');
	await user.expectFiles({ 'B.md': '- [x] ash\n- [ ] buy oat milk\n' });
});

test('the timer of an earlier tick, whose row a filter took, leaves a tick that is not drawn yet', async () => {
	await user.inSidebar('- [ ] ash\n- [ ] elm');
	await user.chooseOptions('Open only');
	await user.press('ArrowDown');
	await user.idle();
	await user.run(() => {
		window.editor.replaceRange('x', { line: 0, ch: 3 }, { line: 0, ch: 4 });
		app.workspace.getLeavesOfType('todo-outliner-sidebar')[0].view.lingering.end();
	});
	await user.settle();
	expect(await user.rows()).toEqual(['[x] ash‸', '[ ] elm']);
});
