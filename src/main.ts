import { Platform, Plugin } from 'obsidian';
import { TodoEvents } from './api/events';
import { outline } from './api/node-json';
import { obsidianCommands } from './api/obsidian-cli';
import { operations } from './api/operations';
import { answering } from './api/plugin-api';
import type { TodoOutlinerApi } from './api/todo-outliner';
import { BulkCommands } from './commands/bulk-commands';
import { clipboardCommands, onEditorPaste } from './commands/clipboard-commands';
import { addToEditorMenu, focusCommands, undoCommands } from './commands/commands';
import { diagnosticsCommand } from './commands/diagnostics';
import { SavedViewCommands } from './commands/saved-view-commands';
import { addListToFileMenu, openInbox, taskCommands } from './commands/task-commands';
import { showSavedView, viewCommands } from './commands/view-commands';
import { whereFocused } from './commands/where-focused';
import { undoGuard } from './editor/history/undo-guard';
import { Backlinks } from './obsidian/backlinks';
import { CollapseMemory } from './obsidian/collapse-memory';
import { EditorSetup } from './obsidian/editor-setup';
import { NewNotes } from './obsidian/new-notes';
import { Notes } from './obsidian/notes';
import { ObsidianStore } from './obsidian/obsidian-store';
import { addToolbarCommand, isOutsideVault } from './obsidian/private-api';
import { RecentPlaces } from './obsidian/recent-places';
import { RewriteGuards } from './obsidian/rewrite-guards';
import { StatusSource } from './obsidian/status-source';
import { contentOf } from './obsidian/system-clipboard';
import { TASK_VIEW_TYPE, TaskRedirect } from './obsidian/task-redirect';
import {
	apiVaultOf,
	bulkJobsOf,
	dailyNotesOf,
	exclusionsOf,
	noteSettingsOf,
	taskFilesOf,
} from './obsidian/vault-adapters';
import { VaultIndex } from './obsidian/vault-index';
import { defaultsFor } from './settings/settings';
import { SettingsStore } from './settings/store';
import { Dragging } from './ui/drag/dragging';
import { InputQueue } from './ui/input/queue';
import { optional } from './ui/optional';
import { UndoControls } from './ui/undo-controls';
import { Journal } from './vault/journal/journal';
import { Todos } from './vault/todos';
import { Capture } from './views/capture/capture';
import { RowClipboard } from './views/clipboard/row-clipboard';
import { Dialogs } from './views/dialogs/dialogs';
import { DropMoves } from './views/drops/drop-moves';
import { surfaceInWorkspace } from './views/drops/workspace-surfaces';
import { MoveToNote } from './views/filing/move-to-note';
import { Places } from './views/filing/places';
import { phraseOffer } from './views/phrases/phrase-offer';
import { scopesFor } from './views/scopes/scopes';
import { SettingsTab } from './views/settings-tab';
import { MAP_TYPE, SIDEBAR_ICON, SIDEBAR_TYPE, TAB_TYPE, openSidebar } from './views/sidebar/open';
import { SidebarView } from './views/sidebar/sidebar';
import { MapView, TabView } from './views/sidebar/tab-view';
import { TaskView } from './views/tasks/task-view';
import { HOVER_SOURCE } from './views/tree/tree-pointer';

