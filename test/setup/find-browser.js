import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const MAC_APPS = ['Google Chrome', 'Chromium'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);

/** The path of a Chrome or Chromium on this machine, or undefined. `CHROMIUM` names one explicitly. */
export function findBrowser() {
	const { CHROMIUM, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
	if (CHROMIUM) {
		if (!existsSync(CHROMIUM)) throw new Error(`CHROMIUM is set to ${CHROMIUM}, which does not exist.`);
		return CHROMIUM;
	}
	const onPath = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
	const onWindows = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA]
		.filter(Boolean)
		.map((folder) => join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe'));
	return [...onPath, ...MAC_APPS, ...onWindows, chromium.executablePath()].find((path) => existsSync(path));
}
