import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';

const START_MS = 60_000;
const STOP_MS = 5000;

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Chromium picks a free port and prints it, so that no other running app can be mistaken for this one. */
export const DEBUGGING_FLAGS = [
	'--remote-debugging-port=0',
	'--disable-renderer-backgrounding',
	'--disable-background-timer-throttling',
	'--disable-backgrounding-occluded-windows',
	'--use-mock-keychain',
	'--password-store=basic',
];

/** Resolves to the first group of `pattern` once a child prints it. Rejects with its output if it ends or stays silent. */
export function printed(child, stream, pattern) {
	let output = '';
	return new Promise((resolve, reject) => {
		const fail = (what) => reject(new Error(`${child.spawnfile} ${what}.\n${output}`));
		const timer = setTimeout(() => fail('did not start in time'), START_MS).unref();
		child.once('error', (error) => fail(`could not be started: ${error.message}`));
		child.once('close', () => fail('ended at once'));
		// The listener stays, since a full pipe would stop the child.
		stream.on('data', (chunk) => {
			const found = pattern.exec((output = (output + chunk).slice(-10_000)));
			if (!found) return;
			clearTimeout(timer);
			resolve(found[1]);
		});
	});
}

export const endpointOf = (child) => printed(child, child.stderr, /DevTools listening on (ws:\S+)\s/);

/** Ends a child that this run has started. Nothing is ever looked up by name. */
export async function stop(child) {
	if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
	const timer = setTimeout(() => child.kill('SIGKILL'), STOP_MS);
	child.kill();
	await once(child, 'exit');
	clearTimeout(timer);
}

/** An app's helper processes write to its profile for a moment after it has ended. */
export async function removeFolder(folder, attempts = 20) {
	try {
		await rm(folder, { recursive: true, force: true });
	} catch (error) {
		if (attempts > 1) await pause(250).then(() => removeFolder(folder, attempts - 1));
		else console.warn(`${folder} could not be removed. ${error.message}`);
	}
}
