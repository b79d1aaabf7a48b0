// What was written against a release, or stored with one, keeps working. Each record was taken from that release's build.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { RELEASES } from './releases.js';
import { readSurface } from './surface.js';

const user = useBrowser();

/** Returns the values that the plugin's settings tab gives Obsidian for the keys of `like`. */
const settings = (like) =>
	user.run((keys) => {
		const tab = app.setting.pluginTabs.find(({ id }) => id === 'todo-outliner');
		return Object.fromEntries(keys.map((key) => [key, tab.getControlValue(key)]));
	}, Object.keys(like));

describe.each(RELEASES)('the release %s', (_, released) => {
	test('has no command, API member or CLI flag that is gone', async () => {
		const now = await user.run(readSurface);
		for (const [kind, names] of Object.entries(released.surface))
			expect(now[kind], kind).toEqual(expect.arrayContaining(names));
	});

	test('gets the same answers and the same notes from the same calls', async () => {
		await user.configure({ notes: released.notes, settings: released.leastData });
		for (const { surface, name, request, answer } of released.calls)
			expect(await user[surface](name, request), name).toEqual(answer);
		await user.expectFiles(released.notesAfter);
	});

	test('has every setting as it was, changed or not, also after a save', async () => {
		for (const [data, values] of [
			[released.leastData, released.defaults],
			[released.fullData, {}],
		]) {
			await user.configure({ settings: data });
			await user.run(() => {
				const tab = app.setting.pluginTabs.find(({ id }) => id === 'todo-outliner');
				return tab.setControlValue('taskFilePattern', tab.getControlValue('taskFilePattern'));
			});
			await user.run(() => app.plugins.plugins['todo-outliner'].onExternalSettingsChange());
			const expected = { ...values, ...data, taskLists: true };
			expect({ ...(await settings(expected)), version: data.version }).toMatchObject(expected);
		}
	});

	// In version 1, task lists were on with no data.json.
	test('has its views restored', async () => {
		const data = released.leastData.version > 1 ? released.leastData : undefined;
		await user.configure({ notes: released.notes, settings: data });
		await user.run(async (states) => {
			const leaves = [];
			for (const state of states) {
				leaves.push(app.workspace.getLeaf('tab'));
				await leaves.at(-1).setViewState({ ...state, active: true });
			}
			window.leaves = leaves;
		}, released.views);
		await user.idle();
		expect(await user.run(() => window.leaves.map((leaf) => leaf.getViewState()))).toMatchObject(released.views);
		const expected = { ...released.defaults, ...data, taskLists: true };
		expect({ ...(await settings(expected)), version: data?.version }).toEqual(expected);
	});
});
