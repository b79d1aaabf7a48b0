// Serves the built plugin in the browser host. See docs/host.md.
import { execFileSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PROJECT_ROOT, serve } from './server.js';

const USAGE = 'Usage: npm start -- [--vault DIR] [--port N] [--plugin DIR]... [--bare]';
const DEFAULT_PORT = 8484;

function fail(message) {
	console.error(message);
	process.exit(1);
}

function readFlags() {
	const options = {
		vault: { type: 'string' },
		port: { type: 'string' },
		plugin: { type: 'string', multiple: true, default: [] },
		bare: { type: 'boolean' },
	};
	try {
		return parseArgs({ options }).values;
	} catch (error) {
		return fail(`${error.message}\n${USAGE}`);
	}
}

/** npm runs scripts in the project's root, but a relative path is meant from where the user stands. */
function folder(path, ...neededFiles) {
	const absolute = resolve(process.env.INIT_CWD ?? '.', path);
	if (!statSync(absolute, { throwIfNoEntry: false })?.isDirectory()) fail(`${absolute} is not a folder.`);
	for (const name of neededFiles) if (!existsSync(join(absolute, name))) fail(`${absolute} has no ${name}.`);
	return absolute;
}

const flags = readFlags();
const port = Number(flags.port ?? DEFAULT_PORT);
if (!Number.isInteger(port) || port < 0 || port > 65535) fail(`--port takes a number from 0 to 65535.\n${USAGE}`);
const vault = flags.vault === undefined ? undefined : folder(flags.vault);
const plugins = flags.plugin.map((path) => folder(path, 'main.js', 'manifest.json'));
if (!flags.bare) {
	execFileSync(process.execPath, [join(PROJECT_ROOT, 'esbuild.config.mjs')], { stdio: 'inherit' });
	plugins.push(PROJECT_ROOT);
}

const { url } = await serve({ vault, plugins, port }).catch((error) => {
	if (error.code !== 'EADDRINUSE') throw error;
	return flags.port ? fail(`Port ${port} is in use. Try --port 0.`) : serve({ vault, plugins, port: 0 });
});
console.log(`Open ${url} in a browser. Each load works on a fresh copy in memory: nothing is written to disk.`);
