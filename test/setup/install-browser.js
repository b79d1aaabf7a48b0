// Gets a Chromium when the machine has none: the system's package where that is possible, else Playwright's build.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser.js';

const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
const installers = [
	...(canUseApt ? ['apt-get update -qq; DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium'] : []),
	'npx playwright-core install --no-shell chromium',
];

for (const command of installers) {
	if (findBrowser()) break;
	console.log(`No Chrome or Chromium found. Running: ${command}`);
	spawnSync(command, { stdio: 'inherit', shell: true });
}

if (!findBrowser()) {
	console.error('The browser tests need Chrome or Chromium. Install one, or set CHROMIUM to its path.');
	process.exit(1);
}
