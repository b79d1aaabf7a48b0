// Opens pages on the host for tests. It knows the host, and nothing of the plugin.
import { chromium } from 'playwright-core';
import { findBrowser } from '../setup/find-browser.js';
import { LINUX_EDITING_FLAG, linuxPress, takeMetaClickForControl } from './linux-input.js';
import { PROJECT_ROOT, serve } from './server.js';

export const SCREENS = {
	desktop: { viewport: { width: 1280, height: 800 } },
	phone: { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true },
	tablet: { viewport: { width: 1366, height: 1024 }, hasTouch: true, isMobile: true },
};

const SCREEN_OF_PLATFORM = { mobile: SCREENS.phone, tablet: SCREENS.tablet };

/** On Windows, Node follows `TZ` and Chromium does not. */
const TIME_ZONE = process.platform === 'win32' && process.env.TZ ? { timezoneId: process.env.TZ } : {};

/** Chromium would load its address bar's popups for each window, which takes longer than the host does. */
export const QUIET_FLAGS = [
	`--disable-features=${[
		'WebUIOmniboxPopup',
		'WebUIOmniboxAimPopup',
		'WebUIOmniboxFullPopup',
		// A reload keeps its frame, and no process waits in reserve.
		'RenderDocument',
		'SpareRendererForSitePerProcess',
		// Only the last such flag counts, so this one repeats those of Playwright's that matter here.
		'PaintHolding',
		'MediaRouter',
		'OptimizationHints',
		'NetworkTimeServiceQuerying',
		'PreconnectToSearch',
		'AimEnabled',
	]}`,
];

/** Returns a list that gains each uncaught error, and each logged one. */
export function watchForProblems(context, isHarmless = () => false) {
	const problems = [];
	const add = (problem) => isHarmless(problem) || problems.push(problem);
	context.on('weberror', (error) => add(error.error().stack));
	context.on('console', (message) => message.type() === 'error' && add(message.text()));
	return problems;
}

/** Resolves to `{ openPage, close }`. The vault is empty unless `vault` names a folder or is 'sample'. */
export async function launchHost({ vault, plugins = [PROJECT_ROOT] } = {}) {
	const executablePath = findBrowser();
	if (!executablePath) throw new Error('No Chrome or Chromium found. `npm test` installs one.');
	const server = await serve({ vault: vault === 'sample' ? undefined : (vault ?? null), plugins, port: 0 });
	const browser = await chromium.launch({ executablePath, args: [...QUIET_FLAGS, LINUX_EDITING_FLAG] });
	return {
		url: server.url,
		/**
		 * `page.problems` collects uncaught errors and logged ones. `initScript` runs first on each load.
		 * Other options go to the browser context.
		 */
		async openPage({ platform = 'linux', initScript, ...options } = {}) {
			const screen = SCREEN_OF_PLATFORM[platform] ?? SCREENS.desktop;
			const context = await browser.newContext({ ...screen, ...TIME_ZONE, ...options });
			context.setDefaultTimeout(8000);
			const problems = watchForProblems(context);
			const page = await context.newPage();
			if (process.platform === 'darwin' && platform !== 'mac') {
				page.keyboard.press = await linuxPress(page);
				await page.addInitScript(takeMetaClickForControl);
			}
			if (initScript) await page.addInitScript(initScript);
			await page.goto(`${server.url}?platform=${platform}`, { timeout: 60_000 });
			await page.evaluate(() => host.ready);
			return Object.assign(page, { problems });
		},
		async close() {
			await browser.close();
			server.close();
		},
	};
}