/** Makes each part once, in the order of the layers, and hands it the parts that it needs. */
export default class TodoOutlinerPlugin extends Plugin {
	private readonly store = new SettingsStore(this, defaultsFor(Platform));
	private readonly statuses = new StatusSource(this.app, this.store);
	private readonly newNotes = new NewNotes(this.app);
	private readonly notes = new Notes(this.app, this.statuses, this.newNotes);
	private readonly backlinks = new Backlinks(this.app);
	private readonly noteStore = new ObsidianStore(this.app, this.notes, this.newNotes, this.backlinks);
	private readonly taskFiles = taskFilesOf(this.app, this.noteStore, this.store);
	private readonly dailyNotes = dailyNotesOf(this.app, this.noteStore, this.store);
	private readonly exclusions = exclusionsOf(this.app, this.store, this.dailyNotes);
	private readonly index = new VaultIndex(this.app, this.notes, this.store, this.exclusions);
	private readonly guards = new RewriteGuards(this.app, this.notes, this.newNotes);
	private readonly settingsFor = noteSettingsOf(this.app, this.store, this.statuses, this.taskFiles);
	private readonly todoEvents = new TodoEvents((listener) =>
		this.notes.onChange((file, transition) => isOutsideVault(file) || listener(file, transition)),
	);
	private readonly journal = new Journal(this.noteStore);
	private readonly todos = new Todos({
		store: this.noteStore,
		journal: this.journal,
		settingsFor: this.settingsFor,
		onDelivery: (delivery) => this.guards.watch(delivery),
		onSpanning: (isUnderWay) => this.todoEvents.hold(isUnderWay),
	});
	private readonly apiVault = apiVaultOf(
		this.app,
		this.noteStore,
		this.exclusions,
		this.statuses,
		this.newNotes,
		this.taskFiles,
		this.dailyNotes,
	);
	private readonly input: InputQueue = new InputQueue({
		app: this.app,
		writes: () => this.todos.underWay,
		readPaste: (event) => this.clipboard.expect(contentOf(event)),
		copyText: (text) => void this.clipboard.write({ text, html: '' }),
	});
	private readonly undo = new UndoControls(this.journal, this.todos, this.input);
	private readonly dialogs = new Dialogs(this.app, this.input);
	private readonly recentPlaces = new RecentPlaces(this.app);
	private readonly places = new Places(this.noteStore, this.dailyNotes, this.taskFiles);
	private readonly moveToNote = new MoveToNote({
		dialogs: this.dialogs,
		notes: this.notes,
		input: this.input,
		undo: this.undo,
		places: this.places,
		recent: this.recentPlaces,
	});
	private readonly dropMoves = new DropMoves({ app: this.app, todos: this.todos, moveToNote: this.moveToNote });
	private readonly dragging = new Dragging({
		app: this.app,
		input: this.input,
		todos: this.todos,
		exists: (note) => this.notes.exists(note),
		surfaceAt: (el) =>
			surfaceInWorkspace({ app: this.app, dropMoves: this.dropMoves, notes: this.notes, todos: this.todos }, el),
	});
	private readonly capture = new Capture({
		dialogs: this.dialogs,
		notes: this.notes,
		newNotes: this.newNotes,
		places: this.places,
		recent: this.recentPlaces,
		settings: this.store,
		taskFiles: this.taskFiles,
		todos: this.todos,
	});
	private readonly clipboard = new RowClipboard({
		app: this.app,
		notes: this.notes,
		store: this.noteStore,
		todos: this.todos,
		moveToNote: this.moveToNote,
		journal: this.journal,
	});
	private readonly operations = operations({
		vault: this.apiVault,
		todos: this.todos,
		journal: this.journal,
		taskFiles: this.taskFiles,
		settingsFor: this.settingsFor,
		refresh: () => this.statuses.refresh(),
	});
	private readonly bulk = new BulkCommands(
		this.dialogs,
		bulkJobsOf(this.app, this.noteStore, this.dailyNotes, this.exclusions, this.statuses),
		this.todos,
		this.undo,
	);
	private readonly collapsed = new CollapseMemory(this.app);
	private readonly scopes = scopesFor({
		app: this.app,
		notes: this.notes,
		input: this.input,
		collapsed: this.collapsed,
		index: this.index,
		settings: this.store,
		dailyNotes: this.dailyNotes,
		statuses: this.statuses,
		dialogs: this.dialogs,
		carryOver: () => this.bulk.carryOver(),
	});
	private loadTime = 0;

	readonly api: TodoOutlinerApi = Object.freeze({
		version: 1,
		outline,
		on: this.todoEvents.on,
		...answering(this.operations),
	});

