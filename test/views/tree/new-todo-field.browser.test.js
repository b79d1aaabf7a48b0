import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { dated, day, expectGroups, rowStarting } from '../../support/days.js';
import { CLIPBOARD } from '../../support/user.js';

const fieldOf = (user) => user.page.locator('.todo-outliner-draft');

/** Types text in which `→` is Tab and `←` is Shift-Tab. */
async function typeOutline(user, text) {
	for (const key of text) await user.press({ '→': 'Tab', '←': 'Shift+Tab', '\n': 'Enter' }[key] ?? key);
}

describe('on a desktop', () => {
	const user = useBrowser(CLIPBOARD);
	const type = (text) => typeOutline(user, text);
	const box = () => user.settle().then(() => user.settle().then(() => fieldOf(user).boundingBox()));
	const textLeft = async (label) => (await user.row(label).locator('.todo-outliner-text').boundingBox()).x;

	async function addAt(label) {
		await rowStarting(user, label).locator('.todo-outliner-text').click();
		await user.idle();
		await user.press('Control+Enter');
	}

	async function showDue(notes) {
		await user.configure({ notes: dated(notes) });
		await user.page.waitForFunction(() => app.metadataCache.isCacheClean());
		await user.command('show-due');
		await user.idle();
	}

	describe('Tab and Shift-Tab', () => {
		const TREE = '- [ ] a\n\t- [ ] b\n\t- [ ] c\n- [ ] d';

		test.each([
			[
				'nest the todo, and the next follows it',
				'- [ ] a',
				'a',
				'x→\ny\n←z\n',
				'- [ ] a\n\t- [ ] x\n\t- [ ] y\n- [ ] z',
			],
			['go no deeper than one below the row above', '- [ ] a', 'a', '→→→x\n', '- [ ] a\n\t- [ ] x'],
			['undo each other, and stop at the margin', '- [ ] a', 'a', '→←←x\n', '- [ ] a\n- [ ] x'],
			['go on into the last child', TREE, 'a', '→→x\n', TREE.replace('c\n', 'c\n\t\t- [ ] x\n')],
			['leave later siblings with their parent', TREE, 'b', '←x\n', TREE.replace('c\n', 'c\n- [ ] x\n')],
			[
				'nest under the last todo of a heading',
				'# H\n- [ ] a\n## I\n- [ ] b',
				'H',
				'→x\n',
				'# H\n- [ ] a\n\t- [ ] x\n## I\n- [ ] b',
			],
			['pass over what has no row', '# H\n- [ ] a\n- plain', 'H', '→x\n', '# H\n- [ ] a\n\t- [ ] x\n- plain'],
			['never leave a heading', '# H\n- [ ] a\n# I\n- [ ] b', 'a', '←x\n', '# H\n- [ ] a\n- [ ] x\n# I\n- [ ] b'],
		])('%s', async (...[, before, label, typed, after]) => {
			await user.inSidebar(before);
			await addAt(label);
			await type(typed);
			await user.expectNote(after);
		});

		test.each([
			['a todo', 'a', ''],
			['a todo, one deeper', 'a', '→'],
			['a todo, two deeper', 'a', '→→'],
			['a subtask, one up', 'b', '←'],
			['a heading', 'H', ''],
			['a heading, one deeper', 'H', '→'],
		])('the field stands where the text will, at %s', async (...[, label, keys]) => {
			await user.inSidebar(`# H\n${TREE}`);
			await addAt(label);
			await type(`x${keys}`);
			const { x, y } = await box();
			await user.press('Enter', 'Escape');
			expect(Math.abs(x + 4 - (await textLeft('x')))).toBeLessThan(2);
			expect(Math.abs(y - (await user.row('x').boundingBox()).y)).toBeLessThan(8);
		});

		test('say why there is nowhere to go', async () => {
			await user.inSidebar('# H\n## I\n- [ ] a');
			await addAt('H');
			await type('→');
			await user.expectNotice(/nothing above/);
			await type('←');
			await user.expectNotice(/top level already/);
		});

		test('expand a collapsed parent, and no more', async () => {
			await user.inSidebar('- [ ] a\n\t- [ ] b\n\t\t- [ ] c', 'Home', 'ArrowDown', 'ArrowLeft', 'Home', 'ArrowLeft');
			await user.press('Control+Enter');
			await type('x→');
			await user.expectRows('[ ] a', '  [ ] b ⌄');
		});

		test('count for a todo that a click elsewhere adds, and for a pasted list', async () => {
			await user.inSidebar('- [ ] a', 'ArrowDown', 'Control+Enter', 'Tab');
			await user.paste('x\ny');
			await type('→z');
			await user.page.locator('.cm-content').click();
			await user.expectNote('- [ ] a\n\t- [ ] x\n\t- [ ] y\n\t\t- [ ] z');
		});

		test('keep their order on a slow disk', FAULT_HOOKS, async () => {
			await user.configure({ notes: { 'B.md': '- [ ] a\n' } });
			await user.command('show-vault');
			await user.row('a').waitFor();
			const write = await user.hold('write', 'B.md');
			await user.press('End', 'Space', 'Control+Enter');
			await type('x→\n→y\n←←z\n');
			await write.release();
			await user.expectFiles({ 'B.md': '- [x] a\n\t- [ ] x\n\t\t- [ ] y\n- [ ] z\n' });
		});

		test('Tab takes an open suggestion instead', async () => {
			await user.open('- [ ] a', { notes: { 'B.md': '#home #house #house' } });
			await user.page.waitForFunction(() => app.metadataCache.isCacheClean());
			await user.command('add-todo');
			await type('x #ho');
			await user.page.locator('.suggestion-item').first().waitFor();
			await user.press('ArrowDown', 'Tab', 'Enter');
			await user.expectNote('- [ ] a\n- [ ] x #home');
		});

		test('nest under a card of the lane that the todo goes to', async () => {
			const board = '---\nkanban-plugin: board\n---\n\n## Now\n\n- [ ] a\n\n## Later\n\n- [ ] b\n';
			await user.open(board);
			await user.command('add-todo');
			await type('→x\n');
			await user.expectNote(board.replace('a\n', 'a\n\t- [ ] x\n'));
		});

		test('leave a task its notes', async () => {
			await user.configure({ notes: { 'Tasks/Inbox.md': '- [ ] a\n\nnote\n- [ ] b\n' } });
			await user.command('open-inbox');
			await user.expectFocus('input');
			await user.press('ArrowDown', 'Control+Enter');
			await type('→x\n');
			await user.expectFiles({ 'Tasks/Inbox.md': '- [ ] a\n\n  note\n\t- [ ] x\n- [ ] b\n' });
		});

		test('work in a flat list', async () => {
			await user.inSidebar('- [ ] a');
			await user.chooseOptions('Flat list');
			await addAt('a');
			await type('→x\n←y\n');
			await user.expectNote('- [ ] a\n\t- [ ] x\n- [ ] y');
		});

		test("stay within a day, where a subtask has its parent's date", async () => {
			await showDue({ 'B.md': '- [ ] p\n\t- [ ] a 📅 {1}\n' });
			await addAt('a');
			await type('→x\n←←y\n');
			await user.expectSaved(dated({ 'B.md': '- [ ] p\n\t- [ ] a 📅 {1}\n\t\t- [ ] x\n\t- [ ] y 📅 {1}\n' }));
		});

		test('nest under the todo that was just added to a day', async () => {
			await showDue({ 'B.md': '- [ ] a 📅 {1}\n' });
			await addAt('Tomorrow');
			await type('x\n→y\n←z\n');
			await user.expectSaved(dated({ '{0}.md': '- [ ] x 📅 {1}\n\t- [ ] y\n- [ ] z 📅 {1}\n' }));
		});
	});

	test('under an empty day the field is as wide as a todo', async () => {
		await showDue({ 'B.md': '- [ ] a 📅 {1}\n' });
		await addAt('Today');
		const todo = await rowStarting(user, 'a').locator('.todo-outliner-text').boundingBox();
		const { x, width } = await box();
		expect(Math.abs(x + 4 - todo.x)).toBeLessThan(2);
		expect(width).toBeGreaterThanOrEqual(todo.width);
	});

	test('a list that is pasted under a day is a todo for each line, all for that day', async () => {
		await showDue({ 'B.md': '- [ ] a 📅 {0}\n' });
		await addAt('Tomorrow');
		await user.paste(`- x\n\t- y\n- z 📅 ${day(0)}`);
		await user.press('Enter');
		await expectGroups(user, 'Today z a', 'Tomorrow x >y');
	});

	test.each([['Control+Enter'], ['Control+Enter', 'Tab'], ['F2']])(
		'in the map it stays in view: %s',
		async (...keys) => {
			await user.open(
				'# One heading\n## Another heading\n- [ ] a parent with many words in it\n\t- [ ] a child with many words\n\t\t- [ ] z',
			);
			await user.command('open-map');
			await user.idle();
			await user.press('End', ...keys);
			const { x, width } = await box();
			const frame = await user.page.locator('.todo-outliner-frame:has(.is-map)').boundingBox();
			expect(x).toBeGreaterThanOrEqual(frame.x);
			expect(x + width).toBeLessThanOrEqual(frame.x + frame.width);
			expect(width).toBeGreaterThan(140);
		},
	);

	test.each(['', 'x'])('the first click elsewhere counts, with %j in the field', async (text) => {
		await user.inSidebar('- [ ] a\n- [ ] b\n- [ ] c\n- [ ] d', 'ArrowDown', 'Control+Enter', ...text);
		await box();
		await user.row('c').locator('input').click({ delay: 80 });
		await user.expectNote(`- [ ] a\n${text && '- [ ] x\n'}- [ ] b\n- [x] c\n- [ ] d`);
	});

	test('a click in the editor lands where it was aimed, although the todo goes in above it', async () => {
		await user.inSidebar('- [ ] a\n- [ ] bbb\n- [ ] ccc', 'Home', 'Control+Enter', 'x');
		const { x, y } = await user.pointOf('ccc');
		await user.page.mouse.move(x + 100, y);
		await user.page.mouse.down();
		await user.idle();
		await user.page.mouse.move(x + 102, y);
		await user.page.mouse.up();
		await user.idle();
		await user.expectNote('- [ ] a\n- [ ] x\n- [ ] bbb\n- [ ] ccc‸');
	});

	test('a drag that ends where it began is no click', async () => {
		await user.inSidebar('- [ ] a\n- [ ] b');
		const { x, y } = await user.row('a').locator('input').boundingBox();
		await user.page.mouse.move(x + 5, y + 5);
		await user.page.mouse.down();
		for (const across of [60, 5]) await user.page.mouse.move(x + across, y + 5, { steps: 3 });
		await user.page.mouse.up();
		await user.idle();
		await user.expectNote('- [ ] a\n- [ ] b');
	});

	test.each([
		['lines', 'milk\r\neggs\r\n', undefined, '- [ ] milk\n- [ ] eggs\n'],
		['a Markdown list', '- milk\n\t- oat\n- eggs', undefined, '- [ ] milk\n\t- [ ] oat\n- [ ] eggs\n'],
		['rich text', 'milk\noat', '<ul><li>milk<ul><li>oat</li></ul></li></ul>', '- [ ] milk\n\t- [ ] oat\n'],
	])('capture makes a task of each item in %s', async (...[, text, html, added]) => {
		await user.open('text‸', { notes: { 'Tasks/Inbox.md': '- [ ] a\n' } });
		await user.command('capture');
		await user.paste(text, html);
		await user.press('Enter');
		await user.expectSaved({ 'Tasks/Inbox.md': `${added}- [ ] a\n`, 'A.md': 'text' });
		await user.expectNotice(/Added \d tasks to Inbox/);
	});
});

describe('on a phone', () => {
	const user = useBrowser({ platform: 'mobile' });

	test('the first tap elsewhere counts', async () => {
		await user.inSidebar('- [ ] a\n- [ ] b\n- [ ] c\n- [ ] d', 'ArrowDown', 'Control+Enter');
		await user.idle();
		await user.tap(user.row('c').locator('input'));
		await user.expectSaved({ 'A.md': '- [ ] a\n- [ ] b\n- [x] c\n- [ ] d' });
	});
});
