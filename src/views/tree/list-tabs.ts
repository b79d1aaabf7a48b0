import type { App } from 'obsidian';
import { pathIn, tabHeaderOf } from '../../obsidian/private-api';
import { TASK_VIEW_TYPE } from '../../obsidian/task-redirect';

/** Rows that are dropped on this element go to the task list at this path. */
export interface ListTab {
	el: HTMLElement;
	path: string;
}

export const LISTS_CLASS = 'todo-outliner-lists';

/** Finds the task list that an element stands for: its button above a list, or its tab in the workspace. */
export function listTabAt({ workspace }: App, target: Element): ListTab | null {
	const button = target.closest<HTMLElement>(`.${LISTS_CLASS} [data-path]`);
	if (button) return { el: button, path: button.dataset.path ?? '' };
	for (const leaf of workspace.getLeavesOfType(TASK_VIEW_TYPE)) {
		const [el, path] = [tabHeaderOf(leaf), pathIn(leaf)];
		if (el?.contains(target) && typeof path === 'string') return { el, path };
	}
	return null;
}
