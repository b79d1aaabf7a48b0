import { ItemView, Scope, type App, type Component } from 'obsidian';
import { watchVisibility } from '../visibility';
import { Panel } from './panel';

/** Obsidian's hotkeys see a key before the page does, and only a view's scope comes before them. */
export function scopeFor(app: App, handleKey: (event: KeyboardEvent) => boolean): Scope {
	const scope = new Scope(app.scope);
	scope.register(null, null, (event) => (handleKey(event) ? false : undefined));
	return scope;
}

/** A click on a pane's tab or title activates it, and the keys should then work. */
export function takeStrayFocus(view: ItemView, focus: () => void): void {
	view.registerEvent(
		view.app.workspace.on('active-leaf-change', (leaf) => {
			const { activeElement, body } = view.contentEl.doc;
			if (leaf === view.leaf && (activeElement === body || activeElement === view.containerEl)) focus();
		}),
	);
}

/** Keeps a component loaded for as long as a view is in sight. */
export function loadWhileVisible(view: ItemView, component: Component): void {
	view.register(watchVisibility(view.contentEl, (isVisible) => (isVisible ? component.load() : component.unload())));
	view.register(() => component.unload());
}

const panelOf = (view: unknown) =>
	[(view as { panel?: unknown } | null)?.panel].find((panel) => panel instanceof Panel);

/** The panel that commands should act on. While the command palette is open, only the active leaf tells. */
export function focusedPanel({ workspace }: App): Panel | undefined {
	let focused: Panel | undefined;
	workspace.iterateAllLeaves(({ view }) => {
		const panel = panelOf(view);
		if (panel?.tree.hasFocus && panel.tree.el.doc === activeDocument) focused = panel;
	});
	return focused ?? panelOf(workspace.getActiveViewOfType(ItemView));
}
