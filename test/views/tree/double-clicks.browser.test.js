// The second half of a double click or tap never acts on what has slid under the pointer.
import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { dated, day } from '../../support/days.js';
import { imitateTasks } from '../../support/imitations/tasks.js';

const TODAY = `${day(0)}.md`;
const INBOX = 'Tasks/Inbox.md';

async function openInbox(user, text) {
	await user.configure({ notes: { [INBOX]: text, [TODAY]: '' } });
	await user.command('open-inbox');
	await user.idle();
}

async function centreOf(locator) {
	await locator.click({ trial: true });
	const { x, y, width, height } = await locator.boundingBox();
	return { x: x + width / 2, y: y + height / 2 };
}

const inList = (user, selector) => user.page.locator(`.todo-outliner-tasks [role=treeitem] ${selector}`);

async function clickQuickly(user, points) {
	for (const [index, { x, y }] of points.entries()) {
		await user.page.mouse.move(x, y);
		await user.page.mouse.down({ clickCount: index + 1 });
		await user.page.mouse.up({ clickCount: index + 1 });
		await user.idle();
	}
}

/** The taps are stamped as if they had come `gap` ms apart, however long the first one's work takes. */
async function tapQuickly(user, points, gap = 250) {
	const session = await user.page.context().newCDPSession(user.page);
	const start = Date.now() / 1000;
	for (const [index, point] of points.entries()) {
		const timestamp = start + (index * gap) / 1000;
		await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point], timestamp });
		await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp: timestamp + 0.02 });
		await user.idle();
	}
}

describe.each([
	['a mouse', {}, clickQuickly],
	['a finger', { platform: 'mobile' }, tapQuickly],
])('with %s', (_, options, pressQuickly) => {
	const user = useBrowser(options);
	const button = (name) => user.page.getByRole('button', { name });

	async function pressTwice(locator, count = 2) {
		await pressQuickly(user, Array(count).fill(await centreOf(locator)));
	}

	test.each([
		['another task', '- [ ] elm\n'],
		['one that looks the same', '- [ ] ash\n'],
	])('one task is completed, and not %s', async (_, rest) => {
		await openInbox(user, `- [ ] ash\n${rest}`);
		await pressTwice(inList(user, 'input').first());
		await user.expectFiles({ [INBOX]: rest, [TODAY]: '- [x] ash\n' });
	});

	test('a third press completes no other either', async () => {
		await openInbox(user, '- [ ] ash\n- [ ] elm\n');
		await pressTwice(inList(user, 'input').first(), 3);
		await user.expectFiles({ [INBOX]: '- [ ] elm\n', [TODAY]: '- [x] ash\n' });
	});

	test('one task is completed on a slow disk', FAULT_HOOKS, async () => {
		await openInbox(user, '- [ ] ash\n- [ ] ash\n');
		const write = await user.hold('write', TODAY);
		await pressTwice(inList(user, 'input').first());
		await write.release();
		await user.idle();
		await user.expectFiles({ [INBOX]: '- [ ] ash\n', [TODAY]: '- [x] ash\n' });
	});

	test.each(['fast', 'slow'])(
		'a recurring todo in the sidebar is done once on a %s disk',
		FAULT_HOOKS,
		async (disk) => {
			const todo = '- [ ] ash 🔁 every day 📅 2030-01-01\n';
			await user.run(imitateTasks);
			await user.configure({ notes: { 'B.md': todo } });
			await user.command('show-vault');
			await user.idle();
			const write = await user.hold('write', disk === 'slow' ? 'B.md' : 'None.md');
			await pressTwice(user.page.locator('[role=treeitem] input'));
			if (disk === 'slow') await write.release();
			await user.idle();
			const done = todo.replace('[ ]', '[x]').replace('\n', ` ✅ ${day(0)}\n`);
			await user.expectFiles({ 'B.md': todo.replace('01-01', '01-02') + done });
		},
	);

	test('the dialog that the first half has opened stays open', async () => {
		await openInbox(user, '- [ ] call\n');
		await pressTwice(inList(user, '.todo-outliner-text'));
		expect(await user.page.locator('.modal').count()).toBe(1);
	});

	test('so does one that a button has opened', async () => {
		await openInbox(user, '- [ ] call\n');
		await pressTwice(button('New list'));
		expect(await user.page.locator('.modal').count()).toBe(1);
	});

	test.each(['fast', 'slow'])('Move runs to its end on a %s disk, and the result stays', FAULT_HOOKS, async (disk) => {
		await user.configure({ notes: dated({ '{-2}.md': '- [ ] ash\n', '{-1}.md': '- [ ] elm\n', '{0}.md': '' }) });
		await user.command('carry-over');
		await user.page.getByRole('checkbox', { name: day(-2) }).check();
		await user.page.waitForTimeout(600);
		const write = await user.hold('write', disk === 'slow' ? TODAY : 'None.md');
		await pressTwice(button('Move 2 todos'));
		if (disk === 'slow') await write.release();
		await user.idle();
		expect(await user.page.locator('.modal [role=status]').allInnerTexts()).toEqual([
			`Moved 2 todos from 2 notes to ${day(0)}.`,
		]);
	});

	test('the choice of a note makes no choice of a heading', async () => {
		await user.open('- [ ] ash‸', { notes: { 'Shed.md': '# Tools\n' } });
		await user.command('move-to-note');
		await user.type('Shed');
		await pressTwice(user.page.locator('.suggestion-item').first());
		expect(await user.page.getByPlaceholder('Where in Shed?').count()).toBe(1);
	});

	test('Undo in one notice does not undo what the next notice offers', async () => {
		await openInbox(user, '- [ ] ash\n- [ ] elm\n- [ ] fir\n');
		await user.run(() => document.querySelectorAll('.notice').forEach((notice) => notice.click()));
		await user.page.locator('.todo-outliner-tasks [role=tree]').focus();
		await user.press('Home', 'Delete', 'End', 'Delete');
		await user.expectFiles({ [INBOX]: '- [ ] elm\n' });
		await pressTwice(button('Undo').last());
		expect(await user.stored(INBOX)).toBe('- [ ] elm\n- [ ] fir\n');
	});
});

