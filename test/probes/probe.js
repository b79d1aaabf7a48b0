import { expect, test } from 'vitest';

const HINT = 'The app answers otherwise than the host. Make the host answer so, and mend what then fails.';

/**
 * A probe asks the app one thing that the plugin or the host takes for granted. `hostAnswer` is the host's, so in the
 * real app a failure tells where the host is wrong. Every answer is kept for the report.
 */
export function probe(question, hostAnswer, ask) {
	test(question, async ({ task }) => {
		task.meta.answer = (await ask(task.meta)) ?? null;
		expect(task.meta.answer, HINT).toEqual(hostAnswer);
	});
}
