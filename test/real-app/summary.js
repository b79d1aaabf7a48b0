import { TAGS } from '../driver/marks.js';

const count = (tests, state) => tests.filter((test) => test.state === state).length;

/** Says what ran on each screen, and what was left out and why. Each test is `{ screen, state, tags }`. */
export function summary(appName, tests, failedFiles = 0) {
	const isLeftOut = ({ state, tags }) => state === 'skipped' && tags.length > 0;
	const ran = [...new Set(tests.map(({ screen }) => screen))].sort().map((screen) => {
		const own = tests.filter((test) => test.screen === screen);
		return `  ${screen}: ${count(own, 'passed')} passed, ${count(own, 'failed')} failed`;
	});
	const leftOut = TAGS.map(({ name, description }) => {
		const marked = tests.filter((test) => isLeftOut(test) && test.tags[0] === name);
		return `  left out: ${marked.length} that ${description}`;
	});
	const others = tests.filter((test) => !['passed', 'failed'].includes(test.state) && !isLeftOut(test));
	const broken = failedFiles ? [`  files that failed before their tests: ${failedFiles}`] : [];
	return [
		`In ${appName}:`,
		...ran,
		...leftOut,
		...broken,
		...(others.length ? [`  not run: ${others.length}`] : []),
	].join('\n');
}
