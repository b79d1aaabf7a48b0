// Everything that the plugin needs from Obsidian beyond its published API. Each has a fallback.
import { EditorView } from '@codemirror/view';
import type { App, Hotkey, MarkdownView } from 'obsidian';

interface PrivateApp {
	vault: { getConfig?(key: string): unknown };
	hotkeyManager?: {
		getHotkeys(id: string): Hotkey[] | undefined;
		getDefaultHotkeys(id: string): Hotkey[] | undefined;
	};
	internalPlugins?: {
		getPluginById(id: string): { enabled?: boolean; instance?: { openGlobalSearch?(query: string): void } } | null;
	};
}

const CHECKBOX_COMMAND = 'editor:toggle-checklist-status';
const DEFAULT_TAB_SIZE = 4;

/** A private member may be missing, or may have changed its shape and throw. */
function attempt<T>(app: App, use: (app: PrivateApp) => T): T | undefined {
	try {
		return use(app as unknown as PrivateApp);
	} catch {
		return undefined;
	}
}

export function editorViewOf(view: MarkdownView): EditorView | null {
	const cm = attempt(view.app, () => (view.editor as { cm?: unknown }).cm);
	return cm instanceof EditorView ? cm : EditorView.findFromDOM(view.contentEl);
}

/** One step of indentation, by the user's editor settings. */
export function indentUnitOf(app: App): string {
	if (attempt(app, ({ vault }) => vault.getConfig?.('useTab')) !== false) return '\t';
	const size = attempt(app, ({ vault }) => vault.getConfig?.('tabSize'));
	return ' '.repeat(typeof size === 'number' && size > 0 ? size : DEFAULT_TAB_SIZE);
}

export function checkboxHotkeys(app: App): Hotkey[] {
	const hotkeys = attempt(
		app,
		({ hotkeyManager }) =>
			hotkeyManager?.getHotkeys(CHECKBOX_COMMAND) ?? hotkeyManager?.getDefaultHotkeys(CHECKBOX_COMMAND),
	);
	return hotkeys ?? [{ modifiers: ['Mod'], key: 'L' }];
}

/** Returns false if Obsidian's search is switched off or out of reach. */
export function openSearch(app: App, query: string): boolean {
	const opened = attempt(app, ({ internalPlugins }) => {
		const search = internalPlugins?.getPluginById('global-search');
		if (search?.enabled === false || !search?.instance?.openGlobalSearch) return false;
		search.instance.openGlobalSearch(query);
		return true;
	});
	return opened ?? false;
}
