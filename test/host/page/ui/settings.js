import { Setting, SettingGroup } from './controls.js';
import { iconButton } from './icons.js';
import { Modal } from './modal.js';
import { AbstractInputSuggest } from './popover-suggest.js';

const evaluate = (predicate, fallback) => (typeof predicate === 'function' ? predicate() : (predicate ?? fallback));

const findPage = (items = [], name) =>
	items
		.flatMap((item) => (item.type === 'page' ? item : (item.items ?? [])))
		.find((item) => item.type === 'page' && item.name === name);

const CONTROLS = {
	toggle: 'addToggle',
	dropdown: 'addDropdown',
	slider: 'addSlider',
	textarea: 'addTextArea',
	text: 'addText',
	number: 'addText',
	file: 'addText',
	folder: 'addText',
};

/** A file or folder control suggests the vault's paths. */
class PathSuggest extends AbstractInputSuggest {
	constructor(app, inputEl, { type, filter = () => true }) {
		super(app, inputEl);
		this.candidates = () => (type === 'file' ? app.vault.getFiles() : app.vault.getAllFolders()).filter(filter);
	}

	getSuggestions(query) {
		return this.candidates().filter(({ path }) => path.toLowerCase().includes(query.toLowerCase()));
	}

	renderSuggestion({ path }, el) {
		el.setText(path);
	}

	selectSuggestion({ path }) {
		this.setValue(path);
		this.textInputEl.dispatchEvent(new Event('input'));
		queueMicrotask(() => this.close());
	}
}

export class SettingPage {
	title = '';
	rootEl = createDiv('setting-page');
	titlebarEl = this.rootEl.createDiv('setting-page-titlebar');
	containerEl = this.rootEl.createDiv('setting-page-content');

	hide() {
		this.containerEl.empty();
	}
}

export class SettingTab {
	icon = '';
	containerEl = createDiv('vertical-tab-content');
	settingItems = [];
	#refreshers = [];
	/** The names of the pages that the user has gone into. */
	#trail = [];
	#page = null;

	constructor(app) {
		this.app = app;
	}

	getSettingDefinitions() {
		return [];
	}

	display() {}

	/** The elements stay, for a plugin to take down what it has mounted on them. */
	hide() {
		this.#trail = [];
		this.#leavePage();
	}

	/** The definitions are read here alone: when the tab is added, and when the plugin asks. */
	update() {
		this.settingItems = this.getSettingDefinitions();
		if (this.containerEl.isConnected) this.renderTab();
	}

	refreshDomState() {
		for (const refresh of this.#refreshers) refresh();
	}

	#leavePage() {
		this.#page?.hide();
		this.#page = null;
	}

	renderTab() {
		this.#leavePage();
		this.containerEl.empty();
		this.#refreshers = [];
		const page = this.#trail.reduce((parent, name) => findPage(parent?.items, name), { items: this.settingItems });
		if (!this.settingItems.length) this.display();
		else if (page && this.#trail.length) this.#renderPage(page);
		else for (const item of this.settingItems) this.#render(this.containerEl, item);
		this.refreshDomState();
	}

	#goTo(trail) {
		this.#trail = trail;
		this.renderTab();
	}

	#renderPage({ name, items = [], page: create }) {
		const page = (this.#page = create?.() ?? new SettingPage());
		iconButton(page.titlebarEl, 'chevron-left', 'Back', () => this.#goTo(this.#trail.slice(0, -1)));
		page.titlebarEl.createSpan({ text: page.title || name });
		this.containerEl.append(page.rootEl);
		if (create) page.display();
		else for (const item of items) this.#render(page.containerEl, item);
	}

	#render(parent, item) {
		const el =
			item.type && item.type !== 'page' ? this.#renderGroup(parent, item) : this.#renderRow(parent, item).settingEl;
		this.#showIfVisible(el, item);
	}

	#showIfVisible(el, { visible }) {
		this.#refreshers.push(() => el.toggle(evaluate(visible, true)));
	}

	/** A list is a group whose rows can be added and deleted. The host does not reorder them. */
	#renderGroup(parent, { heading, items = [], extraButtons = [], emptyState, addItem, onDelete }) {
		const group = new SettingGroup(parent);
		if (heading) group.setHeading(heading);
		for (const configure of extraButtons) group.addExtraButton(configure);
		if (addItem)
			group.addExtraButton((button) =>
				button
					.setIcon('plus')
					.setTooltip(addItem.name)
					.onClick(() => addItem.action(button.el)),
			);
		if (emptyState && !items.length) group.addSetting((setting) => setting.setDesc(emptyState));
		items.forEach((item, index) => {
			const setting = this.#renderRow(group.listEl, item, group, index);
			if (onDelete)
				setting.addExtraButton((button) =>
					button
						.setIcon('x')
						.setTooltip('Delete')
						.onClick(() => onDelete(index)),
				);
			this.#showIfVisible(setting.settingEl, item);
		});
		return group.groupEl;
	}

	#renderRow(parent, { type, name, desc = '', control, action, render }, group, index = 0) {
		const setting = new Setting(parent).setName(name).setDesc(desc);
		const onClick = type === 'page' ? () => this.#goTo([...this.#trail, name]) : action;
		if (control) this.#renderControl(setting, control);
		if (onClick)
			setting.setClass('mod-action').settingEl.addEventListener('click', () => onClick(setting.settingEl, index));
		render?.(setting, group);
		return setting;
	}

	#renderControl(setting, control) {
		const { type, key, options, min, max, step, placeholder = '', validate } = control;
		if (!CONTROLS[type]) throw new Error(`The host does not implement ${type} controls.`);
		const isValid = async (value) => !setting.setErrorMessage((await validate?.(value)) || null).errorEl;
		setting[CONTROLS[type]]((field) => {
			field.addOptions?.(options);
			field.setLimits?.(min, max, step);
			field.setPlaceholder(placeholder).setValue(this.getControlValue(key) ?? control.defaultValue ?? '');
			if (type === 'file' || type === 'folder') new PathSuggest(this.app, field.inputEl, control);
			isValid(field.getValue());
			field.onChange(async (entered) => {
				const value = type === 'number' ? Number(entered) : entered;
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
