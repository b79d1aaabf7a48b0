import { Cli } from './cli.js';
import { Commands, HotkeyManager } from './commands.js';
import { addCoreCommands } from './core-commands.js';
import { DragManager } from './drag-manager.js';
import { embedRegistry } from './editor/embeds.js';
import { FoldManager } from './editor/fold-manager.js';
import { InternalPlugins } from './internal-plugins.js';
import { keepState, keptFiles } from './kept-state.js';
import { Keymap, Scope } from './keymap.js';
import { Platform } from './platform.js';
import { Plugins } from './plugins.js';
import { SettingsModal } from './ui/settings.js';
import { FileManager } from './vault/file-manager.js';
import { MetadataCache } from './vault/metadata-cache.js';
import { MetadataTypeManager } from './vault/property-types.js';
import { Vault } from './vault/vault.js';
import { FileExplorerView } from './workspace/file-explorer.js';
import { MarkdownView } from './workspace/markdown-view.js';
import { addMobileChrome } from './workspace/mobile.js';
import { Workspace } from './workspace/workspace.js';

export class App {
	appId = 'host';
	isMobile = Platform.isMobile;
	lastEvent = null;
	postProcessors = [];
	scope = new Scope();
	keymap = new Keymap(() => this.workspace.activeLeaf?.view.scope ?? this.scope);
	vault = new Vault();
	metadataCache = new MetadataCache(this.vault);
	fileManager = new FileManager(this);
	commands = new Commands(this);
	cli = new Cli();
	hotkeyManager = new HotkeyManager(this);
	plugins = new Plugins(this);
	workspace = new Workspace(this);
	setting = new SettingsModal(this);
	internalPlugins = new InternalPlugins(this);
	metadataTypeManager = new MetadataTypeManager();
	foldManager = new FoldManager();
	embedRegistry = embedRegistry;
	dragManager = new DragManager(this);
	mobileNavbar = Platform.isMobile ? { containerEl: this.workspace.ribbonEl } : null;
	mobileToolbar = Platform.isMobile ? { update() {} } : null;
	#localStorage = {};

	async start({ name, files, startNote, plugins, keepsState }, require) {
		const { vault, workspace } = this;
		this.changeTheme(matchMedia('(prefers-color-scheme: dark)').matches ? 'obsidian' : 'moonstone');
		this.keymap.listen(window);
		addCoreCommands(this);
		workspace.registerView('markdown', (leaf) => new MarkdownView(leaf));
		workspace.registerView('file-explorer', (leaf) => new FileExplorerView(leaf));
		if (keepsState) this.#localStorage = localStorage;
		vault.mount(name, (keepsState && keptFiles()) || files);
		Object.assign(vault.config, vault.readConfig('app'));
		this.hotkeyManager.customKeys = vault.readConfig('hotkeys');
		this.internalPlugins.plugins['daily-notes'].instance.options = vault.readConfig('daily-notes');

		for (const plugin of plugins) this.plugins.install(plugin, require);
		const enabled = keepsState ? vault.readConfig('community-plugins') : plugins.map(({ manifest }) => manifest.id);
		for (const id of enabled) await this.plugins.enablePlugin(id);
		if (keepsState) keepState(this);
		// As in Obsidian, a plugin that listens this early hears of every file.
		vault.announceFiles();
		await workspace.start(startNote && vault.getFileByPath(startNote), keepsState && vault.readConfig('workspace'));
		if (Platform.isMobile) addMobileChrome(this);
		// In a fresh vault, the plugins have just been switched on.
		if (!keepsState) for (const plugin of Object.values(this.plugins.plugins)) plugin.onUserEnable();
		await workspace.settled();
	}

	isDarkMode() {
		return document.body.hasClass('theme-dark');
	}

	/** Obsidian calls its dark theme 'obsidian', and its light one 'moonstone'. */
	changeTheme(theme) {
		const isDark = theme === 'obsidian';
		document.body.toggleClass('theme-dark', isDark);
		document.body.toggleClass('theme-light', !isDark);
		this.workspace.trigger('css-change');
	}

	emulateMobile(isOn) {
		if (isOn) localStorage.setItem('EmulateMobile', '1');
		else localStorage.removeItem('EmulateMobile');
		location.reload();
	}

	loadLocalStorage(key) {
		return JSON.parse(this.#localStorage[`${this.appId}-${key}`] ?? 'null');
	}

	saveLocalStorage(key, data) {
		this.#localStorage[`${this.appId}-${key}`] = JSON.stringify(data);
	}
}
