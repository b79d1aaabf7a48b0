import type { App, View } from 'obsidian';

export const SIDEBAR_TYPE = 'todo-outliner-sidebar';
export const MAP_TYPE = 'todo-outliner-map';
export const SIDEBAR_ICON = 'list-todo';

/** Shows the sidebar, creating it if needed. With `focus` it also takes the keyboard focus. It resolves to the view. */
export async function openSidebar({ workspace }: App, { focus }: { focus: boolean }): Promise<View> {
	const leaf =
		workspace.getLeavesOfType(SIDEBAR_TYPE)[0] ??
		(await workspace.ensureSideLeaf(SIDEBAR_TYPE, 'right', { active: false }));
	await workspace.revealLeaf(leaf);
	if (!focus) return leaf.view;
	workspace.setActiveLeaf(leaf, { focus: true });
	(leaf.view as { focus?(): void }).focus?.();
	return leaf.view;
}

export function openMapTab({ workspace }: App, state: object): Promise<void> {
	return workspace.getLeaf('tab').setViewState({ type: MAP_TYPE, active: true, state: { ...state, layout: 'map' } });
}
