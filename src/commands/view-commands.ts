import type { App, Command } from 'obsidian';
import { refuse } from '../core/edit/refusal';
import { isOutsideVault } from '../obsidian/private-api';
import type { SavedView } from '../settings/saved-views';
import { explain } from '../ui/notices';
import { focusedPanel } from '../views/panel/panel-view';
import { SIDEBAR_ICON, openMapTab, openSidebar } from '../views/sidebar/open';
import type { Scope, Scopes } from '../views/sidebar/scope';
import { SidebarView } from '../views/sidebar/sidebar';

export function viewCommands(app: App, scopes: Scopes): Command[] {
	const show = (scope: Scope) => async () => (await openedSidebar(app))?.showScope(scope);
	/** These act on the tab of a view if that is the active one, and else on the sidebar. */
	const onView = (act: (view: SidebarView) => void) => async () => {
		const view = app.workspace.getActiveViewOfType(SidebarView) ?? (await openedSidebar(app));
		if (view) act(view);
	};
	return [
		{ id: 'open-sidebar', name: 'Open sidebar', icon: SIDEBAR_ICON, callback: () => openSidebar(app, { focus: true }) },
		...scopes.map((scope) => ({ ...scope.command, icon: scope.icon, callback: show(scope) })),
		{ id: 'add-todo', name: 'Add a todo in the sidebar', icon: 'plus', callback: () => addTodo(app) },
		{ id: 'open-map', name: 'Open mind map', icon: 'network', callback: () => openMap(app) },
		{
			id: 'export',
			name: 'Export what the sidebar shows',
			icon: 'download',
			callback: onView((view) => view.export()),
		},
		{ id: 'save-view', name: 'Save this view…', icon: 'bookmark-plus', callback: onView((view) => view.saveView()) },
		{
			id: 'open-in-tab',
			name: 'Open this view in a new tab',
			icon: 'file-plus',
			callback: onView((view) => view.openInTab()),
		},
	];
}

export async function showSavedView(app: App, view: SavedView): Promise<void> {
	(await openedSidebar(app))?.showSaved(view);
}

async function openedSidebar(app: App): Promise<SidebarView | null> {
	const view = await openSidebar(app, { focus: true });
	return view instanceof SidebarView ? view : null;
}

async function openMap(app: App): Promise<void> {
	const file = app.workspace.getActiveFile();
	if (file && isOutsideVault(file)) explain(refuse('outside'));
	else await openMapTab(app, { pinned: file?.path });
}

/** In a task list, the todo is added there. */
async function addTodo(app: App): Promise<void> {
	const panel = focusedPanel(app);
	const add = () => panel?.addTodo();
	if (panel?.tree.el.isShown()) panel.afterDraft(add, add);
	else (await openedSidebar(app))?.addTodo();
}
