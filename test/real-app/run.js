// `npm run test:obsidian`: runs the browser tests in real Obsidian, in a throw-away vault. See docs/real-obsidian.md.
// Whatever needs a package is imported late, so that a missing requirement is told before any install.
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { SIGNALS, endpointOf, removeFolder, stop } from './processes.js';
import { missingRequirements } from './requirements.js';

const USAGE = 'Usage: npm run test:obsidian -- [--obsidian VERSION | --host] [-t TEST_NAME] [PATH]...';
const OPTIONS = {
	obsidian: { type: 'string', default: 'latest' },
	host: { type: 'boolean', default: false },
	name: { type: 'string', short: 't' },
};

const endings = [];
const atEnd = (ending) => endings.unshift(ending);

function readArguments() {
	try {
		return parseArgs({ options: OPTIONS, allowPositionals: true });
	} catch (error) {
		throw new Error(`${error.message}\n${USAGE}`, { cause: error });
	}
}

function runScript(path) {
	const { status } = spawnSync(process.execPath, [join(import.meta.dirname, path)], { stdio: 'inherit' });
	if (status !== 0) throw new Error(`${path} failed.`);
}

/** A reset empties the vault that it finds, and so first looks for the token in it. */
function makeVault(vault, token) {
	mkdirSync(join(vault, '.obsidian'), { recursive: true });
	writeFileSync(join(vault, '.obsidian', 'throw-away.json'), JSON.stringify(token));
	writeFileSync(join(vault, '.obsidian', 'community-plugins.json'), '["test-helper"]');
}

async function main(aborter) {
	const { values, positionals } = readArguments();
	const missing = values.host ? [] : await missingRequirements(values.obsidian);
	if (missing.length) throw new Error(['The tests cannot run in Obsidian on this machine.', ...missing].join('\n- '));
	runScript('../setup/install-packages.js');
	if (values.host) runScript('../setup/install-browser.js');
	runScript('../../esbuild.config.mjs');

	const scratch = mkdtempSync(join(tmpdir(), 'obsidian-test-'));
	atEnd(() => removeFolder(scratch));
	const [vault, token] = [join(scratch, 'vault'), randomUUID()];
	makeVault(vault, token);
	const { start } = await import(values.host ? './start-host.js' : './start-obsidian.js');
	const { child, name } = await start({ version: values.obsidian, vault, scratch, atEnd });
	atEnd(() => stop(child));
	const results = join(import.meta.dirname, '../../test-results', values.host ? 'host' : name.replace(' ', '-'));
	rmSync(results, { recursive: true, force: true });
	mkdirSync(results, { recursive: true });
	child.stderr.on('data', (chunk) => appendFileSync(join(results, 'app.log'), chunk));
	const attachTo = { endpoint: await endpointOf(child), token };
	child.once('exit', () => aborter.abort(new Error(`${name} ended before the tests did.`)));

	const { takeFirstLook } = await import('./first-look.js');
	await takeFirstLook(attachTo, results);
	const { runTests } = await import('./run-tests.js');
	const { signal } = aborter;
	const isGreen = await runTests({
		appName: name,
		attachTo,
		results,
		filters: positionals,
		testNamePattern: values.name,
		signal,
	});
	signal.throwIfAborted();
	return isGreen;
}

async function cleanUpAndExit(exitCode) {
	for (const ending of endings) await ending();
	process.exit(exitCode);
}

/** An interrupt also makes the run fail, and that must not end the process while the first cleaning is under way. */
let ended;
const end = (exitCode) => (ended ??= cleanUpAndExit(exitCode));

for (const name of SIGNALS) process.on(name, () => end(130));
try {
	await end((await main(new AbortController())) ? 0 : 1);
} catch (error) {
	console.error(error.message);
	await end(2);
}
