import { expect, test } from 'vitest';
import { summary } from './summary.js';

test('each test is counted once: as run on its screen, as left out for its mark, or as not run', () => {
	const tests = [
		['phone', 'passed'],
		['desktop', 'passed'],
		['desktop', 'passed'],
		['desktop', 'failed'],
		['desktop', 'skipped', 'fault-hooks'],
		['desktop', 'skipped', 'fault-hooks'],
		['desktop', 'skipped', 'host-only'],
		['desktop', 'skipped'],
	].map(([screen, state, ...tags]) => ({ screen, state, tags }));
	expect(summary('Obsidian 1.13.4', tests, 1).split('\n')).toEqual([
		'In Obsidian 1.13.4:',
		'  desktop: 2 passed, 1 failed',
		'  phone: 1 passed, 0 failed',
		expect.stringMatching(/^ {2}left out: 2 that need the host's hooks/),
		expect.stringMatching(/^ {2}left out: 1 that test the host/),
		'  files that failed before their tests: 1',
		'  not run: 1',
	]);
});
