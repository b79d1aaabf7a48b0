import type { App } from 'obsidian';
import type { Ticking } from '../core/operations/tick';
import type { Settings } from '../settings/settings';
import { pluginOf } from './private-api';

interface TasksPlugin {
	apiV1?: { executeToggleTaskDoneCommand?(line: string, path: string): unknown };
}

/** With the Tasks plugin enabled, it ticks each line, so that recurrence and done dates work. */
export function tickingFor(app: App, { cascadeCompletion }: Settings, path: string): Ticking {
	const tasks = pluginOf<TasksPlugin>(app, 'obsidian-tasks-plugin');
	const toggleLine = (line: string) => {
		try {
			const text = tasks?.apiV1?.executeToggleTaskDoneCommand?.(line, path);
			return typeof text === 'string' ? text.split('\n').filter(Boolean) : null;
		} catch (error) {
			console.error('Todo Outliner could not tick through Tasks, and ticks by itself.', error);
			return null;
		}
	};
	return { cascades: cascadeCompletion, toggleLine: tasks ? toggleLine : undefined };
}
