import { Component } from './base.js';
import { codeBlockProcessor } from './ui/renderer.js';

export class Plugin extends Component {
	settings = undefined;

	constructor(app, manifest) {
		super();
		this.app = app;
		this.manifest = manifest;
	}

	/** Unlike a component's, a plugin's `onload` is awaited. */
	async load() {
		if (this.loaded__) return;
		this.loaded__ = true;
		await this.onload();
		for (const child of this.children__) child.load();
	}

	onUserEnable() {}

	#holdIn(list, entry, onChange = () => {}) {
		list.push(entry);
		onChange();
		this.register(() => {
			list.remove(entry);
			onChange();
		});
		return entry;
	}

	addCommand(command) {
		const { id, name } = this.manifest;
		Object.assign(command, { id: `${id}:${command.id}`, name: `${name}: ${command.name}` });
		this.app.commands.addCommand(command);
		this.register(() => this.app.commands.removeCommand(command.id));
		return command;
	}

	removeCommand(id) {
		this.app.commands.removeCommand(`${this.manifest.id}:${id}`);
	}

	addRibbonIcon(icon, title, callback) {
		const el = this.app.workspace.addRibbonIcon(icon, title, callback);
		this.register(() => el.remove());
		return el;
	}

	addSettingTab(tab) {
		tab.update();
		this.#holdIn(this.app.setting.pluginTabs, tab);
	}

	registerView(type, creator) {
		const { workspace } = this.app;
		workspace.registerView(type, creator);
		this.register(() => {
			if (this._userDisabled) workspace.detachLeavesOfType(type);
			workspace.unregisterView(type);
		});
	}

	registerEditorExtension(extension) {
		const { workspace } = this.app;
		this.#holdIn(workspace.editorExtensions, extension, () => workspace.updateOptions());
	}

	registerMarkdownPostProcessor(processor) {
		return this.#holdIn(this.app.postProcessors, processor);
	}

	registerMarkdownCodeBlockProcessor(language, handler) {
		return this.registerMarkdownPostProcessor(codeBlockProcessor(language, handler));
	}

	registerEditorSuggest(suggest) {
		const { editorSuggest } = this.app.workspace;
		this.#holdIn(editorSuggest.suggests, suggest, () => editorSuggest.close());
	}

	registerHoverLinkSource(id, info) {
		const { workspace } = this.app;
		workspace.registerHoverLinkSource(id, info);
		this.register(() => workspace.unregisterHoverLinkSource(id));
	}

	registerCliHandler(command, description, flags, handler) {
		this.app.cli.registerHandler(command, description, flags, handler);
		this.register(() => this.app.cli.unregisterHandler(command));
	}

	async loadData() {
		const { adapter } = this.app.vault;
		const path = `${this.manifest.dir}/data.json`;
		if (!(await adapter.exists(path))) return null;
		try {
			return JSON.parse(await adapter.read(path));
		} catch {
			return undefined;
		}
	}

	saveData(data) {
		return this.app.vault.adapter.write(`${this.manifest.dir}/data.json`, JSON.stringify(data, null, 2));
	}
}

export class Plugins {
	plugins = {};
	manifests = {};
	enabledPlugins = new Set();
	requestSaveConfig = () => {};
	#sources = new Map();

	constructor(app) {
		this.app = app;
	}

	install({ manifest, code, styles }, require) {
		this.manifests[manifest.id] = { ...manifest, dir: `${this.app.vault.configDir}/plugins/${manifest.id}` };
		this.#sources.set(manifest.id, { code, styles, require });
	}

	getPlugin(id) {
		return this.plugins[id] ?? null;
	}

	async enablePlugin(id) {
		if (this.plugins[id]) return;
		const { code, styles, require } = this.#sources.get(id);
		const module = { exports: {} };
		const wrapped = `(function (require, module, exports) {${code}\n})\n//# sourceURL=plugin:${id}`;
		window.eval(wrapped)(require, module, module.exports);
		const plugin = new (module.exports.default ?? module.exports)(this.app, this.manifests[id]);
		this.plugins[id] = plugin;
		this.enabledPlugins.add(id);
		await plugin.load();
		const style = document.head.createEl('style', { text: styles });
		plugin.register(() => style.remove());
	}

	async enablePluginAndSave(id) {
		await this.enablePlugin(id);
		this.plugins[id].onUserEnable();
		this.requestSaveConfig();
	}

	async disablePlugin(id) {
		this.plugins[id]?.unload();
		delete this.plugins[id];
		this.enabledPlugins.delete(id);
	}

	disablePluginAndSave(id) {
		if (this.plugins[id]) this.plugins[id]._userDisabled = true;
		this.requestSaveConfig();
		return this.disablePlugin(id);
	}
}
