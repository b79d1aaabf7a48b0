import type { Workspace } from 'obsidian';
import type { Pane } from './surfaces';

/** Brings a pane back if a rest on a tab has hidden it. A finger wants no keyboard, and has the notice's button to undo. */
export function giveFocus(workspace: Workspace, pane: Pane, { isTouch }: { isTouch: boolean }): void {
	const isShown = pane.el.isShown();
	if (isTouch && !isShown) return;
	workspace.iterateAllLeaves((leaf) => {
		if (!leaf.view.containerEl.contains(pane.el)) return;
		if (!isShown) void workspace.revealLeaf(leaf);
		workspace.setActiveLeaf(leaf, { focus: false });
		if (!isTouch || !pane.isEditor) pane.focus();
	});
}
