// This file holds all that the plugin uses beyond Obsidian's published API. Each export has a fallback, and a probe
// in test/probes/ that asks the real app about it.
import type { Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { around } from 'monkey-around';
import {
	TFile,
	WorkspaceLeaf,
	type App,
	type Command,
	type EventRef,
	type Events,
	type Hotkey,
	type HoverParent,
	type ItemView,
	type MarkdownView,
	type Plugin,
	type TextFileView,
	type ViewState,
} from 'obsidian';
import { cardDateSettings, KANBAN_ID, NATURAL_DATES_ID } from '../core/inline/card-dates';
import { TASKS_ID } from '../core/tasks/tasks-data';
import type { Spot } from '../core/tracking/spot';
import { asRecord } from '../core/util/as-record';
import type { EditorInternals } from '../editor/state/environment';

type CommandCallback = (this: unknown, ...given: unknown[]) => unknown;

interface PrivateApp {
	vault: { getConfig?(key: string): unknown };
	metadataCache: { isUserIgnored?(path: string): boolean };
	commands?: { commands?: Record<string, Record<string, CommandCallback>> };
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

/** Returns undefined if `use` throws, since a private member may be missing or may have changed. */
function attempt<T>(app: App, use: (app: PrivateApp) => T): T | undefined {
	try {
		return use(app as unknown as PrivateApp);
	} catch {
		return undefined;
	}
}

// Obsidian's settings

/** A setting that cannot be read counts as on, which is the default of each of these. */
export function isSettingOn(
	app: App,
	key: 'useTab' | 'foldIndent' | 'foldHeading' | 'showIndentGuide' | 'autoConvertHtml',
): boolean {
	return attempt(app, ({ vault }) => vault.getConfig?.(key)) !== false;
}

/** Calls the listener when one of Obsidian's settings changes. If this event goes, such changes only show later. */
export function onConfigChange({ vault }: App, listener: (key: unknown) => void): EventRef {
	return (vault as Events).on('config-changed', listener);
}

/** Says whether a path is among Obsidian's excluded files. */
export function isUserIgnored(app: App, path: string): boolean {
	return attempt(app, ({ metadataCache }) => metadataCache.isUserIgnored?.(path)) === true;
}

const CHECKBOX_COMMAND = 'editor:toggle-checklist-status';

export function checkboxHotkeys(app: App): Hotkey[] {
	const id = CHECKBOX_COMMAND;
	const hotkeys = attempt(
		app,
		({ hotkeyManager }) => hotkeyManager?.getHotkeys(id) ?? hotkeyManager?.getDefaultHotkeys(id),
	);
	return hotkeys ?? [{ modifiers: ['Mod'], key: 'L' }];
}

// Touch

/** Keeps Obsidian from taking a sideways move in an element for a swipe. If this goes, such a move opens or shuts a drawer. */
export function ignoreSwipes(el: HTMLElement, isIgnoring = true): void {
	el.setAttr('data-ignore-swipe', isIgnoring || null);
}

/** Says whether an element is the shade that an open drawer lays over the notes. If this goes, a drag stays in the drawer. */
export function isDrawerBackdrop(el: Element): boolean {
	return el.hasClass('workspace-drawer-backdrop');
}

/** On a tablet, a pinned drawer stands beside the notes. If this goes, a drag out of one drawer shuts the other too. */
export function isPinned(drawer: object): boolean {
	return (drawer as { isPinned?: unknown }).isPinned === true;
}

// The editor

export function editorViewOf(view: MarkdownView): EditorView | null {
	const cm = attempt(view.app, () => (view.editor as { cm?: unknown }).cm);
	return cm instanceof EditorView ? cm : EditorView.findFromDOM(view.contentEl);
}

/** If a class goes, its part of a line starts no drag, zoom or fold. If the user event goes, a sync counts as an edit. */
export const EDITOR_INTERNALS: EditorInternals = {
	bullet: '.cm-formatting-list, .list-bullet',
	checkbox: '.task-list-label, .task-list-item-checkbox',
	foldArrow: '.cm-fold-indicator',
	headingMarks: '.cm-formatting-header',
	guide: '.cm-indent',
	embed: '.internal-embed',
	ignoreSwipes,
	isSync: (transaction: Transaction) => transaction.isUserEvent('set'),
};

/**
 * Adds a command as an editor command, so that the mobile toolbar offers it, and lets it run without an editor too.
 * Obsidian runs such a command through a `checkCallback` of its own making. If it no longer does, this adds a plain
 * command, which the toolbar has under "Add global command".
 */
export function addToolbarCommand(plugin: Plugin, label: Command, check: (checking: boolean) => boolean): void {
	const added = plugin.addCommand({ ...label, editorCheckCallback: check });
	if (added.checkCallback) added.checkCallback = check;
	else {
		plugin.removeCommand(label.id);
		plugin.addCommand({ ...label, checkCallback: check });
	}
}

/** Runs Obsidian's two commands that tick inside `wrap`. Returns the way to stop. If they go, they only change a status. */
export function wrapCheckboxCommands(app: App, wrap: <T>(run: () => T) => T): () => void {
	const wrapped = (callback: CommandCallback): CommandCallback =>
		function (...given) {
			return wrap(() => callback.apply(this, given));
		};
	const stops = [CHECKBOX_COMMAND, 'editor:cycle-list-checklist'].flatMap((id) => {
		const command = attempt(app, ({ commands }) => commands?.commands?.[id]) ?? {};
		// It is not published which of these a hotkey, the palette and the toolbar each call.
		const names = ['checkCallback', 'editorCallback', 'editorCheckCallback'].filter((name) => command[name]);
		return names.map((name) => around(command, { [name]: wrapped }));
	});
	return () => stops.forEach((stop) => stop());
}

type VimAction = (
	this: Record<string, VimAction>,
	cm: { cm6?: EditorView },
	args: { after?: boolean; repeat?: number },
	state: unknown,
) => void;

interface Vim {
	defineAction(name: string, action: VimAction): void;
	mapCommand(keys: string, type: 'action', name: string, args: object, extra: object): void;
	unmap(keys: string, context: string): void;
}

/** Offers Vim's `o` and `O` to `open` first. Returns the way to stop, or null if Vim is out of reach. */
export function mapVimOpenLine(open: (view: EditorView, isBelow: boolean) => boolean): (() => void) | null {
	const vim = (window as { CodeMirrorAdapter?: { Vim?: Vim } }).CodeMirrorAdapter?.Vim;
	if (!vim) return null;
	const action = 'todoOutlinerOpenLine';
	const keys = { o: { after: true }, O: { after: false } };
	const openPlainLine: VimAction = function (cm, args, state) {
		this.newLineAndEnterInsertMode?.(cm, args, state);
	};
	vim.defineAction(action, function (cm, args, state) {
		if (cm.cm6 && open(cm.cm6, args.after === true)) this.enterInsertMode?.(cm, { repeat: args.repeat }, state);
		else openPlainLine.call(this, cm, args, state);
	});
	for (const [key, args] of Object.entries(keys))
		vim.mapCommand(key, 'action', action, args, { isEdit: true, interlaceInsertRepeat: true, context: 'normal' });
	return () => {
		for (const key of Object.keys(keys)) vim.unmap(key, 'normal');
		// Vim cannot forget an action, and `.` may still repeat it.
		vim.defineAction(action, openPlainLine);
	};
}

// Tabs and their views

/** Returns false only if a view is known to have nothing waiting to be saved. */
export function mayBeUnsaved(view: TextFileView): boolean {
	return (view as { dirty?: unknown }).dirty !== false;
}

/** Returns the path of the file that a tab shows, even if it is deferred. */
export function pathIn(leaf: WorkspaceLeaf): unknown {
	return leaf.getViewState().state?.file;
}

/** Returns the element of a tab's header. If it goes, a tab takes no drop. */
export function tabHeaderOf(leaf: WorkspaceLeaf): HTMLElement | null {
	return (leaf as { tabHeaderEl?: HTMLElement }).tabHeaderEl ?? null;
}

/** Shows a view's new name and icon on its tab and in its header, which Obsidian reads only when it sets the view. */
export function refreshTitle(view: ItemView): void {
	(view.leaf as { updateHeader?(): void }).updateHeader?.();
	(view as { titleEl?: HTMLElement }).titleEl?.setText(view.getDisplayText());
}

/** Wraps `openFile` of every tab, as there is no way to pick a view by file. Returns the way to stop. */
export function wrapOpenFile(wrap: (openFile: WorkspaceLeaf['openFile']) => WorkspaceLeaf['openFile']): () => void {
	return around(WorkspaceLeaf.prototype, { openFile: wrap });
}

/** Tells of each text that a plugin or an editor writes over a file. No event tells that from a change on the disk. */
export function onVaultModify({ vault }: App, listener: (file: TFile, text: string) => void): () => void {
	return around(vault, {
		modify: (modify) => (file, text, options) => {
			listener(file, text);
			return modify.call(vault, file, text, options);
		},
	});
}

/** Resolves once a tab can take another view, which it cannot while it is opening one. Without a sign, it pauses once. */
export async function whenDoneOpening(leaf: WorkspaceLeaf): Promise<void> {
	const deadline = Date.now() + 2000;
	do await sleep(0);
	while ((leaf as { working?: unknown }).working === true && Date.now() < deadline);
}

/** Gives a tab another view in place of the present one. If `popstate` goes, Back passes through the present one. */
export function replaceView(leaf: WorkspaceLeaf, viewState: ViewState, ephemeralState: unknown): Promise<void> {
	return leaf.setViewState({ ...viewState, popstate: true } as ViewState, ephemeralState);
}

/** On unload, Obsidian closes the tabs of a plugin's types before another view can take over. This hides a tab from that. */
export function keepOpenOnUnload({ view }: WorkspaceLeaf): void {
	view.getViewType = () => 'empty';
}

/** Changes a view type in a tab's back and forward history, where a type that is gone would show an empty tab. */
export function retypeHistory(leaf: WorkspaceLeaf, from: string, to: string): void {
	const { history } = leaf as { history?: Partial<Record<'backHistory' | 'forwardHistory', { state?: ViewState }[]>> };
	for (const entries of [history?.backHistory, history?.forwardHistory])
		for (const { state } of Array.isArray(entries) ? entries : []) if (state?.type === from) state.type = to;
}

/** Reads what a view is asked to show as it opens. A state of another shape asks for nothing. */
export function readEphemeralState(state: unknown): { spot: Spot | null; wantsFocus: boolean } {
	const { line, subpath, match, focus } = asRecord(state);
	const { content, matches } = asRecord(match);
	const offsets = (Array.isArray(matches) ? (matches as unknown[]) : []).flatMap((range) =>
		Array.isArray(range) && typeof range[0] === 'number' ? range[0] : [],
	);
	const spots = [
		typeof content === 'string' && offsets.length > 0 && { content, offsets },
		typeof subpath === 'string' && subpath !== '' && { subpath },
		typeof line === 'number' && { line },
	];
	return { spot: spots.find((spot) => spot !== false) ?? null, wantsFocus: Boolean(focus) };
}

/** `TExternalFile` is published only from 1.14.4 on, though earlier versions open such files too. */
export function isOutsideVault(file: object): boolean {
	return 'getRealPath' in file;
}

// The file list

export interface FileListRow {
	el: HTMLElement;
	path: string;
}

/** Returns the scroller of the file list that an element is in. If this markup goes, the list takes no drop. */
export function fileListAround(el: Element): HTMLElement | null {
	return el.closest('.nav-files-container');
}

/** Returns the row of a file or folder that an element is in. If this markup goes, the row takes no drop. */
export function fileListRowAround(el: Element): FileListRow | null {
	const row = el.closest<HTMLElement>(':is(.nav-file-title, .nav-folder-title)[data-path]');
	return row && { el: row, path: row.dataset.path ?? '' };
}

interface FileList {
	fileItems?: Record<string, { setCollapsed?(isCollapsed: boolean, isAnimated: boolean): unknown } | undefined>;
}

/** Opens a folder in the file list. A click would not do, since a plugin may answer it with a note. If this goes, it stays shut. */
export function openInFileList(app: App, { el, path }: FileListRow): void {
	const leaf = app.workspace.getLeavesOfType('file-explorer').find(({ view }) => view.containerEl.contains(el));
	attempt(app, () => (leaf?.view as FileList | undefined)?.fileItems?.[path]?.setCollapsed?.(false, true));
}

// The clipboard

/** Obsidian pastes the plain text beside HTML with this mark. If that ends, copied todos get `☐` outside a list. */
export const OWN_COPY_MARK = '<!-- obsidian -->';

// Suggestions

/** `AbstractInputSuggest` is declared for an input, and serves a text area too. If that ends, a text area suggests nothing. */
export function asSuggestInput(field: HTMLInputElement | HTMLTextAreaElement): HTMLInputElement {
	return field as HTMLInputElement;
}

// Rendered Markdown

/** Anything else between a checkbox and its section is an embed or a query, whose todos are not the section's. */
const AROUND_OWN_CHECKBOX = 'p, li, ul, ol, blockquote, .callout, .callout-content';

/**
 * Reads a checkbox of a rendered section. Its line is `offset` below the section's first. Tasks puts checkboxes of its
 * own in the place of Obsidian's. If this markup goes, a click only changes a status.
 */
export function renderedCheckbox(
	box: Element,
	section: HTMLElement,
): { box: HTMLInputElement; offset: number; isByTasks: boolean } | null {
	if (!box.instanceOf(HTMLInputElement) || !box.hasClass('task-list-item-checkbox')) return null;
	let holder = box.parentElement;
	while (holder !== section && holder?.matches(AROUND_OWN_CHECKBOX)) holder = holder.parentElement;
	if (holder !== section || !/^\d+$/.test(box.dataset.line ?? '')) return null;
	return { box, offset: Number(box.dataset.line), isByTasks: box.matches('.plugin-tasks-list-item > *') };
}

/** A link of no known class counts as external, and so is left to Obsidian. */
export function readLink(link: HTMLElement): { kind: 'note' | 'tag' | 'external'; target: string } {
	const kind = link.hasClass('tag') ? 'tag' : link.hasClass('internal-link') ? 'note' : 'external';
	return { kind, target: link.dataset.href ?? link.getAttribute('href') ?? '' };
}

interface Hover {
	event: MouseEvent;
	source: string;
	hoverParent: HoverParent;
	targetEl: HTMLElement;
	linktext: string;
	sourcePath: string;
}

/** Asks the Page preview plugin to show a link's note. If nothing listens, nothing shows. */
export function previewLink({ workspace }: App, hover: Hover): void {
	workspace.trigger('hover-link', hover);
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

// Other plugins

/** Returns another community plugin, or null if it is disabled. Nothing checks that it has the given shape. */
function pluginOf<Shape>(app: App, id: string): Shape | null {
	return (attempt(app, ({ plugins }) => plugins?.plugins?.[id]) as Shape | undefined) ?? null;
}

/** Returns null while a plugin is disabled, and no settings if it keeps them elsewhere. */
export function pluginSettings(app: App, id: string): Record<string, unknown> | null {
	const plugin = pluginOf<{ settings?: Record<string, unknown> }>(app, id);
	return plugin && (plugin.settings ?? {});
}

const TEMPLATER_ID = 'templater-obsidian';

export interface Tasks {
	/** Returns what Tasks makes of a line that is ticked. This may throw, or return anything. */
	toggle(line: string, path: string): unknown;
	/** Opens Tasks' dialog for a line, and may throw or resolve to anything. It is missing before version 7.21. */
	editLine?(this: void, line: string): unknown;
	loadData(): Promise<unknown>;
}

/** Returns null while Tasks is disabled. */
export function tasksOf(app: App): Tasks | null {
	const plugin = pluginOf<{
		apiV1?: {
			executeToggleTaskDoneCommand?(line: string, path: string): unknown;
			editTaskLineModal?(line: string): unknown;
		};
		loadData?(): Promise<unknown>;
	}>(app, TASKS_ID);
	return (
		plugin && {
			toggle: (line, path) => plugin.apiV1?.executeToggleTaskDoneCommand?.(line, path),
			editLine: attempt(app, () => plugin.apiV1?.editTaskLineModal?.bind(plugin.apiV1)),
			loadData: async () => plugin.loadData?.(),
		}
	);
}

/** Calls the listener when Tasks has loaded or has read a note. Without the event, a change of tab finds Tasks. */
export function onTasksUpdate({ workspace }: App, listener: () => void): EventRef {
	return (workspace as Events).on(`${TASKS_ID}:cache-update`, listener);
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
		? { ...periodic, isPeriodic: true }
		: attempt(app, ({ internalPlugins }) => internalPlugins?.getPluginById('daily-notes')?.instance?.options);
	return asRecord(options);
}

/** Returns Kanban's settings for the dates of all boards. Without it, they are those that it would start from. */
export function kanbanDateSettings(app: App): Record<string, unknown> {
	const coreOptions = (id: string) => {
		const plugin = attempt(app, ({ internalPlugins }) => internalPlugins?.getPluginById(id));
		return asRecord(plugin?.enabled ? plugin.instance?.options : null);
	};
	return cardDateSettings({
		kanban: pluginSettings(app, KANBAN_ID),
		dailyNotes: coreOptions('daily-notes'),
		naturalDates: pluginSettings(app, NATURAL_DATES_ID),
		templates: coreOptions('templates'),
	});
}

/** Asks Periodic Notes 1.0 for a day's note, which it can also recognise by its properties. */
export function periodicNoteOf(app: App, day: unknown): TFile | null {
	const note = attempt(app, () => pluginOf<PeriodicNotes>(app, 'periodic-notes')?.getPeriodicNote?.('day', day));
	return note instanceof TFile ? note : null;
}

/** Returns the folders in which the Templates core plugin and Templater look for templates. */
export function templateFolders(app: App): string[] {
	const options = attempt(app, ({ internalPlugins }) => internalPlugins?.getPluginById('templates')?.instance?.options);
	const folders = [asRecord(options).folder, pluginSettings(app, TEMPLATER_ID)?.templates_folder];
	return folders.filter((folder) => typeof folder === 'string');
}

/** Returns null while Templater is disabled. `isAt` says whether it is running a template for a note. */
export function templaterOf(app: App): { isAt(path: string): boolean } | null {
	const plugin = pluginOf<{ templater?: { files_with_pending_templates?: Set<string> } }>(app, TEMPLATER_ID);
	return (
		plugin && { isAt: (path) => attempt(app, () => plugin.templater?.files_with_pending_templates?.has(path)) === true }
	);
}
