import { Platform, Plugin } from 'obsidian';
import { cliCommands } from './api/cli';
import { TodoEvents } from './api/events';
import { outline } from './api/node-json';
import { operations } from './api/operations';
import type { TodoOutlinerApi } from './api/todo-outliner';
import { addToEditorMenu, commands } from './commands/commands';
import { diagnosticsCommand } from './commands/diagnostics';
import { addToFileMenu, taskCommands } from './commands/task-commands';
import { EditorSetup } from './obsidian/editor-setup';
import { TASK_VIEW_TYPE, TaskRedirect } from './obsidian/task-redirect';
import { defaultsFor } from './settings/settings';
import { SettingsStore } from './settings/store';
import { Services } from './vault/services';
import { SettingsTab } from './views/settings-tab';
import { MAP_TYPE, SIDEBAR_ICON, SIDEBAR_TYPE, openSidebar } from './views/sidebar/open';
import { MapView, SidebarView } from './views/sidebar/sidebar';
import { TaskView } from './views/tasks/task-view';
import { HOVER_SOURCE } from './views/tree/tree-pointer';

export default class TodoOutlinerPlugin extends Plugin {
	private readonly store = new SettingsStore(this, defaultsFor(Platform));
	private readonly services = new Services(this.app, this.store);
	private readonly todoEvents = new TodoEvents(this.services);
	private loadTime = 0;
	readonly api: TodoOutlinerApi = Object.freeze({
		version: 1,
		outline,
		on: this.todoEvents.on,
		...operations(this.services),
	});

	override async onload(): Promise<void> {
		const start = performance.now();
		const { app, store, services } = this;
		await store.load();
		this.addChild(services);
		this.addChild(this.todoEvents);
		this.registerEditorExtension([this.addChild(new EditorSetup(services)).extension, services.notes.editorExtension]);
		this.registerViews();
		this.registerEntryPoints();
		this.registerEvent(app.vault.on('rename', ({ path }, oldPath) => store.followRename(oldPath, path)));
		this.loadTime = performance.now() - start;
	}

	override onUserEnable(): void {
		void openSidebar(this.app, { focus: false });
	}

	override onExternalSettingsChange(): Promise<void> {
		return this.store.load();
	}

	private registerViews(): void {
		const { services } = this;
		this.registerView(SIDEBAR_TYPE, (leaf) => new SidebarView(leaf, services));
		this.registerView(MAP_TYPE, (leaf) => new MapView(leaf, services));
		this.registerView(TASK_VIEW_TYPE, (leaf) => new TaskView(leaf, services));
		this.addChild(new TaskRedirect(this.app, services.taskFiles, this.store));
		this.registerHoverLinkSource(HOVER_SOURCE, { display: this.manifest.name, defaultMod: true });
	}

	private registerEntryPoints(): void {
		const { app, services, manifest } = this;
		const diagnostics = diagnosticsCommand(services, manifest.version, () => this.loadTime);
		for (const command of [...commands(services), ...taskCommands(services), diagnostics]) this.addCommand(command);
		for (const [name, { description, flags, run }] of Object.entries(cliCommands(services, this.api)))
			this.registerCliHandler(`${manifest.id}:${name}`, description, flags, run);
		this.addRibbonIcon(SIDEBAR_ICON, 'Open todo sidebar', () => openSidebar(app, { focus: true }));
		this.registerEvent(app.workspace.on('editor-menu', (menu, _, info) => addToEditorMenu(services, menu, info)));
		this.registerEvent(
			app.workspace.on('file-menu', (menu, file, _, leaf) => addToFileMenu(services, menu, file, leaf)),
		);
		this.addSettingTab(new SettingsTab(this, this.store));
	}
}
