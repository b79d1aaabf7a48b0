import type { App } from 'obsidian';
import type { ViewOptions } from './options';

export const SIDEBAR_TYPE = 'todo-outliner-sidebar';
export const MAP_TYPE = 'todo-outliner-map';
export const SIDEBAR_ICON = 'list-todo';

/** Shows the sidebar, creating it if needed. With `focus` it also takes the keyboard focus. */
export async function openSidebar({ workspace }: App, { focus }: { focus: boolean }): Promise<void> {
	const leaf =
		workspace.getLeavesOfType(SIDEBAR_TYPE)[0] ??
		(await workspace.ensureSideLeaf(SIDEBAR_TYPE, 'right', { active: false }));
	await workspace.revealLeaf(leaf);
	if (!focus) return;
	workspace.setActiveLeaf(leaf, { focus: true });
	(leaf.view as { focus?(): void }).focus?.();
}

export function openMapTab({ workspace }: App, options: Partial<ViewOptions>): Promise<void> {
	return workspace.getLeaf('tab').setViewState({ type: MAP_TYPE, active: true, state: { ...options, layout: 'map' } });
}
