// The dates that the plugin reads, against those that the real Tasks reads in its own demo vault.
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { day, rowStarting } from '../support/days.js';
import { usePeers } from './use-peers.js';

const TASKS = 'obsidian-tasks-plugin';
/** This maps the API's name for each date to Tasks'. */
const KEYS = {
	due: 'due',
	scheduled: 'scheduled',
	start: 'start',
	completion: 'done',
	created: 'created',
	cancelled: 'cancelled',
};

describe('in the demo vault', () => {
	const user = usePeers(['tasks'], 'Tasks-Demo');

	/** Resolves to each task's place and dates. An impossible date is none. */
	async function datesOfTasks(taskFormat) {
		await user.configurePeer(TASKS, { taskFormat });
		await user.page.waitForFunction((id) => app.plugins.plugins[id].getState() === 'Warm', TASKS, { timeout: 60_000 });
		return user.run(
			([id, keys]) => {
				return app.plugins.plugins[id].getTasks().map((task) => ({
					place: `${task.path}:${task.lineNumber}`,
					dates: Object.entries(keys).flatMap(([ours, theirs]) =>
						task[`${theirs}Date`]?.isValid() ? [[ours, task[`${theirs}Date`].format('YYYY-MM-DD')]] : [],
					),
				}));
			},
			[TASKS, KEYS],
		);
	}

	test('every task has the dates that Tasks reads, in either of its formats', { timeout: 180_000 }, async () => {
		await user.page.waitForFunction(() => app.metadataCache.isCacheClean(), null, { timeout: 60_000 });
		const theirs = new Map();
		for (const { place, dates } of [...(await datesOfTasks('tasksPluginEmoji')), ...(await datesOfTasks('dataview'))])
			theirs.set(place, { ...theirs.get(place), ...Object.fromEntries(dates) });
		const { todos } = await user.api('list', {});
		const datesOf = (todo) =>
			Object.fromEntries(Object.keys(KEYS).flatMap((key) => (todo[key] ? [[key, todo[key]]] : [])));
		const ours = new Map(todos.map((todo) => [`${todo.path}:${todo.line}`, datesOf(todo)]));
		const withDates = [...theirs.values()].filter((dates) => Object.keys(dates).length).length;
		console.log(`Tasks parses ${theirs.size} tasks, of which ${withDates} have a date.`);
		expect(withDates).toBeGreaterThan(100);
		const pairs = [...theirs].map(([place, dates]) => ({ place, theirs: dates, ours: ours.get(place) }));
		expect(pairs.filter((pair) => !isDeepStrictEqual(pair.theirs, pair.ours ?? {}))).toEqual([]);
		// These lie in HTML comments. The host's rough index gives them to Tasks, which Obsidian's does not.
		expect(pairs.filter((pair) => !pair.ours).map(({ place }) => place)).toEqual([
			'Test Data/comments_html_style.md:4',
			'Test Data/non_tasks.md:13',
		]);
	});
});

describe('beside Tasks', () => {
	const user = usePeers(['tasks']);

	test('its dialog edits a row, and a cancelled one changes nothing', async () => {
		const edit = async (button) => {
			await rowStarting(user, 'a').click({ button: 'right' });
			await user.chooseInMenu('Edit in Tasks…');
			await user.page.locator('.modal #due').fill('tomorrow');
			await user.page.locator('.modal').getByRole('button', { name: button }).click();
			await user.page.locator('.modal').waitFor({ state: 'detached' });
		};
		await user.open('> 1. [ ] a ⏫ ^id\n>    note');
		await edit('Cancel');
		await user.idle();
		await user.expectNote('> 1. [ ] a ⏫ ^id\n>    note');
		await edit('Apply');
		await user.expectNote(`> 1. [ ] a ⏫ 📅 ${day(1)} ^id\n>    note`);
	});
});
