import { Setting } from './controls.js';
import { Modal } from './modal.js';

const evaluate = (predicate, fallback) => (typeof predicate === 'function' ? predicate() : (predicate ?? fallback));

const CONTROLS = {
	toggle: 'addToggle',
	dropdown: 'addDropdown',
	slider: 'addSlider',
	textarea: 'addTextArea',
	text: 'addText',
	file: 'addText',
	folder: 'addText',
};

export class SettingTab {
	icon = '';
	containerEl = createDiv('vertical-tab-content');
	settingItems = [];
	#refreshers = [];

	constructor(app) {
		this.app = app;
	}

	getSettingDefinitions() {
		return [];
	}

	display() {}

	hide() {
		this.containerEl.empty();
	}

	/** The definitions are read here alone: when the tab is added, and when the plugin asks. */
	update() {
		this.settingItems = this.getSettingDefinitions();
		if (this.containerEl.isConnected) this.renderTab();
	}

	refreshDomState() {
		for (const refresh of this.#refreshers) refresh();
	}

	renderTab() {
		this.containerEl.empty();
		this.#refreshers = [];
		if (!this.settingItems.length) this.display();
		for (const item of this.settingItems) this.#render(this.containerEl, item);
		this.refreshDomState();
	}

	#render(parent, item) {
		if (item.type && item.type !== 'group') throw new Error(`The host does not implement ${item.type} settings.`);
		const el = item.type ? this.#renderGroup(parent, item) : this.#renderRow(parent, item);
		this.#refreshers.push(() => el.toggle(evaluate(item.visible, true)));
	}

	#renderGroup(parent, { heading, items = [] }) {
		const el = parent.createDiv('setting-group');
		if (heading) new Setting(el).setName(heading).setHeading();
		for (const item of items) this.#render(el, item);
		return el;
	}

	#renderRow(parent, { name, desc = '', control, action, render }) {
		const setting = new Setting(parent).setName(name).setDesc(desc);
		if (control) this.#renderControl(setting, control);
		if (action) setting.setClass('mod-action').settingEl.addEventListener('click', () => action(setting.settingEl, 0));
		render?.(setting);
		return setting.settingEl;
	}

	#renderControl(setting, control) {
		const { type, key, options, min, max, step, placeholder = '', validate } = control;
		if (!CONTROLS[type]) throw new Error(`The host does not implement ${type} controls.`);
		const isValid = async (value) => !setting.setErrorMessage((await validate?.(value)) || null).errorEl;
		setting[CONTROLS[type]]((field) => {
			field.addOptions?.(options);
			field.setLimits?.(min, max, step);
			field.setPlaceholder(placeholder).setValue(this.getControlValue(key) ?? control.defaultValue ?? '');
			isValid(field.getValue());
			field.onChange(async (value) => {
				if (await isValid(value)) await this.setControlValue(key, value);
				this.refreshDomState();
			});
		});
		this.#refreshers.push(() => setting.setDisabled(evaluate(control.disabled, false)));
	}
}

export class PluginSettingTab extends SettingTab {
	constructor(app, plugin) {
		super(app);
		this.plugin = plugin;
		this.id = plugin.manifest.id;
	}

	getControlValue(key) {
		return this.plugin.settings?.[key];
	}

	setControlValue(key, value) {
		this.plugin.settings[key] = value;
		return this.plugin.saveData(this.plugin.settings);
	}
}

/** `app.setting`. Obsidian opens a window for it. */
export class SettingsModal extends Modal {
	pluginTabs = [];
	activeTab = null;

	onOpen() {
		this.modalEl.addClass('mod-settings');
		this.openTabById(this.pluginTabs.at(-1)?.id);
	}

	onClose() {
		this.activeTab?.hide();
		this.activeTab = null;
	}

	openTabById(id) {
		this.onClose();
		this.contentEl.empty();
		const list = this.contentEl.createDiv('vertical-tab-header');
		for (const tab of this.pluginTabs) {
			const cls = ['vertical-tab-nav-item', tab.id === id ? 'is-active' : ''];
			list.createDiv({ cls, text: tab.plugin.manifest.name }).onClickEvent(() => this.openTabById(tab.id));
			if (tab.id === id) this.activeTab = tab;
		}
		this.contentEl.append(this.activeTab?.containerEl ?? '');
		this.activeTab?.renderTab();
	}
}
