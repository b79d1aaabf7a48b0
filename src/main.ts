import { Plugin } from 'obsidian';
import { outline } from './api/outline';
import { addToEditorMenu, commands } from './commands/commands';
import { loadedFileField } from './editor/note-editor';
import { outlineField } from './editor/outline-field';
import { structureKeymap } from './editor/run-action';
import { SettingsStore } from './settings/store';
import { SettingsTab } from './settings/tab';
import { Notes } from './vault/notes';
import { indentUnitOf } from './vault/private-api';
import { SIDEBAR_ICON, SIDEBAR_TYPE, SidebarView, openSidebar } from './views/sidebar';

export default class TodoOutlinerPlugin extends Plugin {
	readonly api = { outline };
	private readonly store = new SettingsStore(this);

	override async onload(): Promise<void> {
		const { app, store } = this;
		await store.load();
		const notes = new Notes(app);
		this.registerEditorExtension([
			outlineField,
			loadedFileField,
			notes.editorExtension,
			structureKeymap(() => indentUnitOf(app)),
		]);
		this.registerView(SIDEBAR_TYPE, (leaf) => new SidebarView(leaf, notes, store));
		this.addRibbonIcon(SIDEBAR_ICON, 'Open todo sidebar', () => openSidebar(app, { focus: true }));
		for (const command of commands(app, notes)) this.addCommand(command);
		this.registerEvent(app.workspace.on('editor-menu', (menu, _, info) => addToEditorMenu(app, notes, menu, info)));
		this.addSettingTab(new SettingsTab(this, store));
	}

	override onUserEnable(): void {
		void openSidebar(this.app, { focus: false });
	}

	override onExternalSettingsChange(): Promise<void> {
		return this.store.load();
	}
}
