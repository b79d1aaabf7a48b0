import { ItemView, Scope, type App, type Component } from 'obsidian';
import type { InputQueue } from '../../ui/input/queue';
import { watchVisibility } from './visibility';
import { Panel } from './panel';

/** Returns a keymap scope for a view. Obsidian's hotkeys see a key before the page, and only a scope is earlier. */
export function scopeFor(app: App, handleKey: (event: KeyboardEvent) => boolean): Scope {
	const scope = new Scope(app.scope);
	scope.register(null, null, (event) => (handleKey(event) ? false : undefined));
	return scope;
}

/** Focuses a view that a click on its tab or title has activated, so that its keys work. */
export function takeStrayFocus(view: ItemView, focus: () => void): void {
	view.registerEvent(
		view.app.workspace.on('active-leaf-change', (leaf) => {
			const { activeElement, body } = view.contentEl.doc;
			if (leaf === view.leaf && (activeElement === body || activeElement === view.containerEl)) focus();
		}),
	);
}

/** Keeps a component loaded for as long as a view is in sight, and until the input that it has taken is over. */
export function loadWhileVisible(view: ItemView, component: Component, input: InputQueue): void {
	const unloadLater = () => input.add(() => view.contentEl.isShown() || component.unload());
	const onChange = (isVisible: boolean) => {
		if (isVisible) component.load();
		else if (input.hasWaiting) unloadLater();
		else component.unload();
	};
	view.register(watchVisibility(view.contentEl, onChange));
	view.register(() => component.unload());
}

const panelOf = (view: unknown) =>
	[(view as { panel?: unknown } | null)?.panel].find((panel) => panel instanceof Panel);

/** Returns the panel that commands act on. While the palette has the focus, that is the active leaf's panel. */
export function focusedPanel({ workspace }: App): Panel | undefined {
	let focused: Panel | undefined;
	workspace.iterateAllLeaves(({ view }) => {
		const panel = panelOf(view);
		if (panel?.tree.hasFocus && panel.tree.el.doc === activeDocument) focused = panel;
	});
	return focused ?? panelOf(workspace.getActiveViewOfType(ItemView));
}
