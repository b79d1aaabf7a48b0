import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { SCREENS, watchForProblems } from '../host/launch.js';
import { PROJECT_ROOT } from '../host/server.js';
import { watchForIdle } from './idle.js';
import { closeOtherWindows } from './pages.js';
import { arrive, leave } from './reset.js';

const START_MS = 50_000;

/** These keep menus and settings in the page, and deleted notes out of the user's own trash. */
const CONFIG = { nativeMenus: false, settingsPopoutWindow: false, trashOption: 'none', spellcheck: false };

/** The app asks the network for news and updates, which is no fault of the plugin's if it fails. */
const isNetworkFailure = (problem) => /^Failed to load resource: net::/.test(problem);

const idOf = (folder) => JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')).id;

async function findMainWindow(context) {
	for (const end = Date.now() + START_MS; Date.now() < end; await pause(100))
		for (const page of context.pages())
			if (await page.evaluate(() => 'helper' in window).catch(() => false)) return page;
	throw new Error('No window has loaded the helper plugin.');
}

/** Playwright's own way of setting these needs a browser context of its own, which Electron does not give. */
async function emulateScreen(page, { viewport, hasTouch = false }) {
	const session = await page.context().newCDPSession(page);
	await session.send('Emulation.setDeviceMetricsOverride', { ...viewport, deviceScaleFactor: 1, mobile: false });
	await session.send('Emulation.setTouchEmulationEnabled', { enabled: hasTouch, maxTouchPoints: 5 });
	// Obsidian's editor commands decline while its window has no focus.
	await session.send('Emulation.setFocusEmulationEnabled', { enabled: true });
}

/** Attaches over CDP to an app that is already running, and resets its one vault for each test. */
export function attachedBackEnd({ endpoint, token }, { plugins = [PROJECT_ROOT], platform, permissions }) {
	const isPhone = platform === 'mobile';
	let browser;
	let page;
	const whenReady = () => page.waitForFunction(() => window.helper?.isReady, null, { timeout: START_MS, polling: 25 });

	async function reset() {
		await whenReady();
		await closeOtherWindows(page);
		await page.mouse.move(0, 0);
		await page.evaluate(leave, { token, config: CONFIG, isPhone });
		await whenReady();
		page.problems.length = 0;
		await page.evaluate(arrive, plugins.map(idOf));
	}

	return {
		/** Detaching takes away all that Playwright has put into the page, such as a clock. */
		async open() {
			await browser?.close();
			browser = await chromium.connectOverCDP(endpoint, { noDefaults: true });
			const [context] = browser.contexts();
			context.setDefaultTimeout(8000);
			page = Object.assign(await findMainWindow(context), { problems: watchForProblems(context, isNetworkFailure) });
			// Electron has no permissions to grant, and allows everything.
			if (permissions) await context.grantPermissions(permissions).catch(() => {});
			await emulateScreen(page, isPhone ? SCREENS.phone : SCREENS.desktop);
			await page.addInitScript(watchForIdle);
			await reset();
			return page;
		},
		reset,
		/** This takes any window, since the one with the helper may not have been found. */
		async screenshot(path) {
			await (page ?? browser?.contexts()[0]?.pages()[0])?.screenshot({ path }).catch(() => {});
		},
		close: () => browser?.close(),
	};
}
