import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchHost } from '../host/driver.js';
import { watchForIdle } from '../host/idle.js';
import { User } from './user.js';

/** Gives the tests of a file or block a fresh, empty vault each. An error in the page fails the test. */
export function useBrowser({ vault, plugins, hasSidebar = true, ...pageOptions } = {}) {
	const user = new User();
	let host;
	let isUsed = false;
	const openPage = () => host.openPage({ ...pageOptions, initScript: watchForIdle });
	beforeAll(async () => {
		host = await launchHost({ vault, plugins });
		user.page = await openPage();
	});
	beforeEach(async () => {
		if (user.hasClock) {
			// Playwright cannot take its clock out of a browser context again.
			await user.page.context().close();
			Object.assign(user, { page: await openPage(), hasClock: false });
		} else if (isUsed) await user.restart();
		isUsed = true;
		if (!hasSidebar) await user.run(() => app.workspace.detachLeavesOfType('todo-outliner-sidebar'));
	});
	afterEach(() => expect(user.page.problems.splice(0)).toEqual([]));
	afterAll(() => host?.close());
	return user;
}
