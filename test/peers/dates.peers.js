// The dates that the plugin reads, against those that the real Tasks reads in its own demo vault.
import { describe, expect, test } from 'vitest';
import { day, rowStarting } from '../support/days.js';
import { usePeers } from './use-peers.js';

const TASKS = 'obsidian-tasks-plugin';

describe('in the demo vault', () => {
	const user = usePeers(['tasks'], 'Tasks-Demo');

	/** Resolves to each task's place and dates. An impossible date is none. */
	async function datesOfTasks(taskFormat) {
		await user.configurePeer(TASKS, { taskFormat });
		await user.page.waitForFunction((id) => app.plugins.plugins[id].getState() === 'Warm', TASKS, { timeout: 60_000 });
		return user.run((id) => {
			const keys = {
				due: 'due',
				scheduled: 'scheduled',
				start: 'start',
				completion: 'done',
				created: 'created',
				cancelled: 'cancelled',
			};
			return app.plugins.plugins[id].getTasks().map((task) => ({
				place: `${task.path}:${task.lineNumber}`,
				dates: Object.entries(keys).flatMap(([ours, theirs]) =>
					task[`${theirs}Date`]?.isValid() ? [[ours, task[`${theirs}Date`].format('YYYY-MM-DD')]] : [],
				),
			}));
		}, TASKS);
	}

	test('every task has the dates that Tasks reads, in either of its formats', { timeout: 180_000 }, async () => {
		await user.page.waitForFunction(() => app.metadataCache.isCacheClean(), null, { timeout: 60_000 });
		const theirs = new Map();
		for (const { place, dates } of [...(await datesOfTasks('tasksPluginEmoji')), ...(await datesOfTasks('dataview'))])
			theirs.set(place, { ...theirs.get(place), ...Object.fromEntries(dates) });
		const ours = new Map(
			(await user.api('list', {})).todos.map(
				({ path, line, due, scheduled, start, completion, created, cancelled }) => [
					`${path}:${line}`,
					{ due, scheduled, start, completion, created, cancelled },
				],
			),
		);
		const withDates = [...theirs.values()].filter((dates) => Object.keys(dates).length).length;
		console.log(`Tasks parses ${theirs.size} tasks, of which ${withDates} have a date.`);
		expect(withDates).toBeGreaterThan(100);
		expect([...theirs.keys()].map((place) => [place, ours.get(place)])).toEqual([...theirs]);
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
