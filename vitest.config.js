import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';
import { TAGS } from './test/driver/marks.js';

export const BROWSER_TESTS = 'test/**/*.browser.test.js';
const PROGRAM_TESTS = 'test/node/**/*.test.js';
const BUILD = 'test/setup/build-plugin.js';

export const inBrowser = (name, include) => ({
	test: {
		name,
		include,
		tags: TAGS,
		// These tests keep their state in the page. A worker so loads Playwright and builds the host only once.
		isolate: false,
		globalSetup: BUILD,
		testTimeout: 30_000,
		hookTimeout: 60_000,
		expect: { poll: { timeout: 5000, interval: 25 } },
	},
});

export default defineConfig({
	test: {
		// Browser tests mostly wait, so even two cores can run three files.
		maxWorkers: Math.max(3, Math.floor(availableParallelism() / 2)),
		globalSetup: 'test/setup/avoid-midnight.js',
		projects: [
			{
				test: {
					name: 'unit',
					include: ['test/**/*.test.js'],
					exclude: [BROWSER_TESTS, PROGRAM_TESTS, ...configDefaults.exclude],
					testTimeout: 60_000 * Number(process.env.FUZZ ?? 1),
				},
			},
			{ test: { name: 'program', include: [PROGRAM_TESTS], globalSetup: BUILD, testTimeout: 120_000 } },
			inBrowser('browser', [BROWSER_TESTS]),
			// These need other people's plugins, which no install brings. See docs/host.md.
			...(process.env.PEERS ? [inBrowser('peers', ['test/peers/*.peers.js'])] : []),
		],
	},
});
