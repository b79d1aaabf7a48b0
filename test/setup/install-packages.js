// Runs `npm ci` unless node_modules already holds what the lock file lists. Needs nothing but Node.
// An argument names another folder than the project's.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const root = process.argv[2] ? pathToFileURL(`${process.argv[2]}/`) : new URL('../../', import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

function isInstalled([path, { version, optional }]) {
	if (!path || optional) return true;
	try {
		return readJson(`${path}/package.json`).version === version;
	} catch {
		return false;
	}
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
	console.log('Installing packages...');
	// A shell finds npm.cmd on Windows.
	const { status } = spawnSync('npm ci --include=dev', { cwd: root, stdio: 'inherit', shell: true });
	process.exit(status ?? 1);
}
