import { Commands, HotkeyManager } from './commands.js';
import { addCoreCommands } from './core-commands.js';
import { embedRegistry } from './editor/embeds.js';
import { FoldManager } from './editor/fold-manager.js';
import { InternalPlugins } from './internal-plugins.js';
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
	isMobile = Platform.isMobile;
	lastEvent = null;
	postProcessors = [];
	scope = new Scope();
	keymap = new Keymap(() => this.workspace.activeLeaf?.view.scope ?? this.scope);
	vault = new Vault();
	metadataCache = new MetadataCache(this.vault);
	fileManager = new FileManager(this);
	commands = new Commands(this);
	hotkeyManager = new HotkeyManager(this);
	plugins = new Plugins(this);
	workspace = new Workspace(this);
	setting = new SettingsModal(this);
	internalPlugins = new InternalPlugins();
	metadataTypeManager = new MetadataTypeManager();
	foldManager = new FoldManager();
	embedRegistry = embedRegistry;
	/** Nothing of the host's own can be dragged. */
	dragManager = { draggable: null };
	mobileNavbar = Platform.isMobile ? { containerEl: createDiv('mobile-navbar') } : null;
	mobileToolbar = Platform.isMobile ? { update() {} } : null;
	#localStorage = new Map();

	async start({ name, files, startNote, plugins }, require) {
		const { vault, workspace } = this;
		this.setDarkMode(matchMedia('(prefers-color-scheme: dark)').matches);
		this.keymap.listen(window);
		addCoreCommands(this);
		workspace.registerView('markdown', (leaf) => new MarkdownView(leaf));
		workspace.registerView('file-explorer', (leaf) => new FileExplorerView(leaf));
		vault.mount(name, files);
		Object.assign(vault.config, vault.readConfig('app'));
		this.hotkeyManager.customKeys = vault.readConfig('hotkeys');
		this.internalPlugins.plugins['daily-notes'].instance.options = vault.readConfig('daily-notes');

		for (const plugin of plugins) {
			this.plugins.install(plugin, require);
			await this.plugins.enablePlugin(plugin.manifest.id);
		}
		// As in Obsidian, a plugin that listens this early hears of every file.
		vault.announceFiles();
		await workspace.start(startNote && vault.getFileByPath(startNote));
		if (Platform.isMobile) addMobileChrome(this);
		// Each load is a fresh vault, in which the plugins have just been switched on.
		for (const plugin of Object.values(this.plugins.plugins)) plugin.onUserEnable();
		await workspace.settled();
	}

	isDarkMode() {
		return document.body.hasClass('theme-dark');
	}

	setDarkMode(isDark) {
		document.body.toggleClass('theme-dark', isDark);
		document.body.toggleClass('theme-light', !isDark);
		this.workspace.trigger('css-change');
	}

	loadLocalStorage(key) {
		return JSON.parse(this.#localStorage.get(key) ?? 'null');
	}

	saveLocalStorage(key, data) {
		this.#localStorage.set(key, JSON.stringify(data));
	}
}