describe('with a mouse only', () => {
	const user = useBrowser();

	test('an entry that opens another menu chooses nothing there', async () => {
		await user.inSidebar('- [ ] ash\n');
		await user.row('ash').click({ button: 'right' });
		const point = await centreOf(user.page.locator('.menu-item', { hasText: 'Move or sort…' }));
		await clickQuickly(user, [point, point]);
		await user.expectNote('- [ ] ash\n');
		expect(await user.page.locator('.menu').count()).toBe(1);
	});

	test('a double click in a dialog still selects a word', async () => {
		await openInbox(user, '- [ ] call mum\n');
		await user.press('ArrowDown', 'Enter');
		await user.page.locator('.modal textarea').dblclick({ position: { x: 18, y: 14 } });
		await user.type('ring');
		expect(await user.page.locator('.modal textarea').inputValue()).toMatch(/^ring ?mum$/);
	});

	test('Enter on Move, pressed twice or held, neither cancels the run nor closes its result', FAULT_HOOKS, async () => {
		await user.configure({ notes: dated({ '{-1}.md': '- [ ] elm\n', '{0}.md': '' }) });
		await user.command('carry-over');
		await user.expectFocus('.mod-cta');
		const write = await user.hold('write', TODAY);
		await user.press('Enter');
		await user.page.keyboard.down('Enter');
		await write.release();
		await user.idle();
		await user.page.keyboard.down('Enter');
		await user.page.keyboard.up('Enter');
		expect(await user.page.locator('.modal [role=status]').allInnerTexts()).toEqual([
			`Moved 1 todo from 1 note to ${day(0)}.`,
		]);
	});
});

describe('with a finger only', () => {
	const user = useBrowser({ platform: 'mobile' });

	test.each([
		['slow', 0, 450],
		['unsteady', 24, 250],
	])('a double tap that is %s completes one task', async (_, distance, gap) => {
		await openInbox(user, '- [ ] ash\n- [ ] elm\n');
		const { x, y } = await centreOf(inList(user, 'input').first());
		const points = [-distance / 2, distance / 2].map((offset) => ({ x: x + offset, y }));
		await tapQuickly(user, points, gap);
		await user.expectFiles({ [INBOX]: '- [ ] elm\n', [TODAY]: '- [x] ash\n' });
	});

	test('quick taps on neighbouring rows tick both', async () => {
		await user.inSidebar('- [ ] ash\n- [ ] elm\n');
		await user.idle();
		await tapQuickly(user, [
			await centreOf(user.row('ash').locator('input')),
			await centreOf(user.row('elm').locator('input')),
		]);
		await user.expectSaved({ 'A.md': '- [x] ash\n- [x] elm\n' });
	});
});

describe('on a phone', () => {
	const user = useBrowser({ platform: 'mobile' });

	test('someone who keeps tapping down a list is not held up for good', async () => {
		await openInbox(user, '- [ ] ash\n- [ ] elm\n- [ ] fir\n');
		await tapQuickly(user, Array(3).fill(await centreOf(inList(user, 'input').first())), 420);
		await user.expectFiles({ [INBOX]: '- [ ] fir\n' });
	});
});