	override async onload(): Promise<void> {
		const start = performance.now();
		const { app, store: settings, statuses, taskFiles, todos, input } = this;
		await settings.load();
		for (const child of [
			statuses,
			input,
			this.index,
			this.backlinks,
			this.guards,
			this.dialogs,
			this.recentPlaces,
			this.clipboard,
			this.collapsed,
			this.dragging,
		])
			this.addChild(child);
		this.register(() => this.todoEvents.stop());
		const editors = this.addChild(
			new EditorSetup({
				app,
				notes: this.notes,
				settings,
				statuses,
				taskFiles,
				todos,
				input,
				cutMark: this.clipboard.mark,
				dragging: this.dragging,
			}),
		);
		this.registerEditorExtension([
			editors.extension,
			this.notes.editorExtension,
			phraseOffer(statuses),
			undoGuard({ journal: this.journal, controls: this.undo }),
		]);
		this.registerViews();
		this.registerCommands();
		optional('its command line', () => this.registerCli());
		optional('its settings tab', () => this.addSettingTab(new SettingsTab(this, settings)));
		optional('its ribbon button', () =>
			this.addRibbonIcon(SIDEBAR_ICON, 'Open todo sidebar', () => openSidebar(app, { focus: true })),
		);
		this.registerEvent(app.vault.on('rename', ({ path }, oldPath) => settings.followRename(oldPath, path)));
		this.register(this.notes.onChange((file, transition, by) => by !== 'sync' && todos.followTyping(file, transition)));
		this.loadTime = performance.now() - start;
	}

	override onUserEnable(): void {
		void openSidebar(this.app, { focus: false });
	}

	override onExternalSettingsChange(): Promise<void> {
		return this.store.load();
	}

	private registerViews(): void {
		const { app, store: settings, statuses, notes, newNotes, taskFiles, dailyNotes } = this;
		const { journal, todos, input, undo, dialogs, moveToNote, clipboard, dragging, dropMoves } = this;
		const panel = {
			app,
			settings,
			statuses,
			journal,
			todos,
			input,
			undo,
			dialogs,
			moveToNote,
			dailyNotes,
			clipboard,
			dragging,
			dropMoves,
			newNotes,
			taskFiles,
		};
		const inbox = {
			path: () => taskFiles.inboxPath,
			open: () => openInbox(app, taskFiles),
			capture: (tags: readonly string[]) => this.capture.open(tags),
		};
		const rows = { app, notes, input, collapsed: this.collapsed };
		const sidebar = { app, panel, scopes: this.scopes, notes, settings, taskFiles, inbox };
		const tasks = { dialogs, todos, undo, taskFiles, dailyNotes };
		this.registerView(SIDEBAR_TYPE, (leaf) => new SidebarView(leaf, sidebar));
		optional('views in tabs', () => this.registerView(TAB_TYPE, (leaf) => new TabView(leaf, sidebar)));
		optional('the mind map tab', () => this.registerView(MAP_TYPE, (leaf) => new MapView(leaf, sidebar)));
		optional('opening task files as lists', () => {
			this.registerView(TASK_VIEW_TYPE, (leaf) => new TaskView(leaf, { panel, tasks, rows, settings, statuses }));
			this.addChild(new TaskRedirect(app, taskFiles, settings));
		});
		optional('link previews', () =>
			this.registerHoverLinkSource(HOVER_SOURCE, { display: this.manifest.name, defaultMod: true }),
		);
	}

	private registerCli(): void {
		for (const [name, { description, flags, run }] of Object.entries(obsidianCommands(this.apiVault, this.operations)))
			this.registerCliHandler(`${this.manifest.id}:${name}`, description, flags, run);
	}

	private registerCommands(): void {
		const { app, manifest, store: settings, notes, taskFiles, todos, undo, dialogs, moveToNote, bulk } = this;
		const moves = { todos, moveToNote, dialogs };
		const copying = { app, todos, clipboard: this.clipboard };
		const all = [
			...viewCommands(app, this.scopes),
			...undoCommands(undo, this.input),
			...taskCommands({ app, dialogs, taskFiles, capture: this.capture }),
			...bulk.list(),
			diagnosticsCommand({ app, notes, settings, version: manifest.version, loadTime: () => this.loadTime }),
		];
		for (const command of all) this.addCommand(command);
		this.addChild(new SavedViewCommands(this, settings, (view) => showSavedView(app, view)));
		for (const { label, ...surfaces } of [...focusCommands(moves), ...clipboardCommands(copying)])
			addToolbarCommand(this, label, whereFocused(app, surfaces));
		this.registerEvent(app.workspace.on('editor-paste', (event, _, info) => onEditorPaste(copying, event, info)));
		this.registerEvent(app.workspace.on('editor-menu', (menu, _, info) => addToEditorMenu(moves, menu, info)));
		this.registerEvent(
			app.workspace.on('file-menu', (menu, file, _, leaf) => {
				addListToFileMenu(taskFiles, menu, file, leaf);
				bulk.addToFileMenu(menu, file);
			}),
		);
	}
}
