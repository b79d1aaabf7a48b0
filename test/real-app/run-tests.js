import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createVitest } from 'vitest/node';
import { BROWSER_TESTS, inBrowser } from '../../vitest.config.js';
import { TAGS } from '../driver/marks.js';
import { PROJECT_ROOT } from '../host/server.js';
import { SIGNALS } from './processes.js';
import { summary } from './summary.js';

/** These run a second time under phone emulation. Most others need the sidebar beside the note, a mouse or a keyboard. */
const AGAIN_ON_A_PHONE = [
	'editor/{folds,structure-keys,typing-keys}',
	'views/tasks/reveal',
	'vault/tasks/daily-notes',
].map((files) => `test/${files}.browser.test.js`);

const hasFailedSetUp = (module) => [module, ...module.children.allSuites()].some((suite) => suite.errors().length);

function project(name, include, provide) {
	const { test } = inBrowser(name, include);
	// The app has one window, and takes seconds to reload. Its plugin was built before it started.
	const slower = { testTimeout: 60_000, hookTimeout: 120_000, fileParallelism: false, globalSetup: [] };
	return { test: { ...test, ...slower, provide } };
}

/** Runs the browser tests in the app at `attachTo`, until `signal` aborts. Resolves to whether all of them passed. */
export async function runTests({ appName, attachTo, results, filters, testNamePattern, signal }) {
	const ownListeners = SIGNALS.flatMap((name) => process.listeners(name));
	const vitest = await createVitest('test', {
		config: false,
		root: PROJECT_ROOT,
		watch: false,
		maxWorkers: 1,
		testNamePattern,
		tagsFilter: [TAGS.map(({ name }) => `!${name}`).join(' && ')],
		projects: [
			project('desktop', [BROWSER_TESTS], { attachTo, results }),
			project('phone', AGAIN_ON_A_PHONE, { attachTo, results, platform: 'mobile' }),
		],
	});
	// Vitest would end the process on a signal, before the app is stopped and its folders are removed.
	for (const name of SIGNALS)
		for (const listener of process.listeners(name)) if (!ownListeners.includes(listener)) process.off(name, listener);
	signal.addEventListener('abort', () => void vitest.cancelCurrentRun('keyboard-input'));
	const { testModules, unhandledErrors } = await vitest.start(filters).finally(() => vitest.close());
	// A test that is left out of both passes is counted once.
	const isCounted = ({ project, tags }) => project.name === 'desktop' || !tags.length;
	const tests = testModules.flatMap(({ children }) =>
		[...children.allTests()].filter(isCounted).map((test) => ({
			name: test.fullName,
			screen: test.meta().screen ?? test.project.name,
			state: test.result().state,
			tags: test.tags,
			answer: test.meta().answer,
			measured: test.meta().measured,
		})),
	);
	const text = summary(appName, tests, testModules.filter(hasFailedSetUp).length);
	console.log(text);
	writeFileSync(join(results, 'summary.txt'), `${text}\n`);
	const answers = tests.flatMap(({ name, screen, state, answer, measured }) =>
		answer === undefined ? [] : { name, screen, isAsInHost: state === 'passed', answer, measured },
	);
	writeFileSync(join(results, 'probes.json'), JSON.stringify(answers, null, '\t'));
	const hasRun = tests.some(({ state }) => state === 'passed');
	return hasRun && !signal.aborted && !unhandledErrors.length && testModules.every((module) => module.ok());
}
