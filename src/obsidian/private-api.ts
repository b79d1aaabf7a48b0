// This file wraps what the plugin needs beyond Obsidian's published API. Each use has a fallback.
import { EditorView } from '@codemirror/view';
import {
	TFile,
	type App,
	type EventRef,
	type Events,
	type Hotkey,
	type MarkdownView,
	type TextFileView,
	type ViewState,
	type WorkspaceLeaf,
} from 'obsidian';
import type { VimApi } from '../editor/keys/vim';

interface PrivateApp {
	vault: { getConfig?(key: string): unknown };
	metadataCache: { isUserIgnored?(path: string): boolean };
	plugins?: { plugins?: Record<string, unknown> };
	hotkeyManager?: {
		getHotkeys(id: string): Hotkey[] | undefined;
		getDefaultHotkeys(id: string): Hotkey[] | undefined;
	};
	internalPlugins?: {
		getPluginById(
			id: string,
		): { enabled?: boolean; instance?: { openGlobalSearch?(query: string): void; options?: unknown } } | null;
	};
}

const CHECKBOX_COMMAND = 'editor:toggle-checklist-status';
const DEFAULT_TAB_SIZE = 4;

/** Returns undefined if `use` throws, since a private member may be missing or may have changed. */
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

/** Returns false only if a view is known to have nothing waiting to be saved. */
export function mayBeUnsaved(view: TextFileView): boolean {
	return (view as { dirty?: unknown }).dirty !== false;
}

/** Returns one level of indentation, as the user's editor settings define it. */
export function indentUnitOf(app: App): string {
	if (attempt(app, ({ vault }) => vault.getConfig?.('useTab')) !== false) return '\t';
	const size = attempt(app, ({ vault }) => vault.getConfig?.('tabSize'));
	return ' '.repeat(typeof size === 'number' && size > 0 ? size : DEFAULT_TAB_SIZE);
}

export function allowsFolding(app: App, kind: 'heading' | 'item'): boolean {
	return attempt(app, ({ vault }) => vault.getConfig?.(kind === 'item' ? 'foldIndent' : 'foldHeading')) !== false;
}

/** Says whether a path is among Obsidian's excluded files. */
export function isUserIgnored(app: App, path: string): boolean {
	return attempt(app, ({ metadataCache }) => metadataCache.isUserIgnored?.(path)) === true;
}

/** Calls the listener when one of Obsidian's settings changes. If this event goes, such changes only show later. */
export function onConfigChange({ vault }: App, listener: (key: unknown) => void): EventRef {
	return (vault as Events).on('config-changed', listener);
}

/** Returns another community plugin, or null if it is disabled. Nothing checks that it has the given shape. */
export function pluginOf<Shape>(app: App, id: string): Shape | null {
	return (attempt(app, ({ plugins }) => plugins?.plugins?.[id]) as Shape | undefined) ?? null;
}

export function vimApi(): VimApi | null {
	return (window as { CodeMirrorAdapter?: { Vim?: VimApi } }).CodeMirrorAdapter?.Vim ?? null;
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

interface PeriodicNotes {
	/** The released version keeps its settings here. */
	settings?: { daily?: { enabled?: boolean } };
	/** These two members exist from version 1.0 on. */
	calendarSetManager?: { getActiveConfig(period: 'day'): { enabled?: boolean; templatePath?: unknown } };
	getPeriodicNote?(period: 'day', day: unknown): unknown;
}

/** Returns `folder`, `format` and `template` from Periodic Notes if it makes daily notes, else from Daily notes. */
export function dailyNoteOptions(app: App): Record<string, unknown> {
	const plugin = pluginOf<PeriodicNotes>(app, 'periodic-notes');
	const config = attempt(app, () => plugin?.calendarSetManager?.getActiveConfig('day'));
	const periodic = config ? { ...config, template: config.templatePath } : plugin?.settings?.daily;
	const options = periodic?.enabled
		? periodic
		: attempt(app, ({ internalPlugins }) => internalPlugins?.getPluginById('daily-notes')?.instance?.options);
	return { ...(options as object | undefined) };
}

/** Asks Periodic Notes 1.0 for a day's note, which it can also recognise by its properties. */
export function periodicNoteOf(app: App, day: unknown): TFile | null {
	const note = attempt(app, () => pluginOf<PeriodicNotes>(app, 'periodic-notes')?.getPeriodicNote?.('day', day));
	return note instanceof TFile ? note : null;
}

/** Returns null while Templater is disabled. `isAt` says whether it is running a template for a note. */
export function templaterOf(app: App): { isAt(path: string): boolean } | null {
	const plugin = pluginOf<{ templater?: { files_with_pending_templates?: Set<string> } }>(app, 'templater-obsidian');
	return (
		plugin && { isAt: (path) => attempt(app, () => plugin.templater?.files_with_pending_templates?.has(path)) === true }
	);
}

/** Changes a view type in a tab's back and forward history, where a type that is gone would show an empty tab. */
export function retypeHistory(leaf: WorkspaceLeaf, from: string, to: string): void {
	const { history } = leaf as { history?: Partial<Record<'backHistory' | 'forwardHistory', { state?: ViewState }[]>> };
	for (const entries of [history?.backHistory, history?.forwardHistory])
		for (const { state } of Array.isArray(entries) ? entries : []) if (state?.type === from) state.type = to;
}
