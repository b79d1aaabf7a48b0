// These probes ask the real plugins for what src/obsidian/private-api.ts expects of them.
import { describe } from 'vitest';
import { probe } from '../probes/probe.js';
import { usePeers } from './use-peers.js';

describe('beside Tasks, Templater, Outliner and Periodic Notes 0', () => {
	const user = usePeers(['tasks', 'templater', 'outliner', 'periodic-0']);

	probe('tasksOf: the toggle returns text at once', 'string', () =>
		user.run(
			() => typeof app.plugins.plugins['obsidian-tasks-plugin'].apiV1.executeToggleTaskDoneCommand('- [ ] a', 'A.md'),
		),
	);

	probe('onTasksUpdate: Tasks tells when it has read a note', true, async () => {
		await user.run(() => void app.workspace.on('obsidian-tasks-plugin:cache-update', () => (window.isTold = true)));
		await user.configure({ notes: { 'A.md': '- [ ] a' } });
		return (await user.page.waitForFunction(() => window.isTold)).jsonValue();
	});

	probe('templaterOf: the notes that it is at are in a set', true, () =>
		user.run(() => app.plugins.plugins['templater-obsidian'].templater.files_with_pending_templates instanceof Set),
	);

	probe('templateFolders: Templater has its folder in `settings`', 'string', () =>
		user.run(() => typeof app.plugins.plugins['templater-obsidian'].settings.templates_folder),
	);

	probe('pluginSettings: Outliner has its switches in `settings`', [true, true], () =>
		user.run(() => {
			const { settings } = app.plugins.plugins['obsidian-outliner'];
			return [settings.overrideTabBehaviour, settings.overrideEnterBehaviour];
		}),
	);

	probe('dailyNoteOptions: the released Periodic Notes has them in `settings.daily`', 'object', () =>
		user.run(() => typeof app.plugins.plugins['periodic-notes'].settings.daily),
	);
});

describe('beside Periodic Notes 1', () => {
	const user = usePeers(['periodic-1']);

	probe("dailyNoteOptions, periodicNoteOf: it has calendar sets, and finds a day's note", ['object', 'function'], () =>
		user.run(() => {
			const plugin = app.plugins.plugins['periodic-notes'];
			return [typeof plugin.calendarSetManager.getActiveConfig('day'), typeof plugin.getPeriodicNote];
		}),
	);
});
