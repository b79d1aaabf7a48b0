import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { HELPER_PLUGIN } from '../driver/pages.js';
import { PROJECT_ROOT } from '../host/server.js';
import { DEBUGGING_FLAGS, printed, removeFolder, stop } from './processes.js';
import { CACHE } from './requirements.js';

async function loadLauncher() {
	const folder = join(import.meta.dirname, 'launcher');
	const install = join(import.meta.dirname, '../setup/install-packages.js');
	if (spawnSync(process.execPath, [install, folder], { stdio: 'inherit' }).status !== 0)
		throw new Error('obsidian-launcher could not be installed.');
	const { ObsidianLauncher } = await import('./launcher/index.js');
	return new ObsidianLauncher({ cacheDir: CACHE });
}

/** A display of its own keeps the app away from the user's focus and clipboard. */
async function startDisplay(atEnd) {
	const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1440x1000x24', '-nolisten', 'tcp'], {
		stdio: ['ignore', 'pipe', 'ignore'],
	});
	atEnd(() => stop(xvfb));
	return { DISPLAY: `:${await printed(xvfb, xvfb.stdout, /(\d+)\n/)}`, XDG_SESSION_TYPE: 'x11' };
}

/** Obsidian puts its command line's socket, and on Linux its `obsidian://` handler, in these folders, whatever its profile. */
function environmentIn(home) {
	const isUsers = (name) => /^(XDG_|WAYLAND_|DBUS_|ELECTRON_)/.test(name);
	mkdirSync(home, { mode: 0o700 });
	const inherited = Object.entries(process.env).filter(([name]) => !isUsers(name));
	return { ...Object.fromEntries(inherited), HOME: home, XDG_RUNTIME_DIR: home };
}

/** Downloads Obsidian if need be, and starts it on `vault` with a profile of its own. Resolves to `{ child, name }`. */
export async function start({ version, vault, scratch, atEnd }) {
	const launcher = await loadLauncher();
	const [appVersion, installerVersion] = await launcher.resolveVersion(version, 'latest');
	const isLinux = process.platform === 'linux';
	const env = { ...environmentIn(join(scratch, 'home')), ...(isLinux && (await startDisplay(atEnd))) };
	const { proc, configDir } = await launcher.launch({
		appVersion,
		installerVersion,
		vault,
		plugins: [HELPER_PLUGIN, { path: PROJECT_ROOT, enabled: false }],
		args: DEBUGGING_FLAGS,
		spawnOptions: { env, stdio: ['ignore', 'ignore', 'pipe'] },
	});
	atEnd(() => removeFolder(configDir));
	return { child: proc, name: `Obsidian ${appVersion}` };
}
