import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject } from 'vitest';
import { attachedBackEnd } from '../driver/attached-back-end.js';
import { hostBackEnd } from '../driver/host-back-end.js';
import { FAULT_HOOKS, guardHost } from '../driver/marks.js';
import { User } from './user.js';

/**
 * Gives the tests of a file or block a fresh, empty vault each. An error in the page fails the test.
 * A back end has `open`, which resolves to a new page on a fresh vault, `reset` and `close`.
 */
export function useBrowser({ hasSidebar = true, platform = inject('platform'), ...options } = {}) {
	const user = new User();
	const attachTo = inject('attachTo');
	let backEnd;
	let isUsed = false;
	let isMarked = false;
	user.restart = () => backEnd.reset().then(() => user.run(guardHost, isMarked));
	beforeAll(async () => {
		const all = { platform, ...options };
		backEnd = await (attachTo ? attachedBackEnd(attachTo, all) : hostBackEnd(all));
		user.page = await backEnd.open();
	});
	beforeEach(async ({ task }) => {
		// Playwright cannot take its clock out of a page again.
		if (user.hasClock) Object.assign(user, { page: await backEnd.open(), hasClock: false });
		else if (isUsed) await backEnd.reset();
		isUsed = true;
		task.meta.screen = platform === 'mobile' ? 'phone' : 'desktop';
		isMarked = Boolean(task.tags?.length);
		await user.run(guardHost, isMarked);
		if (!hasSidebar) await user.run(() => app.workspace.detachLeavesOfType('todo-outliner-sidebar'));
	});
	afterEach(async ({ task }) => {
		if (attachTo && task.result.state === 'fail') {
			const name = `${task.meta.screen} ${task.fullTestName}`.replace(/[^\w ]+/g, '').slice(0, 150);
			await backEnd.screenshot(join(inject('results'), `${name}.png`));
		}
		expect(user.page.problems.splice(0)).toEqual([]);
		if (task.tags?.includes(FAULT_HOOKS.tags[0]) && task.result.state === 'pass')
			expect(await user.run(() => helper.hasUsedHost), 'A test that uses no hook needs no mark.').toBe(true);
	});
	afterAll(() => backEnd?.close());
	return user;
}
