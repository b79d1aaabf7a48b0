import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { HELPER_PLUGIN } from '../driver/pages.js';
import { QUIET_FLAGS } from '../host/launch.js';
import { PROJECT_ROOT, serve } from '../host/server.js';
import { findBrowser } from '../setup/find-browser.js';
import { DEBUGGING_FLAGS } from './processes.js';

const OFFLINE_FLAGS = [
	'--no-first-run',
	'--disable-background-networking',
	'--disable-component-update',
	'--disable-sync',
];

/** Starts a Chromium on the host, in place of Obsidian and without Playwright. Resolves to `{ child, name }`. */
export async function start({ vault, scratch, atEnd }) {
	const server = await serve({ vault, plugins: [HELPER_PLUGIN, PROJECT_ROOT], port: 0, keepsState: true });
	atEnd(server.close);
	const flags = [
		...DEBUGGING_FLAGS,
		...OFFLINE_FLAGS,
		...QUIET_FLAGS,
		...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
		'--headless',
		'--disable-popup-blocking',
		`--user-data-dir=${join(scratch, 'profile')}`,
	];
	const child = spawn(findBrowser(), [...flags, `${server.url}?platform=linux`], {
		stdio: ['ignore', 'ignore', 'pipe'],
	});
	return { child, name: 'the host' };
}
