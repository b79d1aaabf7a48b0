import { Plugin } from 'obsidian';
import { outline } from './api/outline';
import { addToEditorMenu, commands } from './commands/commands';
import { addToFileMenu, taskCommands } from './commands/task-commands';
import { EditorSetup } from './settings/editor-setup';
import { SettingsStore } from './settings/store';
import { SettingsTab } from './settings/tab';
import { Services } from './vault/services';
import { TASK_VIEW_TYPE, TaskRedirect } from './vault/tasks/redirect';
import { MAP_TYPE, SIDEBAR_ICON, SIDEBAR_TYPE, openSidebar } from './views/sidebar/open';
import { MapView, SidebarView } from './views/sidebar/sidebar';
import { TaskView } from './views/tasks/task-view';
import { HOVER_SOURCE } from './views/tree/tree-pointer';

export default class TodoOutlinerPlugin extends Plugin {
	readonly api = { outline };
	private readonly store = new SettingsStore(this);

	override async onload(): Promise<void> {
		const { app, store } = this;
		await store.load();
		const services = this.addChild(new Services(app, store));
		this.registerEditorExtension(this.addChild(new EditorSetup(app, store)).extension);
		this.registerEditorExtension(services.notes.editorExtension);
		this.registerView(SIDEBAR_TYPE, (leaf) => new SidebarView(leaf, services));
		this.registerView(MAP_TYPE, (leaf) => new MapView(leaf, services));
		this.registerView(TASK_VIEW_TYPE, (leaf) => new TaskView(leaf, services));
		this.addChild(new TaskRedirect(app, services.taskFiles));
		this.registerHoverLinkSource(HOVER_SOURCE, { display: this.manifest.name, defaultMod: true });
		this.registerEvent(app.vault.on('rename', ({ path }, oldPath) => store.followRename(oldPath, path)));
		this.addRibbonIcon(SIDEBAR_ICON, 'Open todo sidebar', () => openSidebar(app, { focus: true }));
		for (const command of [...commands(services), ...taskCommands(services)]) this.addCommand(command);
		this.registerEvent(app.workspace.on('editor-menu', (menu, _, info) => addToEditorMenu(services, menu, info)));
		this.registerEvent(
			app.workspace.on('file-menu', (menu, file, _, leaf) => addToFileMenu(services, menu, file, leaf)),
		);
		this.addSettingTab(new SettingsTab(this, store));
	}

	override onUserEnable(): void {
		void openSidebar(this.app, { focus: false });
	}

	override onExternalSettingsChange(): Promise<void> {
		return this.store.load();
	}
}
