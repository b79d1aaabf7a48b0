// The second half of a double click or tap never acts on what has slid under the pointer.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { day } from '../../support/days.js';

const TODAY = `${day(0)}.md`;

async function openInbox(user, text) {
	await user.configure({ notes: { 'Tasks/Inbox.md': text, [TODAY]: '' } });
	await user.command('open-inbox');
	await user.idle();
}

async function centreOf(locator) {
	const { x, y, width, height } = await locator.boundingBox();
	return { x: x + width / 2, y: y + height / 2 };
}

const inList = (user, selector) => user.page.locator(`.todo-outliner-tasks [role=treeitem] ${selector}`);

describe('with a mouse', () => {
	const user = useBrowser();

	async function clickTwice(locator) {
		const { x, y } = await centreOf(locator);
		await user.page.mouse.move(x, y);
		for (const clickCount of [1, 2]) {
			await user.page.mouse.down({ clickCount });
			await user.page.mouse.up({ clickCount });
			await user.idle();
		}
	}

	test('one task is completed, even if the next looks the same', async () => {
		await openInbox(user, '- [ ] call\n- [ ] call\n');
		await clickTwice(inList(user, 'input').first());
		await user.expectFiles({ 'Tasks/Inbox.md': '- [ ] call\n', [TODAY]: '- [x] call\n' });
	});

	test('the dialog that the first half has opened stays open', async () => {
		await openInbox(user, '- [ ] call\n');
		await clickTwice(inList(user, '.todo-outliner-text'));
		expect(await user.page.locator('.modal').count()).toBe(1);
	});
});

describe('with a finger', () => {
	const user = useBrowser({ platform: 'mobile' });

	/** The taps are stamped as if they had come 200 ms apart, however long the first one's work takes. */
	async function tapQuickly(...points) {
		const session = await user.page.context().newCDPSession(user.page);
		const start = Date.now() / 1000;
		for (const [index, point] of points.entries()) {
			const timestamp = start + index * 0.2;
			await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point], timestamp });
			await session.send('Input.dispatchTouchEvent', {
				type: 'touchEnd',
				touchPoints: [],
				timestamp: timestamp + 0.02,
			});
			await user.idle();
		}
	}

	test('a double tap completes one task', async () => {
		await openInbox(user, '- [ ] ash\n- [ ] elm\n');
		const point = await centreOf(inList(user, 'input').first());
		await tapQuickly(point, point);
		await user.expectFiles({ 'Tasks/Inbox.md': '- [ ] elm\n', [TODAY]: '- [x] ash\n' });
	});

	test('quick taps on neighbouring rows tick both', async () => {
		await user.inSidebar('- [ ] ash\n- [ ] elm\n');
		await user.idle();
		await tapQuickly(
			await centreOf(user.row('ash').locator('input')),
			await centreOf(user.row('elm').locator('input')),
		);
		await user.expectSaved({ 'A.md': '- [x] ash\n- [x] elm\n' });
	});
});
