import { Platform, type App, type View } from 'obsidian';

export const SIDEBAR_TYPE = 'todo-outliner-sidebar';
export const TAB_TYPE = 'todo-outliner-tab';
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

/** Shows a view in a main tab. One that shows just that already is brought to the front. */
export async function openTab({ workspace }: App, state: Record<string, unknown>): Promise<void> {
	const isSame = (own: Record<string, unknown> = {}) =>
		Object.entries(state).every(([key, value]) => JSON.stringify(own[key]) === JSON.stringify(value));
	const open = workspace.getLeavesOfType(TAB_TYPE).find((leaf) => isSame(leaf.getViewState().state));
	const leaf = open ?? workspace.getLeaf('tab');
	// On a phone the drawer would cover the tab.
	if (Platform.isPhone) workspace.rightSplit.collapse();
	if (open) await workspace.revealLeaf(leaf);
	else await leaf.setViewState({ type: TAB_TYPE, active: true, state });
	workspace.setActiveLeaf(leaf, { focus: true });
	(leaf.view as { focus?(): void }).focus?.();
}
