// What a run in the real app needs from the machine. This uses nothing but Node, so that it can speak before any install.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

/** A dependency of obsidian-launcher needs this version. */
const LEAST_NODE = '22.12';
/** The launcher's list of versions comes from the first, and Obsidian from the second. */
const SOURCES = ['https://raw.githubusercontent.com/', 'https://github.com/'];
const NETWORK_WAIT_MS = 4000;

export const CACHE = process.env.OBSIDIAN_CACHE ?? join(homedir(), '.cache', 'todo-outliner', 'obsidian');

async function isReachable(url) {
	try {
		await fetch(url, { method: 'HEAD', redirect: 'manual', signal: AbortSignal.timeout(NETWORK_WAIT_MS) });
		return true;
	} catch {
		return false;
	}
}

/** Resolves to a sentence for each thing that is missing. A version that was downloaded before needs no network. */
export async function missingRequirements(version, machine = {}) {
	const { node = process.versions.node, platform = process.platform, path = process.env.PATH ?? '' } = machine;
	const { sources = SOURCES, cache = CACHE } = machine;
	const missing = [];
	if (node.localeCompare(LEAST_NODE, 'en', { numeric: true }) < 0)
		missing.push(`It needs Node ${LEAST_NODE} or later, and this is Node ${node}.`);
	// There Obsidian takes over `obsidian://` links in the registry, and shares one pipe for its command line.
	if (platform === 'win32')
		missing.push('On Windows it cannot be kept apart from your own Obsidian. Use Linux under WSL.');
	if (platform === 'linux' && !path.split(delimiter).some((folder) => existsSync(join(folder, 'Xvfb'))))
		missing.push('On Linux it needs Xvfb, which is in the package xvfb.');
	if (existsSync(join(cache, 'obsidian-app', `obsidian-${version}.asar`))) return missing;
	const reached = await Promise.all(sources.map(isReachable));
	const unreachable = sources.find((_, index) => !reached[index]);
	if (unreachable)
		missing.push(`It needs a network to download Obsidian, and ${new URL(unreachable).host} does not answer.`);
	return missing;
}
